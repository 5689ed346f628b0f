package eve

import (
	"bytes"
	"errors"
	"fmt"
	"time"

	"periph.io/x/conn/v3/gpio"
	"periph.io/x/conn/v3/physic"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/reg"
)

const (
	powerDownTime = 6 * time.Millisecond
	powerUpTime   = 21 * time.Millisecond
	quietTime     = 40 * time.Millisecond // off the bus after ACTIVE
	answerTime    = 400 * time.Millisecond

	running     = 0x7C // in REG_ID
	swapAtFrame = 2    // in REG_DLSWAP; swapping at a line tears
	wiring      = "check power and ground, that MOSI and MISO are not swapped, the chip select, and that PD_N is high"
)

var errBusTest = fmt.Errorf("%w reliably: what is written does not read back; shorten the wires or lower Opts.Speed", ErrNoChip)

type speedLimiter interface {
	LimitSpeed(physic.Frequency) error
}

// Reboot resets the chip, by PD_N if it is wired, and puts back all that was
// set through d: panel, rotation, calibration, touch, backlight, pins,
// interrupts, volume and flash state. The screen is black, and RAM_G, fonts
// and trackers must be set up again. It may be tried any number of times.
func (d *Dev) Reboot() error {
	for speed := d.speed; ; speed = max(speed/2, bootSpeed) {
		if err := d.start(); err != nil {
			return err
		}
		// A failed test may have written anywhere, so a slower one starts afresh.
		err := d.testBus(speed)
		if err == nil {
			d.speed = speed
			return d.configure()
		}
		if !errors.Is(err, errBusTest) || speed <= bootSpeed {
			return err
		}
	}
}

// start takes the chip from any state to running at its final clock.
func (d *Dev) start() error {
	d.forgetMedia()
	d.muted = false // the chip ramps its output up as it boots
	d.power, d.bus.asleep, d.bus.batching = Active, false, false
	if err := d.limitSpeed(min(d.speed, bootSpeed)); err != nil {
		return err
	}
	err := d.powerUp(d.opts.Panel.Crystal)
	if errors.Is(err, ErrNoChip) && d.opts.Panel.Crystal {
		// A board that turns out to have no crystal is silent until told so.
		err = d.powerUp(false)
	}
	if err != nil {
		return err
	}
	settings, err := d.opts.Panel.Settings(d.gen)
	if err != nil {
		return fmt.Errorf("eve: found a %v: %w", d.model, err)
	}
	d.settings = settings
	if err := errors.Join(d.checkRotation(d.opts.Rotation), d.checkTouch(d.opts.Touch)); err != nil {
		return err
	}
	return d.selectClock()
}

func (d *Dev) limitSpeed(f physic.Frequency) error {
	if l, ok := d.port.(speedLimiter); ok {
		return portError(l.LimitSpeed(f))
	}
	return nil
}

// hostStep is a host command and the time to leave the chip alone after it.
type hostStep struct {
	command, parameter byte
	wait               time.Duration
}

func (d *Dev) host(steps ...hostStep) error {
	for _, s := range steps {
		if err := d.bus.host(s.command, s.parameter); err != nil {
			return err
		}
		d.pause(s.wait)
	}
	return nil
}

func (d *Dev) powerUp(crystal bool) error {
	if err := d.reset(); err != nil {
		return err
	}
	source := byte(hostClockInt)
	if crystal {
		source = hostClockExt
	}
	if err := d.host(hostStep{command: source}, hostStep{hostActive, 0, quietTime}); err != nil {
		return err
	}
	if d.model == 0 {
		if err := d.identify(); err != nil {
			return err
		}
	}
	return d.awaitRunning()
}

// reset leaves the chip reset and not active, when it takes clock commands.
func (d *Dev) reset() error {
	pd := d.opts.PowerDown
	if pd == nil {
		return d.host(
			hostStep{hostActive, 0, quietTime},
			hostStep{hostReset, 0, quietTime},
			hostStep{hostSleep, 0, time.Millisecond})
	}
	if err := d.drivePowerDown(gpio.Low, powerDownTime); err != nil {
		return err
	}
	return d.drivePowerDown(gpio.High, powerUpTime)
}

