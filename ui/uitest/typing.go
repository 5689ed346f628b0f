package uitest

import (
	"maps"
	"slices"
	"strings"
	"time"
	"unicode"

	"github.com/eveui/eveui/internal/inspect"
)

// unhurried is long enough for two taps on shift not to lock it.
const unhurried = 600 * time.Millisecond

// Type taps out text on the keyboard or keypad that is on the screen; tap a text
// field first to bring one up. It uses the shift, symbol, accent and language
// keys as it needs them, '\b' is backspace and '\n' is enter. Without one of the
// framework's keyboards, any control that shows a single character is a key.
func (s *Screen) Type(text string) {
	s.t.Helper()
	defer s.act()()
	for _, r := range text {
		if k := (keySearch{s, r}); !k.everywhere() {
			s.t.Fatalf("uitest: no key on the screen types %q, in %q. It shows:\n%s", r, text, s.listing())
		}
	}
}

// keys returns the controls that can be typed on, by name. Of two keyboards it
// takes the one on top.
func (s *Screen) keys() map[string]Widget {
	all := keep(s.widgets(), func(w Widget) bool { return !w.covered && !w.node.Disabled && w.control() != nil })
	var board *inspect.Widget
	for _, w := range all {
		if builtIn(w.node) && w.node.Description == "Backspace" && w.node.Type != "widgets.Button" {
			board = w.ancestors[len(w.ancestors)-1]
		}
	}
	keys := map[string]Widget{}
	for _, w := range all {
		if board == nil || slices.Contains(w.ancestors, board) {
			for _, name := range w.names() {
				keys[name] = w
			}
		}
	}
	return keys
}

// keySearch goes through a keyboard's pages for one character. Each method
// reports whether it has typed it.
type keySearch struct {
	*Screen
	wanted rune
}

func (k keySearch) everywhere() bool {
	k.t.Helper()
	if k.here() {
		return true
	}
	first, second := k.symbols, k.letters
	if unicode.IsLetter(k.wanted) {
		first, second = second, first
	}
	if first() || second() {
		return true
	}
	for seen := map[string]bool{}; k.tap("Language"); {
		page := strings.Join(slices.Sorted(maps.Keys(k.keys())), " ")
		if seen[page] {
			break
		}
		if seen[page] = true; k.here() || k.letters() {
			return true
		}
	}
	return false
}

func (k keySearch) here() bool {
	k.t.Helper()
	name := map[rune]string{' ': "Space", '\b': "Backspace", '\n': "Enter"}[k.wanted]
	return k.tap(string(k.wanted)) || name != "" && k.tap(name)
}

func (k keySearch) tap(name string) bool {
	k.t.Helper()
	key, ok := k.keys()[name]
	if ok {
		key.Tap()
	}
	return ok
}

func (k keySearch) onSymbols() bool {
	_, ok := k.keys()["More symbols"]
	return ok
}

func (k keySearch) symbols() bool {
	k.t.Helper()
	return !k.onSymbols() && k.tap("Symbols") && k.here() || k.tap("More symbols") && k.here()
}

func (k keySearch) letters() bool {
	k.t.Helper()
	if k.onSymbols() && k.tap("Symbols") && k.here() || k.shifted() {
		return true
	}
	return k.tap("Accents") && (k.here() || k.shifted() || k.tap("Accents") && (k.here() || k.shifted()))
}

// shifted tries the other case, and leaves shift as it was if that fails.
func (k keySearch) shifted() bool {
	k.t.Helper()
	if !k.tap("Shift") {
		return false
	}
	if k.here() {
		return true
	}
	k.Advance(unhurried)
	k.tap("Shift")
	return false
}
