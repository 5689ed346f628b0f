package gallery

import (
	"fmt"

	"golang.org/x/exp/shiny/materialdesign/icons"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	w "github.com/eveui/eveui/widgets"
)

func content() []specimen {
	return []specimen{
		{"Label", func(ctx *ui.Context) ui.Widget {
			styles := ctx.Theme().Type
			return spread(
				w.Label{Text: "Headline", Font: styles.Headline},
				w.Label{Text: "Ελληνικά, русский", Font: styles.Title, MaxLines: 1},
				w.Label{Text: "Body text wraps to the width that it has, and ends in an ellipsis when it runs out of lines.", MaxLines: 2},
				w.Label{Text: "Caption", Font: styles.Caption, Muted: true},
			)
		}},
		{"Icon and Divider", func(ctx *ui.Context) ui.Widget {
			colors := ctx.Theme().Colors
			return spread(
				w.Row(
					w.Icon{Icon: icons.ActionHome, Size: 36, Color: colors.Primary},
					w.Icon{Icon: icons.ActionCheckCircle, Size: 36, Color: colors.Success},
					w.Icon{Icon: icons.AlertWarning, Size: 36, Color: colors.Warning},
					w.Icon{Icon: icons.ActionFavorite, Size: 36, Color: colors.Danger},
				).Justify(layout.SpaceEvenly),
				w.Divider{},
				w.Row(
					w.Label{Text: "09:41"}, w.Spacer{}, w.Icon{Icon: icons.DeviceBluetooth}, w.Icon{Icon: icons.NotificationWiFi},
					w.Divider{Vertical: true}, w.Icon{Icon: icons.DeviceBatteryFull},
				).Gap(8),
			)
		}},
		{"Dialog and Toast", overlays()},
		{"Pages and Stack", pages()},
	}
}

func overlays() ui.View {
	asking, message := false, ""
	answer := func(text string) func() { return func() { asking, message = false, text } }
	return func(*ui.Context) ui.Widget {
		var dialog ui.Widget
		if asking {
			dialog = w.Dialog{
				Title: "Reset the filter?", Text: "Its 90 days will start again.", OnDismiss: answer(""),
				Actions: []ui.Widget{
					w.Button{Text: "Cancel", Kind: w.Plain, OnTap: answer("")},
					w.Button{Text: "Reset", OnTap: answer("The filter is reset")},
				},
			}
		}
		return w.Stack(
			spread(
				w.Button{Text: "Ask", Icon: icons.ActionHelpOutline, Kind: w.Tonal, OnTap: func() { asking = true }},
				w.Button{Text: "Tell", Icon: icons.ActionInfoOutline, Kind: w.Tonal, OnTap: answer("Settings saved")},
			),
			dialog,
			w.Toast{Text: message, OnDone: func() { message = "" }},
		)
	}
}

func pages() ui.View {
	const steps = 3
	depth := 1
	back := func() { depth-- }
	return func(ctx *ui.Context) ui.Widget {
		var stack []ui.Widget
		for step := 1; step <= depth; step++ {
			stack = append(stack, spread(
				w.Label{Text: fmt.Sprintf("Step %d of %d", step, steps), Font: ctx.Theme().Type.Title, Align: layout.Center},
				w.Progress{Value: float64(step) / steps},
				w.Grid(2,
					w.Button{Text: "Back", Kind: w.Neutral, Disabled: step == 1, OnTap: back},
					w.Button{Text: "Go on", Disabled: step == steps, OnTap: func() { depth++ }},
				).Gap(8),
			))
		}
		return w.Pages{Stack: stack, OnBack: back}
	}
}
