package shape

import (
	"slices"
	"unicode"

	"github.com/go-text/typesetting/bidi"
)

// cluster is the least piece of text that is laid out as one: a letter with
// its marks, a ligature, a syllable.
type cluster struct {
	from, to     int // its runes
	glyph, limit int // its range of s.glyphs, placed from its own left edge
	width        int
	level        bidi.Level
	space        bool
}

// maxClusterGlyphs bounds the marks that can be piled on one letter.
const maxClusterGlyphs = 32

// shapeRuns appends the clusters of s.runes[from:to] in logical order. It
// reports false if a font proved damaged on the way.
func (s *Shaper) shapeRuns(from, to int) bool {
	for from < to {
		st, end := s.chars[from].style, from+1
		for end < to && s.chars[end].style == st {
			end++
		}
		if st.font < 0 {
			s.shapeSimple(from, end, st)
		} else {
			t := s.face(st.font)
			if s.shapeReal(from, end, st, t); t.damaged && st.font != s.chain.builtin {
				return false
			}
		}
		from = end
	}
	return true
}

// shapeSimple shapes ROM characters and hidden ones.
func (s *Shaper) shapeSimple(from, to int, st style) {
	for i := from; i < to; i++ {
		r := s.runes[i]
		c := cluster{from: i, to: i + 1, glyph: len(s.glyphs), level: st.level, space: r == ' '}
		if st.font == inROM {
			if st.level&1 == 1 {
				r = mirrorASCII(r)
			}
			c.width = int(s.chain.rom.Advances[r])
			if !c.space {
				s.glyphs = append(s.glyphs, Glyph{ID: GlyphID{ROM: uint16(s.chain.rom.Number), Index: uint32(r)}})
			}
		}
		c.limit = len(s.glyphs)
		s.clusters = append(s.clusters, c)
	}
}

func mirrorASCII(r rune) rune {
	pairs := []rune("()<>[]{}")
	if i := slices.Index(pairs, r); i >= 0 {
		return pairs[i^1]
	}
	return r
}

func (s *Shaper) shapeReal(from, to int, st style, t *typeface) {
	defer t.survive()
	rtl, size := st.level&1 == 1, s.chain.size
	t.shape(s.runes, from, to, st.script, rtl)
	if st.font != s.chain.builtin {
		s.chain.makeRoom(t)
	}

	first := len(s.clusters)
	info, pos := t.buffer.Info, t.buffer.Pos
	for i, g := range info {
		r := s.runes[g.Cluster]
		if i == 0 || g.Cluster != info[i-1].Cluster {
			s.clusters = append(s.clusters, cluster{from: g.Cluster, glyph: len(s.glyphs), level: st.level, space: isBreakingSpace(r)})
		}
		c := &s.clusters[len(s.clusters)-1]

		// The mask is fitted to the glyph's own rounded advance, so kerning is
		// rounded apart from that.
		own := t.advance(g.Glyph)
		x, step := t.pixels(int(pos[i].XOffset), size), t.pixels(own, size)
		switch {
		case pos[i].XAdvance == 0:
			step = 0
		case r >= '0' && r <= '9':
			cell := t.pixels(t.digitWidth, size)
			x, step = (cell-step)/2, cell
		case unicode.IsDigit(r):
			x = 0
		case i+1 < len(info) && unicode.IsDigit(s.runes[info[i+1].Cluster]) && !c.space:
			// Kerning against a digit would change with the digit.
		case r == ' ':
			// Rounded down, a small space would let words run together.
			step = t.pixels(own+t.upem/size, size)
		default:
			step += t.pixels(int(pos[i].XAdvance)-own, size)
		}
		if e, _ := t.face.GlyphExtents(g.Glyph); e.Width != 0 && len(s.glyphs)-c.glyph < maxClusterGlyphs {
			s.glyphs = append(s.glyphs, Glyph{
				ID: GlyphID{font: t.face.Font, size: uint16(size), Index: uint32(g.Glyph)},
				X:  c.width + x,
				Y:  -t.pixels(int(pos[i].YOffset), size),
			})
		}
		c.width = min(c.width+max(step, 0), 4*size)
		c.limit = len(s.glyphs)
	}

	run := s.clusters[first:]
	if rtl {
		slices.Reverse(run)
	}
	for i := len(run) - 1; i >= 0; i-- {
		run[i].to, to = to, run[i].from
	}
}

// isBreakingSpace reports whether r is dropped where a line breaks.
func isBreakingSpace(r rune) bool {
	return r == ' ' || r > 0x1000 && unicode.IsSpace(r) && r != '\u2007' && r != '\u202f'
}
