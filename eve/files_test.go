package eve_test

import (
	"errors"
	"os"
	"path/filepath"
	"testing"

	"github.com/eveui/eveui/eve"
)

func FuzzCalibrationFile(f *testing.F) {
	f.Add([]byte("version = 1\ntransform = [34000, 300, -2400000, -200, -21000, 19000000]\n"))
	f.Add([]byte("\ufeffversion = 1\r\ntransform = [-2147483648, 0, 0, 0, 2147483647, 0]\r\n"))
	path := filepath.Join(f.TempDir(), "touch.toml")
	f.Fuzz(func(t *testing.T, data []byte) {
		if err := os.WriteFile(path, data, 0o600); err != nil {
			t.Fatal(err)
		}
		c, err := eve.LoadCalibration(path)
		if err != nil {
			if !errors.Is(err, eve.ErrCalibration) {
				t.Fatalf("damage is not reported as such: %v", err)
			}
			return
		}
		if err := c.Save(path); err != nil {
			t.Fatal(err)
		}
		if again, err := eve.LoadCalibration(path); again != c || err != nil {
			t.Fatalf("%+v came back as %+v, %v", c, again, err)
		}
	})
}
