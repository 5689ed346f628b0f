package astc

import (
	"image"
	"slices"
	"strings"
	"testing"
)

// numbered returns a file whose blocks have their number, row by row, as their grey.
func numbered(columns, rows int) []byte {
	img := image.NewGray(image.Rect(0, 0, columns, rows))
	for i := range img.Pix {
		img.Pix[i] = byte(i)
	}
	return Mosaic(img)
}

func TestBlocksGoInTiles(t *testing.T) {
	img, err := Parse(numbered(5, 3))
	var got []byte
	for block := range slices.Chunk(img.Data, blockSize) {
		got = append(got, block[8])
	}
	if want := []byte{0, 5, 6, 1, 2, 7, 8, 3, 4, 9, 10, 11, 12, 13, 14}; !slices.Equal(got, want) {
		t.Errorf("got %v, %v; want %v", got, err, want)
	}
}

func TestBadFiles(t *testing.T) {
	for want, change := range map[string][2]byte{
		"not an .astc": {0, 0}, "blocks of 7x4": {4, 7}, "three dimensions": {6, 4}, "is 0x8": {7, 0}, "cut short": {7, 9},
	} {
		file := numbered(2, 2)
		file[change[0]] = change[1]
		if _, err := Parse(file); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add(numbered(3, 3))
	f.Fuzz(func(t *testing.T, file []byte) {
		img, err := Parse(file)
		if _, h := img.Format.Block(); err == nil && len(img.Data) != img.Format.Stride(img.Size.X)*((img.Size.Y+h-1)/h) {
			t.Errorf("%d bytes for %v in %v", len(img.Data), img.Size, img.Format)
		}
	})
}
