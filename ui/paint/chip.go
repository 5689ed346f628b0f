package paint

import (
	"image"
	"image/color"

	"github.com/eveui/eveui/internal/record"
)

// ChipStyle is the look of one of the chip's own widgets. Its colours are taken
// as opaque.
//
// Each such widget stays within the rectangle that it is given, but for a pixel
// or two of shading, and draws nothing in one that is too small for it. Values
// are held to the range from 0 to 1. None changes what a touch reports.
type ChipStyle struct {
	// Color is that of captions, ticks, hands, and the filled part of a bar.
	Color color.NRGBA
	// Face is that of what a finger moves: a button, key, knob or thumb.
	Face color.NRGBA
	// Back is that of grooves, of a gauge's or clock's face, and of a pressed key.
	Back color.NRGBA
	// Shine is the highlight on buttons and keys. Zero stands for white.
	Shine color.NRGBA
	// Flat leaves out the 3D shading.
	Flat bool
	// Font is the ROM font of captions, from 16 to 31. Zero stands for 27.
	Font int
}

// IsChipText reports whether s can be the caption of one of the chip's widgets:
// at most 255 characters of printable ASCII. Any other caption is left out, and
// can be drawn over the widget with [Canvas.Text].
func IsChipText(s string) bool { return record.IsChipText(s) }

// ChipButton draws the chip's button. A flat one looks pressed beside others.
func (c *Canvas) ChipButton(r image.Rectangle, caption string, s ChipStyle) {
	c.recorder().ChipButton(r, caption, record.ChipStyle(s))
}

// ChipKeys draws a row of the chip's keys, of equal width and 3 pixels apart,
// one for each of up to 64 characters. Pressed is the index of the key that is
// down, or -1; keys with the same character go down together.
func (c *Canvas) ChipKeys(r image.Rectangle, keys string, pressed int, s ChipStyle) {
	c.recorder().ChipKeys(r, keys, pressed, record.ChipStyle(s))
}

// ChipSlider draws the chip's slider along the longer side of r, from the left
// or the top. The knob is as wide as the shorter side, so its centre stops half
// that short of each end.
func (c *Canvas) ChipSlider(r image.Rectangle, value float64, s ChipStyle) {
	c.recorder().ChipSlider(r, value, record.ChipStyle(s))
}

// ChipProgress draws the chip's progress bar along the longer side of r, from
// the left or the top.
func (c *Canvas) ChipProgress(r image.Rectangle, value float64, s ChipStyle) {
	c.recorder().ChipProgress(r, value, record.ChipStyle(s))
}

// ChipScrollbar draws the chip's scroll bar along the longer side of r. The
// thumb's start and size are shares of the whole.
func (c *Canvas) ChipScrollbar(r image.Rectangle, start, size float64, s ChipStyle) {
	c.recorder().ChipScrollbar(r, start, size, record.ChipStyle(s))
}

// ChipToggle draws the chip's switch without labels, from off at 0 to on at 1.
// It comes in a few heights from 10 to 61 pixels, and takes the greatest that fits.
func (c *Canvas) ChipToggle(r image.Rectangle, value float64, s ChipStyle) {
	c.recorder().ChipToggle(r, value, record.ChipStyle(s))
}

// ChipGauge draws the chip's gauge in the middle of r. Its scale runs from -135
// to 135 degrees, in 1 to 10 major divisions of 1 to 10 minor ones.
func (c *Canvas) ChipGauge(r image.Rectangle, value float64, major, minor int, s ChipStyle) {
	c.recorder().ChipGauge(r, value, major, minor, record.ChipStyle(s))
}

// ChipDial draws the chip's knob in the middle of r. Its mark points straight
// down at 0, and makes one turn clockwise to 1.
func (c *Canvas) ChipDial(r image.Rectangle, value float64, s ChipStyle) {
	c.recorder().ChipDial(r, value, record.ChipStyle(s))
}

// ChipClock draws the chip's clock in the middle of r. A negative second leaves
// out that hand.
func (c *Canvas) ChipClock(r image.Rectangle, hour, minute, second int, s ChipStyle) {
	c.recorder().ChipClock(r, hour, minute, second, record.ChipStyle(s))
}
