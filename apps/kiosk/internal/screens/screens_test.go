package screens

import (
	"encoding/json"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/eveui/eveui/apps/kiosk/internal/lang"
	"github.com/eveui/eveui/apps/kiosk/internal/menu"
	"github.com/eveui/eveui/apps/kiosk/internal/till"
	"github.com/eveui/eveui/ui/uitest"
)

// onlyOrder returns the one order that the kitchen has had.
func (k *kiosk) onlyOrder(t *testing.T) (order till.Order) {
	t.Helper()
	if err := json.Unmarshal(k.kitchen.lines.Bytes(), &order); err != nil {
		t.Fatalf("the kitchen has %q: %v", &k.kitchen.lines, err)
	}
	return order
}

func TestOrdering(t *testing.T) {
	k := start(t)
	k.Tap("Deutsch")
	for _, step := range []string{"Jetzt bestellen", "Burger", "BBQ-Burger", "Groß", "Bacon", "Increase", "Hinzufügen · 16,60\u00a0€", "cart", "Increase", "To go"} {
		k.Tap(step)
	}
	k.Tap("Bestellen · 24,90\u00a0€")
	k.finishSending(nil)
	k.Tap("Fertig") // too soon to be meant
	k.Expect("001", "3 × BBQ-Burger")
	if o := k.onlyOrder(t); o.Total != 2490 || !o.TakeAway || o.Language != "de" || o.Lines[0].Size != "large" || o.Lines[0].Extras[0] != "bacon" {
		t.Errorf("the kitchen got %+v", o)
	}
	k.Advance(receiptHold)
	k.Tap("Fertig")
	k.Tap("Touch to order")
	k.Tap("cart")
	k.Expect("Nothing here yet")
}

func TestAFailedWriteKeepsTheCartAndSaysSo(t *testing.T) {
	k := start(t)
	k.chooseBurger()
	k.Tap("order")
	k.finishSending(errBrokenPipe)
	k.Expect("Your order was not sent")
	if !strings.Contains(k.log.String(), "BBQ Burger") {
		t.Errorf("the log has only %q", k.log)
	}
	k.Tap("Try again")
	k.finishSending(nil)
	if o := k.onlyOrder(t); o.Number != 1 || o.Total != 590 {
		t.Errorf("the kitchen got %+v", o)
	}
}

func TestAStalledWriteIsNeitherRepeatedNorAbandoned(t *testing.T) {
	k := start(t)
	k.chooseBurger()
	order := k.Find("order").Center()
	k.TapAt(order)
	k.TapAt(order)
	k.Advance(abandonAfter + (graceSeconds+1)*time.Second)
	k.Expect(saySlow.In(lang.English))
	k.finishSending(nil)
	k.Expect("Thank you!")
	k.onlyOrder(t)
}

func TestHoldingDecreaseRemovesOnlyItsOwnLine(t *testing.T) {
	k := start(t)
	k.chooseBurger()
	k.Do(func() { k.app.cart.Add(till.Line{Choice: menu.Choice{Item: 1}, Quantity: 3}) })
	k.Touch(0, k.FindAll("Decrease")[0].Center())
	k.Advance(3 * time.Second)
	k.Release(0)
	if lines := k.app.cart.Lines; len(lines) != 1 || lines[0].Quantity != 3 {
		t.Errorf("the cart holds %v", lines)
	}
}

func TestSearchFollowsTheLanguage(t *testing.T) {
	k := start(t)
	k.Tap("Русский")
	k.tap(sayStart, saySearch)
	k.tapKeys("мед")
	k.Tap("Space")
	k.tapKeys("чайй")
	k.Expect("Ничего не найдено")
	k.Tap("Backspace")
	k.Tap("Enter")
	k.Expect("Чай «Мёд»", "2,60\u00a0€")
	if k.Shows("Keyboard") {
		t.Error("the keyboard stays")
	}
}

