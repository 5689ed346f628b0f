package bitmap

import (
	"image"

	"github.com/eveui/eveui/eve/dl"
)

// Pack returns a mask as L1, L2, L4 or L8, each pixel rounded to the nearest
// level, which suits glyphs and icons. Any other format stands for L8.
func Pack(mask *image.Alpha, format dl.Format) Bitmap {
	if format != dl.L1 && format != dl.L2 && format != dl.L4 {
		format = dl.L8
	}
	return pack(mask, format, func(_, _ int) int { return half })
}

func pack(mask *image.Alpha, format dl.Format, threshold func(x, y int) int) Bitmap {
	b := newBitmap(format, mask.Rect.Size())
	bits := format.Bits()
	for y := range b.Size.Y {
		row := b.Data[y*b.Stride:]
		for x, v := range mask.Pix[y*mask.Stride:][:b.Size.X] {
			// The leftmost pixel is in a byte's highest bits.
			row[x*bits/8] |= uint8(quantize(v, bits, threshold(x, y)) << (8 - bits - x*bits%8))
		}
	}
	return b
}

// packLevels picks the smallest format that loses nothing, or at most L4 if
// shallow is set.
func packLevels(mask *image.Alpha, shallow bool) Bitmap {
	format := dl.L1
	for _, v := range mask.Pix {
		if v%17 != 0 && !shallow {
			format = dl.L8
			break
		}
		if v != 0 && v != 0xFF {
			format = dl.L4
		}
	}
	return pack(mask, format, dither)
}

// packColor packs premultiplied pixels into a 16-bit format, whose colour is
// straight.
func packColor(img *image.RGBA, format dl.Format) Bitmap {
	var bits [4]int // of red, green, blue and alpha
	switch format {
	case dl.RGB565:
		bits = [4]int{5, 6, 5, 0}
	case dl.ARGB1555:
		bits = [4]int{5, 5, 5, 1}
	default:
		bits = [4]int{4, 4, 4, 4}
	}
	b := newBitmap(format, img.Rect.Size())
	for y := range b.Size.Y {
		row := b.Data[y*b.Stride:]
		for x := range b.Size.X {
			p, t := [4]uint8(img.Pix[y*img.Stride+4*x:]), dither(x, y)
			if p[3] != 0xFF {
				p = straight(img, x, y)
			}
			v := quantize(p[3], bits[3], t)
			for c := range 3 {
				v = v<<bits[c] | quantize(p[c], bits[c], t)
			}
			row[2*x], row[2*x+1] = uint8(v), uint8(v>>8)
		}
	}
	return b
}

// straight returns a pixel's colour without its opacity multiplied in. A pixel
// that is all but clear takes its neighbours' colour: the chip filters colour
// and opacity apart, so black there would show as a dark fringe.
func straight(img *image.RGBA, x, y int) [4]uint8 {
	alpha := img.Pix[img.PixOffset(x, y)+3]
	around := image.Rect(x, y, x+1, y+1)
	if alpha < 16 {
		around = around.Inset(-1).Intersect(img.Rect)
	}
	var sum [4]int
	for y := around.Min.Y; y < around.Max.Y; y++ {
		for i, v := range img.Pix[img.PixOffset(around.Min.X, y):img.PixOffset(around.Max.X, y)] {
			sum[i%4] += int(v)
		}
	}
	p := [4]uint8{3: alpha}
	for c := 0; c < 3 && sum[3] > 0; c++ {
		p[c] = uint8(min((sum[c]*0xFF+sum[3]/2)/sum[3], 0xFF))
	}
	return p
}

func newBitmap(format dl.Format, size image.Point) Bitmap {
	stride := format.Stride(size.X)
	return Bitmap{Format: format, Size: size, Stride: stride, Data: make([]byte, stride*size.Y)}
}

// half is the threshold that rounds to the nearest level.
const half = 127

// quantize reduces v to a number of bits. The threshold, from 0 to 254, is how
// readily it rounds up; a value that is exactly a level never moves.
func quantize(v uint8, bits, threshold int) int {
	return (int(v)*(1<<bits-1) + threshold) / 0xFF
}

// dither returns the threshold at a pixel. It is an ordered dither, because
// error diffusion would shimmer in a picture that changes and deflates badly.
func dither(x, y int) int {
	return int(bayer[y&3][x&3])*16 + 7
}

var bayer = [4][4]uint8{{0, 8, 2, 10}, {12, 4, 14, 6}, {3, 11, 1, 9}, {15, 7, 13, 5}}
