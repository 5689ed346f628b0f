package record

import (
	"image"
	"image/color"

	"github.com/eveui/eveui/eve/dl"
)

// Box fills b, with rounded corners.
func (r *Recorder) Box(b image.Rectangle, radius float64, col color.NRGBA) {
	b = r.place(b)
	alpha, highlight := col.A, r.isHighlight(b, col)
	if highlight {
		alpha = 255
	}
	if !r.begin(opBox, b, alpha) {
		return
	}
	if b, ok := r.fit(b); ok {
		if highlight {
			r.highlightPen(col)
		} else {
			r.pen(col, true)
		}
		r.rect(b, radius)
	}
	r.end()
}

// isHighlight reports whether a box is a clear or translucent one over a whole
// target, as shows a press.
func (r *Recorder) isHighlight(b image.Rectangle, col color.NRGBA) bool {
	s := &r.scope
	return col.A < 255 && r.effort == roomy && s.target && b.Add(s.move).In(s.area) && b.Size() == s.size
}

// highlightPen is pen with the same words for any colour, even a clear one, so
// that a press changes only those.
func (r *Recorder) highlightPen(col color.NRGBA) {
	r.locate()
	r.tagging(true)
	r.set(&r.chip.blend, blendOver())
	r.emit(dl.ColorRGB(col.R, col.G, col.B))
	r.emit(dl.ColorA(r.opacity(col)))
	r.chip.color, r.chip.alpha = 0, 0
}

// Outline draws a border inside b.
func (r *Recorder) Outline(b image.Rectangle, radius, width float64, col color.NRGBA) {
	width = tame(width, 0, far)
	if width == 0 {
		col.A = 0
	}
	b = r.place(b)
	if !r.begin(opOutline, b, col.A) {
		return
	}
	defer r.end()
	hole := extent{
		Point{float64(b.Min.X) + width, float64(b.Min.Y) + width},
		Point{float64(b.Max.X) - width, float64(b.Max.Y) - width},
	}
	radius = min(tame(radius, 0, maxLineWidth), float64(min(b.Dx(), b.Dy()))/2)
	b, ok := r.fit(b)
	if !ok {
		return
	}
	hole.min = Point{max(hole.min.X, float64(b.Min.X)), max(hole.min.Y, float64(b.Min.Y))}
	hole.max = Point{min(hole.max.X, float64(b.Max.X)), min(hole.max.Y, float64(b.Max.Y))}
	r.beginMask()
	r.mask(maskReplace, r.opacity(col))
	r.rect(b, radius)
	if hole.min.X < hole.max.X && hole.min.Y < hole.max.Y {
		r.mask(maskErase, 255)
		r.rounded(hole, radius-width)
	}
	r.throughMask(col)
	r.rect(b, radius)
}

// Disc fills a circle.
func (r *Recorder) Disc(center Point, radius float64, col color.NRGBA) {
	radius = tame(radius, 0, far)
	if !center.finite() || radius == 0 {
		center, col.A = Point{}, 0
	}
	center = r.placePoint(center)
	if radius > maxPointSize {
		r.fill(r.chords(center, radius, 0, 360), col)
		return
	}
	if !r.begin(opDisc, around(center, radius+1), col.A) {
		return
	}
	if r.reach(around(center, 1)) {
		r.pen(col, true)
		r.point(center, radius)
	}
	r.end()
}

// Line draws from a to b, with round caps.
func (r *Recorder) Line(a, b Point, width float64, col color.NRGBA) {
	radius := tame(width/2, 0, maxLineWidth)
	if !a.finite() || !b.finite() || radius == 0 {
		a, b, col.A = Point{}, Point{}, 0
	}
	ends := [2]Point{r.placePoint(a), r.placePoint(b)}
	bounds := extentOf(ends[:]).pixels(radius + 1)
	if !r.begin(opLine, bounds, col.A) {
		return
	}
	defer r.end()
	if !r.reach(bounds) {
		r.stroke(append(r.path[:0], ends[:]...), radius, col)
		return
	}
	r.pen(col, true)
	r.primitive(dl.Lines)
	r.lineWidth(radius)
	r.endHead()
	r.vertex(ends[0])
	r.vertex(ends[1])
}
