package ui

import (
	"image"
	"math"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui/paint"
)

// Gestures is a set of the kinds of input that a widget takes.
type Gestures uint32

// The gestures. A widget that takes Taps or Steps can be given the focus.
const (
	// Taps brings Press, and then Tap or Cancel.
	Taps Gestures = 1 << iota
	// LongPresses adds to Taps a LongPress, in place of the Tap, when held.
	LongPresses
	// Repeats adds to Taps a run of Repeat events, in place of the Tap, when held.
	Repeats
	// DragsX brings DragStart, Drag and DragEnd once a finger moves sideways,
	// even one that came down on a child that does not take such drags.
	DragsX
	// DragsY is like DragsX, for a finger that moves up or down.
	DragsY
	// Grabs makes a drag start as the finger comes down, as on a slider. Inside
	// a scroller it waits to see which way the finger moves, and a tap is then
	// a drag that ends at once.
	Grabs
	// Intercepts takes touches that come down on children, as a list does
	// while it glides, and keeps the keys from a focused child.
	Intercepts
	// Blocks only keeps touches from what is beneath.
	Blocks
	// Modal keeps the focus, keys and fingers from all that is outside the
	// widget, other than what is drawn later, and blocks touches on its bounds.
	Modal
	// Steps brings Step from an encoder or keys, while the widget has the focus.
	Steps
	// Typing brings Typed from a keyboard. The focused widget gets it, or else
	// the last one drawn.
	Typing
	// Backs brings Back from the back key, to the last such widget drawn.
	Backs
	// Reveals brings Reveal when a widget inside should be scrolled into view.
	// With Steps, the widget takes the focus only if nothing inside it can.
	Reveals
	// NoFocus keeps the focus off a widget that takes Taps.
	NoFocus
)

const (
	drags      = DragsX | DragsY
	touchable  = Taps | drags | Intercepts | Blocks | Modal
	fingerSize = Taps | Grabs // the gestures whose target is grown to a finger's size
)

// EventKind says what happened.
type EventKind uint8

// The kinds of event.
const (
	Press     EventKind = iota + 1 // a finger came down
	Tap                            // it lifted without sliding off, or the select key was pressed
	Cancel                         // the press or drag ended in another way; do nothing for it
	LongPress                      // it has been held for half a second
	Repeat                         // it is still held
	DragStart                      // the widget has the finger until it lifts
	Drag                           // the finger moved
	DragEnd                        // it lifted; Velocity tells a fling or a swipe
	Step                           // see Event.Steps
	Typed                          // see Event.Rune
	Back                           // the back key was pressed
	Reveal                         // see Event.Area
)

// Event is one piece of input. Positions are pixels from the widget's top left
// corner, in any direction of layout.
type Event struct {
	Kind EventKind
	// Pos is where the finger is; for a key, the widget's centre.
	Pos image.Point
	// Delta is how far the finger has moved since the drag's last event, and
	// Travel how far since it came down.
	Delta, Travel image.Point
	// Velocity is the finger's speed as a drag ends, in pixels a second.
	Velocity paint.Point
	// Value is the tracker's reading, from 0 to 1; see [Node.Track].
	Value float64
	// Steps is how many steps up, or down if negative, the value should go.
	Steps int
	// Rune is the character typed: '\b' erases, and '\n' enters.
	Rune rune
	// Area is the part of the widget that should be brought into view.
	Area image.Rectangle
}

// Accept makes the widget take gestures in this frame. Its bounds become a
// touch target, grown if need be to the theme's finger size.
func (n *Node) Accept(g Gestures) { n.gestures |= g }

// Pressed reports whether a finger holds the widget, by a press or a drag.
func (n *Node) Pressed() bool { return n.touch != nil && n.touch.showsPressed }

// accepts reports whether the widget takes any of g and is enabled.
func (n *Node) accepts(g Gestures) bool { return n.gestures&g != 0 && !n.disabled && !n.frozen }

// track is a region that gives drags a value.
type track struct {
	area   image.Rectangle
	rotary bool
}

// Track has the chip's tracker fill in [Event.Value], which runs from 0 at the
// left or top of area to 1 at the other end of its longer side.
func (n *Node) Track(area image.Rectangle) {
	n.track = track{area: image.Rectangle{Min: nearby(area.Min), Max: nearby(area.Max)}.Canon()}
}

// TrackAngle has the chip's tracker fill in [Event.Value] with the share of a
// turn around center, clockwise from straight down.
func (n *Node) TrackAngle(center image.Point) {
	center = nearby(center)
	n.track = track{area: image.Rectangle{Min: center, Max: center.Add(image.Pt(1, 1))}, rotary: true}
}

// valueAt returns what a tracker would read at p. It serves when the chip
// cannot: for a shared tag, or a region that has moved.
func (t track) valueAt(p image.Point) float64 {
	p = p.Sub(t.area.Min)
	if t.rotary {
		turn := math.Atan2(float64(-p.X), float64(p.Y)) / (2 * math.Pi)
		// Rounding to the tracker's 16 bits makes the result the same on every CPU.
		return float64(uint16(int(math.Round(turn*trackerRange)))) / trackerRange
	}
	axis := layout.Horizontal
	if t.area.Dy() > t.area.Dx() {
		axis = layout.Vertical
	}
	return min(max(float64(axis.Main(p))/float64(max(1, axis.Main(t.area.Size()))), 0), 1)
}

const trackerRange = 1 << 16

// dispatch hands an event to a widget.
func (l *Loop) dispatch(n *Node, e Event) {
	l.dirty = true
	h, ok := n.widget.(Handler)
	if !ok || n.frozen && e.Kind != Cancel {
		return
	}
	l.noteEvent(n, e)
	if e.Kind == Tap || e.Kind == LongPress || e.Kind == Repeat {
		n.Play(n.theme.Sounds.Tap)
	}
	defer l.guard(n)
	h.Handle(n, e)
}
