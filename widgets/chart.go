package widgets

import (
	"cmp"
	"image"
	"image/color"
	"math"
	"slices"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// Chart plots series of numbers as lines, areas or bars. It takes all the width
// that it has, and runs from left to right in either reading direction.
//
// For a live chart, pass the latest samples in each frame. The chart notices
// that they have moved on, and from FT81x on only the new ones cross the bus.
type Chart struct {
	// Series are drawn in order. The first 16 count.
	Series []Series
	// Min and Max are the range. If they are equal, it follows the values.
	Min, Max float64
	// Labels are spread evenly below the plot: from end to end, or one below
	// each bar if they are as many. Some are left out if they would collide.
	Labels []string
	// Format writes a label of the range. Nil writes the number.
	Format func(float64) string
	// Window is how many samples span the width. A shorter series stops short,
	// and a longer one shows its latest. Zero spreads each over the whole width.
	Window int
	// Bare leaves out the grid, labels and legend, as for a sparkline.
	Bare bool
	// Height is the theme's if zero. The chart also fills the height that it is
	// made to, as under [Expand].
	Height float64
}

// Series is one set of values in a [Chart].
type Series struct {
	// Values are evenly spaced. One that is NaN or infinite leaves a gap. The
	// latest 100,000 count.
	Values []float64
	Kind   SeriesKind
	// Color is the next of the theme's if zero.
	Color color.NRGBA
	// Name, if set, puts the series in a legend above the plot.
	Name string
}

// SeriesKind is a way to draw a [Series].
type SeriesKind uint8

// The kinds of series.
const (
	Line SeriesKind = iota
	Area            // a line, tinted down to zero or the end of the range
	Bar             // bars from zero; those of several series stand side by side
)

const (
	maxSeries   = 16
	maxSamples  = 100_000
	legendSpot  = 8 // units
	areaOpacity = 0.2
)

type chartState struct {
	plot   image.Rectangle
	axis   axis
	traces []trace
	bars   int // series of them
	slots  int // the most samples across of any series of bars
}

// Layout implements [ui.Widget].
func (k Chart) Layout(n *ui.Node, c layout.Constraints) image.Point {
	th, state := n.Theme(), ui.State[chartState](n)
	size := c.Constrain(image.Pt(c.Fill(n.Screen()).X, cmp.Or(n.Px(k.Height), n.Px(th.Chart.Height))))
	low, high, live := k.readSeries(state)

	plot, text, gap := image.Rectangle{Max: size}, chartText(n, "0").Size().Y, n.Px(th.Space.XS)
	if k.Bare {
		reach := (n.Px(th.Chart.Thickness) + 1) / 2
		plot.Min.Y, plot.Max.Y = reach, size.Y-reach
		state.axis.fitTightly(k.Min, k.Max, low, high, live)
	} else {
		plot.Min.Y, plot.Max.Y = text/2, size.Y-(text+1)/2
		if k.hasLegend() {
			plot.Min.Y += text + gap
		}
		if len(k.Labels) > 0 {
			plot.Max.Y = size.Y - text - gap
		}
		// Labels stand well apart, unless that would leave so few as to waste the height.
		parts := max(plot.Dy()/max(1, text*7/4), min(3, plot.Dy()/max(1, text*5/4)))
		state.axis.fit(k.Min, k.Max, low, high, parts, live)
		state.axis.writeLabels(k.Format)
		for _, label := range state.axis.labels {
			plot.Min.X = max(plot.Min.X, min(chartText(n, label).Size().X+2*gap, size.X/2))
		}
	}
	state.plot = plot
	if !plot.Empty() {
		for i := range state.traces {
			state.traces[i].place(plot, state.axis, state.bars > 0)
		}
	}
	return size
}

// readSeries brings the traces up to date. It returns the least and greatest
// value, and whether any series is moving on.
func (k Chart) readSeries(state *chartState) (low, high float64, live bool) {
	count := min(len(k.Series), maxSeries)
	state.traces = slices.Grow(state.traces[:0], count)[:count]
	state.bars, state.slots = 0, 0
	low, high = math.Inf(1), math.Inf(-1)
	for i := range state.traces {
		t := &state.traces[i]
		t.read(k.Series[i].Values, min(k.Window, maxSamples))
		low, high, live = min(low, t.low), max(high, t.high), live || t.live
		if k.Series[i].Kind == Bar {
			state.bars, state.slots = state.bars+1, max(state.slots, t.slots)
			low, high = min(low, 0), max(high, 0)
		}
	}
	return low, high, live
}

func (k Chart) hasLegend() bool {
	return slices.ContainsFunc(k.Series, func(s Series) bool { return s.Name != "" })
}

func chartText(n *ui.Node, text string) *paint.Text {
	return n.Shape(text, n.Theme().Type.Caption, ui.TextBox{Width: n.Screen().X, MaxLines: 1})
}

// color returns that of series i.
func (k Chart) color(n *ui.Node, i int) color.NRGBA {
	th := n.Theme()
	palette := [...]color.NRGBA{th.Chart.Accent, th.Colors.Success, th.Colors.Warning, th.Colors.Danger, th.Colors.TextMuted}
	return accent(n, k.Series[i].Color, palette[i%len(palette)])
}

// Paint implements [ui.Painter].
func (k Chart) Paint(n *ui.Node, c *paint.Canvas) {
	state := ui.State[chartState](n)
	if state.plot.Empty() {
		return
	}
	if !k.Bare {
		ink := tone{ink: n.Theme().Colors.TextMuted}.in(n).ink
		paintGrid(n, c, state, ink)
		k.paintLabels(n, c, state, ink)
		k.paintLegend(n, c, state, ink)
	}
	width, zero := px(n, n.Theme().Chart.Thickness), state.axis.row(0, state.plot)
	bar := 0
	for i := range state.traces {
		t, ink := &state.traces[i], k.color(n, i)
		if k.Series[i].Kind == Bar {
			t.paintBars(n, c, state.plot, zero, bar, state.bars, ink)
			bar++
			continue
		}
		c.Clip(state.plot.Inset(-int(width+1) / 2).Intersect(area(n)))
		c.Move(t.shift)
		if k.Series[i].Kind == Area {
			tint := ink
			tint.A = uint8(float64(ink.A) * areaOpacity)
			c.Area(t.points, float64(zero), tint)
		}
		c.Polyline(t.points, width, ink)
		c.Restore()
		c.Restore()
	}
}

func paintGrid(n *ui.Node, c *paint.Canvas, state *chartState, ink color.NRGBA) {
	th, plot := n.Theme(), state.plot
	for i := range state.axis.labels {
		y, value := state.axis.row(state.axis.tick(i), plot), state.axis.tick(i)
		grid := cmp.Or(th.Chart.Grid, hairline(n))
		if value == 0 {
			grid = cmp.Or(th.Chart.Grid, th.Colors.Outline)
		}
		c.Box(image.Rect(plot.Min.X, y, plot.Max.X, y+1), 0, grid)
	}
	above := n.Size().Y // the top of the last label
	for i, label := range state.axis.labels {
		text := chartText(n, label)
		at := image.Pt(plot.Min.X-2*n.Px(th.Space.XS)-text.Size().X, state.axis.row(state.axis.tick(i), plot)-text.Size().Y/2)
		if at.X >= 0 && at.Y+text.Size().Y <= above {
			c.Text(text, at, ink)
			above = at.Y
		}
	}
}

func (k Chart) paintLabels(n *ui.Node, c *paint.Canvas, state *chartState, ink color.NRGBA) {
	count, plot, gap := len(k.Labels), state.plot, n.Px(n.Theme().Space.S)
	if count == 0 {
		return
	}
	first, pitch := float64(plot.Min.X), float64(plot.Dx())/float64(max(1, count-1))
	if count == state.slots || count == 1 {
		pitch = float64(plot.Dx()) / float64(count)
		first += pitch / 2
	}
	box := func(i int) (*paint.Text, int) {
		text := chartText(n, k.Labels[i])
		x := round(first+float64(float64(i)*pitch)) - text.Size().X/2
		return text, min(max(x, plot.Min.X), n.Size().X-text.Size().X)
	}
	collide := func(stride int) bool {
		for i, end := 0, -gap; i < count; i += stride {
			if k.Labels[i] == "" {
				continue
			}
			text, x := box(i)
			if x < end+gap {
				return true
			}
			end = x + text.Size().X
		}
		return false
	}
	stride := 1 + count/max(1, plot.Dx())
	for stride < count && collide(stride) {
		stride += 1 + stride/8
	}
	for i := 0; i < count; i += stride {
		if text, x := box(i); k.Labels[i] != "" && text.Size().X <= n.Size().X {
			c.Text(text, image.Pt(x, n.Size().Y-text.Size().Y), ink)
		}
	}
}

// paintLegend names as many series as it has room for.
func (k Chart) paintLegend(n *ui.Node, c *paint.Canvas, state *chartState, ink color.NRGBA) {
	space, spot, x := &n.Theme().Space, n.Px(legendSpot), state.plot.Min.X
	if n.RightToLeft() {
		x = 0
	}
	for i := range state.traces {
		if k.Series[i].Name == "" {
			continue
		}
		text := chartText(n, k.Series[i].Name)
		name := image.Rectangle{Max: text.Size()}.Add(image.Pt(x+spot+n.Px(space.XS), 0))
		if name.Max.X > n.Size().X {
			return
		}
		mark := centered(image.Pt(spot, spot), image.Rect(x, 0, x+spot, name.Max.Y))
		c.Box(mirrored(n, mark), float64(spot)/2, k.color(n, i))
		c.Text(text, mirrored(n, name).Min, ink)
		x = name.Max.X + n.Px(space.M)
	}
}
