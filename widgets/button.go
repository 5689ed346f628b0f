package widgets

import (
	"cmp"
	"image"
	"image/color"

	"github.com/eveui/eveui/font"
	"github.com/eveui/eveui/icon"
	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// ButtonKind says how much a button stands out.
type ButtonKind uint8

// The kinds of button.
const (
	Filled   ButtonKind = iota // the main action
	Tonal                      // a lesser action, in the primary hue
	Neutral                    // a lesser action, in grey
	Outlined                   // a lesser action, with only a border
	Plain                      // only its caption, until it is pressed
	Danger                     // an action that destroys something
)

// Button runs a callback when it is tapped.
type Button struct {
	Text string
	Icon icon.Icon
	// Name says what a button without text does, for tests and the inspector.
	Name string
	Kind ButtonKind
	// Color replaces the kind's fill, or its caption's colour if it has no fill.
	Color color.NRGBA
	// Font replaces the theme's Label style.
	Font font.Style
	// Round makes the ends half circles.
	Round    bool
	Disabled bool
	// Repeat calls OnTap again and again while the button is held.
	Repeat bool

	OnTap func()
	// OnLongPress, if set, is called in place of OnTap after half a second's hold.
	OnLongPress func()
}

func (b Button) caption(n *ui.Node) caption {
	return caption{text: b.Text, icon: b.Icon, font: styleOr(b.Font, n.Theme().Type.Label)}
}

// Layout implements [ui.Widget].
func (b Button) Layout(n *ui.Node, c layout.Constraints) image.Point {
	if b.Disabled {
		n.Disable()
	}
	n.Describe(b.Name)
	n.Accept(ui.Taps)
	if b.Repeat {
		n.Accept(ui.Repeats)
	} else if b.OnLongPress != nil {
		n.Accept(ui.LongPresses)
	}
	style := &n.Theme().Button
	size, height := b.caption(n).size(n, layout.Unbounded), n.Px(style.Height)
	if b.Text != "" {
		size.X += 2 * n.Px(style.Padding)
	}
	return image.Pt(max(size.X, height), max(size.Y, height))
}

func (b Button) tone(th *theme.Theme) tone {
	colors := &th.Colors
	switch {
	case b.Kind == Outlined || b.Kind == Plain:
		return tone{ink: cmp.Or(b.Color, colors.Primary)}
	case b.Color.A > 0:
		return tone{b.Color, inkOn(b.Color)}
	case b.Kind == Tonal:
		return tone{colors.PrimarySoft, colors.OnPrimarySoft}
	case b.Kind == Neutral:
		return tone{colors.SurfaceHigh, colors.Text}
	case b.Kind == Danger:
		return tone{colors.Danger, colors.OnDanger}
	}
	return tone{cmp.Or(th.Button.Fill, colors.Primary), cmp.Or(th.Button.Text, colors.OnPrimary)}
}

// inkOn returns black or white, whichever reads better on fill.
func inkOn(fill color.NRGBA) color.NRGBA {
	black, white := theme.RGB(0), theme.RGB(0xFFFFFF)
	if theme.ContrastRatio(fill, black) > theme.ContrastRatio(fill, white) {
		return black
	}
	return white
}

// Paint implements [ui.Painter].
func (b Button) Paint(n *ui.Node, c *paint.Canvas) {
	th, r := n.Theme(), area(n)
	t, inner := b.tone(th).in(n), r.Inset(n.Px(th.Space.XS))
	radius := px(n, th.Button.Radius)
	if b.Round {
		radius = float64(r.Dy())
	}
	switch {
	case classic(n) && b.Kind != Plain:
		b.paintClassic(n, c, t, inner)
		return
	case b.Kind == Outlined:
		c.Box(r, radius, t.fill)
		c.Outline(r, radius, px(n, max(1, th.Border)), accent(n, th.Colors.Outline))
	default:
		paintSurface(n, c, r, radius, t.fill)
	}
	b.caption(n).paint(n, c, inner, t.ink)
}

func (b Button) paintClassic(n *ui.Node, c *paint.Canvas, t tone, inner image.Rectangle) {
	style, label := chipStyle(n), b.caption(n)
	switch {
	case n.Disabled():
	case b.Kind == Danger || b.Color.A > 0 && t.fill.A == 255:
		style.Face, style.Color = t.fill, t.ink
	case b.Kind != Filled:
		style.Face = style.Back
	}
	style.Font = chipFont(n, b.Text, label.font)
	// The chip puts a black shadow under its caption, which smears dark text.
	dark := inkOn(style.Color) != theme.RGB(0) && !n.Disabled()
	if style.Font != 0 && !dark && len(b.Icon) == 0 && label.size(n, layout.Unbounded).X <= inner.Dx() {
		c.ChipButton(area(n), b.Text, style)
		return
	}
	c.ChipButton(area(n), "", style)
	label.paint(n, c, inner, style.Color)
}

// Handle implements [ui.Handler].
func (b Button) Handle(_ *ui.Node, e ui.Event) {
	switch e.Kind {
	case ui.Tap, ui.Repeat:
		notify(b.OnTap)
	case ui.LongPress:
		notify(b.OnLongPress)
	}
}
