package widgets

import (
	"image"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
)

// Cells is a grid. Make one with [Grid].
type Cells struct {
	children []ui.Widget
	columns  int
	gap      float64
	pad      Insets
}

// Grid puts children in rows of equal columns, each filling its cell. A row is
// as tall as its tallest child; in a given height, as under [Expand], the rows
// share it equally.
func Grid(columns int, children ...ui.Widget) Cells {
	return Cells{children: children, columns: columns}
}

// Gap returns g with this much space between rows and between columns.
func (g Cells) Gap(units float64) Cells { g.gap = units; return g }

// Pad returns g with this much space around all its children.
func (g Cells) Pad(units float64) Cells { g.pad = Inset(units); return g }

// Layout implements [ui.Widget].
func (g Cells) Layout(n *ui.Node, c layout.Constraints) image.Point {
	gap := n.Px(g.gap)
	grid := layout.Grid{Columns: g.columns, Gap: image.Pt(gap, gap), Pad: g.pad.pixels(n)}
	return grid.Layout(c, n.Children(g.children...))
}
