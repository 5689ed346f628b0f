package layout

import "image"

// Axis is a direction on the screen.
type Axis uint8

// The two axes.
const (
	Horizontal Axis = iota
	Vertical
)

// Main returns the part of p along the axis.
func (a Axis) Main(p image.Point) int {
	if a == Horizontal {
		return p.X
	}
	return p.Y
}

// Cross returns the part of p across the axis.
func (a Axis) Cross(p image.Point) int {
	if a == Horizontal {
		return p.Y
	}
	return p.X
}

// Pt returns the point with the given parts along and across the axis.
func (a Axis) Pt(main, cross int) image.Point {
	if a == Horizontal {
		return image.Pt(main, cross)
	}
	return image.Pt(cross, main)
}

// Align says where a box goes in more room than it needs.
type Align uint8

// The alignments. Start is the top, or the side on which reading begins.
const (
	Start Align = iota
	Center
	End
	Stretch // the box is made to fill the room
)

// Offset returns how far from the start a box goes when spare pixels are left.
func (a Align) Offset(spare int) int {
	switch a {
	case Center:
		return spare / 2
	case End:
		return spare
	}
	return 0
}

// Justify says what a Flex does with room that no child takes.
type Justify uint8

// The ways to justify.
const (
	PackStart    Justify = iota // children together at the start
	PackCenter                  // children together in the middle
	PackEnd                     // children together at the end
	SpaceBetween                // equal spaces between children
	SpaceEvenly                 // equal spaces between children and at both ends
)

// before returns how much of spare lies before child i of n.
func (j Justify) before(i, n, spare int) int {
	switch j {
	case PackCenter:
		return spare / 2
	case PackEnd:
		return spare
	case SpaceBetween:
		return portion(spare, i, max(1, n-1))
	case SpaceEvenly:
		return portion(spare, i+1, n+1)
	}
	return 0
}

// portion returns total*part/whole without overflowing a 32-bit int.
func portion(total, part, whole int) int {
	return int(int64(total) * int64(part) / int64(whole))
}
