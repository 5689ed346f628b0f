package screens

import (
	"math"

	"github.com/eveui/eveui/apps/thermostat/internal/climate"
	"github.com/eveui/eveui/icon"
	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/widgets"
	"golang.org/x/exp/shiny/materialdesign/icons"
)

// smallDial is the size under which the dial takes smaller text.
const smallDial = 190

// dial shows and sets the target. The dot on its arc is the room.
func (a *App) dial(ctx *ui.Context) ui.Widget {
	t, th, unit := a.thermostat, ctx.Theme(), a.settings().Unit()
	target, off := unit.Setpoint(t.Target(ctx.Now())), t.Settings.Mode == climate.Off
	width, height := ctx.Room()
	side := min(width, height)

	dial := widgets.Dial{
		Value: target, Min: unit.From(climate.MinTarget), Max: unit.From(climate.MaxTarget), Step: unit.Step(),
		Marks: []float64{unit.From(t.Room.Temperature)},
		Color: modeColor(th, t.Settings.Mode), Disabled: off, OnChange: a.setTarget,
	}
	figure := widgets.Label{Text: setpoint(unit, target), Font: th.Type.Display, MaxLines: 1}
	if off {
		figure.Text = "Off"
	}
	status := a.status(th)
	if status.Font = th.Type.Label; side < smallDial {
		status.Font = th.Type.Caption
	}
	outlook := widgets.Label{Text: a.outlook(ctx), Font: th.Type.Caption, Muted: true, MaxLines: 1}
	nudge := func(name string, picture icon.Icon, by float64) ui.Widget {
		size := min(th.Finger, side/5)
		return widgets.Box{Width: size, Height: size, Child: widgets.Button{
			Name: name, Icon: picture, Kind: widgets.Neutral, Round: true, Repeat: true, Disabled: off,
			OnTap: func() { a.setTarget(target + by) },
		}}
	}
	cooler, warmer := nudge("Cooler", icons.ContentRemove, -unit.Step()), nudge("Warmer", icons.ContentAdd, unit.Step())

	if th.Look == theme.LookClassic {
		// The chip's dial is a solid knob, with no gap for buttons and little room inside its mark.
		if figure.Font = th.Type.Headline; side >= smallDial && ctx.Scale() > 1 {
			figure.Font = th.Type.Display
		}
		dial.Child, status.Align, outlook.Align = figure, layout.Center, layout.Center
		dial.Footer = widgets.Row(cooler, widgets.Expand(widgets.Column(status, outlook)), warmer)
		return dial
	}
	figure.Font.Size = min(figure.Font.Size*1.1, side*0.26)
	dial.Child = widgets.Column(status, figure, outlook).Align(layout.Center)
	dial.Footer = widgets.Row(cooler, warmer).Gap(side * 0.06)
	return dial
}

func (a *App) setTarget(degrees float64) {
	a.thermostat.SetTarget(a.ctx.Now(), a.settings().Unit().ToCelsius(degrees))
	a.changed()
}

func (a *App) status(th *theme.Theme) widgets.Label {
	t := a.thermostat
	switch {
	case math.IsNaN(t.Room.Temperature):
		return widgets.Label{Text: "No sensor", Color: th.Colors.Danger}
	case t.Demand == climate.Heating:
		return widgets.Label{Text: "Heating", Color: modeColor(th, t.Settings.Mode)}
	case t.Demand == climate.Cooling:
		return widgets.Label{Text: "Cooling", Color: modeColor(th, t.Settings.Mode)}
	case t.Settings.Mode == climate.Off:
		return widgets.Label{Text: " "}
	}
	return widgets.Label{Text: "Idle", Muted: true}
}

// outlook says how long the target will stand.
func (a *App) outlook(ctx *ui.Context) string {
	s := a.settings()
	if s.Mode != climate.Heat || !s.UseSchedule {
		return " "
	}
	return "until " + s.Schedule.NextChange(ctx.Now()).Format("15:04")
}
