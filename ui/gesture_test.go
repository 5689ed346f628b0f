package ui_test

import (
	"fmt"
	"image"
	"math"
	"testing"
	"time"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/uitest"
	"github.com/eveui/eveui/widgets"
)

func TestTapFiresOnceOnReleaseAndSlidingOffCancels(t *testing.T) {
	eachGeneration(t, func(t *testing.T, on uitest.Option) {
		var log journal
		s := uitest.New(t, show(widgets.Row(pad{name: "a", log: &log, takes: ui.Taps}, pad{name: "b", log: &log, takes: ui.Taps})), on)
		s.Touch(0, s.Find("b").Center())
		s.Advance(time.Second)
		log.expect(t, "b:press")
		if !s.Find("b").Pressed() {
			t.Error("a held widget is not pressed")
		}
		s.Release(0)
		if len(log.entries) != 1 {
			t.Errorf("release gave %v", log.entries)
		}
		log.expect(t, "b:tap")

		s.DragAlong(s.Find("a").Center(), s.Find("b").Center(), s.Find("a").Center())
		log.expect(t, "a:press a:cancel")
	})
}

func TestHolding(t *testing.T) {
	var log journal
	s := uitest.New(t, show(widgets.Row(
		pad{name: "long", log: &log, takes: ui.Taps | ui.LongPresses},
		pad{name: "again", log: &log, takes: ui.Taps | ui.Repeats})))
	s.LongPress("long")
	log.expect(t, "long:press long:long long:cancel")
	s.Tap("long")
	log.expect(t, "long:press long:tap")
	s.LongPress("again")
	if n := len(log.entries) - 2; n < 3 || n > 5 {
		t.Errorf("%d repeats in 0.8 s", n)
	}
	log.expect(t, "again:press again:repeat again:cancel")
}

func TestDragKeepsItsWidgetAndReadsTheTracker(t *testing.T) {
	eachGeneration(t, func(t *testing.T, on uitest.Option) {
		var log journal
		s := uitest.New(t, show(widgets.Row(
			pad{name: "line", log: &log, takes: ui.DragsX | ui.Grabs, prepare: func(n *ui.Node) { n.Track(image.Rect(0, 0, 100, 10)) }},
			pad{name: "round", log: &log, takes: ui.DragsX | ui.DragsY | ui.Grabs, prepare: func(n *ui.Node) { n.TrackAngle(image.Pt(50, 30)) }})), on)
		line, round := s.Find("line").Center(), s.Find("round").Center()
		s.DragAlong(line, image.Pt(75, 5))
		log.expect(t, "line:start line:drag line:end")
		if math.Abs(log.last.Value-0.75) > 0.02 {
			t.Errorf("linear value %v, want 0.75", log.last.Value)
		}
		s.DragAlong(line, round)
		log.expect(t, "line:start line:drag line:end")
		if log.last.Value != 1 {
			t.Errorf("value past the end is %v", log.last.Value)
		}
		s.DragAlong(round.Add(image.Pt(-20, 0)), round.Add(image.Pt(0, -90)), round.Add(image.Pt(90, 0)))
		if math.Abs(log.last.Value-0.75) > 0.02 {
			t.Errorf("rotary value %v, want 0.75", log.last.Value)
		}
	})
}

func TestScrollerTakesOverAsOnAPhone(t *testing.T) {
	var log journal
	s := uitest.New(t, show(pad{name: "list", log: &log, takes: ui.DragsY, child: widgets.Row(
		pad{name: "button", log: &log, takes: ui.Taps},
		pad{name: "slider", log: &log, takes: ui.DragsX | ui.Grabs},
		pad{name: "off", log: &log, takes: ui.Taps, disabled: true})}))
	s.Drag("button", 0, 20)
	log.expect(t, "button:press button:cancel list:start list:drag list:end")
	s.Drag("slider", 0, 60)
	log.expect(t, "list:start list:drag list:end")
	s.Drag("slider", 40, 5)
	log.expect(t, "slider:start slider:drag slider:end")
	s.Tap("slider")
	log.expect(t, "slider:start slider:end")
	s.Tap("off")
	log.expect(t, "")
	s.Fling("off", 0, -100)
	log.expect(t, "list:start list:drag list:end")
	if v := log.last.Velocity.Y; v > -800 || v < -1400 {
		t.Errorf("100 px in 5 frames ended at %v px/s", v)
	}
}

func TestModalOverlayBlocksAndCancelsWhatIsUnderIt(t *testing.T) {
	var log journal
	open := false
	s := uitest.New(t, func(*ui.Context) ui.Widget {
		return pad{name: "page", log: &log, takes: ui.Taps, prepare: func(n *ui.Node) {
			if open {
				n.Overlay(pad{name: "dialog", log: &log, takes: ui.Modal})
			}
		}}
	})
	s.Touch(0, image.Pt(10, 10))
	s.Do(func() { open = true })
	s.Release(0)
	log.expect(t, "page:press page:cancel")
	s.Tap("page")
	log.expect(t, "")
}

