package till

import (
	"bytes"
	"encoding/json"
	"errors"
	"log/slog"
	"strings"
	"testing"
	"time"

	"github.com/eveui/eveui/apps/kiosk/internal/lang"
	"github.com/eveui/eveui/apps/kiosk/internal/menu"
)

var (
	noon    = time.Date(2024, 1, 1, 12, 0, 0, 5, time.FixedZone("", 3600))
	errFull = errors.New("the disk is full")
)

// disk takes so many bytes, and then fails.
type disk struct {
	room int
	data []byte
}

func (d *disk) Write(p []byte) (int, error) {
	n := min(len(p), d.room)
	d.data, d.room = append(d.data, p[:n]...), d.room-n
	if n < len(p) {
		return n, errFull
	}
	return n, nil
}

func lunch() *Cart {
	return &Cart{TakeAway: true, Lines: []Line{
		{menu.Choice{Item: 0, Size: 2, Extras: [2]bool{true}}, 2},
		{menu.Choice{Item: 500}, 1},
	}}
}

func place(t *Till, now time.Time) (Order, error) {
	order := t.Prepare(lunch(), lang.German, now)
	err := t.Send(order)
	t.Record(order, err)
	return order, err
}

const lunchLine = `{"version":1,"id":"20240101-110000-001","number":1,"time":"2024-01-01T12:00:00+01:00","language":"de","take_away":true,"lines":[` +
	`{"item":0,"name":"BBQ Burger","size":"large","extras":["cheese"],"quantity":2,"unit_cents":790,"total_cents":1580},` +
	`{"item":500,"name":"Orange Lemonade","size":"small","extras":[],"quantity":1,"unit_cents":290,"total_cents":290}` +
	`],"currency":"EUR","total_cents":1870}` + "\n"

func TestAnOrderIsOneLineOfJSON(t *testing.T) {
	var out bytes.Buffer
	if _, err := place(New(&out, nil), noon); err != nil || out.String() != lunchLine {
		t.Errorf("got %v and\n%swant\n%s", err, &out, lunchLine)
	}
}

func TestAFailedWriteIsLoggedAndNeverReadAsAnOrder(t *testing.T) {
	for _, room := range []int{0, 40, len(lunchLine) - 1} {
		var log bytes.Buffer
		out := &disk{room: room}
		till := New(out, slog.New(slog.NewTextHandler(&log, nil)))
		for range 2 {
			if _, err := place(till, noon); !errors.Is(err, errFull) || !strings.Contains(log.String(), "BBQ Burger") {
				t.Fatalf("room %d: got %v, and the log has %q", room, err, &log)
			}
		}
		out.room = 1 << 20
		if _, err := place(till, noon); err != nil {
			t.Fatal(err)
		}

		var orders []string
		for line := range bytes.Lines(out.data) {
			if json.Valid(line) {
				orders = append(orders, string(line))
			}
		}
		if len(orders) != 1 || orders[0] != lunchLine {
			t.Errorf("room %d: the kitchen reads %q", room, orders)
		}
		if day := till.Today(noon); day.Orders != 1 || day.Failed != 2 || day.Takings != 1870 {
			t.Errorf("room %d: the books say %+v", room, day)
		}
	}
}

func TestTakingsStartAfreshAtMidnightAndNumbersGoRound(t *testing.T) {
	till, tomorrow := New(new(bytes.Buffer), nil), noon.Add(12*time.Hour)
	for range lastNumber {
		if _, err := place(till, noon); err != nil {
			t.Fatal(err)
		}
	}
	if day := till.Today(noon); day.ByHour[12] != lastNumber*1870 || till.Today(tomorrow).Takings != 0 {
		t.Errorf("today is %+v, and tomorrow %+v", day, till.Today(tomorrow))
	}
	if order, _ := place(till, tomorrow); order.Number != 1 || till.Today(tomorrow).Takings != 1870 {
		t.Errorf("the next is number %d, and makes %+v", order.Number, till.Today(tomorrow))
	}
}

func TestCartJoinsRemovesAndRefuses(t *testing.T) {
	var cart Cart
	small, large := menu.Choice{}, menu.Choice{Size: 2}
	for _, step := range []struct {
		line  Line
		taken bool
	}{{Line{small, 2}, true}, {Line{large, 1}, true}, {Line{small, 97}, true}, {Line{small, 1}, false}, {Line{large, 0}, false}} {
		if cart.Add(step.line) != step.taken {
			t.Errorf("adding %v to %v: want %v", step.line, cart.Lines, step.taken)
		}
	}
	if len(cart.Lines) != 2 || cart.Count() != 100 || cart.Total() != 99*590+710 {
		t.Errorf("%v: %d things for %d", cart.Lines, cart.Count(), cart.Total())
	}
	cart.SetQuantity(small, 0)
	cart.SetQuantity(small, 5)
	cart.SetQuantity(large, 1000)
	if len(cart.Lines) != 1 || cart.Lines[0] != (Line{large, MaxQuantity}) {
		t.Errorf("it holds %v", cart.Lines)
	}
	for it := range menu.Item(2 * MaxLines) {
		cart.Add(Line{menu.Choice{Item: it}, 1})
	}
	if len(cart.Lines) != MaxLines {
		t.Errorf("it has %d lines", len(cart.Lines))
	}
}

func TestLock(t *testing.T) {
	var lock Lock
	for _, bad := range []string{"", "123", "123456789", "12a4", " 1234", "١٢"} {
		if lock.SetPIN(bad) == nil || lock.Try(bad, time.Time{}) {
			t.Errorf("%q serves as a PIN", bad)
		}
	}
	lock = Lock{}
	if err := lock.SetPIN("0042"); err != nil {
		t.Fatal(err)
	}
	afterWrong := func(tries int) bool {
		for range tries {
			lock.Try("42", noon)
		}
		return lock.Try("0042", noon)
	}
	for range 2 {
		if !afterWrong(maxTries - 1) {
			t.Error("it locks out too soon")
		}
	}
	if afterWrong(maxTries) || lock.Wait(noon) != lockout || !lock.Try("0042", noon.Add(lockout)) {
		t.Error("it does not lock out for just a minute")
	}
}
