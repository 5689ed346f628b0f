package ui_test

import (
	"image"
	"testing"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/uitest"
	"github.com/eveui/eveui/widgets"
)

type freezer struct {
	child  ui.Widget
	frozen bool
}

func (f freezer) Layout(n *ui.Node, c layout.Constraints) image.Point {
	if !f.frozen {
		return n.Wrap(f.child, c)
	}
	n.Child(f.child).Freeze()
	return c.Max
}

func TestFrozenWidgetShowsButNeitherRunsNorTakesInput(t *testing.T) {
	text, frozen, taps := "before", false, 0
	page := ui.View(func(*ui.Context) ui.Widget { return widgets.Button{Text: text, OnTap: func() { taps++ }} })
	s := uitest.New(t, func(*ui.Context) ui.Widget { return freezer{page, frozen} })
	s.Press(ui.KeyNext)
	s.Do(func() { text, frozen = "after", true })
	s.Press(ui.KeySelect)
	s.Tap("before")
	if taps != 0 {
		t.Errorf("a frozen button fired %d times", taps)
	}
	s.Do(func() { frozen = false })
	s.Tap("after")
	if taps != 1 {
		t.Errorf("a thawed button fired %d times, want 1", taps)
	}
}
