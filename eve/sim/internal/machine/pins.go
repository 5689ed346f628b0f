package machine

import (
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/reg"
)

// The bits of REG_INT_FLAGS.
const (
	intSwap = 1 << iota
	intTouch
	intTag
	intSound
	intPlayback
	intCmdEmpty
	intCmdFlag
	intConversion
)

func (m *Machine) raise(flags uint32) { m.set(reg.IntFlags, m.get(reg.IntFlags)|flags) }

// Interrupting reports whether INT_N is low.
func (m *Machine) Interrupting() bool {
	return m.get(reg.IntEn) != 0 && m.get(reg.IntFlags)&m.get(reg.IntMask) != 0
}

// REG_GPIO has two of the pins and DISP; REG_GPIOX has all four and DISP.
const (
	shortPins, shortDISP = 0x03, 0x80
	widePins, wideDISP   = 0x0f, 0x8000
)

// mirrorGPIO makes the two views of the pins agree after a write to r.
func (m *Machine) mirrorGPIO(r reg.Reg) {
	v := m.get(r)
	widen := func(to reg.Reg) { m.set(to, m.get(to)&^(shortPins|wideDISP)|v&shortPins|v&shortDISP<<8) }
	narrow := func(to reg.Reg) { m.set(to, m.get(to)&^(shortPins|shortDISP)|v&shortPins|v&wideDISP>>8) }
	switch r {
	case reg.GPIO:
		widen(reg.GPIOX)
	case reg.GPIODir:
		widen(reg.GPIOXDir)
	case reg.GPIOX:
		narrow(reg.GPIO)
	case reg.GPIOXDir:
		narrow(reg.GPIODir)
	}
	m.Version++
}

// Pins returns the levels of GPIO0 to GPIO3, a bit each.
func (m *Machine) Pins() uint32 {
	out, dir, pins := m.get(reg.GPIOX), m.get(reg.GPIOXDir), uint32(widePins)
	if m.gen == chip.EVE1 {
		out, dir, pins = m.get(reg.GPIO), m.get(reg.GPIODir), shortPins
	}
	return (out&dir | m.gpioIn&^dir) & pins
}

// DrivePin sets the level that a pin has while it is an input.
func (m *Machine) DrivePin(n uint, high bool) {
	m.gpioIn &^= 1 << n
	if high {
		m.gpioIn |= 1 << n
	}
}

// showInputs puts the pins' levels in the registers, for a read.
func (m *Machine) showInputs() {
	pins := m.Pins()
	m.set(reg.GPIO, m.get(reg.GPIO)&^shortPins|pins&shortPins)
	m.set(reg.GPIOX, m.get(reg.GPIOX)&^widePins|pins)
}

// Backlight returns how brightly the panel is lit, from 0 to 1.
func (m *Machine) Backlight() float64 {
	const full = 128
	if !m.running() || m.get(reg.GPIO)&shortDISP == 0 {
		return 0
	}
	return float64(min(m.get(reg.PWMDuty), full)) / full
}
