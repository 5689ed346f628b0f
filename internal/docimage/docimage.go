// Package docimage makes the pictures in docs/images.
//
// An application adds its own with a test named TestDocImages, which walks to a
// screen with package uitest and calls [Save]. "go generate ./docs" runs every
// such test under apps and writes the files. Any other run only checks that they
// exist.
package docimage

import (
	"bytes"
	"image"
	"image/draw"
	"image/png"
	"os"
	"path/filepath"
	"testing"
)

// Save makes img the picture docs/images/name.png.
func Save(t testing.TB, name string, img image.Image) {
	t.Helper()
	path := filepath.Join(moduleRoot(t), "docs", "images", name+".png")
	if !writing {
		if _, err := os.Stat(path); err != nil {
			t.Errorf("run go generate ./docs: %v", err)
		}
		return
	}
	var file bytes.Buffer
	err := (&png.Encoder{CompressionLevel: png.BestCompression}).Encode(&file, img)
	if err == nil {
		err = os.WriteFile(path, file.Bytes(), 0o644)
	}
	if err != nil {
		t.Fatal(err)
	}
}

// Sheet sets pictures the size of the first in rows, with clear gaps between them.
func Sheet(columns int, pictures ...image.Image) image.Image {
	const gap = 8
	size, rows := pictures[0].Bounds().Size(), (len(pictures)+columns-1)/columns
	sheet := image.NewRGBA(image.Rect(0, 0, columns*(size.X+gap)-gap, rows*(size.Y+gap)-gap))
	for i, p := range pictures {
		at := image.Pt(i%columns*(size.X+gap), i/columns*(size.Y+gap))
		draw.Draw(sheet, image.Rectangle{Min: at, Max: at.Add(size)}, p, p.Bounds().Min, draw.Src)
	}
	return sheet
}

func moduleRoot(t testing.TB) string {
	t.Helper()
	dir, err := os.Getwd()
	for err == nil {
		if _, missing := os.Stat(filepath.Join(dir, "go.mod")); missing == nil {
			return dir
		} else if dir == filepath.Dir(dir) {
			err = missing
		}
		dir = filepath.Dir(dir)
	}
	t.Fatal(err)
	return ""
}
