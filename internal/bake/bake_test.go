package bake

import (
	"image"
	"image/color"
	"testing"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/dl"
)

// dots returns a scene of n one-pixel dots in different colours, 64 to a row.
func dots(n int) Scene {
	s := Scene{Size: image.Pt(64, 64), Fraction: 4, Background: color.NRGBA{A: 255}}
	for i := range n {
		x, y := i%64, i/64
		from := len(s.Words)
		s.Words = append(s.Words,
			dl.ColorRGB(uint8(i<<3), uint8(i>>5<<2), 255), dl.LineWidth(8), dl.Begin(dl.Lines), dl.Vertex2F(16*x, 16*y), dl.Vertex2F(16*x, 16*y))
		s.Items = append(s.Items, Item{Bounds: image.Rect(x, y, x+1, y+1), From: from, To: len(s.Words)})
	}
	return s
}

func TestBakeChoosesTheSmallestFormat(t *testing.T) {
	for _, c := range []struct {
		gen    chip.Gen
		dots   int
		deep   bool
		format dl.Format
		bytes  int
	}{
		{chip.EVE2, 0, true, 0, 0},
		{chip.EVE2, 1, true, dl.Paletted565, 4 + 64*64},
		{chip.EVE2, 2000, true, dl.RGB565, 2 * 64 * 64},
		{chip.EVE1, 1, true, dl.RGB565, 2 * 64 * 64},
		{chip.EVE1, 1, false, dl.RGB332, 64 * 64},
	} {
		got := NewOven(c.gen).Bake(dots(c.dots), image.Rect(0, 0, 64, 64), c.deep)
		if got.Format != c.format || len(got.Data) != c.bytes {
			t.Errorf("%+v: got %d bytes of %v", c, len(got.Data), got.Format)
		}
	}
}

func TestBakeDrawsMoreThanAListHolds(t *testing.T) {
	if tile := NewOven(chip.EVE2).Bake(dots(64*64), image.Rect(63, 63, 64, 64), true); len(tile.Data) == 0 {
		t.Error("the last dot is missing")
	}
}