// drivePowerDown is the only use of PD_N: reading the pin would make it an input.
func (d *Dev) drivePowerDown(l gpio.Level, hold time.Duration) error {
	if err := d.opts.PowerDown.Out(l); err != nil {
		return fmt.Errorf("eve: driving PD_N: %w", err)
	}
	d.pause(hold)
	return nil
}

// identify reads the four bytes that name the chip, before anything can overwrite them.
func (d *Dev) identify() error {
	var id [4]byte
	err := d.until(answerTime, "the chip's name", func() (bool, error) {
		err := d.bus.read(reg.Memory(chip.EVE2).ChipID, id[:])
		return id[0] == 8 && id[2] == 1 && id[3] == 0, err
	})
	model := chip.Model(id[0])<<8 | chip.Model(id[1])
	if errors.Is(err, ErrStalled) {
		model, err = d.infer(id[:])
	}
	if err != nil {
		return err
	}
	if model.Gen() == 0 {
		return fmt.Errorf("eve: unknown chip with ID % X; FT800/1, FT810-3 and BT815-8 are supported: %w", id, errors.ErrUnsupported)
	}
	d.model, d.gen, d.mem = model, model.Gen(), reg.Memory(model.Gen())
	return nil
}

// infer names a running chip whose ID an earlier program overwrote and no
// reset restored. It picks the plainest model that has what the registers show.
func (d *Dev) infer(id []byte) (chip.Model, error) {
	var values [3]byte
	for i, r := range [...]struct {
		reg  reg.Reg
		byte uint32
	}{{reg.ID, 0}, {reg.FlashStatus, 0}, {reg.TouchConfig, 1}} {
		addr, _ := r.reg.Addr(chip.EVE3)
		if err := d.bus.read(addr+r.byte, values[i:i+1]); err != nil {
			return 0, err
		}
		if values[0] == running {
			continue
		}
		if err := dead(id); err != nil {
			return 0, fmt.Errorf("%w; %s", err, wiring)
		}
		return 0, fmt.Errorf("%w: its ID reads % X; %s", ErrNoChip, id, wiring)
	}
	flash, resistive := values[1] != 0, values[2]&0x80 != 0
	switch {
	case flash && resistive:
		return chip.BT816, nil
	case flash:
		return chip.BT815, nil
	case resistive:
		return chip.FT812, nil
	}
	return chip.FT813, nil
}

func (d *Dev) awaitRunning() error {
	var id uint32
	err := d.until(answerTime, "REG_ID", func() (_ bool, err error) {
		id, err = d.ReadReg(reg.ID)
		return id&0xFF == running, err
	})
	if errors.Is(err, ErrStalled) {
		return fmt.Errorf("%w: REG_ID reads %#x; %s", ErrNoChip, id, wiring)
	}
	if err != nil {
		return err
	}
	return d.until(answerTime, "the chip's engines to leave reset", func() (bool, error) {
		held, err := d.ReadReg(reg.CPUReset)
		return held&7 == 0, err
	})
}

// selectClock comes after detection, since its command means different things
// to different chips. The chip takes it only while asleep.
func (d *Dev) selectClock() error {
	mhz := d.settings.SystemClock / 1e6
	step, isDefault := hostStep{command: hostClockSel, parameter: byte(mhz / 12)}, mhz == 60
	switch {
	case d.gen == chip.EVE1 && mhz == 48:
		step, isDefault = hostStep{command: hostClock48}, true
	case d.gen == chip.EVE1:
		step.parameter = 0
	case mhz >= 48:
		step.parameter |= 0x40 // the PLL's upper range
	}
	// Only PD_N undoes the choice of an earlier run.
	if isDefault && d.opts.PowerDown != nil {
		return nil
	}
	if err := d.host(hostStep{hostSleep, 0, time.Millisecond}, step, hostStep{hostActive, 0, quietTime}); err != nil {
		return err
	}
	return d.awaitRunning()
}

