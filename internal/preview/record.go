package preview

import (
	"fmt"
	"image"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/internal/inspect"
)

const (
	// A recording stops by itself at maxSteps, or a gesture of maxContacts.
	maxSteps, maxContacts = 2000, 20000

	tapSlop   = 4 // pixels
	holdTime  = 450 * time.Millisecond
	pauseTime = 2 * time.Second // a shorter wait between gestures is left out
	frameTime = time.Second / 60
	// A finger that has moved flingReach pixels in its last flingTime is thrown.
	flingTime, flingReach = 80 * time.Millisecond, 12
)

// recorder writes what the user does as the calls of a test.
type recorder struct {
	on     bool
	source string
	setup  Setup
	steps  []string
	ended  time.Time // the last step

	down     [eve.Fingers]bool
	contacts []contact // of the gesture under way
	query    string    // that finds what it began on, or ""
	typing   string    // what the last step types, if it does
}

// contact is a finger coming down, moving or lifting.
type contact struct {
	finger int
	at     image.Point
	down   bool
	when   time.Time
}

// Recording reports whether touches are being recorded.
func (s *Server) Recording() bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.recorder.on
}

// NoteTouch tells the recorder where a finger is, or that it is not down. A
// program calls it for the real glass that a mirror cannot feel.
func (s *Server) NoteTouch(finger int, p image.Point, down bool) {
	s.record(func(r *recorder) {
		var tree inspect.Tree
		if s.latest != nil {
			tree = s.latest.tree
		}
		r.touch(contact{finger, p, down, time.Now()}, tree)
	})
}

func (s *Server) record(f func(*recorder)) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if r := &s.recorder; r.on {
		before := r.source
		if f(r); r.source != before || !r.on {
			s.revision++
			s.wakeClients()
		}
	}
}

func (r *recorder) start(setup Setup) {
	*r = recorder{on: true, setup: setup, source: testSource(setup, nil)}
}

func (r *recorder) stop() { r.on, r.contacts = false, nil }

func (r *recorder) add(from, to time.Time, steps ...string) {
	if pause := from.Sub(r.ended); len(r.steps) > 0 && pause >= pauseTime {
		r.steps = append(r.steps, advance(pause.Round(time.Second)))
	}
	r.steps, r.ended, r.typing = append(r.steps, steps...), to, ""
	r.source = testSource(r.setup, r.steps)
	if len(r.steps) >= maxSteps {
		r.stop()
	}
}

func (r *recorder) key(name string, now time.Time) { r.add(now, now, "s.Press(ui.Key"+name+")") }

func (r *recorder) typed(char rune, now time.Time) {
	text, from := string(char), now
	if r.typing != "" && len(r.typing) < 60 {
		text, from, r.steps = r.typing+text, r.ended, r.steps[:len(r.steps)-1]
	}
	r.add(from, now, "s.TypeKeys("+strconv.Quote(text)+")")
	r.typing = text
}

func (r *recorder) touch(c contact, tree inspect.Tree) {
	if !c.down && !r.down[c.finger] {
		return
	}
	if len(r.contacts) == 0 {
		r.query = queryAt(tree, c.at)
	}
	r.down[c.finger], r.contacts = c.down, append(r.contacts, c)
	switch {
	case !slices.Contains(r.down[:], true):
		gesture := r.contacts
		r.contacts = nil
		r.add(gesture[0].when, c.when, describe(gesture, r.query)...)
	case len(r.contacts) >= maxContacts:
		r.stop()
	}
}

// describe returns the plainest calls that repeat a gesture.
func describe(gesture []contact, query string) []string {
	first, lift := gesture[0], gesture[len(gesture)-1]
	var path []image.Point
	var rested image.Point // where it was a little before it lifted
	still := true
	for i, c := range gesture[:len(gesture)-1] {
		if c.finger != first.finger {
			return replay(gesture)
		}
		if i == 0 || lift.when.Sub(c.when) >= flingTime {
			rested = c.at
		}
		path, still = append(path, c.at), still && near(c.at, first.at, tapSlop)
	}
	held := lift.when.Sub(first.when)
	switch {
	case still && held < holdTime && query != "":
		return []string{"s.Tap(" + strconv.Quote(query) + ")"}
	case still && held < holdTime:
		return []string{"s.TapAt(" + point(first.at) + ")"}
	case still || !near(rested, path[len(path)-1], flingReach):
		return replay(gesture)
	}
	var points []string
	for _, p := range simplify(path) {
		points = append(points, point(p))
	}
	return []string{"s.DragAlong(" + strings.Join(points, ", ") + ")"}
}

// replay returns a call for each frame of a gesture whose timing matters.
func replay(gesture []contact) []string {
	var steps []string
	var down [eve.Fingers]bool
	var at [eve.Fingers]image.Point
	clock := gesture[0].when // as far as the steps have come
	for _, c := range gesture {
		moves := c.down && down[c.finger]
		if moves && (c.at == at[c.finger] || c.when.Before(clock.Add(frameTime/2))) {
			continue
		}
		if wait := c.when.Sub(clock); wait > 3*frameTime {
			steps, clock = append(steps, advance(wait.Round(10*time.Millisecond))), c.when
		}
		if moves {
			clock = clock.Add(frameTime)
		}
		if down[c.finger], at[c.finger] = c.down, c.at; c.down {
			steps = append(steps, fmt.Sprintf("s.Touch(%d, %s)", c.finger, point(c.at)))
		} else {
			steps = append(steps, fmt.Sprintf("s.Release(%d)", c.finger))
		}
	}
	return append(steps, advance(time.Second))
}

func near(a, b image.Point, reach int) bool {
	d := a.Sub(b)
	return d.X*d.X+d.Y*d.Y <= reach*reach
}

// simplify keeps the ends of a path and its corners, by Douglas and Peucker's method.
func simplify(path []image.Point) []image.Point {
	a, b := path[0], path[len(path)-1]
	corner, furthest := 0, float64(tapSlop*tapSlop)
	for i, p := range path {
		if d := squaredDistance(p, a, b); d > furthest {
			corner, furthest = i, d
		}
	}
	if corner == 0 {
		return []image.Point{a, b}
	}
	return append(simplify(path[:corner+1]), simplify(path[corner:])[1:]...)
}

// squaredDistance measures from p to the segment from a to b.
func squaredDistance(p, a, b image.Point) float64 {
	x, y, dx, dy := float64(p.X-a.X), float64(p.Y-a.Y), float64(b.X-a.X), float64(b.Y-a.Y)
	along := min(max((x*dx+y*dy)/max(dx*dx+dy*dy, 1), 0), 1)
	x, y = x-along*dx, y-along*dy
	return x*x + y*y
}
