package screen

import (
	"bytes"
	"image"
	"log/slog"
	"slices"
	"testing"
	"time"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/internal/frame"
	"github.com/eveui/eveui/internal/frame/frametest"
)

// setup says how a rig is wired.
type setup struct {
	sim.Opts
	Options
	interrupt, noPowerDown, multiTouch bool
}

// rig is a screen on a simulated chip, with the least of a loop around it.
type rig struct {
	*Screen
	t       testing.TB
	chip    *sim.Chip
	clock   *sim.Clock
	logged  bytes.Buffer
	builder *frametest.Builder

	frame    *frame.Frame // what should be on show
	dirty    bool
	lastPoll time.Time
}

func newRig(t testing.TB, model chip.Model, o setup) *rig {
	t.Helper()
	r := &rig{t: t, clock: sim.NewClock(), builder: frametest.NewBuilder(model.Gen())}
	o.Chip, o.Clock, o.FlashSize = model, r.clock, -1
	r.chip = sim.New(o.Opts)
	opts := eve.Opts{Clock: r.clock, Touch: eve.TouchOpts{MultiTouch: o.multiTouch}}
	if !o.noPowerDown {
		opts.PowerDown = r.chip.PowerDown()
	}
	if o.interrupt {
		opts.Interrupt = r.chip.Interrupt()
	}
	dev, err := eve.New(r.chip, &opts)
	if err != nil {
		t.Fatal(err)
	}
	o.Log = slog.New(slog.NewTextHandler(&r.logged, nil))
	r.Screen = New(dev, o.Options)
	return r
}

func eachGen(t *testing.T, test func(t *testing.T, model chip.Model)) {
	for _, model := range []chip.Model{chip.FT800, chip.FT812, chip.BT815, chip.BT817} {
		t.Run(model.String(), func(t *testing.T) { test(t, model) })
	}
}

// step lets one refresh pass, and does what a loop would.
func (r *rig) step() Status {
	r.clock.Advance(r.Period())
	now := r.clock.Now()
	if !r.dirty && r.Quiet() && now.Sub(r.lastPoll) < Watchdog-r.Period() && !r.WaitInterrupt(0) {
		return Status{Ready: true}
	}
	r.lastPoll = now
	status := *r.Poll(true)
	if r.dirty = r.dirty || status.Lost; r.dirty && status.Ready {
		r.Send(r.frame)
		r.dirty, status.Ready = false, false
	}
	return status
}

// show steps until f is on show.
func (r *rig) show(f *frame.Frame) {
	r.t.Helper()
	r.frame, r.dirty = f, true
	r.until(3*time.Second, "the frame to show", func() bool { return r.status.Ready && !r.flight.on && !r.dirty && r.shows() })
}

func (r *rig) shows() bool { return slices.Equal(r.chip.List(), r.frame.Words) }

// until steps until done, and returns how long that took.
func (r *rig) until(limit time.Duration, what string, done func() bool) time.Duration {
	r.t.Helper()
	start := r.clock.Now()
	for {
		r.step()
		took := r.clock.Now().Sub(start)
		if took > limit {
			r.t.Fatalf("waited %v for %s\n%s", took, what, &r.logged)
		}
		if done() {
			return took.Round(10 * time.Millisecond)
		}
	}
}

// pass steps for a time.
func (r *rig) pass(d time.Duration) {
	for end := r.clock.Now().Add(d); r.clock.Now().Before(end); {
		r.step()
	}
}

// healthy requires that nothing has gone wrong so far.
func (r *rig) healthy() {
	r.t.Helper()
	if stats, err := r.Stats(), r.chip.Err(); stats.Faults > 0 || stats.Repairs > 0 || err != nil {
		r.t.Fatalf("%d faults, %d repairs, and the chip says: %v\n%s", stats.Faults, stats.Repairs, err, &r.logged)
	}
}

const (
	buttonTag = 7
	sliderTag = 8
	valueWord = 9 // the word of panel that holds its value
)

var (
	onButton = image.Pt(50, 40)
	slider   = image.Rect(100, 200, 300, 220)
)

// panel returns a frame with a value on it, a button, a tracked slider, and
// about so many more words.
func panel(b *frametest.Builder, value, words int) *frame.Frame {
	b.Begin().Span(uint64(words)).Add(dl.Tag(buttonTag), dl.Begin(dl.Rects), dl.Vertex2II(10, 10, 0, 0), dl.Vertex2II(100, 70, 0, 0),
		dl.Tag(sliderTag), dl.Vertex2II(slider.Min.X, slider.Min.Y, 0, 0), dl.Vertex2II(slider.Max.X, slider.Max.Y, 0, 0),
		dl.ColorA(uint8(value)), dl.TagMask(false))
	b.Trackers = append(b.Trackers, frame.Tracker{Tag: sliderTag, Area: slider})
	return b.Text(words, words).End()
}

// keys returns a frame of the chip's own buttons, one of them flat.
func keys(b *frametest.Builder, flat int) *frame.Frame {
	b.Begin()
	for key := range 6 {
		button := cmd.Button{X: int16(60 * key), Y: 10, W: 56, H: 46, Font: 28, Text: "Go"}
		if key == flat {
			button.Options = cmd.OptFlat
		}
		b.Add(dl.Tag(uint8(key+1))).Widget(cmd.FgColor{RGB: 0x003870}, button)
	}
	return b.End()
}
