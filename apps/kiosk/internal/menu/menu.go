// Package menu generates what the kiosk sells: each of 40 dishes in 25 flavours.
package menu

import (
	"fmt"

	"github.com/eveui/eveui/apps/kiosk/internal/art"
	"github.com/eveui/eveui/apps/kiosk/internal/lang"
)

const (
	dishesEach   = 5
	flavoursEach = 25
	itemsEach    = dishesEach * flavoursEach

	// Categories is the number of categories, and Items that of items.
	Categories = 8
	Items      = Categories * itemsEach
)

// Category is a part of the menu, from 0 up to [Categories].
type Category int

// Name returns the category's heading.
func (c Category) Name() lang.Text { return categories[c].name }

// Color returns the hue of the category's tile.
func (c Category) Color() art.Color { return categories[c].color }

// Items returns what the category holds.
func (c Category) Items() []Item {
	items := make([]Item, itemsEach)
	for i := range items {
		items[i] = Item(int(c)*itemsEach + i)
	}
	return items
}

// Cover returns the item whose picture stands for the category.
func (c Category) Cover() Item { return Item(int(c) * itemsEach) }

// All returns every item, with the categories taking turns.
func All() []Item {
	items := make([]Item, Items)
	for i := range items {
		items[i] = Item(i%Categories*itemsEach + i/Categories)
	}
	return items
}

// Item is something for sale, from 0 up to [Items].
type Item int

// Category returns the category that holds the item.
func (it Item) Category() Category { return Category(it / itemsEach) }

func (it Item) dish() *dish { return &categories[it.Category()].dishes[it%dishesEach] }

// flavour steps through the flavours so that neighbours differ in both dish and flavour.
func (it Item) flavour() *flavour {
	c, i := &categories[it.Category()], int(it%itemsEach)
	return &c.flavours[(c.firstFlavour+i/dishesEach+i%dishesEach*6)%flavoursEach]
}

// Name returns what the item is called, which no other is.
func (it Item) Name(l lang.Language) string {
	format := lang.Text{"%s %s", "%s-%s", "%[2]s «%[1]s»"}.In(l)
	return fmt.Sprintf(format, it.flavour().name.In(l), it.dish().name.In(l))
}

// Price returns that of a small one with no extras.
func (it Item) Price() lang.Cents { return it.dish().price + it.flavour().surcharge }

// Picture says how to draw the item.
func (it Item) Picture() art.Subject {
	return art.Subject{Dish: it.dish().look, Flavour: it.flavour().color, Seed: uint64(it)}
}

// Extras returns what may be added to the item.
func (it Item) Extras() [MaxExtras]Option { return categories[it.Category()].extras }

// Option is a size or an extra.
type Option struct {
	// Code names it in an order.
	Code      string
	Name      lang.Text
	Surcharge lang.Cents
}

// MaxExtras is the number of extras that an item offers.
const MaxExtras = 2

// Sizes returns the sizes that every item comes in.
func Sizes() [3]Option {
	return [...]Option{
		{"small", lang.Text{"Small", "Klein", "Мини"}, 0},
		{"medium", lang.Text{"Medium", "Mittel", "Миди"}, 60},
		{"large", lang.Text{"Large", "Groß", "Макси"}, 120},
	}
}

// Choice is an item as a customer wants it. It is comparable.
type Choice struct {
	Item   Item
	Size   int // an index into Sizes
	Extras [MaxExtras]bool
}

// Options returns the size, and then each extra that was chosen.
func (c Choice) Options() []Option {
	options := []Option{Sizes()[c.Size]}
	for i, extra := range c.Item.Extras() {
		if c.Extras[i] {
			options = append(options, extra)
		}
	}
	return options
}

// Price returns that of one, with its options.
func (c Choice) Price() lang.Cents {
	price := c.Item.Price()
	for _, o := range c.Options() {
		price += o.Surcharge
	}
	return price
}
