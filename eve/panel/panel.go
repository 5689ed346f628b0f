// Package panel describes LCD panels, and works out what an EVE chip must be
// programmed with to drive one.
//
// A [Panel] comes from [Parse], which takes a size, a module's name or a timing
// file, or is written out from a datasheet with [Porches].
package panel

import (
	"fmt"

	"github.com/eveui/eveui/eve/chip"
)

// Panel is a display and the board that it is on. It is a comparable value.
type Panel struct {
	// Name is the module's name, or the size for generic timings.
	Name string
	// Width and Height are in pixels, before any rotation.
	Width, Height int
	// H is the timing of a line in pixel clocks, V that of a frame in lines.
	H, V Timing

	// PixelClock is the wanted rate in Hz. A chip gets as near as it can.
	PixelClock int
	// MinPixelClock and MaxPixelClock are the datasheet's limits in Hz. Zero
	// allows a quarter less or more than PixelClock.
	MinPixelClock, MaxPixelClock int
	// FallingEdge changes the data on the pixel clock's falling edge (REG_PCLK_POL).
	FallingEdge bool

	// Swizzle, from 0 to 15, reorders the colour pins (REG_SWIZZLE).
	Swizzle int
	// Spread staggers the colour signals to cut noise (REG_CSPREAD). It does not
	// work at high pixel clocks.
	Spread bool
	// NoDither turns dithering off.
	NoDither bool
	// ColorBits is the number of wires for each colour, up to 8. Zero means all
	// that the chip has.
	ColorBits int

	// Crystal says that the board has a crystal. Without it the chip runs on its
	// internal oscillator, which works on every board but is less exact.
	Crystal bool
	// Touch is the touch sensor, where it is known.
	Touch Touch
	// BacklightHz is the backlight's PWM rate, from 250 to 10000. Zero means 250.
	BacklightHz int
	// BacklightInverted says that a larger duty makes the backlight dimmer.
	BacklightInverted bool

	// Vendor is the module's maker.
	Vendor string
	// Gen is the generation of chip that the module is sold with, or zero.
	Gen chip.Gen
	// Untested marks timings that nobody is known to have run on the panel.
	Untested bool
	// Note says what else a user of the module should know.
	Note string
}

// Timing is one axis of the scan, as the chip's registers hold it.
type Timing struct {
	Cycle  int // the whole length, visible or not
	Offset int // where the visible part starts
	Sync0  int // where the sync pulse starts
	Sync1  int // where the sync pulse ends
}

// Porches returns the timing of one axis from a datasheet's figures: the visible
// size, the front porch, the width of the sync pulse, and the back porch not
// counting the pulse. The front porch must be at least 1.
func Porches(size, front, sync, back int) Timing {
	// The chip needs part of the front porch after the visible area (AN_336, table 3.1).
	lead := front - 1
	return Timing{Cycle: size + front + sync + back, Offset: lead + sync + back, Sync0: lead, Sync1: lead + sync}
}

// Touch is a kind of touch sensor.
type Touch uint8

// The touch sensors.
const (
	TouchAuto       Touch = iota // whatever the chip expects after a reset
	TouchNone                    // no sensor
	TouchResistive               // four-wire resistive
	TouchCapacitive              // a FocalTech controller, or one that acts like it
	TouchGoodix                  // a Goodix GT911
)

var touchNames = [...]string{"auto", "none", "resistive", "capacitive", "goodix"}

// String returns the name that timing files use, such as "goodix".
func (t Touch) String() string {
	if int(t) < len(touchNames) {
		return touchNames[t]
	}
	return fmt.Sprintf("Touch(%d)", uint8(t))
}

// String returns the name and the size.
func (p Panel) String() string {
	size := fmt.Sprintf("%dx%d", p.Width, p.Height)
	if p.Name == "" || p.Name == size {
		return size
	}
	return p.Name + " (" + size + ")"
}

// Refresh returns the frames a second at the wanted pixel clock.
func (p Panel) Refresh() float64 { return refresh(p.PixelClock, p.H, p.V) }

func refresh(pixelClock int, h, v Timing) float64 {
	if h.Cycle <= 0 || v.Cycle <= 0 {
		return 0
	}
	return float64(pixelClock) / float64(h.Cycle) / float64(v.Cycle)
}
