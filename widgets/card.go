package widgets

import (
	"cmp"
	"image"
	"image/color"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// Card puts its child on a raised, rounded surface.
type Card struct {
	Child ui.Widget
	// Pad replaces the theme's padding, unless it is zero.
	Pad Insets
	// Flush leaves out the padding, for a picture that reaches the edges.
	Flush bool
	// Flat leaves out the shadow, as suits the rows of a list.
	Flat     bool
	Fill     color.NRGBA
	Disabled bool
	// OnTap, if set, makes the whole card a button.
	OnTap func()
}

// Layout implements [ui.Widget].
func (k Card) Layout(n *ui.Node, c layout.Constraints) image.Point {
	if k.Disabled {
		n.Disable()
	}
	if k.OnTap != nil {
		n.Accept(ui.Taps)
	}
	var pad layout.Insets
	if !k.Flush {
		pad = cmp.Or(k.Pad, Inset(n.Theme().Card.Padding)).pixels(n)
	}
	child := n.Child(k.Child)
	child.Place(image.Pt(pad.Left, pad.Top))
	return child.Layout(c.Shrink(pad.Size())).Add(pad.Size())
}

// Paint implements [ui.Painter].
func (k Card) Paint(n *ui.Node, c *paint.Canvas) {
	th := n.Theme()
	fill, radius := cmp.Or(k.Fill, th.Card.Fill, th.Colors.Surface), px(n, th.Card.Radius)
	if n.Pressed() && !n.Disabled() {
		fill = tone{fill, th.Colors.TextMuted}.in(n).fill
	}
	if !k.Flat {
		paintShadow(n, c, area(n), radius, th.Card.Shadow)
	}
	paintSurface(n, c, area(n), radius, fill)
}

// Handle implements [ui.Handler].
func (k Card) Handle(_ *ui.Node, e ui.Event) {
	if e.Kind == ui.Tap {
		notify(k.OnTap)
	}
}

// Unwrap lets the key of the child count; see [ui.Keyed].
func (k Card) Unwrap() ui.Widget { return k.Child }

// paintShadow draws the shadow of r, with a blur in units.
func paintShadow(n *ui.Node, c *paint.Canvas, r image.Rectangle, radius, blur float64) {
	if size := n.Px(blur); size > 0 {
		c.Shadow(r.Inset(size/4).Add(image.Pt(0, size/3)), radius, float64(size), n.Theme().Colors.Shadow)
	}
}
