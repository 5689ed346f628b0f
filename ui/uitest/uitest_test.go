package uitest_test

import (
	"fmt"
	"image"
	"path"
	"slices"
	"testing"
	"time"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/internal/rig/reference"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/uitest"
	"github.com/eveui/eveui/widgets"
)

func TestFailuresSayWhatIsWrong(t *testing.T) {
	for phrase, misuse := range map[string]func(s *uitest.Screen){
		`matches "Boost". It shows:`:          func(s *uitest.Screen) { s.Tap("Boost") },
		`at (16,99 448x40) "Eco"`:             func(s *uitest.Screen) { s.Expect("Eco", "Boost") },
		`matches the key "Eco"`:               func(s *uitest.Screen) { s.Find(uitest.ByKey("Eco")) },
		`"Eco" should not be on the screen`:   func(s *uitest.Screen) { s.ExpectNo("Boost", "Eco") },
		`nothing in widgets.Slider["target"]`: func(s *uitest.Screen) { s.Find("target").Find("Eco") },
		"scrolling shows nothing":             func(s *uitest.Screen) { s.ScrollTo("Boost") },
		"no key on the screen types 'x'":      func(s *uitest.Screen) { s.Type("x") },
		"finger 0 is not down":                func(s *uitest.Screen) { s.Release(0) },
		"has no finger 5":                     func(s *uitest.Screen) { s.Touch(5, image.Point{}) },
		"CMD_SWAP()":                          func(s *uitest.Screen) { s.Tap("Eco"); s.ExpectBytes(10) },
		"want at most 10. The heaviest":       func(s *uitest.Screen) { s.ExpectWords(10) },
		`played [], want ["bell"]`:            func(s *uitest.Screen) { s.ExpectSounds("bell") },
		"oops":                                func(s *uitest.Screen) { s.Do(func() { panic("oops") }) },
	} {
		expectFailure(t, func(t testing.TB) { misuse(uitest.New(t, heater())) }, phrase)
	}
	twins := show(widgets.Row(widgets.Button{Text: "Go"}, widgets.Button{Text: "Go"}))
	expectFailure(t, func(t testing.TB) { uitest.New(t, twins).Tap("Go") }, `2 widgets match "Go"`)
	expectFailure(t, func(t testing.TB) { uitest.New(t, show(widgets.Spinner{})).Settle() }, "still changing after 30s")
	expectFailure(t, func(t testing.TB) { uitest.New(t, nil, uitest.Panel("huge")) }, "huge")
	expectFailure(t, func(t testing.TB) { uitest.New(t, nil, uitest.Chip(7)) }, "is not one of")
}

func TestAQueryCanSayWhatItMeans(t *testing.T) {
	s := uitest.New(t, show(widgets.Column(
		widgets.Label{Text: "Slider"}, ui.Keyed("Slider", widgets.Label{Text: "Keyed"}), widgets.Slider{},
	)))
	for query, top := range map[string]int{"Slider": 0, uitest.ByText("Slider"): 0, uitest.ByKey("Slider"): 19, uitest.ByType("Slider"): 38} {
		if got := s.Find(query).Bounds().Min.Y; got != top {
			t.Errorf("%q finds what is at %d, want %d", query, got, top)
		}
	}
	s.ExpectNo("", uitest.ByKey(""), uitest.ByText("Label"))
}

func TestACoveredOrDisabledButtonDoesNotFire(t *testing.T) {
	fire := func() { t.Error("it fired") }
	uitest.New(t, show(widgets.Button{Text: "Go", Disabled: true, OnTap: fire})).Tap("Go")
	uitest.New(t, show(widgets.Stack(widgets.Button{Text: "Go", OnTap: fire}, widgets.Dialog{Title: "Wait"}))).Tap("Go")
}

