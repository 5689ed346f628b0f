package shape

import (
	"bytes"
	"math"
	"sync"

	"eliasnaur.com/font/roboto/robotobold"
	"eliasnaur.com/font/roboto/robotolight"
	"eliasnaur.com/font/roboto/robotomedium"
	"eliasnaur.com/font/roboto/robotoregular"
	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/harfbuzz"
	"github.com/go-text/typesetting/language"
	"golang.org/x/image/font/gofont/goregular"
)

// roboto holds the built-in font by weight, each parsed on first use.
var roboto = [...]func() *font.Font{
	Regular: embedded(robotoregular.TTF),
	Light:   embedded(robotolight.TTF),
	Medium:  embedded(robotomedium.TTF),
	Bold:    embedded(robotobold.TTF),
}

// symbols stands behind Roboto for arrows, shapes and mathematical signs.
var symbols = embedded(goregular.TTF)

func embedded(data []byte) func() *font.Font {
	return sync.OnceValue(func() *font.Font {
		face, err := font.ParseTTF(bytes.NewReader(data))
		if err != nil {
			panic("shape: a built-in font is damaged: " + err.Error())
		}
		return face.Font
	})
}

// features asks for figures of one width, and for no optional ligatures: they
// gain nothing at these sizes and would hide a caret's place.
var features = []harfbuzz.Feature{
	{Tag: opentype.MustNewTag("tnum"), Value: 1, End: harfbuzz.FeatureGlobalEnd},
	{Tag: opentype.MustNewTag("liga"), Value: 0, End: harfbuzz.FeatureGlobalEnd},
}

// typeface is one Shaper's working state for a real font. Lengths are in the
// font's own units.
type typeface struct {
	face   *font.Face
	shaper *harfbuzz.Font
	buffer *harfbuzz.Buffer // holds the font's shaping plans

	upem               int
	ascent, descent    int
	xHeight, capHeight int // 0 if the font has no Latin letters
	digitWidth         int // of the widest

	// damaged is set once the font has made its parser panic. It is passed
	// over from then on.
	damaged bool
}

func (s *Shaper) typeface(f *font.Font) *typeface {
	t := s.fonts[f]
	if t == nil {
		if len(s.fonts) >= maxFonts {
			clear(s.fonts)
		}
		t = &typeface{upem: max(int(f.Upem()), 16)}
		t.init(f)
		s.fonts[f] = t
	}
	return t
}

func (t *typeface) init(f *font.Font) {
	defer t.survive()
	t.face = font.NewFace(f)
	t.shaper = harfbuzz.NewFont(t.face)
	t.buffer = harfbuzz.NewBuffer()

	e, _ := t.face.FontHExtents()
	t.ascent, t.descent = int(e.Ascender), int(math.Abs(float64(e.Descender)))
	if t.ascent < t.upem/2 || t.ascent > 2*t.upem || t.descent > 2*t.upem {
		t.ascent, t.descent = t.upem*15/16, t.upem/4
	}
	if x, h := t.top('x'), t.top('H'); x > t.upem/4 && h > x+t.upem/10 && h < t.upem {
		t.xHeight, t.capHeight = x, h
	}
	digits := []rune("0123456789")
	t.shape(digits, 0, len(digits), language.Latin, false)
	for _, g := range t.buffer.Info {
		t.digitWidth = max(t.digitWidth, t.advance(g.Glyph))
	}
}

// survive is deferred around calls that read a font's tables.
func (t *typeface) survive() {
	if recover() != nil {
		t.damaged = true
	}
}

func (t *typeface) top(r rune) int {
	g, ok := t.face.NominalGlyph(r)
	if !ok {
		return 0
	}
	e, _ := t.face.GlyphExtents(g)
	return int(e.YBearing)
}

func (t *typeface) has(r rune) bool {
	if t.damaged {
		return false
	}
	defer t.survive()
	g, ok := t.face.NominalGlyph(r)
	return ok && g != 0
}

func (t *typeface) advance(g font.GID) int { return int(t.face.HorizontalAdvance(g)) }

// shape leaves the glyphs of text[from:to] in t.buffer, from left to right.
func (t *typeface) shape(text []rune, from, to int, script language.Script, rtl bool) {
	b := t.buffer
	b.Clear()
	b.AddRunes(text, from, to-from)
	b.Props.Script, b.Props.Direction = script, harfbuzz.LeftToRight
	if rtl {
		b.Props.Direction = harfbuzz.RightToLeft
	}
	b.Shape(t.shaper, features)
}

// pixels converts font units to whole pixels at a size in quarter pixels. What
// is absurd, as only a damaged font's lengths are, is cut to 16 em.
func (t *typeface) pixels(units, size int) int {
	units = min(max(units, -16*t.upem), 16*t.upem)
	return int(divRound(int64(units)*int64(size), int64(4*t.upem)))
}

// divRound divides by a positive d, rounding halves away from zero.
func divRound(n, d int64) int64 {
	if n < 0 {
		return -((d/2 - n) / d)
	}
	return (n + d/2) / d
}
