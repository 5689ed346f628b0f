package gallery

import (
	"cmp"
	"fmt"
	"strings"

	"golang.org/x/exp/shiny/materialdesign/icons"

	"github.com/eveui/eveui/icon"
	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	w "github.com/eveui/eveui/widgets"
)

func note(text string) ui.Widget {
	return w.Label{Text: text, Muted: true, Align: layout.Center, MaxLines: 1}
}

func buttons() []specimen {
	count, typed, gesture := 0, "", "Tap, hold or swipe"
	return []specimen{
		{"Button", func(*ui.Context) ui.Widget {
			return spread(w.Grid(2,
				w.Button{Text: "Filled"}, w.Button{Text: "Tonal", Kind: w.Tonal},
				w.Button{Text: "Neutral", Kind: w.Neutral}, w.Button{Text: "Outlined", Kind: w.Outlined},
				w.Button{Text: "Danger", Kind: w.Danger}, w.Button{Text: "Plain", Kind: w.Plain},
			).Gap(6))
		}},
		{"Repeat and long press", func(ctx *ui.Context) ui.Widget {
			return spread(
				w.Row(
					w.Button{Name: "Less", Icon: icons.ContentRemove, Kind: w.Tonal, Round: true, Repeat: true, OnTap: func() { count-- }},
					w.Box{Width: 64, Child: w.Label{Text: fmt.Sprint(count), Font: ctx.Theme().Type.Headline, Align: layout.Center, MaxLines: 1}},
					w.Button{Name: "More", Icon: icons.ContentAdd, Round: true, Repeat: true, OnTap: func() { count++ }},
				).Justify(layout.PackCenter),
				w.Button{Text: "Hold to reset", Icon: icons.NavigationRefresh, Kind: w.Neutral, OnLongPress: func() { count = 0 }},
			)
		}},
		{"Keys", func(*ui.Context) ui.Widget {
			press := func(r rune) { typed = typed[max(0, len(typed)-7):] + string(r) }
			return spread(note(cmp.Or(typed, "Choose a shelf")), w.Column(w.Keys{Runes: "ABCD", OnKey: press}, w.Keys{Runes: "1234", OnKey: press}).Gap(4))
		}},
		{"Gesture", func(ctx *ui.Context) ui.Widget {
			th := ctx.Theme()
			fill := th.Colors.PrimarySoft
			if ctx.Disabled() {
				fill = th.Colors.SurfaceHigh
			}
			pad := w.Column(w.Icon{Icon: icons.ContentGesture, Size: 40, Color: th.Colors.OnPrimarySoft}, w.Label{Text: gesture, Color: th.Colors.OnPrimarySoft})
			return w.Gesture{
				Child:       w.Box{Fill: fill, Radius: th.Radius.Medium, Child: w.Center(pad.Gap(8).Align(layout.Center))},
				OnTap:       func() { gesture = "Tapped" },
				OnLongPress: func() { gesture = "Held" },
				OnSwipe: func(s w.Swipe) {
					gesture = "Swiped " + map[w.Swipe]string{w.SwipeLeft: "left", w.SwipeRight: "right", w.SwipeUp: "up", w.SwipeDown: "down"}[s]
				},
			}
		}},
	}
}

func choices() []specimen {
	wifi, updates, reports := true, true, false
	speed, mode, room, hour, minute := 1, 0, 0, 7, 6
	hours, minutes := numbers(24, 1), numbers(60, 5)
	return []specimen{
		{"Toggle and Checkbox", func(*ui.Context) ui.Widget {
			return spread(
				w.Toggle{Text: "Wi-Fi", On: wifi, OnChange: set(&wifi)},
				w.Checkbox{Text: "Install updates", Checked: updates, OnChange: set(&updates)},
				w.Checkbox{Text: "Send reports", Checked: reports, OnChange: set(&reports)},
			)
		}},
		{"Radio", func(*ui.Context) ui.Widget {
			return spread(w.Radio{Options: []string{"Quiet", "Balanced", "Powerful"}, Selected: speed, OnChange: set(&speed)})
		}},
		{"Segmented and Dropdown", func(*ui.Context) ui.Widget {
			return spread(
				w.Segmented{
					Options: []string{"Day", "Night"}, Icons: []icon.Icon{icons.ImageWBSunny, icons.ImageBrightness3},
					Selected: mode, OnChange: set(&mode),
				},
				w.Dropdown{Options: []string{"Living room", "Kitchen", "Bedroom", "Study", "Garage"}, Selected: room, OnChange: set(&room)},
			)
		}},
		{"Picker", func(*ui.Context) ui.Widget {
			// Hours come first in either reading direction.
			return w.Direction{Child: w.Row(
				w.Expand(w.Picker{Options: hours, Wrap: true, Selected: hour, OnChange: set(&hour)}),
				w.Expand(w.Picker{Options: minutes, Wrap: true, Selected: minute, OnChange: set(&minute)}),
			).Gap(8)}
		}},
	}
}

