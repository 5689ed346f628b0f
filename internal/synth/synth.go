// Package synth names the synthesiser's effects that a theme may use: those
// that die away by themselves.
package synth

import "slices"

// The effects lie in two runs of codes.
const firstInstrument, firstNoise = 0x40, 0x50

var (
	instruments = []string{"harp", "xylophone", "tuba", "glockenspiel", "organ", "trumpet", "piano", "chimes", "musicbox", "bell"}
	noises      = []string{"click", "switch", "cowbell", "notch", "hihat", "kickdrum", "pop", "clack", "chack"}
)

// Names returns the name of every effect.
func Names() []string { return slices.Concat(noises, instruments) }

// Effect returns the code that REG_SOUND takes for a name.
func Effect(name string) (code uint8, ok bool) {
	if name == "" {
		return 0, false
	}
	if i := slices.Index(noises, name); i >= 0 {
		return uint8(firstNoise + i), true
	}
	i := slices.Index(instruments, name)
	return uint8(firstInstrument + i), i >= 0
}

// Name returns the name of a code, or "" if it has none.
func Name(code uint8) string {
	for _, name := range Names() {
		if c, _ := Effect(name); c == code {
			return name
		}
	}
	return ""
}

// Note returns the nearest MIDI note that the chip has. Zero stays zero.
func Note(note int) uint8 {
	if note == 0 {
		return 0
	}
	return uint8(min(max(note, 21), 108))
}
