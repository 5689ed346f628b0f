package climate

import (
	"errors"
	"fmt"

	"periph.io/x/conn/v3/gpio"
)

// Relays switch the plant. Each pin is high while its part should run, and may
// be nil.
type Relays struct {
	Heat, Cool gpio.PinOut
}

// Set drives both pins. The one that goes off goes first, so that the two are
// never on together.
func (r Relays) Set(d Demand) error {
	switch d {
	case Heating:
		return changeOver(r.Cool, r.Heat)
	case Cooling:
		return changeOver(r.Heat, r.Cool)
	}
	return errors.Join(drive(r.Heat, gpio.Low), drive(r.Cool, gpio.Low))
}

func changeOver(off, on gpio.PinOut) error {
	if err := drive(off, gpio.Low); err != nil {
		return err
	}
	return drive(on, gpio.High)
}

func drive(pin gpio.PinOut, level gpio.Level) error {
	if pin == nil {
		return nil
	}
	if err := pin.Out(level); err != nil {
		return fmt.Errorf("relay %v: %w", pin, err)
	}
	return nil
}
