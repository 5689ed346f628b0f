package endtoend

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"image"
	"log/slog"
	"slices"
	"testing"
	"time"

	"periph.io/x/conn/v3/spi"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/panel"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/internal/frame"
	"github.com/eveui/eveui/internal/inspect"
	"github.com/eveui/eveui/internal/meter"
	"github.com/eveui/eveui/internal/screen"
	"github.com/eveui/eveui/internal/testenv"
	"github.com/eveui/eveui/ui"
)

var (
	frames    = flag.Int("frames", 450, "frames of random trees for each generation")
	firstSeed = flag.Uint64("seed", 1, "the seed of the first tree")
)

// treeLife is the frames for which one tree is edited.
const treeLife = 150

var generations = []chip.Model{chip.FT800, chip.FT812, chip.BT815, chip.BT817}

func boot(t testing.TB, port spi.Port, o *eve.Opts) *eve.Dev {
	t.Helper()
	dev, err := eve.New(port, o)
	if err != nil {
		t.Fatal(err)
	}
	if err := dev.Run(cmd.MemZero{Num: uint32(dev.Chip().Gen().Memory())}); err != nil {
		t.Fatal(err)
	}
	return dev
}

func panelFor(t testing.TB, model chip.Model, seed uint64) panel.Panel {
	t.Helper()
	spec := "480x272"
	if model.Gen() > chip.EVE1 && seed%2 == 0 {
		spec = "800x480"
	}
	glass, err := panel.Parse(spec)
	if err != nil {
		t.Fatal(err)
	}
	return glass
}

// trial edits a tree on one chip, and sends the same frames whole to another.
type trial struct {
	tree   *tree
	dev    *eve.Dev
	redraw *redraw
	// check compares the chips once a frame is on show.
	check func(frame int) error
	// act, if set, is called before each frame is made.
	act func()
	// tally counts the edits and the ways that frames went.
	tally map[string]int
}

// run plays so many frames. The view runs when the last frame is on show, so that
// is checked there, and the loop keeps its own pace.
func (tr *trial) run(t *testing.T, frames int) (err error) {
	played, sent := 0, uint64(0)
	probe := inspect.Probe{OnFrame: func(f *frame.Frame, s screen.Stats) {
		if err = cmp.Or(err, tr.redraw.send(f)); s.Frames == sent {
			return
		}
		sent = s.Frames
		tr.tally["sent"]++
		tr.tally[s.LastWay]++
		if s.LastBytes > s.FullBytes+meter.MaxOverhead {
			err = cmp.Or(err, fmt.Errorf("a frame cost %d bytes, and %d whole", s.LastBytes, s.FullBytes))
		}
	}}
	view := func(ctx *ui.Context) ui.Widget {
		if played > 0 && err == nil {
			err = tr.check(played)
		}
		if played++; played <= frames && err == nil {
			tr.tally["frames"]++
			if name := tr.tree.edit(); name != "" {
				tr.tally[name]++
			}
			if tr.act != nil {
				tr.act()
			}
			ctx.NextFrame()
		} else {
			ctx.Quit()
		}
		return tr.tree.view()
	}
	loop := ui.NewLoop(inspect.WithProbe(t.Context(), &probe), tr.dev, view, ui.Options{Log: slog.New(slog.DiscardHandler)})
	ended := loop.Run()
	if h := loop.Health(); h.Faults+h.Repairs > 0 {
		err = errors.Join(err, fmt.Errorf("%d faults and %d repairs", h.Faults, h.Repairs), h.LastFault)
	}
	if err = cmp.Or(err, ended); err != nil {
		return fmt.Errorf("frame %d: %w", played-1, err)
	}
	return nil
}

// simulate runs a trial on the simulator, through a port that may be faulty.
func simulate(t *testing.T, o sim.Opts, seed uint64, tally map[string]int, wire func(spi.Port) spi.Port) error {
	clock, glass := sim.NewClock(), panelFor(t, o.Chip, seed)
	o.Clock = clock
	c := sim.New(o)
	tr := &trial{tree: newTree(seed), tally: tally, redraw: newRedraw(t, o.Chip, glass)}
	tr.dev = boot(t, wire(c), &eve.Opts{Panel: glass, Clock: clock})
	tr.check = func(frame int) error {
		// Drawing is slow, so chips with the same list and bitmaps are seldom drawn.
		if tr.redraw.compareSource(c, tr.redraw.uploaded) == nil && frame != treeLife {
			return c.Err()
		}
		tally["drawn"]++
		return cmp.Or(lookOf(c).compare(lookOf(tr.redraw.chip)), c.Err())
	}
	tr.act = func() {
		switch r := tr.tree.Rand; r.IntN(12) {
		case 0:
			c.Touch(0, image.Pt(r.IntN(c.Size().X), r.IntN(c.Size().Y)))
		case 1, 2:
			c.Release(0)
		}
	}
	return tr.run(t, treeLife)
}

