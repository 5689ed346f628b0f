package widgets

import (
	"image"
	"math"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
)

// Gesture reports what a finger does on its child, and draws nothing. Controls
// inside it keep the gestures that they take. It takes only those that it has a
// callback for, so with OnSwipe alone taps still reach what is inside.
//
// Lengths are in units, to the right and down, in any direction of layout.
type Gesture struct {
	Child ui.Widget
	// Name says what it does, for tests and the inspector.
	Name string
	// Horizontal or Vertical takes only drags that start along that axis, and
	// leaves the others to a scroller around it.
	Horizontal, Vertical bool
	// Disabled turns the callbacks off. The child stays as it is.
	Disabled bool

	// OnTap is also called for the select key.
	OnTap func()
	// OnLongPress is called in place of OnTap after half a second's hold.
	OnLongPress func()
	// OnDrag is told how far the finger has moved since the last call.
	OnDrag func(dx, dy float64)
	// OnFling is told the speed, in units a second, of a finger that lifts in motion.
	OnFling func(vx, vy float64)
	// OnSwipe is told the way that a quick or long stroke went.
	OnSwipe func(Swipe)
	// OnDragEnd is called last, however a drag ends.
	OnDragEnd func()
}

// Swipe is the way that a finger went across the screen.
type Swipe uint8

// The ways to swipe.
const (
	SwipeLeft Swipe = iota
	SwipeRight
	SwipeUp
	SwipeDown
)

const (
	// A stroke is a swipe if it ends at swipeSpeed, in units a second, or is
	// swipeLength units long.
	swipeSpeed  = 300
	swipeLength = 80
)

type gestureState struct{ dragging bool }

// Layout implements [ui.Widget].
func (g Gesture) Layout(n *ui.Node, c layout.Constraints) image.Point {
	n.Describe(g.Name)
	if !g.Disabled {
		n.Accept(g.gestures())
	}
	return n.Wrap(g.Child, c)
}

func (g Gesture) gestures() (set ui.Gestures) {
	if g.OnTap != nil {
		set |= ui.Taps
	}
	if g.OnLongPress != nil {
		set |= ui.Taps | ui.LongPresses
	}
	if g.OnDrag == nil && g.OnFling == nil && g.OnSwipe == nil && g.OnDragEnd == nil {
		return set
	}
	if g.Horizontal || !g.Vertical {
		set |= ui.DragsX
	}
	if g.Vertical || !g.Horizontal {
		set |= ui.DragsY
	}
	return set
}

// Handle implements [ui.Handler].
func (g Gesture) Handle(n *ui.Node, e ui.Event) {
	state, scale := ui.State[gestureState](n), n.Scale()
	switch e.Kind {
	case ui.Tap:
		notify(g.OnTap)
	case ui.LongPress:
		notify(g.OnLongPress)
	case ui.DragStart:
		state.dragging = true
	case ui.Drag:
		if g.OnDrag != nil {
			g.OnDrag(float64(e.Delta.X)/scale, float64(e.Delta.Y)/scale)
		}
	case ui.DragEnd:
		g.release(e, scale)
		fallthrough
	case ui.Cancel:
		if state.dragging {
			state.dragging = false
			notify(g.OnDragEnd)
		}
	}
}

func (g Gesture) release(e ui.Event, scale float64) {
	vx, vy := e.Velocity.X/scale, e.Velocity.Y/scale
	if g.OnFling != nil && max(math.Abs(vx), math.Abs(vy)) >= minFling {
		g.OnFling(vx, vy)
	}
	dx, dy := float64(e.Travel.X)/scale, float64(e.Travel.Y)/scale
	way, length, speed := SwipeLeft, dx, vx
	if set := g.gestures(); set&ui.DragsX == 0 || set&ui.DragsY != 0 && math.Abs(dy) > math.Abs(dx) {
		way, length, speed = SwipeUp, dy, vy
	}
	if length > 0 {
		way++
	} else {
		length, speed = -length, -speed
	}
	// A finger that is on its way back has thought better of it.
	if g.OnSwipe != nil && (speed >= swipeSpeed || length >= swipeLength && speed > -minFling) {
		g.OnSwipe(way)
	}
}

// Unwrap lets the key of the child count; see [ui.Keyed].
func (g Gesture) Unwrap() ui.Widget { return g.Child }
