package layout

import "image"

// Grid arranges children in rows of equal columns. Each child fills its cell.
//
// A row is as tall as its tallest child, unless the constraints do not allow
// the height that results. Then the rows share the nearest allowed height equally.
type Grid struct {
	Columns int         // fewer than one means one
	Gap     image.Point // between columns and between rows
	Pad     Insets      // around all the children
}

// Layout sizes and places children, and returns the size of the whole.
func (g Grid) Layout(outer Constraints, children Children) image.Point {
	if children.Len() == 0 {
		return outer.Constrain(g.Pad.Size())
	}
	c := outer.Shrink(g.Pad.Size())
	g.Columns = min(max(1, g.Columns), maxColumns)
	g.Gap = Loose(image.Pt(maxGap, maxGap)).Constrain(g.Gap)
	rows := (children.Len() + g.Columns - 1) / g.Columns
	size := image.Pt(g.width(c, children), c.Max.Y)
	natural := false
	if c.Min.Y < c.Max.Y {
		height := g.measureRows(children, size.X, rows)
		size.Y = c.Constrain(image.Pt(size.X, height)).Y
		natural = size.Y == height
	}

	top := 0
	for row := range rows {
		height := 0
		if natural {
			height = g.tallest(children, row)
		} else {
			top, height = cell(row, rows, size.Y, g.Gap.Y)
		}
		for i := row * g.Columns; i < min(children.Len(), (row+1)*g.Columns); i++ {
			left, width := cell(i%g.Columns, g.Columns, size.X, g.Gap.X)
			child := children.At(i)
			if want := image.Pt(width, height); !natural || child.Size() != want {
				child.Layout(Tight(want))
			}
			child.Place(image.Pt(left, top).Add(g.Pad.corner()))
		}
		top += height + g.Gap.Y
	}
	return outer.Constrain(size.Add(g.Pad.Size()))
}

// Limits that keep the arithmetic within a 32-bit int.
const (
	maxColumns = 1 << 12
	maxGap     = 1 << 12
)

func (g Grid) width(c Constraints, children Children) int {
	if c.Max.X < Unbounded {
		return c.Max.X
	}
	widest := 0
	for i := range children.Len() {
		widest = max(widest, children.At(i).Layout(Loose(c.Max)).X)
	}
	return max(c.Min.X, min(widest+g.Gap.X, Unbounded/g.Columns)*g.Columns-g.Gap.X)
}

func (g Grid) measureRows(children Children, width, rows int) int {
	for i := range children.Len() {
		_, w := cell(i%g.Columns, g.Columns, width, g.Gap.X)
		children.At(i).Layout(Constraints{Min: image.Pt(w, 0), Max: image.Pt(w, Unbounded)})
	}
	height := -g.Gap.Y
	for row := range rows {
		height = min(Unbounded, height+g.tallest(children, row)+g.Gap.Y)
	}
	return height
}

func (g Grid) tallest(children Children, row int) int {
	height := 0
	for i := row * g.Columns; i < min(children.Len(), (row+1)*g.Columns); i++ {
		height = max(height, children.At(i).Size().Y)
	}
	return height
}

// cell returns the start and length of part i when total is cut in n with gaps.
func cell(i, n, total, gap int) (start, length int) {
	start = portion(total+gap, i, n)
	return start, max(0, portion(total+gap, i+1, n)-gap-start)
}
