package ui

import (
	"math"

	"github.com/eveui/eveui/font"
	"github.com/eveui/eveui/internal/record"
	"github.com/eveui/eveui/internal/shape"
	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui/paint"
)

// TextBox limits shaped text. The zero value is no limit.
type TextBox struct {
	// Width is where lines wrap, in pixels.
	Width int
	// MaxLines is the most lines; text that needs more ends in an ellipsis.
	MaxLines int
	// Align places shorter lines against the longest.
	Align layout.Align
}

// Shape returns text ready to measure and draw. The style's size is in units.
// Results are cached, so a widget may ask in both Layout and Paint.
func (c *Context) Shape(text string, style font.Style, box TextBox) *paint.Text {
	style = c.Font(style)
	r := shape.Request{
		Text:        text,
		Face:        (*shape.Face)(style.Face),
		Weight:      shape.Weight(style.Weight),
		Size:        style.Size,
		MaxLines:    box.MaxLines,
		RightToLeft: c.rightToLeft,
	}
	if box.Width < layout.Unbounded {
		r.Width = box.Width
	}
	switch box.Align {
	case layout.Center:
		r.Align = shape.Center
	case layout.End:
		r.Align = shape.End
	}
	return (*paint.Text)(record.TextOf(c.loop.shaper.Shape(r)))
}

// The smooth ROM fonts, which are one design in several line heights.
const firstSmoothROM = 26

var smoothROMHeights = [...]float64{16, 20, 25, 28, 36, 49, 63, 83, 108}

// Font returns style as it is drawn at this scale, with its size in pixels. A
// ROM font from 26 up cannot stretch, so it gives way to the one that fits best.
func (c *Context) Font(style font.Style) font.Style {
	scale := c.Scale()
	style.Size = math.Round(style.Size * scale)
	number := style.Face.ROMNumber()
	if number < firstSmoothROM || scale == 1 || style.Face != font.ROM(number) {
		return style
	}
	// Text a little small is better than text that does not fit.
	limit := smoothROMHeights[number-firstSmoothROM] * scale * 1.05
	best := 0
	for best+1 < len(smoothROMHeights) && smoothROMHeights[best+1] <= limit {
		best++
	}
	style.Face = font.ROM(firstSmoothROM + best)
	return style
}
