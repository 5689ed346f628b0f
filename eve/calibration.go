package eve

import (
	"context"
	"errors"
	"fmt"
	"image"
	"time"

	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/reg"
)

// ErrCalibration says that taps, or a stored calibration, describe no touch
// panel that could lie on the screen.
var ErrCalibration = errors.New("eve: the calibration makes no sense")

// Calibration maps a touch panel's raw readings to the pixels of the unrotated
// screen, so it holds at any rotation. In 65536ths, x is A·rawX + B·rawY + C
// and y is D·rawX + E·rawY + F. The zero value takes raw readings as pixels,
// which suits most capacitive panels.
type Calibration struct{ A, B, C, D, E, F int32 }

const one = 1 << 16

// CalibrationTargets returns three good points to tap on a screen of the given size.
func CalibrationTargets(size image.Point) [3]image.Point {
	return [3]image.Point{
		{size.X / 8, size.Y / 8},
		{size.X * 7 / 8, size.Y / 2},
		{size.X / 2, size.Y * 7 / 8},
	}
}

// newCalibration computes a calibration from the raw readings of taps on three
// targets, which were drawn on a screen of the given size and rotation, as
// [Dev.Size] and [Dev.Rotation] give them. It rejects nonsense with [ErrCalibration].
func newCalibration(size image.Point, r Rotation, targets, raw [3]image.Point) (Calibration, error) {
	reach := image.Rect(-1<<16, -1<<16, 1<<16, 1<<16)
	var x, y, u, v [3]int64
	for i := range targets {
		if !size.In(image.Rect(1, 1, 4097, 4097)) || !targets[i].In(image.Rectangle{Max: size}) || !raw[i].In(reach) {
			return Calibration{}, fmt.Errorf("%w: tap %d at %v for %v is out of range", ErrCalibration, i+1, raw[i], targets[i])
		}
		p := r.onPanel(targets[i], size)
		x[i], y[i], u[i], v[i] = int64(p.X), int64(p.Y), int64(raw[i].X), int64(raw[i].Y)
	}
	area := func(a, b [3]int64) int64 { return (a[0]-a[2])*(b[1]-b[2]) - (a[1]-a[2])*(b[0]-b[2]) }
	det := area(u, v)
	if det == 0 || area(x, y) == 0 {
		return Calibration{}, fmt.Errorf("%w: the three taps lie on one line", ErrCalibration)
	}
	row := func(s [3]int64) (a, b, c int32) {
		a, b = saturate(divide(area(s, v)*one, det)), saturate(divide(area(u, s)*one, det))
		// The chip rounds down, so half a pixel is added.
		sum := (s[0]+s[1]+s[2])*one - int64(a)*(u[0]+u[1]+u[2]) - int64(b)*(v[0]+v[1]+v[2])
		return a, b, saturate(divide(sum, 3) + one/2)
	}
	var c Calibration
	c.A, c.B, c.C = row(x)
	c.D, c.E, c.F = row(y)
	if err := c.Check(); err != nil {
		return Calibration{}, err
	}
	return c, nil
}

// divide rounds to the nearest.
func divide(n, d int64) int64 {
	if (n < 0) != (d < 0) {
		return (n - d/2) / d
	}
	return (n + d/2) / d
}

func saturate(v int64) int32 { return int32(min(max(v, -1<<31), 1<<31-1)) }

// Check returns an error that matches [ErrCalibration] unless c fits a real
// panel: one that may be swapped, flipped, and askew by some degrees.
func (c Calibration) Check() error {
	if c == (Calibration{}) {
		return nil
	}
	abs := func(v int32) int64 { return max(int64(v), -int64(v)) }
	xMain, xCross, yCross, yMain := abs(c.A), abs(c.B), abs(c.D), abs(c.E)
	if xCross > xMain {
		xMain, xCross, yCross, yMain = xCross, xMain, yMain, yCross
	}
	why := ""
	switch {
	case 4*xCross > xMain || 4*yCross > yMain:
		why = "the taps are not arranged like the targets"
	case max(xMain, yMain) > 3*one:
		why = "the taps are too close together"
	case min(xMain, yMain) < one/512:
		why = "the taps are too far apart"
	case max(abs(c.C), abs(c.F)) > 8192*one:
		why = "it puts touches far off the screen"
	default:
		return nil
	}
	return fmt.Errorf("%w: %s", ErrCalibration, why)
}

// turned returns the transform that the chip needs under a rotation, for a
// picture of the given size.
func (c Calibration) turned(r Rotation, size image.Point) Calibration {
	if c == (Calibration{}) {
		c = Calibration{A: one, E: one}
	}
	swap, _, _ := r.axes()
	if swap {
		c = c.swapped()
	}
	return c.flipped(r, size)
}

func (c Calibration) swapped() Calibration { return Calibration{c.D, c.E, c.F, c.A, c.B, c.C} }

