package soak

import (
	"bytes"
	"errors"
	"fmt"
	"image"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/internal/frame"
)

// witness makes full redraws. It knows the frames that were painted and nothing
// of how they were sent.
type witness struct {
	board board
	store bench // is given every upload, and never fails
}

// bench is a chip with a clock of its own.
type bench struct {
	*sim.Chip
	dev *eve.Dev
}

func newBench(b board) (bench, error) {
	b.slow = false
	clock := sim.NewClock()
	c := b.newChip(clock)
	dev, err := b.boot(c, c, clock)
	return bench{c, dev}, err
}

func newWitness(b board) (*witness, error) {
	store, err := newBench(b)
	return &witness{board: b, store: store}, err
}

func (w *witness) keep(uploads []frame.Upload) (err error) {
	for _, u := range uploads {
		if u.JPEG {
			err = w.store.dev.Run(cmd.LoadImage{Ptr: u.Addr, Options: cmd.OptNoDL, Data: u.Data})
		} else {
			_, err = w.store.dev.WriteAt(u.Data, int64(u.Addr))
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// redraw boots a new chip, and sends it f whole.
func (w *witness) redraw(f *frame.Frame, backlight float64) (bench, error) {
	fresh, err := newBench(w.board)
	if err != nil {
		return fresh, err
	}
	memory := make([]byte, w.board.model.Gen().Memory())
	w.store.Peek(0, memory)
	_, err = fresh.dev.WriteAt(memory, 0)

	var stream []byte
	at := 0
	for _, c := range f.Commands {
		stream = append(dl.Append(stream, f.Words[at:c.At]...), f.CommandBytes[c.From:c.To]...)
		at = c.At + c.Count
	}
	err = errors.Join(err, fresh.dev.Do(cmd.DLStart{}), fresh.dev.Send(dl.Append(stream, f.Words[at:]...)), fresh.dev.Do(cmd.Swap{}))
	for _, t := range f.Trackers {
		corner, size := t.Area.Min, t.Area.Size()
		if t.Rotary {
			corner, size = corner.Add(size.Div(2)), image.Pt(1, 1)
		}
		err = errors.Join(err, fresh.dev.Do(cmd.Track{X: int16(corner.X), Y: int16(corner.Y), W: int16(size.X), H: int16(size.Y), Tag: t.Tag}))
	}
	return fresh, errors.Join(err, fresh.dev.SetBacklight(backlight), fresh.dev.WaitFrame(), fresh.Err())
}

// tagStride is the lines from one whose tags are compared to the next. It is
// less than the height of any target, and the lists are compared in full.
const tagStride = 8

// sameLook says how the pixels, tags or settings of two chips differ, if they do.
func sameLook(got, want *sim.Chip, turn int) error {
	if got.Backlight() != want.Backlight() {
		return fmt.Errorf("the backlight is %v, not %v", got.Backlight(), want.Backlight())
	}
	err := sameRegisters(got, want, reg.Rotate, reg.HSize, reg.VSize, reg.HCycle, reg.VCycle, reg.PCLK, reg.PWMHz,
		reg.TouchTransformA, reg.TouchTransformB, reg.TouchTransformC, reg.TouchTransformD, reg.TouchTransformE, reg.TouchTransformF)
	if err != nil {
		return err
	}
	picture := want.Image()
	if !bytes.Equal(got.Image().Pix, picture.Pix) {
		return errors.New("the pixels are not those of a full redraw")
	}
	for y := turn % tagStride; y < picture.Rect.Dy(); y += tagStride {
		for x := range picture.Rect.Dx() {
			if p := image.Pt(x, y); got.TagAt(p) != want.TagAt(p) {
				return fmt.Errorf("the tag at %v is %d, not %d", p, got.TagAt(p), want.TagAt(p))
			}
		}
	}
	return nil
}

func sameRegisters(got, want *sim.Chip, registers ...reg.Reg) error {
	for _, r := range registers {
		var g, w [4]byte
		addr, _ := r.Addr(got.Model().Gen())
		got.Peek(addr, g[:])
		if want.Peek(addr, w[:]); g != w {
			return fmt.Errorf("%v is % x, not % x", r, g, w)
		}
	}
	return nil
}

// sameFeel touches both chips in the same places, and says how their trackers
// differ. The loop does not run meanwhile, and so sees nothing of it.
func sameFeel(got, want bench, trackers []frame.Tracker) error {
	for _, t := range trackers {
		p := t.Area.Min.Add(t.Area.Size().Div(3))
		if t.Rotary {
			// The ring of a dial is somewhere beside its centre.
			for p.X > 0 && want.TagAt(p) != t.Tag {
				p.X--
			}
		}
		if want.TagAt(p) != t.Tag {
			continue
		}
		for _, b := range []bench{got, want} {
			b.Touch(0, p)
			b.dev.Clock().Sleep(3 * b.dev.FramePeriod())
		}
		err := sameRegisters(got.Chip, want.Chip, reg.TouchScreenXY, reg.TouchTag, reg.Tracker)
		for _, b := range []bench{got, want} {
			b.Release(0)
			b.dev.Clock().Sleep(3 * b.dev.FramePeriod())
		}
		if err != nil {
			return fmt.Errorf("touched at %v, %w", p, err)
		}
	}
	return nil
}
