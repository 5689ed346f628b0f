// Package screens is the thermostat's view.
package screens

import (
	"time"

	"github.com/eveui/eveui/apps/thermostat/internal/climate"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/widgets"
	"golang.org/x/exp/shiny/materialdesign/icons"
)

const (
	// designSide is the shorter side of the design. Larger screens scale it up.
	designSide = 300
	// roomyWidth is the width from which things stand side by side.
	roomyWidth = 380

	homeAfter = time.Minute
	dimAfter  = 2 * time.Minute
	dimLevel  = 0.15
)

// App is the state of the screens around a thermostat.
type App struct {
	// Changed, if set, is called after the user changes a setting or a target.
	Changed func(ctx *ui.Context)
	// Notice is shown to the user, and then cleared.
	Notice string
	// KeepTheme starts in the loop's theme, whatever the settings say.
	KeepTheme bool

	thermostat *climate.Thermostat
	ctx        *ui.Context // of the root view, for callbacks
	standard   theme.Theme // the one that the program started in

	tab      int
	schedule scheduleState
	lock     lockState
}

// New returns the screens for t. They start locked if there is a PIN.
func New(t *climate.Thermostat) *App {
	return &App{thermostat: t, lock: lockState{locked: t.Settings.PIN != ""}}
}

// View is the whole screen.
func (a *App) View(ctx *ui.Context) ui.Widget {
	if a.ctx == nil {
		a.standard = *ctx.Theme()
		if !a.KeepTheme {
			ctx.SetTheme(a.themeNamed(a.settings().Theme))
		}
	}
	a.ctx = ctx
	ctx.SetBrightness(a.settings().Brightness)
	ctx.DimWhenIdle(dimAfter, dimLevel)
	ctx.WhenIdle("home", homeAfter, a.rest)

	pages := []ui.Widget{ui.Keyed("main", ui.View(a.tabs))}
	if a.lock.asking != nothing {
		pages = append(pages, ui.Keyed("pin", ui.View(a.pinPage)))
	}
	width, height := ctx.Room()
	return widgets.Scaled{Width: min(width, designSide), Height: min(height, designSide), Child: widgets.Stack(
		widgets.Pages{Stack: pages, Transition: widgets.Fade, OnBack: a.lock.cancel},
		widgets.Toast{Text: a.Notice, For: 4 * time.Second, OnDone: func() { a.Notice = "" }},
	)}
}

func (a *App) tabs(ctx *ui.Context) ui.Widget {
	bar := widgets.StartEdge
	if width, height := ctx.Room(); height > width {
		bar = widgets.BottomEdge
	}
	tabs := widgets.Tabs{Bar: bar, Selected: a.tab, OnChange: func(i int) { a.tab = i }, Tabs: []widgets.Tab{
		{Text: "Home", Icon: icons.ActionHome, Content: ui.View(a.homePage)},
		{Text: "Schedule", Icon: icons.ActionSchedule, Content: ui.View(a.schedulePage)},
		{Text: "History", Icon: icons.EditorShowChart, Content: ui.View(a.historyPage)},
		{Text: "Settings", Icon: icons.ActionSettings, Content: ui.View(a.settingsPage)},
	}}
	if a.lock.locked {
		return widgets.Stack(tabs, shield{onTap: func() { a.lock.ask(toUnlock) }})
	}
	return widgets.Stack(tabs)
}

// rest goes back to the home screen, and locks it if there is a PIN.
func (a *App) rest() {
	a.tab, a.schedule = 0, scheduleState{}
	a.lock.cancel()
	a.lock.locked = a.settings().PIN != ""
}

func (a *App) settings() *climate.Settings { return &a.thermostat.Settings }

// changed must follow every change that the user makes.
func (a *App) changed() {
	a.thermostat.Control(a.ctx.Now())
	if a.Changed != nil {
		a.Changed(a.ctx)
	}
}

// setter returns a callback that stores a control's value in a setting.
func setter[T any](a *App, setting *T) func(T) {
	return func(v T) {
		*setting = v
		a.changed()
	}
}

func (a *App) themeNamed(name string) theme.Theme {
	if name != "" {
		if t, err := theme.Load(name); err == nil {
			return t
		}
	}
	return a.standard
}

func roomy(ctx *ui.Context) bool {
	width, _ := ctx.Room()
	return width >= roomyWidth
}
