package widgets

import (
	"image"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// Checkbox is a box to tick. Its text comes after it, and a tap on either works it.
type Checkbox struct {
	Text     string
	Checked  bool
	Disabled bool
	OnChange func(bool)
}

// Layout implements [ui.Widget].
func (k Checkbox) Layout(n *ui.Node, c layout.Constraints) image.Point {
	if k.Disabled {
		n.Disable()
	}
	return layoutChoice(n, c, k.Text, k.Checked)
}

// layoutChoice lays out a checkbox or a radio button: a mark, and then text.
func layoutChoice(n *ui.Node, c layout.Constraints, text string, on bool) image.Point {
	n.Accept(ui.Taps)
	th, target := n.Theme(), 0.0
	if on {
		target = 1
	}
	ui.State[ui.Tween](n).Follow(n, target, th.Motion, ui.EaseOut)

	lead := n.Px(th.Check.Size) + 2*haloWidth(n)
	if text == "" {
		return image.Pt(lead, lead)
	}
	lead += n.Px(th.Space.S)
	label := n.Child(Label{Text: text})
	words := label.Layout(layout.Loose(c.Shrink(image.Pt(lead+haloWidth(n), 0)).Max))
	size := c.Constrain(image.Pt(lead+words.X+haloWidth(n), max(words.Y, n.Px(th.Check.Size), n.Px(th.Finger))))
	label.Place(image.Pt(lead, (size.Y-words.Y)/2))
	return size
}

// haloWidth is the room around a mark that lights up under a finger.
func haloWidth(n *ui.Node) int { return n.Px(n.Theme().Space.XS) }

// choiceMark returns the place of the mark, and how far it has come on.
func choiceMark(n *ui.Node) (image.Rectangle, float64) {
	side := n.Px(n.Theme().Check.Size)
	start := image.Rect(0, 0, side+2*haloWidth(n), n.Size().Y)
	return mirrored(n, centered(image.Pt(side, side), start)), ui.State[ui.Tween](n).Value()
}

// Paint implements [ui.Painter].
func (k Checkbox) Paint(n *ui.Node, c *paint.Canvas) {
	th := n.Theme()
	box, on := choiceMark(n)
	lit, ink := accent(n, th.Check.Accent), th.Colors.OnPrimary
	if th.Check.Accent.A > 0 {
		ink = inkOn(lit)
	}
	if classic(n) {
		style := chipStyle(n)
		c.ChipButton(box, "", style)
		ink = style.Color
	} else {
		radius, thickness := px(n, th.Check.Radius), n.Px(th.Check.Thickness)
		c.Box(box.Inset(-haloWidth(n)), radius+float64(haloWidth(n)), pressShade(n, lit))
		c.Box(box, radius, theme.Mix(accent(n, th.Colors.TextMuted), lit, on))
		c.Box(box.Inset(thickness), max(0, radius-float64(thickness)), theme.Mix(th.Colors.Surface, lit, on))
	}

	// The tick grows out of its corner.
	ink.A = uint8(round(float64(ink.A) * on))
	side, width := float64(box.Dx()), px(n, th.Check.Thickness)*1.125
	corner := paint.Pt(float64(box.Min.X)+float64(side*0.42), float64(box.Min.Y)+float64(side*0.68))
	short, long := float64(side*0.17*on), float64(side*0.34*on)
	c.Line(paint.Pt(corner.X-short, corner.Y-short), corner, width, ink)
	c.Line(corner, paint.Pt(corner.X+long, corner.Y-long), width, ink)
}

// Handle implements [ui.Handler].
func (k Checkbox) Handle(_ *ui.Node, e ui.Event) {
	if e.Kind == ui.Tap {
		report(k.OnChange, k.Checked, !k.Checked)
	}
}
