package widgets_test

import (
	"strings"
	"testing"

	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/uitest"
	"github.com/eveui/eveui/widgets"
)

func TestKeypadKeepsANumberWellFormed(t *testing.T) {
	value, entered := "", ""
	s := form(t, func() ui.Widget {
		return widgets.Keypad{
			Value: value, MaxLength: 5, Decimal: true, Signed: true,
			OnChange: func(v string) { value = v }, OnEnter: func(v string) { entered = v },
		}
	})
	tapEach(s, "1", ".", ".", "5", "-", "0", "7")
	mustBe(t, "the value", value, "-1.50")
	tapEach(s, "Backspace", "-")
	s.TypeKeys("x9\n")
	mustBe(t, "what was entered", entered, "1.59")
}

func TestKeysThatShareCharactersReachTheirOwnCallbacks(t *testing.T) {
	for _, th := range []theme.Theme{theme.Light(), theme.Classic()} {
		left, right := "", ""
		s := form(t, func() ui.Widget {
			return widgets.Row(
				widgets.Keypad{Value: left, OnChange: func(v string) { left = v }},
				widgets.Keypad{Value: right, OnChange: func(v string) { right = v }})
		}, uitest.Theme(th))
		s.FindAll("7")[1].Tap()
		s.FindAll("8")[0].Tap()
		s.FindAll("7")[0].Tap()
		mustBe(t, "the two values", left+"|"+right, "87|7")
	}
}

func TestKeysPlayTheKeySoundAndRefusalsTheErrorSound(t *testing.T) {
	th, value := theme.Light(), ""
	th.Sounds = theme.Sounds{Tap: theme.Sound{Effect: "click"}, Key: theme.Sound{Effect: "pop"}, Error: theme.Sound{Effect: "clack"}}
	s := form(t, func() ui.Widget {
		return widgets.Column(widgets.Checkbox{}, widgets.Keypad{Value: value, MaxLength: 1, OnChange: func(v string) { value = v }})
	}, uitest.Theme(th))
	before := len(s.Sim().Sounds())
	tapEach(s, "Checkbox", "1", "2")
	heard := s.Sim().Sounds()[before:]
	if len(heard) != 3 || heard[0].Effect == heard[1].Effect || heard[1].Effect == heard[2].Effect || heard[0].Effect == heard[2].Effect {
		t.Errorf("heard %v, want three different sounds", heard)
	}
}

func keyboardOn(t *testing.T, value *string, layouts []widgets.KeyboardLayout, options ...uitest.Option) *uitest.Screen {
	t.Helper()
	return form(t, func() ui.Widget {
		return widgets.Keyboard{Value: *value, Layouts: layouts, OnChange: func(v string) { *value = v }, OnEnter: func(string) {}}
	}, options...)
}

func TestKeyboardShiftsLocksAndErases(t *testing.T) {
	value := ""
	s := keyboardOn(t, &value, nil)
	tapEach(s, "Shift", "H", "i", "Space", "Shift", "Shift", "O", "K", "Shift", "Symbols", "1", "More symbols", "€", "Symbols", "a")
	mustBe(t, "the text", value, "Hi OK1€a")
	s.LongPress("Backspace")
	mustBe(t, "a held backspace repeats", len(value) <= len("Hi OK") && value != "", true)
}

func TestKeyboardTakesTwoThumbsAtOnce(t *testing.T) {
	value := ""
	s := keyboardOn(t, &value, nil)
	s.Touch(0, s.Find("a").Center())
	s.Touch(1, s.Find("l").Center())
	s.Sim().Release(1)
	s.Release(0)
	mustBe(t, "the text", value, "al")
}

func TestKeyboardHasAllOfASCII(t *testing.T) {
	value, keys := "", " "
	s := keyboardOn(t, &value, nil)
	for _, next := range []string{"Shift", "Symbols", "More symbols", "Symbols"} {
		for _, text := range s.Find("Keyboard").Texts() {
			if len(text) == 1 {
				keys += text
			}
		}
		s.Tap(next)
	}
	for r := ' '; r <= '~'; r++ {
		mustBe(t, "there is a key for "+string(r), strings.ContainsRune(keys, r), true)
	}
}

func TestKeyboardGoesThroughItsLayoutsOnSmallScreens(t *testing.T) {
	own := widgets.KeyboardLayout{Name: "Hex", Rows: []string{"abcdef"}, Shifted: []string{"012345"}}
	layouts := []widgets.KeyboardLayout{widgets.GermanKeys(), widgets.FrenchKeys(), widgets.GreekKeys(), widgets.RussianKeys(), own}
	for _, panel := range []string{"320x240", "240x320"} {
		value := ""
		s := keyboardOn(t, &value, layouts, uitest.Panel(panel), uitest.Theme(theme.Classic()))
		for _, taps := range [][]string{{"ß"}, {"Accents", "é", "a"}, {"Shift", "Accents", "Ά"}, {"ъ"}, {"Shift", "5"}} {
			tapEach(s, taps...)
			if words := s.Health().Words; words > 450 {
				t.Errorf("the keyboard takes %d words", words)
			}
			s.Tap("Language")
		}
		mustBe(t, "the text", value, "ßéaΆъ5")
	}
}
