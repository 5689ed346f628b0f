package panel

import (
	"fmt"

	"github.com/eveui/eveui/eve/chip"
)

// Settings is what one generation of chip is programmed with for a panel. The
// uint32 fields are the values of the registers that they are named after.
type Settings struct {
	// SystemClock is the rate in Hz to select and to write to REG_FREQUENCY: 48 or
	// 36 MHz on FT80x, 60 or 48 on FT81x, 72 or 60 on BT815/6, and 72 on BT817/8.
	SystemClock int
	// PixelClock is the rate in Hz that results.
	PixelClock int
	// Refresh is the frames a second that result.
	Refresh float64

	HSize, HCycle, HOffset, HSync0, HSync1 uint32
	VSize, VCycle, VOffset, VSync0, VSync1 uint32

	PCLK, PCLKPol, Swizzle, CSpread, Dither, PWMHz uint32
	// PCLKFreq and PCLK2X exist on BT817/8 only. A zero PCLKFreq is not written.
	PCLKFreq, PCLK2X uint32
	// OutBits is not written if it is zero.
	OutBits uint32
}

// Settings returns what a chip of the given generation must be programmed with,
// or an error that says why it cannot drive the panel.
func (p Panel) Settings(gen chip.Gen) (Settings, error) {
	if f := p.check(); f != nil {
		return Settings{}, fmt.Errorf("panel: %v: %s", p, f.text)
	}
	if gen < chip.EVE1 || gen > chip.EVE4 {
		return Settings{}, fmt.Errorf("panel: unknown generation of chip %v", gen)
	}
	c, why := p.clockFor(gen)
	if why != "" {
		for later := gen + 1; later <= chip.EVE4; later++ {
			if _, whyNot := p.clockFor(later); whyNot == "" {
				why += "; check the panel's name, or use " + later.String()
				break
			}
		}
		return Settings{}, fmt.Errorf("panel: %v cannot drive %v: %s", gen, p, why)
	}
	return Settings{
		SystemClock: c.system, PixelClock: c.pixel, Refresh: refresh(c.pixel, p.H, p.V),

		HSize: uint32(p.Width), HCycle: uint32(p.H.Cycle), HOffset: uint32(p.H.Offset), HSync0: uint32(p.H.Sync0), HSync1: uint32(p.H.Sync1),
		VSize: uint32(p.Height), VCycle: uint32(p.V.Cycle), VOffset: uint32(p.V.Offset), VSync0: uint32(p.V.Sync0), VSync1: uint32(p.V.Sync1),

		PCLK: uint32(c.divider), PCLKFreq: c.pll, PCLK2X: bit(c.pll != 0 && c.pixel >= c.system),
		PCLKPol: bit(p.FallingEdge), Swizzle: uint32(p.Swizzle), CSpread: bit(p.Spread), Dither: bit(!p.NoDither),
		PWMHz:   uint32(max(p.BacklightHz, 250)),
		OutBits: uint32(p.ColorBits%8) * 0o111,
	}, nil
}

func bit(b bool) uint32 {
	if b {
		return 1
	}
	return 0
}

// clock is one way to make a pixel clock.
type clock struct {
	system, pixel int
	divider       int    // REG_PCLK
	pll           uint32 // REG_PCLK_FREQ
}

// clockFor returns the best clock, or why there is none.
func (p Panel) clockFor(gen chip.Gen) (best clock, why string) {
	switch {
	case gen == chip.EVE1 && max(p.Width, p.Height) > 512:
		return best, "it shows at most 512x512 pixels"
	case gen == chip.EVE1 && max(p.H.Cycle, p.V.Cycle) > 1023:
		return best, "its lines and frames are at most 1023 long, porches included"
	case gen < chip.EVE4 && p.Width*p.Height > 1024*600:
		return best, "it shows at most as many pixels as 1024x600"
	}
	least, most := p.clockRange()
	miss := func(c clock) int { return max(c.pixel-p.PixelClock, p.PixelClock-c.pixel) }
	// A slower system clock costs drawing time, so it has to be clearly nearer.
	nearEnough := p.PixelClock / 10
	if gen == chip.EVE4 {
		nearEnough = p.PixelClock / 100
	}
	var nearest clock
	for _, group := range clocks(gen) {
		for _, c := range group {
			if nearest.pixel == 0 || miss(c) < miss(nearest) {
				nearest = c
			}
			if c.pixel >= least && c.pixel <= most && (best.pixel == 0 || miss(c) < miss(best)) {
				best = c
			}
		}
		if best.pixel != 0 && miss(best) <= nearEnough {
			break
		}
	}
	if best.pixel == 0 {
		return best, fmt.Sprintf("the pixel clock must be from %s to %s, and the nearest that it makes is %s",
			megahertz(least), megahertz(most), megahertz(nearest.pixel))
	}
	return best, ""
}

// clocks returns every clock that a generation makes, the usual group first.
func clocks(gen chip.Gen) [2][]clock {
	switch gen {
	case chip.EVE1:
		return [2][]clock{divided(48*mhz, 1), divided(36*mhz, 1)}
	case chip.EVE2:
		return [2][]clock{divided(60*mhz, 1), divided(48*mhz, 1)}
	case chip.EVE3:
		return [2][]clock{divided(72*mhz, 1), divided(60*mhz, 1)}
	}
	// On BT817/8 a divider of 1 selects the second PLL.
	return [2][]clock{divided(72*mhz, 2), synthesised(72 * mhz)}
}

func divided(system, from int) []clock {
	var all []clock
	for divider := from; divider <= 255; divider++ {
		all = append(all, clock{system: system, pixel: system / divider, divider: divider})
	}
	return all
}

// synthesised lists the values of REG_PCLK_FREQ: a PLL at a multiple of 12 MHz,
// halved and then divided.
func synthesised(system int) []clock {
	var all []clock
	for divider := 1; divider <= 15; divider++ {
		for multiple := 2; multiple <= 19; multiple++ {
			pll, band := 12*mhz*multiple, 0
			for band < 3 && pll >= 40*mhz<<band {
				band++
			}
			all = append(all, clock{system, pll / 2 / divider, 1, uint32(band<<10 | multiple<<4 | divider)})
		}
	}
	return all
}
