package widgets_test

import (
	"testing"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/internal/rig/reference"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/uitest"
	"github.com/eveui/eveui/widgets"
)

func TestInputsOnTheReferenceChip(t *testing.T) {
	for _, c := range []struct {
		model chip.Model
		theme theme.Theme
	}{{chip.FT800, theme.Classic()}, {chip.BT815, theme.Light()}} {
		t.Run(c.model.String(), func(t *testing.T) {
			var shown ui.Widget
			changes := 0
			s := uitest.New(t, func(*ui.Context) ui.Widget { return shown }, uitest.Chip(c.model), uitest.Theme(c.theme), reference.Chip)
			for name, w := range everyInput(false, func() { changes++ }) {
				s.Do(func() { shown, changes = widgets.Dialog{Title: name, Content: w}, 0 })
				s.Settle()
				tapEach(s, tapsThatChange[name]...)
				mustBe(t, "changes of "+name, changes, 1)
			}
			var b browser
			s.Do(func() { shown = widgets.Stack(ui.View(b.view), widgets.Toast{Text: "Saved"}) })
			tapEach(s, "No. 1", "Buy")
			s.Drag("Buy", 200, 0)
			s.Expect("No. 1")
			mustBe(t, "taps on the second page", b.taps, 1)
			mustBe(t, "faults", s.Health().Faults, 0)
		})
	}
}
