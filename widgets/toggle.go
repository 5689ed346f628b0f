package widgets

import (
	"cmp"
	"image"
	"math"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// Toggle is an on-off switch. With Text, the text comes first, the switch is at
// the far end, and a tap on either works it.
type Toggle struct {
	Text     string
	On       bool
	Disabled bool
	OnChange func(bool)
}

// Layout implements [ui.Widget].
func (t Toggle) Layout(n *ui.Node, c layout.Constraints) image.Point {
	if t.Disabled {
		n.Disable()
	}
	n.Accept(ui.Taps)
	th := n.Theme()
	target := 0.0
	if t.On {
		target = 1
	}
	ui.State[ui.Tween](n).Follow(n, target, th.Motion, ui.EaseOut)

	own := image.Pt(n.Px(th.Toggle.Width), n.Px(th.Toggle.Height))
	if t.Text == "" {
		return own
	}
	own.X += n.Px(th.Space.M)
	label := n.Child(Label{Text: t.Text})
	text := label.Layout(layout.Loose(c.Shrink(image.Pt(own.X, 0)).Max))
	size := c.Constrain(image.Pt(text.X+own.X, max(text.Y, own.Y, n.Px(th.Finger))))
	label.Place(image.Pt(0, (size.Y-text.Y)/2))
	return size
}

// Paint implements [ui.Painter].
func (t Toggle) Paint(n *ui.Node, c *paint.Canvas) {
	th, on := n.Theme(), ui.State[ui.Tween](n).Value()
	track := centered(image.Pt(n.Px(th.Toggle.Width), n.Px(th.Toggle.Height)), area(n))
	if t.Text != "" {
		track = mirrored(n, track.Add(image.Pt(n.Size().X-track.Max.X, 0)))
	}
	travel, lit := on, accent(n, th.Toggle.Accent)
	if n.RightToLeft() {
		travel = 1 - on
	}
	if classic(n) {
		style := chipStyle(n)
		style.Back = theme.Mix(style.Back, lit, on)
		c.ChipToggle(track, travel, style)
		return
	}

	colors := tone{
		fill: theme.Mix(cmp.Or(th.Toggle.Fill, th.Colors.SurfaceHigh), lit, on),
		ink:  theme.Mix(th.Colors.TextMuted, th.Colors.OnPrimary, on),
	}.in(n)
	half := float64(track.Dy()) / 2
	paintSurface(n, c, track, half, colors.fill)
	x := float64(track.Min.X) + half + math.Round(travel*float64(track.Dx()-track.Dy()))
	// The knob grows as it comes on, which tells the states apart without colour.
	radius := px(n, th.Toggle.Knob) / 2 * (0.75 + float64(on/4))
	c.Disc(paint.Pt(x, float64(track.Min.Y)+half), radius, colors.ink)
}

// Handle implements [ui.Handler].
func (t Toggle) Handle(_ *ui.Node, e ui.Event) {
	if e.Kind == ui.Tap {
		report(t.OnChange, t.On, !t.On)
	}
}
