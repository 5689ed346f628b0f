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

// Clock shows a time of day on a dial.
type Clock struct {
	// Time is what it shows. With the zero time, it keeps the present one by itself.
	Time time.Time
	// Location, if set, is the time zone to show.
	Location *time.Location
	// Seconds adds the second hand.
	Seconds bool
	// Size is its diameter. Zero is that of a gauge. The clock also fills the
	// room that it is made to, as under [Expand].
	Size float64
	// Color is that of the hub and the second hand.
	Color color.NRGBA
}

type clockState struct {
	hour, minute, second int
	alarm                alarm
}

// Layout implements [ui.Widget].
func (k Clock) Layout(n *ui.Node, c layout.Constraints) image.Point {
	state, shown := ui.State[clockState](n), k.Time
	if shown.IsZero() {
		tick := time.Minute
		if shown = n.Now(); k.Seconds {
			tick = time.Second
		}
		state.alarm.set(n, shown.Truncate(tick).Add(tick))
	}
	if k.Location != nil {
		shown = shown.In(k.Location)
	}
	if state.hour, state.minute, state.second = shown.Clock(); !k.Seconds {
		state.second = -1
	}
	return square(c, cmp.Or(n.Px(k.Size), n.Px(n.Theme().Gauge.Size)))
}

// Paint implements [ui.Painter].
func (k Clock) Paint(n *ui.Node, c *paint.Canvas) {
	th, state := n.Theme(), ui.State[clockState](n)
	if classic(n) {
		c.ChipClock(area(n), state.hour, state.minute, state.second, chipStyle(n))
		return
	}
	r, ink := ringIn(n.Size(), 0), accent(n, th.Colors.Text)
	rim := th.Colors.SurfaceHigh
	if th.Border > 0 {
		rim = accent(n, th.Colors.Outline)
	}
	part := func(share float64) float64 { return float64(r.radius * share) }
	c.Disc(r.center, r.radius, rim)
	c.Disc(r.center, r.radius-max(px(n, 2), part(0.05)), th.Colors.Surface)
	for hour := range 12 {
		if angle := float64(30 * hour); hour%3 != 0 {
			c.Line(r.at(angle, part(0.78)), r.at(angle, part(0.85)), max(1, part(0.025)), theme.Mix(ink, th.Colors.Surface, 0.55))
		}
	}
	for quarter := range 4 {
		angle := float64(90 * quarter)
		c.Line(r.at(angle, part(0.73)), r.at(angle, part(0.85)), max(1.5, part(0.04)), ink)
	}

	minutes := float64(state.minute) + float64(max(0, state.second))/60
	c.Line(r.center, r.at(float64(state.hour%12*30)+minutes/2, part(0.44)), max(2, part(0.085)), ink)
	c.Line(r.center, r.at(6*minutes, part(0.66)), max(1.5, part(0.055)), ink)
	hub := accent(n, k.Color)
	if k.Seconds {
		angle := float64(6 * state.second)
		c.Line(r.at(angle, -part(0.16)), r.at(angle, part(0.76)), max(1, part(0.025)), hub)
	}
	c.Disc(r.center, max(2, part(0.075)), hub)
}
