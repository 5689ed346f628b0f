package screens

import (
	"time"

	"github.com/eveui/eveui/apps/thermostat/internal/climate"
	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/widgets"
	"golang.org/x/exp/shiny/materialdesign/icons"
)

// timeStep is the least change of a period's start, in minutes.
const timeStep = 15

type scheduleState struct {
	open    bool // a day's page is showing
	day     time.Weekday
	copying bool
	edit    *periodEdit
}

// periodEdit is a period in the dialog, until it is saved.
type periodEdit struct {
	climate.Period
	was   climate.TimeOfDay
	isNew bool
}

func (a *App) schedulePage(*ui.Context) ui.Widget {
	pages := []ui.Widget{ui.Keyed("week", ui.View(a.weekPage))}
	if a.schedule.open {
		pages = append(pages, ui.Keyed("day", ui.View(a.dayPage)))
	}
	return widgets.Pages{Stack: pages, OnBack: a.closeDay}
}

func (a *App) closeDay() { a.schedule.open = false }

func (a *App) weekPage(ctx *ui.Context) ui.Widget {
	th, s := ctx.Theme(), a.settings()
	row := func(i int) ui.Widget {
		day := time.Weekday((i + 1) % 7)
		name := widgets.Label{Text: day.String()[:3], Font: th.Type.Label}
		if day == ctx.Now().Weekday() {
			name.Color = th.Colors.Primary
		}
		return widgets.Card{
			Flat: true, Pad: widgets.InsetXY(12, 9),
			OnTap: func() { a.schedule = scheduleState{open: true, day: day} },
			Child: widgets.Row(
				widgets.Box{Width: 40, Child: name},
				widgets.Expand(timeline{day: s.Schedule[day], overnight: s.Schedule.Overnight(day), unit: s.Unit()}),
			).Align(layout.Stretch),
		}
	}
	return widgets.Column(
		heading(th, nil, "Weekly schedule", ui.Keyed("follow", widgets.Toggle{On: s.UseSchedule, OnChange: setter(a, &s.UseSchedule)})),
		widgets.Expand(widgets.List{Count: 7, RowHeight: 44, Gap: 4, Row: row}),
	).Gap(4).PadXY(margin, 4)
}

func (a *App) dayPage(ctx *ui.Context) ui.Widget {
	th, s, state := ctx.Theme(), a.settings(), &a.schedule
	day, unit := s.Schedule[state.day], s.Unit()
	row := func(i int) ui.Widget {
		p := day[i]
		return widgets.Card{
			Flat: true, Pad: widgets.InsetXY(12, 0),
			OnTap: func() { state.edit = &periodEdit{Period: p, was: p.Start} },
			Child: widgets.Row(
				widgets.Box{Width: 6, Height: 24, Radius: 3, Fill: warmth(th, p.Target)},
				widgets.Expand(widgets.Label{Text: p.Start.String()}),
				widgets.Label{Text: setpoint(unit, unit.Setpoint(p.Target)), Font: th.Type.Title},
				widgets.Icon{Icon: icons.NavigationChevronRight, Size: 20, Color: th.Colors.TextMuted},
			).Gap(10),
		}
	}
	page := widgets.Column(
		heading(th,
			widgets.Button{Name: "Back", Icon: icons.NavigationArrowBack, Kind: widgets.Plain, OnTap: a.closeDay},
			state.day.String(),
			widgets.Button{Name: "Copy", Icon: icons.ContentContentCopy, Kind: widgets.Plain, OnTap: func() { state.copying = true }},
			widgets.Button{Name: "Add", Icon: icons.ContentAdd, Kind: widgets.Tonal, Round: true, Disabled: len(day) >= climate.MaxPeriods, OnTap: a.addPeriod},
		),
		widgets.Expand(widgets.List{Count: len(day), RowHeight: 44, Gap: 4, Row: row}),
	).Gap(4).PadXY(margin, 4)
	return widgets.Stack(page, a.periodDialog(), a.copyDialog())
}

func (a *App) addPeriod() {
	day, start := a.settings().Schedule[a.schedule.day], climate.EndOfDay/2
	for day.Has(start) {
		start += timeStep
	}
	a.schedule.edit = &periodEdit{Period: climate.Period{Start: start, Target: 20}, isNew: true}
}

func (a *App) periodDialog() ui.Widget {
	edit, unit := a.schedule.edit, a.settings().Unit()
	if edit == nil {
		return nil
	}
	day := &a.settings().Schedule[a.schedule.day]
	others := *day
	if !edit.isNew {
		others = day.Without(edit.was)
	}
	dismiss := func() { a.schedule.edit = nil }
	become := func(d climate.Day) func() {
		return func() {
			*day = d
			dismiss()
			a.changed()
		}
	}
	var remove ui.Widget
	if !edit.isNew && len(others) > 0 {
		remove = widgets.Button{Name: "Delete", Icon: icons.ActionDelete, Kind: widgets.Plain, OnTap: become(others)}
	}
	return widgets.Dialog{
		OnDismiss: dismiss,
		Content: widgets.Column(
			field("From", ui.Keyed("start", widgets.Stepper{
				Value: float64(edit.Start), Max: float64(climate.EndOfDay - timeStep), Step: timeStep,
				Format:   func(v float64) string { return climate.TimeOfDay(v).String() },
				OnChange: func(v float64) { edit.Start = climate.TimeOfDay(v) },
			})),
			field("Heat to", ui.Keyed("heat", widgets.Stepper{
				Value: unit.Setpoint(edit.Target), Step: unit.Step(),
				Min: unit.From(climate.MinTarget), Max: unit.From(climate.MaxTarget),
				Format:   func(v float64) string { return setpoint(unit, v) },
				OnChange: func(v float64) { edit.Target = unit.ToCelsius(v) },
			})),
		).Gap(margin),
		Actions: []ui.Widget{
			remove,
			widgets.Button{Text: "Cancel", Kind: widgets.Plain, OnTap: dismiss},
			// Saving on top of another period would lose it without a word.
			widgets.Button{Text: "Save", Disabled: others.Has(edit.Start), OnTap: become(others.With(edit.Period))},
		},
	}
}

func field(name string, control ui.Widget) ui.Widget {
	return widgets.Row(widgets.Expand(widgets.Label{Text: name, MaxLines: 1}), widgets.Box{Width: 156, Child: control})
}

func (a *App) copyDialog() ui.Widget {
	state, week := &a.schedule, &a.settings().Schedule
	if !state.copying {
		return nil
	}
	dismiss := func() { state.copying = false }
	to := func(name string, days ...time.Weekday) ui.Widget {
		return widgets.Button{Text: name, Kind: widgets.Neutral, OnTap: func() {
			for _, day := range days {
				week[day] = week[state.day]
			}
			dismiss()
			a.Notice = "Copied"
			a.changed()
		}}
	}
	return widgets.Dialog{
		Title: "Copy " + state.day.String() + " to", OnDismiss: dismiss,
		Content: widgets.Grid(2,
			to("Weekdays", time.Monday, time.Tuesday, time.Wednesday, time.Thursday, time.Friday),
			to("Weekend", time.Saturday, time.Sunday),
		).Gap(margin),
		Actions: []ui.Widget{widgets.Button{Text: "Cancel", Kind: widgets.Plain, OnTap: dismiss}},
	}
}
