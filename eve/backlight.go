package eve

import (
	"errors"
	"math"
	"time"

	"github.com/eveui/eveui/eve/reg"
)

// fullDuty in REG_PWM_DUTY is always on.
const fullDuty = 128

var errBacklightNaN = errors.New("eve: the backlight level is not a number")

// Backlight returns the level last set.
func (d *Dev) Backlight() float64 { return d.backlight }

// SetBacklight sets the share of time that the backlight is on, held between 0
// and 1. Only 0 turns it off. While the chip sleeps, the level waits for [Dev.Wake].
func (d *Dev) SetBacklight(level float64) error {
	if math.IsNaN(level) {
		return errBacklightNaN
	}
	d.backlight = min(max(level, 0), 1)
	if d.power != Active {
		return nil
	}
	d.putBacklight(d.backlight)
	return d.bus.flush()
}

// FadeBacklight moves the backlight to level over a time, in steps that look
// even to the eye, and returns when it is there.
func (d *Dev) FadeBacklight(level float64, over time.Duration) error {
	if math.IsNaN(level) {
		return errBacklightNaN
	}
	const step = 10 * time.Millisecond
	from, to := math.Sqrt(d.backlight), math.Sqrt(min(max(level, 0), 1))
	clock := d.opts.Clock
	for start, gone := clock.Now(), time.Duration(0); gone < over; gone = clock.Now().Sub(start) {
		seen := from + float64((to-from)*(float64(gone)/float64(over)))
		if next := seen * seen; duty(next) != duty(d.backlight) {
			if err := d.SetBacklight(next); err != nil {
				return err
			}
		}
		clock.Sleep(min(step, over-gone))
	}
	return d.SetBacklight(level)
}

func duty(level float64) uint32 {
	if level <= 0 {
		return 0
	}
	return max(uint32(math.Round(level*fullDuty)), 1)
}

func (d *Dev) pwmDuty(level float64) uint32 {
	if d.opts.Panel.BacklightInverted {
		return fullDuty - duty(level)
	}
	return duty(level)
}

func (d *Dev) putBacklight(level float64) { d.bus.put(d.addr(reg.PWMDuty), d.pwmDuty(level), 1) }
