package record

import (
	"image"
	"image/color"
	"math"
	"slices"

	"github.com/eveui/eveui/eve/dl"
)

// Polyline joins points with lines. A point that is not finite leaves a gap.
func (r *Recorder) Polyline(points []Point, width float64, col color.NRGBA) {
	radius := tame(width/2, 0, maxLineWidth)
	if radius == 0 {
		col.A = 0
	}
	for len(points) > 0 {
		points = r.nextRun(points)
		r.polyline(r.thin(r.path), radius, col)
	}
}

// nextRun puts the next run of finite points in r.path, in layout space, and
// returns the rest.
func (r *Recorder) nextRun(points []Point) []Point {
	r.path = r.path[:0]
	for i, p := range points {
		if p.finite() {
			r.path = append(r.path, r.placePoint(p))
		} else if len(r.path) > 0 {
			return points[i:]
		}
	}
	return nil
}

func (r *Recorder) polyline(path []Point, radius float64, col color.NRGBA) {
	if len(path) > 0 && r.begin(opPath, extentOf(path).pixels(radius+1), col.A) {
		r.stroke(path, radius, col)
		r.end()
	}
}

// stroke emits a path that lies within r.op.bounds.
func (r *Recorder) stroke(path []Point, radius float64, col color.NRGBA) {
	path, bounds, ok := r.fitPath(path, r.op.bounds)
	if !ok {
		return
	}
	// Segments overlap at their joints, which shows unless they are opaque.
	masked := col.A < 255 && len(path) > 2
	if masked {
		r.clearMask(bounds)
		r.mask(maskAdd, 255)
	} else {
		r.pen(col, true)
	}
	r.lineWidth(radius)
	r.trace(dl.LineStrip, path)
	if len(path) == 1 {
		r.vertex(path[0])
	}
	if masked {
		r.paintMask(bounds, col)
	}
}

func (r *Recorder) trace(p dl.Primitive, path []Point) {
	r.strip(p)
	r.endHead()
	// The chip rounds an edge strip's x down, where a pixel's centre should decide.
	nudge := 0.5
	if p == dl.LineStrip {
		nudge = 0
	}
	for _, p := range path {
		r.vertex(Point{p.X + nudge, p.Y})
	}
}

func (r *Recorder) clearMask(b image.Rectangle) {
	r.beginMask()
	r.mask(maskClear, 0)
	r.rect(b, 0)
}

// paintMask lays col through a mask that clearMask began at full strength.
func (r *Recorder) paintMask(b image.Rectangle, col color.NRGBA) {
	if alpha := r.opacity(col); alpha < 255 {
		r.mask(maskMultiply, alpha)
		r.rect(b, 0)
	}
	r.throughMask(col)
	r.rect(b, 0)
}

// Area fills between a line, whose points run from one side to the other, and
// the level y = baseline. A point that is not finite leaves a gap.
func (r *Recorder) Area(points []Point, baseline float64, col color.NRGBA) {
	if baseline != baseline {
		return
	}
	level := round(clamp(baseline, -far, far)) + r.scope.origin.Y
	for len(points) > 0 {
		points = r.nextRun(points)
		if path := r.thin(r.path); len(path) > 1 {
			b := extentOf(path).pixels(0)
			r.areaSide(dl.EdgeStripB, path, b, b.Min.Y, level, col)
			r.areaSide(dl.EdgeStripA, path, b, level, b.Max.Y, col)
		}
	}
}

// areaSide fills from a path to the edge of the rows from top to bottom.
func (r *Recorder) areaSide(p dl.Primitive, path []Point, b image.Rectangle, top, bottom int, col color.NRGBA) {
	// Only the baseline's side needs clipping, and the others hold still.
	rows := image.Rectangle{Min: image.Pt(-far, top), Max: image.Pt(far, far)}
	if p == dl.EdgeStripB {
		rows.Min.Y, rows.Max.Y = -far, bottom
	}
	r.Clip(rows.Sub(r.scope.origin))
	defer r.Restore()
	if !r.begin(opPath, image.Rectangle{Min: image.Pt(b.Min.X, top), Max: image.Pt(b.Max.X, bottom)}, col.A) {
		return
	}
	if path, _, ok := r.fitPath(path, b); ok {
		r.pen(col, true)
		r.trace(p, path)
	}
	r.end()
}

