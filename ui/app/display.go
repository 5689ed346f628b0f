package app

import (
	"errors"
	"image"

	"periph.io/x/conn/v3/gpio"
	"periph.io/x/conn/v3/spi"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/panel"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/internal/mirror"
	"github.com/eveui/eveui/internal/ports"
)

// system is the machine's hardware, which tests replace.
type system struct {
	port func(display string) (spi.PortCloser, error)
	pin  func(name string) (gpio.PinIO, error)
}

func hostSystem() system { return system{port: ports.Open, pin: Pin} }

// display is a chip that has booted, and its port.
type display struct {
	dev  *eve.Dev
	port spi.PortCloser
	real bool
	sim  *sim.Chip // the chip itself, the mirror of a real one, or nil
}

func (s *settings) open(env environment) (*display, error) {
	opts := s.device
	opts.Clock = env.clock
	if s.display == "" {
		return simulate(s.model, opts)
	}
	port, err := env.port(s.display)
	if errors.Is(err, ports.ErrUnknown) {
		return nil, badFlag("display", err)
	} else if err != nil {
		return nil, err
	}
	var copied *mirror.Port
	if s.wantsPreview() {
		copied = mirror.New(port)
		if port = copied; opts.PowerDown != nil {
			opts.PowerDown = copied.PowerDown(opts.PowerDown)
		}
	}
	d := &display{port: port, real: true}
	if d.dev, err = boot(port, opts); err != nil {
		return nil, errors.Join(err, port.Close())
	}
	if copied != nil {
		d.sim = copied.Start(d.dev.Chip())
	}
	return d, nil
}

func simulate(model chip.Model, opts eve.Opts) (*display, error) {
	// What a module needs for its touch controller and backlight, the simulator does not.
	opts.Panel.Touch, opts.Panel.BacklightInverted = panel.TouchAuto, false
	simulated := sim.New(sim.Opts{Chip: model, Clock: opts.Clock})
	dev, err := boot(simulated, opts)
	return &display{dev: dev, port: simulated, sim: simulated}, err
}

// boot starts a chip, with multi-touch if it turns out to have it.
func boot(port spi.Port, opts eve.Opts) (*eve.Dev, error) {
	dev, err := eve.New(port, &opts)
	if err != nil || !dev.Chip().Capacitive() {
		return dev, err
	}
	opts.Touch.MultiTouch = true
	if err := dev.SetTouch(opts.Touch); err != nil {
		return nil, errors.Join(err, dev.Halt())
	}
	return dev, nil
}

// picture returns what is on the screen.
func (d *display) picture() (*image.RGBA, error) {
	if d.real {
		return d.dev.Screenshot()
	}
	return d.sim.Image(), nil
}
