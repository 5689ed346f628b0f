package widgets_test

import (
	"bytes"
	"image"
	"testing"
	"time"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/uitest"
	"github.com/eveui/eveui/widgets"
)

// bothLooks runs a test flat and as the chip draws it, on the oldest chip and a new one.
func bothLooks(t *testing.T, test func(t *testing.T, on uitest.Option)) {
	t.Helper()
	uitest.Matrix{Chips: []chip.Model{chip.FT800, chip.BT815}, Themes: []theme.Theme{theme.Light(), theme.Classic()}}.Run(t, test)
}

func TestEachKindOfButtonShowsAPressAndFiresOnRelease(t *testing.T) {
	bothLooks(t, func(t *testing.T, on uitest.Option) {
		taps := 0
		button := widgets.Button{Text: "Go", OnTap: func() { taps++ }}
		s := form(t, func() ui.Widget { return button }, on)
		for kind := widgets.Filled; kind <= widgets.Danger; kind++ {
			s.Do(func() { button.Kind, taps = kind, 0 })
			resting := s.Image()
			s.Touch(0, s.Find("Go").Center())
			mustBe(t, "a press shows", !bytes.Equal(s.Image().Pix, resting.Pix), true)
			mustBe(t, "taps while held", taps, 0)
			s.Audit()
			s.Release(0)
			mustBe(t, "taps", taps, 1)
		}
		s.Find("Go").Drag(0, 120)
		mustBe(t, "taps after sliding off", taps, 1)
	})
}

func TestButtonLongPressTakesThePlaceOfTheTap(t *testing.T) {
	var got string
	s := form(t, func() ui.Widget {
		return widgets.Button{Text: "Go", OnTap: func() { got += "tap " }, OnLongPress: func() { got += "long " }}
	})
	s.LongPress("Go")
	s.Tap("Go")
	mustBe(t, "the calls", got, "long tap ")
}

func TestButtonRepeatsUntilReleasedOrDisabled(t *testing.T) {
	count, limit := 0, 1000
	s := form(t, func() ui.Widget {
		return widgets.Button{Text: "More", Repeat: true, Disabled: count >= limit, OnTap: func() { count++ }}
	})
	s.Tap("More")
	mustBe(t, "the count after a tap", count, 1)
	s.Touch(0, s.Find("More").Center())
	s.Advance(2 * time.Second)
	s.Release(0)
	held := count
	s.Advance(time.Second)
	mustBe(t, "it repeated, and stopped", held > 8 && count == held, true)

	s.Do(func() { limit = count + 3 })
	s.Touch(0, s.Find("More").Center())
	s.Advance(2 * time.Second)
	mustBe(t, "the count", count, limit)
}

func TestToggleTurnsOverByItsSwitchItsTextAndAKey(t *testing.T) {
	bothLooks(t, func(t *testing.T, on uitest.Option) {
		fan := false
		s := form(t, func() ui.Widget { return widgets.Toggle{Text: "Fan", On: fan, OnChange: func(v bool) { fan = v }} }, on)
		off := s.Image()
		s.Tap("Fan")
		mustBe(t, "on, and showing it", fan && !bytes.Equal(s.Image().Pix, off.Pix), true)
		s.TapAt(image.Pt(450, 28))
		mustBe(t, "off, and as it was", !fan && bytes.Equal(s.Image().Pix, off.Pix), true)
		s.Press(ui.KeyNext, ui.KeySelect)
		mustBe(t, "on by key", fan, true)
	})
}

func TestKeyRowsThatShareCharactersAreToldApart(t *testing.T) {
	bothLooks(t, func(t *testing.T, on uitest.Option) {
		var upper, lower string
		s := form(t, func() ui.Widget {
			return widgets.Column(
				ui.Keyed("upper", widgets.Keys{Runes: "123", OnKey: func(r rune) { upper += string(r) }}),
				ui.Keyed("lower", widgets.Keys{Runes: "321", OnKey: func(r rune) { lower += string(r) }}),
				widgets.Keys{Runes: "é€", OnKey: func(r rune) { lower += string(r) }},
			).Gap(8)
		}, on)
		s.Find("upper").Find("1").Tap()
		s.Find("lower").Find("1").Tap()
		s.Find("lower").Find("2").Tap()
		s.Find("upper").Find("3").Tap()
		s.Type("€")
		mustBe(t, "what was typed", upper+" "+lower, "13 12€")
	})
}

func TestTabsSwitchAndKeepTheirPagesState(t *testing.T) {
	for edge := widgets.TopEdge; edge <= widgets.EndEdge; edge++ {
		selected, changes := 0, 0
		s := uitest.New(t, func(*ui.Context) ui.Widget {
			return widgets.Tabs{Bar: edge, Selected: selected, OnChange: func(i int) { selected = i; changes++ }, Tabs: []widgets.Tab{
				{Text: "List", Content: widgets.List{Count: 50, Row: rowLabel}},
				{Text: "Note", Content: widgets.Label{Text: "Hello"}},
				{Text: "Locked", Disabled: true},
			}}
		})
		place := s.ScrollTo("Row 9").Bounds()
		tapEach(s, "Note", "Note", "Locked")
		s.Expect("Hello")
		s.ExpectNo("Row 9")
		s.Tap("List")
		mustBe(t, "the row's place", s.Find("Row 9").Bounds(), place)
		mustBe(t, "changes", changes, 2)
		s.Audit()
	}
}

func TestCardLeavesTapsToTheControlsOnIt(t *testing.T) {
	var got string
	s := form(t, func() ui.Widget {
		return widgets.Card{OnTap: func() { got += "card " }, Child: widgets.Row(
			widgets.Expand(widgets.Label{Text: "Soup"}),
			widgets.Button{Text: "Add", OnTap: func() { got += "button " }},
		)}
	})
	tapEach(s, "Add", "Soup")
	mustBe(t, "the calls", got, "button card ")
}
