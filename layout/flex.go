package layout

import "image"

// Share is a box's claim on the room that its rigid siblings leave in a Flex.
// The zero value is a rigid box, which takes the size that it likes.
type Share struct {
	// Weight is the box's part of the room, relative to its siblings'.
	Weight int
	// Min and Max limit the length that the box gets. A zero Max is no limit.
	Min, Max int
}

const maxWeight = 1 << 12

func (s Share) weight() int { return min(s.Weight, maxWeight) }

func (s Share) limit(length int) int {
	if s.Max > 0 {
		length = min(length, s.Max)
	}
	return max(length, s.Min, 0)
}

// Flex arranges children in a row or a column.
//
// Rigid children choose their lengths first, in order, from the room that is
// left. Children with a [Share] then divide the rest. Along an unbounded axis
// there is no rest, and they choose their lengths too.
type Flex struct {
	Axis    Axis
	Gap     int     // between children
	Align   Align   // across the axis
	Justify Justify // along the axis
	Pad     Insets  // around all the children
}

// Layout sizes and places children, and returns the size of the whole.
func (f Flex) Layout(outer Constraints, children Children) image.Point {
	c := outer.Shrink(f.Pad.Size())
	n := children.Len()
	gaps := max(0, f.Gap) * max(0, n-1)
	room := f.sizeRigid(c, children, less(f.Axis.Main(c.Max), gaps))
	if room < Unbounded {
		f.sizeShared(c, children, room)
	}

	length, breadth := gaps, 0
	for i := range n {
		size := children.At(i).Size()
		length = min(Unbounded, length+f.Axis.Main(size))
		breadth = max(breadth, f.Axis.Cross(size))
	}
	size := c.Constrain(f.Axis.Pt(length, breadth))
	f.place(children, size, max(0, f.Axis.Main(size)-length))
	return outer.Constrain(size.Add(f.Pad.Size()))
}

// sizeRigid lays out the children that choose their own lengths, and returns
// the room that they leave.
func (f Flex) sizeRigid(c Constraints, children Children, room int) int {
	reserved := 0
	for i := range children.Len() {
		if share := children.At(i).Share(); share.Weight > 0 {
			reserved = min(Unbounded, reserved+share.limit(0))
		}
	}
	for i := range children.Len() {
		child := children.At(i)
		switch share := child.Share(); {
		case share.Weight <= 0:
			room = less(room, f.Axis.Main(child.Layout(f.allow(c, 0, less(room, reserved)))))
		case room >= Unbounded:
			child.Layout(f.allow(c, share.limit(0), share.limit(Unbounded)))
		}
	}
	return room
}

// sizeShared divides room among the children that have a share.
func (f Flex) sizeShared(c Constraints, children Children, room int) {
	rate := shareRate(children, room)
	// Rounding down leaves a few pixels, which go to the first who may grow.
	spare := room - claimed(children, rate)
	for i := range children.Len() {
		child := children.At(i)
		share := child.Share()
		if share.Weight <= 0 {
			continue
		}
		length := share.at(rate)
		if spare > 0 && share.at(rate+1) > length {
			length++
			spare--
		}
		child.Layout(f.allow(c, length, length))
	}
}

// rateOne is a rate of one pixel for each unit of weight. It exceeds any
// weight, so the next rate up adds at most one pixel to a box.
const rateOne = 2 * maxWeight

func (s Share) at(rate int64) int {
	return s.limit(int(min(rate*int64(s.weight())/rateOne, Unbounded)))
}

// shareRate returns the highest rate at which the shares fit in room.
func shareRate(children Children, room int) int64 {
	weights, limited := int64(0), false
	for i := range children.Len() {
		if share := children.At(i).Share(); share.Weight > 0 {
			weights += int64(share.weight())
			limited = limited || share.Min > 0 || share.Max > 0
		}
	}
	if weights == 0 {
		return 0
	}
	low, high := int64(0), int64(room+1)*rateOne
	if !limited {
		low = int64(room) * rateOne / weights
		high = min(high, low+rateOne)
	}
	for high-low > 1 {
		if mid := (low + high) / 2; claimed(children, mid) <= room {
			low = mid
		} else {
			high = mid
		}
	}
	return low
}

func claimed(children Children, rate int64) int {
	total := 0
	for i := range children.Len() {
		if share := children.At(i).Share(); share.Weight > 0 {
			total = min(Unbounded, total+share.at(rate))
		}
	}
	return total
}

// allow returns a child's constraints for a range of lengths.
func (f Flex) allow(c Constraints, shortest, longest int) Constraints {
	narrowest := 0
	if f.Align == Stretch {
		narrowest = f.Axis.Cross(c.Min)
	}
	return Constraints{Min: f.Axis.Pt(shortest, narrowest), Max: f.Axis.Pt(longest, f.Axis.Cross(c.Max))}
}

func (f Flex) place(children Children, size image.Point, spare int) {
	breadth, at := f.Axis.Cross(size), 0
	for i := range children.Len() {
		child := children.At(i)
		length := f.Axis.Main(child.Size())
		if f.Align == Stretch && f.Axis.Cross(child.Size()) != breadth {
			child.Layout(Tight(f.Axis.Pt(length, breadth)))
		}
		child.Place(f.Axis.Pt(
			at+f.Justify.before(i, children.Len(), spare),
			f.Align.Offset(breadth-f.Axis.Cross(child.Size()))).Add(f.Pad.corner()))
		at = min(Unbounded, at+length+max(0, f.Gap))
	}
}
