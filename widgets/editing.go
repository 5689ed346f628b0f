package widgets

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/eveui/eveui/ui"
)

// maxTyped is the most characters that typing makes of any text.
const maxTyped = 4096

// textRules say what may be typed.
type textRules struct {
	maxLength                int
	numeric, decimal, signed bool
}

// draft is text being edited. It holds each change until the view has run, so
// that two keys which lift in one frame both count.
type draft struct {
	text   string
	cursor int // a byte offset
}

// edited returns d after a character is typed, and whether the rules allow that.
func (d draft) edited(r rune, rules textRules) (draft, bool) {
	before, after := d.text[:d.cursor], d.text[d.cursor:]
	if r == eraseRune {
		before = withoutLast(before)
		return draft{before + after, len(before)}, true
	}
	if r == ',' && rules.numeric {
		r = '.'
	}
	next := draft{before + string(r) + after, d.cursor + utf8.RuneLen(r)}
	if r == '-' && rules.numeric && rules.signed {
		// The sign key turns the sign over, wherever the cursor is.
		if rest, negative := strings.CutPrefix(d.text, "-"); negative {
			return draft{rest, max(0, d.cursor-1)}, true
		}
		next.text = "-" + d.text
	} else if !rules.allow(r, before, after) {
		return d, false
	}
	length := utf8.RuneCountInString(next.text)
	if length > maxTyped || rules.maxLength > 0 && length > rules.maxLength {
		return d, false
	}
	return next, true
}

func (rules textRules) allow(r rune, before, after string) bool {
	switch {
	case !rules.numeric:
		return utf8.ValidRune(r) && !unicode.IsControl(r)
	case strings.HasPrefix(after, "-"):
		return false
	case r == '.':
		return rules.decimal && !strings.Contains(before, ".") && !strings.Contains(after, ".")
	}
	return '0' <= r && r <= '9'
}

// withoutLast takes off the last character, with the accents on it.
func withoutLast(s string) string {
	for s != "" {
		r, size := utf8.DecodeLastRuneInString(s)
		if s = s[:len(s)-size]; !unicode.Is(unicode.Mn, r) {
			break
		}
	}
	return s
}

// take types a character, and tells onChange or plays the error sound.
func (d *draft) take(n *ui.Node, r rune, rules textRules, onChange func(string)) {
	old := d.text
	next, ok := d.edited(r, rules)
	if *d = next; !ok {
		n.Play(n.Theme().Sounds.Error)
	}
	report(onChange, old, d.text)
}

// typeAtEnd gives a character to the text of a Keypad or Keyboard.
func typeAtEnd(n *ui.Node, r rune, rules textRules, onChange, onEnter func(string)) {
	if d := ui.State[draft](n); r != enterRune {
		d.take(n, r, rules, onChange)
	} else if onEnter != nil {
		onEnter(d.text)
	}
}
