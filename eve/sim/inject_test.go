package sim_test

import (
	"errors"
	"image"
	"testing"
	"time"

	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/eve/sim"
)

func TestFaultAndStall(t *testing.T) {
	r := booted(t, sim.Opts{})
	r.chip.Fault("gremlins")
	equal(t, "fault", r.wait(), "fault fff ERROR: gremlins")
	equal(t, "REG_CMDB_SPACE shows it", r.get(reg.CmdBSpace)&3, 3)
	r.recover()
	r.chip.Stall()
	r.send(cmd.Stop{})
	equal(t, "stall", r.wait(), "stuck")
	r.recover()
	r.tagScreen(1)
	equal(t, "faults", r.chip.Stats().Faults, 1)
	must(t, r.chip.Err())
}

func TestResetAndPowerCut(t *testing.T) {
	r := booted(t, sim.Opts{})
	state := func() []uint32 {
		r.clock.Advance(time.Second)
		return []uint32{r.get(reg.ID), r.get(reg.PCLK), r.word(4)}
	}
	r.write(4, words(7))
	r.chip.Reset()
	r.write(4, words(7))
	equal(t, "after a reset", state(), []uint32{0x7c, 0, 0})
	r.run(cmd.FlashWrite{Data: make([]byte, 256)})
	r.chip.PowerOff()
	r.wake()
	equal(t, "without power", state(), []uint32{0, 0, 0})
	r.chip.PowerOn()
	r.write(4, words(7))
	equal(t, "asleep", state(), []uint32{0, 0, 0})
	r.wake()
	r.run(cmd.MemSet{Value: 1, Num: 4}, cmd.FlashRead{Num: 4})
	equal(t, "flash", r.word(0), 0)
	must(t, r.chip.Err())

	r.set(reg.PCLK, 5)
	r.host(0x55, 0)
	r.reports("unknown host command")
}

func TestBrokenBus(t *testing.T) {
	r := booted(t, sim.Opts{})
	r.chip.SetBus(sim.BusZeros)
	r.set(reg.PCLK, 0)
	equal(t, "zeros", r.get(reg.ID), 0)
	r.chip.SetBus(sim.BusOnes)
	equal(t, "ones", r.get(reg.ID), 0xffffffff)
	r.chip.SetBus(sim.BusDown)
	equal(t, "down", errors.Is(r.conn.Tx(make([]byte, 3), nil), sim.ErrBusDown), true)
	r.chip.SetBus(sim.BusWorking)
	equal(t, "mended", r.get(reg.PCLK), 5)
}

func TestCorrupt(t *testing.T) {
	r := booted(t, sim.Opts{})
	r.write(100, words(0x0f0f))
	must(t, r.chip.Corrupt(101, 0xff))
	equal(t, "word", r.word(100), 0xf00f)
	equal(t, "ROM refuses", r.chip.Corrupt(r.mem.FontRoot, 1) != nil, true)
	r.clock.Advance(10 * time.Second)
	r.host(0x55, 0)
	r.reports("unknown host command")
}

func TestNoisyPanelBouncesRepeatably(t *testing.T) {
	course := func(seed uint64) (readings []uint32) {
		r := booted(t, sim.Opts{})
		r.chip.SetTouchFlaws(sim.TouchFlaws{Seed: seed, Noise: 3, Bounce: 200 * time.Millisecond})
		r.chip.Touch(0, image.Pt(100, 50))
		for range 30 {
			r.board.WaitFrames(1)
			readings = append(readings, r.get(reg.TouchScreenXY))
		}
		return readings
	}
	readings, gaps, places := course(1), 0, map[uint32]bool{}
	for i, xy := range readings {
		if xy == 0x80008000 && i < 15 {
			gaps++
		} else if places[xy] = true; !image.Pt(int(xy>>16), int(xy&0xffff)).In(image.Rect(97, 47, 104, 54)) {
			t.Errorf("frame %d reads %08x", i, xy)
		}
	}
	equal(t, "bounces and is noisy", gaps > 0 && len(places) > 5, true)
	equal(t, "same seed", course(1), readings)
}

func TestSkewedPanelNeedsCalibration(t *testing.T) {
	r := booted(t, sim.Opts{})
	r.chip.SetTouchFlaws(sim.TouchFlaws{Seed: 4, Skewed: true})
	true2px := func() bool {
		r.press(300, 60)
		defer r.lift()
		xy := r.get(reg.TouchScreenXY)
		return image.Pt(int(xy>>16), int(xy&0xffff)).In(image.Rect(298, 58, 303, 63))
	}
	equal(t, "true before", true2px(), false)
	r.send(cmd.DLStart{}, cmd.Calibrate{})
	for range 3 {
		dot := r.get(reg.Macro0)
		r.press(int(dot>>15&0x7fff)/4, int(dot&0x7fff)/4)
		r.lift()
	}
	equal(t, "calibration", r.wait(), "done")
	equal(t, "true after", true2px(), true)
}
