package screens

import (
	"golang.org/x/exp/shiny/materialdesign/icons"

	"github.com/eveui/eveui/apps/kiosk/internal/menu"
	"github.com/eveui/eveui/apps/kiosk/internal/till"
	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/widgets"
)

// shelf is what the catalogue shows.
type shelf struct {
	title  string
	items  []menu.Item
	offset float64
}

func (a *App) openShelf(title string, items []menu.Item) {
	a.shelf = shelf{title: title, items: items}
	a.open(cataloguePage)
}

func (f frame) categories(*ui.Context) ui.Widget {
	var tiles []ui.Widget
	for c := range menu.Category(menu.Categories) {
		name := f.say(c.Name())
		picture, label := f.picture(c.Cover().Picture(), f.pick(52, 76)), widgets.Label{Text: name, Font: f.theme.Type.Label}
		if !f.roomy && !f.portrait && label.Font.Size > 15 {
			label.Font = f.small()
		}
		content := widgets.Row(picture, widgets.Expand(label)).Gap(2)
		if f.portrait {
			label.Align = layout.Center
			content = widgets.Column(widgets.Expand(picture), label)
		}
		tiles = append(tiles, widgets.Card{
			Child: content, Pad: widgets.Inset(4), Flat: true, Fill: f.backdrop(c.Color()),
			OnTap: func() { f.openShelf(name, c.Items()) },
		})
	}
	everything := widgets.Button{
		Text: f.say(sayEverything), Icon: icons.MapsRestaurantMenu, Kind: widgets.Neutral,
		OnTap: func() { f.openShelf(f.say(sayEverything), menu.All()) },
	}
	if f.portrait {
		return f.shopPage(f.say(sayQuestion), widgets.Column(widgets.Expand(widgets.Grid(2, tiles...).Gap(gap)), everything).Gap(gap))
	}
	return f.shopPage(f.say(sayQuestion), widgets.Grid(3, append(tiles, everything)...).Gap(gap))
}

func (f frame) catalogue(*ui.Context) ui.Widget {
	if f.choosing != nil && f.theme.Look == theme.LookClassic {
		// The chip's shaded buttons over a row of tiles would overrun the scan line.
		return f.shopPage(f.shelf.title, nil)
	}
	columns, items := 4, f.shelf.items
	if f.portrait {
		columns = 2
	}
	return f.shopPage(f.shelf.title, widgets.List{
		Count: (len(items) + columns - 1) / columns, RowHeight: f.pick(142, 166), Gap: gap, Offset: &f.shelf.offset,
		Row: func(row int) ui.Widget {
			var tiles []ui.Widget
			for _, it := range items[row*columns : min(len(items), (row+1)*columns)] {
				tiles = append(tiles, f.tile(it))
			}
			return widgets.Grid(columns, tiles...).Gap(gap)
		},
	})
}

// tile offers an item, with its picture on top.
func (f frame) tile(it menu.Item) ui.Widget {
	return f.offer(it, widgets.Column(
		f.plate(it, f.pick(72, 94)),
		widgets.Expand(widgets.Column(
			widgets.Label{Text: it.Name(f.language), Font: f.small(), MaxLines: 2},
			widgets.Row(widgets.Expand(f.priceTag(it)), f.plus(it)),
		).Justify(layout.SpaceBetween).PadXY(4, 2)),
	).Gap(2))
}

// strip offers an item, with its picture at the side.
func (f frame) strip(it menu.Item) ui.Widget {
	return f.offer(it, widgets.Row(
		f.plate(it, f.pick(42, 56)),
		widgets.Expand(widgets.Column(widgets.Label{Text: it.Name(f.language), Font: f.small(), MaxLines: 1}, f.priceTag(it))),
	).Gap(gap))
}

func (f frame) offer(it menu.Item, content ui.Widget) ui.Widget {
	return widgets.Card{
		Child: content, Pad: widgets.Inset(4), Flat: true, Disabled: f.till.SoldOut[it],
		OnTap: func() { f.choosing, f.toast = &till.Line{Choice: menu.Choice{Item: it}, Quantity: 1}, "" },
	}
}

// plus hints that a tap adds the item.
func (f frame) plus(it menu.Item) ui.Widget {
	side := f.pick(22, 24)
	if f.till.SoldOut[it] {
		return widgets.Box{Height: side}
	}
	return widgets.Icon{Icon: icons.ContentAddCircle, Size: side, Color: f.theme.Colors.Primary}
}

func (f frame) priceTag(it menu.Item) ui.Widget {
	if f.till.SoldOut[it] {
		return widgets.Label{Text: f.say(saySoldOut), Font: f.small()}
	}
	return widgets.Label{Text: f.price(it.Price()), Font: bold(f.theme.Type.Label), Color: f.theme.Colors.Primary}
}
