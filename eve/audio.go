package eve

import (
	"errors"
	"math"
	"strings"
	"time"

	"github.com/eveui/eveui/eve/reg"
)

// Pips returns the effect of n short pips, which takes a note. It keeps n within 1 to 16.
func Pips(n int) Effect { return Effect(0x10 + min(max(n, 1), 16) - 1) }

// DTMF returns the tone of a telephone's key: a digit, '*' or '#'. It goes on
// until another sound is played. Any other key is [Silence].
func DTMF(key rune) Effect {
	switch {
	case key == '*':
		return 0x2C
	case strings.ContainsRune("0123456789#", key):
		return Effect(key)
	}
	return Silence
}

// SetVolume sets the loudness of the synthesiser and of samples, each from 0 to 1.
func (d *Dev) SetVolume(sounds, samples float64) error {
	if math.IsNaN(sounds) || math.IsNaN(samples) {
		return errors.New("eve: the volume is not a number")
	}
	level := func(v float64) uint32 { return uint32(math.Round(min(max(v, 0), 1) * 255)) }
	d.keep(reg.VolSound, level(sounds))
	d.keep(reg.VolPB, level(samples))
	return d.bus.flush()
}

// Sounding reports whether the synthesiser is still playing its last sound.
func (d *Dev) Sounding() (bool, error) {
	v, err := d.ReadReg(reg.Play)
	return v&1 != 0, err
}

// ramp plays Mute or Unmute to its end.
func (d *Dev) ramp(e Effect) error {
	d.play(Sound{Effect: e})
	d.muted = e == Mute
	return d.until(time.Second+d.opts.Timeout, "the audio output to settle", func() (bool, error) {
		busy, err := d.Sounding()
		return !busy, err
	})
}

// unmute comes before any sound. From a muted output, one would start with a pop.
func (d *Dev) unmute() error {
	d.sounding = true
	if !d.muted {
		return nil
	}
	return d.ramp(Unmute)
}

// hush stops all sound and ramps the output down, so that the chip can lose
// its clock or its power without a pop.
func (d *Dev) hush() error {
	err := d.stopPlayback()
	d.stopSamples()
	if err != nil || !d.sounding || d.muted {
		return err
	}
	d.sounding = false
	return d.ramp(Mute)
}

// stopSamples queues the playing of nothing. With the loop on, that would never end.
func (d *Dev) stopSamples() {
	d.put(reg.PlaybackLoop, 0)
	d.put(reg.PlaybackLength, 0)
	d.put(reg.PlaybackPlay, 1)
	d.put(reg.PlaybackPause, 0)
}
