package romfont_test

import (
	"encoding/binary"
	"slices"
	"testing"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/internal/romfont"
	"github.com/eveui/eveui/internal/testenv"
)

func TestEachGenerationHasItsFonts(t *testing.T) {
	for gen, last := range map[chip.Gen]int{chip.EVE1: 31, chip.EVE2: 34, chip.EVE3: 34, chip.EVE4: 34} {
		for n := -1; n < 40; n++ {
			f, want := romfont.Get(gen, n), n >= romfont.First && n <= last
			if (f != nil) != want || want && f.Number != n {
				t.Errorf("%v font %d is %+v", gen, n, f)
			}
		}
	}
}

func TestWidthsDifferOnFT80x(t *testing.T) {
	for gen, want := range map[chip.Gen]int{chip.EVE1: 29, chip.EVE2: 27, chip.EVE3: 27} {
		if got := romfont.Get(gen, 28).TextWidth("a b°"); got != want {
			t.Errorf("%v: %d pixels, want %d", gen, got, want)
		}
	}
}

func TestBlocksAreTheChips(t *testing.T) {
	for _, model := range []chip.Model{chip.FT800, chip.FT812, chip.BT815} {
		t.Run(model.String(), func(t *testing.T) {
			c := testenv.RefChip(t, model)
			at, root := romfont.Table(model.Gen())
			if want := binary.LittleEndian.Uint32(c.Peek(root, 4)); at != want {
				t.Fatalf("the blocks are at %#x, want %#x", at, want)
			}
			for _, f := range romfont.All(model.Gen()) {
				if !slices.Equal(f.AppendBlock(nil), c.Peek(at, romfont.BlockSize)) {
					t.Errorf("font %d differs", f.Number)
				}
				at += romfont.BlockSize
			}
		})
	}
}