// Polygon fills an outline by the even-odd rule. Points that are not finite are
// left out.
func (r *Recorder) Polygon(points []Point, col color.NRGBA) {
	r.path = r.path[:0]
	for _, p := range points {
		if p.finite() {
			r.path = append(r.path, r.placePoint(p))
		}
	}
	if len(r.path) >= 3 {
		r.path = append(r.path, r.path[0])
		r.fill(r.path, col)
	}
}

// fill draws a closed path. Edge strips are not anti-aliased, so a thin line
// runs round them.
func (r *Recorder) fill(path []Point, col color.NRGBA) {
	if !r.begin(opPath, extentOf(path).pixels(2), col.A) {
		return
	}
	if path, bounds, ok := r.fitPath(path, r.op.bounds); ok {
		r.clearMask(bounds)
		r.mask(maskInvert, 255)
		r.trace(dl.EdgeStripR, path)
		r.mask(maskAdd, 255)
		r.lineWidth(0.5)
		r.trace(dl.LineStrip, path)
		r.paintMask(bounds, col)
	}
	r.end()
}

// fitPath brings a path and its bounds within reach. If it must, it presses
// what is far from view flat against a frame around the view, which changes
// neither the lines nor the fill that can be seen.
func (r *Recorder) fitPath(path []Point, bounds image.Rectangle) ([]Point, image.Rectangle, bool) {
	if r.reach(bounds) {
		return path, bounds, true
	}
	frame := grow(r.view(), guard, guard)
	if r.scope.clip.Empty() || !r.reach(frame) {
		return nil, bounds, false
	}
	lo, hi := toPoint(frame.Min), toPoint(frame.Max)
	out := r.pressed[:0]
	add := func(p Point) {
		p = Point{clamp(p.X, lo.X, hi.X), clamp(p.Y, lo.Y, hi.Y)}
		if n := len(out); n >= 2 && alongSide(out[n-2], out[n-1], p, lo, hi) {
			out = out[:n-1]
		}
		out = append(out, p)
	}
	add(path[0])
	for i, b := range path[1:] {
		a := path[i]
		crossings := [4]float64{
			crossing(a.X, b.X, lo.X), crossing(a.X, b.X, hi.X), crossing(a.Y, b.Y, lo.Y), crossing(a.Y, b.Y, hi.Y),
		}
		slices.Sort(crossings[:])
		for _, t := range crossings {
			if t > 0 {
				add(Point{lerp(a.X, b.X, t), lerp(a.Y, b.Y, t)})
			}
		}
		add(b)
	}
	r.pressed = out
	if bounds = bounds.Intersect(frame); bounds.Empty() {
		bounds = frame
	}
	return out, bounds, true
}

// crossing returns how far from a to b a level is crossed, or 0 if it is not.
func crossing(a, b, level float64) float64 {
	if (a < level) == (b < level) {
		return 0
	}
	return (level - a) / (b - a)
}

// alongSide reports whether three points lie on one side of a frame.
func alongSide(a, b, c, lo, hi Point) bool {
	return a.X == b.X && b.X == c.X && (a.X == lo.X || a.X == hi.X) ||
		a.Y == b.Y && b.Y == c.Y && (a.Y == lo.Y || a.Y == hi.Y)
}

// thin reduces, in place, a path that runs from one side to the other with more
// points than it has pixel columns. Each pair of columns keeps its highest and
// lowest point, so no spike is lost.
func (r *Recorder) thin(path []Point) []Point {
	if len(path) < 4 {
		return path
	}
	columns := 2.0
	if r.effort >= coarse {
		columns = 4
	}
	first, last := path[0], path[len(path)-1]
	if float64(len(path)-2) <= 2*math.Abs(last.X-first.X)/columns {
		return path
	}
	for i, p := range path[1:] {
		if step := p.X - path[i].X; step != 0 && (step > 0) != (last.X > first.X) {
			return path
		}
	}
	n := 1
	for i := 1; i < len(path)-1; {
		column := math.Floor(path[i].X / columns)
		top, bottom := i, i
		for i++; i < len(path)-1 && math.Floor(path[i].X/columns) == column; i++ {
			if path[i].Y < path[top].Y {
				top = i
			} else if path[i].Y >= path[bottom].Y {
				bottom = i
			}
		}
		earlier, later := path[min(top, bottom)], path[max(top, bottom)]
		path[n] = earlier
		n++
		if top != bottom {
			path[n] = later
			n++
		}
	}
	path[n] = last
	return path[:n+1]
}
