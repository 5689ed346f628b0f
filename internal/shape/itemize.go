package shape

import (
	"unicode"
	"unicode/utf8"

	"github.com/go-text/typesetting/bidi"
	"github.com/go-text/typesetting/language"
	classes "golang.org/x/text/unicode/bidi"
)

// char is what is known of one rune of a paragraph.
type char struct {
	offset int // in the text, in bytes
	style
	canBreak bool // a line may begin here
}

// style is what must be the same throughout a run.
type style struct {
	font   int
	script language.Script
	level  bidi.Level
}

// itemize fills s.runes and s.chars from text[from:to], and reports whether the
// paragraph runs right to left. s.chars gets one more entry, for the end.
func (s *Shaper) itemize(text string, from, to int, mirrored bool) (rtl bool) {
	s.runes, s.chars = s.runes[:0], s.chars[:0]
	for i, r := range text[from:to] {
		if r == '\t' {
			r = ' '
		}
		s.runes = append(s.runes, r)
		s.chars = append(s.chars, char{offset: from + i})
	}
	s.chars = append(s.chars, char{offset: to, canBreak: true})

	script := language.Latin
	for _, r := range s.runes {
		if own, ok := scriptOf(r); ok {
			script = own
			break
		}
	}
	for i, r := range s.runes {
		if own, ok := scriptOf(r); ok {
			script = own
		}
		c := &s.chars[i]
		c.script = script
		switch {
		case unicode.IsControl(r):
			c.font = hidden
		case i > 0 && clings(r) && s.chars[i-1].font >= 0:
			c.font = s.chars[i-1].font
		case i+1 < len(s.runes) && isMark(s.runes[i+1]):
			c.font = s.choose(r, s.runes[i+1])
		default:
			c.font = s.choose(r, 0)
		}
	}
	return s.setLevels(mirrored)
}

func scriptOf(r rune) (language.Script, bool) {
	if r < utf8.RuneSelf {
		return language.Latin, unicode.IsLetter(r)
	}
	script := language.LookupScript(r)
	return script, script.Strong() && script != language.Unknown
}

func isMark(r rune) bool { return r >= 0x300 && unicode.IsMark(r) }

// clings reports whether r must be shaped with the character before it.
func clings(r rune) bool { return isMark(r) || r == '\u200c' || r == '\u200d' }

func classOf(r rune) classes.Class {
	p, _ := classes.LookupRune(r)
	return p.Class()
}

// setLevels gives each char its embedding level.
func (s *Shaper) setLevels(mirrored bool) (rtl bool) {
	const firstRTL = 0x590
	mixed, leftFirst := false, false
	for _, r := range s.runes {
		if r >= firstRTL {
			c := classOf(r)
			if mixed = c == classes.R || c == classes.AL || c == classes.RLE || c == classes.RLO || c == classes.RLI; mixed {
				break
			}
		}
		leftFirst = leftFirst || unicode.IsLetter(r) || r == '\u200e'
	}
	if !mixed {
		return false
	}
	rtl = mirrored || !leftFirst
	direction := bidi.LeftToRight
	if rtl {
		direction = bidi.RightToLeft
	}
	runs := s.bidi.Segment(s.runes, direction)
	for i := range runs.NumRuns() {
		run := runs.Run(i)
		end := run.End
		if !rtl && run.Level == 2 {
			end = s.numberEnd(run.Start, run.End)
		}
		for j := run.Start; j < end; j++ {
			s.chars[j].level = run.Level
		}
	}
	return rtl
}

// numberEnd returns where the number that begins a left-to-right run ends. The
// library reports a number after right-to-left text (level 2) and the ordinary
// text that follows it (level 0) as one run, which would put both on the far
// side of the right-to-left text.
func (s *Shaper) numberEnd(from, to int) int {
	end := to
	for i := from; i < to; i++ {
		switch c := classOf(s.runes[i]); {
		case c == classes.L:
			return end
		case c == classes.EN, c == classes.AN, c == classes.ET && end == i:
			end = i + 1
		}
	}
	return end
}

// findBreaks marks where the paragraph's lines may begin.
func (s *Shaper) findBreaks() {
	s.segmenter.Init(s.runes)
	for lines := s.segmenter.LineIterator(); lines.Next(); {
		s.chars[lines.Line().Offset].canBreak = true
	}
}
