package cmd

import (
	"errors"
	"strings"
	"unicode/utf8"

	"github.com/eveui/eveui/eve/chip"
)

// MaxText is the most bytes that a command's string may have. It keeps the
// whole command within the FIFO, and is as many characters as a list can draw.
const MaxText = 2048

// separator parts the two labels of a Toggle.
const separator = "\xff"

var errBadFormat = errors.New("the text has a % that starts no conversion; pass plain text through Escape")

// Clean returns s as [Encode] sends it in a [Text] or [Button]: without NULs,
// and with a question mark for each byte that is not UTF-8 and, before the
// BT81x, for each character beyond ASCII, which would be read from outside the font.
func Clean(gen chip.Gen, s string) string {
	for i := range len(s) {
		if s[i] == 0 || s[i] >= utf8.RuneSelf {
			return string(appendClean(nil, s, gen >= chip.EVE3, false))
		}
	}
	return s
}

// Escape makes s stand for itself within a format, by doubling its percent signs.
func Escape(s string) string { return strings.ReplaceAll(s, "%", "%%") }

// Labels returns the Text of a [Toggle].
func Labels(off, on string) string {
	return strings.ReplaceAll(off, separator, "?") + separator + strings.ReplaceAll(on, separator, "?")
}

func appendClean(b []byte, s string, unicode, twoLabels bool) []byte {
	for len(s) > 0 {
		r, n := utf8.DecodeRuneInString(s)
		switch {
		case r == 0:
		case r < utf8.RuneSelf, unicode && n > 1:
			b = append(b, s[:n]...)
		case twoLabels && s[0] == separator[0]:
			b = append(b, s[0])
			twoLabels = false
		default:
			b = append(b, '?')
		}
		s = s[n:]
	}
	return b
}

// conversions counts the words that a format takes from the FIFO, and reports
// whether all of its conversions are ones that the chip knows.
func conversions(format []byte) (n int, ok bool) {
	for i := 0; i < len(format); i++ {
		if format[i] != '%' {
			continue
		}
		for i++; i < len(format) && strings.IndexByte("0123456789-+ .*", format[i]) >= 0; i++ {
			if format[i] == '*' {
				n++
			}
		}
		if i == len(format) || strings.IndexByte("diuoxXcs%", format[i]) < 0 {
			return n, false
		}
		if format[i] != '%' {
			n++
		}
	}
	return n, true
}
