package widgets

import (
	"image"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// The most width that a field's keys take, in units.
const widestKeyboard, widestKeypad = 880, 400

// keyboardLayer is the whole screen while a TextField's keyboard shows. While
// the field can be seen above it, the rest of the screen stays in use.
type keyboardLayer struct{ editor *editor }

func (k keyboardLayer) Layout(n *ui.Node, c layout.Constraints) image.Point {
	e := k.editor
	shade, sheet := n.Child(scrim{strength: e.slide.Value(), onTap: e.stop}), n.Child(keySheet(k))
	if e.open {
		n.Accept(ui.Backs)
		room := layout.Constraints{Min: image.Pt(c.Max.X, 0), Max: c.Max}
		top := c.Max.Y - sheet.Layout(room).Y
		if !e.docked && k.hidden(n, top) {
			e.docked = true
			sheet.Layout(room)
			n.NextFrame() // the field has been laid out as if it had the cursor
		}
	} else {
		sheet.Freeze()
	}
	if e.docked {
		n.Accept(ui.Modal)
		shade.Layout(c)
	}
	height := sheet.Size().Y
	sheet.Place(image.Pt(0, c.Max.Y-height))
	sheet.Shift(image.Pt(0, round((1-e.slide.Value())*float64(height))))
	return c.Max
}

// hidden reports whether keys that reach up to top would hide the field, or the
// message that may come below it.
func (k keyboardLayer) hidden(n *ui.Node, top int) bool {
	line := k.editor.line.Bounds()
	if k.editor.Validate != nil {
		th := n.Theme()
		line.Max.Y += n.Shape("", th.Type.Caption, ui.TextBox{}).Size().Y + n.Px(th.Space.XS)
	}
	return line.Max.Y > top || line.Max.Y <= 0
}

func (k keyboardLayer) Handle(_ *ui.Node, e ui.Event) {
	if e.Kind == ui.Back {
		k.editor.stop()
	}
}

// keySheet is the surface that the keys lie on.
type keySheet keyboardLayer

func (k keySheet) Layout(n *ui.Node, c layout.Constraints) image.Point {
	n.Accept(ui.Blocks)
	th, e := n.Theme(), k.editor
	var keys ui.Widget = letterKeys{layouts: e.Layouts, state: &e.keys, enter: true, noFocus: !e.docked, typed: e.typed, onHide: e.stop}
	width := n.Px(widestKeyboard)
	if rules := e.rules(); rules.numeric {
		keys = digitKeys{decimal: rules.decimal, signed: rules.signed, enter: true, noFocus: !e.docked, typed: e.typed, onHide: e.stop}
		width = n.Px(widestKeypad)
	}
	pad := n.Px(th.Space.XS)
	width = min(width, c.Max.X-2*pad)
	at := image.Pt((c.Max.X-width)/2, pad+n.Px(max(1, th.Border)))
	add := func(w ui.Widget, least, most int) {
		child := n.Child(w)
		child.Place(at)
		at.Y += child.Layout(layout.Constraints{Min: image.Pt(width, least), Max: image.Pt(width, most)}).Y
	}
	if e.docked {
		// The line above the field says what is wrong, or else what it is for.
		note := Label{Text: e.problem, Color: th.Colors.Danger, MaxLines: 1}
		if e.problem == "" {
			note.Text, note.Color = e.Hint, th.Colors.TextMuted
		}
		if e.Hint != "" || e.Validate != nil {
			at.Y -= pad / 2
			add(fieldNote(n, note), 0, c.Max.Y)
		}
		add(fieldLine{editor: e, copied: true}, n.Px(th.Field.Height), n.Px(th.Field.Height))
		at.Y += pad
	}
	// A tall screen has room for taller keys.
	roomy := min(c.Max.Y*9/20, 5*n.Px(th.Keys.Height+th.Keys.Gap))
	add(keys, roomy, c.Max.Y-at.Y-pad)
	return image.Pt(c.Max.X, at.Y+pad)
}

func (k keySheet) Paint(n *ui.Node, c *paint.Canvas) {
	th := n.Theme()
	c.Box(area(n), 0, th.Colors.Surface)
	c.Box(image.Rect(0, 0, n.Size().X, n.Px(max(1, th.Border))), 0, th.Colors.Outline)
}
