package eve

import (
	"fmt"

	"periph.io/x/conn/v3/gpio"

	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/reg"
)

// Power is a power state of the chip.
type Power uint8

// The power states, from the most current to the least.
const (
	Active    Power = iota
	Standby         // the clock runs on, and all is kept
	Sleep           // the clock stops, and all is kept
	PowerDown       // the core is off: waking is a [Dev.Reboot]
)

// String returns the state's name, such as "standby".
func (p Power) String() string {
	if p > PowerDown {
		return fmt.Sprintf("Power(%d)", uint8(p))
	}
	return [...]string{"active", "standby", "sleep", "power-down"}[p]
}

// Power returns the chip's power state.
func (d *Dev) Power() Power { return d.power }

// Suspend lets the coprocessor finish, turns the panel off and puts the chip
// in Standby, Sleep or PowerDown. Touch does not work there, and methods that
// need the chip return [ErrAsleep] until [Dev.Wake].
func (d *Dev) Suspend(p Power) error {
	if p == Active || p > PowerDown {
		return fmt.Errorf("eve: cannot suspend to %v", p)
	}
	if err := d.hush(); err != nil {
		return err
	}
	// Wake tells by the write pointer whether power was lost, so it must not be 0.
	if d.fifo.write == 0 {
		if err := d.Do(cmd.RegRead{Ptr: d.addr(reg.ID)}); err != nil {
			return err
		}
	}
	if err := d.WaitFrame(); err != nil {
		return err
	}
	pins, err := d.ReadReg(reg.GPIO)
	if err != nil {
		return err
	}
	d.putBacklight(0)
	d.put(reg.GPIO, pins&^displayPin)
	d.put(reg.PCLK, 0)
	if err := d.bus.host([...]byte{Standby: hostStandby, Sleep: hostSleep, PowerDown: hostPowerDown}[p], 0); err != nil {
		return err
	}
	d.power, d.bus.asleep = p, true
	if p == PowerDown && d.opts.PowerDown != nil {
		return d.drivePowerDown(gpio.Low, 0)
	}
	return nil
}

// Wake makes the chip active. After Standby or Sleep the picture comes back
// as it was; after PowerDown it is as after [Dev.Reboot].
func (d *Dev) Wake() error {
	switch d.power {
	case Active:
		return nil
	case PowerDown:
		return d.Reboot()
	}
	if err := d.limitSpeed(min(d.speed, bootSpeed)); err != nil {
		return err
	}
	wake := hostStep{command: hostActive}
	if d.power == Sleep {
		wake.wait = quietTime
	}
	if err := d.host(wake); err != nil {
		return err
	}
	d.power, d.bus.asleep = Active, false
	if err := d.awaitRunning(); err != nil {
		return err
	}
	// A chip that lost power meanwhile must not be clocked with its default timings.
	if _, err := d.Poll(); err != nil {
		return err
	}
	if err := d.limitSpeed(d.speed); err != nil {
		return err
	}
	pins, err := d.ReadReg(reg.GPIO)
	if err != nil {
		return err
	}
	d.put(reg.GPIO, pins|displayPin)
	d.put(reg.PCLK, d.settings.PCLK)
	d.putBacklight(d.backlight)
	return d.bus.flush()
}
