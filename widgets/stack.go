package widgets

import (
	"image"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
)

// Layers is a stack. Make one with [Stack].
type Layers struct {
	children []ui.Widget
	stack    layout.Stack
}

// Stack puts children on top of one another, the first at the back, and
// stretches them all to one size.
func Stack(children ...ui.Widget) Layers {
	return Layers{children: children, stack: layout.Stack{X: layout.Stretch, Y: layout.Stretch}}
}

// Align returns s with its children placed so, across and down.
func (s Layers) Align(x, y layout.Align) Layers { s.stack = layout.Stack{X: x, Y: y}; return s }

// Layout implements [ui.Widget].
func (s Layers) Layout(n *ui.Node, c layout.Constraints) image.Point {
	return s.stack.Layout(c, n.Children(s.children...))
}

// Aligned places its child, at the size that the child likes, in the room that
// it is made to fill. The zero value puts it at the top, where reading starts.
type Aligned struct {
	Child ui.Widget
	X, Y  layout.Align
}

// Center puts child in the middle of the room that it is made to fill.
func Center(child ui.Widget) Aligned {
	return Aligned{Child: child, X: layout.Center, Y: layout.Center}
}

// Layout implements [ui.Widget].
func (a Aligned) Layout(n *ui.Node, c layout.Constraints) image.Point {
	return layout.Stack{X: a.X, Y: a.Y}.Layout(c, n.Children(a.Child))
}

// Unwrap lets the key of the child count; see [ui.Keyed].
func (a Aligned) Unwrap() ui.Widget { return a.Child }
