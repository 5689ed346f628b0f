// Package picture decodes image files on the host, the right way up.
//
// It reads JPEG (baseline and progressive), PNG (interlaced and 16-bit too),
// GIF (the first frame), WebP (stills) and BMP, and tells them apart by content
// and not by name. Widgets take any image.Image, so this package is only a
// convenience.
package picture

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/draw"
	"image/gif"
	"image/jpeg"
	"image/png"
	"io"
	"os"

	"github.com/eveui/eveui/internal/bitmap"
	"golang.org/x/image/bmp"
	"golang.org/x/image/webp"
)

// The limits, which are checked before any pixel is allocated.
const (
	MaxBytes  = 64 << 20 // of a file
	MaxPixels = bitmap.MaxPixels
)

// Errors that callers may want to tell apart.
var (
	ErrFormat   = errors.New("not a JPEG, PNG, GIF, WebP or BMP image")
	ErrTooLarge = errors.New("the image is too large")
)

// Load decodes the image in a file.
func Load(path string) (image.Image, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, fmt.Errorf("picture: %w", err)
	}
	defer f.Close()
	img, err := read(f)
	if err != nil {
		return nil, fmt.Errorf("picture: %s: %w", path, err)
	}
	return img, nil
}

// Decode reads r to its end and decodes the image, turned as its EXIF
// orientation says.
func Decode(r io.Reader) (image.Image, error) {
	img, err := read(r)
	if err != nil {
		return nil, fmt.Errorf("picture: %w", err)
	}
	return img, nil
}

// format is one kind of file.
type format struct {
	name   string
	config func(io.Reader) (image.Config, error)
	decode func(io.Reader) (image.Image, error)
	exif   func(file []byte) []byte // nil if the format has none
}

func sniff(data []byte) (format, bool) {
	at := func(offset int, magic string) bool {
		return len(data) >= offset && bytes.HasPrefix(data[offset:], []byte(magic))
	}
	switch {
	case at(0, "\xff\xd8"):
		return format{"JPEG", jpeg.DecodeConfig, jpeg.Decode, jpegEXIF}, true
	case at(0, "\x89PNG"):
		return format{"PNG", png.DecodeConfig, png.Decode, pngEXIF}, true
	case at(0, "GIF8"):
		return format{"GIF", gif.DecodeConfig, gif.Decode, nil}, true
	case at(0, "RIFF") && at(8, "WEBP"):
		return format{"WebP", webp.DecodeConfig, decodeWebP, webpEXIF}, true
	case at(0, "BM"):
		return format{"BMP", bmp.DecodeConfig, bmp.Decode, nil}, true
	}
	return format{}, false
}

func read(r io.Reader) (img image.Image, err error) {
	data, err := io.ReadAll(io.LimitReader(r, MaxBytes+1))
	if err != nil {
		return nil, err
	}
	if len(data) > MaxBytes {
		return nil, fmt.Errorf("%w: the file is over %d MiB", ErrTooLarge, MaxBytes>>20)
	}
	f, ok := sniff(data)
	if !ok {
		return nil, ErrFormat
	}
	unreadable := func(err error) error {
		return fmt.Errorf("the %s is damaged or of an unsupported kind: %w", f.name, err)
	}
	defer func() {
		if r := recover(); r != nil {
			img, err = nil, unreadable(fmt.Errorf("%v", r))
		}
	}()

	c, err := f.config(bytes.NewReader(data))
	switch {
	case err != nil:
		return nil, unreadable(err)
	case c.Width <= 0 || c.Height <= 0:
		return nil, unreadable(errors.New("it has no pixels"))
	case c.Width > MaxPixels/c.Height:
		return nil, fmt.Errorf("%w: %dx%d is over %d million pixels", ErrTooLarge, c.Width, c.Height, MaxPixels/1_000_000)
	}
	if img, err = f.decode(bytes.NewReader(data)); err != nil {
		return nil, unreadable(err)
	}
	// A GIF's first frame may cover only a part of its canvas.
	if canvas := image.Rect(0, 0, c.Width, c.Height); img.Bounds() != canvas {
		whole := image.NewNRGBA(canvas)
		draw.Draw(whole, canvas, img, image.Point{}, draw.Src)
		img = whole
	}
	if f.exif != nil {
		img = orient(img, orientation(f.exif(data)))
	}
	return img, nil
}

// decodeWebP widens the levels of a lossy WebP. They are those of video (16 to
// 235), but image.YCbCr means those of JPEG, and would show black as grey.
func decodeWebP(r io.Reader) (image.Image, error) {
	img, err := webp.Decode(r)
	var planes *image.YCbCr
	switch m := img.(type) {
	case *image.YCbCr:
		planes = m
	case *image.NYCbCrA:
		planes = &m.YCbCr
	default:
		return img, err
	}
	widen := func(plane []uint8, low, high int) {
		for i, v := range plane {
			plane[i] = uint8(min(max(((int(v)-low)*255+(high-low)/2)/(high-low), 0), 255))
		}
	}
	widen(planes.Y, 16, 235)
	widen(planes.Cb, 16, 240)
	widen(planes.Cr, 16, 240)
	return img, err
}
