package screens

import (
	"image"
	"image/color"

	"github.com/eveui/eveui/apps/thermostat/internal/climate"
	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// comfortable is the target from which a period counts as warm.
const comfortable = 19.5

// timeline draws a day's periods from midnight to midnight.
type timeline struct {
	day       climate.Day
	overnight climate.Period
	unit      climate.Unit
}

func (t timeline) Layout(n *ui.Node, c layout.Constraints) image.Point {
	return c.Fill(image.Pt(n.Px(200), n.Px(24)))
}

func (t timeline) Paint(n *ui.Node, c *paint.Canvas) {
	t.paintPeriod(n, c, climate.Period{Target: t.overnight.Target}, t.day[0].Start)
	for i, p := range t.day {
		t.paintPeriod(n, c, p, t.day.End(i))
	}
}

func (t timeline) paintPeriod(n *ui.Node, c *paint.Canvas, p climate.Period, end climate.TimeOfDay) {
	th, size := n.Theme(), n.Size()
	x := func(at climate.TimeOfDay) int { return size.X * int(at) / int(climate.EndOfDay) }
	r := image.Rectangle{Min: image.Pt(x(p.Start), 0), Max: image.Pt(x(end)-n.Px(2), size.Y)}
	fill, ink := th.Colors.SurfaceHigh, th.Colors.TextMuted
	if p.Target >= comfortable {
		fill, ink = warmth(th, p.Target), th.Colors.Surface
	}
	c.Box(r, float64(n.Px(4)), fill)
	label := n.Shape(degrees(t.unit.Setpoint(p.Target), -1), th.Type.Caption, ui.TextBox{})
	if spare := r.Size().Sub(label.Size()); spare.X >= n.Px(2) {
		c.Text(label, r.Min.Add(spare.Div(2)), ink)
	}
}

// warmth returns the colour that stands for a target.
func warmth(th *theme.Theme, target float64) color.NRGBA {
	if target >= comfortable {
		return modeColor(th, climate.Heat)
	}
	return th.Colors.TextDisabled
}
