package till

import (
	"fmt"
	"time"

	"github.com/eveui/eveui/apps/kiosk/internal/lang"
)

// Order is a cart as the kitchen gets it.
type Order struct {
	Version int `json:"version"`
	// ID tells the order from all others of this kiosk, across restarts too.
	ID string `json:"id"`
	// Number is what the counter calls out, from 1 to 999.
	Number   int         `json:"number"`
	Time     time.Time   `json:"time"`
	Language string      `json:"language"`
	TakeAway bool        `json:"take_away"`
	Lines    []OrderLine `json:"lines"`
	Currency string      `json:"currency"`
	Total    lang.Cents  `json:"total_cents"`
}

// OrderLine is a line of an [Order]. Its words are English, whatever the customer's language.
type OrderLine struct {
	Item     int        `json:"item"`
	Name     string     `json:"name"`
	Size     string     `json:"size"`
	Extras   []string   `json:"extras"`
	Quantity int        `json:"quantity"`
	Unit     lang.Cents `json:"unit_cents"`
	Total    lang.Cents `json:"total_cents"`
}

func newOrder(cart *Cart, number int, l lang.Language, now time.Time) Order {
	o := Order{
		Version:  1,
		ID:       fmt.Sprintf("%s-%03d", now.UTC().Format("20060102-150405"), number),
		Number:   number,
		Time:     now.Truncate(time.Second),
		Language: l.Code(),
		TakeAway: cart.TakeAway,
		Currency: "EUR",
		Total:    cart.Total(),
	}
	for _, line := range cart.Lines {
		var codes []string
		for _, option := range line.Options() {
			codes = append(codes, option.Code)
		}
		o.Lines = append(o.Lines, OrderLine{
			Item: int(line.Item), Name: line.Item.Name(lang.English), Size: codes[0], Extras: codes[1:],
			Quantity: line.Quantity, Unit: line.Price(), Total: line.Total(),
		})
	}
	return o
}

// Code returns the text of the receipt's QR code, for the counter to scan.
func (o Order) Code() string { return fmt.Sprintf("EMBER:%s:%d", o.ID, o.Total) }
