package widgets

import (
	"image"
	"time"
	"unicode/utf8"

	"github.com/eveui/eveui/icon"
	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
)

// TextField is one line of text to edit. A tap places the cursor and brings up
// a keyboard; if that would hide the field, a copy of it stands above the keys.
// A hardware keyboard types into it too. Tests know the keys as [Keyboard] and
// [Keypad] name them, with "Hide keyboard" and "Show password".
type TextField struct {
	Value string
	// Hint shows while Value is empty.
	Hint string
	// Icon goes before the text.
	Icon icon.Icon
	// Password shows dots, and a button that uncovers them.
	Password bool
	// MaxLength is the most characters that can be typed. Zero is 4096.
	MaxLength int
	// Numeric takes only digits, from a keypad. Decimal and Signed do too, and
	// add a point and a minus sign.
	Numeric, Decimal, Signed bool
	// Layouts are the keyboard's. Nil is [EnglishKeys].
	Layouts []KeyboardLayout
	// Validate returns what is wrong with a text, which shows below the field
	// and keeps it from being submitted. An empty field shows nothing until the
	// user has tried it.
	Validate func(string) error
	Disabled bool

	// OnChange is called for each edit. Without it the field holds the edits
	// itself until the keyboard closes.
	OnChange func(string)
	// OnSubmit is called for the enter key, which also closes the keyboard.
	OnSubmit func(string)
}

const (
	fieldWidth = 200
	blinkTime  = 530 * time.Millisecond
)

// editor is the state that a TextField shares with its line and its keyboard.
type editor struct {
	TextField
	draft
	node, line *ui.Node
	problem    string // what Validate said, if it is to be shown

	active    bool // the cursor shows
	tried     bool // the user has edited or submitted
	uncovered bool // a password shows as it is
	dark      bool // the cursor is between blinks
	edits     int

	open   bool // the keyboard is up
	docked bool // with a copy of the field, and all else blocked
	slide  ui.Tween
	keys   keyboardState
}

func (t TextField) rules() textRules {
	return textRules{maxLength: t.MaxLength, numeric: t.Numeric || t.Decimal || t.Signed, decimal: t.Decimal, signed: t.Signed}
}

// Layout implements [ui.Widget].
func (t TextField) Layout(n *ui.Node, c layout.Constraints) image.Point {
	if t.Disabled {
		n.Disable()
	}
	th, e := n.Theme(), ui.State[editor](n)
	e.node, e.line = n, n.Child(fieldLine{editor: e})
	if e.active && (n.Disabled() || !e.docked && !e.line.Focused()) {
		e.stop()
		e.slide.Jump(0) // another keyboard may be on its way
	}
	e.follow(t)
	if e.active {
		// A timer for each count of edits keeps the cursor lit while keys come.
		n.Every([...]string{"blink", "blink again"}[e.edits%2], blinkTime, func() { e.dark = !e.dark })
	}
	target := 0.0
	if e.open {
		target = 1
	}
	if e.slide.Follow(n, target, th.Motion, ui.EaseOut) > 0 || e.open {
		n.Overlay(keyboardLayer{e})
	}

	size := c.Constrain(image.Pt(n.Px(fieldWidth), 0))
	size.Y = min(n.Px(th.Field.Height), c.Max.Y)
	e.line.Layout(layout.Tight(size))
	if e.problem != "" {
		note := n.Child(fieldNote(n, Label{Text: e.problem, Color: th.Colors.Danger, MaxLines: 2}))
		note.Place(image.Pt(0, size.Y))
		size.Y += note.Layout(layout.Loose(image.Pt(size.X, c.Max.Y-size.Y))).Y
	}
	return size
}

// fieldNote returns small text that lines up with a field's.
func fieldNote(n *ui.Node, l Label) ui.Widget {
	th := n.Theme()
	l.Font = th.Type.Caption
	return Box{Pad: InsetXY(th.Field.Padding, th.Space.XS/2), Child: l}
}

// follow takes in what the application declares in this frame.
func (e *editor) follow(t TextField) {
	holds := t.OnChange == nil && e.active && t.Value == e.Value
	if e.TextField = t; !holds && e.text != t.Value {
		if e.cursor == len(e.text) || e.cursor > len(t.Value) {
			e.cursor = len(t.Value)
		}
		for e.cursor > 0 && e.cursor < len(t.Value) && !utf8.RuneStart(t.Value[e.cursor]) {
			e.cursor--
		}
		e.text = t.Value
		e.tried = e.tried && e.active // a form that is cleared starts afresh
	}
	e.problem = ""
	if e.text != "" || e.tried {
		if err := e.check(); err != nil {
			e.problem = err.Error()
		}
	}
}

func (e *editor) check() error {
	if e.Validate == nil {
		return nil
	}
	return e.Validate(e.text)
}

// start shows the cursor, and gives the field the hardware keyboard.
func (e *editor) start() {
	if !e.active {
		e.active, e.cursor = true, len(e.text)
	}
	if !e.docked {
		e.line.Focus()
	}
	e.dark = false
	e.edits++
}

func (e *editor) stop() {
	e.active, e.open, e.docked, e.uncovered = false, false, false, false
	e.keys = keyboardState{language: e.keys.language}
}

func (e *editor) typed(r rune) {
	e.start()
	e.tried = true
	switch {
	case r != enterRune:
		e.take(e.node, r, e.rules(), e.OnChange)
	case e.check() != nil:
		e.node.Play(e.node.Theme().Sounds.Error)
	default:
		e.stop()
		e.tried = false
		if e.OnSubmit != nil {
			e.OnSubmit(e.text)
		}
	}
}
