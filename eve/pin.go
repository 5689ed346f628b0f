package eve

import (
	"fmt"
	"time"

	"periph.io/x/conn/v3/gpio"
	"periph.io/x/conn/v3/physic"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/reg"
)

// displayPin is DISP in REG_GPIO and REG_GPIO_DIR.
const displayPin = 1 << 7

// GPIO returns one of the chip's own pins: 0 or 1, and also 2 or 3 from the
// FT812 on. The pins start as inputs, and have no pulls, edges or PWM. Read
// returns Low if the bus fails.
func (d *Dev) GPIO(n int) (gpio.PinIO, error) {
	if n < 0 || n > 3 || n > 1 && d.model < chip.FT812 {
		return nil, d.lacks(fmt.Sprintf("GPIO%d", n))
	}
	return d.pin(n), nil
}

func (d *Dev) pin(n int) *pin {
	p := &pin{d: d, n: n, level: reg.GPIOX, direction: reg.GPIOXDir}
	if n < 2 {
		p.level, p.direction = reg.GPIO, reg.GPIODir
	}
	return p
}

type pin struct {
	d                *Dev
	n                int
	level, direction reg.Reg
}

func (p *pin) String() string                 { return fmt.Sprintf("%v/%s", p.d, p.Name()) }
func (p *pin) Name() string                   { return fmt.Sprintf("GPIO%d", p.n) }
func (p *pin) Number() int                    { return p.n }
func (p *pin) Halt() error                    { return nil }
func (p *pin) Pull() gpio.Pull                { return gpio.Float }
func (p *pin) DefaultPull() gpio.Pull         { return gpio.Float }
func (p *pin) WaitForEdge(time.Duration) bool { return false }

func (p *pin) PWM(gpio.Duty, physic.Frequency) error { return p.d.lacks("PWM on " + p.Name()) }

func (p *pin) Function() string {
	if p.isSet(p.direction) {
		return string(gpio.OUT)
	}
	return string(gpio.IN)
}

func (p *pin) Read() gpio.Level { return gpio.Level(p.isSet(p.level)) }

func (p *pin) In(pull gpio.Pull, edge gpio.Edge) error {
	if pull != gpio.Float && pull != gpio.PullNoChange || edge != gpio.NoEdge {
		return p.d.lacks("pull or edge detection on " + p.Name())
	}
	p.d.onRestore(p.Name(), nil)
	return p.set(p.direction, false)
}

func (p *pin) Out(l gpio.Level) error {
	drive := func() error {
		if err := p.set(p.level, bool(l)); err != nil {
			return err
		}
		return p.set(p.direction, true)
	}
	p.d.onRestore(p.Name(), drive)
	return drive()
}

func (p *pin) isSet(r reg.Reg) bool {
	v, err := p.d.ReadReg(r)
	return err == nil && v>>p.n&1 == 1
}

// set changes this pin's bit alone: the rest are DISP, other pins and drive strengths.
func (p *pin) set(r reg.Reg, on bool) error {
	v, err := p.d.ReadReg(r)
	if err != nil {
		return err
	}
	if v &^= 1 << p.n; on {
		v |= 1 << p.n
	}
	return p.d.WriteReg(r, v)
}
