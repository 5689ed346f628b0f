package uitest

import (
	"context"
	"errors"
	"image"
	"log/slog"
	"slices"
	"testing"
	"time"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/panel"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/internal/frame"
	"github.com/eveui/eveui/internal/inspect"
	"github.com/eveui/eveui/internal/rig"
	"github.com/eveui/eveui/internal/screen"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
)

const (
	// settleLimit is how long Settle waits for a screen to stop moving.
	settleLimit = 30 * time.Second
	// calmLimit is how long a gesture waits for the same, before it goes on.
	calmLimit = time.Second
)

// Screen is a view running on a chip. Its methods fail the test if the view
// panics or the chip is made to fault.
type Screen struct {
	t      testing.TB
	config settings
	chip   rig.Chip
	dev    *eve.Dev
	loop   *ui.Loop
	probe  inspect.Probe
	down   [eve.Fingers]bool

	painted *frame.Frame // the last
	step    step
	taken   map[string]bool // the names of snapshots
}

// New boots a chip and shows view on it. Without options that is a BT815 with
// a 480x272 panel, in the light theme.
func New(t testing.TB, view ui.View, options ...Option) *Screen {
	t.Helper()
	s := &Screen{t: t, config: defaults(), painted: &frame.Frame{}, taken: map[string]bool{}}
	Options(options...).apply(&s.config)
	if !slices.Contains(chip.Models(), s.config.Chip) {
		t.Fatalf("uitest: %v is not one of %v", s.config.Chip, chip.Models())
	}
	glass, err := panel.Parse(s.config.Panel)
	if err != nil {
		t.Fatalf("uitest: %v", err)
	}
	if s.config.opener != nil {
		s.chip = s.config.opener.Open(t, s.config.Config)
	} else {
		s.chip = simulate(s.config.Config, s.step.observe)
	}
	s.dev, err = eve.New(s.chip.Port(), &eve.Opts{
		Panel: glass, Clock: s.chip.Clock(), Rotation: s.config.Rotation,
		Touch: eve.TouchOpts{MultiTouch: s.config.Chip.Capacitive()},
	})
	if err != nil {
		t.Fatalf("uitest: %v", err)
	}

	s.probe.Posted = make(chan struct{}, 1)
	s.probe.OnFrame = func(f *frame.Frame, _ screen.Stats) { s.painted = f }
	ctx, stop := context.WithCancel(inspect.WithProbe(context.Background(), &s.probe))
	t.Cleanup(stop)
	s.loop = ui.NewLoop(ctx, s.dev, view, ui.Options{
		Theme: s.config.Theme, FullRedraw: s.config.FullRedraw,
		Log: slog.New(slog.NewTextHandler(t.Output(), nil)),
	})
	defer s.act()()
	s.calm()
	return s
}

// Advance lets time pass, a frame at a time. It runs at least one frame.
func (s *Screen) Advance(d time.Duration) {
	s.t.Helper()
	defer s.act()()
	for end := s.Now().Add(d); ; {
		if s.frame(); !s.Now().Before(end) {
			return
		}
	}
}

// Settle lets time pass until nothing moves and the chip shows the present
// state. It fails the test if that takes 30 seconds, as it would with a
// spinner on the screen; use [Screen.Advance] there.
//
// Taps, drags and keys wait in the same way by themselves, for up to a second.
func (s *Screen) Settle() {
	s.t.Helper()
	if !s.settleWithin(settleLimit) {
		s.t.Fatalf("uitest: the screen is still changing after %v. It shows:\n%s", settleLimit, s.listing())
	}
}

func (s *Screen) calm() { s.t.Helper(); s.settleWithin(calmLimit) }

func (s *Screen) settleWithin(limit time.Duration) bool {
	s.t.Helper()
	for end := s.Now().Add(limit); !s.loop.Settled(); s.frame() {
		if !s.Now().Before(end) {
			return false
		}
	}
	return true
}

// Do runs f as a posted function would run, to change the application's state
// from the test, and lets the screen follow.
func (s *Screen) Do(f func()) {
	s.t.Helper()
	defer s.act()()
	s.loop.Post(f)
	s.calm()
}

// awaitLimit is how much real time Await gives a goroutine to post.
const awaitLimit = 30 * time.Second

// Await waits for the application's other goroutines, and runs what they post,
// until a widget matches query. The fake clock stands still while it waits, so
// their speed makes no difference to the test. It fails the test if nothing is
// posted for 30 seconds.
func (s *Screen) Await(query string) {
	s.t.Helper()
	defer s.act()()
	for !s.Shows(query) {
		select {
		case <-s.probe.Posted:
			s.calm()
		case <-time.After(awaitLimit):
			s.t.Fatalf("uitest: no goroutine has posted anything that shows %q. The screen shows:\n%s", query, s.listing())
		}
	}
}

// SetTheme changes the theme while the view runs.
func (s *Screen) SetTheme(t theme.Theme) {
	s.t.Helper()
	defer s.act()()
	s.loop.SetTheme(t)
	s.calm()
}

// Now returns the fake clock's time.
func (s *Screen) Now() time.Time { return s.dev.Clock().Now() }

// Size returns that of the screen, as it is rotated.
func (s *Screen) Size() image.Point { return s.dev.Size() }

// Image returns the picture on show.
func (s *Screen) Image() *image.RGBA { return s.chip.Image() }

// Health returns the loop's counts of frames, bytes, words and faults.
func (s *Screen) Health() ui.Health { return s.loop.Health() }

// Sim returns the simulated chip, to inject faults or read its backlight.
func (s *Screen) Sim() *sim.Chip {
	c, _ := s.chip.Port().(*sim.Chip)
	return c
}

// frame lets the chip scan one frame, and steps the loop.
func (s *Screen) frame() {
	s.t.Helper()
	s.chip.Refresh(s.dev.FramePeriod())
	s.step.frames++
	var panicked *ui.PanicError
	if err := s.loop.Step(); errors.As(err, &panicked) {
		s.t.Fatalf("uitest: %v\n%s", err, panicked.Stack)
	}
	if err := s.chip.Err(); err != nil {
		s.t.Fatalf("uitest: the chip reports: %v", err)
	}
}
