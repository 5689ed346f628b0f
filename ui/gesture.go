package ui

import (
	"image"
	"slices"
	"time"
)

const (
	// slop is how far a finger may wander, in units, before it is a drag.
	slop = 8
	// pressDelay keeps a row from flashing as a scroll begins on it.
	pressDelay     = 60 * time.Millisecond
	longPressDelay = 500 * time.Millisecond
	repeatDelay    = 400 * time.Millisecond
	repeatInterval = 100 * time.Millisecond
)

type phase uint8

const (
	landing  phase = iota // waiting for the chip's tag
	pressing              // it may yet be a tap or a drag
	straying              // no longer a tap; it may yet be a drag
	dragging
	spent // nothing more until it lifts
)

// gesture is what a touch has come to mean.
type gesture struct {
	phase        phase
	node         *Node
	pressed      time.Time
	repeats      int
	told         bool // the node has had a Press
	showsPressed bool
	dragged      image.Point // where the drag's last event was
	value        float64     // in the drag's last event
}

// advance moves a touch's gesture on, after a poll that found its finger down.
func (l *Loop) advance(t *touch, slot int) {
	if t.phase == landing {
		switch {
		case !l.trustsTags():
			l.press(t, l.targetOf(sharedTag, t.start))
		case t.Tagged && (t.Tag != 0 || slot == 0):
			l.press(t, l.targetOf(t.Tag, t.TagPos))
		case slot != 0 || l.now.Sub(t.landed) >= tagWait:
			// Some controllers give tags for the first finger only.
			l.press(t, l.targetOf(sharedTag, t.start))
		}
	}
	if t.phase == pressing || t.phase == straying {
		l.considerDrag(t)
	}
	switch t.phase {
	case pressing:
		l.hold(t)
	case dragging:
		if e := l.event(t, Drag); t.Pos != t.dragged || e.Value != t.value {
			l.drag(t, e)
		}
	}
}

func (l *Loop) press(t *touch, n *Node) {
	for a := n; a != nil; a = a.container() {
		if a.accepts(Intercepts) {
			n = a
		}
	}
	if n == nil || n.touch != nil || !slices.Contains(l.usable(), n) {
		t.phase = spent
		return
	}
	t.capture(n)
	t.phase, t.pressed = pressing, l.now
	contested := n.dragger(drags&^n.gestures) != nil
	switch {
	case n.accepts(Intercepts), n.accepts(Grabs) && !contested:
		l.startDrag(t, n, t.Pos)
	case n.accepts(Taps):
		t.told, t.showsPressed = true, !contested
		l.dispatch(n, l.event(t, Press))
	}
}

// dragger returns the nearest widget around n, or n itself, that takes drags
// along one of the axes.
func (n *Node) dragger(axes Gestures) *Node {
	for ; n != nil; n = n.container() {
		if n.accepts(axes) {
			return n
		}
		if n.gestures&Modal != 0 {
			break
		}
	}
	return nil
}

// considerDrag gives the finger to a widget that takes drags, once it has
// moved far enough to show which way it is going.
func (l *Loop) considerDrag(t *touch) {
	moved, limit := t.Pos.Sub(t.start), t.node.Px(slop)
	axis, distance := DragsX, max(moved.X, -moved.X)
	if vertical := max(moved.Y, -moved.Y); vertical > distance {
		axis, distance = DragsY, vertical
	}
	if distance <= limit {
		return
	}
	n := t.node.dragger(axis)
	if n == nil || n.touch != nil && n.touch != t {
		return
	}
	l.endPress(t, straying)
	// The drag counts from the edge of the slop, so that nothing jumps.
	l.startDrag(t, n, t.start.Add(moved.Mul(limit).Div(distance)))
}

func (l *Loop) startDrag(t *touch, n *Node, from image.Point) {
	t.capture(n)
	t.phase, t.showsPressed = dragging, true
	e := l.event(t, DragStart)
	t.dragged, t.value = from, e.Value
	l.dispatch(n, e)
}

func (l *Loop) drag(t *touch, e Event) {
	e.Delta = t.Pos.Sub(t.dragged)
	t.dragged, t.value = t.Pos, e.Value
	l.dispatch(t.node, e)
}

