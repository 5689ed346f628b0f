// Package soak drives an application with random input while its chip fails in
// every way that the simulator knows, and checks that the screen comes back.
//
// It is seeded and runs on a fake clock, so a failure repeats. Its flags make a
// short test into a long one:
//
//	go test ./apps/thermostat -run Soak -v -timeout 0 -soak.frames 1000000 -soak.faults 1000
package soak

import (
	"flag"
	"fmt"
	"maps"
	"runtime"
	"slices"
	"testing"
	"time"

	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
)

var (
	seed   = flag.Uint64("soak.seed", 1, "the soak's seed")
	frames = flag.Int("soak.frames", 2000, "the least number of frames for the soak to send, over all boards")
	faults = flag.Int("soak.faults", 24, "the least number of faults for the soak to inject, over all boards")
)

// App is an application that has just started.
type App struct {
	View  ui.View
	Theme theme.Theme
	// State describes what only the user's input may change. It is empty where
	// the application may arrive or move on by itself.
	State func() string
}

// Run soaks a new application on each board.
func Run(t *testing.T, start func(*testing.T) App) {
	var sum totals
	all := boards()
	share := func(n int) int { return (n + len(all) - 1) / len(all) }
	for i, b := range all {
		t.Run(b.String(), func(t *testing.T) {
			r := newRun(t, b, start(t), *seed, uint64(i))
			// The boards go on through one list of faults, so a short run has them all.
			r.turn = i * share(*faults)
			r.soak(share(*frames), share(*faults))
			sum.add(r)
		})
	}
	sum.log(t)
}

// soak runs until it has sent so many frames and injected so many faults.
func (r *run) soak(frames, faults int) {
	var samples []usage
	for i := 1; i <= faults; i++ {
		r.until(func() bool { return r.health.Frames >= uint64(frames/faults*i+frames%faults) })
		r.suffer(r.nextFault())
		if frames >= leastForTrend && faults >= quarters && i*quarters/faults > len(samples) {
			samples = append(samples, r.usage())
		}
	}
	if samples != nil {
		r.requireFlat(samples)
	}
}

const (
	quarters = 4
	// leastForTrend is the frames in a run long enough for its caches to have filled.
	leastForTrend = 100_000
	heapSlack     = 2 << 20
)

// usage is what a run holds.
type usage struct{ heap, graphics, goroutines int }

func (r *run) usage() usage {
	var m runtime.MemStats
	runtime.GC()
	runtime.GC() // the second empties the pools
	runtime.ReadMemStats(&m)
	return usage{heap: int(m.HeapAlloc), graphics: r.health.Memory, goroutines: runtime.NumGoroutine()}
}

// requireFlat compares the end of a run with its middle. RAM_G is a cache that
// may fill, so what shows a leak there is a frame that no longer fits.
func (r *run) requireFlat(samples []usage) {
	for i, u := range samples {
		r.t.Logf("after %d/%d: heap %d KiB, RAM_G %d KiB, %d goroutines", i+1, quarters, u.heap>>10, u.graphics>>10, u.goroutines)
	}
	middle, end := samples[quarters/2-1], samples[quarters-1]
	// A picture may be being converted.
	if end.heap > middle.heap+heapSlack || end.goroutines > middle.goroutines+2 {
		r.t.Errorf("usage grew from %+v to %+v", middle, end)
	}
}

// outcome sums up one kind of fault.
type outcome struct {
	count int
	worst time.Duration
}

type totals struct {
	frames, refreshes, events uint64
	elapsed                   time.Duration
	outcomes                  map[string]outcome
}

func (s *totals) add(r *run) {
	s.frames += r.health.Frames
	s.refreshes += r.refreshes
	s.events += r.user.events
	s.elapsed += r.clock.Now().Sub(r.began)
	if s.outcomes == nil {
		s.outcomes = map[string]outcome{}
	}
	for name, o := range r.outcomes {
		s.outcomes[name] = outcome{s.outcomes[name].count + o.count, max(s.outcomes[name].worst, o.worst)}
	}
}

func (s *totals) log(t *testing.T) {
	lines, faults := "", 0
	for _, name := range slices.Sorted(maps.Keys(s.outcomes)) {
		o := s.outcomes[name]
		faults += o.count
		lines += fmt.Sprintf("\n%-20s %4d times, right again after at most %.2f s", name, o.count, o.worst.Seconds())
	}
	t.Logf("%d frames sent in %d refreshes (%v), %d events, %d faults%s", s.frames, s.refreshes, s.elapsed.Round(time.Second), s.events, faults, lines)
}
