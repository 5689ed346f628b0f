package ui

import (
	"image"
	"math"
	"time"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/theme"
)

// Context is a view's or widget's surroundings: theme, scale, screen and time.
// A callback may keep and use it. Only Post is safe on another goroutine.
type Context struct {
	loop *Loop
	node *Node
	inherited
}

// inherited is what a node passes down to its children.
type inherited struct {
	theme       *theme.Theme
	zoom        float64
	rightToLeft bool
	disabled    bool
}

// The range of pixels that a unit may be.
const minScale, maxScale = 1.0 / 16, 16

// Theme returns the theme in force here. Copy it to change it.
func (c *Context) Theme() *theme.Theme { return c.theme }

// SetTheme changes the theme of the whole screen.
func (c *Context) SetTheme(t theme.Theme) {
	if t != c.loop.theme {
		c.loop.theme = t
		c.loop.dirty = true
	}
}

// Scale returns the number of pixels in a unit.
func (c *Context) Scale() float64 {
	scale := c.theme.Scale * c.zoom
	if !(scale > 0) {
		return 1
	}
	return min(max(scale, minScale), maxScale)
}

// Px returns a length in whole pixels. One that is negative or NaN is 0, and
// one that is positive is at least 1.
func (c *Context) Px(units float64) int {
	if !(units > 0) {
		return 0
	}
	return max(1, int(math.Round(min(units*c.Scale(), layout.Unbounded))))
}

// Room returns the most width and height that this view or widget may take, in
// units. It is infinite along the axis of a scroller.
func (c *Context) Room() (width, height float64) {
	units := func(px int) float64 {
		if px >= layout.Unbounded {
			return math.Inf(1)
		}
		return float64(px) / c.Scale()
	}
	return units(c.node.room.Max.X), units(c.node.room.Max.Y)
}

// Screen returns the size of the screen in pixels, after rotation.
func (c *Context) Screen() image.Point { return c.loop.dev.Size() }

// Chip returns the chip that drives the screen.
func (c *Context) Chip() chip.Model { return c.loop.dev.Chip() }

// RightToLeft reports whether the layout is mirrored here. Children are placed
// accordingly by themselves; what a widget paints is for it to mirror.
func (c *Context) RightToLeft() bool { return c.rightToLeft }

// Disabled reports whether this widget, or one around it, is disabled.
func (c *Context) Disabled() bool { return c.disabled }

// Now returns the time of this frame, by the clock that tests replace.
func (c *Context) Now() time.Time { return c.loop.now }

// NextFrame asks for another frame after this one. An animation calls it in
// every frame until it ends.
func (c *Context) NextFrame() { c.loop.dirty, c.loop.animating = true, true }

// Post runs f on the loop's goroutine, and then the view. It may be called from
// any goroutine and does not wait. Functions run in the order posted.
func (c *Context) Post(f func()) { c.loop.Post(f) }

// Health returns the state of the screen and the link to it.
func (c *Context) Health() Health { return c.loop.Health() }

// Quit ends [Loop.Run] once the frame for the present state is on the screen.
func (c *Context) Quit() { c.loop.quitting = true }

// subtreeTheme keeps the theme that a node hands down.
type subtreeTheme struct{ theme.Theme }

// UseTheme gives the widget and its children a theme of their own.
func (n *Node) UseTheme(t theme.Theme) {
	own := &State[subtreeTheme](n).Theme
	*own = t
	n.theme = own
}

// Zoom multiplies the scale of the widget and its children.
func (n *Node) Zoom(factor float64) {
	if factor > 0 {
		n.zoom = min(max(n.zoom*factor, minScale), maxScale)
	}
}

// SetRightToLeft sets the direction of the widget and its children.
func (n *Node) SetRightToLeft(on bool) { n.rightToLeft = on }

// Disable stops the widget and its children from taking input. A touch on
// them reaches nothing beneath.
func (n *Node) Disable() { n.disabled = true }
