package widgets

import (
	"image"
	"image/color"

	"github.com/eveui/eveui/font"
	"github.com/eveui/eveui/icon"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// caption is an icon and one line of text on a control. Either may be missing.
type caption struct {
	text    string
	icon    icon.Icon
	font    font.Style
	stacked bool // the icon is above the text, not before it
}

// parts returns the icon's side, the gap, and the text shaped to fit width.
func (k caption) parts(n *ui.Node, width int) (side, gap int, text *paint.Text) {
	th := n.Theme()
	if len(k.icon) > 0 {
		side = n.Px(th.Button.Icon)
	}
	if k.text == "" {
		return side, 0, nil
	}
	if side > 0 && !k.stacked {
		gap = n.Px(th.Space.S * 0.75)
		width -= side + gap
	}
	if text = n.Shape(k.text, k.font, ui.TextBox{MaxLines: 1}); text.Size().X > width {
		text = n.Shape(k.text, k.font, ui.TextBox{Width: max(1, width), MaxLines: 1})
	}
	return side, gap, text
}

func (k caption) size(n *ui.Node, width int) image.Point {
	side, gap, text := k.parts(n, width)
	if k.stacked {
		return image.Pt(max(side, text.Size().X), side+text.Size().Y)
	}
	return image.Pt(side+gap+text.Size().X, max(side, text.Size().Y))
}

// paint draws the caption in the middle of r.
func (k caption) paint(n *ui.Node, c *paint.Canvas, r image.Rectangle, ink color.NRGBA) {
	side, gap, text := k.parts(n, r.Dx())
	whole := centered(k.size(n, r.Dx()), r)
	iconPart, textPart := whole, whole
	switch {
	case k.stacked:
		iconPart.Max.Y, textPart.Min.Y = whole.Min.Y+side, whole.Min.Y+side
	case n.RightToLeft():
		iconPart.Min.X, textPart.Max.X = whole.Max.X-side, whole.Max.X-side-gap
	default:
		iconPart.Max.X, textPart.Min.X = whole.Min.X+side, whole.Min.X+side+gap
	}
	if side > 0 {
		c.Icon(k.icon, centered(image.Pt(side, side), iconPart), ink)
	}
	c.Text(text, centered(text.Size(), textPart).Min, ink)
}
