package docs_test

import (
	"os"
	"testing"
)

func TestThePicturesStaySmall(t *testing.T) {
	const most = 1_500_000
	files, err := os.ReadDir("images")
	if err != nil {
		t.Fatal(err)
	}
	var total int64
	for _, f := range files {
		info, err := f.Info()
		if err != nil {
			t.Fatal(err)
		}
		total += info.Size()
	}
	if total > most {
		t.Errorf("the pictures take %d bytes, over %d", total, most)
	}
}
