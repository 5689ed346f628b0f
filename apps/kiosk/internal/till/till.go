// Package till is the kiosk's business: carts, orders, stock, takings and the staff's lock.
package till

import (
	"encoding/json"
	"fmt"
	"io"
	"log/slog"
	"time"

	"github.com/eveui/eveui/apps/kiosk/internal/lang"
	"github.com/eveui/eveui/apps/kiosk/internal/menu"
)

const lastNumber = 999

// Till sends orders and keeps the books, which last until the program ends.
//
// An order takes three steps: [Till.Prepare], [Till.Send] and [Till.Record].
// Send may block, so it alone may run on another goroutine, for one order at a time.
type Till struct {
	// SoldOut marks the items that cannot be ordered.
	SoldOut [menu.Items]bool

	number int // of the last order sent
	day    Day

	out  io.Writer
	log  *slog.Logger
	torn bool // the output ends in part of a line
}

// Day is the takings of one day.
type Day struct {
	Orders, Failed int
	Takings        lang.Cents
	ByHour         [24]lang.Cents

	date string
}

// New returns a till that writes orders to out, and those that fail to log.
func New(out io.Writer, log *slog.Logger) *Till { return &Till{out: out, log: log} }

// Prepare returns the next order, for what is in cart.
func (t *Till) Prepare(cart *Cart, l lang.Language, now time.Time) Order {
	return newOrder(cart, t.number%lastNumber+1, l, now)
}

// Send writes o as one line of JSON. If that fails, the log gets the whole order.
func (t *Till) Send(o Order) error {
	line, err := json.Marshal(o)
	if err == nil {
		err = t.writeLine(string(line))
	}
	if err != nil {
		t.log.Error("an order was not sent", "err", err, "order", string(line))
		return fmt.Errorf("order %s: %w", o.ID, err)
	}
	return nil
}

func (t *Till) writeLine(line string) error {
	if t.torn {
		// The customer was told that the torn order failed, so it must never
		// parse, even if it lacks only its newline.
		if _, err := io.WriteString(t.out, " torn\n"); err != nil {
			return err
		}
	}
	n, err := io.WriteString(t.out, line+"\n")
	t.torn = err != nil && n > 0
	return err
}

// Record enters o in the books, given what Send returned.
func (t *Till) Record(o Order, sendErr error) {
	t.day = t.Today(o.Time)
	if sendErr != nil {
		t.day.Failed++
		return
	}
	t.number = o.Number
	t.day.Orders++
	t.day.Takings += o.Total
	t.day.ByHour[o.Time.Hour()] += o.Total
}

// Today returns the takings since midnight.
func (t *Till) Today(now time.Time) Day {
	if date := now.Format(time.DateOnly); date != t.day.date {
		return Day{date: date}
	}
	return t.day
}
