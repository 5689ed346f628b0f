package screens

import (
	"fmt"
	"image/color"
	"time"

	"golang.org/x/exp/shiny/materialdesign/icons"

	"github.com/eveui/eveui/apps/kiosk/internal/lang"
	"github.com/eveui/eveui/apps/kiosk/internal/menu"
	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/widgets"
)

const listWords = 2048 // in a display list

func (f frame) staff(ctx *ui.Context) ui.Widget {
	tab := ui.State[int](ctx)
	tabs := widgets.Segmented{
		Options:  []string{f.say(sayToday), f.say(sayStock), f.say(sayScreen)},
		Selected: *tab, OnChange: func(i int) { *tab = i },
	}
	body := ui.Keyed(fmt.Sprint(*tab), [...]ui.View{f.today, f.stock, f.screenHealth}[*tab])
	if f.portrait {
		return f.page(f.say(sayStaff), widgets.Column(tabs, widgets.Expand(body)).Gap(gap))
	}
	return f.page(f.say(sayStaff), body, widgets.Box{Width: 290, Child: tabs})
}

func (f frame) today(ctx *ui.Context) ui.Widget {
	day, colors := f.till.Today(ctx.Now()), &f.theme.Colors
	figure := func(name lang.Text, value string, ink color.NRGBA) ui.Widget {
		return widgets.Card{Pad: widgets.InsetXY(12, gap), Child: widgets.Column(
			widgets.Label{Text: f.say(name), Font: f.small(), Muted: true},
			widgets.Label{Text: value, Font: bold(f.theme.Type.Title), Color: ink},
		)}
	}
	alarm := colors.Text
	if day.Failed > 0 {
		alarm = colors.Danger
	}
	takings := figure(sayTakings, f.price(day.Takings), colors.Primary)
	counts := widgets.Grid(2,
		figure(sayOrders, f.language.Number(int64(day.Orders)), colors.Text),
		figure(sayFailed, f.language.Number(int64(day.Failed)), alarm),
	).Gap(gap)
	figures := widgets.Grid(2, takings, counts)
	if f.portrait {
		figures = widgets.Grid(1, takings, counts)
	}

	euros, hours := make([]float64, len(day.ByHour)), make([]string, len(day.ByHour))
	for hour, cents := range day.ByHour {
		euros[hour], hours[hour] = float64(cents)/100, fmt.Sprint(hour)
	}
	chart := widgets.Chart{Series: []widgets.Series{{Values: euros, Kind: widgets.Bar}}, Labels: hours}
	if day.Takings == 0 {
		chart.Max = 10
	}
	return widgets.Column(figures.Gap(gap), widgets.Expand(widgets.Card{Child: chart})).Gap(gap)
}

func (f frame) stock(ctx *ui.Context) ui.Widget {
	category := ui.State[menu.Category](ctx)
	chooser := widgets.Dropdown{Selected: int(*category), OnChange: func(i int) { *category = menu.Category(i) }}
	for c := range menu.Category(menu.Categories) {
		chooser.Options = append(chooser.Options, f.say(c.Name()))
	}
	items := category.Items()
	list := widgets.List{Count: len(items), RowHeight: 48, Gap: 4, Row: func(i int) ui.Widget {
		it := items[i]
		soldOut := &f.till.SoldOut[it]
		return widgets.Card{Flat: true, Pad: widgets.Insets{Top: 4, Bottom: 4, Start: 4, End: gap}, Child: widgets.Row(
			widgets.Group{Disabled: *soldOut, Child: f.plate(it, 40)},
			widgets.Expand(widgets.Toggle{Text: it.Name(f.language), On: !*soldOut, OnChange: func(on bool) { *soldOut = !on }}),
		).Gap(gap)}
	}}
	return widgets.Column(chooser, widgets.Expand(ui.Keyed(fmt.Sprint(*category), list))).Gap(gap)
}

func (f frame) screenHealth(ctx *ui.Context) ui.Widget {
	// The figures are sampled, since each frame that shows them changes them.
	h := ui.State[ui.Health](ctx)
	if h.Frames == 0 {
		*h = ctx.Health()
	}
	ctx.Every("sample", time.Second, func() { *h = ctx.Health() })

	status := widgets.Label{Text: f.say(sayHealthy), Font: f.small(), Color: f.theme.Colors.Success, Align: layout.End, MaxLines: 2}
	if h.Problem != nil {
		status.Text, status.Color = h.Problem.Error(), f.theme.Colors.Danger
	}
	fact := func(name lang.Text, value uint64) ui.Widget {
		return widgets.Row(
			widgets.Expand(widgets.Label{Text: f.say(name), Font: f.small(), Muted: true}),
			widgets.Label{Text: f.language.Number(int64(value)), Font: f.theme.Type.Label},
		)
	}
	meter := func(name lang.Text, used, most int) ui.Widget {
		return widgets.Column(
			widgets.Progress{
				Ring: true, Size: f.pick(80, 104), Value: float64(used) / float64(most),
				Child: widgets.Label{Text: f.language.Number(int64(used)), Font: bold(f.theme.Type.Title)},
			},
			widgets.Label{Text: f.say(name), Font: f.small(), Muted: true},
		).Gap(gap).Align(layout.Center).Justify(layout.PackCenter)
	}
	facts := widgets.Grid(1,
		widgets.Row(widgets.Label{Text: ctx.Chip().String(), Font: bold(f.theme.Type.Title)}, widgets.Expand(status)).Gap(gap),
		fact(sayFrames, h.Frames), fact(sayBusBytes, h.Bytes>>10), fact(sayFaults, h.Faults),
	)
	meters := widgets.Grid(2, meter(sayListWords, h.Words, listWords), meter(sayMemory, h.Memory>>10, ctx.Chip().Gen().Memory()>>10))
	return widgets.Column(
		widgets.Expand(f.along(widgets.Expand(widgets.Card{Child: facts}), widgets.Expand(widgets.Card{Pad: widgets.Inset(4), Child: meters})).Gap(gap)),
		widgets.Card{Pad: widgets.InsetXY(12, 4), Child: widgets.Row(
			widgets.Icon{Icon: icons.DeviceBrightnessMedium, Name: f.say(sayBrightness)},
			widgets.Expand(widgets.Slider{Value: f.brightness, Min: 0.1, Max: 1, OnChange: func(v float64) { f.brightness = v; ctx.SetBrightness(v) }}),
		).Gap(gap)},
	).Gap(gap)
}
