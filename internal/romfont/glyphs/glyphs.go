// Package glyphs makes stand-ins for the ROM fonts' bitmaps, which belong to
// the chip's vendor. They are Roboto and Go Mono, fitted to each ROM font's
// cell, baseline, letter heights and advances.
package glyphs

import (
	"eliasnaur.com/font/roboto/robotoregular"
	"golang.org/x/image/font/gofont/gomonobold"
	"golang.org/x/text/encoding/charmap"

	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/romfont"
)

// heights are a font's measures in pixels, taken from the reference chip's pictures.
type heights struct {
	baseline int // from the top of the cell
	capital  int
	small    int // of an x
}

var measures = [...]heights{
	16: {7, 7, 5}, 17: {7, 7, 5}, 18: {12, 10, 7}, 19: {12, 10, 7},
	20: {11, 8, 6}, 21: {14, 11, 8}, 22: {16, 12, 9}, 23: {18, 14, 10}, 24: {24, 19, 14}, 25: {31, 25, 18},
	26: {13, 11, 8}, 27: {16, 12, 9}, 28: {20, 15, 11}, 29: {23, 17, 13}, 30: {29, 22, 17}, 31: {39, 30, 23},
	32: {51, 38, 28}, 33: {66, 50, 37}, 34: {86, 66, 49},
}

// lastFixed is the last of the fixed-width fonts, which hold code page 437.
const lastFixed = 19

// Set makes each font's bitmap when it is first asked for, and keeps it. The
// zero value is ready to use. It is not safe for concurrent use.
type Set struct {
	made [len(measures)]struct {
		font   *romfont.Font
		bitmap []byte
	}
}

// Bitmap returns cells 0 to 127 of a font from [romfont.Get], in its format and
// stride. A font that the ROM holds as ASTC comes as L8, with a stride of
// f.Width. Callers must not change the result.
func (s *Set) Bitmap(f *romfont.Font) []byte {
	m := &s.made[f.Number]
	if m.font != f {
		m.font, m.bitmap = f, bitmap(f)
	}
	return m.bitmap
}

func bitmap(f *romfont.Font) []byte {
	format, stride := dl.Format(f.Format), f.Stride
	if format != dl.L1 && format != dl.L4 {
		format, stride = dl.L8, f.Width
	}
	ttf := robotoregular.TTF
	if f.Number <= lastFixed {
		ttf = gomonobold.TTF
	}
	p := newPen(ttf, f)
	out := make([]byte, len(f.Advances)*stride*f.Height)
	for cell, advance := range f.Advances {
		char := character(f.Number, byte(cell))
		if advance == 0 || char == 0 {
			continue
		}
		mask := p.draw(char, int(advance))
		for y := range f.Height {
			row := out[(cell*f.Height+y)*stride:]
			for x := range f.Width {
				switch a := mask.AlphaAt(x, y).A; {
				case format == dl.L8:
					row[x] = a
				case format == dl.L4:
					row[x/2] |= byte((int(a)+8)/17) << (4 - x%2*4)
				case inked(mask, x, y):
					row[x/8] |= 0x80 >> (x % 8)
				}
			}
		}
	}
	return out
}

// character returns what a font's cell shows, or 0 for nothing.
func character(font int, cell byte) rune {
	const symbols = " ☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼"
	switch {
	case font == 17 || font == 19:
		return charmap.CodePage437.DecodeByte(cell | 0x80)
	case cell >= ' ' && cell <= '~':
		return rune(cell)
	case font > lastFixed:
		return 0
	case cell < ' ':
		return []rune(symbols)[cell]
	}
	return '⌂'
}
