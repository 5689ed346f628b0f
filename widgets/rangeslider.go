package widgets

import (
	"image"
	"image/color"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// RangeSlider sets the two ends of a range. The chip has no such widget, so it
// is flat in every theme.
type RangeSlider struct {
	// Low and High lie from Min to Max. If those are both zero, the range is 0 to 1.
	Low, High, Min, Max float64
	// Step, if set, allows only Min plus its multiples, and Max.
	Step float64
	// Vertical puts Min at the bottom.
	Vertical bool
	Color    color.NRGBA
	Disabled bool
	OnChange func(low, high float64)
}

type rangeState struct {
	high      bool // the knob that was last taken
	undecided bool // the knobs were together, so the first move chooses
}

// Layout implements [ui.Widget].
func (s RangeSlider) Layout(n *ui.Node, c layout.Constraints) image.Point {
	// Each time an encoder comes back to it, it edits the other knob.
	if was := ui.State[wasEditing](n); bool(*was) != n.Editing() {
		if *was = !*was; !n.Editing() {
			state := ui.State[rangeState](n)
			state.high = !state.high
		}
	}
	return rail{vertical: s.Vertical}.layout(n, c, s.Disabled)
}

type wasEditing bool

// Paint implements [ui.Painter].
func (s RangeSlider) Paint(n *ui.Node, c *paint.Canvas) {
	r, values := rail{vertical: s.Vertical}, newSpan(s.Min, s.Max, s.Step)
	fill, high := accent(n, s.Color, n.Theme().Slider.Accent), ui.State[rangeState](n).high
	held := n.Pressed() || n.Editing()
	r.paintTrack(n, c, values.share(s.Low), values.share(s.High), fill)
	r.paintKnob(n, c, values.share(s.Low), fill, held && !high)
	r.paintKnob(n, c, values.share(s.High), fill, held && high)
}

// Handle implements [ui.Handler].
func (s RangeSlider) Handle(n *ui.Node, e ui.Event) {
	state, values := ui.State[rangeState](n), newSpan(s.Min, s.Max, s.Step)
	low, high := values.share(s.Low), values.share(s.High)
	share := rail{vertical: s.Vertical}.flip(n, e.Value)
	switch {
	case e.Kind == ui.DragStart, e.Kind == ui.Drag && state.undecided:
		state.high = share > (low+high)/2
		state.undecided = low == high && values.share(values.at(share)) == low
	case e.Kind == ui.Step && state.high:
		share = values.share(values.stepped(s.High, e.Steps))
	case e.Kind == ui.Step:
		share = values.share(values.stepped(s.Low, e.Steps))
	case e.Kind != ui.Drag:
		return
	}
	// The end that stays is reported too, so it must be in range. It need not be
	// on a step, and the other must not be snapped past it.
	next := s
	next.Low, next.High = values.limit(s.Low), values.limit(s.High)
	switch v := values.at(share); {
	case state.high && values.share(v) < low:
		next.High = next.Low
	case state.high:
		next.High = v
	case values.share(v) > high:
		next.Low = next.High
	default:
		next.Low = v
	}
	if s.OnChange != nil && (next.Low != s.Low || next.High != s.High) {
		s.OnChange(next.Low, next.High)
	}
}
