package shape

import (
	"flag"
	"fmt"
	"image"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/internal/romfont"
	"pgregory.net/rapid"
)

// Property tests repeat from run to run, unless -rapid.seed says otherwise.
func init() { _ = flag.Set("rapid.seed", "1") }

func lineTexts(b *Block) string {
	var lines []string
	for _, l := range b.lines {
		lines = append(lines, b.Text[l.start:l.end])
	}
	return strings.Join(lines, "|")
}

// visualText returns the clusters of b from left to right.
func visualText(b *Block) (text string) {
	for _, c := range b.cells {
		text += b.Text[c.start:c.end]
	}
	return text
}

func TestLineBreaking(t *testing.T) {
	s := NewShaper(chip.EVE2)
	for _, c := range []struct {
		text            string
		chars, maxLines int
		want            string
		truncated       bool
	}{
		{"", 0, 0, "", false},
		{"one two three", 7, 0, "one two|three", false},
		{"one   two", 4, 0, "one|two", false},
		{"one two ", 0, 0, "one two ", false},
		{"well-known", 7, 0, "well-|known", false},
		{"a abcdefghij", 4, 0, "a|abcd|efgh|ij", false},
		{"a\r\nb\n\nc\n", 0, 0, "a|b||c|", false},
		{"one two three", 10, 1, "one two", true},
		{"one two three four", 8, 2, "one two|three", true},
		{"one\ntwo", 0, 1, "one", true},
		{"one two", 7, 1, "one two", false},
		{"one two", 2, 1, "", true},
	} {
		// Every character of font 18 is 8 pixels wide.
		b := s.Shape(Request{Text: c.text, Face: ROM(18), Width: 8 * c.chars, MaxLines: c.maxLines})
		if got := lineTexts(b); got != c.want || b.Truncated != c.truncated {
			t.Errorf("%q: got %q, truncated %v; want %q, %v", c.text, got, b.Truncated, c.want, c.truncated)
		}
	}
}

func TestEllipsisAndAlignment(t *testing.T) {
	s := NewShaper(chip.EVE2)
	b := s.Shape(Request{Text: "Weekly schedule", Width: 60, MaxLines: 1})
	if dots := s.Shape(Request{Text: "…"}).Glyphs[0].ID; b.Glyphs[len(b.Glyphs)-1].ID != dots || b.Size.X > 60 {
		t.Errorf("%d pixels wide, or no ellipsis", b.Size.X)
	}
	for r, want := range map[Request]int{{}: 0, {Align: Center}: 12, {Align: End}: 24, {RightToLeft: true}: 24, {RightToLeft: true, Align: End}: 0} {
		r.Text, r.Face = "a\nabcd", ROM(18)
		if got := s.Shape(r).Glyphs[0].X; got != want {
			t.Errorf("%+v: the short line starts at %d, want %d", r, got, want)
		}
	}
}

func TestLongText(t *testing.T) {
	s := NewShaper(chip.EVE2)
	b := s.Shape(Request{Text: strings.Repeat("m", 5000), Width: 200})
	if len(b.Glyphs) != 5000 || b.Size.X > 200 || b.Truncated {
		t.Errorf("%d glyphs in %v", len(b.Glyphs), b.Size)
	}
	b = s.Shape(Request{Text: strings.Repeat("x", MaxText+1), Face: ROM(27)})
	if !b.Truncated || len(b.Glyphs) != MaxText+len("...") {
		t.Errorf("%d glyphs, truncated %v", len(b.Glyphs), b.Truncated)
	}
	if b = s.Shape(Request{Text: "a" + strings.Repeat("\u0301", 2000)}); len(b.Glyphs) > maxClusterGlyphs {
		t.Errorf("%d marks on one letter", len(b.Glyphs))
	}
}

func TestBidiOrder(t *testing.T) {
	s := NewShaper(chip.EVE2)
	for _, c := range []struct {
		text     string
		mirrored bool
		want     string
	}{
		{"אבג 12 ab", false, "ab 12 גבא"},
		{"ab אבג 12 cd", false, "ab 12 גבא cd"},
		{"ab אבג", true, "גבא ab"},
		{"-5 °C", true, "-5 °C"},
	} {
		if got := visualText(s.Shape(Request{Text: c.text, RightToLeft: c.mirrored})); got != c.want {
			t.Errorf("%+q: got %+q, want %+q", c.text, got, c.want)
		}
	}
	b := s.Shape(Request{Text: "אבג"})
	if b.Caret(0).Min.X != b.Size.X || b.Caret(len(b.Text)).Min.X != 0 {
		t.Error("a right-to-left caret does not run from right to left")
	}
}

