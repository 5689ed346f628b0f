package machine

import (
	"time"

	"github.com/eveui/eveui/eve/chip"
)

type powerState uint8

const (
	asleep powerState = iota // also the state after power-on and PWRDOWN
	standby
	active
)

const (
	powerDownPulse  = 5 * time.Millisecond
	powerDownSettle = 20 * time.Millisecond
	oscillatorStart = 20 * time.Millisecond
	pllStep         = 12_000_000 // Hz
)

type power struct {
	state    powerState
	unplug   bool // the supply is cut
	pinLow   bool // PD_N
	booted   bool
	external bool
	hz       int64

	startsIn time.Duration // until an active chip answers
	pinHold  time.Duration // until PD_N has been at its level for long enough
}

func (m *Machine) powered() bool { return !m.power.unplug && !m.power.pinLow }

func (m *Machine) clocked() bool {
	return m.powered() && m.power.state == active && (!m.power.external || !m.config.NoCrystal)
}

func (m *Machine) running() bool { return m.clocked() && m.power.startsIn == 0 }

// wait spends d on starting up, and returns what is left of it.
func (m *Machine) wait(d time.Duration) time.Duration {
	p := &m.power
	p.pinHold -= min(p.pinHold, d)
	if !m.clocked() {
		return d
	}
	spent := min(p.startsIn, d)
	p.startsIn -= spent
	if p.startsIn == 0 && !p.booted {
		p.booted = true
		m.Boots++
	}
	if spent > 0 {
		m.Version++
	}
	return d - spent
}

func (m *Machine) defaultHz() int64 {
	if m.gen == chip.EVE1 {
		return 4 * pllStep
	}
	return 5 * pllStep
}

func (m *Machine) bootTime() time.Duration {
	if m.gen == chip.EVE1 {
		return 5 * time.Millisecond
	}
	return 25 * time.Millisecond
}

func (m *Machine) powerOn() {
	m.power.state, m.power.external, m.power.hz = asleep, false, m.defaultHz()
	m.resetCore()
}

// SetSupply cuts the chip's power, or gives it back.
func (m *Machine) SetSupply(on bool) {
	if m.power.unplug == on {
		m.power.unplug = !on
		m.powerOn()
	}
}

// SetPowerDown drives PD_N.
func (m *Machine) SetPowerDown(low bool) {
	p := &m.power
	switch {
	case low == p.pinLow:
		return
	case low:
		p.pinHold = powerDownPulse
		m.powerOn()
	default:
		if p.pinHold > 0 {
			m.Reportf("PD_N was low for less than %v", powerDownPulse)
		}
		p.pinHold = powerDownSettle
	}
	p.pinLow = low
}

// Reset resets the core. An active chip boots again by itself.
func (m *Machine) Reset() {
	m.resetCore()
	m.power.startsIn = m.bootTime()
}

// The host commands.
const (
	hostActive    = 0x00
	hostStandby   = 0x41
	hostSleep     = 0x42
	hostPowerOff  = 0x43
	hostClockExt  = 0x44
	hostClockInt  = 0x48
	hostROMs      = 0x49
	hostPowerDown = 0x50
	hostClockSel  = 0x61
	hostClock48   = 0x62
	hostReset     = 0x68
	hostPinDrive  = 0x70
	hostPinState  = 0x71
)

func (m *Machine) hostCommand(op, arg byte) {
	p := &m.power
	switch op {
	case hostActive:
		m.activate()
	case hostStandby:
		if p.state == active {
			p.state = standby
		}
	case hostSleep:
		p.state = asleep
	case hostPowerDown, hostPowerOff:
		p.state = asleep
		m.resetCore()
	case hostClockExt, hostClockInt:
		p.external = op == hostClockExt
	case hostClockSel, hostClock48:
		m.selectClock(op, arg)
	case hostReset:
		m.Reset()
	case hostROMs, hostPinDrive, hostPinState: // electrical only
	default:
		m.Reportf("unknown host command %#02x", op)
	}
	m.Version++
}

func (m *Machine) activate() {
	p := &m.power
	switch {
	case p.state == active:
	case !p.booted:
		p.startsIn = m.bootTime()
	case p.state == asleep:
		p.startsIn = oscillatorStart
	}
	p.state = active
}

func (m *Machine) selectClock(op, arg byte) {
	hz, times := m.defaultHz(), int64(arg&0x3f)
	most := int64(6)
	if m.gen >= chip.EVE3 {
		most = 7
	}
	switch {
	case m.gen == chip.EVE1:
		if op == hostClockSel {
			hz = 3 * pllStep
		}
	case times == 1 || times > most:
		m.Reportf("CLKSEL %#02x asks for %d MHz, at which the chip does not run", arg, times*12)
		return
	case times != 0:
		hz = times * pllStep
	}
	if m.gen > chip.EVE1 && m.power.state != asleep && m.power.booted && hz != m.power.hz {
		m.Reportf("CLKSEL is ignored unless the chip is asleep")
		return
	}
	m.power.hz = hz
}
