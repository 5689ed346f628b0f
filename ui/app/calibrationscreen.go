package app

import (
	"fmt"
	"image"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
	"github.com/eveui/eveui/widgets"
)

// calibrationScreen shows a calibrator's target, with words in the middle.
type calibrationScreen struct{ *calibrator }

// targetRadius is in units.
const targetRadius = 15

func (s calibrationScreen) Layout(n *ui.Node, c layout.Constraints) image.Point {
	n.Accept(ui.Backs)
	t, size := n.Theme(), n.Screen()
	prompt := widgets.Label{Text: fmt.Sprintf("Tap target %d of %d", s.target+1, len(s.taps)), Align: layout.Center}
	if s.rejections > 0 && s.target == 0 {
		prompt.Text, prompt.Color = "Those taps missed. Try again.", t.Colors.Danger
	}
	words := n.Child(widgets.Column(
		widgets.Label{Text: "Calibrate touch", Font: t.Type.Title, Align: layout.Center},
		prompt,
		widgets.Label{
			Text: fmt.Sprintf("To skip, hold anywhere for %.0f seconds.", cancelHold.Seconds()),
			Font: t.Type.Caption, Muted: true, Align: layout.Center,
		},
	).Gap(t.Space.XS))
	// The second target is an eighth of the way in from the side.
	room := image.Pt(max(size.X*3/4-2*n.Px(targetRadius+4), 0), size.Y)
	used := words.Layout(layout.Constraints{Max: room})
	words.Place(size.Sub(used).Div(2))
	return c.Max
}

func (s calibrationScreen) Paint(n *ui.Node, c *paint.Canvas) {
	colors, radius := n.Theme().Colors, float64(n.Px(targetRadius))
	for i, p := range eve.CalibrationTargets(n.Screen()) {
		center := paint.Point{X: float64(p.X) + 0.5, Y: float64(p.Y) + 0.5}
		switch {
		case i < s.target:
			c.Disc(center, radius/4, colors.Success)
		case i == s.target:
			inside := colors.PrimarySoft
			if s.pressed {
				inside = colors.Primary
			}
			c.Disc(center, radius, colors.Primary)
			c.Disc(center, radius-float64(n.Px(2)), inside)
			for _, arm := range []paint.Point{{X: radius}, {Y: radius}} {
				c.Line(paint.Point{X: center.X - arm.X, Y: center.Y - arm.Y}, paint.Point{X: center.X + arm.X, Y: center.Y + arm.Y}, 1, colors.Primary)
			}
			c.Disc(center, radius/5, colors.Primary)
		}
	}
}

func (s calibrationScreen) Handle(_ *ui.Node, e ui.Event) {
	if e.Kind == ui.Back {
		s.end(errCancelled)
	}
}
