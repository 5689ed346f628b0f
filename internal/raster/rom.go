package raster

import (
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/romfont"
)

// fontAt returns the ROM font that an address lies in, or nil. Fonts overlap
// where they have no glyphs, so the nearest start wins.
func fontAt(gen chip.Gen, addr int) *romfont.Font {
	if addr < gen.Memory() {
		return nil
	}
	var found *romfont.Font
	fonts := romfont.All(gen)
	for i := range fonts {
		f := &fonts[i]
		_, blockHeight := dl.Format(f.Format).Block()
		size := len(f.Advances) * f.Stride * ((f.Height + blockHeight - 1) / blockHeight)
		if start := int(f.Glyphs); addr >= start && addr < start+size && (found == nil || f.Glyphs > found.Glyphs) {
			found = f
		}
	}
	return found
}

// The coprocessor shades its widgets with two L8 ramps in ROM: a short one for
// the gloss of a button, then one that rises and falls for CMD_GRADIENT.
const (
	glossSize  = 25
	rampSize   = 1024
	shadesSize = glossSize + 3 + rampSize
)

func shadesAt(gen chip.Gen) int {
	if gen == chip.EVE1 {
		return 0x0C025A
	}
	return 0x20004C
}

func makeShades(gen chip.Gen) (shades [shadesSize]byte) {
	for i := range glossSize {
		shades[i] = byte(2 * (glossSize - i))
	}
	ramp := shades[glossSize:]
	if gen >= chip.EVE3 {
		ramp = ramp[3:] // aligned to a word
	}
	for i := range rampSize {
		ramp[i] = byte(clamp(min(i-128, rampSize-129-i), 0, 255))
	}
	return shades
}
