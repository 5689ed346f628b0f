package delta

import (
	"slices"
	"testing"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/frame"
	"github.com/eveui/eveui/internal/frame/frametest"
)

// workloads make frame i of something that an application does.
var workloads = []struct {
	name string
	make func(b *frametest.Builder, i int) *frame.Frame
}{
	{"unchanged", func(b *frametest.Builder, _ int) *frame.Frame { return appPage(b.Begin(), 1, 0, 0).Text(9, 300).End() }},
	{"value", func(b *frametest.Builder, i int) *frame.Frame { return appPage(b.Begin(), 1, i, i).Text(9, 300).End() }},
	{"cells", func(b *frametest.Builder, i int) *frame.Frame {
		b.Begin()
		for row := range 14 {
			b.Text(row, 100).Add(dl.Vertex2II(400, 20*row, 27, uint8('0'+(i+row)%43)))
		}
		return b.End()
	}},
	{"history", history},
	{"key", func(b *frametest.Builder, i int) *frame.Frame { return keypad(b, i%12) }},
	{"page", func(b *frametest.Builder, i int) *frame.Frame {
		f := rows(b, 8*i, 8*i+1, 8*i+2, 8*i+3, 8*i+4, 8*i+5, 8*i+6, 8*i+7)
		f.Uploads = append(f.Uploads, frame.Upload{Addr: 1 << 17, Data: make([]byte, 500)})
		return f
	}},
}

// cycle returns a function that encodes the next of a workload's frames, with
// the encoder warmed up.
func cycle(tb testing.TB, build func(*frametest.Builder, int) *frame.Frame) func() *Plan {
	frames := make([]*frame.Frame, 256)
	for i := range frames {
		frames[i] = build(frametest.NewBuilder(chip.EVE3), i)
	}
	e, i := New(chip.EVE3, Options{}), 0
	next := func() *Plan {
		i++
		p, err := e.Encode(frames[i%len(frames)])
		if err != nil {
			tb.Fatal(err)
		}
		return p
	}
	for range slices.Concat(frames, frames) {
		next()
	}
	return next
}

func TestEncodingAllocatesNothing(t *testing.T) {
	for _, w := range workloads {
		next := cycle(t, w.make)
		if n := testing.AllocsPerRun(100, func() { next() }); n != 0 {
			t.Errorf("%s: %v allocations a frame", w.name, n)
		}
	}
}

func BenchmarkEncode(b *testing.B) {
	for _, w := range workloads {
		b.Run(w.name, func(b *testing.B) {
			next, bytes := cycle(b, w.make), 0
			b.ReportAllocs()
			for b.Loop() {
				bytes += next().Bytes
			}
			b.ReportMetric(float64(bytes)/float64(b.N), "bytes/frame")
		})
	}
}
