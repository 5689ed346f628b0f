// Package romfont holds the metrics of the fonts in each generation's ROM. It
// has no glyph shapes.
package romfont

import (
	"encoding/binary"

	"github.com/eveui/eveui/eve/chip"
)

// First is the number of the first ROM font.
const First = 16

// BlockSize is the length in bytes of a metric block.
const BlockSize = 148

// Font is the metric block of one ROM font.
type Font struct {
	// Number is the font's place in ROM, from 16 up.
	Number int
	// Format is the bitmap format of the glyphs: L1, L4, or on BT81x an ASTC
	// format for fonts 31 to 34.
	Format uint32
	// Stride is the bytes in a row of a glyph, or in a row of its ASTC blocks.
	Stride int
	// Width and Height are the size of a glyph's cell in pixels.
	Width, Height int
	// Glyphs is the address of cell 0. Only cells that have an advance exist,
	// so the fonts' ranges overlap below the space.
	Glyphs uint32
	// Advances is how far each character moves the pen, in pixels.
	Advances [128]uint8
}

// All returns a generation's fonts in order. Callers must not change them.
// BT817/8 is taken to have the ROM of BT815/6.
func All(g chip.Gen) []Font {
	switch g {
	case chip.EVE1:
		return ft80x[:]
	case chip.EVE2:
		return ft81x[:]
	default:
		return bt81x[:]
	}
}

// Get returns font n, or nil if the generation has none of that number.
// Callers must not change it.
func Get(g chip.Gen, n int) *Font {
	all := All(g)
	if n < First || n >= First+len(all) {
		return nil
	}
	return &all[n-First]
}

// TextWidth returns the width of s in pixels. Characters outside ASCII count
// for nothing.
func (f *Font) TextWidth(s string) int {
	w := 0
	for i := range len(s) {
		if c := s[i]; c < 128 {
			w += int(f.Advances[c])
		}
	}
	return w
}

// AppendBlock appends the font's metric block as it lies in chip memory.
func (f *Font) AppendBlock(b []byte) []byte {
	b = append(b, f.Advances[:]...)
	for _, v := range [...]uint32{f.Format, uint32(f.Stride), uint32(f.Width), uint32(f.Height), f.Glyphs} {
		b = binary.LittleEndian.AppendUint32(b, v)
	}
	return b
}

// Table returns the address of a generation's metric blocks, which follow one
// another in the order of All, and the address of ROM_FONTROOT, which points
// at them.
func Table(g chip.Gen) (blocks, root uint32) {
	switch g {
	case chip.EVE1:
		return 0x0c173c, 0x0ffffc
	case chip.EVE2:
		return 0x201ee0, 0x2ffffc
	default:
		return 0x20b834, 0x2ffffc
	}
}
