package widgets

import (
	"cmp"
	"image"
	"image/color"

	"github.com/eveui/eveui/icon"
	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// Icon shows an icon, such as one of golang.org/x/exp/shiny/materialdesign/icons.
type Icon struct {
	Icon icon.Icon
	// Size is its side. Zero is 24.
	Size  float64
	Color color.NRGBA
	// Name says what it means, for tests and the inspector.
	Name string
}

const iconSize = 24

func (i Icon) side(n *ui.Node) int { return cmp.Or(n.Px(i.Size), n.Px(iconSize)) }

// Layout implements [ui.Widget].
func (i Icon) Layout(n *ui.Node, c layout.Constraints) image.Point {
	n.Describe(i.Name)
	return square(c, i.side(n))
}

// Paint implements [ui.Painter].
func (i Icon) Paint(n *ui.Node, c *paint.Canvas) {
	side := min(i.side(n), n.Size().X, n.Size().Y)
	c.Icon(i.Icon, centered(image.Pt(side, side), area(n)), accent(n, i.Color, n.Theme().Colors.Text))
}
