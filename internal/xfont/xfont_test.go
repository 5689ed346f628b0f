package xfont

import (
	"bytes"
	"strings"
	"testing"

	"golang.org/x/image/font/basicfont"
)

func sample(t testing.TB) (block, glyphs []byte) {
	block, glyphs, err := Build(basicfont.Face7x13, "!A\n\uFFFD")
	if err != nil {
		t.Fatal(err)
	}
	return block, glyphs
}

func TestFarApartCharactersTakeLittleRoom(t *testing.T) {
	data, glyphs := sample(t)
	b, err := Parse(data)
	if err != nil {
		t.Fatal(err)
	}
	for r, want := range map[rune]int{'A': 7, '\uFFFD': 7, 'B': 0, '\n': 0, '漢': 0, 0x10000: 0, -1: 0} {
		if got := b.Advance(r); got != want {
			t.Errorf("%U is %d wide, want %d", r, got, want)
		}
	}
	if cells := len(glyphs) / int(b.Stride*b.Rows); cells != 126 {
		t.Errorf("the glyphs take %d cells", cells)
	}
	if _, err := b.MovedTo(0, len(glyphs)-1); err == nil {
		t.Error("glyphs that are cut short were accepted")
	}
}

func TestGlyphsMadeForFlashMoveToMemory(t *testing.T) {
	data, _ := sample(t)
	le.PutUint32(data[graphicsAt:], InFlash|128)
	le.PutUint32(data[headerSize:], 3)
	b, _ := Parse(data)
	moved, err := b.MovedTo(0x400, 1<<20)
	if err != nil || !b.Flash() || le.Uint32(moved[graphicsAt:]) != 0x400 || le.Uint32(moved[headerSize:]) != 96 {
		t.Errorf("got % x, %v", moved[:44], err)
	}
}

func TestBadBlocks(t *testing.T) {
	good, _ := sample(t)
	for want, at := range map[string]int{"not an extended": 0, "cut short": 4, "format": 8, "glyphs are": 16, "cannot hold": 36, "lie outside": headerSize + 4*512} {
		data := bytes.Clone(good)
		le.PutUint32(data[at:], 0xFFFFFF80)
		if _, err := Parse(data); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	block, _, _ := Build(basicfont.Face7x13, "ab")
	f.Add(block, 'a')
	f.Fuzz(func(t *testing.T, data []byte, r rune) {
		b, err := Parse(data)
		if err != nil {
			return
		}
		if moved, err := b.MovedTo(64, 1<<20); b.Advance(r) > 255 || err == nil && len(moved) != int(b.Size) {
			t.Errorf("moved to %d bytes", len(moved))
		}
	})
}
