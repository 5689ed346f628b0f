package screens

import (
	"image"
	"time"

	"github.com/eveui/eveui/apps/thermostat/internal/climate"
	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/widgets"
	"golang.org/x/exp/shiny/materialdesign/icons"
)

const (
	maxGuesses = 5
	lockout    = 30 * time.Second
)

// purpose is why the keypad is showing.
type purpose uint8

const (
	nothing purpose = iota
	toUnlock
	toChoose
	toConfirm
)

type lockState struct {
	locked  bool
	asking  purpose
	prompt  string
	typed   string
	chosen  string // waiting to be confirmed
	mistake string

	guesses     int
	barredUntil time.Time
}

func (l *lockState) ask(p purpose) {
	l.asking, l.typed, l.mistake = p, "", ""
	l.prompt = [...]string{toUnlock: "Enter PIN", toChoose: "New PIN", toConfirm: "Once more"}[p]
}

func (l *lockState) cancel() { l.asking = nothing }

func (a *App) switchLock(on bool) {
	if on {
		a.lock.ask(toChoose)
	} else {
		setter(a, &a.settings().PIN)("")
	}
}

func (a *App) typePIN(typed string) {
	l := &a.lock
	if l.typed, l.mistake = typed, ""; len(typed) < climate.PINLength {
		return
	}
	switch {
	case l.asking == toChoose:
		l.chosen = typed
		l.ask(toConfirm)
	case l.asking == toConfirm && typed == l.chosen:
		setter(a, &a.settings().PIN)(typed)
		l.cancel()
		a.Notice = "Locks after a minute's rest"
	case l.asking == toConfirm:
		l.ask(toChoose)
		a.refusePIN("No match")
	case l.asking == toUnlock && typed == a.settings().PIN:
		l.locked, l.guesses = false, 0
		l.cancel()
	case l.asking == toUnlock:
		if l.guesses++; l.guesses%maxGuesses == 0 {
			l.barredUntil = a.ctx.Now().Add(lockout)
		}
		a.refusePIN("Wrong PIN")
	}
}

func (a *App) refusePIN(why string) {
	a.lock.typed, a.lock.mistake = "", why
	a.ctx.Play(a.ctx.Theme().Sounds.Error)
}

func (a *App) pinPage(ctx *ui.Context) ui.Widget {
	th, l := ctx.Theme(), &a.lock
	barred, note := ctx.Now().Before(l.barredUntil), l.mistake
	if barred {
		note = "Please wait"
		ctx.After("lockout", lockout, nil)
	}
	dots := make([]ui.Widget, climate.PINLength)
	for i := range dots {
		dot := widgets.Box{Width: 14, Height: 14, Radius: 7, Fill: th.Colors.TextDisabled}
		if i < len(l.typed) {
			dot.Fill = th.Colors.Primary
		}
		dots[i] = dot
	}
	prompt := widgets.Column(
		widgets.Icon{Icon: icons.ActionLockOutline, Size: 32, Color: th.Colors.Primary},
		widgets.Label{Text: l.prompt, Font: th.Type.Title},
		widgets.Row(dots...).Gap(10),
		widgets.Box{Height: 20, Child: widgets.Label{Text: note, Color: th.Colors.Danger, MaxLines: 1}},
		widgets.Button{Text: "Cancel", Kind: widgets.Plain, OnTap: l.cancel},
	).Align(layout.Center).Justify(layout.PackCenter).Gap(10)
	keypad := widgets.Keypad{Value: l.typed, MaxLength: climate.PINLength, Disabled: barred, OnChange: a.typePIN}

	arrange := widgets.Row
	if width, height := ctx.Room(); height > width {
		arrange = widgets.Column
	}
	return arrange(
		widgets.Expanded{Weight: 4, Child: prompt}, widgets.Expanded{Weight: 5, Child: keypad},
	).Align(layout.Stretch).Gap(margin).Pad(16)
}

// shield lies over a locked screen and takes every touch and key.
type shield struct{ onTap func() }

func (s shield) Layout(n *ui.Node, c layout.Constraints) image.Point {
	n.Describe("Unlock")
	n.Accept(ui.Taps | ui.Modal)
	return c.Min
}

func (s shield) Handle(_ *ui.Node, e ui.Event) {
	if e.Kind == ui.Tap {
		s.onTap()
	}
}
