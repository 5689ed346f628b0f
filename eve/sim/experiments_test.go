package sim_test

import (
	"bytes"
	"image"
	"slices"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/reg"
)

// The experiments send the simulator and the reference chip the same bytes,
// and note what each answers.

func resetValues(r *rig) {
	r.notef("chip % x", r.read(r.mem.ChipID, 4))
	font := r.word(r.mem.FontRoot) + 12*148
	r.notef("font 28 at %x: % x", font, r.read(font+120, 28))
	for _, of := range []reg.Reg{
		reg.ID, reg.Frequency, reg.CPUReset, reg.HCycle, reg.HOffset, reg.HSize, reg.HSync0, reg.HSync1,
		reg.VCycle, reg.VOffset, reg.VSize, reg.VSync0, reg.VSync1, reg.Rotate, reg.OutBits, reg.Dither, reg.Swizzle,
		reg.CSpread, reg.PCLK, reg.VolPB, reg.VolSound, reg.IntEn, reg.IntMask, reg.PlaybackFreq, reg.PWMHz, reg.PWMDuty,
		reg.CmdRead, reg.CmdWrite, reg.CmdDL, reg.CmdBSpace, reg.TouchMode, reg.TouchADCMode, reg.TouchScreenXY,
		reg.TouchTag, reg.TouchTransformA, reg.TouchTransformE, reg.FlashStatus, reg.FlashSize,
	} {
		if _, ok := of.Addr(r.gen); ok {
			r.notef("%v %x", of, r.get(of))
		}
	}
}

func memoryCommands(r *rig) {
	r.run(cmd.MemSet{Value: 0xee, Num: 32}, cmd.MemWrite{Ptr: 1, Data: []byte("abcdefg")}, cmd.MemZero{Ptr: 9, Num: 3})
	r.notef("set, write, zero: %x", r.read(0, 16))
	r.run(cmd.MemCpy{Dest: 4, Num: 12})
	r.notef("copy upward: %x", r.read(0, 20))
	r.run(cmd.MemCpy{Src: 12, Num: 16})
	r.notef("copy downward: %x", r.read(0, 20))
	if r.gen >= chip.EVE2 { // the reference FT800 gets the CRC of whole words wrong
		r.run(cmd.MemCRC{Ptr: 1, Num: 19})
		r.notef("CRC %x", r.results(1))
	}
	r.run(cmd.MemWrite{Data: []byte("abcdefghijklmnop")}, cmd.MemCpy{Dest: 1, Num: 9})
	r.notef("copy upward by a byte: %q", r.read(0, 16))
	r.run(cmd.RegRead{Ptr: r.addr(reg.HSize)})
	r.notef("register: %d", r.results(1))
	r.run(cmd.MemWrite{Ptr: 3, Data: noise(9001)})
	r.notef("write longer than the FIFO: %x", r.read(8996, 12))
	r.run(cmd.Inflate{Ptr: 100, Data: deflated(r.t, noise(9002))}, cmd.GetPtr{})
	r.notef("inflate longer than the FIFO: %x, to %d", r.read(9094, 12), r.results(1))
	r.run(cmd.DLStart{}, dl.ColorA(1), dl.ColorA(2), cmd.MemCpy{Src: r.mem.DL, Num: 8},
		cmd.MemCpy{Dest: 8, Src: r.addr(reg.CmdDL), Num: 4}, cmd.Append{Num: 8})
	r.notef("capture: %x, append: %x", r.read(0, 12), r.built())
	r.show(dl.ColorA(3))
	r.show(dl.ColorA(4))
	r.notef("shown %x, RAM_DL after the swap %x", r.board.List(), r.built())
	r.run(cmd.LoadIdentity{}, cmd.Translate{X: 3 << 16, Y: 5 << 16}, cmd.GetMatrix{})
	r.notef("matrix: %x", r.results(6))
	r.run(cmd.LoadIdentity{})
}

func ring(r *rig) {
	r.recover()
	r.run(dl.ColorA(9))
	r.notef("RAM_CMD keeps its bytes: %x", r.word(r.mem.Cmd))
	r.set(reg.CmdWrite, r.get(reg.CmdWrite))
	r.write(r.mem.Cmd+4092, words(1, 2))
	r.notef("a burst past the end of RAM_CMD: %x", r.word(r.mem.Cmd))
	if r.gen >= chip.EVE2 {
		r.write(r.addr(reg.CmdBWrite), words(0xffffff19, r.addr(reg.VSize)))
		r.write(r.addr(reg.CmdBWrite), words(0))
		r.notef("REG_CMDB_WRITE: %s %d, space %d", r.wait(), r.results(1), r.get(reg.CmdBSpace))
	}
}

func faults(r *rig) {
	fill := func(n int) raw { return bytes.Repeat(words(uint32(dl.ColorA(0))), n) }
	r.try("2048 words", fill(2048))
	r.try("2049 words", fill(2049))
	r.try("a widget too many", fill(2040), cmd.Button{W: 40, H: 40, Font: 26, Text: "a"})
	r.try("append 2047", op(0x1e, 0, 8188))
	if r.gen >= chip.EVE2 { // the reference FT800 does not wrap its register as a 13-bit one must
		r.try("append 2048", op(0x1e, 0, 8192))
		r.try("append 2049", op(0x1e, 0, 8196))
	}
	r.try("not zlib", op(0x22, 0, 0x12345678, 0x12345678))
	r.try("not an image", op(0x24, 0, 0, 1, 2, 3, 4))
	r.try("button of size 0", op(0x0d, 0, 0, 256<<16|26, 0))
	if r.gen >= chip.EVE3 {
		r.try("inflate2 option", op(0x50, 0, 1), raw(deflated(r.t, []byte("a"))))
		r.try("unknown command", op(0x60))
	}
	r.run(cmd.FgColor{RGB: 0x123456})
	r.recover()
	r.run(cmd.DLStart{}, cmd.Button{W: 40, H: 40, Font: 26, Options: cmd.OptFlat})
	r.notef("a reset keeps the colour: %t", slices.Contains(r.built(), 0x04123456))
}

