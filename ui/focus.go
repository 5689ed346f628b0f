package ui

import (
	"slices"
)

// Key is a hardware key, or a click of a rotary encoder.
type Key uint8

// The keys. An encoder with a button needs only the first three.
const (
	KeyNext     Key = iota + 1 // focus the next widget; step the value up while editing
	KeyPrevious                // focus the one before; step the value down while editing
	KeySelect                  // tap the focused widget, or start or stop editing its value
	KeyBack                    // stop editing, close a dialog, or go back a page
	KeyIncrease                // step the focused value up, or else focus the next widget
	KeyDecrease                // step the focused value down, or else focus the one before
)

// keystroke is a Key, or else a typed character.
type keystroke struct {
	key   Key
	typed rune
}

// focus is the widget that keys act on.
type focus struct {
	node    *Node
	showing bool    // keys have been used since the last touch
	editing bool    // KeyNext and KeyPrevious step its value
	covered []*Node // where it was before each dialog or page covered it
	reveal  *Node   // to be scrolled into view once it has a place
}

// maxCovered is how many dialogs or pages deep the focus finds its way back.
const maxCovered = 8

// Focused reports whether keys act on the widget.
func (n *Node) Focused() bool { return n.loop.focus.node == n }

// Editing reports whether the widget has the focus and an encoder steps its value.
func (n *Node) Editing() bool { return n.Focused() && n.loop.focus.editing }

// Focus makes keys act on the widget, and scrolls it into view.
func (n *Node) Focus() {
	if f := &n.loop.focus; f.node != n {
		f.node, f.editing, f.reveal = n, false, n
		n.loop.dirty = true
	}
}

// Reveal asks the scrollers around the widget to bring it into view.
func (n *Node) Reveal() {
	n.loop.focus.reveal = n
	n.loop.dirty = true
}

func (n *Node) focusable() bool {
	// A scroller follows the focus of what it holds, and takes it only for want of that.
	if n.gestures&Reveals != 0 && slices.ContainsFunc(n.children, (*Node).holdsFocusable) {
		return false
	}
	return n.accepts(Taps|Steps) && n.gestures&NoFocus == 0 && !n.bounds.Empty()
}

func (n *Node) holdsFocusable() bool {
	return n.alive() && (n.focusable() || slices.ContainsFunc(n.children, (*Node).holdsFocusable))
}

// intercepted reports whether a widget around n is taking its input.
func (n *Node) intercepted() bool {
	for a := n.container(); a != nil; a = a.container() {
		if a.accepts(Intercepts) {
			return true
		}
	}
	return false
}

func (l *Loop) hideFocus() {
	if l.focus.showing {
		l.focus.showing, l.focus.editing, l.dirty = false, false, true
	}
}

func (l *Loop) strike(k keystroke) {
	l.lastInput = l.now
	if l.wake() {
		return
	}
	f := &l.focus
	switch {
	case k.key == 0:
		l.send(Typing, Event{Kind: Typed, Rune: k.typed})
	case k.key == KeyBack && f.editing:
		f.editing, l.dirty = false, true
	case k.key == KeyBack:
		l.send(Backs, Event{Kind: Back})
	case f.node == nil || !f.showing:
		// The first key only shows where the focus is.
		f.showing, l.dirty = true, true
		if f.node == nil {
			l.moveFocus(k.key != KeyPrevious && k.key != KeyDecrease)
		}
	case f.node.intercepted():
	case k.key == KeySelect && f.node.accepts(Steps):
		f.editing, l.dirty = !f.editing, true
	case k.key == KeySelect:
		l.dispatch(f.node, Event{Kind: Tap, Pos: f.node.size.Div(2)})
	default:
		l.step(k.key)
	}
}

func (l *Loop) step(k Key) {
	up := k == KeyNext || k == KeyIncrease
	n := l.focus.node
	if !n.accepts(Steps) || !l.focus.editing && (k == KeyNext || k == KeyPrevious) {
		l.moveFocus(up)
		return
	}
	e := Event{Kind: Step, Steps: -1, Pos: n.size.Div(2)}
	if up {
		e.Steps = 1
	}
	l.dispatch(n, e)
}

// send gives e to the last widget that accepts g; for typing, the focused one
// comes first.
func (l *Loop) send(g Gestures, e Event) {
	if n := l.focus.node; g == Typing && n != nil && n.accepts(g) {
		l.dispatch(n, e)
		return
	}
	for _, n := range slices.Backward(l.usable()) {
		if n.accepts(g) {
			l.dispatch(n, e)
			return
		}
	}
}

func (l *Loop) moveFocus(forward bool) {
	nodes := l.usable()
	at, stride := slices.Index(nodes, l.focus.node), 1
	if !forward {
		at, stride = max(at, 0), len(nodes)-1
	}
	for range nodes {
		if at = (at + stride) % len(nodes); nodes[at].focusable() {
			nodes[at].Focus()
			return
		}
	}
}

// settleFocus keeps the focus on a widget that can be used in the new frame.
func (l *Loop) settleFocus() {
	f := &l.focus
	usable := func(n *Node) bool { return n.alive() && !n.disabled && !n.frozen && slices.Contains(l.usable(), n) }
	if f.node != nil && !usable(f.node) {
		f.covered = append(remove(f.covered, f.node), f.node)
		f.covered = slices.Delete(f.covered, 0, max(0, len(f.covered)-maxCovered))
		f.node, f.editing = nil, false
		for _, n := range f.covered {
			if usable(n) {
				f.node = n
			}
		}
		if f.node == nil && f.showing {
			l.moveFocus(true)
		}
	}
	if n := f.reveal; n.alive() {
		for a := n.container(); a != nil; a = a.container() {
			if a.accepts(Reveals) {
				l.dispatch(a, Event{Kind: Reveal, Area: n.bounds.Sub(a.bounds.Min)})
			}
		}
	}
	f.reveal = nil
}
