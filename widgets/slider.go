package widgets

import (
	"cmp"
	"image"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// Slider sets a number by a knob on a track.
type Slider struct {
	Value, Min, Max float64
	OnChange        func(float64)
}

const sliderLength = 160

func (s Slider) track(n *ui.Node, size image.Point) image.Rectangle {
	style := &n.Theme().Slider
	return centered(image.Pt(size.X-n.Px(style.Knob), n.Px(style.Thickness)), image.Rectangle{Max: size})
}

// Layout implements [ui.Widget].
func (s Slider) Layout(n *ui.Node, c layout.Constraints) image.Point {
	size := c.Constrain(image.Pt(n.Px(sliderLength), n.Px(n.Theme().Finger)))
	n.Accept(ui.DragsX | ui.Grabs)
	n.Track(s.track(n, size))
	return size
}

// Paint implements [ui.Painter].
func (s Slider) Paint(n *ui.Node, c *paint.Canvas) {
	th, track := n.Theme(), s.track(n, n.Size())
	accent, radius := cmp.Or(th.Slider.Accent, th.Colors.Primary), float64(track.Dy())/2
	x := track.Min.X + round(clamp((s.Value-s.Min)/(s.Max-s.Min), 0, 1)*float64(track.Dx()))
	c.Box(track, radius, cmp.Or(th.Slider.Fill, th.Colors.SurfaceHigh))
	c.Box(image.Rect(track.Min.X, track.Min.Y, x+track.Dy(), track.Max.Y), radius, accent)
	c.Disc(paint.Pt(float64(x), float64(track.Min.Y)+radius), px(n, th.Slider.Knob)/2, accent)
}

// Handle implements [ui.Handler].
func (s Slider) Handle(_ *ui.Node, e ui.Event) {
	if (e.Kind == ui.DragStart || e.Kind == ui.Drag) && s.OnChange != nil {
		s.OnChange(s.Min + float64(e.Value*(s.Max-s.Min)))
	}
}
