package shape

// maxHinted is the largest em, in pixels, at which outlines are moved onto
// pixel edges. Larger text is sharp enough as it was drawn.
const maxHinted = 32

// edge is an upright piece of an outline.
type edge struct{ x, length int }

// fitWidth fits the outline from its true advance to the rounded one.
func (o *outline) fitWidth(advance, rounded, size int) {
	e := o.extent()
	left, right := e.Min.X, e.Max.X
	if advance < unit || rounded == 0 || right == left {
		return // a mark, which is placed by its base
	}
	// Stretching keeps both side bearings in proportion, and a stroke that
	// reaches the next letter still does.
	stretch := func(x int) int { return int(divRound(int64(x)*int64(rounded), int64(advance))) }
	newLeft, newRight := stretch(left), stretch(right)
	if joins := left <= 0 || right >= advance; !joins {
		if right-left < size*unit/4/5 {
			// A lone stem would change weight, so it is only moved.
			newLeft = left + (rounded-advance)/2
			newRight = newLeft + right - left
		}
		if size <= 4*maxHinted {
			newLeft, newRight = o.sharpest(left, right, newLeft, newRight)
		}
	}
	for i := range o.points {
		o.points[i].x = remap(o.points[i].x, left, right, newLeft, newRight)
	}
}

// sharpest tries small moves of the ink's two sides from where spacing wants
// them, and returns the pair that puts most upright edges on pixel edges.
func (o *outline) sharpest(left, right, wantLeft, wantRight int) (newLeft, newRight int) {
	o.edges = o.edges[:0]
	total := 0
	for i := 1; i < len(o.points); i++ {
		a, b := o.points[i-1], o.points[i]
		if length := abs(b.y - a.y); !b.first && 5*abs(b.x-a.x) < length {
			o.edges = append(o.edges, edge{(a.x + b.x) / 2, length})
			total += length
		}
	}
	const reach, step = unit * 5 / 16, unit / 16
	newLeft, newRight = wantLeft, wantRight
	least := int64(-1)
	for dl := -reach; dl <= reach; dl += step {
		for dr := -reach; dr <= reach; dr += step {
			if 12*abs(dr-dl) > right-left {
				continue
			}
			// Blur is how far the edges' pixels are from black or white.
			cost := int64(total) * int64(dl*dl+dr*dr) / 3
			for _, e := range o.edges {
				part := remap(e.x, left, right, wantLeft+dl, wantRight+dr) & (unit - 1)
				cost += int64(e.length) * int64(part*(unit-part))
			}
			if least < 0 || cost < least {
				least, newLeft, newRight = cost, wantLeft+dl, wantRight+dr
			}
		}
	}
	if total == 0 {
		return wantLeft, wantRight
	}
	return newLeft, newRight
}

// fitHeights puts the baseline, the x-height and the cap height on pixel edges.
// The stroke at each keeps its thickness, and the overshoot of round letters is
// flattened, since at these sizes it would only be a grey fringe.
func (o *outline) fitHeights(xHeight, capHeight, em int) {
	// Small letters are easier to read a little too tall than too short.
	newX := (xHeight + unit*5/8) &^ (unit - 1)
	newCap := max((capHeight+unit/2)&^(unit-1), newX+unit)
	over, stroke := em/64, em/11

	// Each pair is a height and where it goes. Others fall in between.
	anchors := make([][2]int, 0, 8)
	anchors = append(anchors, [2]int{-over, 0}, [2]int{0, 0}, [2]int{stroke, stroke})
	if o.hasLevel(xHeight-over/2, xHeight+over) {
		anchors = append(anchors, [2]int{xHeight - stroke, newX - stroke}, [2]int{xHeight, newX}, [2]int{xHeight + over, newX})
	} else {
		anchors = append(anchors, [2]int{capHeight - stroke, newCap - stroke})
	}
	anchors = append(anchors, [2]int{capHeight, newCap}, [2]int{capHeight + over, newCap})

	for i := range o.points {
		y := &o.points[i].y
		n := 0
		for n < len(anchors) && anchors[n][0] < *y {
			n++
		}
		if n == 0 || n == len(anchors) {
			a := anchors[max(n-1, 0)]
			*y += a[1] - a[0]
		} else {
			a, b := anchors[n-1], anchors[n]
			*y = remap(*y, a[0], b[0], a[1], b[1])
		}
	}
}

// hasLevel reports whether the outline runs level somewhere between two heights.
func (o *outline) hasLevel(low, high int) bool {
	for i := 1; i < len(o.points); i++ {
		a, b := o.points[i-1], o.points[i]
		if !b.first && b.y >= low && b.y <= high && 4*abs(b.y-a.y) < abs(b.x-a.x) {
			return true
		}
	}
	return false
}

// remap moves v from the range from..to, which must not be empty, into another.
func remap(v, from, to, newFrom, newTo int) int {
	return newFrom + int(divRound(int64(v-from)*int64(newTo-newFrom), int64(to-from)))
}
