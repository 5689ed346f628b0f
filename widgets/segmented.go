package widgets

import (
	"image"
	"image/color"
	"math"
	"strconv"

	"github.com/eveui/eveui/icon"
	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// Segmented is a choice of one among a few, side by side in equal parts. Only
// the first 32 are shown.
type Segmented struct {
	Options []string
	// Icons go with the options of the same index, or stand alone. Where there
	// is no room for both, only the icons show.
	Icons []icon.Icon
	// Selected is an index. One that is out of range selects nothing.
	Selected int
	// Color replaces the primary colour behind the selected option.
	Color    color.NRGBA
	Disabled bool
	OnChange func(int)
}

const (
	maxSegments = 32
	// thumbInset is the track that shows around the selected segment, in units.
	thumbInset = 3
)

func (s Segmented) count() int { return min(max(len(s.Options), len(s.Icons)), maxSegments) }

func (s Segmented) caption(n *ui.Node, i int) caption {
	k := caption{font: n.Theme().Type.Label}
	if i < len(s.Options) {
		k.text = s.Options[i]
	}
	if i < len(s.Icons) {
		k.icon = s.Icons[i]
	}
	return k
}

// lit returns the tone of the selected option.
func (s Segmented) lit(n *ui.Node) tone {
	colors := &n.Theme().Colors
	switch {
	case n.Disabled():
		return tone{colors.TextDisabled, colors.SurfaceHigh}
	case s.Color.A > 0:
		return tone{s.Color, inkOn(s.Color)}
	}
	return tone{colors.Primary, colors.OnPrimary}
}

// Layout implements [ui.Widget].
func (s Segmented) Layout(n *ui.Node, c layout.Constraints) image.Point {
	if s.Disabled {
		n.Disable()
	}
	th, count, widest := n.Theme(), s.count(), 0
	for i := range count {
		widest = max(widest, s.caption(n, i).size(n, layout.Unbounded).X)
	}
	width := min(max(widest+2*n.Px(th.Space.M), n.Px(th.Finger)), layout.Unbounded)
	size := c.Constrain(image.Pt(count*width, n.Px(th.Button.Height)))
	if count == 0 {
		return size
	}

	lit, at := s.lit(n), math.Inf(1)
	thumb, slide := n.Child(segmentThumb{lit.fill}), ui.State[ui.Tween](n)
	switch {
	case s.Selected < 0 || s.Selected >= count:
		*slide = ui.Tween{}
	case classic(n):
		at = float64(s.Selected)
	default:
		at = slide.Follow(n, float64(s.Selected), th.Motion, ui.EaseOut)
		thumb.Layout(layout.Tight(image.Pt(size.X/count, size.Y)))
		thumb.Shift(image.Pt(round(at*float64(size.X-size.X/count)/float64(max(1, count-1))), 0))
	}

	cramped := widest+2*segmentPad(n) > size.X/count
	for i := range count {
		part := segment{label: s.caption(n, i), lit: lit, cover: max(0, 1-math.Abs(at-float64(i)))}
		if part.name = part.label.text; part.name == "" {
			part.name = "Option " + strconv.Itoa(i+1)
		}
		if cramped && len(part.label.icon) > 0 {
			part.label.text = ""
		}
		part.onTap = func() { report(s.OnChange, s.Selected, i) }
		child, left := n.Child(part), size.X*i/count
		child.Layout(layout.Tight(image.Pt(size.X*(i+1)/count-left, size.Y)))
		child.Place(image.Pt(left, 0))
	}
	return size
}

func segmentPad(n *ui.Node) int { return n.Px(thumbInset + 2) }

// Paint implements [ui.Painter].
func (s Segmented) Paint(n *ui.Node, c *paint.Canvas) {
	if th := n.Theme(); !classic(n) {
		paintSurface(n, c, area(n), px(n, th.Button.Radius), th.Colors.SurfaceHigh)
	}
}

// paintInTrack fills the widget but for a margin of the track that it lies in.
func paintInTrack(n *ui.Node, c *paint.Canvas, fill color.NRGBA) {
	inset := n.Px(thumbInset + n.Theme().Border/2)
	c.Box(area(n).Inset(inset), max(0, px(n, n.Theme().Button.Radius)-float64(inset)), fill)
}

// pressShade returns what to lay over a widget to show a press. It is
// transparent otherwise.
func pressShade(n *ui.Node, ink color.NRGBA) color.NRGBA {
	if ink.A = 0; n.Pressed() && !n.Disabled() {
		ink.A = uint8(round(255 * pressTint))
	}
	return ink
}

type segmentThumb struct{ fill color.NRGBA }

func (segmentThumb) Layout(_ *ui.Node, c layout.Constraints) image.Point { return c.Min }

func (t segmentThumb) Paint(n *ui.Node, c *paint.Canvas) { paintInTrack(n, c, t.fill) }

type segment struct {
	label caption
	name  string
	lit   tone
	cover float64 // how much of it the thumb is under
	onTap func()
}

func (s segment) Layout(n *ui.Node, c layout.Constraints) image.Point {
	if s.label.text == "" {
		n.Describe(s.name)
	}
	n.Accept(ui.Taps)
	return c.Min
}

func (s segment) Paint(n *ui.Node, c *paint.Canvas) {
	ink := tone{ink: n.Theme().Colors.Text}.in(n).ink
	if s.cover > 0.5 {
		ink = s.lit.ink
	}
	if classic(n) {
		style := chipStyle(n)
		if s.cover > 0 {
			style.Face = s.lit.fill
		} else if n.Pressed() {
			style.Face = theme.Mix(style.Face, style.Color, pressTint)
		}
		c.ChipButton(area(n).Inset(n.Px(1)), "", style)
	} else {
		paintInTrack(n, c, pressShade(n, ink))
	}
	s.label.paint(n, c, area(n).Inset(segmentPad(n)), ink)
}

func (s segment) Handle(_ *ui.Node, e ui.Event) {
	if e.Kind == ui.Tap {
		s.onTap()
	}
}
