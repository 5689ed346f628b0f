package widgets

import (
	"image"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
)

// Themed gives a part of the screen a theme of its own. It paints no background.
type Themed struct {
	Theme *theme.Theme // nil keeps the theme around it
	Child ui.Widget
}

// Layout implements [ui.Widget].
func (t Themed) Layout(n *ui.Node, c layout.Constraints) image.Point {
	if t.Theme != nil {
		n.UseTheme(*t.Theme)
	}
	return n.Wrap(t.Child, c)
}

// Scaled lets one design serve many panels. It scales its child, text and all,
// so that the room is at least Width by Height units, and exactly that along one
// side. A side that is zero does not count.
type Scaled struct {
	Width, Height float64
	Child         ui.Widget
}

// Layout implements [ui.Widget].
func (s Scaled) Layout(n *ui.Node, c layout.Constraints) image.Point {
	width, height := n.Room()
	factor := 0.0
	for _, fit := range [...]float64{width / s.Width, height / s.Height} {
		if finite(fit) && fit > 0 && (factor == 0 || fit < factor) {
			factor = fit
		}
	}
	n.Zoom(factor)
	return n.Wrap(s.Child, c)
}

// Direction sets the reading direction of its child. Right to left mirrors the
// layout, for Arabic and Hebrew.
type Direction struct {
	RightToLeft bool
	Child       ui.Widget
}

// Layout implements [ui.Widget].
func (d Direction) Layout(n *ui.Node, c layout.Constraints) image.Point {
	n.SetRightToLeft(d.RightToLeft)
	return n.Wrap(d.Child, c)
}

// Group disables all the controls in its child at once.
type Group struct {
	Disabled bool
	Child    ui.Widget
}

// Layout implements [ui.Widget].
func (g Group) Layout(n *ui.Node, c layout.Constraints) image.Point {
	if g.Disabled {
		n.Disable()
	}
	return n.Wrap(g.Child, c)
}
