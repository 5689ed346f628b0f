package uitest

import (
	"cmp"
	"image"
	"time"

	"github.com/eveui/eveui/ui"
)

const (
	// landing is long enough for the chip to tag a finger and a press to show.
	landing = 100 * time.Millisecond
	// lifting is long enough for a release to count on a resistive panel.
	lifting = 100 * time.Millisecond
	// resting is long enough for a finger to have no speed.
	resting   = 150 * time.Millisecond
	longPress = 700 * time.Millisecond

	dragFrames, flingFrames = 12, 5
)

// Tap taps what [Screen.Find] finds.
func (s *Screen) Tap(query string) { s.t.Helper(); s.Find(query).Tap() }

// LongPress holds what [Screen.Find] finds.
func (s *Screen) LongPress(query string) { s.t.Helper(); s.Find(query).LongPress() }

// Drag drags from the middle of what [Screen.Find] finds.
func (s *Screen) Drag(query string, dx, dy int) { s.t.Helper(); s.Find(query).Drag(dx, dy) }

// Fling flings from the middle of what [Screen.Find] finds.
func (s *Screen) Fling(query string, dx, dy int) { s.t.Helper(); s.Find(query).Fling(dx, dy) }

// Center returns the middle of the part of the widget that is in view. If it
// was found by one of several texts that it drew, that is the middle of the text.
func (w Widget) Center() image.Point {
	r := cmp.Or(w.spot, w.visible())
	return r.Min.Add(r.Size().Div(2))
}

// Tap puts a finger on the middle of the widget and lifts it. Whatever is on
// top there gets the tap.
func (w Widget) Tap() { w.screen.t.Helper(); w.screen.TapAt(w.Center()) }

// LongPress is like [Widget.Tap], with the finger down for over half a second.
func (w Widget) LongPress() {
	s := w.screen
	s.t.Helper()
	defer s.act()()
	s.Touch(0, w.Center())
	s.Advance(longPress)
	s.Release(0)
	s.calm()
}

// Drag moves a finger by some pixels from the middle of the widget, rests, and
// lifts it.
func (w Widget) Drag(dx, dy int) {
	w.screen.t.Helper()
	w.screen.DragAlong(w.Center(), w.Center().Add(image.Pt(dx, dy)))
}

// Fling moves a finger quickly by some pixels from the middle of the widget,
// and lifts it in motion. It returns while what it threw is still moving.
func (w Widget) Fling(dx, dy int) {
	s := w.screen
	s.t.Helper()
	defer s.act()()
	s.Touch(0, w.Center())
	s.slide(w.Center(), w.Center().Add(image.Pt(dx, dy)), flingFrames)
	s.Release(0)
}

// TapAt taps a point on the screen.
func (s *Screen) TapAt(p image.Point) {
	s.t.Helper()
	defer s.act()()
	s.Touch(0, p)
	s.Release(0)
	s.calm()
}

// DragAlong puts a finger down on the first point, moves it through the others,
// rests, and lifts it.
func (s *Screen) DragAlong(from image.Point, through ...image.Point) {
	s.t.Helper()
	defer s.act()()
	s.Touch(0, from)
	for _, to := range through {
		s.slide(from, to, dragFrames)
		from = to
	}
	s.Advance(resting)
	s.Release(0)
	s.calm()
}

func (s *Screen) slide(from, to image.Point, frames int) {
	s.t.Helper()
	for i := 1; i <= frames; i++ {
		s.Touch(0, from.Add(to.Sub(from).Mul(i).Div(frames)))
	}
}

// Touch puts a finger down at p and lets it register, or, if it is down, moves
// it there in one frame. Fingers 1 to 4 need a capacitive chip. A point beyond
// the screen is taken as its edge.
func (s *Screen) Touch(finger int, p image.Point) {
	s.t.Helper()
	defer s.act()()
	if finger < 0 || finger >= len(s.down) || finger > 0 && !s.config.Chip.Capacitive() {
		s.t.Fatalf("uitest: the %v has no finger %d", s.config.Chip, finger)
	}
	size := s.dev.Size()
	s.chip.Touch(finger, image.Pt(min(max(p.X, 0), size.X-1), min(max(p.Y, 0), size.Y-1)))
	if s.down[finger] {
		s.frame()
		return
	}
	s.down[finger] = true
	s.Advance(landing)
}

// Release lifts a finger and lets that register.
func (s *Screen) Release(finger int) {
	s.t.Helper()
	defer s.act()()
	if finger < 0 || finger >= len(s.down) || !s.down[finger] {
		s.t.Fatalf("uitest: finger %d is not down", finger)
	}
	s.down[finger] = false
	s.chip.Release(finger)
	s.Advance(lifting)
}

// Press presses hardware keys, or turns an encoder, one click after another.
func (s *Screen) Press(keys ...ui.Key) {
	s.t.Helper()
	defer s.act()()
	for _, k := range keys {
		s.loop.Press(k)
		s.calm()
	}
}

// TypeKeys types text on a hardware keyboard: '\b' erases and '\n' enters.
func (s *Screen) TypeKeys(text string) {
	s.t.Helper()
	defer s.act()()
	for _, r := range text {
		s.loop.Type(r)
		s.calm()
	}
}
