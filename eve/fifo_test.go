package eve_test

import (
	"errors"
	"hash/crc32"
	"slices"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/eve/sim"
)

func TestASlowCoprocessorIsNeverOverrun(t *testing.T) {
	for _, m := range generations {
		r := start(t, sim.Opts{Chip: m, CommandTime: 5 * time.Millisecond}, eve.Opts{Timeout: 100 * time.Millisecond})
		var cmds []cmd.Command
		for i := range uint32(600) {
			cmds = append(cmds, cmd.MemWrite{Ptr: i, Data: []byte{byte(i)}})
		}
		r.must(r.d.Run(cmds...))
		got := make([]byte, len(cmds))
		r.chip.Peek(0, got)
		for i, b := range got {
			if b != byte(i) {
				t.Fatalf("%v: byte %d is %d", m, i, b)
			}
		}
	}
}

func TestResultsWrapAroundTheRing(t *testing.T) {
	forEach(t, generations, func(r *rig) {
		r.must(r.d.Do(cmd.LoadIdentity{}, cmd.MemWrite{Data: []byte("abcd")}))
		for back := 4; back <= 28; back += 4 {
			offset, _ := r.d.FIFO()
			r.must(r.d.Do(slices.Repeat([]cmd.Command{cmd.Stop{}}, (2*reg.CmdSize-back-offset)%reg.CmdSize/4)...))
			if m, err := eve.Query(r.d, cmd.GetMatrix{B: 9, F: 9}); m != (cmd.GetMatrix{A: 1 << 16, E: 1 << 16}) {
				r.Errorf("%d bytes from the end: %+v, %v", back, m, err)
			}
		}
		if c, err := eve.Query(r.d, cmd.MemCRC{Num: 4}); c.Result != crc32.ChecksumIEEE([]byte("abcd")) {
			r.Errorf("%+v, %v", c, err)
		}
	})
}

func TestNothingIsSentAfterARefusal(t *testing.T) {
	r := start(t, sim.Opts{Chip: chip.FT800}, eve.Opts{})
	before := r.d.Stats()
	r.fails(r.d.Draw(dl.End(), cmd.SetFont2{}), errors.ErrUnsupported, "FT800", "CMD_SETFONT2")
	r.fails(r.d.ShowList(dl.Nop()), errors.ErrUnsupported, "FT800", "NOP")
	r.fails(r.d.ShowList(make([]dl.Word, dl.MaxWords)...), nil, "2048")
	r.fails(r.d.WriteReg(reg.GPIOX, 0), errors.ErrUnsupported, "FT800", "REG_GPIOX")
	r.fails(r.d.Submit([]eve.Write{{Data: []byte{1}}, {Addr: 256<<10 - 1, Data: []byte{1, 2}}}, nil), nil, "256 KiB")
	r.fails(r.d.Play(eve.Sound{Effect: 0x70}), nil, "0x70")
	r.fails(r.d.Play(eve.Sound{Effect: eve.Piano, Note: 120}), nil, "120")
	_, err := r.d.ReadAt(make([]byte, 2), 1<<22-1)
	r.fails(err, nil, "outside")
	_, err = r.d.WriteAt(nil, -1)
	r.fails(err, nil, "outside")
	if r.d.Stats() != before {
		t.Error("the bus was used")
	}
}

func TestCommandsThatFaultOrHangAreRefused(t *testing.T) {
	r := start(t, sim.Opts{Chip: chip.BT817}, eve.Opts{})
	for _, c := range []cmd.Command{
		cmd.Text{Font: 32}, cmd.Number{Font: -1}, cmd.Button{Font: 28, W: 9}, cmd.Keys{Font: 28, H: 9}, cmd.Toggle{Font: 28},
		cmd.Slider{}, cmd.Progress{}, cmd.Scrollbar{}, cmd.Gauge{}, cmd.Clock{R: -1}, cmd.Dial{},
		cmd.SetBase{Base: 37}, cmd.FontCache{Font: 255}, cmd.Logo{}, cmd.SetRotate{},
	} {
		r.fails(r.d.Draw(c), nil, c.Name())
	}
	r.show(cmd.Text{Font: 28, Text: "100%s\x00\xff\xff\xff\xff"})
}

func TestSlowCommandsGetLonger(t *testing.T) {
	r := start(t, sim.Opts{Chip: chip.BT815, CommandTime: 25 * time.Second}, eve.Opts{})
	r.must(r.d.Run(cmd.FlashErase{}, cmd.Stop{}))
	r.fails(r.d.Run(cmd.Stop{}, cmd.Stop{}), eve.ErrStalled)
}

func TestLogoMovesThePointers(t *testing.T) {
	forEach(t, generations, func(r *rig) {
		r.must(r.d.Logo())
		r.fails(r.chip.Err(), sim.ErrNotDrawable)
		r.chip.ClearErr()
		r.expectCorner()
	})
}

