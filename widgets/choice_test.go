package widgets_test

import (
	"fmt"
	"image"
	"slices"
	"testing"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/uitest"
	"github.com/eveui/eveui/widgets"
)

func TestCheckboxTurnsOverByTapAndKey(t *testing.T) {
	on := false
	s := form(t, func() ui.Widget {
		return widgets.Checkbox{Text: "Milk", Checked: on, OnChange: func(v bool) { on = v }}
	})
	s.Tap("Milk")
	mustBe(t, "checked", on, true)
	s.Press(ui.KeyNext, ui.KeySelect)
	mustBe(t, "checked", on, false)
}

func TestRadioReportsOnlyAChangeAndWraps(t *testing.T) {
	var got []int
	s := form(t, func() ui.Widget {
		return widgets.Radio{Options: numbered(9), Selected: 1, Horizontal: true, OnChange: func(i int) { got = append(got, i) }}
	})
	tapEach(s, "No. 1", "No. 8")
	s.Press(ui.KeyNext, ui.KeySelect)
	mustBe(t, "the choices", fmt.Sprint(got), "[8 0]")
	mustBe(t, "the last is on a later line", s.Find("No. 8").Center().Y > s.Find("No. 0").Center().Y, true)
}

func TestSegmentedThumbSlidesToTheChoice(t *testing.T) {
	for _, mirrored := range []bool{false, true} {
		selected := 0
		s := form(t, func() ui.Widget {
			return widgets.Direction{RightToLeft: mirrored, Child: widgets.Segmented{
				Options: numbered(4), Selected: selected, OnChange: func(i int) { selected = i },
			}}
		})
		mustBe(t, "the first is on the right", s.Find("No. 0").Center().X > 240, mirrored)
		s.Tap("No. 3")
		mustBe(t, "selected", selected, 3)
		mustBe(t, "the thumb", s.Find("segmentThumb").Bounds(), s.Find("No. 3").Bounds())
	}
}

func TestStepperStepsRepeatsAndStopsAtItsLimits(t *testing.T) {
	v := 0.17
	s := form(t, func() ui.Widget {
		return widgets.Stepper{Value: v, Max: 0.5, Step: 0.1, OnChange: func(n float64) { v = n }}
	})
	s.Tap("Increase")
	mustBe(t, "the value after a step from between two", v, 0.2)
	s.LongPress("Increase")
	s.Expect("0.5")
	mustBe(t, "Increase is disabled", s.Find("Increase").Disabled(), true)
	s.Press(ui.KeyNext, ui.KeySelect, ui.KeyPrevious, ui.KeyPrevious)
	mustBe(t, "the value after two clicks of an encoder", v, 0.3)
}

func TestPickerFollowsTapDragFlingAndEncoder(t *testing.T) {
	selected, options := 0, numbered(60)
	s := form(t, func() ui.Widget {
		return widgets.Picker{Options: options, Selected: selected, Wrap: true, OnChange: func(i int) { selected = i }}
	})
	centred := func() {
		t.Helper()
		s.Settle()
		mustBe(t, "the place of the selected row", s.Find(options[selected]).Center(), s.Find("Picker").Center())
	}
	s.Tap("No. 59")
	mustBe(t, "selected", selected, 59)
	centred()
	s.Find("Picker").Drag(0, -50)
	mustBe(t, "selected", selected, 0)
	s.Press(ui.KeyNext, ui.KeyIncrease)
	mustBe(t, "selected", selected, 1)
	s.Fling("Picker", 0, -60)
	mustBe(t, "a fling carries on past the finger", selected > 3, true)
	centred()
	s.Do(func() { selected = 40 })
	centred()
}

func TestPickerRollsBackWhenTheChoiceIsRefused(t *testing.T) {
	s := form(t, func() ui.Widget { return widgets.Picker{Options: numbered(3)} })
	s.Drag("Picker", 0, -60)
	mustBe(t, "the place of the selected row", s.Find("No. 0").Center(), s.Find("Picker").Center())
}

func TestDropdownOpensAtItsChoiceAndCloses(t *testing.T) {
	selected, beneath, options := 500, 0, numbered(1000)
	s := form(t, func() ui.Widget {
		return widgets.Row(
			widgets.Dropdown{Options: options, Selected: selected, OnChange: func(i int) { selected = i }},
			widgets.Button{Text: "Beneath", OnTap: func() { beneath++ }})
	})
	tapEach(s, "Dropdown", "No. 501")
	mustBe(t, "selected", selected, 501)
	tapEach(s, "Dropdown", "Beneath")
	mustBe(t, "taps through the menu", beneath, 0)
	mustBe(t, "the menu shows", s.Shows("No. 502"), false)

	s.Press(ui.KeyNext, ui.KeySelect)
	s.Press(slices.Repeat([]ui.Key{ui.KeyNext}, 9)...)
	s.Press(ui.KeySelect)
	mustBe(t, "selected by an encoder", selected, 510)
	mustBe(t, "the focus is back", s.Find("Dropdown").Focused(), true)
	s.Press(ui.KeySelect, ui.KeyBack)
	mustBe(t, "the menu shows", s.Shows("No. 511"), false)
}

func TestDropdownMenuStaysOnTheScreen(t *testing.T) {
	var place layout.Align
	s := uitest.New(t, func(*ui.Context) ui.Widget {
		return widgets.Aligned{X: place, Y: place, Child: widgets.Dropdown{Options: numbered(20)}}
	}, uitest.Panel("320x240"))
	for _, at := range []layout.Align{layout.Start, layout.Center, layout.End} {
		s.Do(func() { place = at })
		s.Tap("Dropdown")
		if menu := s.Find("menuPanel").Bounds(); !menu.In(image.Rect(0, 0, 320, 240)) || menu.Dy() < 120 {
			t.Errorf("aligned %d, the menu is at %v", at, menu)
		}
		s.Press(ui.KeyBack)
	}
}
