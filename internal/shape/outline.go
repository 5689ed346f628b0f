package shape

import (
	"image"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
)

// unit is the number of outline units in a pixel. Outlines are worked on in
// integers so that every CPU draws the same mask.
const unit = 256

// maxPoints bounds the work that one glyph of a damaged font can cause.
const maxPoints = 1 << 15

// outline is a glyph as polygons, with y upwards from the baseline.
type outline struct {
	points []point
	edges  []edge // scratch space for hinting
}

type point struct {
	x, y  int
	first bool // of a contour
}

// load sets o to a glyph at a size in quarter pixels, fitted to the pixel grid.
func (o *outline) load(t *typeface, g font.GID, size int) {
	o.points = o.points[:0]
	if t.face == nil {
		return
	}
	defer t.survive()
	glyph, _ := t.face.GlyphDataOutline(g)
	scale := func(v float32) int {
		const fraction = 16 // CFF outlines have fractional coordinates
		limit := float32(8 * t.upem)
		if !(v >= -limit && v <= limit) {
			return 0
		}
		return int(divRound(int64(v*fraction)*int64(size)*unit, int64(4*fraction*t.upem)))
	}
	for _, segment := range glyph.Segments {
		var control [4]point
		args := segment.ArgsSlice()
		for i, p := range args {
			control[i+1] = point{x: scale(p.X), y: scale(p.Y)}
		}
		switch {
		case len(o.points) > maxPoints:
			o.points = o.points[:0]
			return
		case segment.Op == opentype.SegmentOpMoveTo || len(o.points) == 0:
			control[1].first = true
			o.points = append(o.points, control[1])
		default:
			control[0] = o.points[len(o.points)-1]
			o.flatten(control[:len(args)+1])
		}
	}
	if len(o.points) == 0 {
		return
	}

	advance := t.advance(g)
	o.fitWidth(scale(float32(advance)), unit*t.pixels(advance, size), size)
	if size <= 4*maxHinted && t.xHeight != 0 {
		o.fitHeights(scale(float32(t.xHeight)), scale(float32(t.capHeight)), size*unit/4)
	}
}

// flatten appends a line or Bézier curve as straight pieces.
func (o *outline) flatten(control []point) {
	bend := 0
	for i := 2; i < len(control); i++ {
		a, b, c := control[i-2], control[i-1], control[i]
		bend = max(bend, abs(a.x-2*b.x+c.x)+abs(a.y-2*b.y+c.y))
	}
	steps := 1
	for steps < 64 && steps*steps*unit < 16*bend {
		steps++
	}
	for step := 1; step <= steps; step++ {
		var p [4]point
		for n := copy(p[:], control) - 1; n > 0; n-- {
			for i := range n {
				p[i].x += (p[i+1].x - p[i].x) * step / steps
				p[i].y += (p[i+1].y - p[i].y) * step / steps
			}
		}
		o.points = append(o.points, point{x: p[0].x, y: p[0].y})
	}
}

// extent returns the box around o's points, in outline units.
func (o *outline) extent() image.Rectangle {
	first := image.Pt(o.points[0].x, o.points[0].y)
	r := image.Rectangle{Min: first, Max: first}
	for _, p := range o.points {
		r.Min.X, r.Max.X = min(r.Min.X, p.x), max(r.Max.X, p.x)
		r.Min.Y, r.Max.Y = min(r.Min.Y, p.y), max(r.Max.Y, p.y)
	}
	return r
}

// bounds returns the pixels that o covers, with y downwards. It leaves out a
// row or column that would be too faint to show in four bits.
func (o *outline) bounds() image.Rectangle {
	if len(o.points) == 0 {
		return image.Rectangle{}
	}
	const faint = unit / 32
	floor := func(v int) int { return (v + faint) >> 8 }
	e := o.extent()
	r := image.Rectangle{
		Min: image.Pt(floor(e.Min.X), floor(-e.Max.Y)),
		Max: image.Pt(-floor(-e.Max.X), -floor(e.Min.Y)),
	}
	r.Max.X, r.Max.Y = min(r.Max.X, r.Min.X+MaxGlyph), min(r.Max.Y, r.Min.Y+MaxGlyph)
	if r.Empty() {
		return image.Rectangle{}
	}
	return r
}

func abs(v int) int { return max(v, -v) }
