package eve

import (
	"bytes"
	"cmp"
	"compress/zlib"
	"errors"
	"fmt"
	"image"
	"io"
	"slices"
	"time"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/panel"
	"github.com/eveui/eveui/eve/reg"
)

// ErrNeedsPatch says that the touch set-up needs code from the chip's vendor,
// which this module may not carry. See [ReadPatch].
var ErrNeedsPatch = errors.New("eve: a touch patch from the vendor is needed")

// TouchOpts sets the touch engine up. The kind of controller, FocalTech or
// Goodix, comes from the panel's Touch field. The zero value suits most panels.
type TouchOpts struct {
	// Threshold is the highest resistance that counts as a press on a resistive
	// panel: raise it for a lighter touch. The default is 1200.
	Threshold uint16
	// Oversample, from 1 to 15, trades current for steadier resistive readings.
	// The default is 15.
	Oversample uint8
	// Settle, from 1 to 15, and Charge are a resistive panel's times, in units of
	// 6 clocks. The defaults are 3 and 6000.
	Settle uint8
	Charge uint16
	// SingleEnded measures a resistive panel with less current and less accuracy.
	SingleEnded bool

	// MultiTouch follows five fingers on a capacitive panel: see [Dev.Touches].
	MultiTouch bool
	// Address is the controller's 7-bit I²C address, if it is not the usual one:
	// 0x38 for FocalTech, 0x5D for Goodix.
	Address uint8
	// GoodixPin is the chip's GPIO that is wired to a Goodix controller's
	// interrupt line on an FT811 or FT813. It is 3 on Matrix Orbital's modules.
	GoodixPin int
	// Host takes touches from [Dev.FeedTouch] instead of from a controller.
	Host bool
	// Patch is the vendor's code for the touch engine, from [ReadPatch]. An FT801,
	// FT811 or FT813 needs one for Host; the last two need another for Goodix, and
	// are the better for it with an FT6xx6. Other chips leave it unused.
	Patch []byte
}

const (
	// Values of REG_CTOUCH_EXTENDED.
	multiTouch  = 0
	singleTouch = 1

	sampleAlways = 3       // in REG_TOUCH_MODE
	hostMode     = 1 << 14 // in REG_TOUCH_CONFIG
	focalTech    = 0x38
	goodix       = 0x5D

	// touchStartTime is twice what AN_336 asks for Goodix, which is too little for multi-touch.
	touchStartTime = 110 * time.Millisecond
)

func (o *TouchOpts) check() error {
	if o.Oversample > 15 || o.Settle > 15 {
		return fmt.Errorf("eve: touch Oversample (%d) and Settle (%d) go up to 15", o.Oversample, o.Settle)
	}
	if o.Address > 0x7F {
		return fmt.Errorf("eve: touch Address %#x is not a 7-bit I²C address", o.Address)
	}
	o.Patch = append(slices.Clone(o.Patch), make([]byte, -len(o.Patch)&3)...)
	return nil
}

func (d *Dev) takesPatch() bool { return d.model.Capacitive() && d.gen <= chip.EVE2 }

// checkTouch says whether this chip can do what o asks.
func (d *Dev) checkTouch(o TouchOpts) error {
	if !d.model.Capacitive() {
		if o.MultiTouch || o.Host {
			return d.lacks("multi-touch or touch host mode, being made for resistive panels")
		}
		return nil
	}
	isGoodix := d.opts.Panel.Touch == panel.TouchGoodix && !o.Host
	switch {
	case d.gen == chip.EVE1 && (isGoodix || o.Address != 0 && o.Address != focalTech):
		return d.lacks("support for a Goodix controller or another I²C address, except in host mode")
	case !d.takesPatch():
		return nil
	case len(o.Patch) == 0 && o.Host:
		return fmt.Errorf("%w for host mode on an %v: put the one from section 6.7 of AN_336 in TouchOpts.Patch", ErrNeedsPatch, d.model)
	case len(o.Patch) == 0 && isGoodix:
		return fmt.Errorf("%w for a Goodix controller on an %v: put touch_cap_811.h, from section 6.6 of AN_336, in TouchOpts.Patch", ErrNeedsPatch, d.model)
	case isGoodix:
		if _, err := d.GPIO(o.GoodixPin); err != nil {
			return err
		}
	}
	return d.checkPatch(o.Patch)
}

// checkPatch refuses what would hang the coprocessor or is meant for another chip.
func (d *Dev) checkPatch(patch []byte) error {
	targets, err := patchTargets(patch)
	if err != nil {
		return err
	}
	for _, addr := range targets {
		if addr>>20 != d.mem.Reg>>20 && addr >= d.mem.GSize {
			return fmt.Errorf("eve: the touch patch writes to %#x, so it is not for an %v", addr, d.model)
		}
	}
	return nil
}

// patchTargets returns the addresses that a patch writes to.
func patchTargets(patch []byte) (targets []uint32, err error) {
	for len(patch) > 0 {
		c, n, err := cmd.Decode(chip.EVE2, patch)
		if err != nil {
			return nil, fmt.Errorf("eve: the touch patch is damaged %d bytes from its end: %w", len(patch), errors.Unwrap(err))
		}
		switch c := c.(type) {
		case cmd.MemWrite:
			targets = append(targets, c.Ptr)
		case cmd.Inflate:
			if err := checkZlib(c.Data); err != nil {
				return nil, fmt.Errorf("eve: the touch patch is damaged: %w", err)
			}
			targets = append(targets, c.Ptr)
		default:
			return nil, fmt.Errorf("eve: this is no touch patch: it holds %s", c.Name())
		}
		patch = patch[n:]
	}
	return targets, nil
}

