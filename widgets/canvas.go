package widgets

import (
	"cmp"
	"image"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// Canvas is room for drawing of your own.
type Canvas struct {
	// Width and Height are its size. One that is zero takes all the room, or
	// the screen's length inside a scroller.
	Width, Height float64
	// Draw paints, in pixels from the top left, and is clipped to size. It may
	// run more than once for a frame, and must draw the same each time.
	Draw func(c *paint.Canvas, size image.Point)
}

// Layout implements [ui.Widget].
func (k Canvas) Layout(n *ui.Node, c layout.Constraints) image.Point {
	room := c.Fill(n.Screen())
	return image.Pt(cmp.Or(n.Px(k.Width), room.X), cmp.Or(n.Px(k.Height), room.Y))
}

// Paint implements [ui.Painter].
func (k Canvas) Paint(n *ui.Node, c *paint.Canvas) {
	if k.Draw != nil {
		c.Clip(area(n))
		fadeIfDisabled(n, c)
		k.Draw(c, n.Size())
	}
}
