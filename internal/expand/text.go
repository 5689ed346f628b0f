package expand

import (
	"bytes"
	"cmp"
	"math/bits"
	"strings"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
)

const (
	alignments       = cmd.OptCenter | cmd.OptRightX
	defaultFillWidth = 256
)

func (s *State) drawText(c cmd.Text) Reason {
	f, r := s.font(c.Font)
	if r = cmp.Or(s.checkOptions(c.Options, alignments|cmd.OptFormat|cmd.OptFill), r); r != none {
		return r
	}
	if r := s.loadText(&f, c.Text, c.Args, c.Options); r != none {
		return r
	}
	s.plainText(&f, c.X, c.Y, c.Options)
	return none
}

func (s *State) number(c cmd.Number) Reason {
	const widthBits = 63
	f, r := s.font(c.Font)
	if r = cmp.Or(s.checkOptions(c.Options, alignments|cmd.OptSigned|widthBits), r); r != none {
		return r
	}
	if s.base < 2 {
		return InvalidBase
	}
	width := int(c.Options & widthBits)
	if s.gen == chip.EVE1 {
		width &= 15
	}
	n := uint64(uint32(c.N))
	s.text = s.text[:0]
	if c.Options&cmd.OptSigned != 0 && c.N < 0 {
		s.text, n = append(s.text, '-'), uint64(-int64(c.N))
		if s.gen == chip.EVE1 {
			n = uint64(int64(-c.N)) // twenty digits for the least int32
		}
	}
	// A width cuts a longer number down to its last digits.
	s.text = appendDigits(s.text, n, uint64(s.base), cmp.Or(width, countDigits(n, uint64(s.base))), 'A')
	if s.gen == chip.EVE1 && len(s.text) > 20 {
		clear(s.text) // too long for its buffer
	}
	s.plainText(&f, c.X, c.Y, c.Options)
	return none
}

func (s *State) plainText(f *font, x, y int16, align cmd.Option) {
	s.open()
	s.firstCell(f)
	s.put(dl.BitmapHandle(f.handle), dl.Begin(dl.Bitmaps))
	s.glyphs(f, int32(x), int32(y), align, s.text)
	s.close()
}

// loadText leaves in s.text what a command's string comes to.
func (s *State) loadText(f *font, text string, args []int32, o cmd.Option) Reason {
	text = untilNUL(text)
	if s.gen < chip.EVE3 {
		s.text = append(s.text[:0], text...)
		return none
	}
	if o&cmd.OptFormat == 0 {
		s.text = append(s.text[:0], text...)
	} else if r := s.format(text, args); r != none {
		return r
	}
	for rest := s.text; len(rest) > 0; rest = rest[charLen(rest[0]):] {
		if charLen(rest[0]) > len(rest) {
			// The chip steps over the string's end, and draws until its list is full.
			return ListOverflow
		}
	}
	if o&cmd.OptFill != 0 {
		s.wrap(f)
	}
	return none
}

func untilNUL(text string) string {
	text, _, _ = strings.Cut(text, "\x00")
	return text
}

// charLen returns the bytes in the character that a BT81x takes lead to start.
func charLen(lead byte) int {
	if lead < 0xC0 || lead == labelSeparator {
		return 1
	}
	return bits.LeadingZeros8(^lead)
}

// nextChar splits off the first character: a byte, or on BT81x a UTF-8
// sequence, which it decodes without checking it.
func (s *State) nextChar(text []byte) (char uint32, rest []byte) {
	n := min(charLen(text[0]), len(text))
	if n == 1 || s.gen < chip.EVE3 {
		return uint32(text[0]), text[1:]
	}
	char = uint32(text[0]) & (0x7F >> n)
	for _, b := range text[1:n] {
		char = char<<6 | uint32(b&0x3F)
	}
	return char, text[n:]
}

func (s *State) textWidth(f *font, text []byte) int32 {
	var width int32
	for len(text) > 0 {
		var char uint32
		char, text = s.nextChar(text)
		width += s.advance(f, char)
	}
	return width
}

// wrap turns spaces of s.text into newlines, to keep lines within the fill
// width. It takes a newline that is already there for part of a word, and
// after a word too long for a line it breaks late, having counted one break twice.
func (s *State) wrap(f *font) {
	space := -1 // the last one so far
	var width, upToSpace int32
	for rest := s.text; len(rest) > 0; {
		at := len(s.text) - len(rest)
		var char uint32
		char, rest = s.nextChar(rest)
		width += s.advance(f, char)
		if char == ' ' {
			space, upToSpace = at, width
		}
		if width > s.fillWidth && space >= 0 {
			s.text[space] = '\n'
			width -= upToSpace
		}
	}
}

// glyphs draws text at a position in pixels. Only a BT81x knows of newlines.
func (s *State) glyphs(f *font, x, y int32, align cmd.Option, text []byte) {
	lines := 1
	if s.gen >= chip.EVE3 {
		lines += bytes.Count(text, []byte{'\n'})
	}
	if align&cmd.OptCenterY != 0 {
		y -= s.half(int32(lines) * f.height)
	}
	for ; lines > 1; lines-- {
		end := bytes.IndexByte(text, '\n')
		// A line's width includes its newline's.
		s.line(f, s.lineStart(f, x, align, text[:end+1]), y, text[:end])
		text, y = text[end+1:], y+f.height
	}
	s.line(f, s.lineStart(f, x, align, text), y, text)
}

func (s *State) lineStart(f *font, x int32, align cmd.Option, text []byte) int32 {
	switch {
	case align&cmd.OptCenterX != 0:
		return x - s.half(s.textWidth(f, text)-1)
	case align&cmd.OptRightX != 0:
		return x - (s.textWidth(f, text) - 1)
	}
	return x
}

func (s *State) line(f *font, x, y int32, text []byte) {
	for len(text) > 0 {
		var char uint32
		char, text = s.nextChar(text)
		s.glyph(f, x, y, char)
		x += s.advance(f, char)
	}
}
