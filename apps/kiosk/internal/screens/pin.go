package screens

import (
	"fmt"
	"time"

	"golang.org/x/exp/shiny/materialdesign/icons"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/widgets"
)

func (f frame) pin(ctx *ui.Context) ui.Widget {
	type entry struct {
		digits string
		wrong  bool
	}
	e, colors := ui.State[entry](ctx), &f.theme.Colors
	typed := func(digits string) {
		*e = entry{digits: digits}
		switch {
		case len(digits) < f.lock.Digits():
		case f.lock.Try(digits, ctx.Now()):
			f.pages = []page{staffPage}
		default:
			*e = entry{wrong: true}
			ctx.Play(f.theme.Sounds.Error)
		}
	}

	prompt, wait := widgets.Label{Text: f.say(sayEnterPIN)}, f.lock.Wait(ctx.Now())
	if wait > 0 {
		ctx.Every("lockout", time.Second, func() { e.wrong = false })
		prompt = widgets.Label{Text: fmt.Sprintf(f.say(sayLockedOut), (wait+time.Second-1)/time.Second), Color: colors.Danger}
	} else if e.wrong {
		prompt = widgets.Label{Text: f.say(sayWrongPIN), Color: colors.Danger}
	}
	dots := make([]ui.Widget, f.lock.Digits())
	for i := range dots {
		dot := widgets.Box{Width: 8, Height: 8, Radius: 4, Fill: colors.TextDisabled}
		if i < len(e.digits) {
			dot = widgets.Box{Width: 16, Height: 16, Radius: 8, Fill: colors.Primary}
		}
		dots[i] = widgets.Box{Width: 16, Height: 16, Child: dot}
	}
	keys := widgets.Expand(widgets.Keypad{Value: e.digits, MaxLength: len(dots), Disabled: wait > 0, OnChange: typed})
	if f.portrait {
		keys.Weight, keys.Max = 2, 300
	}
	return f.page(f.say(sayStaff), f.along(
		widgets.Expand(widgets.Column(
			widgets.Icon{Icon: icons.ActionLock, Size: 40, Color: colors.Primary}, prompt, widgets.Row(dots...).Gap(10),
		).Gap(12).Align(layout.Center).Justify(layout.PackCenter)),
		keys,
	).Gap(gap))
}
