package widgets

import (
	"image"
	"image/color"
	"slices"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// Table shows rows of text in columns, scrolling below a header that stays. Like
// a [List], it asks only for the rows in view.
type Table struct {
	// Columns are in reading order. The first 64 count. If none has a title,
	// there is no header.
	Columns []TableColumn
	Count   int
	// Cell returns the text of a cell. Too long a text ends in an ellipsis.
	Cell func(row, column int) string
	// Selected, if set, says which rows to mark.
	Selected func(row int) bool
	// RowHeight is the theme's finger size if zero.
	RowHeight float64
	// Offset is as for a [List].
	Offset   *float64
	Disabled bool
	// OnTap, if set, makes each row a button.
	OnTap func(row int)
}

// TableColumn is a column of a [Table].
type TableColumn struct {
	Title string
	// Width, if set, is that of its text. The other columns share the rest.
	Width float64
	// Weight is the size of the column's share. Zero is 1.
	Weight int
	// Align places the title and cells. Numbers read best at the End.
	Align layout.Align
}

const (
	maxTableColumns = 64
	maxTableWeight  = 1 << 16
	tableHeader     = 32 // units high
	headerRow       = -1
)

// tableState is what the header and rows share in a frame.
type tableState struct {
	Table
	widths []int
}

// Layout implements [ui.Widget].
func (t Table) Layout(n *ui.Node, c layout.Constraints) image.Point {
	if t.Disabled {
		n.Disable()
	}
	th, state := n.Theme(), ui.State[tableState](n)
	t.Columns = t.Columns[:min(len(t.Columns), maxTableColumns)]
	if !(t.RowHeight > 0) {
		t.RowHeight = max(th.Finger, tableHeader)
	}
	state.Table = t

	width, top := c.Fill(n.Screen()).X, 0
	if slices.ContainsFunc(t.Columns, func(column TableColumn) bool { return column.Title != "" }) {
		top = min(n.Px(tableHeader), c.Max.Y)
	}
	room := c.Shrink(image.Pt(0, top))
	room.Min.X, room.Max.X = width, width
	// The header must leave the same room for the scrollbar as the rows do.
	rowWidth, tallest := width, max(room.Min.Y, min(room.Max.Y, n.Screen().Y))
	if float64(t.Count)*px(n, t.RowHeight) > float64(tallest) {
		rowWidth = max(0, width-gutter(n))
	}
	state.shareOut(n, rowWidth)

	if top > 0 {
		n.Child(tableRow{state, headerRow}).Layout(layout.Tight(image.Pt(rowWidth, top)))
	}
	rows := n.Child(List{
		Count: t.Count, RowHeight: t.RowHeight, Offset: t.Offset,
		Row: func(i int) ui.Widget { return tableRow{state, i} },
	})
	rows.Place(image.Pt(0, top))
	return rows.Layout(room).Add(image.Pt(0, top))
}

// shareOut sets the widths of the columns in a row of some width.
func (t *tableState) shareOut(n *ui.Node, width int) {
	rest, weights := max(0, width-(len(t.Columns)+1)*n.Px(n.Theme().Space.M)), 0
	t.widths = t.widths[:0]
	for _, column := range t.Columns {
		fixed := min(n.Px(column.Width), rest)
		t.widths, rest = append(t.widths, fixed), rest-fixed
		weights += column.weight()
	}
	for i, column := range t.Columns {
		if weight := column.weight(); weight > 0 {
			t.widths[i] = int(int64(rest) * int64(weight) / int64(weights))
			rest, weights = rest-t.widths[i], weights-weight
		}
	}
}

func (c TableColumn) weight() int {
	if c.Width > 0 {
		return 0
	}
	return min(max(c.Weight, 1), maxTableWeight)
}

// tableRow is a row of a table, or its header.
type tableRow struct {
	table *tableState
	index int
}

type tableRowState struct{ selected bool }

func (r tableRow) Layout(n *ui.Node, c layout.Constraints) image.Point {
	t, th, state := r.table, n.Theme(), ui.State[tableRowState](n)
	cell := Label{Font: th.Type.Label, Muted: true, MaxLines: 1}
	if r.index != headerRow {
		state.selected = t.Selected != nil && t.Selected(r.index)
		if cell = (Label{MaxLines: 1}); state.selected {
			cell.Color = th.Colors.OnPrimarySoft
		}
		if t.OnTap != nil {
			n.Accept(ui.Taps)
		}
	}
	gap := n.Px(th.Space.M)
	x := gap
	for i, column := range t.Columns {
		cell.Text, cell.Align = "", column.Align
		if r.index == headerRow {
			cell.Text = column.Title
		} else if t.Cell != nil {
			cell.Text = t.Cell(r.index, i)
		}
		if t.widths[i] > 0 {
			label := n.Child(cell)
			label.Layout(layout.Tight(image.Pt(t.widths[i], c.Max.Y)))
			label.Place(image.Pt(x, 0))
		}
		x += t.widths[i] + gap
	}
	return c.Max
}

func (r tableRow) Paint(n *ui.Node, c *paint.Canvas) {
	th, whole := n.Theme(), area(n)
	rule := whole
	rule.Min.Y = whole.Max.Y - n.Px(1)
	if r.index == headerRow {
		if classic(n) {
			c.Box(whole, 0, th.Colors.SurfaceHigh)
		}
		c.Box(rule, 0, th.Colors.Outline)
		return
	}
	var fill, edge color.NRGBA
	if ui.State[tableRowState](n).selected {
		fill, edge = th.Colors.PrimarySoft, accent(n)
	}
	c.Box(rule, 0, hairline(n))
	whole.Max.Y = rule.Min.Y
	c.Box(whole, 0, tone{fill, th.Colors.Text}.in(n).fill)
	// The mark tells a selected row apart without colour.
	c.Box(mirrored(n, image.Rect(0, 0, n.Px(3), whole.Dy())), 0, edge)
}

func (r tableRow) Handle(_ *ui.Node, e ui.Event) {
	if e.Kind == ui.Tap && r.table.OnTap != nil {
		r.table.OnTap(r.index)
	}
}
