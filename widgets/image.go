package widgets

import (
	"image"
	"image/color"

	"golang.org/x/exp/shiny/materialdesign/icons"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// Fit says how a picture goes into a frame of another shape.
type Fit uint8

// The ways to fit. Each keeps the picture in the middle.
const (
	Contain  Fit = iota // all of it shows, as large as fits
	Cover               // it fills the frame, and what is left over is cut off
	Stretch             // it fills the frame, and loses its proportions
	Original            // one of its pixels is one unit, and what is left over is cut off
)

// Image shows a picture. The picture is scaled, converted and uploaded when it
// is first shown, so pass the same Source in each frame.
type Image struct {
	// Source is the picture. Without one, a placeholder shows.
	Source image.Image
	Fit    Fit
	// Width and Height are those of the frame. One that is zero follows from
	// the picture's proportions, or from the room that the image is made to fill.
	Width, Height float64
	Radius        float64
	// Tint multiplies the picture's colour and opacity. Zero is none.
	Tint color.NRGBA
	// Version must change when the pixels of Source do.
	Version uint64
	// Name says what it shows, for tests and the inspector.
	Name string
}

// placeholderSize is the side, in units, of an image with no picture and no size.
const placeholderSize = 64

// imageState is the part of the picture that shows, and where.
type imageState struct {
	part image.Image
	at   image.Rectangle
}

// Layout implements [ui.Widget].
func (m Image) Layout(n *ui.Node, c layout.Constraints) image.Point {
	n.Describe(m.Name)
	state, whole := ui.State[imageState](n), boundsOf(m.Source)
	_, endless := m.Source.(*image.Uniform)
	natural := image.Pt(n.Px(float64(whole.Dx())), n.Px(float64(whole.Dy())))
	if whole.Empty() || endless {
		natural = image.Pt(n.Px(placeholderSize), n.Px(placeholderSize))
	}
	size, frame := frameFor(c, natural, image.Pt(n.Px(m.Width), n.Px(m.Height)))
	*state = imageState{m.Source, frame}
	switch {
	case whole.Empty() || frame.Empty():
		state.part = nil
	case endless || m.Fit == Stretch:
	case m.Fit == Cover:
		state.part = crop(m.Source, centered(fitInside(frame.Size(), whole.Size()), whole))
	case m.Fit == Original:
		state.at = centered(natural, frame).Intersect(frame)
		kept := image.Pt(scaleBy(whole.Dx(), state.at.Dx(), natural.X), scaleBy(whole.Dy(), state.at.Dy(), natural.Y))
		state.part = crop(m.Source, centered(kept, whole))
	default:
		state.at = centered(fitInside(whole.Size(), frame.Size()), frame)
	}
	return size
}

// Paint implements [ui.Painter].
func (m Image) Paint(n *ui.Node, c *paint.Canvas) {
	state := ui.State[imageState](n)
	if state.part == nil {
		paintPlaceholder(n, c, state.at, px(n, m.Radius), icons.ImageImage, "")
		return
	}
	fadeIfDisabled(n, c)
	c.Image(state.part, state.at, paint.ImageOptions{Tint: m.Tint, Radius: px(n, m.Radius), Version: m.Version})
}

// frameFor returns the size of a widget that shows a picture of a natural size,
// and the frame within it. A side of want that is zero is free.
func frameFor(c layout.Constraints, natural, want image.Point) (size image.Point, frame image.Rectangle) {
	own := want
	switch {
	case want.X > 0 && want.Y > 0:
	case want.X > 0:
		own.Y = scaleBy(natural.Y, min(want.X, c.Max.X), natural.X)
	case want.Y > 0:
		own.X = scaleBy(natural.X, min(want.Y, c.Max.Y), natural.Y)
	default:
		width := max(natural.X, c.Min.X, scaleBy(natural.X, c.Min.Y, natural.Y))
		own = fitInside(natural, image.Pt(min(width, c.Max.X), c.Max.Y))
	}
	size = c.Constrain(own)
	taken := size
	if want.X > 0 {
		taken.X = min(want.X, size.X)
	}
	if want.Y > 0 {
		taken.Y = min(want.Y, size.Y)
	}
	return size, centered(taken, image.Rectangle{Max: size})
}

// fitInside returns the largest size within room that has the proportions of shape.
func fitInside(shape, room image.Point) image.Point {
	if height := scaleBy(shape.Y, room.X, shape.X); height <= room.Y {
		return image.Pt(room.X, height)
	}
	return image.Pt(min(room.X, scaleBy(shape.X, room.Y, shape.Y)), room.Y)
}

// scaleBy returns v times over/under, and no less than a pixel.
func scaleBy(v, over, under int) int {
	return round(clamp(float64(v)*float64(over)/float64(under), 1, layout.Unbounded))
}

// boundsOf returns the bounds of img, which are empty if it is nil or broken.
func boundsOf(img image.Image) (r image.Rectangle) {
	if img == nil {
		return r
	}
	defer func() { _ = recover() }() // such as a nil *image.RGBA
	return img.Bounds()
}

// crop returns a part of img. The canvas knows equal parts for the same picture.
func crop(img image.Image, r image.Rectangle) (part image.Image) {
	if r == img.Bounds() {
		return img
	}
	part = cropped{img, r}
	if cutter, ok := img.(interface {
		SubImage(image.Rectangle) image.Image
	}); ok {
		defer func() { _ = recover() }() // too few pixels; the canvas will say so
		part = cutter.SubImage(r)
	}
	return part
}

// cropped is a part of an image that has no SubImage method.
type cropped struct {
	image.Image
	part image.Rectangle
}

func (c cropped) Bounds() image.Rectangle { return c.part }