func direct(p spi.Port) spi.Port { return p }

// slowCommand makes the commands of even the least frame outlast a refresh.
const slowCommand = 7 * time.Millisecond

func TestRandomTreesShowAsAFullRedraw(t *testing.T) {
	for _, model := range generations {
		t.Run(model.String(), func(t *testing.T) {
			tally := map[string]int{}
			for i := range uint64(*frames / treeLife) {
				seed, o := *firstSeed+i+1_000_000*uint64(model.Gen()), sim.Opts{Chip: model}
				o.CommandTime = []time.Duration{0, slowCommand / 20, slowCommand}[seed%3]
				if err := simulate(t, o, seed, tally, direct); err != nil {
					t.Errorf("-seed %d, %v", *firstSeed+i, err)
				}
			}
			t.Log(tally)
			wanted := []string{"patch", "kept", "splice", "whole"}
			for _, e := range edits {
				wanted = append(wanted, e.name)
			}
			for _, name := range wanted {
				if tally[name] == 0 {
					t.Errorf("no frame was a case of %q", name)
				}
			}
		})
	}
}

func addressOf(w []byte) uint32 { return uint32(w[0]&0x3F)<<16 | uint32(w[1])<<8 | uint32(w[2]) }

// The breakages are made on the wire, where they are what a wrong encoder would send.
func TestThePropertyFailsForABrokenEncoder(t *testing.T) {
	const model = chip.BT815
	lists := uint32(frame.ListMemory(model.Gen()))
	isPatch := func(w []byte) bool { return w[0]&0x80 != 0 && addressOf(w) < lists && len(w) < 20 }
	isUpload := func(w []byte) bool {
		return w[0]&0x80 != 0 && addressOf(w) >= lists && addressOf(w) < reg.Memory(model.Gen()).DL
	}
	for name, spoil := range map[string]func(w []byte) []byte{
		"a patch lacks its last byte": func(w []byte) []byte {
			if isPatch(w) && len(w) > 4 {
				return w[:len(w)-1]
			}
			return w
		},
		"a patch is a word out": func(w []byte) []byte {
			if w = slices.Clone(w); isPatch(w) {
				w[2] ^= 4
			}
			return w
		},
		"an upload is cut short": func(w []byte) []byte {
			if isUpload(w) && len(w) > 20 {
				return w[:len(w)/2]
			}
			return w
		},
	} {
		t.Run(name, func(t *testing.T) {
			err := simulate(t, sim.Opts{Chip: model}, 1, map[string]int{}, func(p spi.Port) spi.Port {
				return meter.Port{Port: p, Pass: func(c spi.Conn, w, r []byte) error { return c.Tx(spoil(w), r) }}
			})
			if t.Log(err); !errors.Is(err, errDiffers) {
				t.Errorf("the property gave %v", err)
			}
		})
	}
}

// emulator is the reference chip as a shown.
type emulator struct{ *testenv.Chip }

func (r emulator) Peek(addr uint32, p []byte) { copy(p, r.Chip.Peek(addr, len(p))) }

func (r emulator) List() (list []dl.Word) {
	for _, w := range r.Chip.List() {
		list = append(list, dl.Word(w))
	}
	return list
}

// The reference chip must hold the very list and bitmaps that a full redraw gives.
func TestRandomTreesOnTheReferenceChip(t *testing.T) {
	for _, model := range []chip.Model{chip.FT800, chip.FT812, chip.BT815} {
		t.Run(model.String(), func(t *testing.T) {
			c, tally := emulator{testenv.RefChip(t, model)}, map[string]int{}
			for i := range uint64(*frames / treeLife) {
				seed := *firstSeed + i + 1_000_000*uint64(model.Gen())
				glass := panelFor(t, model, seed)
				tr := &trial{tree: newTree(seed), tally: tally, redraw: newRedraw(t, model, glass)}
				tr.dev = boot(t, c, &eve.Opts{Panel: glass})
				tr.check = func(frame int) error {
					// Reading its memory is slow, so all of it is read only at the end.
					bitmaps := tr.redraw.latest
					if frame == treeLife {
						bitmaps = tr.redraw.uploaded
					}
					if tr.redraw.compareSource(c, bitmaps) == nil {
						return nil
					}
					// The emulator may still be drawing the list before.
					c.WaitFrames(2)
					tally["late"]++
					return tr.redraw.compareSource(c, bitmaps)
				}
				// On a busy host the emulator stands still at times, and is rebooted for it.
				if err := tr.run(t, treeLife); errors.Is(err, eve.ErrStalled) && tally["stalled"] < 1+int(i)/4 {
					tally["stalled"]++
					t.Logf("-seed %d was cut short: %v", *firstSeed+i, err)
				} else if err != nil {
					t.Errorf("-seed %d, %v", *firstSeed+i, err)
				}
			}
			t.Log(tally)
		})
	}
}
