package widgets_test

import (
	"errors"
	"fmt"
	"image"
	"math"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/icon"
	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
	"github.com/eveui/eveui/ui/uitest"
	"github.com/eveui/eveui/widgets"
)

// form shows what build returns at the top of a padded page.
func form(t *testing.T, build func() ui.Widget, options ...uitest.Option) *uitest.Screen {
	t.Helper()
	s := uitest.New(t, func(*ui.Context) ui.Widget { return widgets.Column(build()).Pad(8) }, options...)
	s.Settle()
	return s
}

func mustBe[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Fatalf("%s is %#v, want %#v", what, got, want)
	}
}

func tapEach(s *uitest.Screen, queries ...string) {
	for _, query := range queries {
		s.Tap(query)
	}
}

func numbered(count int) []string {
	options := make([]string, count)
	for i := range options {
		options[i] = "No. " + strconv.Itoa(i)
	}
	return options
}

// everyInput returns one of each control, all of which call changed.
func everyInput(disabled bool, changed func()) map[string]ui.Widget {
	options, pick, edit := []string{"One", "Two", "Three"}, func(int) { changed() }, func(string) { changed() }
	return map[string]ui.Widget{
		"Checkbox":  widgets.Checkbox{Text: "Two", Disabled: disabled, OnChange: func(bool) { changed() }},
		"Radio":     widgets.Radio{Options: options, Disabled: disabled, OnChange: pick},
		"Segmented": widgets.Segmented{Options: options, Disabled: disabled, OnChange: pick},
		"Picker":    widgets.Picker{Options: options, Disabled: disabled, OnChange: pick},
		"Dropdown":  widgets.Dropdown{Options: options, Disabled: disabled, OnChange: pick},
		"Stepper":   widgets.Stepper{Disabled: disabled, OnChange: func(float64) { changed() }},
		"Keypad":    widgets.Keypad{Disabled: disabled, OnChange: edit},
		"Keyboard":  widgets.Keyboard{Disabled: disabled, OnChange: edit},
		"TextField": widgets.TextField{Hint: "Name", Disabled: disabled, OnChange: edit},
	}
}

// tapsThatChange are the taps that make each of everyInput call back once.
var tapsThatChange = map[string][]string{
	"Checkbox": {"Two"}, "Radio": {"Two"}, "Segmented": {"Two"}, "Picker": {"Two"}, "Dropdown": {"One", "Two"},
	"Stepper": {"Increase"}, "Keypad": {"5"}, "Keyboard": {"g"}, "TextField": {"Name", "g"},
}

func TestInputsWorkOnEachGenerationThemeAndDirection(t *testing.T) {
	for _, c := range []struct {
		model    chip.Model
		theme    theme.Theme
		mirrored bool
	}{
		{chip.FT800, theme.Classic(), false}, {chip.FT800, theme.Light(), true},
		{chip.FT812, theme.Dark(), false}, {chip.BT817, theme.Contrast(), true},
	} {
		var shown ui.Widget
		changes := 0
		s := form(t, func() ui.Widget { return widgets.Direction{RightToLeft: c.mirrored, Child: shown} },
			uitest.Chip(c.model), uitest.Theme(c.theme))
		for name, w := range everyInput(false, func() { changes++ }) {
			s.Do(func() { shown, changes = w, 0 })
			tapEach(s, tapsThatChange[name]...)
			mustBe(t, fmt.Sprint("changes of ", name, " on the ", c.model), changes, 1)
		}
	}
}

func TestDisabledInputsTakeNothing(t *testing.T) {
	var shown ui.Widget
	s := form(t, func() ui.Widget { return shown })
	for name, w := range everyInput(true, func() { t.Error("a disabled control called back") }) {
		s.Do(func() { shown = w })
		s.Tap(tapsThatChange[name][0])
		s.Press(ui.KeyNext, ui.KeyIncrease, ui.KeySelect)
		s.TypeKeys("1")
		mustBe(t, name+" opened something", s.Shows("Hide keyboard") || s.Shows("menuPanel"), false)
	}
}

func TestInputsShowAPress(t *testing.T) {
	var shown ui.Widget
	s := form(t, func() ui.Widget { return shown })
	for _, th := range []theme.Theme{theme.Light(), theme.Classic()} {
		s.SetTheme(th)
		for name, w := range everyInput(false, func() {}) {
			s.Do(func() { shown = w })
			before := slices.Clone(s.Sim().List())
			s.Touch(0, s.Find(tapsThatChange[name][0]).Center())
			mustBe(t, name+" looks the same under a finger in "+th.Name, slices.Equal(before, s.Sim().List()), false)
			s.Release(0)
		}
	}
}