func TestTwoFingersHoldTwoWidgets(t *testing.T) {
	var log journal
	s := uitest.New(t, show(widgets.Row(pad{name: "a", log: &log, takes: ui.Taps}, pad{name: "b", log: &log, takes: ui.Taps})))
	s.Touch(0, s.Find("a").Center())
	s.Touch(1, s.Find("b").Center())
	if !s.Find("a").Pressed() || !s.Find("b").Pressed() {
		t.Error("both should be pressed")
	}
	s.Release(0)
	s.Release(1)
	log.expect(t, "a:press b:press a:tap b:tap")
}

func TestMoreTargetsThanTagsAndSmallerThanAFinger(t *testing.T) {
	var log journal
	var pads []ui.Widget
	for i := range 300 {
		pads = append(pads, pad{name: fmt.Sprint(i), log: &log, takes: ui.Taps})
	}
	s := uitest.New(t, show(widgets.Grid(20, pads...)))
	for _, name := range []string{"0", "21", "253", "254", "255", "280", "299"} {
		s.Tap(name)
		log.expect(t, name+":press "+name+":tap")
	}
}

func TestSmallTargetIsGrownToAFinger(t *testing.T) {
	var log journal
	s := uitest.New(t, show(widgets.Center(pad{name: "dot", log: &log, takes: ui.Taps, size: image.Pt(6, 6)})))
	s.TapAt(s.Find("dot").Center().Add(image.Pt(17, -17)))
	log.expect(t, "dot:press dot:tap")
	s.TapAt(s.Find("dot").Center().Add(image.Pt(25, 0)))
	log.expect(t, "")
}

func TestLateTagNeverReachesTheWidgetThatReplacedIt(t *testing.T) {
	var log journal
	name := "old"
	s := uitest.New(t, func(*ui.Context) ui.Widget { return ui.Keyed(name, pad{name: name, log: &log, takes: ui.Taps}) })
	s.Sim().Touch(0, image.Pt(10, 10))
	s.Advance(0)
	s.Do(func() { name = "new" })
	s.Advance(time.Second)
	s.Sim().Release(0)
	s.Advance(time.Second)
	for _, e := range log.entries {
		if e != "old:press" && e != "old:cancel" {
			t.Errorf("events: %v", log.entries)
		}
	}
}

func TestOnePressIsOneTapOnABouncingPanel(t *testing.T) {
	for seed := range uint64(20) {
		var log journal
		s := uitest.New(t, show(widgets.Row(pad{name: "a", log: &log, takes: ui.Taps})), uitest.Chip(chip.FT812))
		s.Sim().SetTouchFlaws(sim.TouchFlaws{Seed: seed, Noise: 3, Bounce: 30 * time.Millisecond})
		for range 10 {
			s.Tap("a")
			s.Advance(100 * time.Millisecond)
			if len(log.entries) != 2 {
				t.Fatalf("seed %d: %v", seed, log.entries)
			}
			log.expect(t, "a:press a:tap")
		}
	}
}

func TestFingerDownDuringAFaultCausesNothing(t *testing.T) {
	for name, fault := range map[string]func(*sim.Chip){
		"coprocessor": func(c *sim.Chip) { c.Fault("test") },
		"reset":       (*sim.Chip).Reset,
	} {
		t.Run(name, func(t *testing.T) {
			eachGeneration(t, func(t *testing.T, on uitest.Option) {
				var log journal
				s := uitest.New(t, show(pad{name: "a", log: &log, takes: ui.Taps}), on)
				s.Touch(0, image.Pt(50, 50))
				fault(s.Sim())
				s.Advance(3 * time.Second)
				s.Release(0)
				log.expect(t, "a:press a:cancel")
				s.Tap("a")
				log.expect(t, "a:press a:tap")
			})
		})
	}
}

func TestWakingTouchPressesNothing(t *testing.T) {
	var log journal
	s := uitest.New(t, func(ctx *ui.Context) ui.Widget {
		ctx.DimWhenIdle(5*time.Second, 0.25)
		return pad{name: "a", log: &log, takes: ui.Taps}
	})
	s.Advance(6 * time.Second)
	if got := s.Sim().Backlight(); got != 0.25 {
		t.Errorf("idle backlight %v", got)
	}
	s.Tap("a")
	log.expect(t, "")
	if got := s.Sim().Backlight(); got != 1 {
		t.Errorf("woken backlight %v", got)
	}
	s.Tap("a")
	log.expect(t, "a:press a:tap")
}
