package screens

import (
	"fmt"
	"time"

	"golang.org/x/exp/shiny/materialdesign/icons"

	"github.com/eveui/eveui/apps/kiosk/internal/menu"
	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/widgets"
)

const receiptHold = time.Second

func (f frame) receipt(ctx *ui.Context) ui.Widget {
	th, order := f.theme, f.placed
	number := bold(th.Type.Display)
	number.Size = f.pick(44, 56)
	call := widgets.Column(
		widgets.Label{Text: f.say(sayNumber), Font: f.small(), Muted: true},
		widgets.Label{Text: fmt.Sprintf("%03d", order.Number), Font: number, Color: th.Colors.Primary},
	).Align(layout.Center).Justify(layout.PackCenter)
	code := widgets.QR{Text: order.Code(), Size: f.pick(116, 150)}
	pay := widgets.Label{Text: f.say(sayPay), Font: f.small(), Muted: true, Align: layout.Center}

	thanks := widgets.Row(
		widgets.Icon{Icon: icons.ActionCheckCircle, Size: 30, Color: th.Colors.Success},
		widgets.Label{Text: f.say(sayThanks), Font: bold(th.Type.Headline)},
	).Gap(gap)
	bill := widgets.Expand(widgets.Card{Pad: widgets.InsetXY(10, gap), Child: widgets.Column(
		widgets.Expand(widgets.List{Count: len(order.Lines), RowHeight: f.pick(36, 42), Row: func(i int) ui.Widget {
			line := order.Lines[i]
			it := menu.Item(line.Item)
			return widgets.Row(
				f.picture(it.Picture(), f.pick(32, 40)),
				widgets.Expand(widgets.Label{Text: fmt.Sprintf("%d × %s", line.Quantity, it.Name(f.language)), Font: f.small(), MaxLines: 2}),
				widgets.Label{Text: f.price(line.Total), Font: f.small(), Muted: true},
			).Gap(6)
		}}),
		widgets.Divider{},
		widgets.Row(widgets.Expand(widgets.Label{Text: f.say(sayTotal)}), widgets.Label{Text: f.price(order.Total), Font: bold(th.Type.Title)}),
	).Gap(6)})
	done := widgets.Button{Text: f.say(sayDone), Round: true}
	// It lies where the order was placed, and a double tap must not take the number away.
	seen := ui.State[bool](ctx)
	if ctx.After("seen", receiptHold, func() { *seen = true }); *seen {
		done.OnTap = f.reset
	}

	pad := f.pick(gap, 12)
	if f.portrait {
		ticket := widgets.Card{Child: widgets.Column(widgets.Row(widgets.Expand(call), code), pay).Gap(gap)}
		return widgets.Column(thanks.Justify(layout.PackCenter), ticket, bill, done).Gap(pad).Pad(pad)
	}
	ticket := widgets.Card{Pad: widgets.Inset(gap), Child: widgets.Column(call, widgets.Center(code), pay).Justify(layout.SpaceEvenly)}
	return widgets.Row(
		widgets.Box{Width: f.pick(176, 220), Child: ticket},
		widgets.Expand(widgets.Column(thanks, bill, done).Gap(pad)),
	).Align(layout.Stretch).Gap(pad).Pad(pad)
}
