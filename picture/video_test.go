package picture_test

import (
	"bytes"
	"image"
	"image/jpeg"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/eveui/eveui/internal/avi"
	"github.com/eveui/eveui/picture"
)

func TestLoadVideo(t *testing.T) {
	frame := image.NewRGBA(image.Rect(0, 0, 32, 16))
	file, err := avi.Make([]image.Image{frame, frame}, time.Second/4)
	if err != nil {
		t.Fatal(err)
	}
	load := func(data []byte) (*picture.Video, error) {
		path := filepath.Join(t.TempDir(), "clip.avi")
		if err := os.WriteFile(path, data, 0o600); err != nil {
			t.Fatal(err)
		}
		return picture.LoadVideo(path)
	}
	v, err := load(file)
	if err != nil || v.Len() != 2 || v.Duration() != time.Second/2 || v.Size() != frame.Rect.Size() {
		t.Fatalf("%d frames of %v in %v: %v", v.Len(), v.Size(), v.Duration(), err)
	}
	data, _ := v.Frame(1)
	if _, err := jpeg.Decode(bytes.NewReader(data)); err != nil {
		t.Error(err)
	}

	v, err = load([]byte("not a video"))
	if err == nil || !strings.Contains(err.Error(), "clip.avi: the data is not an AVI file") {
		t.Errorf("the error is %v", err)
	}
	if _, err := v.Frame(0); err == nil || v.Len() != 0 {
		t.Error("a nil video has a frame")
	}
}
