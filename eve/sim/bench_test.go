package sim_test

import (
	"image"
	"testing"
	"time"

	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/eve/sim"
)

// BenchmarkFrame is a frame of a drag: a poll, a patch, and a list of 1000
// words appended and swapped in, with a tag looked up in it.
func BenchmarkFrame(b *testing.B) {
	r := booted(b, sim.Opts{})
	list := []dl.Word{dl.Clear(true, true, true), dl.Begin(dl.Rects)}
	for i := range 332 {
		list = append(list, dl.ColorA(uint8(i)), dl.Vertex2II(i, i%200, 0, 0), dl.Vertex2II(i+40, i%200+20, 0, 0))
	}
	r.write(0, dl.Append(nil, append(list, dl.End(), dl.Display())...))
	stream := r.encode(cmd.DLStart{}, cmd.Append{Num: 4000}, cmd.Swap{})
	r.chip.Touch(0, image.Pt(100, 100))
	for b.Loop() {
		r.read(r.addr(reg.CmdRead), 56)
		r.write(8, []byte{1})
		r.write(r.addr(reg.CmdBWrite), stream)
		r.clock.Advance(13334 * time.Microsecond)
	}
	must(b, r.chip.Err())
}

// BenchmarkInflate feeds a whole 800x480 picture through the FIFO.
func BenchmarkInflate(b *testing.B) {
	r := booted(b, sim.Opts{})
	picture := noise(800 * 480 * 2)
	for i := range picture {
		picture[i] &= 15
	}
	stream := raw(r.encode(cmd.Inflate{Data: deflated(b, picture)}))
	for b.Loop() {
		r.run(stream)
	}
}