func TestADirectListWaitsForTheSwap(t *testing.T) {
	forEach(t, generations, func(r *rig) {
		swaps := r.chip.Stats().Swaps
		r.must(r.d.Draw(), r.d.ShowList(dl.Tag(1)), r.d.ShowList(dl.Tag(2)), r.d.WaitFrame())
		if got := r.chip.List(); r.chip.Stats().Swaps != swaps+3 || !slices.Equal(got, []dl.Word{dl.Tag(2), dl.Display()}) {
			r.Errorf("%d swaps ended on %v", r.chip.Stats().Swaps-swaps, got)
		}
	})
}

func TestAFrameIsOneCallAndAPollOneRead(t *testing.T) {
	forEach(t, generations, func(r *rig) {
		r.expectCorner()
		stream, err := cmd.Encode(nil, r.d.Chip().Gen(), cmd.DLStart{}, cmd.Append{Num: 8}, cmd.Swap{})
		before := r.d.Stats()
		r.must(err, r.d.Submit([]eve.Write{{Addr: 0, Data: dl.Append(nil, dl.Tag(1))}, {Addr: 4, Data: make([]byte, 4)}}, stream))
		s, err := r.d.Poll()
		if after := r.d.Stats(); after.Calls != before.Calls+2 || after.Reads != before.Reads+1 || s.Words != 2 || s.Pending != 0 {
			r.Errorf("from %+v to %+v; %+v, %v", before, after, s, err)
		}
	})
}

func TestTheFrameLoopDoesNotAllocate(t *testing.T) {
	r := wire(t, sim.Opts{})
	// A recording stands in for the chip, whose own allocations would count.
	p := &replay{port: port{Chip: r.chip, t: t}}
	r.must(r.open(p, eve.Opts{Touch: eve.TouchOpts{MultiTouch: true}}))
	p.record(r)
	writes, stream, x := []eve.Write{{Data: make([]byte, 9)}}, make([]byte, 32), int16(300)
	allocs := testing.AllocsPerRun(10, func() {
		_, poll := r.d.Poll()
		_, scan := r.d.Scan()
		_, touches := r.d.Touches()
		_, trackers := r.d.Trackers()
		x++
		r.must(poll, scan, touches, trackers, r.d.Submit(writes, stream), r.d.SubmitSparse(writes, stream),
			r.d.Draw(cmd.Text{X: x, Font: 28, Text: "x"}, dl.Vertex2F(int(x), 0)), r.d.Wait(), r.d.Play(eve.Sound{Effect: eve.Click}))
	})
	if allocs != 0 {
		t.Errorf("%v allocations", allocs)
	}
}

func TestARepeatedStreamCostsOnlyThePointer(t *testing.T) {
	forEach(t, generations, func(r *rig) {
		if cost := repeatSparse(r.T, r.d); cost != 5 {
			r.Errorf("it costs %d bytes", cost)
		}
	})
}

func TestADamagedRingHeals(t *testing.T) {
	r := start(t, sim.Opts{Chip: chip.FT812}, eve.Opts{})
	offset, _ := r.d.FIFO()
	stream, err := cmd.Encode(nil, chip.EVE2, slices.Repeat([]cmd.Command{cmd.FgColor{}}, 256)...)
	r.must(err, r.d.SubmitSparse(nil, stream), r.d.Wait())
	addr := reg.Memory(chip.EVE2).Cmd + uint32(offset) + 4
	r.must(r.chip.Corrupt(addr, 1))
	for range 2 * 17 {
		r.must(r.d.SubmitSparse(nil, stream), r.d.Wait())
	}
	if v, err := r.d.Result(offset + 4); v != 0 {
		t.Errorf("the word is %#x, %v", v, err)
	}
}

func TestSparseAndPlainStreamsMix(t *testing.T) {
	step := rapid.Custom(func(t *rapid.T) [3]int {
		return [3]int{rapid.IntRange(0, 9).Draw(t, "way"), rapid.SampledFrom([]int{1, 63, 64, 64, 64, 128}).Draw(t, "count"), rapid.IntRange(0, 2).Draw(t, "value")}
	})
	forEach(t, generations[:2], func(r *rig) {
		for _, s := range rapid.SliceOfN(step, 400, 400).Example(1) {
			var cmds []cmd.Command
			want := make([]byte, s[1])
			for i := range want {
				want[i] = byte(1 + s[2]*(i%5/4))
				cmds = append(cmds, cmd.MemSet{Ptr: uint32(i), Value: want[i], Num: 1})
			}
			stream, err := cmd.Encode(nil, r.d.Chip().Gen(), cmds...)
			submit := r.d.SubmitSparse
			if s[0] == 9 {
				submit = r.d.Submit
			}
			r.must(err, submit([]eve.Write{{Data: make([]byte, 128)}}, stream), r.d.Wait())
			got := make([]byte, len(want))
			if r.chip.Peek(0, got); !slices.Equal(got, want) {
				r.Fatalf("step %v gave %v", s, got)
			}
		}
	})
}
