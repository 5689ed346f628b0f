package screens

import (
	"bytes"
	"errors"
	"log/slog"
	"testing"
	"time"

	"github.com/eveui/eveui/apps/internal/brand"
	"github.com/eveui/eveui/apps/kiosk/internal/lang"
	"github.com/eveui/eveui/apps/kiosk/internal/menu"
	"github.com/eveui/eveui/apps/kiosk/internal/till"
	"github.com/eveui/eveui/ui/uitest"
)

var errBrokenPipe = errors.New("broken pipe")

// kitchen is where a test's orders go. A write waits for its outcome, so that
// the test decides in which frame it ends.
type kitchen struct {
	outcome chan error
	lines   bytes.Buffer
}

func (k *kitchen) Write(p []byte) (int, error) {
	if err := <-k.outcome; err != nil {
		return 0, err
	}
	return k.lines.Write(p)
}

type kiosk struct {
	*uitest.Screen
	app     *App
	kitchen *kitchen
	log     *bytes.Buffer
}

func start(t testing.TB, options ...uitest.Option) *kiosk {
	t.Helper()
	k := &kiosk{kitchen: &kitchen{outcome: make(chan error)}, log: new(bytes.Buffer)}
	var lock till.Lock
	if err := lock.SetPIN("1234"); err != nil {
		t.Fatal(err)
	}
	k.app = New(till.New(k.kitchen, slog.New(slog.NewTextHandler(k.log, nil))), &lock)
	noon := time.Date(2024, 1, 1, 12, 0, 0, 0, time.UTC)
	k.Screen = uitest.New(t, k.app.View, append([]uitest.Option{uitest.Theme(brand.Theme()), uitest.StartAt(noon)}, options...)...)
	return k
}

func (k *kiosk) tap(phrases ...lang.Text) {
	for _, p := range phrases {
		k.Tap(k.app.say(p))
	}
}

func (k *kiosk) tapItem(it menu.Item) { k.Tap(it.Name(k.app.language)) }

func (k *kiosk) tapKeys(keys string) {
	for _, r := range keys {
		k.Tap(string(r))
	}
}

// chooseBurger goes from the attract screen to a cart with one burger.
func (k *kiosk) chooseBurger() {
	k.tap(sayStart, menu.Category(0).Name())
	k.tapItem(0)
	k.Tap("add")
	k.Tap("cart")
}

// finishSending ends the write that is under way, and lets the screen follow.
func (k *kiosk) finishSending(outcome error) {
	k.kitchen.outcome <- outcome
	if outcome == nil {
		k.Await("QR")
	} else {
		k.Await(k.app.say(sayRetry))
	}
	k.Settle()
}

// tour goes through every screen by touch, and calls visit on each.
func (k *kiosk) tour(l lang.Language, visit func(name string)) {
	at := func(name string) { k.Settle(); visit(name) }
	k.Tap(l.Name())
	at("attract")
	k.tap(sayStart)
	at("categories")
	k.tap(sayEverything)
	at("catalogue")
	k.tapItem(0)
	k.tap(menu.Sizes()[2].Name, menu.Item(0).Extras()[0].Name)
	k.Tap("Increase")
	at("options")
	k.Tap("add")
	k.tap(saySearch)
	query := lang.Text{"ma", "ma", "ма"}.In(l)
	k.tapKeys(query)
	at("search")
	k.tapItem(k.app.found[0])
	k.Tap("add")
	k.tap(sayBack)
	k.Tap("cart")
	at("cart")
	k.Do(func() { k.app.warning = true })
	k.Advance(time.Second / 2)
	visit("warning")
	k.tap(sayCarryOn)
	k.Tap("order")
	k.finishSending(nil)
	at("receipt")
	k.Advance(receiptHold)
	k.tap(sayDone)
	k.Tap(l.Name())
	k.tap(sayStaff)
	k.tapKeys("12")
	at("pin")
	k.tapKeys("34")
	at("today")
	k.tap(sayStock)
	k.tapItem(1)
	at("stock")
	k.tap(sayScreen)
	at("screen")
}
