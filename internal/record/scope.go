package record

import (
	"image"

	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/frame"
)

// There are three spaces. A widget draws in its own; adding scope.origin gives
// layout space, in which a position holds still as it scrolls; and adding
// scope.move gives the screen.

// scope is what Enter, Clip, Move and Fade change, and Leave and Restore undo.
type scope struct {
	opener opener
	widget uint64
	ops    uint32 // drawing calls that the widget has made
	size   image.Point
	origin image.Point
	move   image.Point
	moving bool            // the chip translates what is drawn
	base   image.Point     // Recorder.base outside the Move that opened this scope
	clip   image.Rectangle // on screen
	clipID int             // tells apart clips that happen to be equal
	keep   image.Rectangle // in layout space; what lies outside is culled
	alpha  uint8
	target bool
	tag    uint8
	area   image.Rectangle // of the target, on screen
}

type opener uint8

const (
	byEnter opener = iota
	byMove
	byOther
)

func (r *Recorder) push(by opener) {
	r.stack = append(r.stack, r.scope)
	r.scope.opener = by
}

func (r *Recorder) pop() {
	opener, ops := r.scope.opener, r.scope.ops
	if opener == byMove {
		r.base = r.scope.base
		if r.effort == roomy {
			// Restate the translation even if this Move was by nothing.
			r.chip.restate = true
		}
	}
	r.scope = r.stack[len(r.stack)-1]
	r.stack = r.stack[:len(r.stack)-1]
	if opener != byEnter {
		r.scope.ops = ops
	}
}

// Enter begins a widget whose origin is relative to its parent's. The id must
// be the same from frame to frame.
func (r *Recorder) Enter(id uint64, origin, size image.Point) {
	r.push(byEnter)
	s := &r.scope
	s.widget, s.ops, s.size = id, 0, near(size)
	s.origin = near(s.origin.Add(near(origin)))
}

// Leave ends a widget, and whatever Clip, Move or Fade it left open.
func (r *Recorder) Leave() {
	for len(r.stack) > 0 {
		opener := r.scope.opener
		r.pop()
		if opener == byEnter {
			return
		}
	}
}

// Restore undoes the widget's last Clip, Move or Fade, if it has one open.
func (r *Recorder) Restore() {
	if r.scope.opener != byEnter {
		r.pop()
	}
}

// Clip hides what is drawn outside b.
func (r *Recorder) Clip(b image.Rectangle) {
	r.push(byOther)
	s := &r.scope
	b = r.place(b)
	s.clip = s.clip.Intersect(b.Add(s.move))
	s.keep = s.keep.Intersect(b)
	r.clips++
	s.clipID = r.clips
}

// Move shifts what is drawn, by whole pixels.
func (r *Recorder) Move(by Point) {
	var step image.Point
	if by.X == by.X {
		step.X = round(clamp(by.X, -far, far))
	}
	if by.Y == by.Y {
		step.Y = round(clamp(by.Y, -far, far))
	}
	s := &r.scope
	if !r.limits.translates {
		r.push(byOther)
		s.origin = near(s.origin.Add(step))
		return
	}
	r.push(byMove)
	s.base = r.base
	s.move, s.moving = near(s.move.Add(step)), true
	s.keep = s.keep.Sub(step)
	r.base = image.Pt(home(s.origin.X, s.size.X, s.move.X), home(s.origin.Y, s.size.Y, s.move.Y))
	if r.effort != roomy || s.keep.Empty() || r.overrun() {
		return
	}
	s.keep = surroundings(s.keep, r.screen.Sub(s.move))
	r.span()
	t := s.move.Add(r.base)
	r.setOrHold(&r.chip.translateX, dl.VertexTranslateX(16*t.X))
	r.setOrHold(&r.chip.translateY, dl.VertexTranslateY(16*t.Y))
	r.chip.restate = false
}

// surroundings returns what is kept around a moving view. Its edges move in
// coarse steps, so that most steps of a scroll add and drop nothing.
func surroundings(view, screen image.Rectangle) image.Rectangle {
	b := grow(view, view.Dx(), view.Dy()).Intersect(grow(screen, screen.Dx(), screen.Dy()))
	return image.Rectangle{
		Min: image.Pt(stepDown(b.Min.X), stepDown(b.Min.Y)),
		Max: image.Pt(stepDown(b.Max.X)+baseStep, stepDown(b.Max.Y)+baseStep),
	}
}

// Fade multiplies the opacity of each thing that is drawn.
func (r *Recorder) Fade(opacity float64) {
	r.push(byOther)
	if opacity == opacity {
		r.scope.alpha = scale(r.scope.alpha, uint8(round(float64(255*clamp(opacity, 0, 1)))))
	}
	if r.effort == roomy && !r.overrun() {
		r.span()
		r.setOrHold(&r.chip.alpha, dl.ColorA(r.scope.alpha))
	}
}

// place takes a rectangle from the widget's space to layout space.
func (r *Recorder) place(b image.Rectangle) image.Rectangle {
	return image.Rectangle{Min: near(b.Min).Add(r.scope.origin), Max: near(b.Max).Add(r.scope.origin)}
}

// placePoint takes a finite point from the widget's space to layout space.
func (r *Recorder) placePoint(p Point) Point {
	o := toPoint(r.scope.origin)
	return Point{clamp(p.X, -far, far) + o.X, clamp(p.Y, -far, far) + o.Y}
}

// view returns what can be seen, in layout space.
func (r *Recorder) view() image.Rectangle { return r.scope.clip.Sub(r.scope.move) }

// span gives the words that follow to the current widget.
func (r *Recorder) span() {
	spans := r.f.Spans
	n := len(spans)
	if n > 0 && spans[n-1].Start == len(r.words) {
		n--
	}
	spans = spans[:n]
	if n == 0 || spans[n-1].Widget != r.scope.widget {
		spans = append(spans, frame.Span{Widget: r.scope.widget, Start: len(r.words)})
	}
	r.f.Spans = spans
}
