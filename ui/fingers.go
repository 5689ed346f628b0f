package ui

import (
	"image"
	"time"

	"github.com/eveui/eveui/internal/screen"
	"github.com/eveui/eveui/ui/paint"
)

const (
	maxFingers = len(screen.Status{}.Fingers)
	// bounce is how long a resistive panel may lose a finger that is still down.
	bounce = 45 * time.Millisecond
	// tagWait is how long to wait for a tag that may never come.
	tagWait = 80 * time.Millisecond
	// flingWindow is the end of a drag over which its speed is measured.
	flingWindow = 100 * time.Millisecond
)

// touch is one finger, from landing to lifting.
type touch struct {
	active bool
	screen.Finger
	start    image.Point
	landed   time.Time
	lastSeen time.Time
	trail    [8]sample // a ring of the latest positions
	samples  int
	gesture
}

type sample struct {
	at   image.Point
	when time.Time
}

// followFingers matches the chip's fingers to the touches under way, by
// distance, since a controller may renumber them.
func (l *Loop) followFingers(fingers *[maxFingers]screen.Finger) {
	var taken, found [maxFingers]bool
	for {
		i, slot := l.nearestPair(fingers, &found, &taken)
		if i < 0 {
			break
		}
		found[i], taken[slot] = true, true
		l.touches[i].see(fingers[slot], l.now)
		l.advance(&l.touches[i], slot)
	}
	for i := range l.touches {
		t := &l.touches[i]
		if t.active && !found[i] && (l.dev.Chip().Capacitive() || l.now.Sub(t.lastSeen) >= bounce) {
			l.lift(t)
		}
	}
	for slot, f := range fingers {
		if f.Down && !taken[slot] {
			l.land(f)
		}
	}
	if l.touching() {
		l.lastInput = l.now
	}
}

func (l *Loop) nearestPair(fingers *[maxFingers]screen.Finger, found, taken *[maxFingers]bool) (touch, slot int) {
	touch, least := -1, int64(0)
	for i := range l.touches {
		for s, f := range fingers {
			if !l.touches[i].active || found[i] || !f.Down || taken[s] {
				continue
			}
			d := f.Pos.Sub(l.touches[i].Pos)
			if far := int64(d.X)*int64(d.X) + int64(d.Y)*int64(d.Y); touch < 0 || far < least {
				touch, slot, least = i, s, far
			}
		}
	}
	return touch, slot
}

func (l *Loop) land(f screen.Finger) {
	for i := range l.touches {
		if t := &l.touches[i]; !t.active {
			*t = touch{active: true, start: f.Pos, landed: l.now}
			t.see(f, l.now)
			if l.wake() || l.justRecovered() {
				t.phase = spent
			}
			l.hideFocus()
			return
		}
	}
}

func (l *Loop) touching() bool {
	for i := range l.touches {
		if l.touches[i].active {
			return true
		}
	}
	return false
}

// wantsTrackers reports whether the next poll should read the trackers.
func (l *Loop) wantsTrackers() bool {
	for i := range l.touches {
		t := &l.touches[i]
		if t.active && (t.phase == landing && len(l.frame.Trackers) > 0 || t.node != nil && l.tags.tracks(t.node)) {
			return true
		}
	}
	return false
}

func (t *touch) see(f screen.Finger, now time.Time) {
	t.Finger, t.lastSeen = f, now
	t.trail[t.samples%len(t.trail)] = sample{at: f.Pos, when: now}
	t.samples++
}

// velocity returns the finger's last speed in pixels a second.
func (t *touch) velocity() paint.Point {
	oldest := sample{at: t.Pos, when: t.lastSeen}
	for _, s := range t.trail[:min(t.samples, len(t.trail))] {
		if t.lastSeen.Sub(s.when) <= flingWindow && s.when.Before(oldest.when) {
			oldest = s
		}
	}
	seconds := t.lastSeen.Sub(oldest.when).Seconds()
	if seconds == 0 {
		return paint.Point{}
	}
	moved := t.Pos.Sub(oldest.at)
	return paint.Pt(float64(moved.X)/seconds, float64(moved.Y)/seconds)
}
