package screens

import (
	"image/color"
	"time"

	"github.com/eveui/eveui/apps/thermostat/internal/climate"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/widgets"
)

func (a *App) historyPage(ctx *ui.Context) ui.Widget {
	th, h, unit := ctx.Theme(), &a.thermostat.History, a.settings().Unit()
	var room, target []float64
	var hours []string
	if !h.End.IsZero() {
		for i := range climate.Points {
			room, target = append(room, unit.From(h.Room[i])), append(target, unit.From(h.Target[i]))
		}
		for ago := 24 * time.Hour; ago > 0; ago -= 8 * time.Hour {
			hours = append(hours, h.End.Add(-ago).Format("15:04"))
		}
		hours = append(hours, "Now")
	}
	var extremes ui.Widget
	if low, high := h.Extremes(); roomy(ctx) {
		extremes = widgets.Label{Text: "Low " + measured(unit, low) + "   High " + measured(unit, high), Font: th.Type.Caption}
	}
	roomColor, targetColor := modeColor(th, climate.Heat), th.Colors.TextMuted
	return widgets.Column(
		heading(th, nil, "Last 24 hours"),
		widgets.Expand(widgets.Card{Child: widgets.Column(
			widgets.Expand(widgets.Chart{Labels: hours, Series: []widgets.Series{
				{Values: target, Color: targetColor},
				{Values: room, Kind: widgets.Area, Color: roomColor},
			}}),
			widgets.Row(
				legend(th, "Room", roomColor), legend(th, "Target", targetColor), widgets.Spacer{}, extremes,
			).Gap(margin),
		).Gap(margin)}),
	).Gap(4).PadXY(margin, 4)
}

func legend(th *theme.Theme, name string, c color.NRGBA) ui.Widget {
	return widgets.Row(
		widgets.Box{Width: 8, Height: 8, Radius: 4, Fill: c},
		widgets.Label{Text: name, Font: th.Type.Caption, Muted: true},
	).Gap(4)
}
