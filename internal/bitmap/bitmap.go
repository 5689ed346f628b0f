// Package bitmap turns images and icons into bitmaps in the chip's formats.
package bitmap

import (
	"errors"
	"fmt"
	"image"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/dl"
)

// MaxPixels is the most pixels that a source image may have.
const MaxPixels = 50_000_000

// Bitmap is pixels as they lie in RAM_G.
type Bitmap struct {
	Format dl.Format
	// Size is what is stored. It is less than the size shown at a lower
	// quality or beyond the chip's limits, and the chip must then stretch it.
	Size   image.Point
	Stride int
	Data   []byte
	// Grey says that Data is the brightness of an opaque picture. The chip
	// reads the L formats as opacity, so draw it in white over black.
	Grey bool
}

// Options say how to convert an image. The zero value is the best quality.
type Options struct {
	// Radius rounds the corners, in pixels of the size shown.
	Radius float64
	// Mask keeps only the image's opacity, for drawing it in one colour.
	Mask bool
	// Color stores a grey picture as any other, not as its brightness.
	Color bool
	// Reduce is from 0 to MaxReduce. Each step about halves the bytes.
	Reduce int
}

// MaxReduce is the last step of lower quality.
const MaxReduce = len(steps) - 1

// steps lists the stored size, in 256ths of the size shown, at each step. A
// grey picture gives up bits first. A colour one never does: at the same bytes,
// RGB332 looks far worse than a smaller RGB565.
var steps = [...]struct{ color, grey int }{{256, 256}, {181, 256}, {128, 181}, {90, 128}, {64, 90}, {45, 64}}

// MaxSide returns the longest side of a bitmap on a generation.
func MaxSide(gen chip.Gen) int {
	if gen == chip.EVE1 {
		return 511
	}
	return 2047
}

// Convert stretches img over size and gives it the format that suits it best:
// L1, L4 or L8 for masks and greys, RGB565 if it is opaque, ARGB1555 if every
// pixel is opaque or clear, and ARGB4 otherwise.
func Convert(gen chip.Gen, img image.Image, size image.Point, o Options) (b Bitmap, err error) {
	if img == nil {
		return Bitmap{}, errors.New("bitmap: the image is nil")
	}
	if size.X <= 0 || size.Y <= 0 {
		return Bitmap{}, fmt.Errorf("bitmap: cannot show an image at %dx%d", size.X, size.Y)
	}
	defer func() {
		// An image is the application's code and data: a nil pointer, short
		// Pix or an index past its palette must not stop the screen.
		if r := recover(); r != nil {
			b, err = Bitmap{}, fmt.Errorf("bitmap: the %T cannot be read: %v", img, r)
		}
	}()
	from, err := source(img)
	if err != nil {
		return Bitmap{}, err
	}

	reduce := min(max(o.Reduce, 0), MaxReduce)
	step := steps[reduce]
	full := image.Pt(min(size.X, MaxSide(gen)), min(size.Y, MaxSide(gen)))
	pix := scale(img, from, share(full, step.grey))
	k := classify(pix)
	rounded := o.Radius >= 0.5
	mask := o.Mask || k.white && !k.opaque
	grey := !mask && k.grey && k.opaque && !rounded && !o.Color
	if !mask && !grey && step.color != step.grey {
		pix = scale(pix, pix.Rect, share(full, step.color))
		k = classify(pix)
	}
	if rounded {
		roundCorners(pix, size, o.Radius)
		k.opaque, k.binary = false, false
	}

	switch {
	case mask:
		return packLevels(channel(pix, 3), reduce > 0), nil
	case grey:
		b = packLevels(channel(pix, 0), reduce > 0)
		b.Grey = true
		return b, nil
	case k.opaque:
		return packColor(pix, dl.RGB565), nil
	case k.binary:
		return packColor(pix, dl.ARGB1555), nil
	}
	return packColor(pix, dl.ARGB4), nil
}

// source returns the part of img to show.
func source(img image.Image) (image.Rectangle, error) {
	if _, endless := img.(*image.Uniform); endless {
		return image.Rect(0, 0, 1, 1), nil
	}
	r := img.Bounds()
	if r.Empty() {
		return r, errors.New("bitmap: the image is empty")
	}
	if w, h := r.Dx(), r.Dy(); w <= 0 || h <= 0 || w > MaxPixels/h {
		return r, fmt.Errorf("bitmap: an image of %v is over the limit of %d pixels", r, MaxPixels)
	}
	return r, nil
}

func share(size image.Point, of256 int) image.Point {
	return image.Pt((size.X*of256+255)/256, (size.Y*of256+255)/256)
}

// kind says what holds for every pixel of an image.
type kind struct {
	opaque bool
	binary bool // opaque or clear
	grey   bool
	white  bool // at whatever opacity
}

func classify(img *image.RGBA) kind {
	k := kind{true, true, true, true}
	for p := img.Pix; len(p) >= 4; p = p[4:] {
		k.opaque = k.opaque && p[3] == 0xFF
		k.binary = k.binary && (p[3] == 0xFF || p[3] == 0)
		k.grey = k.grey && p[0] == p[1] && p[1] == p[2]
		k.white = k.white && k.grey && p[0] == p[3]
	}
	return k
}

func channel(img *image.RGBA, n int) *image.Alpha {
	out := image.NewAlpha(img.Rect)
	for i := range out.Pix {
		out.Pix[i] = img.Pix[4*i+n]
	}
	return out
}
