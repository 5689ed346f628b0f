package widgets

import (
	"image"
	"image/color"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// Insets is the space around something. Start is the side where reading begins.
type Insets struct {
	Top, End, Bottom, Start float64
}

// Inset returns the same space on every side.
func Inset(units float64) Insets { return InsetXY(units, units) }

// InsetXY returns x of space at each side and y above and below.
func InsetXY(x, y float64) Insets { return Insets{Top: y, End: x, Bottom: y, Start: x} }

func (in Insets) pixels(n *ui.Node) layout.Insets {
	return layout.Insets{Top: n.Px(in.Top), Right: n.Px(in.End), Bottom: n.Px(in.Bottom), Left: n.Px(in.Start)}
}

// Box gives its child a size, padding and a background. A length that is zero
// is left to the child. Made to fill more room than its size allows, the box
// stands in the middle of it.
type Box struct {
	Child ui.Widget

	Width, Height       float64
	MinWidth, MinHeight float64
	MaxWidth, MaxHeight float64
	Pad                 Insets

	Fill   color.NRGBA // zero is none
	Radius float64
}

// boxState is the part of its bounds that a Box takes.
type boxState struct{ image.Rectangle }

// Layout implements [ui.Widget].
func (b Box) Layout(n *ui.Node, c layout.Constraints) image.Point {
	inner := c
	inner.Min.X, inner.Max.X = narrow(c.Min.X, c.Max.X, n.Px(b.Width), n.Px(b.MinWidth), n.Px(b.MaxWidth))
	inner.Min.Y, inner.Max.Y = narrow(c.Min.Y, c.Max.Y, n.Px(b.Height), n.Px(b.MinHeight), n.Px(b.MaxHeight))

	pad, child := b.Pad.pixels(n), n.Child(b.Child)
	own := inner.Constrain(child.Layout(inner.Shrink(pad.Size())).Add(pad.Size()))
	size := c.Constrain(own)
	taken := centered(own, image.Rectangle{Max: size})
	child.Place(taken.Min.Add(image.Pt(pad.Left, pad.Top)))
	ui.State[boxState](n).Rectangle = taken
	return size
}

// narrow applies an exact length, or a least and a most, to a range.
func narrow(low, high, exact, least, most int) (int, int) {
	if exact > 0 {
		least, most = exact, exact
	}
	if most > 0 {
		high = min(high, max(most, least))
	}
	return min(max(low, least), high), high
}

// Paint implements [ui.Painter].
func (b Box) Paint(n *ui.Node, c *paint.Canvas) {
	if b.Fill.A > 0 {
		c.Box(ui.State[boxState](n).Rectangle, px(n, b.Radius), b.Fill)
	}
}

// Unwrap lets the key of the child count; see [ui.Keyed].
func (b Box) Unwrap() ui.Widget { return b.Child }
