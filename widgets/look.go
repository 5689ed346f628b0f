package widgets

import (
	"cmp"
	"image"
	"image/color"

	"github.com/eveui/eveui/font"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// pressTint is how far a pressed fill moves towards its ink.
const pressTint = 0.12

// largestChipFont is the last ROM font that the chip's widgets take.
const largestChipFont = 31

// classic reports whether the chip should draw the widget.
func classic(n *ui.Node) bool { return n.Theme().Look == theme.LookClassic }

// chipStyle returns the theme's colours for the chip's widgets. A pressed or
// disabled one is flat.
func chipStyle(n *ui.Node) paint.ChipStyle {
	th := n.Theme()
	s := paint.ChipStyle{
		Color: cmp.Or(th.Chip.Text, th.Colors.OnPrimary),
		Face:  cmp.Or(th.Chip.Foreground, th.Colors.Primary),
		Back:  cmp.Or(th.Chip.Background, th.Colors.SurfaceHigh),
		Shine: cmp.Or(th.Chip.Gradient, th.Colors.Text),
		Flat:  n.Pressed() || n.Disabled(),
	}
	if n.Disabled() {
		s.Color, s.Face = th.Colors.TextDisabled, theme.Mix(s.Back, th.Colors.TextDisabled, 0.25)
	}
	return s
}

// chipFont returns the ROM font in which the chip can draw text in a style, or
// 0 if the canvas must draw it.
func chipFont(n *ui.Node, text string, style font.Style) int {
	if number := n.Font(style).Face.ROMNumber(); number <= largestChipFont && paint.IsChipText(text) {
		return number
	}
	return 0
}

// tone is a fill, and the ink that goes on it. The fill may be transparent.
type tone struct{ fill, ink color.NRGBA }

// in returns the tone for the widget's state.
func (t tone) in(n *ui.Node) tone {
	colors := &n.Theme().Colors
	switch {
	case n.Disabled() && t.fill.A > 0:
		return tone{colors.SurfaceHigh, colors.TextDisabled}
	case n.Disabled():
		t.ink = colors.TextDisabled
	case n.Pressed():
		t.fill = theme.Mix(t.fill, t.ink, pressTint)
	}
	return t
}

// accent returns the colour of what is on or filled: the first of choices that
// is set, or else the primary colour.
func accent(n *ui.Node, choices ...color.NRGBA) color.NRGBA {
	if n.Disabled() {
		return n.Theme().Colors.TextDisabled
	}
	return cmp.Or(cmp.Or(choices...), n.Theme().Colors.Primary)
}

// paintSurface fills r, with the border that the theme asks for.
func paintSurface(n *ui.Node, c *paint.Canvas, r image.Rectangle, radius float64, fill color.NRGBA) {
	th := n.Theme()
	border := n.Px(th.Border)
	if border == 0 || fill.A < 255 {
		c.Box(r, radius, fill)
		return
	}
	edge := th.Colors.Outline
	if n.Disabled() {
		edge = th.Colors.TextDisabled
	}
	c.Box(r, radius, edge)
	c.Box(r.Inset(border), max(0, radius-float64(border)), fill)
}

// knobColor is that of a knob that rides on an accent.
var knobColor = theme.RGB(0xFFFFFF)

// paintKnob draws the handle of a slider or dial. Its halo is always drawn, so
// that a press changes a colour and not the length of the list.
func paintKnob(n *ui.Node, c *paint.Canvas, at paint.Point, radius float64, fill color.NRGBA, held bool) {
	halo := fill
	if halo.A = 0; held {
		halo.A = 0x40
	}
	c.Disc(at, radius+px(n, n.Theme().Space.XS), halo)
	c.Disc(at, radius, fill)
	core := knobColor
	if n.Disabled() {
		core = n.Theme().Colors.Surface
	}
	c.Disc(at, radius-px(n, 3.5), core)
}

// notify calls f if it is set.
func notify(f func()) {
	if f != nil {
		f()
	}
}

// report gives f a value, if f is set and the value has changed.
func report[T comparable](f func(T), old, value T) {
	if f != nil && value != old {
		f(value)
	}
}
