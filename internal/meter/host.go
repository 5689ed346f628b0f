package meter

import (
	"runtime"
	"testing"

	"periph.io/x/conn/v3/spi"

	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/ui"
)

// warmUp is the frames after which caches and buffers are taken to be full.
const warmUp = 120

// Script makes a view, and what happens to it before each frame. The latter may
// be nil. Each that it makes must take the same course.
type Script func() (view ui.View, before func(r *Rig))

// Rehearse plays a script on the simulator and keeps the chip's answers. It
// returns a function, good for so many calls, that plays the script's next frame
// against those answers, so that what it costs is the host's work alone.
func Rehearse(t testing.TB, s Script, c Config, frames int) (frame func()) {
	t.Helper()
	var answers []byte
	play := func(pass func(spi.Conn, []byte, []byte) error) func() {
		view, before := s()
		r := newRig(t, view, c, func(chip *sim.Chip) spi.Port { return Port{chip, pass} })
		frame := func() {
			if before != nil {
				before(r)
			}
			r.Refresh()
		}
		for range warmUp {
			frame()
		}
		return frame
	}

	frame = play(func(chip spi.Conn, w, r []byte) error {
		err := chip.Tx(w, r)
		answers = append(answers, r...)
		return err
	})
	for range frames {
		frame()
	}
	return play(func(_ spi.Conn, _, r []byte) error {
		if len(r) > len(answers) {
			t.Fatal("meter: the script did not take the same course twice")
		}
		answers = answers[copy(r, answers):]
		return nil
	})
}

// Benchmark measures the host's work for a frame of a script.
func Benchmark(b *testing.B, s Script, c Config) {
	b.Helper()
	frame := Rehearse(b, s, c, b.N)
	runtime.GC()
	b.ReportAllocs()
	b.ResetTimer()
	for range b.N {
		frame()
	}
}
