package layout

import "image"

// Stack puts children on top of one another, the first at the back. It is as
// large as the largest of them.
type Stack struct {
	X, Y Align
}

// Layout sizes and places children, and returns the size of the whole.
func (s Stack) Layout(c Constraints, children Children) image.Point {
	size := c.Min
	for i := range children.Len() {
		got := children.At(i).Layout(Constraints{Min: s.stretch(image.Point{}, c.Min), Max: c.Max})
		size = image.Pt(max(size.X, got.X), max(size.Y, got.Y))
	}
	for i := range children.Len() {
		child := children.At(i)
		if want := s.stretch(child.Size(), size); want != child.Size() {
			child.Layout(Tight(want))
		}
		spare := size.Sub(child.Size())
		child.Place(image.Pt(s.X.Offset(spare.X), s.Y.Offset(spare.Y)))
	}
	return size
}

// stretch returns size, with full's part along each axis that stretches.
func (s Stack) stretch(size, full image.Point) image.Point {
	if s.X == Stretch {
		size.X = full.X
	}
	if s.Y == Stretch {
		size.Y = full.Y
	}
	return size
}
