package widgets_test

import (
	"fmt"
	"testing"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/uitest"
	"github.com/eveui/eveui/widgets"
)

// numberedTable has cells named as in a spreadsheet, from A0.
func numberedTable(rows int) widgets.Table {
	return widgets.Table{
		Columns: []widgets.TableColumn{{Title: "A", Weight: 2}, {Title: "B"}, {Title: "C", Width: 50, Align: layout.End}},
		Count:   rows,
		Cell:    func(row, column int) string { return fmt.Sprintf("%c%d", 'A'+column, row) },
	}
}

func TestTableColumnsLineUpWithTheHeader(t *testing.T) {
	e := newExhibit(t, nil)
	for _, rows := range []int{2, 6, 7, 1000} {
		for _, mirror := range []bool{false, true} {
			e.show(widgets.Direction{RightToLeft: mirror, Child: numberedTable(rows)})
			for _, title := range []string{"A", "B", "C"} {
				if head, cell := e.Find(title).Bounds(), e.Find(title+"1").Bounds(); head.Min.X != cell.Min.X || head.Max.X != cell.Max.X {
					t.Errorf("%d rows: the title is at %v and the cell at %v", rows, head, cell)
				}
			}
			a, b, c := e.Find("A").Bounds(), e.Find("B").Bounds(), e.Find("C").Bounds()
			if off := a.Dx() - 2*b.Dx(); off < -2 || off > 2 || c.Dx() != 50 || mirror != (a.Min.X > c.Min.X) {
				t.Errorf("%d rows: the columns are %v, %v and %v", rows, a, b, c)
			}
		}
	}
}

func TestTableAsksOnlyForTheRowsInView(t *testing.T) {
	table, asked, offset := numberedTable(1_000_000), map[int]bool{}, 40.0*500_000
	cell := table.Cell
	table.Offset, table.Cell = &offset, func(row, column int) string { asked[row] = true; return cell(row, column) }
	e := newExhibit(t, table)
	if e.Expect("A", "A500000"); len(asked) > 8 {
		t.Errorf("it asked for %d rows", len(asked))
	}
}

func TestTableSelectsByTouchAndKeysAndScrolls(t *testing.T) {
	table, selected := numberedTable(50), -1
	table.Selected, table.OnTap = func(row int) bool { return row == selected }, func(row int) { selected = row }
	s := uitest.New(t, func(*ui.Context) ui.Widget { return table })
	if s.Press(ui.KeyNext, ui.KeyNext, ui.KeySelect); selected != 1 {
		t.Errorf("keys selected row %d", selected)
	}
	s.Drag("B4", 0, -150)
	s.Tap("B7")
	if marked := s.Find("B7").Center(); selected != 7 || !alike(s.Image().At(marked.X, marked.Y), theme.Light().Colors.PrimarySoft) {
		t.Errorf("row %d is selected, or it is not marked", selected)
	}
	s.Tap("B")
	s.Do(func() { table.Disabled = true })
	if s.Tap("B6"); selected != 7 {
		t.Errorf("the header or a disabled row selected row %d", selected)
	}
}
