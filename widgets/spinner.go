package widgets

import (
	"cmp"
	"image"
	"image/color"
	"time"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// Spinner turns to show that a task of unknown length is under way. It stands
// still while it is disabled or scrolled off the screen.
type Spinner struct {
	// Size is its diameter. Zero is the theme's.
	Size  float64
	Color color.NRGBA
}

const (
	spinnerTurn = 1200 * time.Millisecond
	spinnerDots = 8
)

type spinnerState struct {
	start time.Time
	turns float64
}

func (s Spinner) diameter(n *ui.Node) int { return cmp.Or(n.Px(s.Size), n.Px(n.Theme().Progress.Size)) }

// Layout implements [ui.Widget].
func (s Spinner) Layout(n *ui.Node, c layout.Constraints) image.Point {
	state := ui.State[spinnerState](n)
	if state.start.IsZero() {
		state.start = n.Now()
	}
	if !n.Disabled() {
		// The arc's length repeats every two turns.
		state.turns = float64(n.Now().Sub(state.start)%(2*spinnerTurn)) / float64(spinnerTurn)
	}
	return square(c, s.diameter(n))
}

// Paint implements [ui.Painter].
func (s Spinner) Paint(n *ui.Node, c *paint.Canvas) {
	// Only now is it known where the spinner is.
	if !n.Disabled() && n.Bounds().Overlaps(image.Rectangle{Max: n.Screen()}) {
		n.NextFrame()
	}
	th, turns := n.Theme(), ui.State[spinnerState](n).turns
	groove, ink := cmp.Or(th.Progress.Fill, th.Colors.SurfaceHigh), accent(n, s.Color, th.Progress.Accent)
	side := min(s.diameter(n), n.Size().X, n.Size().Y)
	width := ringThickness(n, image.Pt(side, side))
	r := ringIn(n.Size(), 0)
	if classic(n) {
		// These are the dots of the chip's spinner, which itself would hold up
		// the coprocessor for as long as it turned.
		dot, lead := float64(side)/10, int(turns*spinnerDots)
		for i := range spinnerDots {
			age := float64((lead - i + spinnerDots) % spinnerDots)
			c.Disc(r.at(float64(i*360/spinnerDots), float64(side/2)-dot), dot, theme.Mix(ink, groove, age/(spinnerDots-1)))
		}
		return
	}
	radius := float64(side/2) - width/2
	half := 40 + float64(60*ui.EaseInOut(min(turns, 2-turns)))
	middle := float64(360*turns) + 45
	c.Arc(r.center, radius, width, 0, 360, groove)
	c.Arc(r.center, radius, width, middle-half, middle+half, ink)
}