func TestCarets(t *testing.T) {
	b := NewShaper(chip.EVE2).Shape(Request{Text: "fine é\n\noffice ", Size: 20})
	for offset := range b.Text + "." {
		if got := b.Offset(b.Caret(offset).Min); got != offset {
			t.Errorf("the caret at %d reads back as %d", offset, got)
		}
	}
	if b.Caret(6) != b.Caret(5) || b.Caret(-9) != b.Caret(0) || b.Offset(image.Pt(math.MaxInt, math.MaxInt)) != len(b.Text) {
		t.Error("a place out of range is not brought to the nearest")
	}
}

func TestDigitsKeepTheirNeighboursStill(t *testing.T) {
	s := NewShaper(chip.EVE2)
	for weight := Regular; weight <= Bold; weight++ {
		for _, size := range []float64{12, 15, 56} {
			var want []int
			for d := range 10 {
				b := s.Shape(Request{Text: fmt.Sprintf("T%d%d.%d/%d°A %d", d, d, d, d, d), Size: size, Weight: weight})
				got := []int{b.Size.X}
				for _, i := range []int{0, 3, 5, 7, 8} {
					got = append(got, b.Glyphs[i].X)
				}
				if d > 0 && !slices.Equal(got, want) {
					t.Fatalf("weight %d, size %v, digit %d: %v, want %v", weight, size, d, got, want)
				}
				want = got
			}
		}
	}
}

func TestROMFonts(t *testing.T) {
	const text = "Room 21.5 (Eco)"
	for gen := chip.EVE1; gen <= chip.EVE4; gen++ {
		s := NewShaper(gen)
		for n := FirstROM; n <= LastROM; n++ {
			b, rom := s.Shape(Request{Text: text, Face: ROM(n), Size: 99}), romfont.Get(gen, n)
			if rom == nil || n == 17 || n == 19 {
				if b.Glyphs[0].ID.ROM != 0 {
					t.Errorf("%v font %d did not fall back", gen, n)
				}
			} else if want := image.Pt(rom.TextWidth(text), rom.Height); b.Size != want || b.Glyphs[0].Y+s.Bounds(b.Glyphs[0].ID).Min.Y != 0 {
				t.Errorf("%v font %d: %v, want %v", gen, n, b.Size, want)
			}
		}
		g := s.Shape(Request{Text: "1°C", Face: ROM(28)}).Glyphs
		if g[0].ID.ROM != 28 || g[1].ID.ROM != 0 || s.Mask(g[1].ID).Rect.Empty() || g[2].ID.Index != 'C' {
			t.Errorf("%v: the degree sign did not fall back alone: %+v", gen, g)
		}
	}
}

func TestOddCharacters(t *testing.T) {
	s := NewShaper(chip.EVE2)
	for _, face := range []*Face{nil, ROM(27)} {
		glyphs := func(text string) []Glyph { return s.Shape(Request{Text: text, Face: face}).Glyphs }
		for text, same := range map[string]string{"m\x00\x1b\x7fm": "mm", "m\tm": "m m", "\xff": "\uFFFD", "m\u200bm": "mm", "e\u0301": "é"} {
			if !slices.Equal(glyphs(text), glyphs(same)) {
				t.Errorf("%q is not drawn as %q", text, same)
			}
		}
		for _, r := range "ΩЖő€→▲" {
			if glyphs(string(r))[0].ID.Index == 0 {
				t.Errorf("%c is missing", r)
			}
		}
		if box := glyphs("中")[0].ID; box.Index != 0 || s.Bounds(box).Empty() {
			t.Error("a missing glyph is not drawn as a box")
		}
	}
}

func TestOddSizes(t *testing.T) {
	s := NewShaper(chip.EVE1)
	for size, want := range map[float64]float64{math.NaN(): DefaultSize, -3: DefaultSize, 1e-9: MinSize, math.Inf(1): MaxSize, 13.3: 13.25} {
		b := s.Shape(Request{Text: "⸻W", Size: size, Weight: 99})
		if m := s.Mask(b.Glyphs[0].ID); b.Em != want || m.Rect.Dx() > MaxGlyph {
			t.Errorf("size %v gave %v and a mask of %v", size, b.Em, m.Rect)
		}
	}
}

func TestSmallTextSitsOnPixelEdges(t *testing.T) {
	s := NewShaper(chip.EVE2)
	for size := 12.0; size <= 16; size++ {
		g := s.Shape(Request{Text: "TzoH", Size: size}).Glyphs
		for _, bar := range g[:2] {
			if m := s.Mask(bar.ID); slices.Max(m.Pix[:m.Stride]) < 0xF0 || m.Rect.Max.Y != 0 {
				t.Errorf("size %v: a blurred top row %v in %v", size, m.Pix[:m.Stride], m.Rect)
			}
		}
		if z, o := s.Bounds(g[1].ID), s.Bounds(g[2].ID); z.Min.Y != o.Min.Y || o.Max.Y != 0 {
			t.Errorf("size %v: z covers %v but o %v", size, z, o)
		}
		if h := g[3].ID; !s.Bounds(h).In(s.Box(h.Strike())) {
			t.Errorf("size %v: H is outside the usual box", size)
		}
	}
}

