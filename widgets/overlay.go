package widgets

import (
	"cmp"
	"image"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// entrance is how far something that has just appeared has come.
type entrance struct {
	ui.Tween
	begun bool
}

// arrival runs from 0 to 1 from the widget's first frame, and back to 0 while
// it is leaving.
func arrival(n *ui.Node, leaving bool) float64 {
	e := ui.State[entrance](n)
	if !e.begun {
		e.begun = true
		e.Jump(0)
	}
	if leaving {
		return e.Follow(n, 0, n.Theme().Motion, ui.EaseIn)
	}
	return e.Follow(n, 1, n.Theme().Motion, ui.EaseOut)
}

// scrim covers the screen behind a modal widget, and takes the taps that miss it.
type scrim struct {
	strength float64 // of the theme's colour, from 0 to 1
	onTap    func()
}

func (s scrim) Layout(n *ui.Node, c layout.Constraints) image.Point {
	if s.onTap != nil {
		n.Accept(ui.Taps | ui.NoFocus)
	}
	return c.Max
}

func (s scrim) Paint(n *ui.Node, c *paint.Canvas) {
	shade := n.Theme().Colors.Scrim
	shade.A = uint8(round(float64(shade.A) * s.strength))
	if shade.A > 0 {
		c.Box(area(n), 0, shade)
	}
}

func (s scrim) Handle(_ *ui.Node, e ui.Event) {
	if e.Kind == ui.Tap {
		notify(s.onTap)
	}
}

// paintRaised draws the widget as a surface that floats above the page. An
// outline sets it off if asked for, or if it is too dark for a shadow to show.
func paintRaised(n *ui.Node, c *paint.Canvas, radius, shadow float64, outlined bool) {
	th, r := n.Theme(), area(n)
	fill := cmp.Or(th.Dialog.Fill, th.Colors.Surface)
	dark := inkOn(fill).R > 0
	if !dark {
		paintShadow(n, c, r, radius, shadow)
	}
	if dark || outlined || th.Border > 0 {
		edge := n.Px(max(1, th.Border))
		c.Box(r, radius, th.Colors.Outline)
		r, radius = r.Inset(edge), max(0, radius-float64(edge))
	}
	c.Box(r, radius, fill)
}
