package app

import (
	"errors"
	"image"

	"periph.io/x/conn/v3/gpio"
	"periph.io/x/conn/v3/spi"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/panel"
	"github.com/eveui/eveui/eve/sim"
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
	sim  *sim.Chip // the chip itself, or nil for a real one
}

func (s *settings) open(env environment) (*display, error) {
	opts := s.device
	opts.Clock = env.clock
	if s.display == "" {
		// What a module needs of its board, the simulator does not.
		opts.Panel.Touch, opts.Panel.BacklightInverted = panel.TouchAuto, false
		chip := sim.New(sim.Opts{Chip: s.model, Clock: env.clock})
		dev, err := boot(chip, opts)
		return &display{dev: dev, port: chip, sim: chip}, err
	}
	port, err := env.port(s.display)
	if errors.Is(err, ports.ErrUnknown) {
		return nil, badFlag("display", err)
	} else if err != nil {
		return nil, err
	}
	dev, err := boot(port, opts)
	if err != nil {
		return nil, errors.Join(err, port.Close())
	}
	return &display{dev: dev, port: port}, nil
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
	if d.sim != nil {
		return d.sim.Image(), nil
	}
	return d.dev.Screenshot()
}
