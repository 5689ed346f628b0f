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

// shadeAt returns the rest of the ramp that an address lies in, or nil. The
// coprocessor shades its widgets with these bitmaps in ROM.
func (r *Renderer) shadeAt(addr int) memory {
	for _, s := range r.shades {
		if i := addr - int(s.Addr); i >= 0 && i < len(s.Data) {
			return s.Data[i:]
		}
	}
	return nil
}
