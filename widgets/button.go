package widgets

import (
	"cmp"
	"image"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// Button runs a callback when it is tapped.
type Button struct {
	Text     string
	Disabled bool
	OnTap    func()
}

// Layout implements [ui.Widget].
func (b Button) Layout(n *ui.Node, c layout.Constraints) image.Point {
	if b.Disabled {
		n.Disable()
	}
	n.Accept(ui.Taps)
	th := n.Theme()
	text := n.Shape(b.Text, th.Type.Label, ui.TextBox{MaxLines: 1})
	return image.Pt(text.Size().X+2*n.Px(th.Button.Padding), n.Px(th.Button.Height))
}

// Paint implements [ui.Painter].
func (b Button) Paint(n *ui.Node, c *paint.Canvas) {
	th := n.Theme()
	fill, ink := cmp.Or(th.Button.Fill, th.Colors.Primary), cmp.Or(th.Button.Text, th.Colors.OnPrimary)
	switch {
	case n.Disabled():
		fill, ink = th.Colors.SurfaceHigh, th.Colors.TextDisabled
	case n.Pressed():
		fill = theme.Mix(fill, ink, 0.2)
	}
	c.Box(area(n), px(n, th.Button.Radius), fill)
	text := n.Shape(b.Text, th.Type.Label, ui.TextBox{Width: max(1, n.Size().X), MaxLines: 1})
	c.Text(text, centered(text.Size(), area(n)).Min, ink)
}

// Handle implements [ui.Handler].
func (b Button) Handle(_ *ui.Node, e ui.Event) {
	if e.Kind == ui.Tap && b.OnTap != nil {
		b.OnTap()
	}
}
