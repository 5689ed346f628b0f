// Package picture checks JPEG and PNG files against what the chip can decode,
// and strips them of what it would trip over.
package picture

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/jpeg"
	"image/png"
)

// MaxSide is the longest side of a bitmap on any chip.
const MaxSide = 2047

// File is a picture whose structure has been checked.
type File struct {
	// Data is the file without colour profiles, comments and thumbnails.
	Data []byte
	Size image.Point
	PNG  bool
	// Grey says that there is one channel, and Alpha that there is opacity.
	Grey, Alpha bool
	// Colors is the size of the palette of an indexed PNG.
	Colors int
	// Unfit says why the chip cannot decode the file, if it cannot.
	Unfit string
}

// Inspect reads the structure of a JPEG or PNG file, but not its pixels.
func Inspect(data []byte) (f File, err error) {
	switch {
	case bytes.HasPrefix(data, []byte(jpegMagic)):
		f, err = inspectJPEG(data)
	case bytes.HasPrefix(data, []byte(pngMagic)):
		f, err = inspectPNG(data)
	default:
		err = errors.New("the data is neither JPEG nor PNG")
	}
	if err != nil {
		return File{}, err
	}
	if min(f.Size.X, f.Size.Y) < 1 || max(f.Size.X, f.Size.Y) > MaxSide {
		return File{}, fmt.Errorf("the picture is %dx%d, and each side must be from 1 to %d", f.Size.X, f.Size.Y, MaxSide)
	}
	return f, nil
}

// Decode returns the pixels, which also proves that the file is whole.
func (f File) Decode() (image.Image, error) {
	decode := jpeg.Decode
	if f.PNG {
		decode = png.Decode
	}
	img, err := decode(bytes.NewReader(f.Data))
	if err != nil {
		return nil, fmt.Errorf("the picture is damaged: %w", err)
	}
	if img.Bounds().Size() != f.Size {
		return nil, errors.New("the picture is damaged: it states two sizes")
	}
	return img, nil
}
