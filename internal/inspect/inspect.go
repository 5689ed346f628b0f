// Package inspect lets tests and the preview see inside a running loop, without
// that becoming part of package ui's API.
package inspect

import (
	"context"
	"image"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/internal/frame"
	"github.com/eveui/eveui/internal/record"
	"github.com/eveui/eveui/internal/screen"
	"github.com/eveui/eveui/theme"
)

// Probe connects to the loop that is made with its context. Every function
// runs, and must be called, on the loop's goroutine.
type Probe struct {
	// OnFrame, if set, is called after each frame is painted and sent. The frame
	// is valid until the next one.
	OnFrame func(*frame.Frame, screen.Stats)
	// OnStep, if set, is called at the end of each step, idle ones too.
	OnStep func()
	// OnEvent, if set, is called before a widget is given an event.
	OnEvent func(Event)

	// Posted, if set, has room for one token, and holds it while posted
	// functions wait to run.
	Posted chan struct{}

	// Tree is set by the loop. It describes the last frame.
	Tree func() Tree
	// Attach is set by the loop. It moves the loop to another chip, or has it
	// start afresh on the same one, keeping the widgets' state.
	Attach func(*eve.Dev)
}

// Event is a piece of input on its way to a widget.
type Event struct {
	Kind  uint8       // a ui.EventKind
	At    image.Point // on the screen
	ByKey bool
}

type probeKey struct{}

// WithProbe returns a context that connects p to a loop.
func WithProbe(ctx context.Context, p *Probe) context.Context {
	return context.WithValue(ctx, probeKey{}, p)
}

// ProbeFrom returns the context's probe, or nil.
func ProbeFrom(ctx context.Context) *Probe {
	p, _ := ctx.Value(probeKey{}).(*Probe)
	return p
}

// Tree is a copy of what a frame showed.
type Tree struct {
	// Layers are the root view and then each overlay, back to front.
	Layers []*Widget
	Theme  theme.Theme
}

// Widget is one shown node. Rectangles are on the screen.
type Widget struct {
	ID          uint64 // as in frame.Span
	Type        string // such as "widgets.Button"
	Value       any    // the ui.Widget
	Key         string
	Name        string // the type with its key or index
	Description string
	Texts       []record.DrawnText // what it drew itself

	Bounds image.Rectangle
	Clip   image.Rectangle // in force around it
	Target image.Rectangle // where a touch reaches it, before clipping; empty if none does
	Tag    uint8
	Finger int // the least side of a touch target here, in pixels

	Tappable, Draggable, Slides, Modal bool // Slides: it grabs the finger, as a slider does
	Disabled, Focused, Pressed         bool
	Sideways                           bool // it is dragged only from side to side
	Shifted                            bool // its parent scrolls or slides it

	Children []*Widget
}

// Walk calls visit for each widget in the order of drawing, with its ancestors
// from the layer down.
func (t Tree) Walk(visit func(w *Widget, ancestors []*Widget)) {
	var walk func(ws, ancestors []*Widget)
	walk = func(ws, ancestors []*Widget) {
		for _, w := range ws {
			visit(w, ancestors)
			walk(w.Children, append(ancestors[:len(ancestors):len(ancestors)], w))
		}
	}
	walk(t.Layers, nil)
}
