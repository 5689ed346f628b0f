package widgets

import (
	"cmp"
	"image"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// Dialog asks something in the middle of the screen, and blocks all that is
// under it. It shows for as long as the view declares it, anywhere in the tree,
// and takes no room there. If the screen is too small, Text and Content scroll.
type Dialog struct {
	Title, Text string
	// Content goes below Text.
	Content ui.Widget
	// Actions are buttons, the main one last. They stack if a row is too wide.
	Actions []ui.Widget
	// Width replaces the theme's, as far as the screen allows.
	Width float64
	// OnDismiss is called for a tap outside the dialog, or the back key. Without
	// it, only an action can close the dialog.
	OnDismiss func()
}

// dialogRise is how far below its place a dialog starts, in units.
const dialogRise = 24

// Layout implements [ui.Widget].
func (d Dialog) Layout(n *ui.Node, c layout.Constraints) image.Point {
	n.Overlay(dialogLayer(d))
	return c.Min
}

// dialogLayer is the whole screen while a dialog shows.
type dialogLayer Dialog

func (d dialogLayer) Layout(n *ui.Node, c layout.Constraints) image.Point {
	n.Accept(ui.Modal | ui.Backs)
	th, in := n.Theme(), arrival(n, false)
	n.Child(scrim{strength: in, onTap: d.OnDismiss}).Layout(c)

	room := layout.Loose(c.Max).Shrink(image.Pt(2*n.Px(th.Space.M), 2*n.Px(th.Space.S)))
	room.Max.X = min(room.Max.X, cmp.Or(n.Px(d.Width), n.Px(th.Dialog.Width), room.Max.X))
	room.Min.X = room.Max.X
	panel := n.Child(dialogPanel(d))
	panel.Place(c.Max.Sub(panel.Layout(room)).Div(2))
	panel.Shift(image.Pt(0, round((1-in)*px(n, dialogRise))))
	return c.Max
}

func (d dialogLayer) Handle(_ *ui.Node, e ui.Event) {
	if e.Kind == ui.Back {
		notify(d.OnDismiss)
	}
}

type dialogPanel Dialog

func (d dialogPanel) Layout(n *ui.Node, c layout.Constraints) image.Point {
	n.Accept(ui.Blocks)
	th := n.Theme()
	pad, gap := n.Px(th.Dialog.Padding), n.Px(th.Space.M)
	width, left := max(0, c.Max.X-2*pad), c.Max.Y-2*pad+gap

	// The body is measured last, since it gets the height that the others leave.
	title := n.Child(Label{Text: d.Title, Font: th.Type.Title, MaxLines: 2})
	body := n.Child(d.body(n))
	actions := n.Child(Scroll{Child: dialogActions(d.Actions)})
	measure := func(part *ui.Node, shown bool, most int) int {
		if !shown {
			return 0
		}
		height := part.Layout(layout.Constraints{Min: image.Pt(width, 0), Max: image.Pt(width, most-gap)}).Y + gap
		left -= height
		return height
	}
	actionsHeight := measure(actions, len(d.Actions) > 0, left*2/3)
	titleHeight := measure(title, d.Title != "", left)
	bodyHeight := measure(body, d.Text != "" || d.Content != nil, left)

	title.Place(image.Pt(pad, pad))
	body.Place(image.Pt(pad, pad+titleHeight))
	actions.Place(image.Pt(pad, pad+titleHeight+bodyHeight))
	return image.Pt(c.Max.X, 2*pad+max(0, titleHeight+bodyHeight+actionsHeight-gap))
}

func (d dialogPanel) body(n *ui.Node) ui.Widget {
	var text ui.Widget
	if d.Text != "" {
		text = Label{Text: d.Text, Muted: d.Title != ""}
	}
	return Scroll{Child: Column(text, d.Content).Gap(n.Theme().Space.M)}
}

func (d dialogPanel) Paint(n *ui.Node, c *paint.Canvas) {
	style := &n.Theme().Dialog
	paintRaised(n, c, px(n, style.Radius), style.Shadow, false)
}

// dialogActions is a row at the far end, or a column if that would not fit.
type dialogActions []ui.Widget

func (a dialogActions) Layout(n *ui.Node, c layout.Constraints) image.Point {
	children := n.Children(a...)
	flex := layout.Flex{Gap: n.Px(n.Theme().Space.S), Align: layout.Center, Justify: layout.PackEnd}
	width := -flex.Gap
	for i := range children.Len() {
		width = min(layout.Unbounded, width+flex.Gap+children.At(i).Layout(layout.Loose(c.Max)).X)
	}
	if width > c.Max.X {
		flex.Axis, flex.Align = layout.Vertical, layout.Stretch
	}
	return flex.Layout(c, children)
}
