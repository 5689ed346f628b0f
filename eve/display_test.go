package eve_test

import (
	"bytes"
	"errors"
	"image"
	"math"
	"slices"
	"testing"
	"time"

	"periph.io/x/conn/v3/gpio"
	"periph.io/x/conn/v3/gpio/gpiotest"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/eve/sim"
)

func TestBacklight(t *testing.T) {
	r := start(t, sim.Opts{}, eve.Opts{})
	for level, want := range map[float64]float64{math.Inf(-1): 0, 0: 0, 1e-9: 1. / 128, 0.5: 0.5, 7: 1} {
		if r.must(r.d.SetBacklight(level)); r.chip.Backlight() != want {
			t.Errorf("level %v gave %v", level, r.chip.Backlight())
		}
	}
	r.fails(r.d.SetBacklight(math.NaN()), nil, "not a number")
	r.fails(r.d.FadeBacklight(math.NaN(), time.Second), nil, "not a number")
}

func TestAFadeIsSteadyAndOnTime(t *testing.T) {
	r := start(t, sim.Opts{}, eve.Opts{})
	r.must(r.d.SetBacklight(0))
	r.log = nil
	took := r.timed(func() { r.must(r.d.FadeBacklight(1, 505*time.Millisecond)) })
	var duties []byte
	for _, e := range r.log {
		duties = append(duties, e.Data[0])
	}
	if took != 505*time.Millisecond || len(duties) < 40 || !slices.IsSorted(duties) || duties[len(duties)/2] > 48 || r.chip.Backlight() != 1 {
		t.Errorf("in %v the duty went %v", took, duties)
	}
}

func TestHaltLeavesItDarkAndQuiet(t *testing.T) {
	r := start(t, sim.Opts{}, eve.Opts{})
	r.must(r.d.Play(eve.Sound{Effect: eve.Alarm}), r.d.Halt())
	sounds := r.chip.Sounds()
	if len(sounds) != 2 || sounds[0].Note != uint8(eve.MiddleC) || sounds[1].Effect != uint8(eve.Mute) || r.chip.Backlight() != 0 {
		t.Errorf("sounds %+v, backlight %v", sounds, r.chip.Backlight())
	}
}

func TestTouchFollowsEveryRotation(t *testing.T) {
	forEach(t, generations, func(r *rig) {
		for _, rotation := range rotations(r.d) {
			r.must(r.d.SetRotation(rotation))
			r.expectCorner()
			size := r.d.Size()
			for _, p := range []image.Point{{0, 0}, {20, 10}, size.Sub(image.Pt(1, 1))} {
				if got := r.press(p); got.Point != p || (got.Tag == cornerTag) != p.In(cornerBox) || size != r.chip.Size() {
					r.Errorf("%v: size %v, and %v gave %+v", rotation, size, p, got)
				}
			}
		}
	})
}

func TestRotateBy(t *testing.T) {
	for degrees, want := range map[int]eve.Rotation{0: 0, 90: 3, 180: 1, 270: 2} {
		if got, err := eve.RotateBy(degrees); got != want || err != nil {
			t.Errorf("RotateBy(%d) = %v, %v", degrees, got, err)
		}
	}
	if _, err := eve.RotateBy(45); err == nil {
		t.Error("45 degrees was taken")
	}
}

func TestScreenshot(t *testing.T) {
	forEach(t, generations[:3], func(r *rig) {
		top := int64(r.d.Chip().Gen().Memory() - 100)
		_, err := r.d.WriteAt(pattern(100), top)
		r.must(err)
		r.show(append(corner(), cmd.Dial{X: 300, Y: 200, R: 50})...)
		img, err := r.d.Screenshot()
		r.must(err)
		kept := make([]byte, 100)
		if r.chip.Peek(uint32(top), kept); !bytes.Equal(img.Pix, r.chip.Image().Pix) || !bytes.Equal(kept, pattern(100)) {
			r.Error("the screenshot is wrong, or RAM_G changed")
		}
		for _, rotation := range rotations(r.d) {
			if rotation&1 == 1 && rotation < eve.Mirrored {
				r.must(r.d.SetRotation(rotation))
				expectUprightScreenshot(r.T, r.d)
			}
		}
	})
}