// flipped undoes itself. Taking one 65536th off the size keeps rounding down exact.
func (c Calibration) flipped(r Rotation, size image.Point) Calibration {
	_, flipX, flipY := r.axes()
	if flipX {
		c.A, c.B, c.C = -c.A, -c.B, int32(size.X)*one-1-c.C
	}
	if flipY {
		c.D, c.E, c.F = -c.D, -c.E, int32(size.Y)*one-1-c.F
	}
	return c
}

func (d *Dev) putTransform() {
	t := d.opts.Calibration.turned(d.opts.Rotation, d.Size())
	for i, v := range [...]int32{t.A, t.B, t.C, t.D, t.E, t.F} {
		d.bus.put(d.addr(reg.TouchTransformA)+uint32(4*i), uint32(v), 4)
	}
}

// Calibration returns the calibration in force.
func (d *Dev) Calibration() Calibration { return d.opts.Calibration }

// SetCalibration aligns touch with the picture, at this and any later rotation.
func (d *Dev) SetCalibration(c Calibration) error {
	if err := c.Check(); err != nil {
		return err
	}
	if d.power != Active {
		return ErrAsleep
	}
	d.opts.Calibration = c
	d.putTransform()
	return d.bus.flush()
}

// FitCalibration computes a calibration from taps on three targets, as
// [Dev.Poll] reported them under the calibration and rotation that are still in
// force. It changes nothing, and rejects nonsense with [ErrCalibration].
func (d *Dev) FitCalibration(targets, taps [3]image.Point) (Calibration, error) {
	t := d.opts.Calibration.turned(d.opts.Rotation, d.Size())
	det := int64(t.A)*int64(t.E) - int64(t.B)*int64(t.D)
	var raw [3]image.Point
	for i, p := range taps {
		if p.X != int(int16(p.X)) || p.Y != int(int16(p.Y)) {
			return Calibration{}, fmt.Errorf("%w: tap %d at %v is out of range", ErrCalibration, i+1, p)
		}
		if d.opts.Calibration == (Calibration{}) {
			raw[i] = d.opts.Rotation.onPanel(p, d.Size())
			continue
		}
		x, y := int64(p.X)*one+one/2-int64(t.C), int64(p.Y)*one+one/2-int64(t.F)
		raw[i].X = int(saturate(divide(x*int64(t.E)-y*int64(t.B), det)))
		raw[i].Y = int(saturate(divide(y*int64(t.A)-x*int64(t.D), det)))
	}
	return newCalibration(d.Size(), d.opts.Rotation, targets, raw)
}

// Calibrate shows the chip's own three dots under a prompt, waits for a tap on
// each, and applies and returns the result. If ctx ends, two minutes pass or
// the taps are nonsense, the old calibration stays; giving up early costs a [Dev.Recover].
func (d *Dev) Calibrate(ctx context.Context, prompt string) (Calibration, error) {
	if d.opts.Touch.MultiTouch {
		d.put(reg.CTouchExtended, singleTouch)
	}
	c, err := d.askForTaps(ctx, prompt)
	if err == nil {
		d.opts.Calibration = c
	}
	if d.opts.Touch.MultiTouch {
		d.put(reg.CTouchExtended, multiTouch)
	}
	d.putTransform()
	if flushed := d.bus.flush(); err == nil {
		err = flushed
	}
	return c, err
}

func (d *Dev) askForTaps(ctx context.Context, prompt string) (c Calibration, err error) {
	size := d.Size()
	text := cmd.Text{X: int16(size.X / 2), Y: int16(size.Y / 3), Font: 27, Options: cmd.OptCenter, Text: prompt}
	if err := d.Do(cmd.DLStart{}, dl.Clear(true, true, true), text, cmd.Calibrate{}); err != nil {
		return c, err
	}
	err = d.until(2*time.Minute, "three taps", func() (bool, error) {
		s, err := d.Poll()
		if err == nil && s.Pending > 0 {
			err = ctx.Err()
		}
		return s.Pending == 0, err
	})
	if err != nil {
		if errors.Is(err, ErrStalled) || errors.Is(err, ctx.Err()) {
			err = errors.Join(err, d.Recover())
		}
		return c, err
	}
	ok, err := d.Result(d.fifo.write - 4)
	if err != nil {
		return c, err
	}
	var s span
	if err := d.readSpan(&s, reg.TouchTransformA, reg.TouchTransformF); err != nil {
		return c, err
	}
	for i, field := range [...]*int32{&c.A, &c.B, &c.C, &c.D, &c.E, &c.F} {
		*field = int32(d.at(&s, reg.TouchTransformA+reg.Reg(i)))
	}
	if ok == 0 || c == (Calibration{}) {
		return Calibration{}, fmt.Errorf("%w: the chip rejected the taps", ErrCalibration)
	}
	c = c.flipped(d.opts.Rotation, size)
	if swap, _, _ := d.opts.Rotation.axes(); swap {
		c = c.swapped()
	}
	if err := c.Check(); err != nil {
		return Calibration{}, err
	}
	return c, nil
}
