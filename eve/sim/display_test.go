package sim_test

import (
	"bytes"
	"image"
	"image/color"
	"testing"
	"time"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/eve/sim"
)

func TestFrameRateFollowsTimings(t *testing.T) {
	const pixels = 548 * 292
	for _, c := range []struct {
		chip    chip.Model
		set     func(simRig)
		pixelHz int64
	}{
		{chip.FT800, func(simRig) {}, 9_600_000},
		{chip.FT812, func(simRig) {}, 12_000_000},
		{chip.BT815, func(r simRig) { r.host(0x42, 0); r.host(0x61, 0x46); r.wake() }, 14_400_000},
		{chip.BT817, func(r simRig) { r.set(reg.PCLKFreq, 0x451); r.set(reg.PCLK, 1) }, 30_000_000},
		{chip.BT818, func(r simRig) { r.run(cmd.PCLKFreq{Target: 50_900_000}) }, 51_000_000},
	} {
		r := booted(t, sim.Opts{Chip: c.chip})
		c.set(r)
		r.board.WaitFrames(1)
		before := r.get(reg.Frames)
		r.clock.Advance(time.Hour)
		if got, want := int64(r.get(reg.Frames)-before), 3600*c.pixelHz/pixels; got < want || got > want+1 {
			t.Errorf("%v: %d frames in an hour, want %d", c.chip, got, want)
		}
		must(t, r.chip.Err())
	}
}

func TestSwapWaitsForVsyncAndDLStartForSwap(t *testing.T) {
	r := booted(t, sim.Opts{})
	r.send(cmd.DLStart{}, dl.ColorA(1), dl.Display(), cmd.Swap{}, cmd.DLStart{}, dl.ColorA(2), dl.Display(), cmd.Swap{})
	version := r.chip.Version()
	r.clock.Advance(13 * time.Millisecond)
	equal(t, "swap and read pointer", []uint32{r.get(reg.DLSwap), r.get(reg.CmdRead)}, []uint32{2, 16})
	equal(t, "version", r.chip.Version(), version)
	for alpha := range uint8(2) {
		r.board.WaitFrames(1)
		equal(t, "list", r.chip.List(), []dl.Word{dl.ColorA(alpha + 1), dl.Display()})
	}
	equal(t, "version changed", r.chip.Version() != version, true)
	equal(t, "words", r.chip.Stats().Words, 2)
}

func TestMacroShowsWithoutSwap(t *testing.T) {
	r := booted(t, sim.Opts{})
	r.set(reg.Macro0, uint32(dl.ClearColorRGB(1, 1, 1)))
	r.show(dl.Macro(0), dl.Clear(true, true, true))
	r.set(reg.Macro0, uint32(dl.ClearColorRGB(9, 8, 7)))
	equal(t, "pixel", r.chip.Image().RGBAAt(5, 5), color.RGBA{9, 8, 7, 255})
	r.set(reg.PCLK, 0)
	equal(t, "pixel with the clock off", r.chip.Image().RGBAAt(5, 5), color.RGBA{A: 255})
}

func TestScreenshotRegisters(t *testing.T) {
	r := booted(t, sim.Opts{Chip: chip.FT800})
	r.show(dl.ScissorXY(r.gen, 1, 7), dl.ClearColorRGB(1, 2, 3), dl.Clear(true, true, true))
	r.set(reg.ScreenshotEn, 1)
	r.set(reg.ScreenshotY, 7)
	r.set(reg.ScreenshotStart, 1)
	equal(t, "line", r.read(r.mem.Screenshot, 8), []byte{0, 0, 0, 255, 3, 2, 1, 255})
}

func TestROMHasGlyphs(t *testing.T) {
	for _, model := range []chip.Model{chip.FT800, chip.BT815} {
		r := booted(t, sim.Opts{Chip: model})
		block := r.word(r.mem.FontRoot) + 12*148
		size, glyphs := r.word(block+132)*r.word(block+140), r.word(block+144)
		blank := func(c uint32) bool { return bytes.Equal(r.read(glyphs+c*size, int(size)), make([]byte, size)) }
		equal(t, "blank space and A", []bool{blank(' '), blank('A')}, []bool{true, false})
	}
}

