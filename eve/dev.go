package eve

import (
	"errors"
	"fmt"
	"image"
	"time"

	"periph.io/x/conn/v3"
	"periph.io/x/conn/v3/gpio"
	"periph.io/x/conn/v3/physic"
	"periph.io/x/conn/v3/spi"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/panel"
	"github.com/eveui/eveui/eve/reg"
)

// Clock is the source of time. Every wait in this package goes through it.
type Clock interface {
	Now() time.Time
	Sleep(time.Duration)
}

type realClock struct{}

func (realClock) Now() time.Time        { return time.Now() }
func (realClock) Sleep(d time.Duration) { time.Sleep(d) }

// Opts describes the hardware. The zero value of each field is a sound default.
type Opts struct {
	// Panel is the display. The default is the usual 480x272 one.
	Panel panel.Panel
	// PowerDown is the pin wired to PD_N, if any.
	PowerDown gpio.PinOut
	// Interrupt is the pin wired to INT_N, if any.
	Interrupt gpio.PinIn
	// Speed is the SPI clock after boot: 15 MHz by default, 30 MHz at most. It
	// replaces any limit set on the port. If a test of the bus fails at this
	// speed, a lower one is used: see [Dev.Speed].
	Speed physic.Frequency
	// Rotation turns picture and touch.
	Rotation Rotation
	// Calibration aligns touch with the picture.
	Calibration Calibration
	// Touch sets the touch engine up.
	Touch TouchOpts
	// Timeout is how long the chip may make no progress: 2 seconds by default.
	// Commands that are slow by nature, such as erasing flash, are given longer.
	Timeout time.Duration
	// Clock replaces real time, for tests.
	Clock Clock
}

const (
	// bootSpeed is under the chip's 11 MHz even on an FT232H, which rounds up.
	bootSpeed    = 10 * physic.MegaHertz
	defaultSpeed = 15 * physic.MegaHertz
	maxSpeed     = 30 * physic.MegaHertz
)

// Dev is an EVE chip with its panel. It is not safe for concurrent use.
type Dev struct {
	opts       Opts // with defaults filled in, and later settings
	port       spi.Port
	bus        bus
	speed      physic.Frequency
	edges      bool // the interrupt pin detects edges
	interrupts Interrupt

	model    chip.Model
	gen      chip.Gen
	mem      reg.Map
	settings panel.Settings

	fifo      fifo
	power     Power
	backlight float64
	sounding  bool // sound has been played since the output was last muted
	muted     bool
	audits    uint
	playback  *Playback  // nil if nothing plays
	media     *mediaFIFO // the last one set up

	// What Reboot puts back.
	kept      []keptReg
	restorers []restorer
}

var _ conn.Resource = (*Dev)(nil)

// New connects to p, detects the chip and boots it. It leaves the screen black
// with the backlight on. The caller still owns p, and closes it after [Dev.Halt].
// A nil o stands for the defaults.
func New(p spi.Port, o *Opts) (*Dev, error) {
	d, err := connect(p, o)
	if err != nil {
		return nil, err
	}
	if err := d.openInterruptPin(); err != nil {
		return nil, err
	}
	if err := d.Reboot(); err != nil {
		return nil, err
	}
	return d, nil
}

// connect returns a Dev that has yet to use the bus.
func connect(p spi.Port, o *Opts) (*Dev, error) {
	if p == nil {
		return nil, errors.New("eve: the SPI port is nil")
	}
	d := &Dev{port: p, backlight: 1}
	if o != nil {
		d.opts = *o
	}
	if err := d.opts.complete(); err != nil {
		return nil, err
	}
	// A port connects only once, so one that cannot change speed stays slow.
	d.speed = d.opts.Speed
	if _, ok := p.(speedLimiter); !ok {
		d.speed = min(d.speed, bootSpeed)
	}
	c, err := p.Connect(d.speed, spi.Mode0, 8)
	if err != nil {
		return nil, portError(err)
	}
	if d.bus, err = newBus(p, c); err != nil {
		return nil, err
	}
	return d, nil
}

