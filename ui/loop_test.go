package ui_test

import (
	"context"
	"errors"
	"fmt"
	"image"
	"log/slog"
	"strings"
	"testing"
	"time"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/uitest"
	"github.com/eveui/eveui/widgets"
)

// bench is a chip for tests that run the loop themselves.
type bench struct {
	*sim.Chip
	clock *sim.Clock
	dev   *eve.Dev
}

func boot(t testing.TB, withInterrupt bool) bench {
	b := bench{clock: sim.NewClock()}
	b.Chip = sim.New(sim.Opts{Clock: b.clock})
	o := eve.Opts{Clock: b.clock}
	if withInterrupt {
		o.Interrupt = b.Interrupt()
	}
	var err error
	if b.dev, err = eve.New(b.Chip, &o); err != nil {
		t.Fatal(err)
	}
	return b
}

func (b bench) steps(t testing.TB, l *ui.Loop, n int) {
	for range n {
		b.clock.Advance(b.dev.FramePeriod())
		if err := l.Step(); err != nil {
			t.Fatal(err)
		}
	}
}

func TestIdleScreenWritesNothingAndRunsNoView(t *testing.T) {
	eachGeneration(t, func(t *testing.T, on uitest.Option) {
		views := 0
		s := uitest.New(t, func(*ui.Context) ui.Widget {
			views++
			return widgets.Column(widgets.Label{Text: "21.5 °C"}, widgets.Slider{})
		}, on)
		before, ran := s.Sim().Stats(), views
		s.Advance(20 * time.Second)
		after := s.Sim().Stats()
		if after.WriteBytes != before.WriteBytes || views != ran || after.Reads-before.Reads > 2*(after.Frames-before.Frames) {
			t.Errorf("%d more views; from %+v to %+v", views-ran, before, after)
		}
	})
}

func TestDraggingASliderWithALabelIsCheap(t *testing.T) {
	eachGeneration(t, func(t *testing.T, on uitest.Option) {
		value := 10.0
		s := uitest.New(t, func(*ui.Context) ui.Widget {
			return widgets.Column(
				widgets.Label{Text: fmt.Sprintf("%.1f °C", value)},
				widgets.Slider{Value: value, Min: 10, Max: 30, OnChange: func(v float64) { value = v }},
			).Gap(12).Pad(16)
		}, on)
		y := s.Find("Slider").Center().Y
		s.Touch(0, image.Pt(30, y))
		before := s.Health()
		for x := 30; x < 450; x += 3 {
			s.Touch(0, image.Pt(x, y))
		}
		after := s.Health()
		mean := (after.Bytes - before.Bytes) / (after.Frames - before.Frames)
		if t.Log(mean, "bytes a frame"); mean > 80 || value < 29 {
			t.Errorf("%d bytes a frame, to the value %v", mean, value)
		}
	})
}

func TestTouchIsAnsweredInTheStepThatReadsItsTag(t *testing.T) {
	b := boot(t, false)
	l := ui.NewLoop(t.Context(), b.dev, show(widgets.Button{Text: "Eco"}), ui.Options{})
	b.steps(t, l, 5)
	sent := l.Health().Frames
	b.Touch(0, image.Pt(9, 9))
	b.steps(t, l, 2) // the coordinates, then the tag
	if got := l.Health().Frames - sent; got != 1 {
		t.Errorf("%d frames were sent", got)
	}
}

func TestRunSendsAFrameForEachVsyncAndQuitsOnTheLast(t *testing.T) {
	b := boot(t, false)
	views, before := 0, b.Stats()
	err := ui.NewLoop(t.Context(), b.dev, func(ctx *ui.Context) ui.Widget {
		if views++; views == 120 {
			ctx.Quit()
		}
		ctx.NextFrame()
		return widgets.Label{Text: fmt.Sprint(views)}
	}, ui.Options{}).Run()
	swaps, frames := b.Stats().Swaps-before.Swaps, b.Stats().Frames-before.Frames
	if err != nil || views != 120 || swaps < 120 || swaps > 121 || frames > 123 {
		t.Errorf("%v; %d views, %d swaps, %d vsyncs", err, views, swaps, frames)
	}
}

