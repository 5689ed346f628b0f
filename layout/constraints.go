package layout

import "image"

// Unbounded is the maximum along an axis that has no limit, as inside a
// scroller.
const Unbounded = 1 << 24

// Constraints is the range of sizes that a box may take, both ends included.
type Constraints struct {
	Min, Max image.Point
}

// Tight returns constraints that allow only size.
func Tight(size image.Point) Constraints { return Constraints{Min: size, Max: size} }

// Loose returns constraints that allow anything up to size.
func Loose(size image.Point) Constraints { return Constraints{Max: size} }

// Constrain returns the allowed size that is nearest to size.
func (c Constraints) Constrain(size image.Point) image.Point {
	return image.Pt(max(c.Min.X, min(size.X, c.Max.X)), max(c.Min.Y, min(size.Y, c.Max.Y)))
}

// Fill returns the largest allowed size, taking natural along an unbounded axis.
func (c Constraints) Fill(natural image.Point) image.Point {
	if c.Max.X < Unbounded {
		natural.X = c.Max.X
	}
	if c.Max.Y < Unbounded {
		natural.Y = c.Max.Y
	}
	return c.Constrain(natural)
}

// Shrink returns what is left of c once by is set aside. An unbounded axis
// stays unbounded.
func (c Constraints) Shrink(by image.Point) Constraints {
	return Constraints{
		Min: image.Pt(less(c.Min.X, by.X), less(c.Min.Y, by.Y)),
		Max: image.Pt(less(c.Max.X, by.X), less(c.Max.Y, by.Y)),
	}
}

// Canon returns c with both ends between zero and Unbounded, and Min no
// greater than Max.
func (c Constraints) Canon() Constraints {
	c.Max = Loose(image.Pt(Unbounded, Unbounded)).Constrain(c.Max)
	c.Min = Loose(c.Max).Constrain(c.Min)
	return c
}

func less(room, taken int) int {
	if room >= Unbounded {
		return Unbounded
	}
	return max(0, room-taken)
}

// Insets is the space around a box. Left and Right swap in a right-to-left
// layout.
type Insets struct {
	Top, Right, Bottom, Left int
}

// Size returns the width and height that the insets take.
func (in Insets) Size() image.Point { return image.Pt(in.Left+in.Right, in.Top+in.Bottom) }

func (in Insets) corner() image.Point { return image.Pt(in.Left, in.Top) }
