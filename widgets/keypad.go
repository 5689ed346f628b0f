package widgets

import (
	"image"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
)

// Keypad is the keys for entering a number or a PIN; show Value with a [Label].
// It fills the size that it is made to, takes a hardware keyboard too, and is
// not mirrored. Tests know its other keys as "Backspace" and "Enter".
type Keypad struct {
	Value string
	// MaxLength is the most characters. Zero is 4096.
	MaxLength int
	// Decimal adds a key for the point, and Signed one that turns the sign over.
	Decimal, Signed bool
	Disabled        bool
	OnChange        func(string)
	// OnEnter, if set, adds a key that calls it.
	OnEnter func(string)
}

// Layout implements [ui.Widget].
func (k Keypad) Layout(n *ui.Node, c layout.Constraints) image.Point {
	if k.Disabled {
		n.Disable()
	}
	n.Accept(ui.Typing)
	*ui.State[draft](n) = draft{k.Value, len(k.Value)}
	return n.Wrap(digitKeys{
		decimal: k.Decimal, signed: k.Signed, enter: k.OnEnter != nil,
		typed: func(r rune) { k.Handle(n, ui.Event{Kind: ui.Typed, Rune: r}) },
	}, c)
}

// Handle implements [ui.Handler].
func (k Keypad) Handle(n *ui.Node, e ui.Event) {
	if e.Kind == ui.Typed {
		rules := textRules{maxLength: k.MaxLength, numeric: true, decimal: k.Decimal, signed: k.Signed}
		typeAtEnd(n, e.Rune, rules, k.OnChange, k.OnEnter)
	}
}

// digitKeys is the keys of a Keypad, or of a numeric TextField.
type digitKeys struct {
	decimal, signed, enter bool
	noFocus                bool
	typed                  func(rune)
	onHide                 func() // nil for no such key
}

// digitWidth is a key's width against its height, when nothing else decides it.
const digitWidth = 1.6

func (d digitKeys) Layout(n *ui.Node, c layout.Constraints) image.Point {
	n.SetRightToLeft(false)
	th := n.Theme()
	grid := keyGrid{columns: 3, rows: 4, gap: n.Px(th.Keys.Gap)}
	// Backspace and enter stand beside the zero, if nothing else has to.
	sideColumn := d.onHide != nil || d.decimal && d.signed || d.enter && (d.decimal || d.signed)
	if sideColumn {
		grid.columns++
	}
	grid.size = c.Constrain(image.Pt(
		grid.columns*(n.Px(th.Keys.Height*digitWidth)+grid.gap)-grid.gap,
		grid.rows*(n.Px(th.Keys.Height)+grid.gap)-grid.gap))

	put := func(k keycap, column, row, wide, high int) {
		k.noFocus = d.noFocus
		k.put(n, grid.cells(column, row, wide, high))
	}
	character := func(text string, column, row, wide int) {
		label := caption{text: text, font: th.Type.Title}
		put(keycap{label: label, onTap: func() { d.typed(rune(text[0])) }}, column, row, wide, 1)
	}
	const digits = "123456789"
	for i := range len(digits) {
		character(digits[i:i+1], i%3, i/3, 1)
	}

	if !sideColumn {
		last := eraseKey(d.typed)
		switch {
		case d.decimal:
			character(".", 0, 3, 1)
		case d.signed:
			character("-", 0, 3, 1)
		case d.enter:
			put(last, 0, 3, 1, 1)
			last = enterKey(d.typed)
		}
		character("0", 1, 3, 1)
		put(last, 2, 3, 1, 1)
		return grid.size
	}

	from, to := 0, 3 // the zero takes what the others leave of its row
	if d.signed {
		character("-", 0, 3, 1)
		from++
	}
	if d.decimal {
		to--
	}
	character("0", from, 3, to-from)
	if d.decimal {
		character(".", 2, 3, 1)
	}
	switch {
	case d.onHide != nil:
		put(eraseKey(d.typed), 3, 0, 1, 1)
		put(hideKey(d.onHide), 3, 1, 1, 1)
	case d.enter:
		put(eraseKey(d.typed), 3, 0, 1, 2)
	default:
		put(eraseKey(d.typed), 3, 0, 1, 4)
	}
	if d.enter {
		put(enterKey(d.typed), 3, 2, 1, 2)
	}
	return grid.size
}
