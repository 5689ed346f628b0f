package widgets

import (
	"cmp"
	"image"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/exp/shiny/materialdesign/icons"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// fieldLine is the box of a TextField, in its place or above the keyboard.
type fieldLine struct {
	editor *editor
	copied bool // it is the one above the keyboard
}

// lineState is a field's text as it shows.
type lineState struct {
	source, shown string // they have the same number of characters
	masked        bool
	text          *paint.Text
	window        image.Rectangle // where text shows
	scroll        int             // of the text's left edge, from the window's
	caret         image.Rectangle // in the text
	touched       bool            // a finger, not a key, is making this tap
}

// caretWidth is in units.
const caretWidth = 2

func (s *lineState) show(text string, masked bool) {
	if text == s.source && masked == s.masked {
		return
	}
	s.source, s.masked = text, masked
	s.shown = strings.Map(func(r rune) rune {
		switch {
		case masked:
			return '•'
		case unicode.In(r, unicode.Cc, unicode.Zl, unicode.Zp):
			return ' '
		}
		return r
	}, text)
}

// sameOffset returns the offset in to that has as many characters before it as
// offset has in from.
func sameOffset(from string, offset int, to string) int {
	count := utf8.RuneCountInString(from[:max(0, min(offset, len(from)))])
	for i := range to {
		if count--; count < 0 {
			return i
		}
	}
	return len(to)
}

// editing reports whether this line has the cursor.
func (l fieldLine) editing() bool { return l.editor.active && l.copied == l.editor.docked }

func (l fieldLine) Layout(n *ui.Node, c layout.Constraints) image.Point {
	th, e, s, size := n.Theme(), l.editor, ui.State[lineState](n), c.Min
	n.Accept(ui.Taps | ui.Typing)
	if l.copied {
		n.Accept(ui.NoFocus)
	}
	if l.editing() {
		n.Accept(ui.DragsX)
	}
	start, end := n.Px(th.Field.Padding), n.Px(th.Field.Padding)
	if len(e.Icon) > 0 {
		start += n.Px(th.Button.Icon) + n.Px(th.Space.S)
	}
	if e.Password {
		end = min(size.X, max(size.Y, n.Px(th.Finger)))
		eye := n.Child(passwordEye{e})
		eye.Layout(layout.Tight(image.Pt(end, size.Y)))
		eye.Place(image.Pt(size.X-end, 0))
	}
	width := max(0, size.X-start-end)
	if n.RightToLeft() {
		start = end
	}
	s.window = image.Rect(start, 0, start+width, size.Y)

	s.show(e.text, e.Password && !e.uncovered)
	style := th.Type.Body
	if s.masked {
		style = th.Type.Title // for larger dots
	}
	s.text = n.Shape(s.shown, style, ui.TextBox{MaxLines: 1})
	s.caret = s.text.Caret(sameOffset(e.text, e.cursor, s.shown))
	s.caret.Max.X = s.caret.Min.X + n.Px(caretWidth)
	spare := width - max(s.text.Size().X+s.caret.Dx(), s.caret.Max.X)
	switch {
	case spare < 0 && l.editing():
		s.scroll = min(max(s.scroll, -s.caret.Min.X, spare), width-s.caret.Max.X, 0)
	case n.RightToLeft():
		s.scroll = spare
	default:
		s.scroll = 0
	}
	return size
}

func (l fieldLine) Paint(n *ui.Node, c *paint.Canvas) {
	th, e, s := n.Theme(), l.editor, ui.State[lineState](n)
	t := tone{cmp.Or(th.Field.Fill, th.Colors.SurfaceHigh), cmp.Or(th.Field.Text, th.Colors.Text)}
	lit, muted := accent(n, th.Field.Accent), accent(n, th.Colors.TextMuted)
	if !e.active {
		t = t.in(n)
	}
	edge, border := t.fill, n.Px(max(caretWidth, th.Border))
	switch {
	case e.problem != "":
		edge = accent(n, th.Colors.Danger)
	case l.editing():
		edge = lit
	case th.Border > 0 || classic(n):
		edge, border = accent(n, th.Colors.Outline), n.Px(max(1, th.Border))
	}
	radius := px(n, th.Field.Radius)
	c.Box(area(n), radius, edge)
	c.Box(area(n).Inset(border), max(0, radius-float64(border)), t.fill)
	if pad, side := n.Px(th.Field.Padding), n.Px(th.Button.Icon); len(e.Icon) > 0 {
		c.Icon(e.Icon, mirrored(n, centered(image.Pt(side, side), image.Rect(pad, 0, pad+side, n.Size().Y))), muted)
	}

	origin := image.Pt(s.window.Min.X, (n.Size().Y-s.text.Size().Y)/2)
	if e.text == "" {
		_, _, hint := caption{text: e.Hint, font: th.Type.Body}.parts(n, s.window.Dx()-s.caret.Dx())
		x := origin.X
		if n.RightToLeft() {
			x = s.window.Max.X - hint.Size().X
		}
		c.Text(hint, image.Pt(x, (n.Size().Y-hint.Size().Y)/2), muted)
	}
	c.Clip(s.window)
	c.Move(paint.Pt(float64(s.scroll), 0))
	c.Text(s.text, origin, t.ink)
	if l.editing() {
		if e.dark {
			lit.A = 0
		}
		c.Box(s.caret.Add(origin), 0, lit)
	}
	c.Restore()
	c.Restore()
}

func (l fieldLine) Handle(n *ui.Node, event ui.Event) {
	e, s := l.editor, ui.State[lineState](n)
	switch event.Kind {
	case ui.Press, ui.Cancel:
		s.touched = event.Kind == ui.Press
	case ui.Typed:
		e.typed(event.Rune)
	case ui.Tap, ui.Drag:
		e.start()
		if s.touched || event.Kind == ui.Drag {
			at := image.Pt(event.Pos.X-s.window.Min.X-s.scroll, s.text.Size().Y/2)
			e.cursor = sameOffset(s.shown, s.text.Offset(at), e.text)
		} else {
			e.docked = true // so that the keys have the focus to themselves
		}
		e.open, s.touched = e.open || event.Kind == ui.Tap, false
	}
}

// passwordEye is the button that uncovers a password.
type passwordEye struct{ editor *editor }

func (p passwordEye) Layout(n *ui.Node, c layout.Constraints) image.Point {
	n.Describe("Show password")
	n.Accept(ui.Taps | ui.NoFocus)
	return c.Min
}

func (p passwordEye) Paint(n *ui.Node, c *paint.Canvas) {
	eye, ink := caption{icon: icons.ActionVisibility}, accent(n, n.Theme().Colors.TextMuted)
	if p.editor.uncovered {
		eye.icon = icons.ActionVisibilityOff
	}
	paintInTrack(n, c, pressShade(n, ink))
	eye.paint(n, c, area(n), ink)
}

func (p passwordEye) Handle(_ *ui.Node, e ui.Event) {
	if e.Kind == ui.Tap {
		p.editor.uncovered = !p.editor.uncovered
	}
}
