// Package paint is the canvas that widgets draw on.
//
// Coordinates are pixels in the widget's own space: (0, 0) is its top left, and
// the pixel there reaches from 0 to 1 on each axis. A box therefore has crisp
// edges, and so has a one-pixel line that runs through y = 0.5.
//
// The canvas looks after the chip's limits. Glyphs, icons and images are
// uploaded when they are first drawn and evicted when they are cold. What
// cannot be seen is culled, and a frame too long for the chip's list is baked
// into bitmaps. No argument can fault the chip: a shape with a size that is
// negative or a position that is not a number draws nothing.
//
// Only what changes between frames crosses the bus. To move much at once, draw
// it in the same place under [Canvas.Move].
package paint

import (
	"image"
	"image/color"
	"unsafe"

	"github.com/eveui/eveui/icon"
	"github.com/eveui/eveui/internal/record"
)

// Point is a position in pixels, which may be fractional.
type Point struct{ X, Y float64 }

// Pt is short for Point{x, y}.
func Pt(x, y float64) Point { return Point{x, y} }

// Canvas records what a widget draws. It is valid only during the call that it
// is passed to, which may be made more than once for a frame and must draw the
// same each time.
type Canvas record.Recorder

func (c *Canvas) recorder() *record.Recorder { return (*record.Recorder)(c) }

// Box fills r. Its corners have a radius of at most half its shorter side, and
// at most 255.
func (c *Canvas) Box(r image.Rectangle, radius float64, col color.NRGBA) {
	c.recorder().Box(r, radius, col)
}

// Outline draws a border of some width just inside r, and leaves the middle as
// it is.
func (c *Canvas) Outline(r image.Rectangle, radius, width float64, col color.NRGBA) {
	c.recorder().Outline(r, radius, width, col)
}

// Shadow fills r with a soft edge, which fades from blur pixels inside r to blur
// pixels outside it. Draw it first, a little lower than what casts it.
func (c *Canvas) Shadow(r image.Rectangle, radius, blur float64, col color.NRGBA) {
	c.recorder().Shadow(r, radius, blur, col)
}

// Gradient fills r with a colour that is a at from and b at to, and stays so
// beyond them. Either colour may be translucent.
func (c *Canvas) Gradient(r image.Rectangle, radius float64, from, to Point, a, b color.NRGBA) {
	c.recorder().Gradient(r, radius, record.Point(from), record.Point(to), a, b)
}

// Disc fills a circle.
func (c *Canvas) Disc(center Point, radius float64, col color.NRGBA) {
	c.recorder().Disc(record.Point(center), radius, col)
}

// Line draws from a to b with round caps. Width is the full width, at most 510.
func (c *Canvas) Line(a, b Point, width float64, col color.NRGBA) {
	c.recorder().Line(record.Point(a), record.Point(b), width, col)
}

// Polyline joins points with lines, leaving a gap at a point that is not finite.
// If the points run from side to side and outnumber their pixel columns, each
// two columns keep their highest and lowest.
func (c *Canvas) Polyline(points []Point, width float64, col color.NRGBA) {
	c.recorder().Polyline(path(points), width, col)
}

// Area fills between the level y = baseline and a line that runs from side to
// side, with the gaps and thinning of [Canvas.Polyline]. Its edge along that
// line is not anti-aliased: draw the Polyline over it.
func (c *Canvas) Area(points []Point, baseline float64, col color.NRGBA) {
	c.recorder().Area(path(points), baseline, col)
}

// Polygon fills the outline through points, by the even-odd rule.
func (c *Canvas) Polygon(points []Point, col color.NRGBA) {
	c.recorder().Polygon(path(points), col)
}

// path converts without a copy; the conversions above hold the two types equal.
func path(points []Point) []record.Point {
	return unsafe.Slice((*record.Point)(unsafe.SliceData(points)), len(points))
}

// Arc strokes a circle between two angles, with round caps. Angles are degrees
// clockwise from straight up, and 360 between them makes a ring. The radius is
// to the middle of the stroke.
func (c *Canvas) Arc(center Point, radius, width, from, to float64, col color.NRGBA) {
	c.recorder().Arc(record.Point(center), radius, width, from, to, col)
}

// Text draws t with its top left at a point. A nil t draws nothing.
func (c *Canvas) Text(t *Text, at image.Point, col color.NRGBA) {
	c.recorder().Text(t.shaped(), at, col)
}

// Icon draws i in the middle of r, as large as fits, up to 511 pixels.
func (c *Canvas) Icon(i icon.Icon, r image.Rectangle, col color.NRGBA) {
	c.recorder().Icon(i, r, col)
}

// ImageOptions say how to draw an image. The zero value draws it as it is. Of
// these only Version causes an upload when it changes.
type ImageOptions struct {
	// Tint multiplies the image's colour and opacity. Zero stands for white.
	Tint color.NRGBA
	// Radius rounds the corners of an image that has no Angle or Pivot.
	Radius float64
	// Angle turns the image, in degrees clockwise.
	Angle float64
	// Pivot is what the image turns about, measured from its middle.
	Pivot Point
	// Version must change when the pixels do. Zero promises that they never
	// will, and lets another goroutine convert a large image.
	Version uint64
}

// Image stretches img over r. Pass the same img in each frame, since a new one
// is a new upload. A large image appears some frames later, except in the first
// frame of all. Images lose quality together if RAM_G is short.
func (c *Canvas) Image(img image.Image, r image.Rectangle, o ImageOptions) {
	c.recorder().Image(img, r, record.ImageOptions{
		Tint: o.Tint, Radius: o.Radius, Angle: o.Angle, Pivot: record.Point(o.Pivot), Version: o.Version,
	})
}

// JPEG stretches a frame of video over r. The host checks it, and sends it as it
// is if the chip can decode it. Data may be reused once the frame is painted.
func (c *Canvas) JPEG(data []byte, r image.Rectangle) { c.recorder().JPEG(data, r) }

// Clip hides what is drawn outside r, until its [Canvas.Restore].
func (c *Canvas) Clip(r image.Rectangle) { c.recorder().Clip(r) }

// Move shifts what is drawn by the nearest whole pixels, until its
// [Canvas.Restore]. From FT81x on the chip does the shifting, so a new offset
// costs a few bytes however much it moves.
func (c *Canvas) Move(by Point) { c.recorder().Move(record.Point(by)) }

// Fade multiplies the opacity of each thing that is drawn, until its
// [Canvas.Restore]. Things that overlap show through each other.
func (c *Canvas) Fade(opacity float64) { c.recorder().Fade(opacity) }

// Restore ends the last Clip, Move or Fade that is in force. Those that a widget
// leaves open end with it, and it cannot end another widget's.
func (c *Canvas) Restore() { c.recorder().Restore() }
