package widgets

import (
	"cmp"
	"image"
	"image/color"

	"github.com/eveui/eveui/font"
	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// Label shows text. It wraps to the width that it has, and ends in an ellipsis
// when it runs out of lines or height. In spare height it is centred.
type Label struct {
	Text string
	// Font is a style such as ctx.Theme().Type.Title. Zero is the theme's Body,
	// and a style with only a size or a weight changes that much of Body.
	Font  font.Style
	Color color.NRGBA
	// Muted takes the theme's colour for secondary text.
	Muted bool
	Align layout.Align
	// MaxLines is the most lines to show. Zero is any number.
	MaxLines int
}

type labelState struct{ text *paint.Text }

// Layout implements [ui.Widget].
func (l Label) Layout(n *ui.Node, c layout.Constraints) image.Point {
	style := styleOr(l.Font, n.Theme().Type.Body)
	box := ui.TextBox{MaxLines: l.MaxLines, Align: l.Align}
	// Most labels fit, and shaped without a width they are cached for every width.
	text := n.Shape(l.Text, style, box)
	if text.Size().X > c.Max.X {
		box.Width = max(1, c.Max.X)
		text = n.Shape(l.Text, style, box)
	}
	if text.Size().Y > c.Max.Y {
		line := n.Shape("", style, ui.TextBox{}).Size().Y
		box.Width, box.MaxLines = max(1, c.Max.X), max(1, c.Max.Y/max(1, line))
		text = n.Shape(l.Text, style, box)
	}
	ui.State[labelState](n).text = text
	return text.Size()
}

// Paint implements [ui.Painter].
func (l Label) Paint(n *ui.Node, c *paint.Canvas) {
	text, colors := ui.State[labelState](n).text, &n.Theme().Colors
	ink := cmp.Or(l.Color, colors.Text)
	switch {
	case n.Disabled():
		ink = colors.TextDisabled
	case l.Muted:
		ink = cmp.Or(l.Color, colors.TextMuted)
	}
	spare := n.Size().Sub(text.Size())
	box := image.Rectangle{Max: text.Size()}.Add(image.Pt(l.Align.Offset(spare.X), spare.Y/2))
	c.Text(text, mirrored(n, box).Min, ink)
}

// styleOr fills in what style leaves out from fallback.
func styleOr(style, fallback font.Style) font.Style {
	if style.Face == nil {
		style.Face = fallback.Face
	}
	if !(style.Size > 0) {
		style.Size, style.Weight = fallback.Size, cmp.Or(style.Weight, fallback.Weight)
	}
	return style
}
