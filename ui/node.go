package ui

import (
	"fmt"
	"image"

	"github.com/eveui/eveui/layout"
)

// Limits on a tree, far above real use. They stop a view that recurses for ever.
const (
	maxDepth   = 256
	maxLayouts = 500_000
)

// Node is a widget's place in the retained tree. It lives for as long as its
// parent declares a widget of the same type and key in every frame.
type Node struct {
	Context

	widget   Widget
	identity identity
	step     uint64 // a hash of its identity and its rank among twins
	id       uint64 // a hash of the steps from the root
	parent   *Node
	depth    int
	family

	states []retained
	timers []*timer
	tasks  []*task

	room layout.Constraints
	size image.Point
	placement
	declared

	laidOut, shown uint64 // the last frames in which it was either
	onScreen
	tag   uint8
	touch *touch // the finger that holds it

	childrenPainted bool
}

// placement is what a parent decides about a child.
type placement struct {
	at       image.Point
	shift    image.Point
	shifted  bool
	slot     int
	recycled bool
}

// declared is what a widget says about itself in Layout.
type declared struct {
	gestures    Gestures
	track       track
	clips       bool
	frozen      bool
	faded       bool
	opacity     float64
	overlay     Widget
	description string
}

// Layout runs the widget's Layout and returns its size, which is within c.
// A child that is declared but not laid out is hidden, and keeps its state.
func (n *Node) Layout(c layout.Constraints) image.Point {
	l := n.loop
	n.room = c.Canon()
	n.size = n.room.Min
	if l.layouts++; n.depth > maxDepth || l.layouts > maxLayouts {
		l.report(fmt.Errorf("ui: the tree is over %d widgets deep or %d large, so part of it is not shown",
			maxDepth, maxLayouts))
		return n.size
	}

	n.laidOut = l.frames
	n.declared = declared{}
	if n.parent != nil {
		n.inherited = n.parent.inherited
	}
	n.beginChildren()
	outer := l.current
	l.current = n
	size := n.widget.Layout(n, n.room)
	l.current = outer
	n.endChildren()
	n.size = n.room.Constrain(size)
	return n.size
}

// Freeze stands in for Layout: it shows the widget and its children as they
// were last laid out, without their overlays, and gives them no input. No view
// inside runs, so a page can slide away after its data has gone.
func (n *Node) Freeze() {
	for _, child := range n.children {
		if child.laidOut == n.laidOut {
			child.Freeze()
		}
	}
	if n.laidOut != 0 {
		n.laidOut, n.frozen, n.overlay = n.loop.frames, true, nil
	}
}

// Wrap makes w the widget's child, lays it out in c and returns its size. It
// is the whole Layout of a widget that is composed of others.
func (n *Node) Wrap(w Widget, c layout.Constraints) image.Point {
	return n.Child(w).Layout(c)
}

// Size returns the size from the last layout.
func (n *Node) Size() image.Point { return n.size }

// Bounds returns where the widget is on the screen. During layout that is
// where it was in the last frame, except to the widget of an [Node.Overlay].
func (n *Node) Bounds() image.Rectangle { return n.bounds }

// Place puts the widget's top left corner at p in its parent. In a
// right-to-left parent, p is measured from the right, to its top right corner.
func (n *Node) Place(p image.Point) { n.at = nearby(p) }

// Shift moves the widget from its place. It is for what scrolls or slides:
// the chip applies the offset, so a change costs a few bytes however much moves.
func (n *Node) Shift(by image.Point) { n.shift, n.shifted = nearby(by), true }

func nearby(p image.Point) image.Point {
	far := image.Pt(layout.Unbounded, layout.Unbounded)
	return layout.Constraints{Min: far.Mul(-1), Max: far}.Constrain(p)
}

// Recycle makes the widget take over the display list words of whichever
// sibling last had the same slot. A scrolling list gives row i the slot i mod n,
// so that a row scrolling in costs only the words in which it differs from the
// row scrolling out. Such siblings are drawn in slot order.
func (n *Node) Recycle(slot int) { n.slot, n.recycled = slot, true }

// Share returns the widget's claim on a row or column, if it is [Flexible].
func (n *Node) Share() layout.Share {
	if f, ok := n.widget.(Flexible); ok {
		return f.Share(&n.Context)
	}
	return layout.Share{}
}

// Clip keeps the widget's children, and touches on them, within its bounds.
func (n *Node) Clip() { n.clips = true }

// Fade draws the widget and its children with an opacity from 0 to 1.
func (n *Node) Fade(opacity float64) { n.opacity, n.faded = opacity, true }

// Overlay shows w above everything else, unclipped, for as long as the widget
// declares it. It is laid out on the whole screen once the rest is in place.
func (n *Node) Overlay(w Widget) { n.overlay = w }

// Describe names a widget that shows no text, such as an icon, so that tests
// and the inspector can find it.
func (n *Node) Describe(name string) { n.description = name }

// alive reports whether the widget is in the frame on show.
func (n *Node) alive() bool { return n != nil && n.shown == n.loop.shownFrame }
