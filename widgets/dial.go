package widgets

import (
	"cmp"
	"image"
	"image/color"
	"math"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// Dial sets a number by a knob on an arc. It fills the room that it is made to,
// as under [Expand].
type Dial struct {
	// Value lies from Min to Max. If both are zero, the range is 0 to 1.
	Value, Min, Max float64
	// Step, if set, allows only Min plus its multiples, and Max.
	Step float64
	// Marks are values to show as dots on the arc, such as a measurement. The
	// first 256 are shown.
	Marks []float64
	// Child is shown in the middle. A touch there does not turn the dial.
	Child ui.Widget
	// Footer is shown in the gap of the arc, or below the classic theme's knob.
	Footer   ui.Widget
	Color    color.NRGBA
	Disabled bool
	OnChange func(float64)
}

const maxMarks = 256

type dialState struct {
	face    image.Point // the widget's size, less a footer that stands below the knob
	turning bool
	share   float64 // where the finger last was
}

func dialRing(n *ui.Node) ring {
	style := &n.Theme().Dial
	return ringIn(ui.State[dialState](n).face, px(n, max(style.Knob, style.Thickness))/2)
}

// Layout implements [ui.Widget].
func (d Dial) Layout(n *ui.Node, c layout.Constraints) image.Point {
	if d.Disabled {
		n.Disable()
	}
	th := n.Theme()
	size := square(c, n.Px(th.Dial.Size))
	n.Accept(ui.DragsX | ui.DragsY | ui.Grabs | ui.Steps)
	face := d.placeFooter(n, size)
	ui.State[dialState](n).face = face
	n.TrackAngle(face.Div(2))
	placeInside(n, d.Child, face, dialRing(n).radius-px(n, th.Dial.Knob)/2)
	return size
}

// placeFooter returns the size that it leaves for the round part.
func (d Dial) placeFooter(n *ui.Node, size image.Point) image.Point {
	if d.Footer == nil {
		return size
	}
	footer := n.Item(0, d.Footer)
	own, bottom := footer.Layout(layout.Loose(size)), (size.Y+min(size.X, size.Y))/2
	face := size
	if classic(n) {
		bottom, face.Y = size.Y, max(0, size.Y-own.Y-n.Px(n.Theme().Space.XS))
	}
	footer.Place(image.Pt((size.X-own.X)/2, bottom-own.Y))
	return face
}

// Paint implements [ui.Painter].
func (d Dial) Paint(n *ui.Node, c *paint.Canvas) {
	th, r, values := n.Theme(), dialRing(n), newSpan(d.Min, d.Max, d.Step)
	angle, fill := scaleAngle(values.share(d.Value)), accent(n, d.Color, th.Dial.Accent)
	width, knob := px(n, th.Dial.Thickness), px(n, th.Dial.Knob)/2
	if classic(n) {
		style := chipStyle(n)
		style.Color = fill
		c.ChipDial(image.Rectangle{Max: ui.State[dialState](n).face}, 0.5+angle/360, style)
	} else {
		c.Arc(r.center, r.radius, width, scaleAngle(0), scaleAngle(1), cmp.Or(th.Dial.Fill, th.Colors.SurfaceHigh))
		c.Arc(r.center, r.radius, width, scaleAngle(0), angle, fill)
	}
	for _, mark := range d.Marks[:min(len(d.Marks), maxMarks)] {
		if finite(mark) {
			c.Disc(r.at(scaleAngle(values.share(mark)), r.radius), width/4, accent(n, th.Colors.Text))
		}
	}
	if !classic(n) {
		paintKnob(n, c, r.at(angle, r.radius), knob, fill, n.Pressed() && ui.State[dialState](n).turning)
	}
}

// Handle implements [ui.Handler].
func (d Dial) Handle(n *ui.Node, e ui.Event) {
	state, values := ui.State[dialState](n), newSpan(d.Min, d.Max, d.Step)
	share := (float64(e.Value*360) - 180 - scaleStart) / scaleSweep
	switch e.Kind {
	case ui.Step:
		report(d.OnChange, d.Value, values.stepped(d.Value, e.Steps))
		return
	case ui.DragStart:
		state.turning, state.share = d.grips(n, e.Pos.Sub(e.Travel), share), clamp(share, 0, 1)
	case ui.Drag:
		// A finger that goes on through the gap must not jump to the other end.
		if math.Abs(share-state.share) > 0.5 && (state.share == 0 || state.share == 1 || share < 0 || share > 1) {
			share = math.Round(state.share)
		}
		state.share = clamp(share, 0, 1)
	default:
		state.turning = false
	}
	if state.turning {
		report(d.OnChange, d.Value, values.at(state.share))
	}
}

// grips reports whether a finger that lands at p is on the arc.
func (d Dial) grips(n *ui.Node, p image.Point, share float64) bool {
	const overrun = 0.06 // the knob reaches past the ends of the scale
	r, reach := dialRing(n), px(n, n.Theme().Finger)*0.75
	dx, dy := float64(p.X)-r.center.X, float64(p.Y)-r.center.Y
	off := math.Sqrt(float64(dx*dx)+float64(dy*dy)) - r.radius
	return share > -overrun && share < 1+overrun && off < reach && (off > -reach || d.Child == nil)
}
