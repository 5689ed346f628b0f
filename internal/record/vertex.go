package record

import (
	"image"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/dl"
)

// A vertex reaches only so far: VERTEX2F 1024 or 2048 pixels each way, and
// VERTEX2II from 0 to 511. So vertices are measured from Recorder.base, which
// the chip adds back with the Move in force. FT80x cannot, and has base 0.

const (
	baseStep     = 256
	cellReach    = 512  // of VERTEX2II
	maxTranslate = 4095 // of VERTEX_TRANSLATE
	maxLineWidth = 255  // of LINE_WIDTH, from centre to edge
	maxPointSize = 511  // of POINT_SIZE

	// guard is how far outside the view a long shape is cut, so that no corner
	// or cap that the cut makes can be seen.
	guard = maxLineWidth + 4
)

// limits is what a generation can do on a panel.
type limits struct {
	translates bool
	fraction   uint8   // bits, in VERTEX2F
	units      float64 // of VERTEX2F in a pixel
	reach      int     // of VERTEX2F, in pixels
	side       int     // of the largest bitmap and the largest screen
}

func limitsOf(gen chip.Gen, size image.Point) limits {
	l := limits{translates: true, fraction: 4, side: 2047}
	if gen == chip.EVE1 {
		l.translates, l.side = false, 511
	} else if max(size.X, size.Y) > 1000 {
		l.fraction = 3
	}
	l.units = float64(int(1) << l.fraction)
	l.reach = 1<<(14-l.fraction) - 2
	return l
}

func stepDown(v int) int { return v &^ (baseStep - 1) }

// home returns the base along one axis for a widget that begins a Move.
func home(origin, size, move int) int {
	base := 0
	if origin < 0 || origin+size > cellReach {
		base = stepDown(origin)
	}
	if t := base + move; t < -maxTranslate/2 || t > maxTranslate/2 {
		return stepDown(-move)
	}
	return base
}

// reach chooses a base from which all of b can be reached, if there is one.
func (r *Recorder) reach(b image.Rectangle) bool {
	x, okX := r.baseFor(r.base.X, b.Min.X, b.Max.X, r.scope.move.X)
	y, okY := r.baseFor(r.base.Y, b.Min.Y, b.Max.Y, r.scope.move.Y)
	if okX && okY {
		r.base = image.Pt(x, y)
	}
	return okX && okY
}

func (r *Recorder) baseFor(base, lo, hi, move int) (int, bool) {
	reach := r.limits.reach
	if lo-base >= -reach && hi-base <= reach {
		return base, true
	}
	base = stepDown(lo + (hi-lo)/2 + baseStep/2)
	return base, r.limits.translates && lo-base >= -reach && hi-base <= reach && r.canTranslate(base+move)
}

func (r *Recorder) canTranslate(by int) bool { return by >= -maxTranslate && by <= maxTranslate }

// fit brings a box within reach, if need be by cutting off what is far from view.
func (r *Recorder) fit(b image.Rectangle) (image.Rectangle, bool) {
	if r.reach(b) {
		return b, true
	}
	b = b.Intersect(grow(r.view(), guard, guard))
	return b, !b.Empty() && r.reach(b)
}

// vertex emits a point of a shape. The chip has pixel centres at whole numbers.
func (r *Recorder) vertex(p Point) {
	u := r.limits.units
	r.emit(dl.Vertex2F(round((p.X-0.5-float64(r.base.X))*u), round((p.Y-0.5-float64(r.base.Y))*u)))
}

// corner emits the top left of a bitmap.
func (r *Recorder) corner(p image.Point) {
	p = p.Sub(r.base)
	r.emit(dl.Vertex2F(p.X<<r.limits.fraction, p.Y<<r.limits.fraction))
}

func (r *Recorder) lineWidth(radius float64) {
	r.set(&r.chip.lineWidth, dl.LineWidth(round(16*radius)))
}

// rect emits the pixels of b, with rounded corners.
func (r *Recorder) rect(b image.Rectangle, radius float64) {
	r.rounded(extent{toPoint(b.Min), toPoint(b.Max)}, radius)
}

func (r *Recorder) rounded(e extent, radius float64) {
	half := min(e.max.X-e.min.X, e.max.Y-e.min.Y) / 2
	// RECTS is faint below a radius of 1, where LINES is not.
	prim := dl.Rects
	if half < 1 {
		prim = dl.Lines
	}
	u := r.limits.units
	radius = float64(int(min(tame(radius, 1, maxLineWidth), half)*u)) / u
	r.primitive(prim)
	r.lineWidth(radius)
	r.endHead()
	r.vertex(Point{e.min.X + radius, e.min.Y + radius})
	r.vertex(Point{e.max.X - radius, e.max.Y - radius})
}

// point emits a disc.
func (r *Recorder) point(center Point, radius float64) {
	r.primitive(dl.Points)
	r.set(&r.chip.pointSize, dl.PointSize(round(16*radius)))
	r.endHead()
	r.vertex(center)
}
