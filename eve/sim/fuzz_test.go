package sim_test

import (
	"bytes"
	"image"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/eve/sim"
)

func fuzzed(t *testing.T, model uint8) simRig {
	models := chip.Models()
	r := booted(t, sim.Opts{Chip: models[int(model)%len(models)], Flash: []byte(blob), FlashSize: 1})
	r.set(reg.HSize, 48) // small, so that drawing does not take the time
	r.set(reg.VSize, 32)
	r.chip.Touch(0, image.Pt(9, 9))
	return r
}

// survives checks that, whatever it was sent, the chip works after a power cycle.
func (r simRig) survives() {
	r.clock.Advance(100 * time.Millisecond)
	if size := r.chip.Size(); size.X*size.Y < 1<<14 {
		r.chip.Image()
	}
	r.pulse(5 * time.Millisecond)
	r.clock.Advance(20 * time.Millisecond)
	r.chip.ClearErr()
	r.wake()
	r.set(reg.PCLK, 5)
	r.tagScreen(1)
	equal(r.t, "tag after a power cycle", r.chip.TagAt(image.Point{}), 1)
	must(r.t, r.chip.Err())
}

// FuzzBus cuts its input into transactions, each after a byte that gives its length.
func FuzzBus(f *testing.F) {
	for _, of := range reg.All() {
		for gen, model := range map[chip.Gen]uint8{chip.EVE1: 1, chip.EVE4: 8} {
			if addr, ok := of.Addr(gen); ok && of%4 == 0 {
				f.Add(model, slices.Concat([]byte{19, byte(addr>>16) | 0x80, byte(addr >> 8), byte(addr)}, bytes.Repeat([]byte{0xff}, 16)))
			}
		}
	}
	f.Add(uint8(6), []byte("\x03\x42\x00\x00\x03\x61\x46\x00\x03\x00\x00\x00\x07\xb0\x25\x78\x01\xff\xff\xff\x08\x30\x20\xa8\x00\x00\x00\x00\x00"))
	f.Fuzz(func(t *testing.T, model uint8, data []byte) {
		r := fuzzed(t, model)
		for len(data) > 0 {
			n := min(int(data[0]), len(data)-1)
			must(t, r.conn.Tx(data[1:1+n], make([]byte, n%8)))
			r.clock.Advance(time.Duration(n) * time.Millisecond)
			data = data[1+n:]
		}
		r.survives()
	})
}

func FuzzCommands(f *testing.F) {
	small := image.NewGray(image.Rect(0, 0, 8, 8))
	enc := rig{t: f, gen: chip.EVE4}
	for _, seed := range [][]cmd.Command{
		{cmd.Inflate{Data: deflated(f, []byte("abc"))}, cmd.MemCpy{Dest: 4, Num: 8}, cmd.Append{Num: 8}, cmd.Swap{}},
		{op(0x24, 0, 8), raw(pngOf(f, small)), op(0x24, 0, 0), raw(jpegOf(f, small))},
		{op(0x3a, 32), raw(aviOf(f, []byte("hush"), azure))},
		{cmd.MediaFIFO{Ptr: 64, Size: 64}, cmd.MemWrite{Ptr: 0x309018, Data: words(32)}, cmd.VideoStart{}, cmd.VideoFrame{}},
		{cmd.NewList{}, cmd.MemWrite{Data: []byte("a")}, cmd.EndList{}, cmd.CallList{}},
		{cmd.FlashFast{}, cmd.FlashUpdate{Num: 4096}, cmd.FlashSource{Ptr: 64}, cmd.Inflate2{Options: cmd.OptFlash}},
		{cmd.MemWrite{Data: words(0xaaaa0100, 1, 4, 0)}, cmd.AnimStartRAM{Loop: 1}, cmd.RunAnim{WaitMask: 1}},
		{cmd.Sketch{W: 16, H: 16, Format: dl.L8}, cmd.Snapshot2{Format: dl.RGB565, W: 4, H: 4}, cmd.Calibrate{}},
		{cmd.Text{Font: 16, Text: "a"}, cmd.Track{W: 1, H: 1, Tag: 255}, cmd.SetRotate{Rotation: 2}, cmd.Spinner{}},
		{cmd.FlashDetach{}, cmd.FlashSPITx{Data: []byte{3, 0, 0, 0}}, cmd.FlashSPIRx{Num: 4}, cmd.MemSet{Ptr: 0x302020, Value: 1, Num: 4}},
	} {
		f.Add(uint8(8), enc.encode(seed...))
		f.Add(uint8(0), enc.encode(seed...))
	}
	f.Fuzz(func(t *testing.T, model uint8, data []byte) {
		r := fuzzed(t, model)
		data = padded(data[:min(len(data), 4088)])
		r.write(r.mem.Cmd, data)
		r.set(reg.CmdWrite, uint32(len(data)))
		r.survives()
	})
}

// TestSurvivesEdgeValues reaches what bytes alone seldom do: known commands and
// registers, with arguments at the edges of memory and of their types.
func TestSurvivesEdgeValues(t *testing.T) {
	edges := []uint32{0, 0, 0, 1, 2, 3, 4, 7, 8, 16, 32, 64, 256, 4096, 8192, 0x10001, 0x100010, 0x3fffc, 0xffffc, 0x100000,
		0x1ffffc, 0x102400, 0x108ffc, 0x300000, 0x302020, 0x302578, 0x308ffc, 0x309014, 0x7fff7fff, 0x80008000, 0xffffffff}
	regs := reg.All()
	for seed := range uint64(60) {
		random := rand.New(rand.NewPCG(seed, 0))
		edge := func() uint32 { return edges[random.IntN(len(edges))] }
		r := fuzzed(t, uint8(seed))
		for range 40 {
			if addr, ok := regs[random.IntN(len(regs))].Addr(r.gen); ok {
				r.write(addr, words(edge()))
			}
			if r.get(reg.CmdRead) != 28 {
				r.set(reg.CPUReset, 1)
				r.write(r.addr(reg.CmdRead), words(28, 28))
				r.set(reg.CPUReset, 0)
			}
			r.write(r.mem.Cmd, op(random.Uint32N(0x71), edge(), edge(), edge(), edge(), edge(), edge()))
			r.write(r.addr(reg.CmdRead), words(0, 28))
			r.clock.Advance(15 * time.Millisecond)
		}
		r.survives()
	}
}
