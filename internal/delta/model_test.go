package delta

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"slices"
	"testing"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/internal/expand"
	"github.com/eveui/eveui/internal/frame"
)

// model is as much of a chip as a plan can touch, without the bus. The tests of
// package screen hold the encoder to the simulator and the reference chip.
type model struct {
	gen          chip.Gen
	ram          []byte
	state        *expand.State
	list, onShow []dl.Word
}

func newModel(gen chip.Gen) *model {
	return &model{gen: gen, ram: bytes.Repeat([]byte{0xEE}, gen.Memory()), state: expand.New(gen, nil)}
}

func (m *model) carryOut(p *Plan) error {
	if err := m.run(p.Backup); err != nil {
		return err
	}
	for _, w := range p.Writes {
		copy(m.ram[w.Addr:], w.Data)
	}
	return m.run(p.Commands)
}

func (m *model) run(stream []byte) error {
	for len(stream) > 0 {
		c, n, err := cmd.Decode(m.gen, stream)
		if err == nil {
			err = m.do(c)
		}
		if err != nil {
			return err
		}
		if stream = stream[n:]; len(m.list) > dl.MaxWords {
			return errors.New("the list overflows")
		}
	}
	return nil
}

func (m *model) do(c cmd.Command) (err error) {
	switch c := c.(type) {
	case cmd.DLStart:
		m.list = m.list[:0]
	case cmd.Swap:
		m.onShow = append(m.onShow[:0], m.list...)
	case cmd.Append:
		for word := range slices.Chunk(m.ram[c.Ptr:c.Ptr+c.Num], 4) {
			m.list = append(m.list, dl.Word(binary.LittleEndian.Uint32(word)))
		}
	case cmd.MemWrite:
		copy(m.ram[c.Ptr:], c.Data)
	case cmd.MemCpy:
		if c.Src == reg.Memory(m.gen).DL {
			copy(m.ram[c.Dest:c.Dest+c.Num], dl.Append(nil, m.list...))
			break
		}
		for i := range c.Num { // upward, like the chip
			m.ram[c.Dest+i] = m.ram[c.Src+i]
		}
	case cmd.Inflate:
		var z io.Reader
		if z, err = zlib.NewReader(bytes.NewReader(c.Data)); err == nil {
			var data []byte
			data, err = io.ReadAll(z)
			copy(m.ram[c.Ptr:], data)
		}
	case cmd.Track, cmd.LoadImage:
	default:
		m.list, err = m.state.Append(m.list, c)
	}
	return err
}

// rig is an encoder with its chip.
type rig struct {
	*Encoder
	chip *model
}

func newRig(gen chip.Gen, o Options) rig { return rig{New(gen, o), newModel(gen)} }

// try sends f, and returns what is wrong with the result.
func (r rig) try(f *frame.Frame) (*Plan, error) {
	p, err := r.Encode(f)
	if err != nil {
		return nil, err
	}
	if err := r.chip.carryOut(p); err != nil {
		return nil, err
	}
	if !slices.Equal(r.chip.onShow, f.Words) {
		return nil, fmt.Errorf("after a %v the chip shows another list", p.Way)
	}
	if p.Bytes > p.FullBytes+40 {
		return nil, fmt.Errorf("a %v costs %d bytes, against %d whole", p.Way, p.Bytes, p.FullBytes)
	}
	for _, u := range f.Uploads {
		if !u.JPEG && !bytes.HasPrefix(r.chip.ram[u.Addr:], u.Data) {
			return nil, fmt.Errorf("the upload to %#x did not arrive", u.Addr)
		}
	}
	for i, page := range r.pages {
		if len(page.cells) > 0 && !bytes.HasPrefix(r.chip.ram[pageAddr(i, 0):], page.bytes) {
			return nil, fmt.Errorf("after a %v page %d is not as mirrored", p.Way, i)
		}
	}
	return p, nil
}

// expect sends f, which must cost at most limit bytes.
func (r rig) expect(t *testing.T, f *frame.Frame, limit int) *Plan {
	t.Helper()
	p := r.send(t, f)
	if p.Bytes > limit {
		t.Errorf("a %v costs %d bytes, want at most %d", p.Way, p.Bytes, limit)
	}
	return p
}

func (r rig) send(t *testing.T, f *frame.Frame) *Plan {
	t.Helper()
	p, err := r.try(f)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func eachGen(t *testing.T, test func(t *testing.T, gen chip.Gen)) {
	for gen := chip.EVE1; gen <= chip.EVE4; gen++ {
		t.Run(gen.String(), func(t *testing.T) { test(t, gen) })
	}
}
