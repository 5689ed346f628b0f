package till

import (
	"slices"

	"github.com/eveui/eveui/apps/kiosk/internal/lang"
	"github.com/eveui/eveui/apps/kiosk/internal/menu"
)

// The limits of a cart.
const (
	MaxQuantity = 99
	MaxLines    = 100
)

// Line is so many of one choice.
type Line struct {
	menu.Choice
	Quantity int
}

// Total returns the price of the whole line.
func (l Line) Total() lang.Cents { return l.Price() * lang.Cents(l.Quantity) }

// Cart is what a customer has chosen. The zero value is empty.
type Cart struct {
	Lines    []Line
	TakeAway bool
}

// Add puts l in the cart, joining it to a line of the same choice. If that
// would pass a limit, it adds nothing and reports false.
func (c *Cart) Add(l Line) bool {
	i := c.index(l.Choice)
	switch {
	case l.Quantity < 1 || l.Quantity > MaxQuantity:
		return false
	case i >= 0 && c.Lines[i].Quantity+l.Quantity <= MaxQuantity:
		c.Lines[i].Quantity += l.Quantity
	case i < 0 && len(c.Lines) < MaxLines:
		c.Lines = append(c.Lines, l)
	default:
		return false
	}
	return true
}

// SetQuantity changes the line of a choice, if there is one. Zero removes it.
func (c *Cart) SetQuantity(choice menu.Choice, quantity int) {
	switch i := c.index(choice); {
	case i < 0:
	case quantity < 1:
		c.Lines = slices.Delete(c.Lines, i, i+1)
	default:
		c.Lines[i].Quantity = min(quantity, MaxQuantity)
	}
}

func (c *Cart) index(choice menu.Choice) int {
	return slices.IndexFunc(c.Lines, func(l Line) bool { return l.Choice == choice })
}

// Count returns how many things the cart holds.
func (c *Cart) Count() (count int) {
	for _, l := range c.Lines {
		count += l.Quantity
	}
	return count
}

// Total returns the price of everything.
func (c *Cart) Total() (total lang.Cents) {
	for _, l := range c.Lines {
		total += l.Total()
	}
	return total
}
