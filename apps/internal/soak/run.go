package soak

import (
	"context"
	"fmt"
	"log/slog"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/internal/frame"
	"github.com/eveui/eveui/internal/inspect"
	"github.com/eveui/eveui/internal/screen"
	"github.com/eveui/eveui/ui"
)

// The promises that are checked.
const (
	recoveryLimit = 3 * time.Second // from the chip's return
	repairLimit   = 5 * time.Second // of damage that is on show
)

// run is one application on one board.
type run struct {
	t      *testing.T
	board  board
	app    App
	random *rand.Rand

	clock *alarmClock
	chip  *sim.Chip
	wire  *tripwire
	dev   *eve.Dev
	loop  *ui.Loop
	probe inspect.Probe

	user    user
	witness *witness
	frame   *frame.Frame // the last one painted
	health  ui.Health
	state   string

	began     time.Time
	refreshes uint64
	turn      int       // in the list of faults
	chipBack  time.Time // zero while the chip is away
	lastRight time.Time // when the chip last showed the frame's list
	// tainted says that the chip may hold damage that is yet to be used, so what
	// it finds wrong is not the host's doing.
	tainted    bool
	faultsSeen uint64 // by the end of the last injection
	outcomes   map[string]outcome
	history    history
}

func newRun(t *testing.T, b board, app App, seed, stream uint64) *run {
	r := &run{
		t: t, board: b, app: app, random: rand.New(rand.NewPCG(seed, stream)),
		clock: &alarmClock{Clock: sim.NewClock()}, outcomes: map[string]outcome{},
	}
	r.chip = b.newChip(r.clock)
	r.wire = &tripwire{Chip: r.chip}
	var err error
	if r.dev, err = b.boot(r.chip, r.wire, r.clock); err != nil {
		t.Fatal(err)
	}
	if r.witness, err = newWitness(b); err != nil {
		t.Fatal(err)
	}
	r.chip.SetTouchFlaws(b.flaws(false))
	r.began = r.clock.Now()
	r.chipBack, r.history.run, r.user.run = r.began, r, r

	r.probe.OnEvent = r.user.judge
	r.probe.OnFrame = func(f *frame.Frame, _ screen.Stats) {
		r.frame = f
		r.must(r.witness.keep(f.Uploads))
	}
	ctx, stop := context.WithCancel(inspect.WithProbe(context.Background(), &r.probe))
	t.Cleanup(stop)
	r.loop = ui.NewLoop(ctx, r.dev, app.View, ui.Options{Theme: app.Theme, Log: slog.New(slog.NewTextHandler(&r.history, nil))})
	for r.frame == nil {
		r.must(r.loop.Step())
	}
	r.state = app.State()
	r.refresh()
	return r
}

// step lets the user act and the loop answer, and then one refresh pass.
func (r *run) step() {
	r.user.act()
	before := r.health
	r.must(r.loop.Step())
	r.health = r.loop.Health()
	r.must(r.health.Problem)
	if r.health.Down || r.health.Faults != before.Faults {
		r.user.touch.cancelled = true
	}
	if r.health.Recoveries != before.Recoveries || r.refreshes%32 == 0 {
		r.checkState()
	}
	r.refresh()
}

func (r *run) refresh() {
	r.clock.Sleep(r.dev.FramePeriod())
	r.refreshes++
	now := r.clock.Now()
	if now.Sub(r.lastRight) < repairLimit/10 {
		return
	}
	if r.chipBack.IsZero() || slices.Equal(r.chip.List(), r.frame.Words) {
		r.lastRight = now
	} else if now.Sub(r.lastRight) > repairLimit && now.Sub(r.user.lastEvent) > repairLimit {
		r.failf("the list on show has been wrong for %v", now.Sub(r.lastRight))
	}
}

// checkState requires that the state has changed only if the user has acted.
func (r *run) checkState() {
	state := r.app.State()
	if state != r.state && state != "" && r.state != "" && !r.user.acted {
		r.failf("with no input, the state went from\n%s\nto\n%s", r.state, state)
	}
	r.state, r.user.acted = state, false
}

func (r *run) must(err error) {
	if err != nil {
		r.failf("%v", err)
	}
}

func (r *run) failf(format string, args ...any) {
	r.t.Fatalf("seed %d, at %v: %s\nbefore that:\n%s", *seed, r.clock.Now().Sub(r.began), fmt.Sprintf(format, args...), strings.Join(r.history.lines, "\n"))
}

// history is the last few things that happened, the loop's log among them.
type history struct {
	run   *run
	lines []string
}

func (h *history) notef(format string, args ...any) {
	const kept = 20
	line := fmt.Sprintf("%9.3f ", h.run.clock.Now().Sub(h.run.began).Seconds()) + fmt.Sprintf(format, args...)
	h.lines = append(h.lines[max(0, len(h.lines)+1-kept):], line)
}

func (h *history) Write(p []byte) (int, error) {
	_, message, _ := strings.Cut(strings.TrimSpace(string(p)), " msg=")
	h.notef("log: %s", message)
	return len(p), nil
}
