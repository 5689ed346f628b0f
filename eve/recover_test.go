package eve_test

import (
	"bytes"
	"errors"
	"image"
	"slices"
	"testing"
	"time"

	"periph.io/x/conn/v3/gpio"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/eve/sim"
)

func (r *rig) poll() error {
	_, err := r.d.Poll()
	return err
}

func TestAFaultIsSeenAndMended(t *testing.T) {
	forEach(t, generations, func(r *rig) {
		_, err := r.d.WriteAt([]byte("kept"), 100)
		r.must(err)
		var fault *eve.FaultError
		if err := overflow(r.d); !errors.As(err, &fault) || !errors.As(r.poll(), &fault) {
			r.Fatalf("an overflow gave %v", err)
		}
		if r.d.Chip().Gen() >= chip.EVE3 {
			r.fails(fault, nil, "display list overflow")
		}
		r.chip.ClearErr()
		boots := r.chip.Stats().Boots
		if took := r.timed(func() { r.must(r.d.Recover()) }); took > 500*time.Millisecond {
			r.Errorf("recovery took %v", took)
		}
		r.expectCorner()
		got := make([]byte, 4)
		if r.chip.Peek(100, got); string(got) != "kept" || r.chip.Stats().Boots != boots {
			r.Error("RAM_G was lost")
		}
	})
}

func TestTheChipsMessageIsSafeToLog(t *testing.T) {
	r := start(t, sim.Opts{}, eve.Opts{})
	r.chip.Fault("two\nlines\x1b")
	r.fails(r.poll(), nil, "BT815", "ERROR: two?lines?")
}

func TestEachGenerationsRecoverySequence(t *testing.T) {
	forEach(t, generations, func(r *rig) {
		gen, pclk := r.d.Chip().Gen(), r.peek(reg.PCLK)
		r.chip.Fault("test")
		r.must(r.d.WriteReg(reg.PCLK, 0))
		var fault *eve.FaultError
		if _, err := r.d.Scan(); !errors.As(err, &fault) {
			r.Errorf("a fault that stops the pixel clock gave %v", err)
		}
		want := []write{{reg.CPUReset, 1}, {reg.CmdRead, 0}, {reg.CmdWrite, 0}, {reg.CmdDL, 0}, {reg.PCLK, pclk}, {reg.PlaybackPlay, 0}, {reg.CPUReset, 0}}
		cmds := []cmd.Command{cmd.ColdStart{}, cmd.DLStart{}}
		switch gen {
		case chip.EVE2:
			want = append(slices.Insert(want, 6, write{reg.ROMSubSel, 3}), write{reg.ROMSubSel, 3}, write{reg.CmdBWrite, 0xFFFFFF07}, write{reg.CmdWrite, 0})
		case chip.EVE4:
			cmds = append(cmds, cmd.APILevel{Level: 2})
			fallthrough
		case chip.EVE3:
			want = append(want, write{reg.CoproPatchPtr, r.peek(reg.CoproPatchPtr)})
		}
		r.log = nil
		r.must(r.d.Recover())
		r.expectWrites(want...)
		stream, err := cmd.Encode(nil, gen, cmds...)
		ring := make([]byte, len(stream))
		if r.chip.Peek(reg.Memory(gen).Cmd, ring); !bytes.Equal(ring, stream) {
			r.Errorf("the ring starts % x, %v", ring, err)
		}
	})
}

func TestAStallHasADeadline(t *testing.T) {
	forEach(t, generations, func(r *rig) {
		r.chip.Stall()
		for _, wait := range []func() error{
			func() error { return r.d.Run(cmd.Stop{}) },
			func() error { return r.d.Do(cmd.MemWrite{Data: pattern(9000)}) },
		} {
			if took := r.timed(func() { r.fails(wait(), eve.ErrStalled) }); took < 2*time.Second || took > 2100*time.Millisecond {
				r.Errorf("it took %v", took)
			}
		}
		r.must(r.d.Recover())
		r.expectCorner()
	})
}

func TestEachFailureHasItsErrorAndRebootMendsIt(t *testing.T) {
	for name, c := range map[string]struct {
		fail func(*sim.Chip)
		want error
	}{
		"zeros":     {func(c *sim.Chip) { c.SetBus(sim.BusZeros) }, eve.ErrNoChip},
		"ones":      {func(c *sim.Chip) { c.SetBus(sim.BusOnes) }, eve.ErrNoChip},
		"link down": {func(c *sim.Chip) { c.SetBus(sim.BusDown) }, eve.ErrPort},
		"power cut": {(*sim.Chip).PowerOff, eve.ErrNoChip},
		"reset":     {(*sim.Chip).Reset, eve.ErrReset},
	} {
		t.Run(name, func(t *testing.T) {
			forEach(t, generations, func(r *rig) {
				r.expectCorner()
				c.fail(r.chip)
				r.frames(30)
				_, err := r.d.Scan()
				r.fails(err, c.want)
				r.fails(r.poll(), c.want)
				r.fails(r.d.Wait(), c.want)
				if !errors.Is(c.want, eve.ErrReset) {
					r.fails(r.d.Recover(), c.want)
					r.fails(r.d.Reboot(), c.want)
				}
				r.chip.SetBus(sim.BusWorking)
				r.chip.PowerOn()
				if took := r.timed(func() { r.must(r.d.Reboot()) }); took > 500*time.Millisecond {
					r.Errorf("rebooting took %v", took)
				}
				r.expectCorner()
			})
		})
	}
}

func TestAResetIsSeenWithThePointersAtZero(t *testing.T) {
	r := start(t, sim.Opts{}, eve.Opts{})
	r.chip.Reset()
	r.frames(30)
	_, err := r.d.Scan()
	r.fails(err, eve.ErrReset)
}

func TestRebootRestoresEverySetting(t *testing.T) {
	forEach(t, generations, func(r *rig) {
		touch := eve.TouchOpts{Threshold: 1800, MultiTouch: r.d.Chip().Capacitive()}
		pin, err := r.d.GPIO(1)
		r.must(err, pin.Out(gpio.High), r.d.SetRotation(eve.Rotate180), r.d.SetBacklight(0.5), r.d.SetTouch(touch),
			r.d.SetCalibration(eve.Calibration{A: 60000, C: 1 << 20, E: 50000}), r.d.EnableInterrupts(eve.IntTag))
		state := func() (values []uint32) {
			for _, g := range []reg.Reg{
				reg.Rotate, reg.PWMDuty, reg.CTouchExtended, reg.TouchRZThresh, reg.TouchTransformA, reg.TouchTransformF,
				reg.IntMask, reg.IntEn, reg.GPIO, reg.GPIODir, reg.PCLK,
			} {
				values = append(values, r.peek(g))
			}
			return values
		}
		before, touched := state(), r.press(image.Pt(100, 50))
		r.chip.PowerOff()
		r.chip.PowerOn()
		r.must(r.d.Reboot())
		if after := state(); !slices.Equal(after, before) || r.press(image.Pt(100, 50)) != touched {
			r.Errorf("registers were %x, and are %x", before, after)
		}
	})
}
