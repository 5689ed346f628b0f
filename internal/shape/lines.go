package shape

import (
	"image"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/go-text/typesetting/bidi"
	"github.com/go-text/typesetting/language"
)

// build lays out a request that is not in the cache.
func (s *Shaper) build(r Request) *Block {
	if r.Width <= 0 {
		r.Width = math.MaxInt32
	}
	if r.MaxLines <= 0 {
		r.MaxLines = math.MaxInt32
	}
	for !s.layOut(r) {
		// Each failure has struck a damaged font off, so this ends.
	}

	b, c := s.block, &s.chain
	b.Glyphs, b.lines, b.cells = slices.Clone(b.Glyphs), slices.Clone(b.lines), slices.Clone(b.cells)
	b.Text, b.Em = r.Text, float64(c.size)/4
	b.Baseline, b.lineHeight, b.pitch = c.ascent, c.ascent+c.descent, c.pitch
	b.Size = image.Pt(0, (len(b.lines)-1)*b.pitch+b.lineHeight)
	for _, l := range b.lines {
		b.Size.X = max(b.Size.X, l.width)
	}
	from := 0
	for n := range b.lines {
		l := &b.lines[n]
		if slack := b.Size.X - l.width; r.Align == Center {
			l.x = slack / 2
		} else if (r.Align == End) != (l.rtl || r.RightToLeft) {
			l.x = slack
		}
		for i := from; i < l.glyphs; i++ {
			b.Glyphs[i].X += l.x
			b.Glyphs[i].Y += b.Baseline + n*b.pitch
		}
		from = l.glyphs
	}
	return &b
}

// layOut fills s.block with lines that all begin at the origin. It reports
// false if a font proved damaged.
func (s *Shaper) layOut(r Request) bool {
	s.resolve(r)
	s.block = Block{Glyphs: s.block.Glyphs[:0], lines: s.block.lines[:0], cells: s.block.cells[:0]}
	text := r.Text
	if len(text) > MaxText {
		end := MaxText
		for end > MaxText-utf8.UTFMax && !utf8.RuneStart(text[end]) {
			end--
		}
		text = text[:end]
	}
	for from := 0; ; {
		to, next := paragraphEnd(text, from)
		rtl := s.itemize(text, from, to, r.RightToLeft)
		s.clusters, s.glyphs = s.clusters[:0], s.glyphs[:0]
		if !s.shapeRuns(0, len(s.runes)) {
			return false
		}
		last := to == len(text)
		s.breakLines(r, rtl, next < len(r.Text), last)
		if last || len(s.block.lines) == r.MaxLines {
			return true
		}
		from = next
	}
}

// paragraphEnd returns where the paragraph at from ends and the next begins.
func paragraphEnd(text string, from int) (end, next int) {
	for i, r := range text[from:] {
		switch r {
		case '\n', '\v', '\f', '\r', '\u0085', '\u2028', '\u2029':
			end = from + i
			if strings.HasPrefix(text[end:], "\r\n") {
				return end, end + 2
			}
			return end, end + utf8.RuneLen(r)
		}
	}
	return len(text), len(text)
}

// breakLines adds the lines of the paragraph in s.clusters. more says that
// text follows it, and last that no paragraph will be laid out after it.
func (s *Shaper) breakLines(r Request, rtl, more, last bool) {
	for rest, searched := s.clusters, false; ; {
		n := fitting(rest, r.Width)
		whole := len(trimSpace(rest[n:])) == 0
		final := len(s.block.lines)+1 == r.MaxLines
		switch {
		case final && !whole, whole && more && (final || last):
			s.addTruncated(rest, r.Width, rtl)
			return
		case whole:
			s.addLine(rest[:n], rest, rtl)
			return
		}

		if !searched {
			s.findBreaks()
			searched = true
		}
		for rest[n].space { // spaces may hang past the edge
			n++
		}
		end := n
		for end > 0 && !s.chars[rest[end].from].canBreak {
			end--
		}
		if end == 0 { // one word is longer than the line
			end = max(n, 1)
		}
		s.addLine(trimSpace(rest[:end]), rest, rtl)
		if rest = rest[end:]; len(rest) == 0 && (!more || !last) {
			return
		}
	}
}

// fitting returns how many of the clusters fit in width.
func fitting(clusters []cluster, width int) int {
	for i, c := range clusters {
		if width -= c.width; width < 0 {
			return i
		}
	}
	return len(clusters)
}

func trimSpace(clusters []cluster) []cluster {
	for len(clusters) > 0 && clusters[len(clusters)-1].space {
		clusters = clusters[:len(clusters)-1]
	}
	return clusters
}

// addTruncated adds a line of as much of rest as fits before an ellipsis. If
// not even that fits, the line is empty.
func (s *Shaper) addTruncated(rest []cluster, width int, rtl bool) {
	s.block.Truncated = true
	// The ellipsis is shaped as extra runes that stand for no bytes.
	from, first := len(s.runes), len(s.clusters)
	end := s.chars[from]
	dots := "…"
	if s.chain.rom != nil {
		dots = "..."
	}
	s.chars = s.chars[:from]
	for _, r := range dots {
		end.style = style{font: s.choose(r, 0), script: language.Latin}
		if rtl {
			end.level = 1
		}
		s.runes, s.chars = append(s.runes, r), append(s.chars, end)
	}
	s.chars = append(s.chars, end)
	s.shapeRuns(from, len(s.runes))

	ellipsis := s.clusters[first:]
	for i := range ellipsis {
		width -= ellipsis[i].width
		ellipsis[i].to = ellipsis[i].from
	}
	if width < 0 {
		s.addLine(nil, rest, rtl)
		return
	}
	s.addLine(trimSpace(rest[:fitting(rest, width)]), rest, rtl, ellipsis...)
}

// addLine adds a line of the clusters shown, which begin rest, and an ellipsis.
func (s *Shaper) addLine(shown, rest []cluster, rtl bool, ellipsis ...cluster) {
	b := &s.block
	l := line{start: s.chars[len(s.chars)-1].offset, rtl: rtl}
	if len(rest) > 0 {
		l.start = s.chars[rest[0].from].offset
	}
	l.end = l.start
	if len(shown) > 0 {
		l.end = s.chars[shown[len(shown)-1].to].offset
	}

	s.visual = append(append(s.visual[:0], shown...), ellipsis...)
	reorder(s.visual)
	for _, c := range s.visual {
		for _, g := range s.glyphs[c.glyph:c.limit] {
			g.X += l.width
			b.Glyphs = append(b.Glyphs, g)
		}
		if c.to > c.from {
			b.cells = append(b.cells, cell{
				start: int32(s.chars[c.from].offset), end: int32(s.chars[c.to].offset),
				x: int32(l.width), width: int32(c.width), rtl: c.level&1 == 1,
			})
		}
		l.width += c.width
	}
	l.cells, l.glyphs = len(b.cells), len(b.Glyphs)
	b.lines = append(b.lines, l)
}

// reorder puts a line in visual order, by rule L2 of the bidi algorithm.
func reorder(clusters []cluster) {
	var highest bidi.Level
	for _, c := range clusters {
		highest = max(highest, c.level)
	}
	for level := highest; level > 0; level-- {
		for i := 0; i < len(clusters); i++ {
			from := i
			for i < len(clusters) && clusters[i].level >= level {
				i++
			}
			slices.Reverse(clusters[from:i])
		}
	}
}
