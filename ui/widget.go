package ui

import (
	"image"
	"reflect"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui/paint"
)

// Widget is a value that describes part of the screen. It may also be a
// [Painter], a [Handler] or [Flexible].
type Widget interface {
	// Layout declares the widget's children and gestures on n, lays out and
	// places the children, and returns a size within c. It may run more than
	// once in a frame.
	Layout(n *Node, c layout.Constraints) image.Point
}

// Painter is a widget that draws.
type Painter interface {
	// Paint draws the widget, with (0,0) at its top left. Its children are
	// drawn afterwards, unless it calls [Node.PaintChildren] itself.
	Paint(n *Node, c *paint.Canvas)
}

// Handler is a widget that takes input.
type Handler interface {
	// Handle receives the events of the gestures that [Node.Accept] named.
	Handle(n *Node, e Event)
}

// Flexible is a widget that claims a share of a row or column.
type Flexible interface {
	// Share returns the claim, in pixels.
	Share(ctx *Context) layout.Share
}

// View is a function of the application's state that says what to show. It
// should not change that state. A View is itself a widget, so a part of the
// screen can have its own [State] and timers.
type View func(ctx *Context) Widget

// Layout implements [Widget].
func (v View) Layout(n *Node, c layout.Constraints) image.Point {
	return n.Wrap(v(&n.Context), c)
}

// Keyed gives w an identity among its siblings, so that its state follows it
// when they are reordered, and starts afresh when the key changes. Without a
// key, siblings of one type are matched in order; so are those with equal keys.
//
// A key also holds through wrappers that have a method Unwrap() Widget.
func Keyed(key string, w Widget) Widget {
	if isNil(w) {
		return nil
	}
	return keyed{key: key, Widget: w}
}

type keyed struct {
	key string
	Widget
}

// unkey takes the key off w. A key is borrowed if it is that of a widget that w wraps.
func unkey(w Widget) (key string, borrowed bool, bare Widget) {
	for {
		k, ok := w.(keyed)
		if !ok {
			break
		}
		key, w = key+k.key, k.Widget
	}
	for inner, depth := w, 0; key == "" && depth < maxDepth; depth++ {
		wrapper, ok := inner.(interface{ Unwrap() Widget })
		if !ok || isNil(inner) {
			break
		}
		inner = wrapper.Unwrap()
		if k, ok := inner.(keyed); ok {
			key, borrowed = k.key, true
		}
	}
	return key, borrowed, w
}

func isNil(w Widget) bool {
	v := reflect.ValueOf(w)
	switch v.Kind() {
	case reflect.Invalid:
		return true
	case reflect.Pointer, reflect.Func:
		return v.IsNil()
	}
	return false
}

// nothing stands in for a nil widget.
type nothing struct{}

func (nothing) Layout(_ *Node, c layout.Constraints) image.Point { return c.Min }
