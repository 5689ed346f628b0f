package screens

import (
	"slices"

	"github.com/eveui/eveui/apps/thermostat/internal/climate"
	"github.com/eveui/eveui/icon"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/widgets"
	"golang.org/x/exp/shiny/materialdesign/icons"
)

func (a *App) settingsPage(ctx *ui.Context) ui.Widget {
	th, s := ctx.Theme(), a.settings()
	controlWidth := 116.0
	if roomy(ctx) {
		controlWidth = 180
	}
	row := func(picture icon.Icon, name string, control ui.Widget) ui.Widget {
		var mark ui.Widget
		if roomy(ctx) {
			mark = widgets.Icon{Icon: picture, Size: 20, Color: th.Colors.TextMuted}
		}
		return widgets.Expanded{Max: 60, Child: widgets.Row(
			mark,
			widgets.Expand(widgets.Label{Text: name, MaxLines: 1}),
			widgets.Box{Width: controlWidth, Child: control},
		).Gap(margin)}
	}

	unit, themeName := 0, s.Theme
	if s.Fahrenheit {
		unit = 1
	}
	if a.KeepTheme {
		themeName = ""
	}
	return widgets.Column(
		heading(th, nil, "Settings"),
		widgets.Expanded{Max: 256, Child: widgets.Card{Pad: widgets.InsetXY(10, 4), Child: widgets.Column(
			row(icons.ImageTune, "Units", widgets.Segmented{
				Options: []string{"°C", "°F"}, Selected: unit,
				OnChange: func(i int) { setter(a, &s.Fahrenheit)(i == 1) },
			}),
			row(icons.DeviceBrightnessMedium, "Brightness", widgets.Slider{
				Value: s.Brightness, Min: climate.MinBrightness, Max: 1, Step: 0.01, OnChange: setter(a, &s.Brightness),
			}),
			row(icons.ImagePalette, "Theme", widgets.Dropdown{
				Options:  []string{"Default", "Light", "Dark", "Classic", "Contrast"},
				Selected: slices.Index(climate.Themes(), themeName), OnChange: a.chooseTheme,
			}),
			row(icons.ActionLock, "PIN lock", widgets.Row(widgets.Spacer{}, widgets.Toggle{On: s.PIN != "", OnChange: a.switchLock})),
		)}},
	).Gap(4).PadXY(margin, 4)
}

func (a *App) chooseTheme(i int) {
	a.KeepTheme = false
	setter(a, &a.settings().Theme)(climate.Themes()[i])
	a.ctx.SetTheme(a.themeNamed(a.settings().Theme))
}
