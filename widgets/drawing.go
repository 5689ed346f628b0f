package widgets

import (
	"image"
	"math"
	"slices"
)

// maxDrawingPoints is over four hours with the finger always moving.
const maxDrawingPoints = 1 << 20

// Drawing holds what has been drawn on a [Sketch], up to a million points. The
// zero value is blank. Use it only on the loop's goroutine.
type Drawing struct {
	points  []inkPoint
	size    image.Point // of the sketch that last showed it
	pen     float64     // the width of that sketch's lines, in pixels
	erasure int         // counts the times that points were taken away
}

type inkPoint struct {
	image.Point
	starts bool // a stroke
}

// Empty reports whether nothing is drawn.
func (d *Drawing) Empty() bool { return len(d.points) == 0 }

// Clear erases everything.
func (d *Drawing) Clear() { d.points, d.erasure = nil, d.erasure+1 }

// Undo erases the last stroke.
func (d *Drawing) Undo() {
	for i, p := range slices.Backward(d.points) {
		if p.starts {
			d.points, d.erasure = d.points[:i], d.erasure+1
			return
		}
	}
}

// Strokes returns a copy of the finger's paths, in pixels from the top left of
// the sketch. A path may leave the sketch, and a dot is a path of one point.
func (d *Drawing) Strokes() [][]image.Point {
	var strokes [][]image.Point
	for _, p := range d.points {
		if p.starts {
			strokes = append(strokes, nil)
		}
		last := &strokes[len(strokes)-1]
		*last = append(*last, p.Point)
	}
	return strokes
}

// Image returns the drawing in black on white, at the size of its sketch.
func (d *Drawing) Image() *image.Gray {
	ink := image.NewAlpha(image.Rectangle{Max: d.size})
	for i := range d.points {
		d.ink(ink, i)
	}
	for i, a := range ink.Pix {
		ink.Pix[i] = 0xFF - a
	}
	return &image.Gray{Pix: ink.Pix, Stride: ink.Stride, Rect: ink.Rect}
}

// add continues the last stroke to p, or starts one there.
func (d *Drawing) add(p image.Point, starts bool) {
	starts = starts || d.Empty()
	if len(d.points) < maxDrawingPoints && (starts || p != d.points[len(d.points)-1].Point) {
		d.points = append(d.points, inkPoint{p, starts})
	}
}

// segment returns the line that ends at point i, and the pixels that it may ink.
func (d *Drawing) segment(i int) (from, to image.Point, reach image.Rectangle) {
	from, to = d.points[i].Point, d.points[i].Point
	if !d.points[i].starts {
		from = d.points[i-1].Point
	}
	return from, to, image.Rectangle{Min: from, Max: to}.Canon().Inset(-int(d.pen/2) - 2)
}

// ink draws the line that ends at point i, and reports whether dst changed. It
// uses 16 levels, so that the chip can hold the result in four bits a pixel.
func (d *Drawing) ink(dst *image.Alpha, i int) (changed bool) {
	from, to, reach := d.segment(i)
	reach = reach.Intersect(dst.Rect)
	run, rise := float64(to.X-from.X), float64(to.Y-from.Y)
	length := float64(run*run) + float64(rise*rise)
	for y := reach.Min.Y; y < reach.Max.Y; y++ {
		for x := reach.Min.X; x < reach.Max.X; x++ {
			dx, dy := float64(x-from.X), float64(y-from.Y)
			along := clamp((float64(dx*run)+float64(dy*rise))/length, 0, 1)
			dx, dy = dx-float64(along*run), dy-float64(along*rise)
			cover := clamp((d.pen+1)/2-math.Sqrt(float64(dx*dx)+float64(dy*dy)), 0, 1)
			if level, at := uint8(round(15*cover))*0x11, dst.PixOffset(x, y); level > dst.Pix[at] {
				dst.Pix[at], changed = level, true
			}
		}
	}
	return changed
}
