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
	// The uploads so far lie in this range of RAM_G.
	low, high  uint32
	mine, hers []byte
}

func newRedraw(t testing.TB, model chip.Model, glass panel.Panel) *redraw {
	t.Helper()
	clock := sim.NewClock()
	r := &redraw{chip: sim.New(sim.Opts{Chip: model, Clock: clock}), low: uint32(model.Gen().Memory())}
	r.dev = boot(t, r.chip, &eve.Opts{Panel: glass, Clock: clock})
	return r
}

func (r *redraw) send(f *frame.Frame) error {
	var writes []eve.Write
	for _, u := range f.Uploads {
		writes = append(writes, eve.Write{Addr: u.Addr, Data: u.Data})
		r.low, r.high = min(r.low, u.Addr), max(r.high, u.Addr+uint32(len(u.Data)))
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

// sameSource reports whether a chip has the same list, and the same bitmaps for it
// to draw. It then has the same pixels and tags.
func (r *redraw) sameSource(other shown) bool {
	if r.high > r.low {
		n := int(r.high - r.low)
		r.mine, r.hers = slices.Grow(r.mine[:0], n)[:n], slices.Grow(r.hers[:0], n)[:n]
		r.chip.Peek(r.low, r.mine)
		other.Peek(r.low, r.hers)
	}
	return slices.Equal(r.chip.List(), other.List()) && bytes.Equal(r.mine, r.hers)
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
