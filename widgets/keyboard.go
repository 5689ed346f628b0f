package widgets

import (
	"cmp"
	"image"
	"time"
	"unicode"
	"unicode/utf8"

	"golang.org/x/exp/shiny/materialdesign/icons"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// Keyboard is the keys for typing at the end of a text; show Value with a
// [Label], or use a [TextField], which brings its own. It fills the width that
// it has, takes a hardware keyboard too, and is not mirrored.
//
// Shift holds for one letter, or locks when tapped twice. Backspace repeats.
// Tests know the keys without a character as "Shift", "Backspace", "Symbols",
// "More symbols", "Accents", "Language", "Space" and "Enter".
type Keyboard struct {
	Value string
	// Layouts are those that the language key goes through. Nil is [EnglishKeys].
	Layouts []KeyboardLayout
	// MaxLength is the most characters. Zero is 4096.
	MaxLength int
	Disabled  bool
	OnChange  func(string)
	// OnEnter, if set, adds a key that calls it.
	OnEnter func(string)
}

// Layout implements [ui.Widget].
func (k Keyboard) Layout(n *ui.Node, c layout.Constraints) image.Point {
	if k.Disabled {
		n.Disable()
	}
	n.Accept(ui.Typing)
	*ui.State[draft](n) = draft{k.Value, len(k.Value)}
	return n.Wrap(letterKeys{
		layouts: k.Layouts, state: ui.State[keyboardState](n), enter: k.OnEnter != nil,
		typed: func(r rune) { k.Handle(n, ui.Event{Kind: ui.Typed, Rune: r}) },
	}, c)
}

// Handle implements [ui.Handler].
func (k Keyboard) Handle(n *ui.Node, e ui.Event) {
	if e.Kind == ui.Typed {
		typeAtEnd(n, e.Rune, textRules{maxLength: k.MaxLength}, k.OnChange, k.OnEnter)
	}
}

type keyPage uint8

const (
	lettersPage keyPage = iota
	accentsPage
	symbolsPage
	moreSymbolsPage
)

// doubleTap is the most time between two taps that lock shift.
const doubleTap = 500 * time.Millisecond

type keyboardState struct {
	language      int
	page          keyPage
	shift, locked bool
	shiftedAt     time.Time
}

// flip goes to a page, or from it to another.
func (s *keyboardState) flip(page, other keyPage) {
	if s.page == page {
		page = other
	}
	s.page = page
}

func (s *keyboardState) tapShift(now time.Time) {
	s.locked = s.shift && !s.locked && now.Sub(s.shiftedAt) < doubleTap
	s.shift, s.shiftedAt = !s.shift || s.locked, now
}

// letterKeys is the keys of a Keyboard or of a TextField.
type letterKeys struct {
	layouts []KeyboardLayout
	state   *keyboardState
	enter   bool
	noFocus bool
	typed   func(rune)
	onHide  func() // nil for no such key
}

// leastColumns keeps the keys of a short row from growing wide.
const leastColumns = 10

func (k letterKeys) language() KeyboardLayout {
	if len(k.layouts) > 0 {
		if l := k.layouts[k.state.language%len(k.layouts)]; len(l.Rows) > 0 {
			return l
		}
	}
	return EnglishKeys()
}

// rows returns the page on show, and whether to put it in upper case.
func (k letterKeys) rows(l KeyboardLayout) (rows []string, upper bool) {
	rows, upper = l.Rows, k.state.shift
	switch page := k.state.page; {
	case page >= symbolsPage:
		rows, upper = symbolRows[page-symbolsPage], false
	case page == accentsPage && len(l.Accented) > 0:
		rows = l.Accented
	case upper && len(l.Shifted) > 0:
		rows, upper = l.Shifted, false
	}
	return rows[:min(len(rows), maxKeyRows)], upper
}

func keysIn(row string) int { return min(utf8.RuneCountInString(row), maxRowKeys) }

func (k letterKeys) Layout(n *ui.Node, c layout.Constraints) image.Point {
	n.SetRightToLeft(false)
	th, language, batch := n.Theme(), k.language(), ui.State[keyBatch](n)
	*batch = (*batch)[:0]
	rows, upper := k.rows(language)
	last := len(rows) - 1
	columns := max(leastColumns, keysIn(rows[last])+2)
	for _, row := range rows {
		columns = max(columns, keysIn(row))
	}

	// The grid is of half keys, so that rows can be centred.
	grid := keyGrid{columns: 2 * columns, rows: len(rows) + 1, gap: n.Px(th.Keys.Gap)}
	pitch := n.Px(th.Keys.Height) + grid.gap
	height := (min(len(language.Rows), maxKeyRows)+1)*pitch - grid.gap
	grid.size = c.Constrain(image.Pt(c.Fill(n.Screen()).X, height))
	style := th.Type.Title
	if grid.size.X/columns < pitch*2/3 {
		style, grid.gap = th.Type.Body, grid.gap*3/4
	}

	for y, row := range rows {
		count := keysIn(row)
		x, side := columns-count, min(columns-count, columns*3/leastColumns)
		if y == last {
			k.put(n, k.shiftKey(n), grid.cells(0, y, side, 1))
		}
		for _, r := range row {
			if x >= columns+count {
				break
			}
			if upper {
				r = unicode.ToUpper(r)
			}
			key := keycap{label: caption{text: string(r), font: style}, peeks: true, onTap: func() { k.letter(r) }}
			k.put(n, key, grid.cells(x, y, 2, 1))
			x += 2
		}
		if y == last {
			k.put(n, eraseKey(k.typed), grid.cells(grid.columns-side, y, side, 1))
		}
	}
	k.bottomRow(n, grid, language)
	return grid.size
}

func (k letterKeys) put(n *ui.Node, key keycap, r image.Rectangle) {
	if key.role == functionKey && key.label.size(n, layout.Unbounded).X > r.Dx()-2*n.Px(n.Theme().Border) {
		key.label.font = n.Theme().Type.Caption
	}
	key.noFocus, key.batched, key.name = k.noFocus, true, cmp.Or(key.name, key.label.text)
	batch := ui.State[keyBatch](n)
	*batch = append(*batch, batchedKey{key, key.put(n, r), r})
}

func (k letterKeys) Paint(n *ui.Node, c *paint.Canvas) { ui.State[keyBatch](n).paint(n, c) }

// letter types r, and ends what holds for only one.
func (k letterKeys) letter(r rune) {
	if s := k.state; s.page < symbolsPage {
		s.page, s.shift = lettersPage, s.locked
	}
	k.typed(r)
}

func wordKey(n *ui.Node, text, name string, onTap func()) keycap {
	return keycap{label: caption{text: text, font: n.Theme().Type.Label}, name: name, role: functionKey, onTap: onTap}
}

func (k letterKeys) shiftKey(n *ui.Node) keycap {
	s := k.state
	if s.page >= symbolsPage {
		text := [...]string{"1/2", "2/2"}[s.page-symbolsPage]
		return wordKey(n, text, "More symbols", func() { s.flip(moreSymbolsPage, symbolsPage) })
	}
	key := wordKey(n, "", "Shift", func() { s.tapShift(n.Now()) })
	key.label.icon = icons.NavigationArrowUpward
	if s.locked {
		key.label.icon = icons.HardwareKeyboardCapslock
	}
	if s.shift {
		key.role = litKey
	}
	return key
}

func (k letterKeys) bottomRow(n *ui.Node, grid keyGrid, language KeyboardLayout) {
	grid.columns = 2 * leastColumns
	s, x := k.state, 0
	add := func(key keycap, width int) {
		k.put(n, key, grid.cells(x, grid.rows-1, width, 1))
		x += width
	}
	if s.page >= symbolsPage {
		add(wordKey(n, "abc", "Symbols", func() { s.page = lettersPage }), 3)
	} else {
		add(wordKey(n, "123", "Symbols", func() { s.page = symbolsPage }), 3)
	}
	space := keycap{name: "Space", onTap: func() { k.typed(' ') }}
	if len(k.layouts) > 1 {
		next := wordKey(n, "", "Language", func() { *s = keyboardState{language: (s.language + 1) % len(k.layouts)} })
		next.label.icon = icons.ActionLanguage
		add(next, 2)
		space.label = caption{text: language.Name, font: n.Theme().Type.Caption}
	}
	if len(language.Accented) > 0 {
		sample := []rune(language.Accented[0])
		accents := wordKey(n, string(sample[:min(2, len(sample))]), "Accents", func() { s.flip(accentsPage, lettersPage) })
		if s.page == accentsPage {
			accents.role = litKey
		}
		add(accents, 2)
	}

	after := 2
	if k.onHide != nil {
		after += 2
	}
	if k.enter {
		after += 3
	}
	add(space, grid.columns-x-after)
	add(keycap{label: caption{text: ".", font: n.Theme().Type.Title}, peeks: true, onTap: func() { k.typed('.') }}, 2)
	if k.onHide != nil {
		add(hideKey(k.onHide), 2)
	}
	if k.enter {
		add(enterKey(k.typed), 3)
	}
}
