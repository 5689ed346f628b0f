package widgets

import (
	"image"
	"image/color"
	"math"
	"slices"

	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

const (
	// maxAdvance is the most new samples in a frame that a trace looks for.
	maxAdvance = 64
	// tapeLength is how many pixels a trace scrolls before it is drawn afresh.
	// It is about as far as the chip's vertices reach to the left.
	tapeLength = 1000
	maxBar     = 40 // units wide
)

// trace is what a chart keeps of a series. Its samples are laid along a tape,
// where each keeps its place while the tape moves left. So a window that moves
// on drops vertices at one end and adds them at the other, and changes no others.
type trace struct {
	values    []float64
	low, high float64
	slots     int  // samples across the plot
	passed    int  // samples that have left the plot since the tape was rewound
	live      bool // the last change was a move onwards

	points []paint.Point // on the tape
	pitch  float64
	shift  paint.Point // from the tape to the chart
}

// read takes the values for this frame.
func (t *trace) read(values []float64, window int) {
	if window <= 0 {
		window = min(len(values), maxSamples)
	}
	values = values[max(0, len(values)-window):]
	if by, ok := advance(t.values, values); ok && window == t.slots {
		t.passed += by
		t.live = t.live || by > 0 || len(values) > len(t.values)
	} else {
		t.passed, t.live = 0, false
	}
	t.values, t.slots = append(t.values[:0], values...), window
	t.low, t.high = math.Inf(1), math.Inf(-1)
	for _, v := range values {
		if v < t.low && finite(v) {
			t.low = v
		}
		if v > t.high && finite(v) {
			t.high = v
		}
	}
}

// advance reports by how many samples a window has moved on, if it has. The
// last old sample may differ, as one that was still being summed does.
func advance(old, now []float64) (by int, ok bool) {
	same := func(a, b float64) bool { return math.Float64bits(a) == math.Float64bits(b) }
	for by := range min(maxAdvance+1, len(old)/2) {
		if kept := old[by : len(old)-1]; len(kept) <= len(now) && slices.EqualFunc(kept, now[:len(kept)], same) {
			return by, true
		}
	}
	return 0, false
}

// place lays the samples on the tape: from end to end of plot, or in the middle
// of equal slots as bars are.
func (t *trace) place(plot image.Rectangle, a axis, slotted bool) {
	first := float64(plot.Min.X) + 0.5
	t.pitch = float64(plot.Dx()-1) / float64(max(1, t.slots-1))
	if slotted || t.slots == 1 {
		t.pitch = float64(plot.Dx()) / float64(max(1, t.slots))
		first = float64(plot.Min.X) + t.pitch/2
	}
	travel := math.Round(float64(t.passed) * t.pitch)
	if travel > tapeLength {
		t.passed, travel = 0, 0
	}
	t.shift, t.points = paint.Pt(tapeLength-travel, 0), t.points[:0]
	for i, v := range t.values {
		p := paint.Pt(first-tapeLength+float64(float64(t.passed+i)*t.pitch), math.NaN())
		if finite(v) {
			p.Y = a.y(v, plot)
		}
		t.points = append(t.points, p)
	}
}

// paintBars draws the series that is number index of count side by side. Bars
// reach past the zero row and are cut off there, so that only their ends are round.
func (t *trace) paintBars(n *ui.Node, c *paint.Canvas, plot image.Rectangle, zero, index, count int, ink color.NRGBA) {
	// Where bars would be thinner than a pixel, one stands for several.
	merged := int(clamp(math.Ceil(float64(2*count)/t.pitch), 1, maxSamples))
	room := t.pitch * float64(merged) * 0.72 / float64(count)
	step := max(1, min(round(room), n.Px(maxBar)))
	width := step
	if count > 1 {
		width -= min(step/4, n.Px(2))
	}
	offset := float64(index*step) - float64(count*step-(step-width))/2
	radius := min(n.Px(n.Theme().Radius.Small*2/3), width/2)

	for _, up := range [...]bool{true, false} {
		side := plot
		if up && t.high > 0 {
			side.Max.Y = zero
		} else if !up && t.low < 0 {
			side.Min.Y = zero + 1
		} else {
			continue
		}
		c.Clip(side)
		c.Move(t.shift)
		for group := range slices.Chunk(t.points, merged) {
			x := int(math.Floor((group[0].X+group[len(group)-1].X)/2 + offset + 0.5))
			top, bottom := verticalExtent(group, zero)
			if up && top < zero {
				c.Box(image.Rect(x, top, x+width, zero+2*radius), float64(radius), ink)
			} else if !up && bottom > zero {
				c.Box(image.Rect(x, zero-2*radius, x+width, bottom+1), float64(radius), ink)
			}
		}
		c.Restore()
		c.Restore()
	}
}

// verticalExtent returns the first and last of the rows that hold points or zero.
func verticalExtent(points []paint.Point, zero int) (top, bottom int) {
	top, bottom = zero, zero
	for _, p := range points {
		if finite(p.Y) {
			top, bottom = min(top, int(p.Y)), max(bottom, int(p.Y))
		}
	}
	return top, bottom
}
