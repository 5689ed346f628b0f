package widgets

import (
	"image"
	"image/color"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// Slider sets a number by a knob on a track.
type Slider struct {
	// Value lies from Min to Max. If both are zero, the range is 0 to 1.
	Value, Min, Max float64
	// Step, if set, allows only Min plus its multiples, and Max.
	Step float64
	// Vertical puts Min at the bottom.
	Vertical bool
	Color    color.NRGBA
	Disabled bool
	OnChange func(float64)
}

// Layout implements [ui.Widget].
func (s Slider) Layout(n *ui.Node, c layout.Constraints) image.Point {
	return rail{vertical: s.Vertical}.layout(n, c, s.Disabled)
}

// Paint implements [ui.Painter].
func (s Slider) Paint(n *ui.Node, c *paint.Canvas) {
	r, share := rail{vertical: s.Vertical}, newSpan(s.Min, s.Max, s.Step).share(s.Value)
	fill := accent(n, s.Color, n.Theme().Slider.Accent)
	if classic(n) {
		r.paintClassic(n, c, share, fill)
		return
	}
	r.paintTrack(n, c, 0, share, fill)
	r.paintKnob(n, c, share, fill, n.Pressed())
}

// Handle implements [ui.Handler].
func (s Slider) Handle(n *ui.Node, e ui.Event) {
	values := newSpan(s.Min, s.Max, s.Step)
	switch e.Kind {
	case ui.DragStart, ui.Drag:
		report(s.OnChange, s.Value, values.at(rail{vertical: s.Vertical}.flip(n, e.Value)))
	case ui.Step:
		report(s.OnChange, s.Value, values.stepped(s.Value, e.Steps))
	}
}
