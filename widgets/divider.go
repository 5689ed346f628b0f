package widgets

import (
	"cmp"
	"image"
	"image/color"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// Divider is a thin line across a column.
type Divider struct {
	// Vertical stands it upright, for a row. It is then about as tall as a line
	// of text, unless the row stretches it.
	Vertical bool
	// Indent is left out at the start of the line.
	Indent float64
	Color  color.NRGBA
}

// Layout implements [ui.Widget].
func (d Divider) Layout(n *ui.Node, c layout.Constraints) image.Point {
	if d.Vertical {
		return image.Pt(n.Px(1), n.Px(n.Theme().Space.XL))
	}
	return image.Pt(c.Fill(n.Screen()).X, n.Px(1))
}

// Paint implements [ui.Painter].
func (d Divider) Paint(n *ui.Node, c *paint.Canvas) {
	line := centered(image.Pt(n.Size().X, n.Px(1)), area(n))
	if d.Vertical {
		line = centered(image.Pt(n.Px(1), n.Size().Y), area(n))
		line.Min.Y += n.Px(d.Indent)
	} else {
		line.Min.X += n.Px(d.Indent)
	}
	fadeIfDisabled(n, c)
	c.Box(mirrored(n, line), 0, cmp.Or(d.Color, n.Theme().Colors.Outline))
}

// hairline returns the colour of lines that come in numbers, as in a grid, and
// so should be fainter than a divider.
func hairline(n *ui.Node) color.NRGBA {
	return theme.Mix(n.Theme().Colors.SurfaceHigh, n.Theme().Colors.Outline, 0.2)
}
