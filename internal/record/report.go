package record

import (
	"errors"
	"image"
	"image/color"
	"slices"
)

// The reasons for which something does not fit.
var (
	ErrTooLong  = errors.New("paint: the frame does not fit in the chip's display list, even when baked")
	ErrNoMemory = errors.New("paint: RAM_G is full")
)

const maxProblems, maxBlamed = 8, 8

// Problem is something that a frame had to leave out.
type Problem struct {
	Widgets []uint64 // heaviest first
	Err     error
}

// Problems returns those of the last frame. They are valid until the next.
func (r *Recorder) Problems() []Problem { return r.problems }

// report blames the current widget for err.
func (r *Recorder) report(err error) { r.blame(r.scope.widget, err) }

func (r *Recorder) blame(widget uint64, err error) {
	i := slices.IndexFunc(r.problems, func(p Problem) bool { return errors.Is(p.Err, err) })
	if i < 0 {
		if i = len(r.problems); i == maxProblems {
			return
		}
		r.problems = slices.Grow(r.problems, 1)[:i+1]
		r.problems[i] = Problem{Widgets: r.problems[i].Widgets[:0], Err: err}
	}
	if p := &r.problems[i]; len(p.Widgets) < maxBlamed && !slices.Contains(p.Widgets, widget) {
		p.Widgets = append(p.Widgets, widget)
	}
}

// DrawnText is text that a frame holds.
type DrawnText struct {
	Text      string
	Bounds    image.Rectangle // on screen
	Visible   image.Rectangle // the part of Bounds that is not clipped
	Color     color.NRGBA     // with any Fade
	Size      float64         // the em, in pixels
	Truncated bool
}

type drawn struct {
	widget uint64
	DrawnText
}

// Observe has Record call f, as it ends, with each text that was drawn, whether
// or not it can be seen. Nil stops that.
func (r *Recorder) Observe(f func(id uint64, t DrawnText)) { r.observer = f }

// observe notes text whose Bounds are in layout space.
func (r *Recorder) observe(t DrawnText) {
	if r.observer == nil || t.Text == "" {
		return
	}
	t.Bounds = t.Bounds.Add(r.scope.move)
	t.Visible = t.Bounds.Intersect(r.scope.clip)
	t.Color.A = r.opacity(t.Color)
	r.texts = append(r.texts, drawn{r.scope.widget, t})
}
