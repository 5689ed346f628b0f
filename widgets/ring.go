package widgets

import (
	"image"
	"math"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// A dial's or gauge's scale, in degrees clockwise from straight up.
const scaleStart, scaleSweep = -135, 270

// scaleAngle returns the angle a share of the way along the scale.
func scaleAngle(share float64) float64 { return scaleStart + float64(scaleSweep*share) }

// ring is the circle that a round widget is drawn on.
type ring struct {
	center paint.Point
	radius float64
}

// ringIn returns the largest circle that stays margin inside size.
func ringIn(size image.Point, margin float64) ring {
	return ring{
		center: paint.Pt(float64(size.X/2), float64(size.Y/2)),
		radius: max(0, float64(min(size.X, size.Y)/2)-margin),
	}
}

// at returns the point at an angle and a distance from the centre. It is
// rounded to the chip's sixteenths, so that it is the same on every CPU.
func (r ring) at(degrees, distance float64) paint.Point {
	sin, cos := math.Sincos(degrees * math.Pi / 180)
	return paint.Pt(
		r.center.X+float64(math.Round(sin*distance*16)/16),
		r.center.Y-float64(math.Round(cos*distance*16)/16))
}

// square returns the size of a round widget of some diameter.
func square(c layout.Constraints, diameter int) image.Point {
	side := min(diameter, c.Max.X, c.Max.Y)
	return c.Constrain(image.Pt(side, side))
}

// placeInside lays child out in the middle of a circle in a widget of some size.
func placeInside(n *ui.Node, child ui.Widget, size image.Point, radius float64) {
	if child == nil {
		return
	}
	// Text seldom reaches its corners, so the box may be larger than the inscribed square.
	side := max(0, round(radius*1.75))
	inner := n.Child(child)
	inner.Place(centered(inner.Layout(layout.Loose(image.Pt(side, side))), image.Rectangle{Max: size}).Min)
}
