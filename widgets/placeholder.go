package widgets

import (
	"image"

	"github.com/eveui/eveui/icon"
	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// disabledOpacity is that of a disabled picture, which has no ink to grey.
const disabledOpacity = 0.4

// fadeIfDisabled fades all that a disabled widget goes on to draw.
func fadeIfDisabled(n *ui.Node, c *paint.Canvas) {
	if n.Disabled() {
		c.Fade(disabledOpacity)
	}
}

// paintPlaceholder stands in for a picture that is missing, with the reason if
// there is one and it has room.
func paintPlaceholder(n *ui.Node, c *paint.Canvas, r image.Rectangle, radius float64, sign icon.Icon, reason string) {
	th := n.Theme()
	colors := tone{th.Colors.SurfaceHigh, th.Colors.TextMuted}.in(n)
	paintSurface(n, c, r, radius, colors.fill)
	side, gap := min(n.Px(iconSize*1.5), r.Dx()/2, r.Dy()/2), n.Px(th.Space.XS)
	height := side
	if reason != "" {
		box := ui.TextBox{Width: max(1, r.Dx()-4*gap), MaxLines: 3, Align: layout.Center}
		if text := n.Shape(reason, th.Type.Caption, box); side+3*gap+text.Size().Y <= r.Dy() {
			height += gap + text.Size().Y
			c.Text(text, centered(image.Pt(text.Size().X, height), r).Min.Add(image.Pt(0, side+gap)), colors.ink)
		}
	}
	top := centered(image.Pt(side, height), r).Min
	c.Icon(sign, image.Rectangle{Min: top, Max: top.Add(image.Pt(side, side))}, colors.ink)
}
