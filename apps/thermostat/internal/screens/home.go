package screens

import (
	"math"
	"strconv"

	"github.com/eveui/eveui/apps/thermostat/internal/climate"
	"github.com/eveui/eveui/font"
	"github.com/eveui/eveui/icon"
	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/widgets"
	"golang.org/x/exp/shiny/materialdesign/icons"
)

const gaugeSize = 62

func (a *App) homePage(ctx *ui.Context) ui.Widget {
	th, dial := ctx.Theme(), widgets.Expand(ui.View(a.dial))
	width, height := ctx.Room()
	switch {
	case height > width:
		return widgets.Column(a.clock(ctx), dial, a.readings(th), widgets.Grid(4, a.modes(th, false)...).Gap(6)).Gap(margin).Pad(margin + 4)
	case roomy(ctx):
		side := widgets.Column(a.clock(ctx), widgets.Expand(a.readings(th)), widgets.Box{Height: 100, Child: widgets.Grid(2, a.modes(th, true)...).Gap(6)})
		return widgets.Row(dial, widgets.Box{Width: 176, Child: side.Gap(margin)}).Align(layout.Stretch).Gap(12).Pad(12)
	}
	side := widgets.Column(a.room(th, th.Type.Title, 28), a.humidity(th)).Justify(layout.SpaceEvenly)
	return widgets.Column(
		widgets.Expand(widgets.Row(dial, widgets.Box{Width: 76, Child: widgets.Card{Child: side, Pad: widgets.Inset(6)}}).Align(layout.Stretch).Gap(4)),
		widgets.Grid(4, a.modes(th, false)...).Gap(4),
	).Gap(6).Pad(6)
}

func (a *App) clock(ctx *ui.Context) ui.Widget {
	th := ctx.Theme()
	var padlock ui.Widget
	if a.lock.locked {
		padlock = widgets.Icon{Icon: icons.ActionLock, Size: 16, Name: "Locked", Color: th.Colors.TextMuted}
	}
	return widgets.Row(
		widgets.Expand(widgets.Label{Text: ctx.Now().Format("Mon 2 Jan"), Muted: true, MaxLines: 1}),
		padlock,
		widgets.Label{Text: ctx.Now().Format("15:04"), Font: th.Type.Title},
	).Gap(6).PadXY(4, 0)
}

func (a *App) readings(th *theme.Theme) ui.Widget {
	return widgets.Card{Pad: widgets.Inset(margin), Child: widgets.Row(
		widgets.Expand(a.room(th, th.Type.Headline, gaugeSize)), widgets.Expand(a.humidity(th)),
	)}
}

func (a *App) room(th *theme.Theme, figure font.Style, height float64) ui.Widget {
	unit := a.settings().Unit()
	return reading(th, "Room "+unit.String(), height, widgets.Center(
		widgets.Label{Text: measured(unit, a.thermostat.Room.Temperature), Font: figure, MaxLines: 1}))
}

func (a *App) humidity(th *theme.Theme) ui.Widget {
	percent, text := math.Round(a.thermostat.Room.Humidity), unknown
	if !math.IsNaN(percent) {
		text = strconv.Itoa(int(percent)) + "%"
	}
	gauge := widgets.Gauge{Value: percent, Max: 100, Thickness: 6, Color: modeColor(th, climate.Cool)}
	if th.Look == theme.LookClassic {
		// The chip's gauge has a needle where the figure would go.
		return reading(th, text, gaugeSize, gauge)
	}
	gauge.Child = widgets.Label{Text: text, Font: th.Type.Label, MaxLines: 1}
	return reading(th, "Humidity", gaugeSize, gauge)
}

func reading(th *theme.Theme, name string, height float64, value ui.Widget) ui.Widget {
	return widgets.Column(
		widgets.Box{Height: height, Child: value},
		widgets.Label{Text: name, Font: th.Type.Caption, Muted: true, Align: layout.Center, MaxLines: 1},
	)
}

func (a *App) modes(th *theme.Theme, withIcons bool) []ui.Widget {
	pictures := [...]icon.Icon{icons.SocialWhatsHot, icons.PlacesACUnit, icons.PlacesSpa, icons.ActionPowerSettingsNew}
	buttons := make([]ui.Widget, len(pictures))
	for i, mode := range climate.Modes() {
		b := widgets.Button{Text: mode.String(), Kind: widgets.Neutral, OnTap: func() {
			a.thermostat.SetMode(a.ctx.Now(), mode)
			a.changed()
		}}
		if withIcons {
			b.Icon = pictures[i]
		}
		if mode == a.settings().Mode {
			b.Color = modeColor(th, mode)
		}
		buttons[i] = b
	}
	return buttons
}
