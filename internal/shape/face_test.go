package shape

import (
	"bytes"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/eveui/eveui/eve/chip"
	"golang.org/x/image/font/gofont/goregular"
)

// noto finds a font under the folder that EVEUI_FONTS names.
func noto(t *testing.T, name string, index int) *Face {
	t.Helper()
	root, found := os.Getenv("EVEUI_FONTS"), ""
	if root == "" {
		t.Skip("set EVEUI_FONTS to a folder that holds the Noto fonts")
	}
	err := filepath.WalkDir(root, func(path string, d fs.DirEntry, err error) error {
		if err == nil && d.Name() == name {
			found = path
		}
		return err
	})
	if found == "" {
		t.Skipf("no %s under %s (%v)", name, root, err)
	}
	data, err := os.ReadFile(found)
	if err != nil {
		t.Fatal(err)
	}
	face, err := Parse(data, index, found)
	if err != nil {
		t.Fatal(err)
	}
	return (*Face)(nil).WithFallback(face)
}

func TestArabicJoins(t *testing.T) {
	s, face := NewShaper(chip.EVE2), noto(t, "NotoSansArabic-Regular.ttf", 0)
	for size := 12.0; size <= 20; size++ {
		b := s.Shape(Request{Text: "سسس", Face: face, Size: size})
		if g := b.Glyphs; len(g) != 3 || g[0].ID == g[1].ID || g[1].ID == g[2].ID {
			t.Fatalf("no initial, medial and final forms: %+v", g)
		}
		ink := make([]uint8, b.Size.X+8)
		for _, g := range b.Glyphs {
			m := s.Mask(g.ID)
			for i, a := range m.Pix {
				x := g.X + m.Rect.Min.X + i%m.Stride + 2
				ink[x] = max(ink[x], a)
			}
		}
		if joined := ink[2+b.Glyphs[1].X-1 : 2+b.Glyphs[2].X+2]; slices.Min(joined) < 0x80 {
			t.Errorf("size %v: a gap in %v", size, joined)
		}
	}
}

func TestHebrewPointsStayWithTheirLetter(t *testing.T) {
	b := NewShaper(chip.EVE2).Shape(Request{Text: "שָׁלוֹם", Face: noto(t, "NotoSansHebrew-Regular.ttf", 0)})
	if len(b.cells) != 4 || b.cells[3].start != 0 {
		t.Errorf("clusters: %+v", b.cells)
	}
}

func TestDevanagariReorders(t *testing.T) {
	s, face := NewShaper(chip.EVE2), noto(t, "NotoSansDevanagari-Regular.ttf", 0)
	ka, ki := s.Shape(Request{Text: "क", Face: face}).Glyphs, s.Shape(Request{Text: "कि", Face: face}).Glyphs
	if len(ki) != 2 || ki[1].ID != ka[0].ID {
		t.Errorf("the vowel sign is not before its consonant: %+v", ki)
	}
}

func TestCJKBreaksBetweenCharacters(t *testing.T) {
	s := NewShaper(chip.EVE2)
	b := s.Shape(Request{Text: "温度设定。好", Face: noto(t, "NotoSansCJK-Regular.ttc", 2), Size: 16, Width: 64})
	if got := lineTexts(b); got != "温度设|定。好" || s.Bounds(b.Glyphs[0].ID).Dx() < 13 {
		t.Errorf("got %q", got)
	}
}

// FuzzFont overwrites bytes of a sound font, which reaches deeper into the
// parser than arbitrary files do.
func FuzzFont(f *testing.F) {
	for at := 0; at < 12000; at += 397 {
		f.Add(uint32(at), []byte{0xFF, 0xFF, 0x7F, 0xFF})
	}
	f.Add(uint32(0), []byte("ttcf\x00\x01\x00\x00\x00\x00\x00\x01\x00\x00\x00\x0c"))
	f.Fuzz(func(t *testing.T, at uint32, damage []byte) {
		data := bytes.Clone(goregular.TTF)
		copy(data[at%uint32(len(data)):], damage)
		if face, err := Parse(data, 0, ""); err == nil {
			checkBlock(t, NewShaper(chip.EVE2), Request{Text: "Aé!#1 x\u0301 H", Face: face, Width: 50})
		}
	})
}

func TestAFontThatPanicsIsPassedOver(t *testing.T) {
	face, err := Parse(goregular.TTF, 0, "")
	if err != nil {
		t.Fatal(err)
	}
	s := NewShaper(chip.EVE2)
	s.typeface(face.sources[0].font).shaper = nil
	if got, want := s.Shape(Request{Text: "Eco", Face: face}), s.Shape(Request{Text: "Eco"}); !slices.Equal(got.Glyphs, want.Glyphs) {
		t.Errorf("got %+v, want the built-in font's %+v", got.Glyphs, want.Glyphs)
	}
}