// complete checks o and fills in its defaults.
func (o *Opts) complete() (err error) {
	if o.Speed == 0 {
		o.Speed = defaultSpeed
	}
	if o.Speed < 10*physic.KiloHertz || o.Speed > maxSpeed {
		return fmt.Errorf("eve: an SPI speed of %v is not between 10kHz and %v", o.Speed, maxSpeed)
	}
	if o.Timeout <= 0 {
		o.Timeout = 2 * time.Second
	}
	if o.Clock == nil {
		o.Clock = realClock{}
	}
	if o.PowerDown == gpio.INVALID {
		o.PowerDown = nil
	}
	if o.Interrupt == gpio.INVALID {
		o.Interrupt = nil
	}
	if o.Panel == (panel.Panel{}) {
		o.Panel, err = panel.Generic(480, 272)
	}
	return errors.Join(err, o.Calibration.Check(), o.Touch.check())
}

// String returns the chip and its port, such as "BT815{SPI0.0}".
func (d *Dev) String() string { return fmt.Sprintf("%v{%v}", d.model, d.port) }

// Chip returns the chip that was detected.
func (d *Dev) Chip() chip.Model { return d.model }

// Panel returns the panel being driven.
func (d *Dev) Panel() panel.Panel { return d.opts.Panel }

// Size returns the size of the screen in pixels, after rotation.
func (d *Dev) Size() image.Point { return d.opts.Rotation.size(d.panelSize()) }

func (d *Dev) panelSize() image.Point { return image.Pt(d.opts.Panel.Width, d.opts.Panel.Height) }

// FramePeriod returns the time that the chip takes to scan out one frame.
func (d *Dev) FramePeriod() time.Duration {
	return time.Duration(float64(time.Second) / d.settings.Refresh)
}

// Clock returns the clock in use, which is never nil.
func (d *Dev) Clock() Clock { return d.opts.Clock }

// Speed returns the SPI clock that the port was asked for. The port may run slower.
func (d *Dev) Speed() physic.Frequency { return d.speed }

// HasInterrupt reports whether a pin was given for INT_N.
func (d *Dev) HasInterrupt() bool { return d.opts.Interrupt != nil }

// MaxTransfer returns the most bytes in one transaction, its address included.
func (d *Dev) MaxTransfer() int { return d.bus.limit }

// Stats returns the traffic so far.
func (d *Dev) Stats() Stats { return d.bus.stats }

// Halt turns the backlight off and stops any sound. It leaves the port open,
// and [Dev.SetBacklight] brings the picture back.
func (d *Dev) Halt() error {
	if err := d.SetBacklight(0); err != nil || d.power != Active {
		return err
	}
	return errors.Join(d.hush(), d.bus.flush())
}

// pause sends what is queued, then lets time pass.
func (d *Dev) pause(t time.Duration) {
	d.bus.send()
	if d.bus.err == nil {
		d.opts.Clock.Sleep(t)
	}
}

// until calls done, at growing intervals, until it returns true or an error.
// After limit it returns ErrStalled, naming what was waited for.
func (d *Dev) until(limit time.Duration, what string, done func() (bool, error)) error {
	start := d.opts.Clock.Now()
	for step := firstPoll; ; step = min(2*step, slowestPoll) {
		// The time is taken first, so that a host that was held up looks once more.
		late := d.opts.Clock.Now().Sub(start) >= limit
		if ok, err := done(); ok || err != nil {
			return err
		}
		if late {
			return fmt.Errorf("%w: waited %v for %s", ErrStalled, limit, what)
		}
		d.opts.Clock.Sleep(step)
	}
}

const (
	firstPoll   = 125 * time.Microsecond
	slowestPoll = 4 * time.Millisecond
)