func numbers(below, step int) (texts []string) {
	for i := 0; i < below; i += step {
		texts = append(texts, fmt.Sprintf("%02d", i))
	}
	return texts
}

func values() []specimen {
	volume, steps, low, high, level, target, guests, minutes := 0.6, 2.0, 0.25, 0.7, 0.4, 21.5, 2.0, 15.0
	name, password := "", "secret"
	return []specimen{
		{"Slider and RangeSlider", func(*ui.Context) ui.Widget {
			return w.Row(
				w.Expand(spread(
					w.Slider{Value: volume, OnChange: set(&volume)},
					w.Slider{Value: steps, Max: 5, Step: 1, OnChange: set(&steps)},
					w.RangeSlider{Low: low, High: high, OnChange: func(l, h float64) { low, high = l, h }},
				)),
				w.Slider{Vertical: true, Value: level, OnChange: set(&level)},
			).Gap(8).Align(layout.Stretch)
		}},
		{"Dial", func(ctx *ui.Context) ui.Widget {
			return w.Dial{
				Value: target, Min: 10, Max: 30, Step: 0.5, Marks: []float64{18}, OnChange: set(&target),
				Child: w.Label{Text: fmt.Sprintf("%.1f°", target), Font: ctx.Theme().Type.Headline},
			}
		}},
		{"Stepper", func(*ui.Context) ui.Widget {
			return spread(
				w.Stepper{Value: guests, Min: 1, Max: 12, OnChange: set(&guests)},
				w.Stepper{Value: minutes, Max: 90, Step: 5, OnChange: set(&minutes), Format: func(v float64) string { return fmt.Sprint(v, " min") }},
			)
		}},
		{"TextField", func(*ui.Context) ui.Widget {
			return spread(
				w.TextField{Value: name, Hint: "Network name", OnChange: set(&name)},
				w.TextField{Value: password, Hint: "Password", Password: true, OnChange: set(&password)},
			)
		}},
	}
}

// roomy is the height, in units, from which a page of keys has some to spare.
const roomy = 280

// readout shows what has been typed.
func readout(ctx *ui.Context, title, text string) ui.Widget {
	return w.Card{Child: w.Center(w.Column(
		w.Label{Text: title, Muted: true, Align: layout.Center},
		w.Label{Text: text, Font: ctx.Theme().Type.Headline, Align: layout.Center, MaxLines: 2},
	).Gap(4))}
}

func keypad() []specimen {
	amount := "12.5"
	return []specimen{{"", func(ctx *ui.Context) ui.Widget {
		page := w.Row(
			w.Expanded{Weight: 2, Child: readout(ctx, "Amount", cmp.Or(amount, "0"))},
			w.Expanded{Weight: 3, Child: w.Keypad{Value: amount, MaxLength: 6, Decimal: true, OnChange: set(&amount), OnEnter: func(string) { amount = "" }}},
		).Gap(8).Align(layout.Stretch)
		if _, height := ctx.Room(); height > roomy {
			return w.Scaled{Height: roomy, Child: page}
		}
		return page
	}}}
}

func keyboard() []specimen {
	text := ""
	return []specimen{{"", func(ctx *ui.Context) ui.Widget {
		keys := w.Keyboard{Value: text, OnChange: set(&text), OnEnter: func(string) { text = "" }}
		shown := cmp.Or(strings.TrimSpace(text), "Type something")
		if _, height := ctx.Room(); height < roomy {
			return w.Column(w.Label{Text: shown, Muted: text == "", Align: layout.Center, MaxLines: 1}, w.Expand(keys)).Gap(2)
		}
		return w.Column(w.Expanded{Weight: 2, Child: readout(ctx, "Message", shown)}, w.Expanded{Weight: 3, Child: keys}).Gap(12)
	}}}
}
