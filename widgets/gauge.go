package widgets

import (
	"cmp"
	"image"
	"image/color"
	"math"
	"strconv"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// Gauge shows a number on an arc. It fills the room that it is made to, as
// under [Expand].
type Gauge struct {
	// Value lies from Min to Max. If both are zero, the range is 0 to 1.
	Value, Min, Max float64
	// Zones colour parts of the range. The arc takes the colour of the zone
	// that Value is in.
	Zones []Zone
	// Divisions, if set, cuts the scale into so many labelled parts, 20 at most.
	Divisions int
	// Format writes a label. Nil writes the number, to four figures.
	Format func(float64) string
	// Needle points at the value, in place of filling the arc up to it.
	Needle bool
	// Child is shown in the middle, or below the hub if there is a needle.
	Child ui.Widget
	Color color.NRGBA
	// Thickness replaces the theme's for the arc.
	Thickness float64
}

// Zone is a part of a gauge's range.
type Zone struct {
	From, To float64
	Color    color.NRGBA
}

const maxDivisions = 20

// gaugeState is the scale's labels, which last while the scale does.
type gaugeState struct {
	values    span
	labels    []string
	formatted bool // by Format, which may have changed since
}

func (g Gauge) width(n *ui.Node) float64 {
	return cmp.Or(px(n, g.Thickness), px(n, n.Theme().Gauge.Thickness))
}

func (g Gauge) hasNeedle(n *ui.Node) bool { return g.Needle || classic(n) }

// Layout implements [ui.Widget].
func (g Gauge) Layout(n *ui.Node, c layout.Constraints) image.Point {
	style := &n.Theme().Gauge
	size := square(c, n.Px(style.Size))
	r := ringIn(size, g.width(n))
	g.writeLabels(ui.State[gaugeState](n))
	if !g.hasNeedle(n) {
		placeInside(n, g.Child, size, r.radius)
	} else if g.Child != nil {
		child, room := n.Child(g.Child), image.Pt(round(r.radius*1.3), round(r.radius*0.85))
		below := image.Rectangle{Max: room}.Add(size.Div(2)).Add(image.Pt(-room.X/2, round(r.radius*0.2)))
		child.Place(centered(child.Layout(layout.Loose(room)), below).Min)
	}
	return size
}

func (g Gauge) writeLabels(state *gaugeState) {
	values, count := newSpan(g.Min, g.Max, 0), 0
	if g.Divisions > 0 {
		count = min(g.Divisions, maxDivisions) + 1
	}
	if g.Format == nil && !state.formatted && state.values == values && len(state.labels) == count {
		return
	}
	*state = gaugeState{values, state.labels[:0], g.Format != nil}
	for i := range count {
		v := values.at(float64(i) / float64(count-1))
		if g.Format != nil {
			state.labels = append(state.labels, g.Format(v))
		} else {
			state.labels = append(state.labels, shortNumber(v))
		}
	}
}

// shortNumber writes v to four figures, without an exponent for everyday sizes.
func shortNumber(v float64) string {
	text := strconv.FormatFloat(v, 'g', 4, 64)
	if rounded, err := strconv.ParseFloat(text, 64); err == nil && rounded > -1e9 && rounded < 1e9 && len(text) > 4 {
		if plain := strconv.FormatFloat(rounded, 'f', -1, 64); len(plain) <= 10 {
			return plain
		}
	}
	return text
}

// Paint implements [ui.Painter].
func (g Gauge) Paint(n *ui.Node, c *paint.Canvas) {
	th, values := n.Theme(), newSpan(g.Min, g.Max, 0)
	width, share := g.width(n), values.share(g.Value)
	r, fill := ringIn(n.Size(), width/2), accent(n, g.zoneColor(), g.Color, th.Gauge.Accent)
	if classic(n) {
		style := chipStyle(n)
		c.ChipGauge(area(n), share, cmp.Or(min(max(g.Divisions, 0), 10), 5), 4, style)
		g.paintZones(n, c, ringIn(n.Size(), width/2), width/3)
		g.paintLabels(n, c, r, r.radius*0.75)
		return
	}

	c.Arc(r.center, r.radius, width, scaleAngle(0), scaleAngle(1), cmp.Or(th.Gauge.Fill, th.Colors.SurfaceHigh))
	inside := r.radius - float64(width/2) - px(n, 2)
	if g.Needle {
		g.paintZones(n, c, r, width)
	} else {
		c.Arc(r.center, r.radius, width, scaleAngle(0), scaleAngle(share), fill)
		if band := px(n, 3); len(g.Zones) > 0 {
			g.paintZones(n, c, ring{r.center, inside - band/2}, band)
			inside -= band + px(n, 2)
		}
	}
	g.paintLabels(n, c, r, inside)
	if g.Needle {
		c.Line(r.center, r.at(scaleAngle(share), r.radius-width), px(n, 3), fill)
		c.Disc(r.center, px(n, 6), fill)
	}
}

func (g Gauge) zoneColor() color.NRGBA {
	value := newSpan(g.Min, g.Max, 0).limit(g.Value)
	for _, z := range g.Zones {
		if value >= min(z.From, z.To) && value <= max(z.From, z.To) {
			return z.Color
		}
	}
	return color.NRGBA{}
}

func (g Gauge) paintZones(n *ui.Node, c *paint.Canvas, r ring, width float64) {
	values := newSpan(g.Min, g.Max, 0)
	for _, z := range g.Zones {
		from, to := values.share(z.From), values.share(z.To)
		c.Arc(r.center, r.radius, width, scaleAngle(min(from, to)), scaleAngle(max(from, to)), accent(n, z.Color))
	}
}

// paintLabels draws the scale's numbers just inside a circle.
func (g Gauge) paintLabels(n *ui.Node, c *paint.Canvas, r ring, within float64) {
	th, labels := n.Theme(), ui.State[gaugeState](n).labels
	shape := func(i int) *paint.Text { return n.Shape(labels[i], th.Type.Caption, ui.TextBox{MaxLines: 1}) }
	for i := range labels {
		text, opposite := shape(i), shape(len(labels)-1-i)
		angle, half := scaleAngle(float64(i)/float64(len(labels)-1)), text.Size().Div(2)
		// A label stands in by as much as its corner reaches out, and level with
		// the one opposite. Digits fill about two thirds of a line's height.
		place := func(t *paint.Text) paint.Point {
			across, down := ring{}.at(angle, float64(t.Size().X/2)).X, ring{}.at(angle, float64(t.Size().Y/3)).Y
			return r.at(angle, within-math.Abs(across)-math.Abs(down)-px(n, 2))
		}
		at := place(text)
		at.Y = (at.Y + place(opposite).Y) / 2
		c.Text(text, image.Pt(round(at.X), round(at.Y)).Sub(half), accent(n, th.Colors.TextMuted))
	}
}
