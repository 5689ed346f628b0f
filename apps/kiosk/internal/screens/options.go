package screens

import (
	"slices"

	"golang.org/x/exp/shiny/materialdesign/icons"

	"github.com/eveui/eveui/apps/kiosk/internal/menu"
	"github.com/eveui/eveui/apps/kiosk/internal/till"
	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/widgets"
)

func (f frame) optionsDialog(line *till.Line) ui.Widget {
	dismiss := func() { f.choosing = nil }
	name := widgets.Expand(widgets.Label{Text: line.Item.Name(f.language), Font: bold(f.theme.Type.Title), MaxLines: 2})
	closer := widgets.Button{Icon: icons.NavigationClose, Name: f.say(sayClose), Kind: widgets.Neutral, Round: true, OnTap: dismiss}

	sizes := widgets.Segmented{Selected: line.Size, OnChange: func(i int) { line.Size = i }}
	for _, size := range menu.Sizes() {
		sizes.Options = append(sizes.Options, f.say(size.Name))
	}
	rows := []ui.Widget{widgets.Row(name, closer).Gap(4), widgets.Box{Height: f.pick(4, 12)}, sizes, widgets.Box{Height: f.pick(2, 8)}}
	for i, extra := range line.Item.Extras() {
		surcharge := "+" + f.price(extra.Surcharge)
		if extra.Surcharge == 0 {
			surcharge = f.say(sayFree)
		}
		rows = append(rows, widgets.Row(
			widgets.Expand(widgets.Checkbox{Text: f.say(extra.Name), Checked: line.Extras[i], OnChange: func(on bool) { line.Extras[i] = on }}),
			widgets.Label{Text: surcharge, Font: f.theme.Type.Label, Muted: true},
		))
	}

	side := f.pick(124, 170)
	plate := f.plate(line.Item, side)
	stepper := widgets.Stepper{Value: float64(line.Quantity), Min: 1, Max: till.MaxQuantity, OnChange: func(v float64) { line.Quantity = int(v) }}
	add := ui.Keyed("add", widgets.Button{Text: f.say(sayAdd) + " · " + f.price(line.Total()), Round: true, OnTap: func() { f.add(*line) }})

	// The actions are one widget, so that the stepper stays under the finger as the price grows.
	content := widgets.Row(plate, widgets.Expand(widgets.Column(rows...))).Align(layout.Stretch).Gap(12)
	actions := widgets.Row(widgets.Expanded{Child: stepper, Min: side, Max: side}, widgets.Expand(add)).Gap(12)
	if f.portrait {
		content = widgets.Column(plate, widgets.Column(rows...)).Gap(gap)
		actions = widgets.Column(stepper, widgets.Row(widgets.Expand(add))).Gap(gap)
	}
	return widgets.Dialog{Width: f.pick(456, 500), Content: content, Actions: []ui.Widget{actions}, OnDismiss: dismiss}
}

func (a *App) add(line till.Line) {
	if !a.cart.Add(line) {
		a.toast = a.say(sayCartFull)
		return
	}
	a.choosing = nil
	if slices.Contains(a.pages, searchPage) { // elsewhere the cart's button shows it
		a.toast = a.say(sayAdded)
	}
}
