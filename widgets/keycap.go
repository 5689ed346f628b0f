package widgets

import (
	"cmp"
	"image"

	"golang.org/x/exp/shiny/materialdesign/icons"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// The characters that edit, as in [ui.Event].
const eraseRune, enterRune = '\b', '\n'

type keyRole uint8

const (
	characterKey keyRole = iota
	functionKey
	litKey // enter, or a shift that is on
)

// keycap is one key of a keypad or keyboard.
type keycap struct {
	label   caption
	name    string // for tests and the inspector
	role    keyRole
	repeats bool
	peeks   bool // it shows its character above the finger
	batched bool // a keyBatch draws it
	noFocus bool
	onTap   func()
}

func eraseKey(typed func(rune)) keycap {
	return keycap{
		label: caption{icon: icons.ContentBackspace}, name: "Backspace", role: functionKey, repeats: true,
		onTap: func() { typed(eraseRune) },
	}
}

func enterKey(typed func(rune)) keycap {
	return keycap{
		label: caption{icon: icons.NavigationCheck}, name: "Enter", role: litKey,
		onTap: func() { typed(enterRune) },
	}
}

func hideKey(hide func()) keycap {
	return keycap{label: caption{icon: icons.HardwareKeyboardHide}, name: "Hide keyboard", role: functionKey, onTap: hide}
}

// put declares k as a child of n that fills r.
func (k keycap) put(n *ui.Node, r image.Rectangle) *ui.Node {
	var w ui.Widget = k
	if !k.peeks {
		// It keeps the focus when the letters around it change.
		w = ui.Keyed(k.name, k)
	}
	child := n.Child(w)
	child.Layout(layout.Tight(r.Size()))
	child.Place(r.Min)
	return child
}

func (k keycap) Layout(n *ui.Node, c layout.Constraints) image.Point {
	n.Describe(k.name)
	n.Accept(ui.Taps)
	if k.repeats {
		n.Accept(ui.Repeats)
	}
	if k.noFocus {
		n.Accept(ui.NoFocus)
	}
	if k.peeks && n.Pressed() {
		n.Overlay(keyPeek{n, k.label.text})
	}
	return c.Min
}

// tone returns the key's colours in its present state.
func (k keycap) tone(n *ui.Node) tone {
	th := n.Theme()
	t := tone{cmp.Or(th.Keys.Fill, th.Colors.SurfaceHigh), cmp.Or(th.Keys.Text, th.Colors.Text)}
	switch style := chipStyle(n); {
	case k.role == litKey:
		t = tone{th.Colors.Primary, th.Colors.OnPrimary}
	case classic(n) && k.role == functionKey:
		t = tone{style.Back, style.Color}
	case classic(n):
		t = tone{style.Face, style.Color}
	case k.role == functionKey:
		t = tone{th.Colors.PrimarySoft, th.Colors.OnPrimarySoft}
	}
	return t.in(n)
}

func (k keycap) Paint(n *ui.Node, c *paint.Canvas) {
	if k.batched {
		return
	}
	t := k.tone(n)
	if classic(n) {
		style := chipStyle(n)
		style.Face = t.fill
		c.ChipButton(area(n), "", style)
	} else {
		paintSurface(n, c, area(n), px(n, n.Theme().Keys.Radius), t.fill)
	}
	k.label.paint(n, c, area(n), t.ink)
}

func (k keycap) Handle(n *ui.Node, e ui.Event) {
	if e.Kind == ui.Tap || e.Kind == ui.Repeat {
		n.Play(n.Theme().Sounds.Key)
		k.onTap()
	}
}

// keyBatch draws many keys in passes, so that the chip's state changes once a
// pass and not once a key. They are flat in the classic look too: a keyboard of
// the chip's raised buttons would fill the display list by itself.
type keyBatch []batchedKey

type batchedKey struct {
	key  keycap
	node *ui.Node
	at   image.Rectangle
}

func (b keyBatch) paint(n *ui.Node, c *paint.Canvas) {
	th := n.Theme()
	radius, border := px(n, th.Keys.Radius), n.Px(th.Border)
	if border > 0 {
		for _, k := range b {
			c.Box(k.at, radius, accent(n, th.Colors.Outline))
		}
	}
	for _, k := range b {
		c.Box(k.at.Inset(border), max(0, radius-float64(border)), k.key.tone(k.node).fill)
	}
	for _, k := range b {
		k.key.label.paint(n, c, k.at, k.key.tone(k.node).ink)
	}
}

// keyPeek shows the character of a key that a finger hides.
type keyPeek struct {
	key  *ui.Node
	text string
}

func (keyPeek) Layout(_ *ui.Node, c layout.Constraints) image.Point { return c.Max }

func (p keyPeek) Paint(n *ui.Node, c *paint.Canvas) {
	th, key, gap := n.Theme(), p.key.Bounds(), n.Px(n.Theme().Space.XS)
	size := image.Pt(max(key.Dx(), n.Px(th.Finger)), n.Px(th.Finger)+gap)
	at := image.Pt(key.Min.X+(key.Dx()-size.X)/2, key.Min.Y-gap-size.Y)
	at = layout.Loose(n.Size().Sub(size)).Canon().Constrain(at)
	r := image.Rectangle{Min: at, Max: at.Add(size)}
	c.Box(r, px(n, th.Radius.Medium), th.Colors.Primary)
	caption{text: p.text, font: th.Type.Headline}.paint(n, c, r, th.Colors.OnPrimary)
}

// keyGrid divides a size into equal cells with gaps between them.
type keyGrid struct {
	size          image.Point
	columns, rows int
	gap           int
}

// cells returns the rectangle over some cells.
func (g keyGrid) cells(column, row, wide, high int) image.Rectangle {
	corner := func(column, row int) image.Point {
		return image.Pt(
			int(int64(g.size.X+g.gap)*int64(column)/int64(g.columns)),
			int(int64(g.size.Y+g.gap)*int64(row)/int64(g.rows)))
	}
	return image.Rectangle{Min: corner(column, row), Max: corner(column+wide, row+high).Sub(image.Pt(g.gap, g.gap))}
}