func TestCache(t *testing.T) {
	s := NewShaper(chip.EVE2)
	steady := Request{Text: "Humidity", Size: math.NaN()}
	first := s.Shape(steady)
	if n := testing.AllocsPerRun(10, func() { s.Shape(steady) }); n != 0 {
		t.Errorf("a hit allocates %v times", n)
	}
	for i := range 5000 {
		s.Shape(Request{Text: fmt.Sprint(i), Face: ROM(27)})
		if s.Shape(steady) != first {
			t.Fatal("a changing label evicted a steady one")
		}
	}
	if n := len(s.young) + len(s.old); n > 2*blockBudget/256 {
		t.Errorf("the cache holds %d blocks", n)
	}
}

// checkBlock holds any request to what callers rely on.
func checkBlock(t interface{ Fatalf(string, ...any) }, s *Shaper, r Request) {
	b := s.Shape(r)
	if b.Lines() < 1 || r.MaxLines > 0 && b.Lines() > r.MaxLines {
		t.Fatalf("%d lines", b.Lines())
	}
	for n, l := range b.lines {
		if r.Width > 0 && l.width > r.Width && len(b.lineCells(n)) > 1 {
			t.Fatalf("line %d is %d wide", n, l.width)
		}
	}
	for offset := range min(len(r.Text)+1, 64) {
		c := b.Caret(offset)
		if at := b.Offset(c.Min); c.Min.X < 0 || c.Min.X > b.Size.X || c.Max.Y > b.Size.Y || at < 0 || at > len(r.Text) {
			t.Fatalf("the caret at %d is %v in %v, and reads back as %d", offset, c, b.Size, at)
		}
	}
	for _, g := range b.Glyphs[:min(len(b.Glyphs), 8)] {
		if g.ID.ROM == 0 && s.Mask(g.ID).Rect != s.Bounds(g.ID) {
			t.Fatalf("a mask is not its bounds")
		}
	}
	// A block that is measured and then given its own width must not change.
	if !b.Truncated && r.Width <= 0 && b.Size.X > 0 {
		r.Width = b.Size.X
		if again := s.Shape(r); again.Size != b.Size {
			t.Fatalf("%v became %v at its own width", b.Size, again.Size)
		}
	}
}

func TestAnyRequest(t *testing.T) {
	s := NewShaper(chip.EVE1)
	letters := rapid.RuneFrom([]rune("ab1 \n\t\x00-(אב١ل\u0301\u200d\u202e\u2067中"))
	rapid.Check(t, func(t *rapid.T) {
		checkBlock(t, s, Request{
			Text:        rapid.OneOf(rapid.String(), rapid.StringOf(letters)).Draw(t, "text"),
			Face:        rapid.SampledFrom([]*Face{nil, {}, ROM(27), ROM(34)}).Draw(t, "face"),
			Width:       rapid.IntRange(-1, 120).Draw(t, "width"),
			MaxLines:    rapid.IntRange(-1, 3).Draw(t, "lines"),
			Align:       Align(rapid.IntRange(0, 3).Draw(t, "align")),
			RightToLeft: rapid.Bool().Draw(t, "mirrored"),
		})
	})
}

func FuzzShape(f *testing.F) {
	f.Add("21.5 °C\r\nאב (12) \u202eab\u0301\xff  ", 40, 2, false)
	f.Add("one two  three", 1, 0, true)
	s := NewShaper(chip.EVE2)
	f.Fuzz(func(t *testing.T, text string, width, lines int, mirrored bool) {
		for _, face := range []*Face{nil, ROM(26)} {
			checkBlock(t, s, Request{Text: text, Face: face, Width: width, MaxLines: lines, RightToLeft: mirrored})
		}
	})
}

func BenchmarkShape(b *testing.B) {
	readings := make([]string, 10000) // more than the cache holds
	for i := range readings {
		readings[i] = fmt.Sprintf("%.1f %%", float64(i)/10)
	}
	for _, c := range []struct {
		name  string
		face  *Face
		texts []string
	}{{"hit", nil, readings[:8]}, {"miss/ROM", ROM(28), readings}, {"miss/Roboto", nil, readings}} {
		b.Run(c.name, func(b *testing.B) {
			s := NewShaper(chip.EVE2)
			s.Shape(Request{Text: "0", Face: c.face})
			b.ReportAllocs()
			for i := 0; b.Loop(); i++ {
				s.Shape(Request{Text: c.texts[i%len(c.texts)], Face: c.face, Width: 200})
			}
		})
	}
}

func BenchmarkMask(b *testing.B) {
	s := NewShaper(chip.EVE2)
	glyphs := s.Shape(Request{Text: "Heating8"}).Glyphs
	for i := 0; b.Loop(); i++ {
		s.Mask(glyphs[i%len(glyphs)].ID)
	}
}
