package widgets

import (
	"cmp"
	"image"
	"time"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// Toast shows a short message at the foot of the screen, and takes it away
// again. It may be declared anywhere in the tree and takes no room there.
// Touches go through it.
type Toast struct {
	// Text is the message. Each new one shows afresh, and "" shows nothing.
	Text string
	// For is how long it stays. Zero is three seconds.
	For time.Duration
	// OnDone is called once it has gone. Clear Text there, so that the same
	// message can show again.
	OnDone func()
}

const (
	toastTime  = 3 * time.Second
	toastLines = 3
)

// Layout implements [ui.Widget].
func (t Toast) Layout(n *ui.Node, c layout.Constraints) image.Point {
	if t.Text != "" {
		n.Overlay(ui.Keyed("toast: "+t.Text, toastLayer(t)))
	}
	return c.Min
}

type toastLayer Toast

type toastState struct{ leaving, gone bool }

func (t toastLayer) Layout(n *ui.Node, c layout.Constraints) image.Point {
	th, state := n.Theme(), ui.State[toastState](n)
	if state.gone {
		return c.Max
	}
	n.After("stay", cmp.Or(max(0, t.For), toastTime), func() { state.leaving = true })
	if state.leaving {
		n.After("leave", th.Motion, func() {
			state.gone = true
			notify(t.OnDone)
		})
	}
	margin, bubble := n.Px(th.Space.L), n.Child(toastBubble(t.Text))
	size := bubble.Layout(layout.Loose(c.Max).Shrink(image.Pt(2*margin, 2*margin)))
	bubble.Place(image.Pt((c.Max.X-size.X)/2, c.Max.Y-margin-size.Y))
	bubble.Shift(image.Pt(0, round((1-arrival(n, state.leaving))*float64(size.Y+margin))))
	return c.Max
}

type toastBubble string

func (b toastBubble) Layout(n *ui.Node, c layout.Constraints) image.Point {
	th := n.Theme()
	return n.Wrap(Box{
		Pad:   InsetXY(th.Toast.Padding+th.Space.XS, th.Toast.Padding),
		Child: Label{Text: string(b), Color: cmp.Or(th.Toast.Text, th.Colors.Background), Align: layout.Center, MaxLines: toastLines},
	}, c)
}

func (b toastBubble) Paint(n *ui.Node, c *paint.Canvas) {
	th := n.Theme()
	c.Box(area(n), px(n, th.Toast.Radius), cmp.Or(th.Toast.Fill, th.Colors.Text))
}
