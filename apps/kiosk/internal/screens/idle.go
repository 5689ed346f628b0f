package screens

import (
	"slices"
	"strconv"
	"time"

	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/widgets"
)

const (
	abandonAfter = 45 * time.Second
	graceSeconds = 15 // from the warning to the reset
)

// watchIdle readies the kiosk for the next customer once this one has gone.
func (a *App) watchIdle(ctx *ui.Context) {
	switch {
	case a.sending != nil || a.warning:
	case slices.Contains(a.pages, categoriesPage):
		ctx.WhenIdle("warn", abandonAfter, func() { a.warning = true })
	default: // there is no order to lose
		ctx.WhenIdle("reset", abandonAfter, a.reset)
	}
}

func (f frame) warningDialog(ctx *ui.Context) ui.Widget {
	passed := ui.State[int](ctx)
	ctx.Every("countdown", time.Second, func() {
		if *passed++; *passed >= graceSeconds {
			f.reset()
		}
	})
	left, stay := graceSeconds-*passed, func() { f.warning = false }
	return widgets.Dialog{
		Title: f.say(sayStillThere),
		Content: widgets.Row(
			widgets.Progress{Ring: true, Size: 64, Value: float64(left) / graceSeconds, Child: widgets.Label{Text: strconv.Itoa(left), Font: f.theme.Type.Title}},
			widgets.Expand(widgets.Label{Text: f.say(sayWillReset), Muted: true}),
		).Gap(16),
		Actions:   f.resetOr(stay),
		OnDismiss: stay,
	}
}

func (f frame) leavingDialog() ui.Widget {
	stay := func() { f.leaving = false }
	return widgets.Dialog{Title: f.say(saySure), Actions: f.resetOr(stay), OnDismiss: stay}
}

func (f frame) resetOr(stay func()) []ui.Widget {
	return []ui.Widget{
		widgets.Button{Text: f.say(sayStartOver), Kind: widgets.Neutral, Round: true, OnTap: f.reset},
		widgets.Button{Text: f.say(sayCarryOn), Round: true, OnTap: stay},
	}
}