func TestPowerStates(t *testing.T) {
	for _, m := range generations {
		r := wire(t, sim.Opts{Chip: m})
		r.must(r.open(r.chip, eve.Opts{PowerDown: r.chip.PowerDown()}))
		for _, p := range []eve.Power{eve.Standby, eve.Sleep, eve.PowerDown} {
			r.expectCorner()
			r.must(r.d.Suspend(p))
			r.log = nil
			r.fails(r.poll(), eve.ErrAsleep)
			r.fails(r.d.Draw(), eve.ErrAsleep)
			r.fails(r.d.Play(eve.Sound{}), eve.ErrAsleep)
			if r.must(r.d.Halt(), r.d.SetBacklight(0.25)); r.chip.Backlight() != 0 || len(r.log) > 0 || r.d.Power() != p {
				t.Errorf("%v in %v is lit, or was spoken to", m, p)
			}
			r.must(r.d.Wake())
			r.frames(2)
			if kept := r.chip.TagAt(image.Pt(5, 5)) == cornerTag; kept != (p != eve.PowerDown) || r.chip.Backlight() != 0.25 {
				t.Errorf("%v after %v: picture kept %v, backlight %v", m, p, kept, r.chip.Backlight())
			}
		}
		r.fails(r.d.Suspend(eve.Active), nil, "active")
	}
}

func TestPowerLostWhileAsleepIsSeen(t *testing.T) {
	r := start(t, sim.Opts{}, eve.Opts{})
	r.must(r.d.Suspend(eve.Sleep))
	r.chip.PowerOff()
	r.chip.PowerOn()
	r.fails(r.d.Wake(), eve.ErrReset)
}

func TestTheChipsPins(t *testing.T) {
	for m, count := range map[chip.Model]int{chip.FT800: 2, chip.FT811: 2, chip.FT812: 4, chip.BT815: 4} {
		r := start(t, sim.Opts{Chip: m}, eve.Opts{})
		for n := range count {
			pin, err := r.d.GPIO(n)
			r.must(err, pin.Out(gpio.High))
			high := r.chip.GPIO(n)
			if r.must(pin.Out(gpio.Low)); !high || r.chip.GPIO(n) == gpio.High {
				t.Errorf("%v does not follow Out", pin)
			}
			r.must(pin.In(gpio.Float, gpio.NoEdge))
			if r.chip.SetGPIO(n, gpio.High); !pin.Read() {
				t.Errorf("%v does not read high", pin)
			}
			r.fails(pin.In(gpio.PullUp, gpio.NoEdge), errors.ErrUnsupported)
		}
		_, err := r.d.GPIO(count)
		r.fails(err, errors.ErrUnsupported, m.String())
		r.expectCorner()
	}
}

// plainPin is INT_N on an FT232H, which has no edge detection.
type plainPin struct{ gpio.PinIn }

func (p plainPin) In(pull gpio.Pull, edge gpio.Edge) error {
	if edge != gpio.NoEdge {
		return errors.New("no edges")
	}
	return p.PinIn.In(pull, edge)
}

func TestInterrupts(t *testing.T) {
	for name, pin := range map[string]func(gpio.PinIn) gpio.PinIn{
		"edges":   func(p gpio.PinIn) gpio.PinIn { return p },
		"level":   func(p gpio.PinIn) gpio.PinIn { return plainPin{p} },
		"unwired": func(gpio.PinIn) gpio.PinIn { return nil },
	} {
		r := wire(t, sim.Opts{})
		r.must(r.open(r.chip, eve.Opts{Interrupt: pin(r.chip.Interrupt())}))
		r.must(r.d.EnableInterrupts(eve.IntTouch))
		r.log = nil
		if got, err := r.d.WaitInterrupt(time.Second); got != 0 || err != nil || (len(r.log) > 0) != (name == "unwired") {
			t.Errorf("%s: untouched gave %v, %v after %d transactions", name, got, err, len(r.log))
		}
		r.chip.Touch(0, image.Pt(5, 5))
		if got, err := r.d.WaitInterrupt(time.Second); got != eve.IntTouch || r.peek(reg.IntFlags) != 0 {
			t.Errorf("%s: touched gave %v, %v", name, got, err)
		}
		r.fails(r.d.EnableInterrupts(eve.IntUnderrun), errors.ErrUnsupported, "BT815")
	}
}

type edgePin struct {
	gpiotest.Pin
	waits []time.Duration
}

func (p *edgePin) WaitForEdge(d time.Duration) bool {
	p.waits = append(p.waits, d)
	return false
}

func TestEdgeWaitsAreShortAndPositive(t *testing.T) {
	pin := &edgePin{Pin: gpiotest.Pin{EdgesChan: make(chan gpio.Level)}}
	r := start(t, sim.Opts{}, eve.Opts{Interrupt: pin})
	for _, timeout := range []time.Duration{-1, 0, 1, 101 * time.Millisecond} {
		_, err := r.d.WaitInterrupt(timeout)
		r.must(err)
	}
	if slices.Min(pin.waits) < time.Millisecond || slices.Max(pin.waits) > 10*time.Millisecond {
		t.Errorf("waits were %v", pin.waits)
	}
}
