package widgets

import (
	"cmp"
	"image"

	"golang.org/x/exp/shiny/materialdesign/icons"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/theme"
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
	name    string // of a key without text
	role    keyRole
	repeats bool
	peeks   bool // it shows its character above the finger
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
func (k keycap) put(n *ui.Node, r image.Rectangle) {
	child := n.Child(ui.Keyed(k.name, k))
	child.Layout(layout.Tight(r.Size()))
	child.Place(r.Min)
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

func (k keycap) Paint(n *ui.Node, c *paint.Canvas) {
	th := n.Theme()
	t := tone{cmp.Or(th.Keys.Fill, th.Colors.SurfaceHigh), cmp.Or(th.Keys.Text, th.Colors.Text)}
	switch k.role {
	case functionKey:
		t = tone{th.Colors.PrimarySoft, th.Colors.OnPrimarySoft}
	case litKey:
		t = tone{th.Colors.Primary, th.Colors.OnPrimary}
	}
	if t = t.in(n); classic(n) {
		t.ink = k.paintClassic(n, c, t).Color
	} else {
		paintSurface(n, c, area(n), px(n, th.Keys.Radius), t.fill)
	}
	k.label.paint(n, c, area(n), t.ink)
}

func (k keycap) paintClassic(n *ui.Node, c *paint.Canvas, t tone) paint.ChipStyle {
	style := chipStyle(n)
	switch {
	case n.Disabled():
	case k.role == litKey:
		style.Face, style.Color = t.fill, t.ink
	case n.Pressed():
		style.Face = theme.Mix(style.Face, style.Color, pressTint)
	case k.role == functionKey:
		style.Face = style.Back
	}
	c.ChipButton(area(n), "", style)
	return style
}

func (k keycap) Handle(n *ui.Node, e ui.Event) {
	if e.Kind == ui.Tap || e.Kind == ui.Repeat {
		n.Play(n.Theme().Sounds.Key)
		k.onTap()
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
