package screens

import (
	"context"
	"fmt"
	"strings"
	"time"

	"golang.org/x/exp/shiny/materialdesign/icons"

	"github.com/eveui/eveui/apps/kiosk/internal/till"
	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/widgets"
)

// slowAfter is how long sending may take before the customer is told to get help.
const slowAfter = 10 * time.Second

func (f frame) cartView(ctx *ui.Context) ui.Widget {
	lines := f.cart.Lines
	if len(lines) == 0 {
		return f.page(f.say(sayCart), widgets.Column(
			widgets.Icon{Icon: icons.ActionShoppingBasket, Size: 64, Color: f.theme.Colors.TextDisabled},
			widgets.Label{Text: f.say(sayCartEmpty), Muted: true},
			widgets.Button{Text: f.say(sayBrowse), Round: true, OnTap: func() { f.open(categoriesPage) }},
		).Gap(12).Align(layout.Center).Justify(layout.PackCenter))
	}

	list := widgets.List{Count: len(lines), RowHeight: f.pick(56, 72), Gap: gap, Row: func(i int) ui.Widget {
		// With a key, a finger held on a line that goes does not pass to the next.
		return ui.Keyed(fmt.Sprint(lines[i].Choice), f.cartLine(lines[i]))
	}}
	where := widgets.Segmented{Options: []string{f.say(sayEatIn), f.say(sayTakeAway)}, Color: f.theme.Colors.Text, OnChange: func(i int) { f.cart.TakeAway = i == 1 }}
	if f.cart.TakeAway {
		where.Selected = 1
	}
	order := ui.Keyed("order", widgets.Button{Text: f.say(sayOrder) + " · " + f.price(f.cart.Total()), Round: true, OnTap: func() { f.place(ctx.Now()) }})
	foot := widgets.Row(widgets.Expand(where), widgets.Expand(order))
	if f.portrait {
		list.RowHeight, foot = f.pick(106, 122), widgets.Column(where, order)
	}
	return f.page(f.say(sayCart), widgets.Column(widgets.Expand(list), foot.Gap(gap)).Gap(gap))
}

func (f frame) cartLine(line till.Line) ui.Widget {
	var options []string
	for _, o := range line.Options() {
		options = append(options, f.say(o.Name))
	}
	plate := f.plate(line.Item, f.pick(48, 64))
	words := widgets.Expand(widgets.Column(
		widgets.Label{Text: line.Item.Name(f.language), Font: f.theme.Type.Label, MaxLines: 1},
		widgets.Label{Text: strings.Join(options, ", "), Font: f.theme.Type.Caption, Muted: true, MaxLines: 1},
	))
	total := widgets.Label{Text: f.price(line.Total()), Font: bold(f.theme.Type.Label), Color: f.theme.Colors.Primary, Align: layout.End}
	stepper := widgets.Stepper{Value: float64(line.Quantity), Max: till.MaxQuantity, OnChange: func(v float64) { f.cart.SetQuantity(line.Choice, int(v)) }}

	content := widgets.Row(plate, words, stepper, widgets.Box{MinWidth: 64, Child: total}).Gap(gap)
	if f.portrait {
		content = widgets.Column(widgets.Row(plate, words).Gap(gap), widgets.Row(stepper, widgets.Expand(total))).Justify(layout.SpaceBetween)
	}
	return widgets.Card{Child: content, Flat: true, Pad: widgets.Insets{Top: 4, Bottom: 4, Start: 4, End: 12}}
}

func (a *App) place(now time.Time) {
	order := a.till.Prepare(&a.cart, a.language, now)
	a.sending, a.notSent = &order, false
}

// sendingDialog sends the order on a goroutine, since a full pipe would
// otherwise stop the screen. It stays until the write has ended either way.
func (f frame) sendingDialog(ctx *ui.Context) ui.Widget {
	order, slow := *f.sending, ui.State[bool](ctx)
	ctx.Go("send", func(context.Context) {
		err := f.till.Send(order)
		ctx.Post(func() { f.sent(order, err) })
	})
	ctx.After("slow", slowAfter, func() { *slow = true })
	text := saySending
	if *slow {
		text = saySlow
	}
	return widgets.Dialog{Content: widgets.Row(widgets.Spinner{}, widgets.Expand(widgets.Label{Text: f.say(text)})).Gap(16)}
}

func (a *App) sent(order till.Order, err error) {
	a.till.Record(order, err)
	if err != nil {
		a.sending, a.notSent = nil, true
		return
	}
	a.visit = visit{language: a.language, pages: []page{receiptPage}, placed: order}
}

func (f frame) notSentDialog() ui.Widget {
	return ui.View(func(ctx *ui.Context) ui.Widget {
		return widgets.Dialog{Title: f.say(sayNotSent), Text: f.say(sayNotSentHelp), Actions: []ui.Widget{
			widgets.Button{Text: f.say(sayClose), Kind: widgets.Neutral, Round: true, OnTap: func() { f.notSent = false }},
			widgets.Button{Text: f.say(sayRetry), Round: true, OnTap: func() { f.place(ctx.Now()) }},
		}}
	})
}
