package ui

import (
	"image"

	"github.com/eveui/eveui/layout"
)

// onScreen is where a node ended up.
type onScreen struct {
	offset  image.Point     // from the parent's corner, mirrored if need be, without the shift
	bounds  image.Rectangle // on screen
	visible image.Rectangle // the clip in force around it
	target  image.Rectangle // where a touch reaches it, in its own coordinates
	paintID uint64          // like id, but shared by the rows that take turns in a slot
}

// arrangement is the shown tree, flattened for input. Everything is in the
// order of drawing.
type arrangement struct {
	layers []*Node // the root, then each overlay
	inputs []*Node // those that accept some gesture
	modal  int     // the index in inputs of the last modal widget, or 0
}

// arrange lays out the tree and then its overlays, and finds everything's
// place on the screen.
func (l *Loop) arrange() {
	screen := image.Rectangle{Max: l.dev.Size()}
	a := &l.spare
	clear(a.layers)
	clear(a.inputs)
	*a = arrangement{layers: append(a.layers[:0], l.root), inputs: a.inputs[:0]}

	l.layouts = 0
	l.root.inherited = inherited{theme: &l.theme, zoom: 1}
	for i := 0; i < len(a.layers); i++ {
		layer := a.layers[i]
		layer.Layout(layout.Tight(screen.Max))
		layer.paintID = layer.id
		a.locate(layer, image.Point{}, screen)
	}
	l.arrangement, l.spare = l.spare, l.arrangement
	l.shownFrame = l.frames
	for _, layer := range l.layers {
		layer.markShown()
	}
}

func (a *arrangement) locate(n *Node, origin image.Point, clip image.Rectangle) {
	if n.laidOut != n.loop.frames {
		return
	}
	n.bounds = image.Rectangle{Min: origin, Max: origin.Add(n.size)}
	n.visible = clip
	if n.gestures != 0 {
		if n.gestures&Modal != 0 {
			a.modal = len(a.inputs)
		}
		a.inputs = append(a.inputs, n)
		n.target = n.fingerTarget()
	}
	if isNil(n.overlay) {
		n.popup = nil
	} else {
		a.layers = append(a.layers, n.holdOverlay())
	}

	if n.clips {
		clip = clip.Intersect(n.bounds)
	}
	for _, child := range n.children {
		child.offset = child.at
		if n.rightToLeft {
			child.offset.X = n.size.X - child.size.X - child.at.X
		}
		child.paintID = mix(n.paintID, child.step)
		if child.recycled {
			child.paintID = mix(n.paintID, uint64(child.slot))
		}
		a.locate(child, nearby(origin.Add(child.offset).Add(child.travel())), clip)
	}
}

// markShown runs only once every layer is laid out, so that a panic on the way
// leaves the last frame's widgets alive.
func (n *Node) markShown() {
	if n.laidOut != n.loop.frames {
		return
	}
	n.shown = n.laidOut
	for _, child := range n.children {
		child.markShown()
	}
}

// travel returns the node's shift on the screen.
func (n *Node) travel() image.Point {
	if n.parent.rightToLeft {
		return image.Pt(-n.shift.X, n.shift.Y)
	}
	return n.shift
}

func (n *Node) fingerTarget() image.Rectangle {
	r := image.Rectangle{Max: n.size}
	if n.gestures&fingerSize == 0 || r.Empty() {
		return r
	}
	finger := n.Px(n.theme.Finger)
	lack := image.Pt(max(0, finger-n.size.X), max(0, finger-n.size.Y))
	return image.Rectangle{Max: n.size.Add(lack)}.Sub(lack.Div(2))
}

// reach returns the part of the screen on which a touch reaches the widget.
func (n *Node) reach() image.Rectangle {
	return n.target.Add(n.bounds.Min).Intersect(n.visible)
}

// overlay is the root of a layer.
type overlay struct{ content Widget }

func (o overlay) Layout(n *Node, c layout.Constraints) image.Point { return n.Wrap(o.content, c) }

func (n *Node) holdOverlay() *Node {
	if n.popup == nil {
		n.popup = n.newChild(identityOf[overlay](), 0)
	}
	n.popup.widget = overlay{n.overlay}
	return n.popup
}

// isLayer reports whether n is the root or an overlay.
func (n *Node) isLayer() bool { return n.parent == nil || n.parent.popup == n }

// container returns the node that n lies in on the screen, or nil.
func (n *Node) container() *Node {
	if n.isLayer() {
		return nil
	}
	return n.parent
}

// usable returns the widgets that no modal widget covers.
func (a *arrangement) usable() []*Node { return a.inputs[a.modal:] }
