package glyphs

import (
	"hash/crc32"
	"image"
	"testing"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/romfont"
)

// ink returns the box around the pixels of a cell that are at least half dark.
func ink(s *Set, f *romfont.Font, cell int) (box image.Rectangle) {
	bits, stride := dl.Format(f.Format).Bits(), f.Stride
	if bits > 8 {
		bits, stride = 8, f.Width
	}
	for y := range f.Height {
		row := s.Bitmap(f)[(cell*f.Height+y)*stride:]
		for x := range f.Width {
			if row[x*bits/8]<<(x*bits%8) >= 0x80 {
				box = box.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	return box
}

func TestGlyphsFitTheirFonts(t *testing.T) {
	var s Set
	for _, gen := range []chip.Gen{chip.EVE1, chip.EVE2, chip.EVE3} {
		for i := range romfont.All(gen) {
			f := romfont.Get(gen, romfont.First+i)
			if f.Number == 17 || f.Number == 19 {
				if got, want := ink(&s, f, 0xDB-0x80), image.Rect(0, 0, f.Width, f.Height); got != want {
					t.Errorf("%v font %d: the full block covers %v, want %v", gen, f.Number, got, want)
				}
				continue
			}
			m := measures[f.Number]
			if h := ink(&s, f, 'H'); h.Max.Y != m.baseline || h.Dy() != m.capital {
				t.Errorf("%v font %d: H covers %v, want it %d high on row %d", gen, f.Number, h, m.capital, m.baseline)
			}
			if box := ink(&s, f, ' '); !box.Empty() {
				t.Errorf("%v font %d: the space covers %v", gen, f.Number, box)
			}
			for c := '!'; c <= '~'; c++ {
				if box := ink(&s, f, int(c)); box.Empty() || box.Max.X > int(f.Advances[c])+2 {
					t.Errorf("%v font %d: %q covers %v, with an advance of %d", gen, f.Number, c, box, f.Advances[c])
				}
			}
		}
	}
}

// Golden pictures elsewhere rest on these bytes being the same on every CPU.
func TestBitmapsAreStable(t *testing.T) {
	var s Set
	sum := crc32.NewIEEE()
	for i := range romfont.All(chip.EVE3) {
		sum.Write(s.Bitmap(romfont.Get(chip.EVE3, romfont.First+i)))
	}
	if got, want := sum.Sum32(), uint32(0x85423cfd); got != want {
		t.Errorf("checksum %#x, want %#x", got, want)
	}
}
