package main

import (
	"cmp"
	"errors"
	"flag"
	"strings"

	"periph.io/x/conn/v3/gpio"
	"periph.io/x/conn/v3/spi"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/panel"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/internal/flagvalue"
	"github.com/eveui/eveui/internal/ports"
)

// display is the flags that say where the chip is, and how to boot it.
type display struct {
	name      string
	model     chip.Model // for sim
	powerDown string
	opts      eve.Opts
}

// portFlags declares the flags that choose a port with a chip on it.
func portFlags(set *flag.FlagSet) *display {
	d := new(display)
	set.StringVar(&d.name, "display", "spi", "the `port`: "+ports.Forms)
	return d
}

// bootFlags declares the flags of a verb that boots the chip.
func bootFlags(set *flag.FlagSet) *display {
	d := portFlags(set)
	set.Lookup("display").Usage = "the `port`: sim, " + ports.Forms
	d.pinFlag(set)
	panelFlag(set, &d.opts.Panel)
	parsedFlag(set, &d.model, "chip", chip.Parse, "the `chip` that sim plays; a real one is detected (default bt815)")
	parsedFlag(set, &d.opts.Speed, "spi-speed", flagvalue.Speed, "the SPI `clock` after boot, at most 30MHz (default 15MHz)")
	return d
}

func (d *display) pinFlag(set *flag.FlagSet) {
	set.StringVar(&d.powerDown, "pd", "", "the GPIO `pin` wired to PD_N, such as GPIO25")
}

func (d *display) simulated() bool { return strings.EqualFold(strings.TrimSpace(d.name), "sim") }

func (d *display) open(e *env) (spi.PortCloser, error) {
	if d.simulated() {
		return sim.New(sim.Opts{Chip: cmp.Or(d.model, flagvalue.ChipFor(d.opts.Panel)), Clock: e.clock}), nil
	}
	port, err := e.port(d.name)
	if errors.Is(err, ports.ErrUnknown) {
		return nil, usageError{err}
	}
	return port, err
}

// powerDownPin returns the pin of -pd, or nil.
func (d *display) powerDownPin(e *env) (gpio.PinOut, error) {
	if d.powerDown == "" {
		return nil, nil
	}
	if d.simulated() {
		return nil, usagef("-pd: the simulator has no wires")
	}
	return e.pin(d.powerDown)
}

// withoutTouch leaves the touch engine as a reset does, so that no patch is needed.
func (d *display) withoutTouch() *display {
	plain := *d
	plain.opts.Panel.Touch = panel.TouchAuto
	return &plain
}

// with boots the chip, which wipes its picture and RAM, and calls work. It
// leaves the backlight as work does.
func (d *display) with(e *env, work func(*eve.Dev, spi.Port) error) (err error) {
	opts := d.opts
	opts.Clock = e.clock
	port, err := d.open(e)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, port.Close()) }()
	if opts.PowerDown, err = d.powerDownPin(e); err != nil {
		return err
	}
	dev, err := eve.New(port, &opts)
	if err != nil {
		return err
	}
	return work(dev, port)
}
