package sim

import (
	"errors"
	"fmt"
	"time"

	"github.com/eveui/eveui/eve/sim/internal/touch"
)

// Fault faults the coprocessor, as a bad command would. A BT81x gives "ERROR: "
// and the reason as its report.
func (c *Chip) Fault(reason string) {
	defer c.mu.Unlock()
	c.lock().Fault("ERROR: " + reason)
}

// Stall makes the coprocessor stop taking commands, with no sign of a fault,
// until it or the whole chip is reset.
func (c *Chip) Stall() {
	defer c.mu.Unlock()
	c.lock().Stall()
}

// Reset makes the chip reset itself, as a glitch may. It soon answers again,
// with its memory lost and its registers at their reset values.
func (c *Chip) Reset() {
	defer c.mu.Unlock()
	m := c.lock()
	m.Excuse()
	m.Reset()
}

// PowerOff cuts the chip's power. The bus reads zeros, and only the flash keeps its contents.
func (c *Chip) PowerOff() {
	defer c.mu.Unlock()
	m := c.lock()
	m.Excuse()
	m.SetSupply(false)
}

// PowerOn gives the power back. The chip is asleep until a driver boots it.
func (c *Chip) PowerOn() {
	defer c.mu.Unlock()
	c.lock().SetSupply(true)
}

// BusState is the health of the way from host to chip.
type BusState uint8

// The states of the bus. In all but the first, nothing reaches the chip.
const (
	BusWorking BusState = iota
	BusZeros            // reads give all zeros
	BusOnes             // reads give all ones
	BusDown             // transfers fail with ErrBusDown, as over a link that has dropped
)

// ErrBusDown is the error of a transfer while the bus is [BusDown].
var ErrBusDown = errors.New("sim: the link to the chip is down")

// SetBus breaks the bus, or mends it. The chip runs on meanwhile.
func (c *Chip) SetBus(s BusState) {
	defer c.mu.Unlock()
	if m := c.lock(); c.bus.lostWrite {
		m.Excuse()
	}
	c.bus.state, c.bus.lostWrite = s, false
}

// Corrupt inverts the bits of mask in the byte at addr, in RAM or a register.
func (c *Chip) Corrupt(addr uint32, mask byte) error {
	defer c.mu.Unlock()
	m := c.lock()
	if !m.Flip(addr, mask) {
		return fmt.Errorf("sim: %v has no RAM at %#06x", c.opts.Chip, addr)
	}
	m.Excuse()
	return nil
}

// FailFlash makes CMD_FLASHFAST give a result such as 0xE005, until it is called with 0.
func (c *Chip) FailFlash(result uint32) {
	defer c.mu.Unlock()
	c.lock().FlashFailure = result
}

// TouchFlaws makes the touch panel behave like a cheap resistive one. The zero
// value is a perfect panel that needs no calibration.
type TouchFlaws struct {
	// Seed chooses the skew and the course of the noise and the bounce.
	Seed uint64
	// Skewed makes the panel give 10-bit readings, from glass that is upside
	// down and a little askew, so that it must be calibrated.
	Skewed bool
	// Noise is the most, in pixels along each axis, by which a reading is off.
	Noise int
	// Bounce is for how long after a press or a release contact comes and goes.
	Bounce time.Duration
}

// SetTouchFlaws replaces the touch panel's flaws. They outlast any reset.
func (c *Chip) SetTouchFlaws(f TouchFlaws) {
	defer c.mu.Unlock()
	c.lock().SetTouchFlaws(touch.Flaws(f))
}
