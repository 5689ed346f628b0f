package widgets

import (
	"image"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// List scrolls through rows of one height. It builds only those in view, so a
// million rows cost no more than a hundred.
type List struct {
	Count int
	// Row returns row i. Its state lasts while it is in view, and follows its
	// index, or its key if it has one.
	Row func(i int) ui.Widget
	// RowHeight is the length of a row along the list. Zero is the theme's.
	RowHeight float64
	// Gap is the space between rows.
	Gap        float64
	Horizontal bool
	// Offset, if set, holds how far the list has scrolled, in units. The
	// widget keeps it up to date, and the application may change it.
	Offset *float64
}

// Layout implements [ui.Widget].
func (l List) Layout(n *ui.Node, c layout.Constraints) image.Point {
	state, axis := ui.State[scroller](n), scrollAxis(l.Horizontal)
	height, gap := n.Px(l.RowHeight), n.Px(l.Gap)
	if height == 0 {
		height = max(1, n.Px(n.Theme().List.RowHeight))
	}
	count, pitch := max(0, l.Count), height+gap
	if l.Row == nil {
		count = 0
	}
	content := max(0, float64(float64(count)*float64(pitch))-float64(gap))
	length := int(min(content, float64(axis.Main(n.Screen()))))
	size := c.Constrain(axis.Pt(length, axis.Cross(c.Fill(n.Screen()))))

	state.axis, state.margin = axis, float64(pitch)/2
	offset := state.update(n, l.Offset, content, axis.Main(size))
	breadth := axis.Cross(size)
	if state.limit() > 0 {
		breadth = max(0, breadth-gutter(n))
	}

	// Rows take turns in a ring of slots, so that scrolling moves none of them
	// in the display list.
	slots := (min(axis.Main(size), axis.Main(n.Screen()))+pitch-1)/pitch + 1
	first := max(0, min(int(offset/float64(pitch)), count-slots))
	for i := first; i < count && i-first < slots; i++ {
		row, slot := n.Item(i, l.Row(i)), i%slots
		row.Layout(layout.Tight(axis.Pt(height, breadth)))
		row.Recycle(slot)
		row.Place(axis.Pt(slot*pitch, 0))
		if state.limit() > 0 {
			row.Shift(axis.Pt(int(float64(float64(i-slot)*float64(pitch))-offset), 0))
		}
	}
	return size
}

// Paint implements [ui.Painter].
func (l List) Paint(n *ui.Node, c *paint.Canvas) { ui.State[scroller](n).paintBar(n, c) }

// Handle implements [ui.Handler].
func (l List) Handle(n *ui.Node, e ui.Event) { ui.State[scroller](n).handle(n, l.Offset, e) }