func TestBytesAndSoundsAreThoseOfTheLastStep(t *testing.T) {
	s := uitest.New(t, func(ctx *ui.Context) ui.Widget {
		return widgets.Button{Text: "Ring", OnTap: func() { ctx.Play(theme.Sound{Effect: "bell"}) }}
	})
	for range 2 {
		before := s.Health().Bytes
		s.Tap("Ring")
		s.Settle()
		s.ExpectSounds("bell")
		if got := s.Bytes(); got == 0 || got != int(s.Health().Bytes-before) {
			t.Errorf("the step has %d bytes of %d", got, s.Health().Bytes-before)
		}
	}
	s.Advance(time.Second)
	s.ExpectSounds()
	s.ExpectBytes(0)
}

func TestTypeFindsEachKey(t *testing.T) {
	var value, entered string
	change, enter := func(v string) { value = v }, func(v string) { entered = v }
	languages := []widgets.KeyboardLayout{widgets.EnglishKeys(), widgets.FrenchKeys(), widgets.RussianKeys()}
	for _, c := range []struct {
		view        func() ui.Widget
		typed, want string
	}{
		{func() ui.Widget { return widgets.Keyboard{Value: value, OnChange: change, OnEnter: enter} }, "Hi, BOB {7}x\b~a\n", "Hi, BOB {7}~a"},
		{func() ui.Widget {
			return widgets.Keyboard{Value: value, Layouts: languages, OnChange: change, OnEnter: enter}
		}, "éÈ1Жяq\n", "éÈ1Жяq"},
		{func() ui.Widget {
			return widgets.Keypad{Value: value, Decimal: true, OnChange: change, OnEnter: enter}
		}, "10.55\b\n", "10.5"},
	} {
		value = ""
		// A button of the application's must not be taken for a key.
		s := uitest.New(t, func(*ui.Context) ui.Widget { return widgets.Column(c.view(), widgets.Button{Text: "1"}) })
		if s.Type(c.typed); entered != c.want {
			t.Errorf("typing %q entered %q", c.typed, entered)
		}
		expectFailure(t, func(t testing.TB) { uitest.New(t, show(c.view())).Type("中") }, "no key")
	}
}

func signIn(t testing.TB, options ...uitest.Option) {
	t.Helper()
	name, greeting := "", ""
	s := uitest.New(t, func(*ui.Context) ui.Widget {
		return widgets.Column(
			widgets.TextField{Value: name, Hint: "Name", OnChange: func(v string) { name = v }, OnSubmit: func(v string) { greeting = "Hello " + v }},
			widgets.Label{Text: greeting},
			widgets.Expand(widgets.List{Count: 40, Row: func(i int) ui.Widget { return widgets.Label{Text: fmt.Sprint("Row ", i)} }}),
		).Pad(8)
	}, options...)
	s.Tap("Name")
	s.Audit()
	s.Type("Al 2\n")
	s.Expect("Hello Al 2")
	s.Snapshot("greeted", uitest.Tree)
	for _, row := range []string{"Row 9", "Row 1"} {
		if r := s.ScrollTo(row).Bounds(); !r.In(s.Find("List").Bounds()) {
			t.Errorf("%s is at %v", row, r)
		}
	}
}

func TestSnapshotAfterTyping(t *testing.T) { signIn(t) }

func TestTypingOnTheReferenceChip(t *testing.T) { signIn(renamed{t}, reference.Chip) }

// renamed shares the golden files of the test on the simulator.
type renamed struct{ testing.TB }

func (renamed) Name() string { return "TestSnapshotAfterTyping" }

func TestMatrixNamesItsSubtestsAndSkipsWhatAChipCannotDrive(t *testing.T) {
	var got []string
	matrix := uitest.Matrix{Chips: []chip.Model{chip.FT800, chip.BT815}, Panels: []string{"320x240", "800x480"}, Themes: []theme.Theme{theme.Dark()}}
	matrix.Run(t, func(t *testing.T, on uitest.Option) {
		s := uitest.New(t, func(ctx *ui.Context) ui.Widget { return widgets.Label{Text: ctx.Theme().Name} }, on)
		s.Expect("dark")
		got = append(got, fmt.Sprint(path.Base(t.Name()), " ", s.Sim().Model(), s.Size()))
	})
	want := []string{"FT800-320x240-dark FT800 (320,240)", "BT815-320x240-dark BT815 (320,240)", "BT815-800x480-dark BT815 (800,480)"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
