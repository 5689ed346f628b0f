package sim

import (
	"errors"
	"time"

	"periph.io/x/conn/v3/gpio"
	"periph.io/x/conn/v3/physic"
)

// PowerDown returns the host's pin that is wired to PD_N. It starts high.
func (c *Chip) PowerDown() gpio.PinOut { return powerDownPin{wire{c, "PD_N"}} }

// Interrupt returns the host's pin that is wired to INT_N. Its WaitForEdge
// sleeps on the chip's clock, and returns true as soon as the pin is low.
func (c *Chip) Interrupt() gpio.PinIn { return interruptPin{wire{c, "INT_N"}} }

// GPIO returns the level of one of the chip's own pins, from 0 to 3.
func (c *Chip) GPIO(n int) gpio.Level {
	defer c.mu.Unlock()
	return c.lock().Pins()>>uint(n)&1 != 0
}

// SetGPIO sets the level that one of the chip's own pins has while it is an input.
func (c *Chip) SetGPIO(n int, l gpio.Level) {
	defer c.mu.Unlock()
	c.lock().DrivePin(uint(n), bool(l))
}

type wire struct {
	chip *Chip
	name string
}

func (w wire) String() string   { return w.chip.String() + "." + w.name }
func (w wire) Name() string     { return w.name }
func (w wire) Function() string { return w.name }
func (wire) Number() int        { return -1 }
func (wire) Halt() error        { return nil }

type powerDownPin struct{ wire }

func (p powerDownPin) Out(l gpio.Level) error {
	defer p.chip.mu.Unlock()
	p.chip.lock().SetPowerDown(l == gpio.Low)
	return nil
}

func (powerDownPin) PWM(gpio.Duty, physic.Frequency) error {
	return errors.New("sim: PD_N takes no PWM")
}

type interruptPin struct{ wire }

func (interruptPin) In(gpio.Pull, gpio.Edge) error { return nil }
func (interruptPin) Pull() gpio.Pull               { return gpio.PullUp }
func (interruptPin) DefaultPull() gpio.Pull        { return gpio.PullUp }

func (p interruptPin) Read() gpio.Level {
	defer p.chip.mu.Unlock()
	return gpio.Level(!p.chip.lock().Interrupting())
}

func (p interruptPin) WaitForEdge(timeout time.Duration) bool {
	clock := p.chip.opts.Clock
	for start := clock.Now(); p.Read() == gpio.High; {
		step := time.Millisecond
		if timeout >= 0 {
			step = min(step, timeout-clock.Now().Sub(start))
		}
		if step <= 0 {
			return false
		}
		clock.Sleep(step)
	}
	return true
}
