package ui_test

import (
	"context"
	"fmt"
	"image"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/uitest"
	"github.com/eveui/eveui/widgets"
)

// counter shows its name and how often it was tapped, which only the tree knows.
func counter(name string) ui.View {
	return func(ctx *ui.Context) ui.Widget {
		taps := ui.State[int](ctx)
		return widgets.Button{Text: fmt.Sprint(name, *taps), OnTap: func() { *taps++ }}
	}
}

func TestStateFollowsKeysAndEndsWithTheWidget(t *testing.T) {
	names := []string{"a", "b", "c"}
	s := uitest.New(t, func(*ui.Context) ui.Widget {
		var rows []ui.Widget
		for _, name := range names {
			rows = append(rows, widgets.Expand(ui.Keyed(name, counter(name))))
		}
		return widgets.Column(rows...)
	})
	s.Tap("b0")
	s.Tap("c0")
	s.Do(func() { names = []string{"c", "d", "a", "c"} })
	if got := s.Find("Flex").Texts(); !slices.Equal(got, []string{"c1", "d0", "a0", "c0"}) {
		t.Errorf("after reordering: %v", got)
	}
	s.Do(func() { names = []string{"b"} })
	s.Expect("b0")
}

func TestStateSurvivesASiblingOfAnotherType(t *testing.T) {
	var banner ui.Widget
	s := uitest.New(t, func(*ui.Context) ui.Widget { return widgets.Column(banner, counter("n"), ui.View(nil)) })
	s.Tap("n0")
	s.Do(func() { banner = widgets.Label{Text: "news"} })
	s.Expect("news", "n1")
}

func TestRightToLeftMirrorsPlacement(t *testing.T) {
	s := uitest.New(t, show(widgets.Direction{RightToLeft: true, Child: widgets.Row(pad{name: "first"}, pad{name: "second"}).Pad(10)}))
	if got := s.Find("first").Bounds(); got != image.Rect(370, 106, 470, 166) {
		t.Errorf("first is at %v", got)
	}
}

func TestEndlessTreeIsCutAndReported(t *testing.T) {
	var endless ui.View
	endless = func(*ui.Context) ui.Widget { return endless }
	s := uitest.New(t, show(widgets.Column(counter("n"), endless)))
	s.Tap("n0")
	s.Expect("n1")
	if p := s.Health().Problem; p == nil || !strings.Contains(p.Error(), "deep") {
		t.Errorf("problem = %v", p)
	}
}

func TestTimersLastWhileDeclared(t *testing.T) {
	var ticks, once, idle, later int
	declared := true
	s := uitest.New(t, func(ctx *ui.Context) ui.Widget {
		if declared {
			ctx.Every("tick", time.Second, func() { ticks++ })
			ctx.After("once", 2*time.Second, func() { once++ })
			ctx.WhenIdle("idle", 3*time.Second, func() { idle++ })
		}
		return widgets.Button{Text: "go", OnTap: func() { ctx.After("later", time.Second, func() { later++ }) }}
	})
	s.Advance(2100 * time.Millisecond)
	s.Tap("go")
	s.Advance(2 * time.Second)
	if got := fmt.Sprint(ticks, once, idle, later); got != "4 1 0 1" {
		t.Errorf("after 4 s: %s", got)
	}
	s.Advance(6 * time.Second)
	s.Do(func() { declared = false })
	s.Advance(5 * time.Second)
	if got := fmt.Sprint(ticks, once, idle, later); got != "10 1 1 1" {
		t.Errorf("at the end: %s", got)
	}
}

func TestGoPostsBackAndIsCancelledWithItsView(t *testing.T) {
	stopped := make(chan struct{})
	text, running := "waiting", true
	s := uitest.New(t, func(ctx *ui.Context) ui.Widget {
		if running {
			ctx.Go("sensor", func(work context.Context) {
				ctx.Post(func() { text = "21" })
				<-work.Done()
				close(stopped)
			})
		}
		return widgets.Label{Text: text}
	})
	s.Await("21")
	s.Do(func() { running = false })
	<-stopped
}

func TestTweenReachesItsTargetAndStops(t *testing.T) {
	target := 0.0
	var values []float64
	s := uitest.New(t, func(ctx *ui.Context) ui.Widget {
		values = append(values, ui.State[ui.Tween](ctx).Follow(ctx, target, 200*time.Millisecond, ui.EaseInOut))
		return nil
	})
	s.Do(func() { target = 10 })
	if n := len(values); n < 12 || n > 16 || !slices.IsSorted(values) || values[n-1] != 10 {
		t.Errorf("values: %v", values)
	}
}

func TestViewStopsItsTimerEvenWhileTheChipIsAway(t *testing.T) {
	left := 3
	s := uitest.New(t, func(ctx *ui.Context) ui.Widget {
		if left > 0 {
			ctx.Every("countdown", time.Second, func() { left-- })
		}
		return widgets.Label{Text: fmt.Sprint(left)}
	})
	s.Sim().PowerOff()
	s.Advance(10 * time.Second)
	s.Sim().PowerOn()
	s.Advance(3 * time.Second)
	s.Expect("0")
}
