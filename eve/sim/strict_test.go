package sim_test

import (
	"bytes"
	"errors"
	"image"
	"testing"
	"time"

	"periph.io/x/conn/v3/gpio"
	"periph.io/x/conn/v3/physic"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/eve/sim"
)

func TestReportsMisuse(t *testing.T) {
	sends := func(cmds ...cmd.Command) func(simRig) {
		return func(r simRig) { r.send(cmds...); r.board.WaitFrames(2) }
	}
	for _, c := range []struct {
		want string
		chip chip.Model
		do   func(simRig)
	}{
		{"is not active", chip.FT812, func(r simRig) { r.host(0x42, 0); r.set(reg.PWMDuty, 1) }},
		{"unknown host command 0x55", chip.FT812, func(r simRig) { r.host(0x55, 0) }},
		{"unless the chip is asleep", chip.BT815, func(r simRig) { r.host(0x61, 0x46) }},
		{"at most 30 MHz", chip.FT812, func(r simRig) { must(t, r.chip.LimitSpeed(31*physic.MegaHertz)); r.get(reg.ID) }},
		{"at most 11 MHz", chip.FT812, func(r simRig) { must(t, r.chip.LimitSpeed(12*physic.MegaHertz)); r.host(0x68, 0); r.get(reg.ID) }},
		{"PD_N was low for less", chip.FT800, func(r simRig) { r.pulse(time.Millisecond) }},
		{"after PD_N rose", chip.FT800, func(r simRig) { r.pulse(5 * time.Millisecond); r.host(0, 0) }},
		{"no RAM", chip.FT800, func(r simRig) { r.write(256<<10-2, words(0)) }},
		{"no RAM", chip.FT812, func(r simRig) { r.write(r.mem.FontRoot, words(0)) }},
		{"swap was pending", chip.FT812, func(r simRig) { r.set(reg.DLSwap, 2); r.write(r.mem.DL, words(0)) }},
		{"with room for 4", chip.FT812, func(r simRig) {
			r.chip.Stall()
			r.set(reg.CmdWrite, 4088)
			r.write(r.addr(reg.CmdBWrite), words(0, 0))
		}},
		{"whole words", chip.FT812, func(r simRig) { r.write(r.addr(reg.CmdBWrite), []byte{0}) }},
		{"had not run", chip.FT800, func(r simRig) { r.chip.Stall(); r.send(cmd.Stop{}); r.write(r.mem.Cmd+4092, words(0, 0)) }},
		{"no multiple of 4", chip.FT800, func(r simRig) { r.set(reg.CmdWrite, 2) }},
		{"dual or quad", chip.FT812, func(r simRig) { r.set(reg.SPIWidth, 2) }},
		{"in a frame of 548", chip.FT812, func(r simRig) { r.set(reg.HSize, 800); r.set(reg.PCLK, 2) }},
		{"multiples of 8", chip.FT812, func(r simRig) { r.set(reg.PlaybackLength, 9); r.set(reg.PlaybackPlay, 1) }},
		{"REG_COPRO_PATCH_PTR", chip.BT815, func(r simRig) { r.set(reg.CPUReset, 1); r.set(reg.CPUReset, 0); r.send(cmd.Stop{}) }},
		{"no DISPLAY", chip.FT812, sends(cmd.DLStart{}, dl.ColorA(0), cmd.Swap{})},
		{"does not notice", chip.FT812, sends(op(0x1e, 0, 8196))},
		{"had filled the list", chip.FT800, sends(op(0x1e, 0, 8192), dl.Display())},
		{"illegal alignment in cmd_append", chip.FT812, sends(op(0x1e, 0, 6))},
		{"beyond memory", chip.BT815, sends(op(0x1c, 1<<20-4, 8))},
		{"CMD_SETROTATE", chip.FT800, sends(op(0x36, 1))},
		{"longer than the FIFO", chip.FT812, sends(op(0x0c, 0, 26), raw(bytes.Repeat([]byte("a"), 4080)))},
		{"empty stored block", chip.FT800, sends(op(0x22, 0), raw("\x78\x01\x01\x00\x00\xff\xff\x00\x00\x00\x01"))},
		{"VERTEX_FORMAT", chip.FT800, sends(raw(words(uint32(dl.VertexFormat(0)), 0)), cmd.Swap{})},
		{"decoder's workspace", chip.FT812, sends(op(0x24, 0xf57f0, 0), raw(pngOf(t, image.NewGray(image.Rect(0, 0, 8, 8)))))},
		{"not erased", chip.BT815, sends(cmd.FlashWrite{Data: make([]byte, 256)}, cmd.FlashWrite{Data: noise(256)})},
		{"no flash is attached", chip.BT815, sends(cmd.FlashDetach{}, cmd.FlashRead{Num: 4})},
		{"beyond the flash", chip.BT815, sends(cmd.FlashRead{Src: 8 << 20, Num: 4})},
		{"no media FIFO", chip.FT812, sends(cmd.LoadImage{Options: cmd.OptMediaFIFO})},
		{"call stack overflow", chip.BT817, sends(cmd.NewList{}, cmd.CallList{}, cmd.EndList{}, cmd.CallList{})},
	} {
		t.Run(c.want, func(t *testing.T) {
			r := booted(t, sim.Opts{Chip: c.chip})
			must(t, r.chip.Err())
			c.do(r)
			r.reports(c.want)
			must(t, r.chip.Err())
		})
	}
}

