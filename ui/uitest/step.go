package uitest

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/internal/synth"
	"github.com/eveui/eveui/ui"
)

// maxWrites is how many of a step's writes a golden file lists.
const maxWrites = 500

// step is what has gone over the bus since the test last acted.
type step struct {
	depth  int       // how many actions are under way, one within another
	before ui.Health // as it began
	frames int
	writes []write
	more   int // writes beyond maxWrites

	sound, play uint32 // the registers' addresses
	effect      uint8
	sounds      []string
}

type write struct {
	frame int
	sim.Transaction
}

// act begins a step, unless one action is calling another, and returns what
// ends the action.
func (s *Screen) act() (done func()) {
	if st := &s.step; st.depth == 0 {
		*st = step{before: s.Health(), writes: st.writes[:0], effect: st.effect}
		st.sound, _ = reg.Sound.Addr(s.config.Chip.Gen())
		st.play, _ = reg.Play.Addr(s.config.Chip.Gen())
	}
	s.step.depth++
	return func() { s.step.depth-- }
}

func (st *step) observe(t sim.Transaction) {
	if t.Kind == sim.Read {
		return
	}
	written := func(addr uint32) (byte, bool) {
		if t.Kind != sim.Write || addr < t.Addr || addr-t.Addr >= uint32(len(t.Data)) {
			return 0, false
		}
		return t.Data[addr-t.Addr], true
	}
	if effect, ok := written(st.sound); ok {
		st.effect = effect
	}
	if play, _ := written(st.play); play&1 != 0 {
		st.sounds = append(st.sounds, cmp.Or(synth.Name(st.effect), fmt.Sprintf("%#02x", st.effect)))
	}
	if len(st.writes) == maxWrites {
		st.more++
		return
	}
	t.Data = slices.Clone(t.Data)
	st.writes = append(st.writes, write{st.frames, t})
}

// Bytes returns how many bytes the last step wrote to the bus, addresses included.
func (s *Screen) Bytes() int { return int(s.Health().Bytes - s.step.before.Bytes) }

// ExpectBytes fails the test if the last step wrote more than most bytes to the bus.
func (s *Screen) ExpectBytes(most int) {
	s.t.Helper()
	if got := s.Bytes(); got > most {
		s.t.Errorf("uitest: the last step wrote %d bytes, want at most %d:\n%s", got, most, abridge(s.busLines()))
	}
}

// ExpectWords fails the test if the display list is longer than most words.
// The chip has room for 2048.
func (s *Screen) ExpectWords(most int) {
	s.t.Helper()
	if got := len(s.painted.Words); got > most {
		s.t.Errorf("uitest: the display list has %d words, want at most %d. The heaviest widgets:\n%s", got, most, s.heaviest())
	}
}

// ExpectSounds fails the test unless the last step played just these effects,
// in order. They are named as in a theme, such as "click". With none, it
// expects silence.
func (s *Screen) ExpectSounds(effects ...string) {
	s.t.Helper()
	if s.Sim() != nil && !slices.Equal(s.step.sounds, effects) {
		s.t.Errorf("uitest: the last step played %q, want %q", s.step.sounds, effects)
	}
}
