package widgets_test

import (
	"errors"
	"testing"

	"golang.org/x/exp/shiny/materialdesign/icons"

	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/uitest"
	"github.com/eveui/eveui/widgets"
)

// inputScenes are screens of the input widgets, with the taps that lead to them.
func inputScenes() []inputScene {
	all := everyInput(false, func() {})
	languages := []widgets.KeyboardLayout{widgets.FrenchKeys(), widgets.RussianKeys()}
	invalid := func(string) error { return errors.New("That is too short") }
	return []inputScene{
		{"choices", widgets.Column(
			widgets.Row(widgets.Checkbox{Text: "Milk", Checked: true}, all["Stepper"], all["Dropdown"]).Gap(8),
			all["Segmented"],
			widgets.Row(all["Radio"], all["Picker"]).Gap(8),
		).Gap(8), nil},
		{"menu", widgets.Row(all["Dropdown"]), []string{"One"}},
		{"keypad", widgets.Keypad{Decimal: true, OnEnter: func(string) {}}, nil},
		{"keyboard", widgets.Keyboard{Layouts: languages}, []string{"Language"}},
		{"fields", widgets.Column(
			widgets.TextField{Hint: "Search", Icon: icons.ActionSearch},
			widgets.TextField{Value: "abc", Password: true, Validate: invalid},
		).Gap(8), nil},
		{"editing", widgets.Box{Pad: widgets.Insets{Top: 120}, Child: widgets.TextField{Hint: "Name", Layouts: languages}}, []string{"Name", "a"}},
		{"dialog", widgets.Dialog{Title: "Switch off?", Text: "The heating will stop.", OnDismiss: func() {}, Actions: []ui.Widget{
			widgets.Button{Text: "Cancel", Kind: widgets.Plain}, widgets.Button{Text: "Switch off"},
		}}, nil},
		{"pages", widgets.Pages{Stack: []ui.Widget{
			widgets.Label{Text: "Beneath"},
			widgets.Column(widgets.Gesture{Child: widgets.Label{Text: "On top"}, OnTap: func() {}}, widgets.Toast{Text: "Saved"}).Pad(16),
		}}, nil},
	}
}

type inputScene struct {
	name   string
	widget ui.Widget
	taps   []string
}

func walkInputScenes(t *testing.T, look func(s *uitest.Screen, name string), options ...uitest.Option) {
	t.Helper()
	var shown ui.Widget
	s := form(t, func() ui.Widget { return shown }, options...)
	for _, scene := range inputScenes() {
		s.Do(func() { shown = scene.widget })
		s.Settle()
		tapEach(s, scene.taps...)
		look(s, scene.name)
	}
}

func TestInputSnapshots(t *testing.T) {
	walkInputScenes(t, func(s *uitest.Screen, name string) { s.Snapshot(name, uitest.Tree) })
}

func TestInputsPassTheAudit(t *testing.T) {
	matrix := uitest.Everywhere("480x272", "320x240")
	matrix.Chips = nil
	matrix.Run(t, func(t *testing.T, on uitest.Option) {
		walkInputScenes(t, func(s *uitest.Screen, _ string) { s.Audit() }, on)
	})
}
