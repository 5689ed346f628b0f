package widgets

import (
	"image"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// Scroll lets the finger move a child that is larger than the room. All of the
// child is built in every frame; for many rows, use a [List].
type Scroll struct {
	Child      ui.Widget
	Horizontal bool
	// Offset, if set, holds how far the content has scrolled, in units. The
	// widget keeps it up to date, and the application may change it.
	Offset *float64
}

// Layout implements [ui.Widget].
func (s Scroll) Layout(n *ui.Node, c layout.Constraints) image.Point {
	state, axis := ui.State[scroller](n), scrollAxis(s.Horizontal)
	state.axis, state.margin = axis, px(n, n.Theme().Space.M)
	child := n.Child(s.Child)
	measure := func(bar int) image.Point {
		room := c.Shrink(axis.Pt(0, bar))
		room.Max = axis.Pt(layout.Unbounded, axis.Cross(room.Max))
		return child.Layout(room).Add(axis.Pt(0, bar))
	}
	// Starting from what the last frame needed saves a second layout.
	bar := 0
	if state.limit() > 0 {
		bar = gutter(n)
	}
	content := measure(bar)
	if overflows := axis.Main(content) > axis.Main(c.Max); overflows && bar == 0 {
		content = measure(gutter(n))
	} else if !overflows && bar > 0 {
		content = measure(0)
	}

	size := c.Constrain(content)
	offset := state.update(n, s.Offset, float64(axis.Main(content)), axis.Main(size))
	if state.limit() > 0 {
		child.Shift(axis.Pt(-int(offset), 0))
	}
	return size
}

// Paint implements [ui.Painter].
func (s Scroll) Paint(n *ui.Node, c *paint.Canvas) { ui.State[scroller](n).paintBar(n, c) }

// Handle implements [ui.Handler].
func (s Scroll) Handle(n *ui.Node, e ui.Event) { ui.State[scroller](n).handle(n, s.Offset, e) }