func TestInputsShrugOffBadValues(t *testing.T) {
	nan, inf := math.NaN(), math.Inf(1)
	texts := []string{"", "a\x00%s\xff\n\u202e\U0010FFFF", strings.Repeat("W", 3000)}
	many := numbered(100_000)
	bad := []ui.Widget{
		widgets.Checkbox{}, widgets.Radio{}, widgets.Segmented{}, widgets.Stepper{}, widgets.Keypad{}, widgets.Keyboard{},
		widgets.TextField{}, widgets.Picker{Wrap: true}, widgets.Dropdown{}, widgets.Dialog{}, widgets.Toast{},
		widgets.Pages{}, widgets.Gesture{},
		widgets.Checkbox{Text: texts[1]},
		widgets.Radio{Options: texts, Selected: -7, Horizontal: true}, widgets.Radio{Options: many},
		widgets.Segmented{Options: texts, Icons: []icon.Icon{{1, 2}}, Selected: math.MaxInt}, widgets.Segmented{Options: many},
		widgets.Stepper{Value: nan, Min: nan, Max: nan, Step: nan}, widgets.Stepper{Value: inf, Min: inf, Max: -inf, Step: -1},
		widgets.Stepper{Min: -math.MaxFloat64, Max: math.MaxFloat64, Step: 5e-324},
		widgets.Keypad{Value: texts[1], MaxLength: -1, Signed: true},
		widgets.Keyboard{Layouts: []widgets.KeyboardLayout{{Rows: texts, Shifted: many, Accented: texts}, {}}},
		widgets.TextField{Value: texts[1], Hint: texts[2], Validate: func(s string) error { return errors.New(s) }},
		widgets.TextField{Value: texts[2], Password: true},
		widgets.Picker{Options: texts, Selected: math.MinInt, Wrap: true}, widgets.Picker{Options: many, Selected: math.MaxInt},
		widgets.Dropdown{Options: texts, Selected: 3}, widgets.Dropdown{Options: many, Selected: 99_999},
		widgets.Dialog{Title: texts[2], Text: texts[1], Width: nan, Actions: []ui.Widget{nil}},
		widgets.Toast{Text: texts[2], For: -1},
		widgets.Pages{Stack: []ui.Widget{nil, ui.View(nil)}, Transition: 99},
	}
	var shown ui.Widget
	s := uitest.New(t, func(*ui.Context) ui.Widget { return shown })
	for i, w := range bad {
		s.Do(func() { shown = widgets.Center(widgets.Box{Width: 1, Height: 1, Child: w}) })
		s.Do(func() { shown = ui.Keyed(strconv.Itoa(i), w) })
		s.TapAt(image.Pt(240, 136))
		s.Press(ui.KeyNext, ui.KeyIncrease, ui.KeySelect, ui.KeyBack)
		s.TypeKeys("\b\x001\n")
		s.DragAlong(image.Pt(240, 136), image.Pt(200, 20))
		mustBe(t, fmt.Sprintf("faults after case %d, a %T,", i, w), s.Health().Faults, 0)
	}
}

// paintMeter counts the allocations of painting its child, overlays included.
type paintMeter struct {
	child  ui.Widget
	depth  int // of overlays, to the one that is painted last
	before *uint64
	least  *uint64
}

func (m paintMeter) Layout(n *ui.Node, c layout.Constraints) image.Point {
	if m.depth > 0 {
		n.Overlay(paintMeter{nil, m.depth - 1, m.before, m.least})
	}
	return n.Wrap(m.child, c)
}

func (m paintMeter) Paint(*ui.Node, *paint.Canvas) {
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	if m.child != nil {
		*m.before = stats.Mallocs
	} else if m.depth == 0 {
		*m.least = min(*m.least, stats.Mallocs-*m.before)
	}
}

func TestInputsPaintWithoutAllocating(t *testing.T) {
	var before, least uint64
	shown := ui.Widget(widgets.Spacer{})
	s := form(t, func() ui.Widget { return paintMeter{shown, 2, &before, &least} })
	all := everyInput(false, func() {})
	all["Dialog"], all["Toast"] = widgets.Dialog{Title: "Title", Text: "Text"}, widgets.Toast{Text: "Text"}
	for name, w := range all {
		s.Do(func() { shown = w })
		if taps := tapsThatChange[name]; len(taps) > 1 {
			s.Tap(taps[0])
		}
		least = math.MaxUint64
		for range 4 {
			s.Do(func() {})
		}
		mustBe(t, "allocations to paint "+name, least, 0)
	}
}
