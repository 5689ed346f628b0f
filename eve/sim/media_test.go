package sim_test

import (
	"image/color"
	"slices"
	"testing"
	"time"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/eve/sim"
)

const blob = "\x70\xdf\xfb\x92"

func TestRecordsEffects(t *testing.T) {
	r := booted(t, sim.Opts{})
	playsOn := func(sound uint32) uint32 {
		r.set(reg.Sound, sound)
		r.set(reg.Play, 1)
		r.clock.Advance(time.Second)
		return r.get(reg.Play)
	}
	r.set(reg.VolSound, 100)
	equal(t, "piano and sine play on", []uint32{playsOn(60<<8 | 0x46), playsOn(69<<8 | 0x02)}, []uint32{0, 1})
	equal(t, "sounds", r.chip.Sounds(), []sim.Sound{{Effect: 0x46, Note: 60, Volume: 100}, {Effect: 2, Note: 69, Volume: 100}})
}

func TestRecordsSamplesAsTheirTimeComes(t *testing.T) {
	r := booted(t, sim.Opts{})
	r.write(8, []byte("abcdefgh"))
	r.set(reg.PlaybackStart, 8)
	r.set(reg.PlaybackLength, 8)
	r.set(reg.PlaybackFreq, 1000)
	r.set(reg.PlaybackLoop, 1)
	r.set(reg.PlaybackPlay, 1)
	r.clock.Advance(5 * time.Millisecond)
	equal(t, "read pointer", r.get(reg.PlaybackReadPtr), 13)
	r.write(8, []byte("ABCD"))
	r.set(reg.PlaybackPause, 1)
	r.clock.Advance(time.Second)
	r.set(reg.PlaybackPause, 0)
	r.clock.Advance(5 * time.Millisecond)
	r.set(reg.PlaybackLoop, 0)
	r.clock.Advance(time.Second)
	equal(t, "playing", r.get(reg.PlaybackPlay), 0)
	equal(t, "sounds", r.chip.Sounds(), []sim.Sound{{Volume: 255, Rate: 1000, Samples: []byte("abcdefghABCDefgh")}})
}

func TestVideoKeepsTimePausesAndStops(t *testing.T) {
	red, blue := color.RGBA{R: 255, A: 255}, color.RGBA{B: 255, A: 255}
	r := booted(t, sim.Opts{Flash: slices.Concat([]byte(blob), make([]byte, 60), aviOf(t, []byte("hush"), red, blue, red, blue))})
	after := func(ms time.Duration) color.RGBA {
		r.clock.Advance(ms * time.Millisecond)
		p := r.chip.Image().RGBAAt(3, 3)
		return color.RGBA{p.R >> 7 * 255, p.G >> 7 * 255, p.B >> 7 * 255, p.A}
	}
	r.send(cmd.FlashFast{}, cmd.FlashSource{Ptr: 64}, cmd.PlayVideo{Options: cmd.OptFlash | cmd.OptSound}, cmd.Nop{})
	equal(t, "frames", []color.RGBA{after(50), after(100)}, []color.RGBA{red, blue})
	r.set(reg.PlayControl, 0)
	equal(t, "paused", []color.RGBA{after(100), after(1000)}, []color.RGBA{blue, blue})
	equal(t, "ended", r.get(reg.CmdRead) == r.get(reg.CmdWrite), false)
	r.set(reg.PlayControl, 1)
	equal(t, "resumed", after(10), red)
	r.set(reg.PlayControl, 0xff)
	equal(t, "stopped", after(1000), red)
	equal(t, "ended", r.wait(), "done")
	equal(t, "sounds", r.chip.Sounds(), []sim.Sound{{Volume: 255, Format: 1, Rate: 8000, Samples: []byte("hush")}})
	must(t, r.chip.Err())
}

func TestFlashStates(t *testing.T) {
	fast := func(r simRig) []uint32 {
		r.run(cmd.FlashAttach{}, cmd.FlashFast{})
		return append(r.results(1), r.get(reg.FlashStatus), r.get(reg.FlashSize))
	}
	equal(t, "no flash", fast(booted(t, sim.Opts{FlashSize: -1})), []uint32{0xe001, 1, 0})
	r := booted(t, sim.Opts{FlashSize: 3 << 20, Flash: []byte(blob)})
	r.chip.FailFlash(0xe005)
	equal(t, "bad wiring", fast(r), []uint32{0xe005, 2, 4})
	r.chip.FailFlash(0)
	equal(t, "with a blob", fast(r), []uint32{0, 3, 4})
	r.recover()
	equal(t, "status after a reset", r.get(reg.FlashStatus), 2)
	r.run(cmd.FlashErase{})
	equal(t, "erased", fast(r), []uint32{0xe002, 2, 4})
}

func TestFlashByHand(t *testing.T) {
	r := booted(t, sim.Opts{})
	after := func(requests ...string) string {
		r.run(cmd.FlashDetach{})
		for _, request := range requests {
			r.run(cmd.FlashSPITx{Data: []byte(request)}, cmd.FlashSPIDesel{})
		}
		r.run(cmd.FlashAttach{}, cmd.FlashRead{Src: 4096, Num: 4})
		return string(r.read(0, 2))
	}
	equal(t, "write, not enabled", after("\x02\x00\x10\x00hi"), "\xff\xff")
	equal(t, "write", after("\x06", "\x02\x00\x10\x00hi"), "hi")
	equal(t, "erase", after("\x06", "\x20\x00\x10\x01"), "\xff\xff")
	must(t, r.chip.Err())
}

func TestAnimations(t *testing.T) {
	object := make([]byte, 256)
	copy(object, blob)
	copy(object[64:], words(0xaaaa0100, 2, 4, 128, 4, 192))
	copy(object[128:], words(uint32(dl.Cell(1))))
	copy(object[192:], words(uint32(dl.Cell(2))))
	r := booted(t, sim.Opts{Chip: chip.BT817, Flash: object})
	r.run(cmd.FlashFast{})
	for loop, want := range [][]int{{1, 2}, {1, 2, 1, 2}, {1, 2, 2, 2}} {
		r.run(cmd.AnimStart{Channel: 3, Ptr: 64, Loop: uint32(loop)}, cmd.AnimXY{Channel: 3, X: 5, Y: 6})
		var cells []int
		for range 4 {
			r.run(cmd.DLStart{}, cmd.AnimDraw{Channel: 3}, cmd.AnimDraw{Channel: -1}, dl.Display(), cmd.Swap{})
			for frame := r.get(reg.Frames); r.get(reg.Frames) == frame; {
				r.clock.Advance(time.Millisecond)
			}
			for _, w := range r.chip.List() {
				if w.Op() == dl.OpCell {
					cells = append(cells, int(w&127))
				}
			}
		}
		equal(t, "frames", cells, want)
	}

	r.write(0, object)
	before := r.chip.Stats().Swaps
	r.run(cmd.AnimStop{Channel: -1}, cmd.AnimStartRAM{Channel: -1, Ptr: 64}, cmd.DLStart{}, cmd.RunAnim{WaitMask: 1, Play: 0xffffffff})
	equal(t, "swaps", r.chip.Stats().Swaps-before, 2)
	equal(t, "last frame", slices.Contains(r.chip.List(), dl.Cell(2)), true)
	must(t, r.chip.Err())
}
