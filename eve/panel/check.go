package panel

import "fmt"

const (
	maxSide  = 2048 // the reach of the scissor and of bitmaps
	maxCycle = 4095 // the timing registers have 12 bits

	mhz           = 1_000_000
	minPixelClock = mhz / 10
	maxPixelClock = 500 * mhz
)

// flaw is a value that no chip could use. Its key is the timing file's.
type flaw struct{ key, text string }

func outside(key string, value, least, most int) *flaw {
	if value >= least && value <= most {
		return nil
	}
	return &flaw{key, fmt.Sprintf("%s is %d; it must be from %d to %d", key, value, least, most)}
}

func first(flaws ...*flaw) *flaw {
	for _, f := range flaws {
		if f != nil {
			return f
		}
	}
	return nil
}

func (p Panel) check() *flaw {
	var backlight *flaw
	if p.BacklightHz != 0 {
		backlight = outside("backlight_hz", p.BacklightHz, 250, 10000)
	}
	return first(
		outside("width", p.Width, 1, maxSide),
		outside("height", p.Height, 1, maxSide),
		p.H.check("horizontal", p.Width),
		p.V.check("vertical", p.Height),
		p.checkClock(),
		outside("swizzle", p.Swizzle, 0, 15),
		outside("color_bits", p.ColorBits, 0, 8),
		outside("touch", int(p.Touch), 0, len(touchNames)-1),
		backlight,
	)
}

func (t Timing) check(axis string, size int) *flaw {
	if f := first(outside(axis+".cycle", t.Cycle, 2, maxCycle), outside(axis+".offset", t.Offset, 0, maxCycle)); f != nil {
		return f
	}
	if t.Offset+size > t.Cycle {
		return &flaw{axis + ".cycle", fmt.Sprintf("%s.cycle is %d; it must be at least the offset plus the size, %d + %d", axis, t.Cycle, t.Offset, size)}
	}
	return first(outside(axis+".sync0", t.Sync0, 0, t.Cycle), outside(axis+".sync1", t.Sync1, 0, t.Cycle))
}

func (p Panel) checkClock() *flaw {
	least, most := p.clockRange()
	switch {
	case p.PixelClock < minPixelClock || p.PixelClock > maxPixelClock:
		return &flaw{"pixel_clock_mhz", fmt.Sprintf("the pixel clock is %d Hz; it must be from %s to %s", p.PixelClock, megahertz(minPixelClock), megahertz(maxPixelClock))}
	case p.PixelClock < least || p.PixelClock > most:
		return &flaw{"pixel_clock_mhz", fmt.Sprintf("the pixel clock of %s is outside its own limits, %s to %s", megahertz(p.PixelClock), megahertz(least), megahertz(most))}
	}
	return nil
}

func (p Panel) clockRange() (least, most int) {
	least, most = p.MinPixelClock, p.MaxPixelClock
	if least == 0 {
		least = p.PixelClock - p.PixelClock/4
	}
	if most == 0 {
		most = p.PixelClock + p.PixelClock/4
	}
	return least, most
}

func megahertz(hz int) string { return fmt.Sprintf("%.4g MHz", float64(hz)/mhz) }