// testBus raises the speed and checks varied patterns at the start of RAM_G.
// It also finds out, where a repeat does no harm, whether the port takes batches.
func (d *Dev) testBus(speed physic.Frequency) error {
	if err := d.limitSpeed(speed); err != nil {
		return err
	}
	var want, got [64]byte
	copy(want[:], "\x00\xFF\xAA\x55\xFF\x00\x55\xAA\x01\xFE\x80\x7F\x33\xCC\x0F\xF0")
	for i := 16; i < len(want); i++ {
		want[i] = byte(i * 167)
	}
	var err error
	for _, d.bus.batching = range [...]bool{true, false} {
		d.bus.write(0, want[:32])
		d.bus.write(32, want[32:])
		if err = d.bus.read(0, got[:]); err == nil && bytes.Equal(got[:], want[:]) {
			clear(got[:])
			d.bus.write(0, got[:])
			return d.bus.flush()
		}
	}
	if err != nil {
		return err
	}
	return errBusTest
}

// configure programs a running chip. The outputs come on last: a panel that
// is clocked before there is a list may stay white.
func (d *Dev) configure() error {
	d.putBacklight(0)
	d.put(reg.PCLK, 0)
	d.putTimings()
	d.putBlankList()
	d.put(reg.IntEn, 0)
	d.put(reg.GPIODir, displayPin)
	d.put(reg.GPIO, displayPin)
	for _, k := range d.kept {
		d.put(k.reg, k.value)
	}
	d.put(reg.PCLK, d.settings.PCLK)
	if err := d.startCoprocessor(); err != nil {
		return err
	}
	if err := d.startTouch(); err != nil {
		return err
	}
	if err := d.restore(); err != nil {
		return err
	}
	if err := d.awaitSwap(); err != nil {
		return err
	}
	d.putBacklight(d.backlight)
	return d.bus.flush()
}

// timings returns the registers that shape the picture on every generation.
func (d *Dev) timings() [15]keptReg {
	s := &d.settings
	return [...]keptReg{
		{reg.HCycle, s.HCycle}, {reg.HOffset, s.HOffset}, {reg.HSize, s.HSize}, {reg.HSync0, s.HSync0}, {reg.HSync1, s.HSync1},
		{reg.VCycle, s.VCycle}, {reg.VOffset, s.VOffset}, {reg.VSize, s.VSize}, {reg.VSync0, s.VSync0}, {reg.VSync1, s.VSync1},
		{reg.Rotate, uint32(d.opts.Rotation)},
		{reg.Dither, s.Dither}, {reg.Swizzle, s.Swizzle}, {reg.CSpread, s.CSpread}, {reg.PCLKPol, s.PCLKPol},
	}
}

func (d *Dev) putTimings() {
	s := &d.settings
	d.put(reg.Frequency, uint32(s.SystemClock))
	for _, k := range d.timings() {
		d.put(k.reg, k.value)
	}
	d.put(reg.PWMHz, s.PWMHz)
	d.put(reg.PCLK2X, s.PCLK2X)
	if s.OutBits != 0 {
		d.put(reg.OutBits, s.OutBits)
	}
	if s.PCLKFreq != 0 {
		d.put(reg.PCLKFreq, s.PCLKFreq)
	}
}

// putBlankList shows black. It also clears the high bits of each handle's
// sizes, which a reset may leave set.
func (d *Dev) putBlankList() {
	list := dl.Append(nil, dl.ClearColorRGB(0, 0, 0), dl.Clear(true, true, true))
	if d.gen >= chip.EVE2 {
		for h := range uint8(32) {
			list = dl.Append(list, dl.BitmapHandle(h), dl.BitmapLayoutH(0, 0), dl.BitmapSizeH(0, 0))
		}
	}
	d.bus.write(d.mem.DL, dl.Append(list, dl.Display()))
	d.put(reg.DLSwap, swapAtFrame)
}

func (d *Dev) awaitSwap() error {
	return d.until(d.opts.Timeout, "the display list to swap", func() (bool, error) {
		s, err := d.Scan()
		return !s.Swapping, err
	})
}