func interrupts(r *rig) {
	const cmdEmpty, cmdFlag = 0x20, 0x40
	if r.gen < chip.EVE2 { // the reference FT800 never raises the second
		return
	}
	r.get(reg.IntFlags)
	r.run(cmd.Interrupt{})
	r.board.WaitFrames(2)
	r.notef("flags %x, then %x", r.get(reg.IntFlags)&(cmdEmpty|cmdFlag), r.get(reg.IntFlags)&(cmdEmpty|cmdFlag))
}

func trackers(r *rig) {
	note := func(what string) {
		r.board.WaitFrames(3)
		v := r.get(reg.Tracker)
		r.notef("%s: at %08x, tag %d, tracker %d of tag %d", what, r.get(reg.TouchTagXY), r.get(reg.TouchTag), v>>16, v&0xff)
	}
	tap := func(what string, x, y int) {
		r.press(x, y)
		note(what)
		r.lift()
	}
	r.tagScreen(5)
	tap("no tracker yet", 200, 100)
	r.run(cmd.Track{X: 100, Y: 50, W: 300, H: 20, Tag: 5})
	for _, x := range []int{99, 101, 250, 398, 399, 450} {
		tap("horizontal", x, 5)
	}
	r.run(cmd.Track{X: 100, Y: 50, W: 20, H: 70, Tag: 5})
	tap("vertical", 5, 83)
	r.run(cmd.Track{X: 100, Y: 50, W: 70, H: 70, Tag: 5})
	tap("square", 110, 100)
	r.run(cmd.Track{X: 200, Y: 130, W: 1, H: 1, Tag: 5})
	for _, p := range []image.Point{{200, 200}, {100, 130}, {213, 37}, {250, 180}, {111, 77}, {200, 130}} {
		r.press(p.X, p.Y)
		r.notef("rotary %v: %d/4096", p, (r.get(reg.Tracker)>>16+8)>>4) // the chip's arctangent is good to 1/65536
		r.lift()
	}
	r.tagScreen(6)
	r.press(200, 100)
	note("untracked tag")
	r.run(cmd.Track{X: 100, W: 200, H: 10, Tag: 6}, cmd.Track{W: 300, H: 10, Tag: 7})
	note("tracked during the touch")
	r.tagScreen(7)
	note("another tag comes under the finger")
	r.lift()
	note("lifted")
	r.tagScreen(0)
	r.press(200, 100)
	r.tagScreen(7)
	note("from tag 0 on to a tracked tag")
	r.lift()
	r.run(cmd.ColdStart{})
	tap("after CMD_COLDSTART", 200, 100)
}

func (r *rig) transform() (m []int32) {
	for of := reg.TouchTransformA; of <= reg.TouchTransformF; of++ {
		m = append(m, int32(r.get(of)))
	}
	return m
}

func (r *rig) setTransform(m ...uint32) { r.write(r.addr(reg.TouchTransformA), words(m...)) }

func rotations(r *rig) {
	r.setTransform(0x7000, 0x100, 0x50000, 0x200, 0x6000, 0x30000)
	r.press(100, 30)
	r.notef("transformed %08x, raw %08x", r.get(reg.TouchScreenXY), r.get(reg.TouchRawXY))
	r.lift()
	for turn := uint32(1); turn <= 8 && r.gen >= chip.EVE2; turn++ {
		r.run(cmd.SetRotate{Rotation: turn % 8})
		r.notef("rotation %d: %x", r.get(reg.Rotate), r.transform())
	}
	r.setTransform(1<<16, 0, 0, 0, 1<<16, 0)
}

func fingers(r *rig) {
	if r.gen < chip.EVE2 || r.get(reg.TouchConfig)&0x8000 != 0 {
		return
	}
	r.set(reg.CTouchExtended, 0)
	for finger := range 5 {
		r.board.Touch(finger, image.Pt(100+finger, 50+finger))
	}
	r.board.WaitFrames(6)
	r.notef("five fingers: %x %x %x %x %x,%x", r.get(reg.CTouch0XY), r.get(reg.CTouch1XY), r.get(reg.CTouch2XY),
		r.get(reg.CTouch3XY), r.get(reg.CTouch4X)&0xffff, r.get(reg.CTouch4Y)&0xffff)
	r.lift()
	r.notef("none: %x %x", r.get(reg.CTouch1XY), r.get(reg.CTouch4X)&0xffff)
	r.set(reg.CTouchExtended, 1)
}

func calibration(r *rig) {
	for _, taps := range [][3]image.Point{{{50, 30}, {400, 140}, {240, 250}}, {{50, 30}, {50, 30}, {50, 30}}} {
		r.send(cmd.DLStart{}, dl.Clear(true, true, true), cmd.Calibrate{})
		for _, p := range taps {
			r.board.WaitFrames(20)
			r.notef("dot %08x", r.get(reg.Macro0))
			r.press(p.X, p.Y)
			r.board.WaitFrames(5)
			r.lift()
		}
		how, m := r.wait(), r.transform()
		for i := range m {
			m[i] >>= 8 // the chip's division drops bits
		}
		r.notef("calibrate: %s %x %d, list %x", how, r.results(1), m, r.board.List())
		r.setTransform(1<<16, 0, 0, 0, 1<<16, 0)
	}
}
