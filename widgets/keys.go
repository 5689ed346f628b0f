package widgets

import (
	"cmp"
	"image"
	"strings"
	"unicode/utf8"

	"github.com/eveui/eveui/font"
	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// Keys is a row of equal keys, one for each character.
type Keys struct {
	// Runes are the keys' characters. Only the first 64 are shown.
	Runes string
	// Font replaces the theme's Title style.
	Font     font.Style
	Disabled bool
	OnKey    func(rune)
}

const (
	maxKeys = 64
	// chipKeyGap is the space that CMD_KEYS leaves between keys, in pixels.
	chipKeyGap = 3
)

// keyRow is what a row shares with its keys.
type keyRow struct {
	keys   []*ui.Node
	byChip bool // the row is one CMD_KEYS, and the keys draw nothing
}

// Layout implements [ui.Widget].
func (k Keys) Layout(n *ui.Node, c layout.Constraints) image.Point {
	if k.Disabled {
		n.Disable()
	}
	th, row := n.Theme(), ui.State[keyRow](n)
	count, style := min(utf8.RuneCountInString(k.Runes), maxKeys), styleOr(k.Font, th.Type.Title)
	gap := n.Px(th.Keys.Gap)
	// The chip's keys always run from the left, and equal ones go down together.
	row.byChip = classic(n) && chipFont(n, k.Runes, style) != 0 && len(k.Runes) <= maxKeys &&
		!n.RightToLeft() && !repeats(k.Runes)
	if classic(n) {
		gap = chipKeyGap
	}
	height := n.Px(th.Keys.Height)
	size := c.Constrain(image.Pt(max(0, count*(height+gap)-gap), height))

	row.keys = row.keys[:0]
	for _, r := range k.Runes {
		i := len(row.keys)
		if i == count {
			break
		}
		left, right := (size.X+gap)*i/count, (size.X+gap)*(i+1)/count-gap
		key := n.Child(runeKey{r: r, font: style, onKey: k.OnKey, row: row})
		key.Layout(layout.Tight(image.Pt(right-left, size.Y)))
		key.Place(image.Pt(left, 0))
		row.keys = append(row.keys, key)
	}
	return size
}

func repeats(s string) bool {
	for i, r := range s {
		if strings.ContainsRune(s[:i], r) {
			return true
		}
	}
	return false
}

// Paint implements [ui.Painter].
func (k Keys) Paint(n *ui.Node, c *paint.Canvas) {
	row := ui.State[keyRow](n)
	if !row.byChip {
		return
	}
	pressed := -1
	for i, key := range row.keys {
		if key.Pressed() {
			pressed = i
		}
	}
	style := chipStyle(n)
	style.Font = chipFont(n, k.Runes, styleOr(k.Font, n.Theme().Type.Title))
	c.ChipKeys(area(n), k.Runes, pressed, style)
}

// runeKey is one key of a row. It is a target of its own, whoever draws it, so
// that rows which share characters never confuse them.
type runeKey struct {
	r     rune
	font  font.Style
	onKey func(rune)
	row   *keyRow
}

// keyText keeps a key's character as a string, so that painting allocates none.
type keyText struct {
	r    rune
	text string
}

func (k runeKey) Layout(n *ui.Node, c layout.Constraints) image.Point {
	label := ui.State[keyText](n)
	if label.r != k.r || label.text == "" {
		*label = keyText{k.r, string(k.r)}
	}
	n.Describe(label.text)
	n.Accept(ui.Taps)
	return c.Min
}

func (k runeKey) Paint(n *ui.Node, c *paint.Canvas) {
	if !k.row.byChip {
		paintKey(n, c, caption{text: ui.State[keyText](n).text, font: k.font})
	}
}

func (k runeKey) Handle(n *ui.Node, e ui.Event) {
	if e.Kind == ui.Tap && k.onKey != nil {
		n.Play(n.Theme().Sounds.Key)
		k.onKey(k.r)
	}
}

// paintKey draws the widget as a key.
func paintKey(n *ui.Node, c *paint.Canvas, label caption) {
	th := n.Theme()
	t := tone{cmp.Or(th.Keys.Fill, th.Colors.SurfaceHigh), cmp.Or(th.Keys.Text, th.Colors.Text)}.in(n)
	if classic(n) {
		style := chipStyle(n)
		c.ChipButton(area(n), "", style)
		t.ink = style.Color
	} else {
		paintSurface(n, c, area(n), px(n, th.Keys.Radius), t.fill)
	}
	label.paint(n, c, area(n), t.ink)
}