func TestBusiestLine(t *testing.T) {
	r := booted(t, sim.Opts{})
	list := []cmd.Command{dl.Begin(dl.Rects)}
	for range 100 {
		list = append(list, dl.Vertex2II(0, 100, 0, 0), dl.Vertex2II(479, 100, 0, 0))
	}
	r.show(list...)
	if l := r.chip.BusiestLine(); l.Y < 99 || l.Y > 101 || l.Budget != 548*5 || l.Clocks <= l.Budget {
		t.Errorf("BusiestLine() = %+v, want line 100 over a budget of 2740", l)
	}
}

func TestTouchLagsAndFollowsRotation(t *testing.T) {
	for turn := range uint32(8) {
		r := booted(t, sim.Opts{})
		r.run(cmd.SetRotate{Rotation: turn})
		r.show(dl.ScissorXY(r.gen, 30, 40), dl.ScissorSize(r.gen, 1, 1), dl.ClearTag(9), dl.Clear(true, true, true))
		equal(t, "portrait", r.chip.Size() == image.Pt(272, 480), turn&2 != 0)
		next := func() []uint32 {
			r.board.WaitFrames(1)
			return []uint32{r.get(reg.TouchScreenXY), r.get(reg.TouchTagXY), r.get(reg.TouchTag)}
		}
		const at, none = 30<<16 | 40, 0x80008000
		r.chip.Touch(0, image.Pt(30, 40))
		r.chip.Touch(1, image.Pt(1, 1))
		equal(t, "first frame", next(), []uint32{at, none, 0})
		equal(t, "second frame", next(), []uint32{at, at, 9})
		r.chip.Release(0)
		equal(t, "released", next(), []uint32{none, at, 9})
		equal(t, "settled", next(), []uint32{none, none, 0})
	}
}

func TestTouchHostMode(t *testing.T) {
	for _, model := range []chip.Model{chip.FT811, chip.BT815} {
		r := booted(t, sim.Opts{Chip: model})
		r.tagScreen(3)
		feed := func(id uint32) []uint32 {
			r.set(reg.EHostTouchX, 10)
			r.set(reg.EHostTouchY, 20)
			r.set(reg.EHostTouchID, id)
			r.board.WaitFrames(2)
			return []uint32{r.get(reg.EHostTouchAck), r.get(reg.TouchScreenXY), r.get(reg.TouchTag)}
		}
		equal(t, "outside host mode", feed(8), []uint32{0, 0x80008000, 0})
		if model == chip.BT815 {
			r.set(reg.TouchConfig, 0x4000)
		} else {
			r.write(0x30b000, words(1))
		}
		equal(t, "in host mode", feed(8), []uint32{8, 10<<16 | 20, 3})
	}
}

func TestCommandLists(t *testing.T) {
	r := booted(t, sim.Opts{Chip: chip.BT817})
	r.run(cmd.NewList{Ptr: 64}, dl.ColorA(1), cmd.MemWrite{Ptr: 8, Data: []byte("hello")}, cmd.EndList{},
		cmd.NewList{Ptr: 256}, cmd.CallList{Ptr: 64}, dl.ColorA(2), cmd.CallList{Ptr: 64}, cmd.EndList{})
	equal(t, "ran while recording", r.get(reg.CmdDL)|r.word(8), 0)
	r.show(cmd.CallList{Ptr: 256})
	equal(t, "list", r.chip.List(), []dl.Word{dl.ColorA(1), dl.ColorA(2), dl.ColorA(1), dl.Display()})
	equal(t, "memory", string(r.read(8, 5)), "hello")
	must(t, r.chip.Err())
}

func TestEveryCommandIsKnown(t *testing.T) {
	for _, model := range []chip.Model{chip.FT800, chip.FT812, chip.BT815, chip.BT817} {
		for code := range uint32(0x71) {
			r := booted(t, sim.Opts{Chip: model})
			r.send(op(code, make([]uint32, 14)...))
			if err := r.chip.Err(); err != nil && bytes.Contains([]byte(err.Error()), []byte("not simulated")) {
				t.Error(err)
			}
		}
	}
}
