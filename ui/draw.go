package ui

import (
	"cmp"
	"image"
	"slices"

	"github.com/eveui/eveui/ui/paint"
)

// The width of the focus ring, in units.
const focusRing, editingRing = 2, 4

// drawLayers paints the whole screen. The recorder calls it again when a frame
// comes out too long.
func (l *Loop) drawLayers() {
	l.drawnTexts = l.drawnTexts[:0]
	for _, layer := range l.layers {
		layer.draw((*paint.Canvas)(l.recorder))
	}
}

func (n *Node) draw(c *paint.Canvas) {
	l := n.loop
	if !n.alive() || n.farOffScreen() {
		return
	}
	if n.shifted {
		by := n.travel()
		c.Move(paint.Pt(float64(by.X), float64(by.Y)))
	}
	l.recorder.Enter(n.paintID, n.offset, n.size)
	if n.gestures&touchable != 0 {
		l.recorder.Target(n.tag, n.target)
	}
	if n.faded {
		c.Fade(n.opacity)
	}

	outer := l.current
	l.current, n.childrenPainted = n, false
	if p, ok := n.widget.(Painter); ok {
		p.Paint(n, c)
	}
	n.PaintChildren(c)
	if n.Focused() && l.focus.showing {
		n.drawFocus(c)
	}
	l.current = outer

	l.recorder.Leave()
	if n.shifted {
		c.Restore()
	}
}

// farOffScreen reports whether the widget is over a screen away from showing.
// What is nearer is the recorder's to cull.
func (n *Node) farOffScreen() bool {
	margin := n.loop.root.size
	return n.bounds.Max.X < n.visible.Min.X-margin.X || n.bounds.Min.X > n.visible.Max.X+margin.X ||
		n.bounds.Max.Y < n.visible.Min.Y-margin.Y || n.bounds.Min.Y > n.visible.Max.Y+margin.Y
}

// PaintChildren draws the widget's children now, so that its Paint can go on
// to draw over them.
func (n *Node) PaintChildren(c *paint.Canvas) {
	if n.childrenPainted || len(n.children) == 0 {
		return
	}
	n.childrenPainted = true
	if n.clips {
		c.Clip(image.Rectangle{Max: n.size})
	}
	for _, child := range n.drawOrder() {
		child.draw(c)
	}
	if n.clips {
		c.Restore()
	}
}

// drawOrder returns the children with the recycled ones first, by slot.
func (n *Node) drawOrder() []*Node {
	if !slices.ContainsFunc(n.children, func(child *Node) bool { return child.recycled }) {
		return n.children
	}
	// Outside layout, previous is spare storage of about the right size.
	order := append(n.previous[:0], n.children...)
	n.previous = order[:0]
	slices.SortStableFunc(order, func(a, b *Node) int {
		switch {
		case a.recycled && b.recycled:
			return cmp.Compare(a.slot, b.slot)
		case a.recycled:
			return -1
		case b.recycled:
			return 1
		}
		return 0
	})
	return order
}

func (n *Node) drawFocus(c *paint.Canvas) {
	width := n.Px(focusRing)
	if n.loop.focus.editing {
		width = n.Px(editingRing)
	}
	// The ring stands off the widget, so that it shows against any fill, unless
	// that would clip it.
	ring := image.Rectangle{Max: n.size}
	radius := n.Px(n.theme.Radius.Medium)
	if out := n.Px(focusRing) + 1; n.bounds.Inset(-out).In(n.visible) {
		ring, radius = ring.Inset(-out), radius+out
	}
	c.Outline(ring, float64(radius), float64(width), n.theme.Colors.Focus)
}
