package widgets

import (
	"cmp"
	"image"
	"image/color"
	"math"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// rail is the geometry and the drawing that sliders share.
type rail struct{ vertical bool }

// railLength is that of a slider that nothing stretches, in units.
const railLength = 160

func (r rail) axis() layout.Axis { return scrollAxis(!r.vertical) }

// flip turns a share of the range into one of the track, and back.
func (r rail) flip(n *ui.Node, share float64) float64 {
	if r.vertical || n.RightToLeft() {
		return 1 - share
	}
	return share
}

// band returns a strip of some thickness, as long as the knob's centre travels.
func (r rail) band(n *ui.Node, size image.Point, thickness int) image.Rectangle {
	length := max(1, r.axis().Main(size)-n.Px(n.Theme().Slider.Knob))
	return centered(r.axis().Pt(length, thickness), image.Rectangle{Max: size})
}

func (r rail) layout(n *ui.Node, c layout.Constraints, disabled bool) image.Point {
	if disabled {
		n.Disable()
	}
	drags := ui.DragsX
	if r.vertical {
		drags = ui.DragsY
	}
	n.Accept(drags | ui.Grabs | ui.Steps)
	th := n.Theme()
	size := c.Constrain(r.axis().Pt(n.Px(railLength), n.Px(max(th.Finger, th.Slider.Knob))))
	n.Track(r.band(n, size, 2))
	return size
}

// point returns the place on the track's middle line for a share of the range.
func (r rail) point(n *ui.Node, share float64) paint.Point {
	band := r.band(n, n.Size(), n.Px(n.Theme().Slider.Thickness))
	along := float64(r.axis().Main(band.Min)) + math.Round(r.flip(n, share)*float64(r.axis().Main(band.Size())))
	across := float64(r.axis().Cross(band.Min.Add(band.Max))) / 2
	if r.vertical {
		return paint.Pt(across, along)
	}
	return paint.Pt(along, across)
}

func (r rail) paintTrack(n *ui.Node, c *paint.Canvas, from, to float64, fill color.NRGBA) {
	th := n.Theme()
	width := px(n, th.Slider.Thickness)
	if th.Border > 0 {
		c.Line(r.point(n, 0), r.point(n, 1), width+px(n, th.Border), th.Colors.Outline)
	}
	c.Line(r.point(n, 0), r.point(n, 1), width, cmp.Or(th.Slider.Fill, th.Colors.SurfaceHigh))
	c.Line(r.point(n, from), r.point(n, to), width, fill)
}

func (r rail) paintKnob(n *ui.Node, c *paint.Canvas, share float64, fill color.NRGBA, held bool) {
	paintKnob(n, c, r.point(n, share), px(n, n.Theme().Slider.Knob)/2, fill, held)
}

func (r rail) paintClassic(n *ui.Node, c *paint.Canvas, share float64, fill color.NRGBA) {
	style := chipStyle(n)
	// The chip fills from the left or the top, which may be the far end.
	if style.Color = fill; r.flip(n, 0) == 1 {
		style.Color, style.Back = style.Back, fill
	}
	size := r.axis().Pt(r.axis().Main(n.Size()), n.Px(n.Theme().Slider.Knob))
	c.ChipSlider(centered(size, area(n)), r.flip(n, share), style)
}
