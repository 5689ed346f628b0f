package soak

import (
	"image"
	"time"

	"github.com/eveui/eveui/internal/inspect"
	"github.com/eveui/eveui/ui"
)

const (
	// liftLag is the most refreshes for which a lifted finger may still cause events.
	liftLag = 10
	// keyLag is how long a key may wait for the screen.
	keyLag = 3 * time.Second
)

// user makes random input, and judges whether each event came of it.
type user struct {
	run    *run
	script []func() // one for each refresh; nil does nothing
	idle   bool     // no new gesture is begun

	touch   touch
	keys    int // pressed, and not yet seen to act
	lastKey time.Time

	events    uint64
	lastEvent time.Time
	acted     bool
}

// touch is the latest time that the finger came down.
type touch struct {
	down      bool
	lifted    uint64          // the refresh at which it did
	area      image.Rectangle // that it has moved over
	cancelled bool            // the loop has known of a fault during it
	seen      [ui.Reveal]int  // events, by kind
}

func (u *user) busy() bool { return len(u.script) > 0 }

func (u *user) act() {
	if !u.busy() && !u.idle {
		u.plan()
	}
	if u.busy() {
		next := u.script[0]
		if u.script = u.script[1:]; next != nil {
			next()
		}
	}
}

func (u *user) wait(refreshes int) { u.script = append(u.script, make([]func(), refreshes)...) }

// plan chooses the next gesture.
func (u *user) plan() {
	random := u.run.random
	switch roll := random.IntN(1000); {
	case roll < 400:
		u.stroke("tap", u.aim(), image.Point{}, 0, 4+random.IntN(6))
	case roll < 440:
		u.stroke("hold", u.aim(), image.Point{}, 0, 30+random.IntN(60))
	case roll < 700:
		u.stroke("drag", u.aim(), u.anywhere(), 10+random.IntN(80), random.IntN(12))
	case roll < 840:
		u.stroke("fling", u.aim(), u.anywhere(), 4+random.IntN(5), 0)
	case roll < 980:
		for range 1 + random.IntN(8) {
			u.script = append(u.script, u.pressKey, nil, nil)
		}
		u.wait(liftLag)
	case roll < 999:
		u.wait(random.IntN(300))
	default:
		u.run.history.notef("leaves")
		u.wait(int(3 * time.Minute / u.run.dev.FramePeriod()))
	}
}

func (u *user) pressKey() {
	r := u.run
	u.keys, u.lastKey = u.keys+1, r.clock.Now()
	if k := ui.Key(r.random.IntN(int(ui.KeyDecrease) + 1)); k != 0 {
		r.loop.Press(k)
	} else {
		runes := []rune("a7 é%\b\n")
		r.loop.Type(runes[r.random.IntN(len(runes))])
	}
}

// stroke puts the finger down, moves it for some refreshes, rests it, and lifts it.
func (u *user) stroke(name string, from, to image.Point, moving, resting int) {
	r := u.run
	put := func(p image.Point) {
		u.touch.area = u.touch.area.Union(image.Rectangle{Min: p, Max: p.Add(image.Pt(1, 1))})
		r.chip.Touch(0, p)
	}
	u.script = append(u.script, func() {
		r.history.notef("%s from %v", name, from)
		u.touch = touch{down: true}
		put(from)
	})
	for i := 1; i <= moving; i++ {
		u.script = append(u.script, func() { put(from.Add(to.Sub(from).Mul(i).Div(moving))) })
	}
	u.wait(resting)
	u.script = append(u.script, func() {
		r.history.notef("lift")
		u.touch.down, u.touch.lifted = false, r.refreshes
		r.chip.Release(0)
	})
	u.wait(liftLag + r.random.IntN(8))
}

func (u *user) anywhere() image.Point { return u.within(image.Rectangle{Max: u.run.dev.Size()}) }

func (u *user) within(r image.Rectangle) image.Point {
	return r.Min.Add(image.Pt(u.run.random.IntN(r.Dx()), u.run.random.IntN(r.Dy())))
}

// aim returns a point that is most often on something that takes a touch.
func (u *user) aim() image.Point {
	var targets []image.Rectangle
	u.run.probe.Tree().Walk(func(w *inspect.Widget, _ []*inspect.Widget) {
		if w.Modal {
			targets = targets[:0]
		}
		if r := w.Target.Intersect(w.Clip).Intersect(image.Rectangle{Max: u.run.dev.Size()}); !r.Empty() && !w.Disabled {
			targets = append(targets, r)
		}
	})
	if len(targets) == 0 || u.run.random.IntN(10) == 0 {
		return u.anywhere()
	}
	return u.within(targets[u.run.random.IntN(len(targets))])
}

// judge fails the test for an event that the user did not cause.
func (u *user) judge(e inspect.Event) {
	r, kind, t := u.run, ui.EventKind(e.Kind), &u.touch
	if kind == ui.Cancel || kind == ui.Reveal {
		return
	}
	u.events, u.lastEvent, u.acted = u.events+1, r.clock.Now(), true
	if e.ByKey {
		if u.keys--; u.keys < 0 || r.clock.Now().Sub(u.lastKey) > keyLag {
			r.failf("event %+v came of no key", e)
		}
		return
	}
	t.seen[kind]++
	why := ""
	switch {
	case !t.down && r.refreshes-t.lifted > liftLag:
		why = "no finger is down"
	case t.cancelled:
		why = "the finger was down during a fault"
	case t.down && (kind == ui.Tap || kind == ui.DragEnd):
		why = "the finger is still down"
	case t.seen[ui.Press] > 1 || t.seen[ui.DragStart] > 1 || t.seen[ui.Tap]+t.seen[ui.DragEnd]+t.seen[ui.LongPress] > 1:
		why = "one press has counted twice"
	case !e.At.In(t.area.Inset(-2 * noise)):
		why = "the finger is elsewhere"
	default:
		return
	}
	r.failf("event %+v, though %s: %+v", e, why, *t)
}