func TestAnAbandonedOrderIsClearedAfterAWarning(t *testing.T) {
	k := start(t)
	k.Tap("Deutsch")
	k.chooseBurger()
	k.Advance(abandonAfter + (graceSeconds-1)*time.Second)
	k.Tap("Weiter")
	k.Advance(abandonAfter - time.Second)
	if k.Shows("Noch da?") || k.app.cart.Count() != 1 {
		t.Fatal("carrying on did not give the customer their time again")
	}
	k.Advance(2 * time.Second)
	k.Expect("Noch da?")
	k.Advance(graceSeconds * time.Second)
	if k.Expect("Touch to order"); k.app.cart.Count() != 0 || k.kitchen.lines.Len() != 0 {
		t.Error("the order was kept or sent")
	}
}

func TestLeavingWithAnOrderAsksFirst(t *testing.T) {
	k := start(t)
	k.chooseBurger()
	k.tap(sayBack, sayBack, sayBack, sayCarryOn)
	k.Expect("1 · €5.90")
	k.tap(sayBack, sayStartOver, sayStart)
	k.Expect("Your order")
}

func TestStaffMarkAnItemSoldOut(t *testing.T) {
	k := start(t)
	k.tap(sayStaff)
	k.tapKeys("1234")
	k.tap(sayStock)
	k.tapItem(0)
	k.Advance(abandonAfter + time.Second) // the page closes by itself
	k.tap(sayStart, sayEverything)
	k.tapItem(0)
	if k.Expect("Sold out"); k.Shows("add") {
		t.Error("it can still be ordered")
	}
}

func TestWrongPINsLockStaffOut(t *testing.T) {
	k := start(t)
	k.tap(sayStaff)
	k.TypeKeys("1235")
	k.Expect("Wrong PIN")
	k.TypeKeys(strings.Repeat("0000", 4))
	k.Expect("Wait 60 s")
	k.tap(sayBack, sayStaff)
	if k.tapKeys("1234"); k.Shows("Takings") {
		t.Error("leaving the page lifted the lockout")
	}
}

func TestAFlingStaysWithinItsBudgets(t *testing.T) {
	for i, budget := range map[int]uint64{0: 1800, 2: 800} { // bytes a frame
		d := displays()[i]
		k := start(t, d.on)
		k.tap(sayStart, sayEverything)
		k.Settle()
		before := k.Health()
		for range 3 {
			k.Fling("List", 0, -150)
			for range 60 {
				if k.Advance(0); k.Health().Problem != nil || k.Health().Words > maxWords {
					t.Fatalf("%s: %+v", d.name, k.Health())
				}
			}
		}
		each := (k.Health().Bytes - before.Bytes) / (k.Health().Frames - before.Frames)
		if t.Logf("%s: %d bytes a frame over %.0f units", d.name, each, k.app.shelf.offset); each > budget || k.app.shelf.offset < 1000 {
			t.Errorf("%s: want at most %d bytes, and a long way", d.name, budget)
		}
		k.Do(func() { k.app.shelf.offset = 1e9 })
		k.Expect(menu.Item(menu.Items - 1).Name(lang.English))
	}
}

// scan returns what a real decoder reads from the screen.
func scan(t *testing.T, s *uitest.Screen) string {
	t.Helper()
	file, err := os.Create(filepath.Join(t.TempDir(), "receipt.png"))
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	if err := png.Encode(file, s.Image()); err != nil {
		t.Fatal(err)
	}
	text, err := exec.CommandContext(t.Context(), "zbarimg", "--quiet", "--raw", file.Name()).Output()
	if err != nil {
		t.Fatal("zbarimg: ", err)
	}
	return strings.TrimSpace(string(text))
}

func hasDecoder() bool {
	_, err := exec.LookPath("zbarimg")
	return err == nil
}

func TestADecoderReadsTheReceipt(t *testing.T) {
	if !hasDecoder() {
		t.Skip("zbarimg is not installed")
	}
	for _, d := range displays() {
		k := start(t, d.on)
		k.chooseBurger()
		k.Tap("order")
		k.finishSending(nil)
		if got, want := scan(t, k.Screen), "EMBER:"+k.onlyOrder(t).ID+":590"; got != want {
			t.Errorf("%s: it reads %q, want %q", d.name, got, want)
		}
	}
}