// hold watches a finger that rests on a widget.
func (l *Loop) hold(t *touch) {
	n, held := t.node, l.now.Sub(t.pressed)
	if !t.Pos.In(n.reach().Inset(-n.Px(slop))) {
		l.endPress(t, straying)
		return
	}
	if !t.told || n.disabled {
		return
	}
	if !t.showsPressed && held >= pressDelay {
		t.showsPressed, l.dirty = true, true
	}
	switch {
	case n.accepts(Repeats):
		// Waiting for the view keeps two repeats from acting on one stale value.
		if held >= repeatDelay+time.Duration(t.repeats)*repeatInterval && !l.awaitsView {
			t.repeats, l.awaitsView = t.repeats+1, true
			l.dispatch(n, l.event(t, Repeat))
		}
	case n.accepts(LongPresses) && held >= longPressDelay:
		l.dispatch(n, l.event(t, LongPress))
		l.endPress(t, spent)
	}
}

// endPress cancels a press or drag, if one is under way.
func (l *Loop) endPress(t *touch, next phase) {
	open := t.phase == dragging || t.phase == pressing && t.told
	t.phase, t.showsPressed = next, false
	if open {
		l.dispatch(t.node, l.event(t, Cancel))
	}
	if next == spent {
		t.capture(nil)
	}
}

// lift ends a touch whose finger has left the screen.
func (l *Loop) lift(t *touch) {
	if t.phase == landing && (t.samples > 1 || l.dev.Chip().Capacitive()) {
		// It was gone before its tag was read. On a resistive panel, a contact
		// seen only once is noise.
		l.press(t, l.targetOf(sharedTag, t.start))
	}
	if t.phase == pressing && t.node.accepts(Grabs) && !t.node.accepts(Taps) {
		l.startDrag(t, t.node, t.Pos)
	}
	switch {
	case t.phase == dragging:
		e := l.event(t, DragEnd)
		e.Velocity = t.velocity()
		t.phase = spent
		l.dispatch(t.node, e)
	case t.phase == pressing && t.told && !t.node.disabled && t.repeats == 0:
		t.phase = spent
		l.dispatch(t.node, l.event(t, Tap))
	}
	l.endPress(t, spent)
	t.active = false
}

// cancelTouches ends every gesture, so that fingers now down cause nothing more.
func (l *Loop) cancelTouches() {
	for i := range l.touches {
		if t := &l.touches[i]; t.active {
			l.endPress(t, spent)
		}
	}
}

// dropLostTouches ends gestures whose widget has gone, been disabled or been
// covered by a modal one.
func (l *Loop) dropLostTouches() {
	for i := range l.touches {
		t := &l.touches[i]
		if t.node == nil {
			continue
		}
		switch covered := !slices.Contains(l.usable(), t.node); {
		case !t.node.alive() && t.phase != dragging && t.node.survivor() != nil:
			// A row that goes from under the finger still lets its list scroll.
			heir := t.node.survivor()
			l.endPress(t, straying)
			t.capture(heir)
		case covered:
			l.endPress(t, spent)
		case t.node.disabled && t.showsPressed:
			l.endPress(t, straying)
		}
	}
}

// survivor returns the nearest usable widget around n that takes drags.
func (n *Node) survivor() *Node {
	for a := n.container(); a != nil; a = a.container() {
		if a.alive() && a.accepts(drags) && a.touch == nil && slices.Contains(n.loop.usable(), a) {
			return a
		}
	}
	return nil
}

func (t *touch) capture(n *Node) {
	if t.node != nil {
		t.node.touch = nil
	}
	if t.node = n; n != nil {
		n.touch = t
	}
}

func (l *Loop) event(t *touch, kind EventKind) Event {
	n := t.node
	e := Event{Kind: kind, Pos: t.Pos.Sub(n.bounds.Min), Travel: t.Pos.Sub(t.start)}
	switch {
	case n.track.area.Empty():
	case t.TrackTag != n.tag || !l.tags.tracks(n):
		e.Value = n.track.valueAt(e.Pos)
	case n.track.rotary:
		e.Value = float64(t.Track) / trackerRange
	default:
		e.Value = float64(t.Track) / (trackerRange - 1)
	}
	return e
}

func (l *Loop) anyDrag() bool {
	for i := range l.touches {
		if l.touches[i].phase == dragging {
			return true
		}
	}
	return false
}
