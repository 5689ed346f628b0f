package widgets

import (
	"image"
	"math"
	"strconv"

	"golang.org/x/exp/shiny/materialdesign/icons"

	"github.com/eveui/eveui/icon"
	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// Stepper shows a number between two buttons, which repeat while they are held.
// Tests know the buttons as "Decrease" and "Increase".
type Stepper struct {
	// Min and Max limit Value. A zero Max is no limit, unless Min is negative.
	// Step is what a tap adds; zero is 1.
	Value, Min, Max, Step float64
	// Format turns the value into text. Nil gives as many decimals as Step has.
	Format   func(float64) string
	Disabled bool
	OnChange func(float64)
}

// stepperLimit stands in for a limit that is not given.
const stepperLimit = 1e9

func (s Stepper) span() span {
	low, high := s.Min, s.Max
	if low >= 0 && high == 0 || !finite(high) {
		high = max(stepperLimit, clamp(low, 0, math.MaxFloat64))
	}
	if !finite(low) {
		low = min(-stepperLimit, high)
	}
	r := span{min(low, high), max(low, high), s.Step}
	if !finite(r.step) || r.step <= 0 {
		r.step = 1
	}
	return r
}

func (s Stepper) value() float64 {
	r := s.span()
	if math.IsNaN(s.Value) {
		return clamp(0, r.from, r.to)
	}
	return clamp(s.Value, r.from, r.to)
}

func (s Stepper) text(v float64) string {
	if s.Format != nil {
		return s.Format(v)
	}
	const mostDecimals = 6
	decimals := 0
	for step := s.span().step; decimals < mostDecimals && math.Abs(step-math.Round(step)) > 1e-7; decimals++ {
		step = float64(step * 10)
	}
	return strconv.FormatFloat(v, 'f', decimals, 64)
}

// stepperWidth is the widest that the value has been, so that the buttons do
// not move to and fro under the finger.
type stepperWidth struct{ units float64 }

// Layout implements [ui.Widget].
func (s Stepper) Layout(n *ui.Node, c layout.Constraints) image.Point {
	if s.Disabled {
		n.Disable()
	}
	n.Accept(ui.Steps)
	th, r, v := n.Theme(), s.span(), s.value()
	text, widest := s.text(v), ui.State[stepperWidth](n)
	needed := float64(n.Shape(text, th.Type.Label, ui.TextBox{MaxLines: 1}).Size().X)/n.Scale() + th.Space.M
	widest.units = max(widest.units, needed, th.Finger*0.75)
	side := n.Px(th.Button.Height)
	size := c.Constrain(image.Pt(2*side+n.Px(widest.units), side))
	side = min(max(side, size.Y), size.X/3+n.Px(th.Space.XS), size.X/2)

	x := 0
	add := func(w ui.Widget, width int) {
		child := n.Child(w)
		child.Layout(layout.Tight(image.Pt(width, size.Y)))
		child.Place(image.Pt(x, 0))
		x += width
	}
	add(stepButton{s, -1, "Decrease", icons.ContentRemove, v <= r.from}, side)
	add(Label{Text: text, Font: th.Type.Label, Align: layout.Center, MaxLines: 1}, size.X-2*side)
	add(stepButton{s, 1, "Increase", icons.ContentAdd, v >= r.to}, side)
	return size
}

// Paint implements [ui.Painter].
func (s Stepper) Paint(n *ui.Node, c *paint.Canvas) {
	th := n.Theme()
	paintSurface(n, c, area(n), px(n, th.Button.Radius), th.Colors.SurfaceHigh)
}

// Handle implements [ui.Handler].
func (s Stepper) Handle(_ *ui.Node, e ui.Event) {
	if e.Kind == ui.Step {
		s.step(e.Steps)
	}
}

func (s Stepper) step(by int) {
	r, v := s.span(), s.value()
	// From between two steps, the first tap goes to the nearer one on its side.
	next := r.snap(v)
	if float64((next-v)*float64(by)) <= r.step/1e6 {
		next = r.stepped(v, by)
	}
	if next == 0 {
		next = 0 // and not -0, which prints with its sign
	}
	report(s.OnChange, s.Value, next)
}

type stepButton struct {
	stepper Stepper
	by      int
	name    string
	icon    icon.Icon
	atLimit bool
}

func (b stepButton) Layout(n *ui.Node, c layout.Constraints) image.Point {
	if b.atLimit {
		n.Disable()
	}
	n.Describe(b.name)
	n.Accept(ui.Taps | ui.Repeats | ui.NoFocus)
	return c.Min
}

func (b stepButton) Paint(n *ui.Node, c *paint.Canvas) {
	colors := &n.Theme().Colors
	t := tone{colors.Surface, colors.Primary}.in(n)
	if classic(n) {
		style := chipStyle(n)
		c.ChipButton(area(n), "", style)
		t.ink = style.Color
	} else {
		paintInTrack(n, c, t.fill)
	}
	caption{icon: b.icon}.paint(n, c, area(n), t.ink)
}

func (b stepButton) Handle(_ *ui.Node, e ui.Event) {
	if e.Kind == ui.Tap || e.Kind == ui.Repeat {
		b.stepper.step(b.by)
	}
}