func TestWithInterruptOnlyTheWatchdogPolls(t *testing.T) {
	b := boot(t, true)
	var idle [2]sim.Stats
	tapped := false
	err := ui.NewLoop(t.Context(), b.dev, func(ctx *ui.Context) ui.Widget {
		ctx.After("from", time.Second, func() { idle[0] = b.Stats() })
		ctx.After("to", 11*time.Second, func() { idle[1] = b.Stats(); b.Touch(0, image.Pt(9, 9)) })
		ctx.After("lift", 11200*time.Millisecond, func() { b.Release(0) })
		ctx.After("quit", 11300*time.Millisecond, ctx.Quit)
		return widgets.Button{OnTap: func() { tapped = true }}
	}, ui.Options{}).Run()
	if reads := idle[1].Reads - idle[0].Reads; err != nil || !tapped || reads > 80 || idle[1].Writes != idle[0].Writes {
		t.Errorf("%v; tapped %v; %d reads and %d writes in 10 s", err, tapped, reads, idle[1].Writes-idle[0].Writes)
	}
}

func TestPanicEndsTheLoopWithThePath(t *testing.T) {
	cause := errors.New("boom")
	for name, w := range map[string]ui.View{
		"view":  func(*ui.Context) ui.Widget { panic(cause) },
		"timer": func(ctx *ui.Context) ui.Widget { ctx.After("t", 0, func() { panic(cause) }); return nil },
		"task":  func(ctx *ui.Context) ui.Widget { ctx.Go("t", func(context.Context) { panic(cause) }); return nil },
	} {
		err := ui.NewLoop(t.Context(), boot(t, false).dev, show(widgets.Column(ui.Keyed("bad", w))), ui.Options{}).Run()
		if !errors.Is(err, cause) || !strings.Contains(err.Error(), `ui.View > widgets.Flex > ui.View["bad"]`) {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestHandledPanicKeepsTheScreenAndItsState(t *testing.T) {
	b := boot(t, false)
	broken, panics, seen := false, 0, 0
	l := ui.NewLoop(t.Context(), b.dev, func(*ui.Context) ui.Widget {
		return widgets.Column(
			ui.View(func(*ui.Context) ui.Widget {
				if broken {
					panic("boom")
				}
				return nil
			}),
			ui.View(func(ctx *ui.Context) ui.Widget {
				runs := ui.State[int](ctx)
				*runs++
				seen = *runs
				return widgets.Button{OnTap: func() { broken = false; panic("again") }}
			}))
	}, ui.Options{OnPanic: func(*ui.PanicError) { panics++ }, Log: slog.New(slog.DiscardHandler)})
	b.steps(t, l, 5)
	l.Post(func() { broken = true })
	b.steps(t, l, 5)
	b.Touch(0, image.Pt(9, 9))
	b.steps(t, l, 5)
	b.Release(0)
	b.steps(t, l, 5)
	if broken || panics != 3 || seen != 2 || b.Err() != nil {
		t.Errorf("broken %v, %d panics, state %d, chip %v", broken, panics, seen, b.Err())
	}
}

func TestThemeSwitchesWhileRunningAndTapsSound(t *testing.T) {
	loud := theme.Dark()
	loud.Sounds.Tap = theme.Sound{Effect: "bell", Note: 72}
	s := uitest.New(t, func(ctx *ui.Context) ui.Widget {
		return widgets.Column(widgets.Button{Text: "dark", OnTap: func() { ctx.SetTheme(loud) }})
	})
	s.Tap("dark")
	if got, want := s.Image().RGBAAt(9, 200), loud.Colors.Background; got.R != want.R || got.B != want.B {
		t.Errorf("background %v, want %v", got, want)
	}
	s.Tap("dark")
	sounds := s.Sim().Sounds()
	if last := sounds[len(sounds)-1]; eve.Effect(last.Effect) != eve.Bell || last.Note != 72 {
		t.Errorf("sounds: %+v", sounds)
	}
}
