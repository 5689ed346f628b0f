package screen

import (
	"bytes"
	"errors"
	"flag"
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/internal/delta"
	"github.com/eveui/eveui/internal/frame"
	"github.com/eveui/eveui/internal/frame/frametest"
)

var frames = flag.Int("frames", 600, "random frames for each chip")

// slow makes a frame's commands take several refreshes, so that a patch sent
// too early overtakes the append before it.
const slow = 7 * time.Millisecond

// property shows n random frames, each of which must leave the list that a full
// redraw gives, its uploads in place, and a chip with nothing to complain of.
func (r *rig) property(seed uint64, n int, show func(*frame.Frame) error) error {
	app := frametest.NewRandom(r.dev.Chip().Gen(), seed)
	for i := range n {
		r.frame = app.Next()
		err := errors.Join(show(r.frame), r.chip.Err())
		if !r.shows() {
			err = errors.Join(err, errors.New("the chip shows another list"))
		}
		for _, u := range r.frame.Uploads {
			got := make([]byte, len(u.Data))
			if r.chip.Peek(u.Addr, got); !bytes.Equal(got, u.Data) {
				err = errors.Join(err, errors.New("an upload did not arrive"))
			}
		}
		if err != nil {
			return fmt.Errorf("seed %d, frame %d: %w", seed, i, err)
		}
	}
	return nil
}

// hurry sends f, and polls far more often than a loop does until it is on show.
func (r *rig) hurry(f *frame.Frame) error {
	before := r.Stats().Frames
	r.Send(f)
	if s := r.Stats(); s.Frames > before && s.LastBytes > s.FullBytes+maxOverhead {
		return fmt.Errorf("a %s cost %d bytes, against %d whole", s.LastWay, s.LastBytes, s.FullBytes)
	}
	for !r.Poll(false).Ready && !r.status.Down {
		r.clock.Advance(r.Period() / 5)
	}
	if s := r.Stats(); s.Faults > 0 || s.Repairs > 0 {
		return fmt.Errorf("the screen had to mend something:\n%s", &r.logged)
	}
	return nil
}

func TestRandomFramesShowAsAFullRedraw(t *testing.T) {
	setups := []setup{
		{},
		{Opts: sim.Opts{CommandTime: slow, HalfDuplex: true, NoPackets: true}},
		{Opts: sim.Opts{MaxTxSize: 1 << 16}, interrupt: true},
	}
	eachGen(t, func(t *testing.T, model chip.Model) {
		for i, o := range setups {
			r := newRig(t, model, o)
			if err := r.property(uint64(model)+uint64(i), *frames/len(setups), r.hurry); err != nil {
				t.Fatal(err)
			}
		}
		r := newRig(t, model, setup{Options: Options{FullRedraw: true}})
		if err := r.property(1, 30, r.hurry); err != nil {
			t.Fatal(err)
		}
	})
}

func TestThePropertyFailsForABrokenEncoder(t *testing.T) {
	submit := func(r *rig, writes []delta.Write, commands []byte) (err error) {
		for _, w := range writes {
			err = errors.Join(err, r.dev.Submit([]eve.Write{eve.Write(w)}, nil))
		}
		return errors.Join(err, r.dev.Send(commands))
	}
	inOrder := func(r *rig, p *delta.Plan) error {
		return errors.Join(r.dev.Send(p.Backup), r.dev.Wait(), submit(r, p.Writes, p.Commands))
	}
	for name, carryOut := range map[string]func(r *rig, p *delta.Plan) error{
		"sound": inOrder,
		"patches a byte short": func(r *rig, p *delta.Plan) error {
			if n := len(p.Writes) - 1; n >= 0 && p.Way == delta.Patch {
				p.Writes[n].Data = p.Writes[n].Data[1:]
			}
			return inOrder(r, p)
		},
		"forgets to save a page": func(r *rig, p *delta.Plan) error { return submit(r, p.Writes, p.Commands) },
		"does not wait for the saving": func(r *rig, p *delta.Plan) error {
			return errors.Join(r.dev.Send(p.Backup), submit(r, p.Writes, p.Commands))
		},
		"patches after the commands": func(r *rig, p *delta.Plan) error {
			return errors.Join(r.dev.Send(p.Backup), r.dev.Send(p.Commands), r.dev.Wait(), submit(r, p.Writes, nil))
		},
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, chip.FT812, setup{Opts: sim.Opts{CommandTime: slow}})
			err := r.property(3, 400, func(f *frame.Frame) error {
				p, err := r.encoder.Encode(f)
				if err != nil {
					t.Fatal(err)
				}
				return errors.Join(carryOut(r, p), r.dev.WaitFrame())
			})
			if (err == nil) != (name == "sound") {
				t.Errorf("the property says: %v", err)
			}
		})
	}
}

func TestAPatchWaitsForTheLastAppend(t *testing.T) {
	eachGen(t, func(t *testing.T, model chip.Model) {
		r := newRig(t, model, setup{Opts: sim.Opts{CommandTime: slow}})
		r.show(panel(r.builder, 0, 50))
		for i := 1; i < 10; i++ {
			r.replay.forget() // filling the ring would wait for the new frame too
			last := slices.Clone(r.builder.Words)
			if r.Send(panel(r.builder, i, 50)); !slices.Equal(r.chip.List(), last) {
				t.Fatalf("frame %d was sent before the one before it was on show", i)
			}
		}

		// Without the wait, the same chip shows a value too early.
		if err := r.dev.WaitFrame(); err != nil {
			t.Fatal(err)
		}
		r.flight.on = false
		r.Send(panel(r.builder, 100, 50))
		r.flight.on = false
		r.Send(panel(r.builder, 101, 50))
		for r.chip.List()[valueWord]&0xFF < 100 {
			r.clock.Advance(time.Millisecond)
		}
		if got := r.chip.List()[valueWord] & 0xFF; got != 101 {
			t.Errorf("the race did not happen: the chip showed %d first", got)
		}
	})
}
