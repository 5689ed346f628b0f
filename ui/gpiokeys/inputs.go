package gpiokeys

import (
	"time"

	"periph.io/x/conn/v3/gpio"

	"github.com/eveui/eveui/ui"
)

const (
	// debounce is how long a contact must keep still to be believed.
	debounce                 = 15 * time.Millisecond
	repeatAfter, repeatEvery = 500 * time.Millisecond, 100 * time.Millisecond
)

// Button is a push button. It gives Key once for each press, however its
// contact bounces. Held down, it repeats, unless Key is [ui.KeySelect] or
// [ui.KeyBack]. One that is down from the start gives nothing until pressed again.
type Button struct {
	Pin gpio.PinIn
	Key ui.Key
}

func (b Button) pins() []gpio.PinIn { return []gpio.PinIn{b.Pin} }

func (b Button) sampler() func(time.Time) (ui.Key, bool) {
	believed := b.Pin.Read()
	last := believed
	var since, repeat time.Time // repeat is zero unless one is to come
	return func(now time.Time) (key ui.Key, busy bool) {
		level := b.Pin.Read()
		if level != last {
			last, since = level, now
		}
		switch {
		case level != believed && now.Sub(since) >= debounce:
			believed, repeat = level, time.Time{}
			if level == gpio.Low {
				key = b.Key
				if key != ui.KeySelect && key != ui.KeyBack {
					repeat = now.Add(repeatAfter)
				}
			}
		case level == gpio.Low && !repeat.IsZero() && !now.Before(repeat):
			key, repeat = b.Key, now.Add(repeatEvery)
		}
		return key, level != believed || !repeat.IsZero()
	}
}

// Encoder is a quadrature rotary encoder. It gives [ui.KeyNext] for each click
// in the direction in which A closes before B, and [ui.KeyPrevious] for each
// the other way. Its push switch is a [Button].
type Encoder struct {
	A, B gpio.PinIn
	// HalfStep is for the kind that also rests with both contacts closed, and
	// would otherwise need two clicks for each key.
	HalfStep bool
}

func (e Encoder) pins() []gpio.PinIn { return []gpio.PinIn{e.A, e.B} }

// phase numbers the four states of the contacts in the order that they come,
// from 0 for both open.
func (e Encoder) phase() int {
	a, b := e.A.Read(), e.B.Read()
	switch {
	case bool(a && b):
		return 0
	case bool(b):
		return 1
	case bool(a):
		return 3
	}
	return 2
}

// sampler needs no timing: a bouncing contact steps back and forth, which adds
// up to nothing.
func (e Encoder) sampler() func(time.Time) (ui.Key, bool) {
	last, travel := e.phase(), 0
	return func(time.Time) (key ui.Key, busy bool) {
		phase := e.phase()
		// A jump of two, from a missed state, could have gone either way.
		travel += [4]int{0, 1, 0, -1}[(phase-last)&3]
		last = phase
		if phase != 0 && (phase != 2 || !e.HalfStep) {
			return 0, false
		}
		switch {
		case travel >= 2:
			key = ui.KeyNext
		case travel <= -2:
			key = ui.KeyPrevious
		}
		travel = 0
		return key, false
	}
}
