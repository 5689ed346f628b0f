package eve

import (
	"fmt"

	"github.com/eveui/eveui/eve/reg"
)

// Effect is a voice of the chip's synthesiser.
type Effect uint8

// Effects that go on until another sound is played. The four waves, Beeping,
// Alarm, Warble and Carousel take a note.
const (
	Silence Effect = iota
	SquareWave
	SineWave
	SawtoothWave
	TriangleWave
	Beeping
	Alarm
	Warble
	Carousel
)

// Instruments, which take a note and die away.
const (
	Harp Effect = 0x40 + iota
	Xylophone
	Tuba
	Glockenspiel
	Organ
	Trumpet
	Piano
	Chimes
	MusicBox
	Bell
)

// Short effects of a fixed pitch.
const (
	Click Effect = 0x50 + iota
	Switch
	Cowbell
	Notch
	HiHat
	KickDrum
	Pop
	Clack
	Chack
)

// Mute and Unmute ramp the output down and up, so that an amplifier does not pop.
const (
	Mute Effect = 0x60 + iota
	Unmute
)

// Note is a MIDI note from 21 (A0) to 108 (C8). Zero stands for middle C.
type Note uint8

// MiddleC is C4. Each step from it is a semitone.
const MiddleC Note = 60

// Sound is an effect at a pitch. The zero value is silence.
type Sound struct {
	Effect Effect
	Note   Note
}

// pitched reports whether e takes a note; 0x10 to 0x1F are the pips.
func (e Effect) pitched() bool {
	return e >= SquareWave && e <= Carousel || e >= 0x10 && e <= 0x1F || e >= Harp && e <= Bell
}

func (e Effect) known() bool {
	dtmf := e == 0x23 || e == 0x2C || e >= '0' && e <= '9'
	return e.pitched() || dtmf || e == Silence || e >= Click && e <= Chack || e == Mute || e == Unmute
}

// Play starts a sound in place of any other, and does not wait for it.
func (d *Dev) Play(s Sound) error {
	switch {
	case !s.Effect.known():
		return fmt.Errorf("eve: the synthesiser has no effect %#x", uint8(s.Effect))
	case s.Note != 0 && (s.Note < 21 || s.Note > 108):
		return fmt.Errorf("eve: note %d is not between 21 and 108", s.Note)
	case s.Note == 0 && s.Effect.pitched():
		s.Note = MiddleC
	}
	if s.Effect == Mute || s.Effect == Unmute {
		d.muted = s.Effect == Mute
	} else if err := d.unmute(); err != nil {
		return err
	}
	d.play(s)
	return d.bus.flush()
}

func (d *Dev) play(s Sound) {
	d.bus.put(d.addr(reg.Sound), uint32(s.Note)<<8|uint32(s.Effect), 2)
	d.bus.put(d.addr(reg.Play), 1, 1)
}
