package widgets_test

import (
	"errors"
	"fmt"
	"strings"

	"golang.org/x/exp/shiny/materialdesign/icons"

	"github.com/eveui/eveui/icon"
	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/app"
	"github.com/eveui/eveui/widgets"
)

func ExampleCheckbox() {
	receipt := true
	app.Main(func(*ui.Context) ui.Widget {
		return widgets.Center(widgets.Checkbox{Text: "Print a receipt", Checked: receipt, OnChange: func(on bool) { receipt = on }})
	})
}

func ExampleRadio() {
	place := 0
	app.Main(func(*ui.Context) ui.Widget {
		return widgets.Center(widgets.Radio{Options: []string{"Eat in", "Take away"}, Selected: place, OnChange: func(i int) { place = i }})
	})
}

func ExampleSegmented() {
	mode := 0
	app.Main(func(*ui.Context) ui.Widget {
		return widgets.Center(widgets.Segmented{
			Options:  []string{"Heat", "Cool", "Off"},
			Icons:    []icon.Icon{icons.SocialWhatsHot, icons.PlacesACUnit, icons.ActionPowerSettingsNew},
			Selected: mode,
			OnChange: func(i int) { mode = i },
		})
	})
}

func ExampleStepper() {
	target := 21.0
	app.Main(func(*ui.Context) ui.Widget {
		return widgets.Center(widgets.Stepper{
			Value: target, Min: 5, Max: 30, Step: 0.5,
			Format:   func(v float64) string { return fmt.Sprintf("%.1f °C", v) },
			OnChange: func(v float64) { target = v },
		})
	})
}

func ExamplePicker() {
	var hours []string
	for h := range 24 {
		hours = append(hours, fmt.Sprintf("%02d:00", h))
	}
	hour := 7
	app.Main(func(*ui.Context) ui.Widget {
		return widgets.Center(widgets.Picker{Options: hours, Selected: hour, Wrap: true, OnChange: func(i int) { hour = i }})
	})
}

func ExampleDropdown() {
	size := -1
	app.Main(func(*ui.Context) ui.Widget {
		return widgets.Center(widgets.Dropdown{
			Options: []string{"Small", "Medium", "Large"}, Hint: "Size",
			Selected: size, OnChange: func(i int) { size = i },
		})
	})
}

func ExampleKeypad() {
	pin := ""
	app.Main(func(*ui.Context) ui.Widget {
		return widgets.Column(
			widgets.Label{Text: strings.Repeat("•", len(pin)), Align: layout.Center},
			widgets.Expand(widgets.Keypad{
				Value: pin, MaxLength: 4,
				OnChange: func(v string) { pin = v },
				OnEnter:  func(string) { pin = "" },
			}),
		).Gap(12).Pad(16)
	})
}

func ExampleKeyboard() {
	spanish := widgets.KeyboardLayout{
		Name:     "Español",
		Rows:     []string{"qwertyuiop", "asdfghjklñ", "zxcvbnm"},
		Accented: []string{"áéíóúü"},
	}
	layouts, text := []widgets.KeyboardLayout{spanish, widgets.EnglishKeys()}, ""
	app.Main(func(*ui.Context) ui.Widget {
		return widgets.Column(
			widgets.Expand(widgets.Label{Text: text}),
			widgets.Keyboard{Value: text, Layouts: layouts, OnChange: func(v string) { text = v }},
		).Pad(8)
	})
}

func ExampleTextField() {
	address := ""
	app.Main(func(*ui.Context) ui.Widget {
		return widgets.Column(widgets.TextField{
			Value: address, Hint: "Email address",
			Validate: func(v string) error {
				if !strings.Contains(v, "@") {
					return errors.New("an address needs an @")
				}
				return nil
			},
			OnChange: func(v string) { address = v },
			OnSubmit: func(v string) { fmt.Println("send to", v) },
		}).Pad(16)
	})
}

func ExampleDialog() {
	asking := false
	dismiss := func() { asking = false }
	app.Main(func(ctx *ui.Context) ui.Widget {
		var dialog ui.Widget
		if asking {
			dialog = widgets.Dialog{
				Title: "Switch off?", Text: "The heating will stop.", OnDismiss: dismiss,
				Actions: []ui.Widget{
					widgets.Button{Text: "Cancel", Kind: widgets.Plain, OnTap: dismiss},
					widgets.Button{Text: "Switch off", Kind: widgets.Danger, OnTap: ctx.Quit},
				},
			}
		}
		return widgets.Stack(widgets.Center(widgets.Button{Text: "Power", OnTap: func() { asking = true }}), dialog)
	})
}

func ExampleToast() {
	message := ""
	app.Main(func(*ui.Context) ui.Widget {
		return widgets.Stack(
			widgets.Center(widgets.Button{Text: "Save", OnTap: func() { message = "Settings saved" }}),
			widgets.Toast{Text: message, OnDone: func() { message = "" }},
		)
	})
}

func ExamplePages() {
	inSettings := false
	back := func() { inSettings = false }
	app.Main(func(*ui.Context) ui.Widget {
		stack := []ui.Widget{widgets.Center(widgets.Button{Text: "Settings", OnTap: func() { inSettings = true }})}
		if inSettings {
			stack = append(stack, widgets.Center(widgets.Button{Text: "Back", OnTap: back}))
		}
		return widgets.Pages{Stack: stack, OnBack: back}
	})
}

func ExampleGesture() {
	slide := 1
	app.Main(func(*ui.Context) ui.Widget {
		return widgets.Gesture{
			Child:      widgets.Center(widgets.Label{Text: fmt.Sprint("Slide ", slide)}),
			Horizontal: true,
			OnSwipe: func(way widgets.Swipe) {
				if way == widgets.SwipeLeft {
					slide++
				} else {
					slide--
				}
			},
		}
	})
}
