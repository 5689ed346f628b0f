package widgets

import (
	"cmp"
	"image"
	"image/color"

	"golang.org/x/exp/shiny/materialdesign/icons"

	"github.com/eveui/eveui/icon"
	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// Dropdown shows the selected option, and opens a menu of them all when it is
// tapped. The menu scrolls, and builds only the rows in view.
type Dropdown struct {
	Options []string
	// Selected is an index. One that is out of range, such as -1, shows Hint.
	Selected int
	Hint     string
	Disabled bool
	OnChange func(int)
}

// menuState is that of a Dropdown's menu.
type menuState struct {
	open    bool
	placed  bool // the selected row has been scrolled to
	focused bool // and been given the focus
	offset  float64
}

func (d Dropdown) chosen() bool { return d.Selected >= 0 && d.Selected < len(d.Options) }

// Layout implements [ui.Widget].
func (d Dropdown) Layout(n *ui.Node, c layout.Constraints) image.Point {
	if d.Disabled {
		n.Disable()
	}
	n.Accept(ui.Taps)
	th, menu := n.Theme(), ui.State[menuState](n)
	if menu.open = menu.open && !n.Disabled() && len(d.Options) > 0; menu.open {
		n.Overlay(menuLayer{d, n})
	}
	text := max(optionsWidth(n, d.Options, th.Type.Body), n.Shape(d.Hint, th.Type.Body, ui.TextBox{MaxLines: 1}).Size().X)
	return image.Pt(text+lineMargins(n), n.Px(th.Field.Height))
}

// Paint implements [ui.Painter].
func (d Dropdown) Paint(n *ui.Node, c *paint.Canvas) {
	th, arrow := n.Theme(), icon.Icon(icons.NavigationExpandMore)
	t := tone{cmp.Or(th.Field.Fill, th.Colors.SurfaceHigh), cmp.Or(th.Field.Text, th.Colors.Text)}.in(n)
	if ui.State[menuState](n).open {
		arrow = icons.NavigationExpandLess
	}
	if classic(n) {
		c.ChipButton(area(n), "", chipStyle(n))
	} else {
		paintSurface(n, c, area(n), px(n, th.Field.Radius), t.fill)
	}
	muted := accent(n, th.Colors.TextMuted)
	if d.chosen() {
		paintLine(n, c, d.Options[d.Selected], t.ink, arrow, muted)
	} else {
		paintLine(n, c, d.Hint, muted, arrow, muted)
	}
}

// Handle implements [ui.Handler].
func (d Dropdown) Handle(n *ui.Node, e ui.Event) {
	if e.Kind == ui.Tap {
		*ui.State[menuState](n) = menuState{open: true}
	}
}

// lineMargins is the width that paintLine takes beside the text.
func lineMargins(n *ui.Node) int {
	th := n.Theme()
	return 2*n.Px(th.Field.Padding) + n.Px(th.Space.XS) + n.Px(th.Button.Icon)
}

// paintLine draws text at the start of the widget, and an icon at its end.
func paintLine(n *ui.Node, c *paint.Canvas, text string, ink color.NRGBA, mark icon.Icon, markInk color.NRGBA) {
	th, size := n.Theme(), n.Size()
	pad, side := n.Px(th.Field.Padding), n.Px(th.Button.Icon)
	_, _, line := caption{text: text, font: th.Type.Body}.parts(n, size.X-lineMargins(n))
	c.Text(line, mirrored(n, centered(line.Size(), image.Rect(pad, 0, pad+line.Size().X, size.Y))).Min, ink)
	if end := size.X - pad*3/4; len(mark) > 0 {
		c.Icon(mark, mirrored(n, centered(image.Pt(side, side), image.Rect(end-side, 0, end, size.Y))), markInk)
	}
}

// menuLayer is the whole screen while a menu is open.
type menuLayer struct {
	of    Dropdown
	owner *ui.Node
}

func (m menuLayer) close() {
	ui.State[menuState](m.owner).open = false
	m.owner.Focus()
}

func (m menuLayer) Layout(n *ui.Node, c layout.Constraints) image.Point {
	n.Accept(ui.Modal | ui.Backs)
	n.Child(scrim{onTap: m.close}).Layout(c)

	th, menu := n.Theme(), ui.State[menuState](m.owner)
	anchor := m.owner.Bounds()
	if n.RightToLeft() {
		anchor = anchor.Add(image.Pt(c.Max.X-anchor.Max.X-anchor.Min.X, 0))
	}
	rowUnits := max(th.Finger, th.Field.Height)
	row, pad := max(1, n.Px(rowUnits)), n.Px(th.Space.XS)
	r := m.place(n, anchor, image.Rectangle{Max: c.Max}.Inset(pad), row, pad)
	if !menu.placed && m.of.chosen() {
		above := (r.Dy() - 2*pad - row) / 2 / row
		menu.offset = float64(m.of.Selected-above) * float64(row) / n.Scale()
	}
	menu.placed = true

	panel := n.Child(menuPanel{List{
		Count: len(m.of.Options), RowHeight: rowUnits, Offset: &menu.offset,
		Row: func(i int) ui.Widget { return menuRow{m, i} },
	}})
	panel.Layout(layout.Tight(r.Size()))
	panel.Place(r.Min)
	drop := round((1 - arrival(n, false)) * px(n, th.Space.M))
	if r.Min.Y >= anchor.Max.Y {
		drop = -drop
	}
	panel.Shift(image.Pt(0, drop))
	return c.Max
}

// place puts the menu below the anchor, or else above it, or else over it. One
// that scrolls ends in half a row, to show that it does.
func (m menuLayer) place(n *ui.Node, anchor, screen image.Rectangle, row, pad int) image.Rectangle {
	const fewestRows, mostRows = 3, 7
	height := func(room int) int {
		rows := min((room-2*pad)/row, mostRows)
		if len(m.of.Options) <= rows {
			return len(m.of.Options)*row + 2*pad
		}
		return max(0, min(room, min((room-2*pad-row/2)/row, mostRows-1)*row+row/2+2*pad))
	}
	below, above := screen.Max.Y-anchor.Max.Y-pad, anchor.Min.Y-pad-screen.Min.Y
	enough := min(height(screen.Dy()), fewestRows*row+2*pad)

	width := optionsWidth(n, m.of.Options, n.Theme().Type.Body) + lineMargins(n) + 2*pad + gutter(n)
	size := image.Pt(min(max(width, anchor.Dx()), screen.Dx()), height(screen.Dy()))
	at := image.Pt(anchor.Min.X, (anchor.Min.Y+anchor.Max.Y-size.Y)/2)
	switch {
	case below >= enough && height(below) >= height(above):
		size.Y, at.Y = height(below), anchor.Max.Y+pad
	case above >= enough:
		size.Y = height(above)
		at.Y = anchor.Min.Y - pad - size.Y
	}
	at = layout.Constraints{Min: screen.Min, Max: screen.Max.Sub(size)}.Constrain(at)
	return image.Rectangle{Min: at, Max: at.Add(size)}
}

func (m menuLayer) Handle(_ *ui.Node, e ui.Event) {
	if e.Kind == ui.Back {
		m.close()
	}
}

type menuPanel struct{ list List }

func (p menuPanel) Layout(n *ui.Node, c layout.Constraints) image.Point {
	n.Accept(ui.Blocks)
	return n.Wrap(Box{Pad: Inset(n.Theme().Space.XS), Child: p.list}, c)
}

func (p menuPanel) Paint(n *ui.Node, c *paint.Canvas) {
	th := n.Theme()
	paintRaised(n, c, px(n, th.Field.Radius), th.Dialog.Shadow*0.6, true)
}

type menuRow struct {
	menu  menuLayer
	index int
}

func (r menuRow) Layout(n *ui.Node, c layout.Constraints) image.Point {
	n.Accept(ui.Taps)
	if state := ui.State[menuState](r.menu.owner); !state.focused && (r.index == r.menu.of.Selected || !r.menu.of.chosen()) {
		state.focused = true
		n.Focus()
	}
	return c.Min
}

func (r menuRow) Paint(n *ui.Node, c *paint.Canvas) {
	th := n.Theme()
	t, tick := tone{ink: th.Colors.Text}, icon.Icon(nil)
	if r.index == r.menu.of.Selected {
		t, tick = tone{th.Colors.PrimarySoft, th.Colors.OnPrimarySoft}, icons.NavigationCheck
	}
	t = t.in(n)
	c.Box(area(n), max(0, px(n, th.Field.Radius)-px(n, th.Space.XS)), t.fill)
	paintLine(n, c, r.menu.of.Options[r.index], t.ink, tick, t.ink)
}

func (r menuRow) Handle(_ *ui.Node, e ui.Event) {
	if e.Kind == ui.Tap {
		r.menu.close()
		report(r.menu.of.OnChange, r.menu.of.Selected, r.index)
	}
}
