package gpiokeys

import (
	"errors"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"periph.io/x/conn/v3/gpio"
	"periph.io/x/conn/v3/gpio/gpiotest"

	"github.com/eveui/eveui/ui"
)

// contact is a pin whose edges come from its levels. Unless it is capable, it
// has neither edges nor a pull-up.
type contact struct {
	gpiotest.Pin
	capable bool
	edges   chan struct{}
}

func newContact(name string, capable bool) *contact {
	return &contact{Pin: gpiotest.Pin{N: name, L: gpio.High}, capable: capable, edges: make(chan struct{}, 1)}
}

func (c *contact) In(pull gpio.Pull, edge gpio.Edge) error {
	if !c.capable && (pull != gpio.PullNoChange || edge != gpio.NoEdge) {
		return errors.ErrUnsupported
	}
	return nil
}

func (c *contact) WaitForEdge(timeout time.Duration) bool {
	select {
	case <-c.edges:
		return true
	case <-time.After(timeout):
		return false
	}
}

func (c *contact) set(closed bool) {
	if level := gpio.Level(!closed); level != c.Read() {
		_ = c.Out(level)
		select {
		case c.edges <- struct{}{}:
		default:
		}
	}
}

// play gives two contacts a state for each 3 ms of a fake clock: "." has both
// open, "a" or "b" that one closed, and "#" both. It returns the keys.
func play(t *testing.T, capable bool, input func(a, b gpio.PinIn) Input, states string) (keys string) {
	synctest.Test(t, func(t *testing.T) {
		a, b := newContact("A", capable), newContact("B", capable)
		a.set(states[0] == 'a')
		stop, err := Watch(func(k ui.Key) { keys += string(" ><SB+-"[k]) }, input(a, b))
		if err != nil {
			t.Fatal(err)
		}
		defer stop()
		for _, s := range states + strings.Repeat(".", 20) {
			a.set(s == 'a' || s == '#')
			b.set(s == 'b' || s == '#')
			time.Sleep(3 * time.Millisecond)
		}
	})
	return keys
}

func TestInputs(t *testing.T) {
	button := func(k ui.Key) func(a, b gpio.PinIn) Input {
		return func(a, _ gpio.PinIn) Input { return Button{Pin: a, Key: k} }
	}
	encoder := func(half bool) func(a, b gpio.PinIn) Input {
		return func(a, b gpio.PinIn) Input { return Encoder{A: a, B: b, HalfStep: half} }
	}
	down, up := strings.Repeat("a", 20), strings.Repeat(".", 20)
	for name, c := range map[string]struct {
		input        func(a, b gpio.PinIn) Input
		states, want string
	}{
		"bouncing presses":    {button(ui.KeySelect), ".a.a." + down + ".a.a" + up + down, "SS"},
		"a spike":             {button(ui.KeySelect), "..aa..", ""},
		"a gap in a press":    {button(ui.KeySelect), "." + down + ".." + down, "S"},
		"down from the start": {button(ui.KeyNext), strings.Repeat(down, 20), ""},
		"select held":         {button(ui.KeySelect), "." + strings.Repeat(down, 13), "S"},
		"increase held":       {button(ui.KeyIncrease), "." + strings.Repeat(down, 13), "++++"},
		"clicks both ways":    {encoder(false), ".a#b.a#b.b#a.", ">><"},
		"a bouncing click":    {encoder(false), ".a.a.a#a#b#b.b.", ">"},
		"turning back":        {encoder(false), ".a#a.", ""},
		"a missed state":      {encoder(false), ".ab.", ">"},
		"half steps":          {encoder(true), ".a#b.b#a#a.", ">><<"},
	} {
		for _, capable := range []bool{true, false} {
			if got := play(t, capable, c.input, c.states); got != c.want {
				t.Errorf("%s, with edges %v: got %q, want %q", name, capable, got, c.want)
			}
		}
	}
}

func TestBadPinsAreRefused(t *testing.T) {
	pin := newContact("A", true)
	for want, input := range map[string]Input{"no pin": Button{}, "A is used twice": Encoder{A: pin, B: pin}, "setting INVALID up": Button{Pin: gpio.INVALID}} {
		if _, err := Watch(func(ui.Key) {}, input); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
