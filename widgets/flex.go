package widgets

import (
	"image"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
)

// Flex is a row or a column. Make one with [Row] or [Column].
//
// Children choose their lengths in order, each from the room that is left.
// Those wrapped in [Expand] share the rest.
type Flex struct {
	children []ui.Widget
	axis     layout.Axis
	align    layout.Align
	justify  layout.Justify
	gap      float64
	pad      Insets
}

// Column puts children one below another, from the top, and stretches them across.
func Column(children ...ui.Widget) Flex {
	return Flex{children: children, axis: layout.Vertical, align: layout.Stretch}
}

// Row puts children side by side in reading order, and centres them vertically.
func Row(children ...ui.Widget) Flex {
	return Flex{children: children, axis: layout.Horizontal, align: layout.Center}
}

// Gap returns f with this much space between children.
func (f Flex) Gap(units float64) Flex { f.gap = units; return f }

// Pad returns f with this much space around all its children.
func (f Flex) Pad(units float64) Flex { return f.PadXY(units, units) }

// PadXY returns f with x of space at each side and y above and below.
func (f Flex) PadXY(x, y float64) Flex { f.pad = InsetXY(x, y); return f }

// Align returns f with children placed so across its axis.
func (f Flex) Align(a layout.Align) Flex { f.align = a; return f }

// Justify returns f with children placed so along its axis.
func (f Flex) Justify(j layout.Justify) Flex { f.justify = j; return f }

// Layout implements [ui.Widget].
func (f Flex) Layout(n *ui.Node, c layout.Constraints) image.Point {
	return layout.Flex{
		Axis: f.axis, Gap: n.Px(f.gap), Align: f.align, Justify: f.justify, Pad: f.pad.pixels(n),
	}.Layout(c, n.Children(f.children...))
}

// Expanded gives its child a share of the room left in a row or column.
type Expanded struct {
	Child ui.Widget
	// Weight is the size of the share, against those of its siblings. Zero is 1.
	Weight int
	// Min and Max limit the child's length. A zero Max is no limit.
	Min, Max float64
}

// Expand gives child an equal share of the room left in a row or column.
func Expand(child ui.Widget) Expanded { return Expanded{Child: child} }

// Layout implements [ui.Widget].
func (e Expanded) Layout(n *ui.Node, c layout.Constraints) image.Point { return n.Wrap(e.Child, c) }

// Share implements [ui.Flexible].
func (e Expanded) Share(ctx *ui.Context) layout.Share {
	return layout.Share{Weight: max(1, e.Weight), Min: ctx.Px(e.Min), Max: ctx.Px(e.Max)}
}

// Unwrap lets the key of the child count; see [ui.Keyed].
func (e Expanded) Unwrap() ui.Widget { return e.Child }

// Spacer is empty room in a row or column, which pushes its siblings apart.
type Spacer struct{}

// Layout implements [ui.Widget].
func (Spacer) Layout(_ *ui.Node, c layout.Constraints) image.Point { return c.Min }

// Share implements [ui.Flexible].
func (Spacer) Share(*ui.Context) layout.Share { return layout.Share{Weight: 1} }
