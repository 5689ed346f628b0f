package bitmap

import (
	"image"
	"image/draw"
	"math"

	xdraw "golang.org/x/image/draw"
)

// scale returns a new image of the part from of src at the given size. It
// works on premultiplied colour, so what is clear cannot tint its neighbours.
func scale(src image.Image, from image.Rectangle, size image.Point) *image.RGBA {
	// A good filter costs time and memory by the source pixel, so plain
	// averages do the bulk of a large reduction.
	box := image.Pt(max(from.Dx()/(2*size.X), 1), max(from.Dy()/(2*size.Y), 1))
	near := average(src, from, box)
	if near.Rect.Size() == size {
		return near
	}
	dst := image.NewRGBA(image.Rectangle{Max: size})
	xdraw.CatmullRom.Scale(dst, dst.Rect, near, near.Rect, draw.Src, nil)
	return dst
}

// average shrinks src by about the given whole factors. It reads a row at a
// time, so that it never holds a copy of a large image.
func average(src image.Image, from image.Rectangle, box image.Point) *image.RGBA {
	w, h := from.Dx()/box.X, from.Dy()/box.Y
	dst := image.NewRGBA(image.Rect(0, 0, w, h))
	if box == image.Pt(1, 1) {
		draw.Draw(dst, dst.Rect, src, from.Min, draw.Src)
		return dst
	}
	// edge shares the remainder out, so that no row or column is dropped.
	edge := func(i, n, total int) int { return int(int64(i) * int64(total) / int64(n)) }
	row := image.NewRGBA(image.Rect(0, 0, from.Dx(), 1))
	sums := make([][4]uint64, w)
	columns := make([]int, w+1)
	for x := range columns {
		columns[x] = edge(x, w, from.Dx())
	}
	for y := range h {
		clear(sums)
		top, bottom := edge(y, h, from.Dy()), edge(y+1, h, from.Dy())
		for sy := top; sy < bottom; sy++ {
			draw.Draw(row, row.Rect, src, from.Min.Add(image.Pt(0, sy)), draw.Src)
			for x := range sums {
				s := &sums[x]
				for p := row.Pix[4*columns[x] : 4*columns[x+1]]; len(p) >= 4; p = p[4:] {
					s[0], s[1], s[2], s[3] = s[0]+uint64(p[0]), s[1]+uint64(p[1]), s[2]+uint64(p[2]), s[3]+uint64(p[3])
				}
			}
		}
		for x, s := range sums {
			n := uint64((columns[x+1] - columns[x]) * (bottom - top))
			for c, sum := range s {
				dst.Pix[y*dst.Stride+4*x+c] = uint8((sum + n/2) / n)
			}
		}
	}
	return dst
}

// roundCorners fades out what lies outside the rounded corners of img, which
// will be shown at the given size.
func roundCorners(img *image.RGBA, shown image.Point, radius float64) {
	radius = min(radius, float64(shown.X)/2, float64(shown.Y)/2)
	w, h := img.Rect.Dx(), img.Rect.Dy()
	// inset is how far the middle of a pixel lies past the corner's centre.
	inset := func(i, n, shown int) float64 {
		return radius - float64((float64(min(i, n-1-i))+0.5)*float64(shown))/float64(n)
	}
	sharpness := float64(w) / float64(shown.X)
	for y := range h {
		dy := inset(y, h, shown.Y)
		for x := 0; x < w && dy > 0; x++ {
			dx := inset(x, w, shown.X)
			if dx <= 0 {
				continue
			}
			inside := radius - math.Sqrt(float64(dx*dx)+float64(dy*dy))
			cover := int(255 * min(max(float64(inside*sharpness)+0.5, 0), 1))
			p := img.Pix[img.PixOffset(x, y):][:4]
			for c, v := range p {
				p[c] = uint8((int(v)*cover + 127) / 255)
			}
		}
	}
}
