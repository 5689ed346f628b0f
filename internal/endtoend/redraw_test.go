package endtoend

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"image"
	"slices"
	"testing"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/panel"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/internal/frame"
)

// shown is what can be seen of a chip from beside its bus.
type shown interface {
	List() []dl.Word
	Peek(addr uint32, p []byte)
}

// redraw is a simulated chip that is sent every frame whole, without the encoder.
type redraw struct {
	chip *sim.Chip
	dev  *eve.Dev
	// uploaded holds all uploads so far, and latest those of the last frame.
	uploaded, latest span
	want, got        []byte
}

// span is a range of RAM_G.
type span struct{ from, to uint32 }

func (s span) with(u frame.Upload) span {
	if s.to == 0 {
		s.from = u.Addr
	}
	return span{min(s.from, u.Addr), max(s.to, u.Addr+uint32(len(u.Data)))}
}

func newRedraw(t testing.TB, model chip.Model, glass panel.Panel) *redraw {
	t.Helper()
	clock := sim.NewClock()
	r := &redraw{chip: sim.New(sim.Opts{Chip: model, Clock: clock})}
	r.dev = boot(t, r.chip, &eve.Opts{Panel: glass, Clock: clock})
	return r
}

func (r *redraw) send(f *frame.Frame) error {
	var writes []eve.Write
	r.latest = span{}
	for _, u := range f.Uploads {
		writes = append(writes, eve.Write{Addr: u.Addr, Data: u.Data})
		r.uploaded, r.latest = r.uploaded.with(u), r.latest.with(u)
	}
	gen, at := r.dev.Chip().Gen(), 0
	stream, errStart := cmd.Encode(nil, gen, cmd.DLStart{})
	for _, c := range append(slices.Clone(f.Commands), frame.Command{At: len(f.Words)}) {
		for _, w := range f.Words[at:c.At] {
			stream = binary.LittleEndian.AppendUint32(stream, uint32(w))
		}
		stream, at = append(stream, f.CommandBytes[c.From:c.To]...), c.At+c.Count
	}
	stream, errSwap := cmd.Encode(stream, gen, cmd.Swap{})
	return errors.Join(errStart, errSwap, r.dev.Submit(writes, stream), r.dev.WaitFrame(), r.chip.Err())
}

// compareSource says where a chip has another list, or other bitmaps in a span. A
// chip that differs in neither, over all that was uploaded, has the same pixels and tags.
func (r *redraw) compareSource(other shown, s span) error {
	n := int(s.to - s.from)
	r.want, r.got = slices.Grow(r.want[:0], n)[:n], slices.Grow(r.got[:0], n)[:n]
	if n > 0 {
		r.chip.Peek(s.from, r.want)
		other.Peek(s.from, r.got)
	}
	if !bytes.Equal(r.want, r.got) {
		return fmt.Errorf("%w in RAM_G at %#x", errDiffers, int(s.from)+common(r.want, r.got))
	}
	want, got := r.chip.List(), other.List()
	if i := common(want, got); i < min(len(want), len(got)) {
		gen := r.chip.Model().Gen()
		return fmt.Errorf("%w: word %d is %s, not %s", errDiffers, i, got[i].Disassemble(gen), want[i].Disassemble(gen))
	} else if len(want) != len(got) {
		return fmt.Errorf("%w: it has %d words, not %d", errDiffers, len(got), len(want))
	}
	return nil
}

// common returns the length of what a and b both begin with.
func common[T comparable](a, b []T) (n int) {
	for n < min(len(a), len(b)) && a[n] == b[n] {
		n++
	}
	return n
}

// look is the pixels of a chip, and its tags at every tagStep-th of them.
type look struct {
	pixels *image.RGBA
	tags   []uint8
}

const tagStep = 7

func lookOf(c *sim.Chip) look {
	l := look{pixels: c.Image()}
	for y := 0; y < c.Size().Y; y += tagStep {
		for x := 0; x < c.Size().X; x += tagStep {
			l.tags = append(l.tags, c.TagAt(image.Pt(x, y)))
		}
	}
	return l
}

var errDiffers = errors.New("the screen differs from a full redraw")

func (l look) compare(want look) error {
	for i := range want.pixels.Pix {
		if l.pixels.Pix[i] != want.pixels.Pix[i] {
			return fmt.Errorf("%w at pixel %v", errDiffers, image.Pt(i%want.pixels.Stride/4, i/want.pixels.Stride))
		}
	}
	if !slices.Equal(l.tags, want.tags) {
		return fmt.Errorf("%w in its tags", errDiffers)
	}
	return nil
}
