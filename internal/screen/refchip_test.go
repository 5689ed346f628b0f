package screen

import (
	"bytes"
	"flag"
	"log/slog"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/frame"
	"github.com/eveui/eveui/internal/frame/frametest"
	"github.com/eveui/eveui/internal/testenv"
)

var refFrames = flag.Int("refframes", 1000, "random frames for each reference chip")

// reference is a screen on the vendor's emulator, in real time.
type reference struct {
	*Screen
	t      *testing.T
	chip   *testenv.Chip
	logged *bytes.Buffer
}

// until polls until done, sending f again whenever the chip has lost it.
func (r reference) until(f *frame.Frame, what string, done func(*Status) bool) {
	r.t.Helper()
	for start := time.Now(); time.Since(start) < 20*time.Second; r.dev.Clock().Sleep(3 * time.Millisecond) {
		if status := r.Poll(false); status.Lost {
			r.Send(f)
		} else if done(status) {
			return
		}
	}
	r.t.Fatalf("gave up waiting for %s\n%s", what, r.logged)
}

func (r reference) shows(f *frame.Frame) bool {
	return slices.EqualFunc(r.chip.List(), f.Words, func(got uint32, want dl.Word) bool { return got == uint32(want) })
}

func (r reference) show(f *frame.Frame) {
	r.t.Helper()
	r.Send(f)
	r.until(f, "the swap", func(s *Status) bool { return s.Ready })
	if s := r.Stats(); !r.shows(f) || s.Faults > 0 || s.Repairs > 0 {
		r.t.Fatalf("on show: %v; %+v\n%s", r.shows(f), s, r.logged)
	}
	for _, u := range f.Uploads {
		if !u.JPEG && !bytes.Equal(r.chip.Peek(u.Addr, len(u.Data)), u.Data) {
			r.t.Fatalf("an upload of %d bytes did not arrive", len(u.Data))
		}
	}
}

func TestReferenceChip(t *testing.T) {
	for _, model := range []chip.Model{chip.FT800, chip.FT812, chip.BT815} {
		t.Run(model.String(), func(t *testing.T) {
			r := reference{t: t, chip: testenv.RefChip(t, model), logged: new(bytes.Buffer)}
			dev, err := eve.New(r.chip, nil)
			if err != nil {
				t.Fatal(err)
			}
			r.Screen = New(dev, Options{Log: slog.New(slog.NewTextHandler(r.logged, nil))})
			b := frametest.NewBuilder(model.Gen())
			r.animations(b)
			r.randomFrames()
			r.faults(b)
		})
	}
}

func (r reference) animations(b *frametest.Builder) {
	r.show(withJPEG(r.t, panel(b, 0, 100), 1<<17))
	if got := r.chip.Peek(1<<17, 2*16*16); bytes.Count(got, []byte{0xFF}) != len(got) {
		r.t.Errorf("the JPEG became % x", got)
	}
	// Noise within flat data makes a stream with every kind of block.
	mixed := make([]byte, 150000)
	_, _ = rand.NewChaCha8([32]byte{}).Read(mixed[1000:70000])
	f := panel(b, 1, 100)
	f.Uploads = append(f.Uploads, frame.Upload{Addr: 1 << 16, Data: mixed})
	r.show(f)

	measure := func(name string, next func(i int) *frame.Frame) {
		const n = 240 // more than a lap of the ring
		r.show(next(0))
		chipBefore, before := r.chip.Stats().WriteBytes, r.Stats().BytesWritten
		for i := range n {
			r.show(next(i + 1))
		}
		written := r.chip.Stats().WriteBytes - chipBefore
		if ours := int(r.Stats().BytesWritten - before); ours != written || !r.replay.proven {
			r.t.Errorf("%s: the chip counted %d bytes and the screen %d\n%s", name, written, ours, r.logged)
		}
		r.t.Logf("%s: %.2f bytes a frame", name, float64(written)/n)
	}
	measure("a value", func(i int) *frame.Frame { return panel(b, i, 100) })
	measure("a scrolling chart", func(i int) *frame.Frame { return b.Begin().Text(1, 50).Chart(i, 730).Text(2, 50).End() })
}

func (r reference) randomFrames() {
	app, ways := frametest.NewRandom(r.dev.Chip().Gen(), uint64(r.dev.Chip())), map[string]int{}
	for range *refFrames {
		before := r.Stats().Frames
		if r.show(app.Next()); r.Stats().Frames > before {
			ways[r.Stats().LastWay]++
		}
	}
	r.t.Logf("%d random frames: %v", *refFrames, ways)
}

func (r reference) faults(b *frametest.Builder) {
	f := keys(b, 2)
	r.show(f)
	recovers := func(what string, n uint64) {
		start := time.Now()
		r.until(f, what, func(s *Status) bool {
			stats := r.Stats()
			return s.Ready && stats.Repairs+stats.Recoveries == n && r.shows(f)
		})
		r.t.Logf("%s: back after %v", what, time.Since(start).Round(10*time.Millisecond))
	}

	addr, _ := r.encoder.Copy()
	r.chip.Poke(addr+40, []byte{r.chip.Peek(addr+40, 1)[0] ^ 4})
	recovers("a corrupted copy", 1)

	// The fault may come before the last word is sent, and so be reported here.
	_ = r.dev.Do(append([]cmd.Command{cmd.DLStart{}}, slices.Repeat([]cmd.Command{cmd.Button{W: 90, H: 40, Font: 28, Text: "Too many"}}, 80)...)...)
	recovers("a coprocessor fault", 2)

	r.chip.PowerOff()
	r.until(f, "the outage", func(s *Status) bool { return s.Down })
	r.chip.PowerOn()
	recovers("a power cut", 3)
	r.t.Log(r.logged)
}
