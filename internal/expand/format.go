package expand

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// maxFormatted is the size of the chip's buffer for formatted text.
const maxFormatted = 256

// arguments are the words that follow a format. Those missing read as 0.
type arguments []int32

func (a *arguments) next() int32 {
	if len(*a) == 0 {
		return 0
	}
	v := (*a)[0]
	*a = (*a)[1:]
	return v
}

// conversion is what stands between a % and its letter.
type conversion struct {
	left, zeros, plus, blank bool
	width, precision         int // 0 if there is none
}

// format leaves in s.text the result of the chip's printf.
func (s *State) format(format string, args arguments) Reason {
	s.text = s.text[:0]
	for len(format) > 0 {
		if format[0] != '%' {
			s.text = append(s.text, format[0])
		} else {
			var c conversion
			if format = c.parse(format[1:], &args); format == "" {
				return InvalidFormatString
			}
			if r := s.convert(c, format[0], &args); r != none {
				return r
			}
		}
		if len(s.text) > maxFormatted {
			return FormatOverflow
		}
		format = format[1:]
	}
	return none
}

// parse reads flags, width and precision, and returns what follows them.
func (c *conversion) parse(format string, args *arguments) string {
	rest := strings.TrimLeft(format, "-0+ ")
	flags := format[:len(format)-len(rest)]
	c.left, c.zeros = strings.Contains(flags, "-"), strings.Contains(flags, "0")
	c.plus, c.blank = strings.Contains(flags, "+"), strings.Contains(flags, " ")
	c.width, rest = parseCount(rest, args)
	if after, ok := strings.CutPrefix(rest, "."); ok {
		c.precision, rest = parseCount(after, args)
	}
	return rest
}

// parseCount reads a width or precision, capped just past what can fit.
func parseCount(format string, args *arguments) (n int, rest string) {
	if rest, ok := strings.CutPrefix(format, "*"); ok {
		return min(max(int(args.next()), -1), maxFormatted+1), rest
	}
	for ; format != "" && '0' <= format[0] && format[0] <= '9'; format = format[1:] {
		n = min(10*n+int(format[0]-'0'), maxFormatted+1)
	}
	return n, format
}

func (s *State) convert(c conversion, letter byte, args *arguments) Reason {
	start := len(s.text)
	switch letter {
	case '%':
		s.text = append(s.text, '%')
		return none
	case 'c':
		s.text = utf8.AppendRune(s.text, args.next())
		return none
	case 's':
		if c.precision < 0 {
			return FormatOverflow
		}
		s.copyString(uint32(args.next()), c.precision)
	case 'd', 'i':
		s.formatSigned(c, args.next())
	case 'u':
		s.formatDigits(c, uint32(args.next()), 10, 'a')
	case 'o':
		s.formatDigits(c, uint32(args.next()), 8, 'a')
	case 'x':
		s.formatDigits(c, uint32(args.next()), 16, 'a')
	case 'X':
		s.formatDigits(c, uint32(args.next()), 16, 'A')
	default:
		return InvalidFormatChar
	}
	for len(s.text)-start < c.width {
		if c.left {
			s.text = append(s.text, ' ')
		} else {
			s.text = slices.Insert(s.text, start, ' ')
		}
	}
	return none
}

func (s *State) copyString(addr uint32, limit int) {
	if limit == 0 {
		limit = maxFormatted + 1
	}
	for ; limit > 0 && s.mem.Byte(addr) != 0; addr, limit = addr+1, limit-1 {
		s.text = append(s.text, s.mem.Byte(addr))
	}
}

func (s *State) formatSigned(c conversion, n int32) {
	start := len(s.text)
	switch {
	case n < 0:
		s.text, n = append(s.text, '-'), -n
	case c.plus:
		s.text = append(s.text, '+')
	case c.blank:
		s.text = append(s.text, ' ')
	}
	c.width -= len(s.text) - start
	s.formatDigits(c, uint32(n), 10, 'a')
}

// formatDigits differs from C: the flag 0 overrides both a precision and the flag -.
func (s *State) formatDigits(c conversion, value uint32, base uint64, ten byte) {
	n := uint64(value)
	least := c.precision
	if c.zeros {
		least = c.width
	}
	s.text = appendDigits(s.text, n, base, max(countDigits(n, base), least), ten)
}

func countDigits(n, base uint64) int {
	count := 1
	for ; n >= base; n /= base {
		count++
	}
	return count
}

// appendDigits appends the last count digits of n. ten is the digit after 9.
func appendDigits(b []byte, n, base uint64, count int, ten byte) []byte {
	start := len(b)
	for range count {
		if d := n % base; d < 10 {
			b = append(b, '0'+byte(d))
		} else {
			b = append(b, ten+byte(d-10))
		}
		n /= base
	}
	slices.Reverse(b[start:])
	return b
}
