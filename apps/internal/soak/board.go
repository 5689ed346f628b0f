package soak

import (
	"fmt"
	"image"
	"time"

	"periph.io/x/conn/v3"
	"periph.io/x/conn/v3/physic"
	"periph.io/x/conn/v3/spi"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/panel"
	"github.com/eveui/eveui/eve/sim"
)

// board is a chip and its wiring.
type board struct {
	model                chip.Model
	panel                string
	rotation             eve.Rotation
	powerDown, interrupt bool
	slow                 bool // its coprocessor
	flawed               bool // its resistive panel is skewed, noisy and bounces
	serprog              bool // its port is half duplex
}

// boards has each generation with and without each pin.
func boards() []board {
	return []board{
		{model: chip.FT800, panel: "480x272", powerDown: true, flawed: true},
		{model: chip.FT801, panel: "480x272", interrupt: true, rotation: eve.Rotate180, slow: true},
		{model: chip.FT812, panel: "480x272", flawed: true, rotation: eve.Rotate90, serprog: true},
		{model: chip.FT813, panel: "800x480", powerDown: true, interrupt: true},
		{model: chip.BT815, panel: "480x272", powerDown: true, slow: true},
		{model: chip.BT816, panel: "320x240", interrupt: true, flawed: true},
		{model: chip.BT817, panel: "480x272", rotation: eve.Rotate270},
		{model: chip.BT818, panel: "480x272", powerDown: true, interrupt: true, slow: true, serprog: true},
	}
}

func (b board) String() string { return fmt.Sprintf("%v_%s", b.model, b.panel) }

// flaws returns those of the touch panel. A steady one keeps only its skew.
func (b board) flaws(steady bool) sim.TouchFlaws {
	f := sim.TouchFlaws{Seed: uint64(b.model), Skewed: b.flawed}
	if b.flawed && !steady {
		f.Noise, f.Bounce = noise, 30*time.Millisecond
	}
	return f
}

const noise = 3 // pixels

func (b board) newChip(clock eve.Clock) *sim.Chip {
	o := sim.Opts{Chip: b.model, Clock: clock, HalfDuplex: b.serprog, FlashSize: -1}
	if b.slow {
		o.CommandTime = 300 * time.Microsecond
	}
	c := sim.New(o)
	c.SetTouchFlaws(b.flaws(true))
	return c
}

// boot starts c, which is reached through p, and calibrates it if it needs that.
func (b board) boot(c *sim.Chip, p spi.Port, clock eve.Clock) (*eve.Dev, error) {
	glass, err := panel.Parse(b.panel)
	if err != nil {
		return nil, err
	}
	o := eve.Opts{Panel: glass, Clock: clock, Rotation: b.rotation, Touch: eve.TouchOpts{MultiTouch: b.model.Capacitive()}}
	if b.powerDown {
		o.PowerDown = c.PowerDown()
	}
	if b.interrupt {
		o.Interrupt = c.Interrupt()
	}
	dev, err := eve.New(p, &o)
	if err != nil || !b.flawed {
		return dev, err
	}
	targets := eve.CalibrationTargets(dev.Size())
	var taps [3]image.Point
	for i, target := range targets {
		c.Touch(0, target)
		clock.Sleep(2 * dev.FramePeriod())
		status, err := dev.Poll()
		if err != nil {
			return nil, err
		}
		taps[i] = status.Touch.Point
		c.Release(0)
	}
	clock.Sleep(3 * dev.FramePeriod())
	calibration, err := dev.FitCalibration(targets, taps)
	if err != nil {
		return nil, err
	}
	return dev, dev.SetCalibration(calibration)
}

// alarmClock is a fake clock that can act at a set time, even in the middle of
// one of the driver's waits.
type alarmClock struct {
	*sim.Clock
	at    time.Time
	alarm func()
}

func (c *alarmClock) set(after time.Duration, alarm func()) {
	c.at, c.alarm = c.Now().Add(after), alarm
}

func (c *alarmClock) Sleep(d time.Duration) {
	end := c.Now().Add(d)
	if alarm := c.alarm; alarm != nil && !c.at.After(end) {
		c.Advance(c.at.Sub(c.Now()))
		c.alarm = nil
		alarm()
	}
	c.Advance(end.Sub(c.Now()))
}

// tripwire is a port that can act between any two transactions.
type tripwire struct {
	*sim.Chip
	conn spi.Conn
	left int
	trip func()
}

func (w *tripwire) set(after int, trip func()) { w.left, w.trip = after, trip }

func (w *tripwire) Connect(f physic.Frequency, mode spi.Mode, bits int) (c spi.Conn, err error) {
	w.conn, err = w.Chip.Connect(f, mode, bits)
	return w, err
}

func (w *tripwire) Duplex() conn.Duplex { return w.conn.Duplex() }

func (w *tripwire) Tx(write, read []byte) error {
	if trip := w.trip; trip != nil {
		if w.left--; w.left < 0 {
			w.trip = nil
			trip()
		}
	}
	return w.conn.Tx(write, read)
}

func (w *tripwire) TxPackets(packets []spi.Packet) error {
	if w.trip == nil {
		return w.conn.TxPackets(packets)
	}
	for _, p := range packets {
		if err := w.Tx(p.W, p.R); err != nil {
			return err
		}
	}
	return nil
}
