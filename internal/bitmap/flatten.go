package bitmap

import (
	"math"

	"golang.org/x/exp/shiny/iconvg"
)

// flattener hands an icon's paths to the rasteriser as straight lines between
// absolute points. The rasteriser's own curves and relative moves use fused
// multiply-add on arm64, which changes a few pixels.
type flattener struct {
	*iconvg.Rasterizer
	zoom       float64 // pixels to a unit of the icon
	start, pen vec
	// control is that of the last curve, for a smooth one of the same order to reflect.
	control vec
	order   int
}

type vec struct{ x, y float64 }

func at(x, y float32) vec { return vec{float64(x), float64(y)} }

func (a vec) plus(b vec) vec      { return vec{a.x + b.x, a.y + b.y} }
func (a vec) minus(b vec) vec     { return vec{a.x - b.x, a.y - b.y} }
func (a vec) times(k float64) vec { return vec{float64(a.x * k), float64(a.y * k)} }
func (a vec) length() float64     { return math.Sqrt(float64(a.x*a.x) + float64(a.y*a.y)) }

func (a vec) turned(sin, cos float64) vec { return a.times(cos).plus(vec{-a.y, a.x}.times(sin)) }

func (f *flattener) by(x, y float32) vec { return f.pen.plus(at(x, y)) }

// snapped returns p on a grid that hides the last bits of a sine.
func snapped(p vec) (x, y float32) {
	const grid = 1 << 14
	return float32(math.Round(p.x*grid) / grid), float32(math.Round(p.y*grid) / grid)
}

// pieces returns how many lines follow a bend of some size to well within a pixel.
func (f *flattener) pieces(bend float64) int {
	const most = 256
	if n := 2 + float64(3*math.Sqrt(bend*f.zoom)); n < most {
		return int(n)
	}
	return most
}

func (f *flattener) line(to vec) {
	f.pen, f.order = to, 1
	f.Rasterizer.AbsLineTo(snapped(to))
}

// curve draws the Bézier curve from the pen through two or three more points.
func (f *flattener) curve(points ...vec) {
	order, hull := len(points), [4]vec{f.pen}
	copy(hull[1:], points)
	bend := 0.0
	for i := 1; i < order; i++ {
		bend = max(bend, hull[i-1].plus(hull[i+1]).minus(hull[i].times(2)).length())
	}
	for i, n := 1, f.pieces(bend); i < n; i++ {
		p := hull
		for left := order; left > 0; left-- {
			for j := range left {
				p[j] = p[j].plus(p[j+1].minus(p[j]).times(float64(i) / float64(n)))
			}
		}
		f.line(p[0])
	}
	f.line(hull[order])
	f.control, f.order = hull[order-1], order
}

func (f *flattener) reflected(order int) vec {
	if f.order != order {
		return f.pen
	}
	return f.pen.times(2).minus(f.control)
}

// arc draws an arc of an ellipse as SVG defines it, working where the ellipse
// is a circle of radius 1.
func (f *flattener) arc(radii vec, turns float32, large, sweep bool, to vec) {
	rx, ry := math.Abs(radii.x), math.Abs(radii.y)
	sin, cos := math.Sincos(2 * math.Pi * float64(turns))
	half := f.pen.minus(to).times(0.5).turned(-sin, cos)
	half = vec{half.x / rx, half.y / ry}
	if chord := half.length(); chord > 0 && !math.IsInf(chord, 0) {
		if chord > 1 {
			rx, ry, half, chord = rx*chord, ry*chord, half.times(1/chord), 1
		}
		side, angle := math.Sqrt(1-float64(chord*chord))/chord, 2*math.Asin(chord)
		if large {
			angle = 2*math.Pi - angle
		}
		if !sweep {
			angle = -angle
		}
		if large == sweep {
			side = -side
		}
		center, middle := vec{half.y, -half.x}.times(side), f.pen.plus(to).times(0.5)
		for i, n := 1, f.pieces(max(rx, ry)*angle*angle/4); i < n; i++ {
			p := center.plus(half.minus(center).turned(math.Sincos(angle * float64(i) / float64(n))))
			f.line(middle.plus(vec{p.x * rx, p.y * ry}.turned(sin, cos)))
		}
	}
	f.line(to)
}

func (f *flattener) move(to vec) {
	f.start, f.pen, f.order = to, to, 1
	f.Rasterizer.ClosePathAbsMoveTo(snapped(to))
}

func (f *flattener) StartPath(adj uint8, x, y float32) {
	f.start, f.pen, f.order = at(x, y), at(x, y), 1
	x, y = snapped(f.pen)
	f.Rasterizer.StartPath(adj, x, y)
}

func (f *flattener) ClosePathAbsMoveTo(x, y float32) { f.move(at(x, y)) }
func (f *flattener) ClosePathRelMoveTo(x, y float32) { f.move(f.start.plus(at(x, y))) }

func (f *flattener) AbsHLineTo(x float32)   { f.line(vec{float64(x), f.pen.y}) }
func (f *flattener) RelHLineTo(x float32)   { f.line(f.by(x, 0)) }
func (f *flattener) AbsVLineTo(y float32)   { f.line(vec{f.pen.x, float64(y)}) }
func (f *flattener) RelVLineTo(y float32)   { f.line(f.by(0, y)) }
func (f *flattener) AbsLineTo(x, y float32) { f.line(at(x, y)) }
func (f *flattener) RelLineTo(x, y float32) { f.line(f.by(x, y)) }

func (f *flattener) AbsSmoothQuadTo(x, y float32)   { f.curve(f.reflected(2), at(x, y)) }
func (f *flattener) RelSmoothQuadTo(x, y float32)   { f.curve(f.reflected(2), f.by(x, y)) }
func (f *flattener) AbsQuadTo(x1, y1, x, y float32) { f.curve(at(x1, y1), at(x, y)) }
func (f *flattener) RelQuadTo(x1, y1, x, y float32) { f.curve(f.by(x1, y1), f.by(x, y)) }

func (f *flattener) AbsSmoothCubeTo(x2, y2, x, y float32) {
	f.curve(f.reflected(3), at(x2, y2), at(x, y))
}
func (f *flattener) RelSmoothCubeTo(x2, y2, x, y float32) {
	f.curve(f.reflected(3), f.by(x2, y2), f.by(x, y))
}
func (f *flattener) AbsCubeTo(x1, y1, x2, y2, x, y float32) {
	f.curve(at(x1, y1), at(x2, y2), at(x, y))
}
func (f *flattener) RelCubeTo(x1, y1, x2, y2, x, y float32) {
	f.curve(f.by(x1, y1), f.by(x2, y2), f.by(x, y))
}

func (f *flattener) AbsArcTo(rx, ry, turns float32, large, sweep bool, x, y float32) {
	f.arc(at(rx, ry), turns, large, sweep, at(x, y))
}

func (f *flattener) RelArcTo(rx, ry, turns float32, large, sweep bool, x, y float32) {
	f.arc(at(rx, ry), turns, large, sweep, f.by(x, y))
}