func (r simRig) pulse(d time.Duration) {
	must(r.t, r.chip.PowerDown().Out(gpio.Low))
	r.clock.Advance(d)
	must(r.t, r.chip.PowerDown().Out(gpio.High))
}

func TestStoredDataIsNoEmptyBlock(t *testing.T) {
	r := booted(t, sim.Opts{Chip: chip.FT800})
	r.run(op(0x22, 0), raw("\x78\x01\x01\x04\x00\xfb\xff\x00\x00\xff\xff\x03\x01\x01\xff"))
	equal(t, "inflated", r.word(0), 0xffff0000)
	must(t, r.chip.Err())
}

func TestSlowCoprocessorExposesEarlyPatch(t *testing.T) {
	r := booted(t, sim.Opts{CommandTime: time.Millisecond})
	r.write(0, words(uint32(dl.ColorA(1)), 0))
	r.send(cmd.DLStart{}, cmd.Append{Num: 8}, cmd.Swap{})
	r.clock.Advance(1500 * time.Microsecond)
	equal(t, "read pointer", r.get(reg.CmdRead), 4)
	r.write(8, words(1))
	must(t, r.chip.Err())
	r.write(0, []byte{2})
	r.reports("queued CMD_APPEND")
	r.board.WaitFrames(2)
	equal(t, "list", r.chip.List(), []dl.Word{dl.ColorA(2), dl.Display()})
}

func TestSaysWhatItCannotDraw(t *testing.T) {
	r := booted(t, sim.Opts{})
	r.show(cmd.SetBitmap{Format: dl.ASTC4x4, W: 8, H: 8}, dl.Begin(dl.Bitmaps), dl.Vertex2II(0, 0, 0, 0))
	equal(t, "ASTC", errors.Is(r.chip.Err(), sim.ErrNotDrawable), true)
	r.chip.ClearErr()

	r.send(cmd.Logo{})
	r.clock.Advance(2 * time.Second)
	equal(t, "ended early", r.get(reg.CmdRead) == r.get(reg.CmdWrite), false)
	r.clock.Advance(time.Second)
	equal(t, "pointers", r.get(reg.CmdRead)|r.get(reg.CmdWrite), 0)
	equal(t, "logo", errors.Is(r.chip.Err(), sim.ErrNotDrawable), true)
}

func TestFaultInImageStaysVisible(t *testing.T) {
	r := booted(t, sim.Opts{})
	r.send(op(0x1e, 0, 8192), op(0x24, 0, 0), raw(pngOf(t, image.NewGray(image.Rect(0, 0, 8, 8)))))
	equal(t, "outcome", r.wait(), "fault fff ERROR: display list overflow in cmd_loadimage()")
}