// SetTouch changes the touch set-up. Only [Dev.Reboot] unloads an earlier patch.
func (d *Dev) SetTouch(o TouchOpts) error {
	if err := o.check(); err != nil {
		return err
	}
	if err := d.checkTouch(o); err != nil {
		return err
	}
	if d.power != Active {
		return ErrAsleep
	}
	wasSpecial := d.opts.Touch.Host || d.opts.Touch.Address != 0
	d.opts.Touch = o
	if wasSpecial && d.model.Capacitive() {
		d.putTouchConfig(focalTech << 4)
	}
	return d.startTouch()
}

// TouchOpts returns the touch set-up in force.
func (d *Dev) TouchOpts() TouchOpts { return d.opts.Touch }

func (d *Dev) startTouch() error {
	o := &d.opts.Touch
	if d.model.Capacitive() {
		if err := d.startController(); err != nil {
			return err
		}
		d.put(reg.CTouchExtended, pick[uint32](o.MultiTouch, multiTouch, singleTouch))
	} else {
		d.put(reg.TouchADCMode, pick[uint32](o.SingleEnded, 0, 1))
		d.put(reg.TouchCharge, uint32(cmp.Or(o.Charge, 6000)))
		d.put(reg.TouchSettle, uint32(cmp.Or(o.Settle, 3)))
		d.put(reg.TouchOversample, uint32(cmp.Or(o.Oversample, 15)))
		d.put(reg.TouchRZThresh, uint32(cmp.Or(o.Threshold, 1200)))
	}
	d.put(reg.TouchMode, pick[uint32](d.opts.Panel.Touch == panel.TouchNone && !o.Host, 0, sampleAlways))
	d.putTransform()
	return d.bus.flush()
}

func pick[T any](first bool, a, b T) T {
	if first {
		return a
	}
	return b
}

func (d *Dev) startController() error {
	o := &d.opts.Touch
	if d.takesPatch() && len(o.Patch) > 0 {
		if err := d.Send(o.Patch); err != nil {
			return err
		}
		if err := d.Wait(); err != nil {
			return err
		}
		d.pause(touchStartTime)
	}
	isGoodix := d.opts.Panel.Touch == panel.TouchGoodix
	config := uint32(cmp.Or(o.Address, pick[uint8](isGoodix, goodix, focalTech))) << 4
	switch {
	case o.Host:
		if d.gen >= chip.EVE3 {
			d.putTouchConfig(config | hostMode)
		}
	case isGoodix && d.gen == chip.EVE2:
		return d.startGoodix(config)
	case isGoodix, o.Address != 0, d.opts.Panel.Touch == panel.TouchCapacitive && d.gen >= chip.EVE3:
		d.putTouchConfig(config)
	}
	return nil
}

// putTouchConfig restarts the touch engine, which reads REG_TOUCH_CONFIG only then.
func (d *Dev) putTouchConfig(config uint32) {
	if d.gen == chip.EVE1 {
		return
	}
	d.put(reg.CPUReset, holdTouch)
	d.put(reg.TouchConfig, config)
	d.put(reg.CPUReset, 0)
	d.pause(touchStartTime)
}

// startGoodix holds the controller's interrupt line low while it leaves reset,
// which is how it chooses its address (AN_336, 6.6.2).
func (d *Dev) startGoodix(config uint32) error {
	p := d.pin(d.opts.Touch.GoodixPin)
	d.put(reg.CPUReset, holdTouch)
	d.put(reg.TouchOversample, 15)
	d.put(reg.TouchConfig, config)
	if err := errors.Join(p.set(p.level, false), p.set(p.direction, true)); err != nil {
		return err
	}
	d.pause(time.Millisecond)
	d.put(reg.CPUReset, 0)
	d.pause(touchStartTime)
	return p.set(p.direction, false)
}

// FeedTouch reports a finger, in the controller's raw coordinates, to a chip
// in host mode, and waits for it to be taken. The chip then calibrates, tags
// and tracks it as it would its own. Fingers after 0 need [TouchOpts.MultiTouch].
func (d *Dev) FeedTouch(finger int, raw image.Point, down bool) error {
	switch {
	case !d.opts.Touch.Host:
		return errors.New("eve: FeedTouch needs TouchOpts.Host")
	case finger < 0 || finger >= pick(d.opts.Touch.MultiTouch, Fingers, 1):
		return fmt.Errorf("eve: there is no finger %d in this touch mode", finger)
	case !down:
		raw = image.Pt(noTouch, noTouch)
	case !raw.In(image.Rect(0, 0, noTouch, noTouch)):
		return fmt.Errorf("eve: touch at %v is not between 0 and %d", raw, noTouch-1)
	}
	// The engine acts on a change of ID, so the top bit alternates.
	last, err := d.ReadReg(reg.EHostTouchID)
	if err != nil {
		return err
	}
	id := ^last&8 | uint32(finger)
	d.put(reg.EHostTouchX, uint32(raw.X))
	d.put(reg.EHostTouchY, uint32(raw.Y))
	d.put(reg.EHostTouchID, id)
	return d.until(d.opts.Timeout, "the touch engine to take a touch", func() (bool, error) {
		ack, err := d.ReadReg(reg.EHostTouchAck)
		return ack&15 == id, err
	})
}

func checkZlib(data []byte) error {
	r, err := zlib.NewReader(bytes.NewReader(data))
	if err == nil {
		_, err = io.Copy(io.Discard, r)
	}
	return err
}
