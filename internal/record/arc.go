package record

import (
	"image/color"
	"math"

	"github.com/eveui/eveui/eve/dl"
)

// capSpread widens an arc's caps, whose edges the ring trims a second time.
const capSpread = 0.2

// Arc strokes a circle between two angles, in degrees clockwise from straight
// up, with round caps. It takes the same number of words at any angles.
func (r *Recorder) Arc(center Point, radius, width, from, to float64, col color.NRGBA) {
	radius, half := tame(radius, 0, far), tame(width/2, 0, maxLineWidth)
	if !center.finite() || !finite(from) || !finite(to) || half == 0 {
		center, from, to, col.A = Point{}, 0, 0, 0
	}
	center = r.placePoint(center)
	sweep := min(math.Abs(to-from), 360)
	from = math.Mod(math.Mod(min(from, to), 360)+360, 360)
	outer := radius + half
	if outer+1 > maxPointSize {
		r.polyline(r.chords(center, radius, from, sweep), half, col)
		return
	}
	bounds := around(center, outer+2)
	if !r.begin(opArc, bounds, col.A) {
		return
	}
	defer r.end()
	if !r.reach(bounds) {
		r.stroke(r.chords(center, radius, from, sweep), half, col)
		return
	}

	// The sector between the angles is the difference of the sectors from
	// straight up to each, or its inverse if it passes straight up.
	to = from + sweep
	start := maskClear
	if to >= 360 {
		to, start = to-360, maskReplace
	}
	r.beginMask()
	r.set(&r.chip.alpha, dl.ColorA(255))
	r.mask(start, 255)
	r.point(center, outer+1)

	r.mask(maskInvert, 255)
	a, b := sectorEdge(center, outer+2, from), sectorEdge(center, outer+2, to)
	r.trace(dl.EdgeStripR, []Point{a[2], a[1], a[0], center, b[0], b[1], b[2]})
	r.mask(maskAdd, 255)
	r.point(polar(center, radius, to), half+capSpread)
	r.vertex(polar(center, radius, from))

	r.mask(maskErase, 255)
	r.point(center, max(radius-half, 0))
	r.mask(maskMultiply, r.opacity(col))
	r.point(center, outer)
	r.throughMask(col)
	r.point(center, outer)
}

// sectorEdge returns the edge strip that, run from the centre, inverts the
// sector from straight up to an angle. An edge inverts all to its right, so the
// rim counts only where it is on the left, and any edge further left will do.
func sectorEdge(center Point, radius, degrees float64) [3]Point {
	rim := polar(center, radius, degrees)
	if degrees <= 180 {
		return [3]Point{rim, rim, rim}
	}
	left := center.X - radius
	return [3]Point{rim, {left, rim.Y}, {left, center.Y + radius}}
}

// chords returns points along a circle too large for the chip to draw.
func (r *Recorder) chords(center Point, radius, from, sweep float64) []Point {
	// A chord of 50/√radius degrees strays a tenth of a pixel.
	n := clamp(int(sweep*math.Sqrt(radius)/50), 1, 360)
	r.path = r.path[:0]
	for i := range n + 1 {
		r.path = append(r.path, polar(center, radius, lerp(from, from+sweep, float64(i)/float64(n))))
	}
	return r.path
}
