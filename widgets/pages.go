package widgets

import (
	"image"
	"math"
	"slices"
	"time"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// Transition is the way that one page gives way to another.
type Transition uint8

// The transitions.
const (
	Slide Transition = iota // sideways, and the other way to go back
	Fade                    // through the theme's background colour
	Cut                     // at once
)

// Pages shows the last of a stack of pages, in all the room that it has. To go
// to a page, append it; to go back, leave it out; to replace it, give the new
// one another key with [ui.Keyed].
//
// The pages beneath keep their state. Make each a [ui.View] to build it only
// while it shows. A page that is leaving is not built again, so the data behind
// it may go at once. No page takes a touch or a key during a transition.
type Pages struct {
	// Stack is the pages, the first at the bottom. Nil ones are left out.
	Stack      []ui.Widget
	Transition Transition
	// OnBack, if set, is called for the back key or a swipe towards the end of
	// the line, when there is a page beneath. It should drop the last page.
	OnBack func()
}

// stackedPage is a page as it was last declared.
type stackedPage struct {
	node   *ui.Node
	widget ui.Widget
	index  int
}

type pagesState struct {
	nodes   []*ui.Node
	top     stackedPage
	leaving stackedPage // its node is nil unless a transition is under way
	back    bool
	// progress runs from 0 to 1 in a transition.
	progress ui.Tween
	// pull is the share of the width by which a finger has drawn the top page aside.
	pull    ui.Tween
	pulling bool
	veil    float64 // how much of the background covers the page
}

// Layout implements [ui.Widget].
func (p Pages) Layout(n *ui.Node, c layout.Constraints) image.Point {
	s, size := ui.State[pagesState](n), c.Fill(n.Screen())
	var top stackedPage
	s.nodes = s.nodes[:0]
	for i, w := range p.Stack {
		if w != nil {
			top = stackedPage{n.Item(i, w), w, i}
			s.nodes = append(s.nodes, top.node)
		}
	}
	s.show(top, p.Transition)
	if top.node == nil {
		return size
	}
	if p.OnBack != nil && len(s.nodes) > 1 {
		n.Accept(ui.Backs | ui.DragsX)
	}

	done := s.progress.Follow(n, 1, p.length(n), p.easing())
	if done == 1 {
		s.leaving = stackedPage{}
	}
	if s.leaving.node == nil {
		p.rest(n, s, size)
	} else {
		p.change(n, s, size, done)
	}
	return size
}

// length is more than the theme's, since a page has far to go.
func (p Pages) length(n *ui.Node) time.Duration {
	if p.Transition > Fade {
		return 0
	}
	return n.Theme().Motion * 3 / 2
}

func (p Pages) easing() ui.Easing {
	if p.Transition == Fade {
		return ui.Linear
	}
	return ui.EaseOut
}

// show makes top the page on show, and starts a transition if it is another.
func (s *pagesState) show(top stackedPage, how Transition) {
	old := s.top
	s.top, s.veil = top, 0
	if top.node == old.node {
		return
	}
	if old.node == nil || top.node == nil {
		*s = pagesState{nodes: s.nodes, top: top}
		return
	}
	s.back = top.index < old.index
	start := 0.0
	switch {
	case how == Slide && top.node == s.leaving.node:
		start = 1 - s.progress.Value() // it turns round on the way
	case how == Slide && s.back:
		start = s.pull.Value()
	}
	s.leaving, s.pulling = old, false
	s.progress.Jump(start)
	s.pull.Jump(0)
}

// rest lays out the top page, and the one beneath if a finger has bared it.
func (p Pages) rest(n *ui.Node, s *pagesState, size image.Point) {
	if !s.pulling {
		s.pull.Follow(n, 0, n.Theme().Motion, ui.EaseOut)
	}
	aside := 0
	if p.Transition == Slide && len(s.nodes) > 1 {
		aside = round(s.pull.Value() * float64(size.X))
	}
	if aside > 0 {
		n.Clip()
		n.Accept(ui.Intercepts)
		beneath := s.nodes[len(s.nodes)-2]
		beneath.Layout(layout.Tight(size))
		beneath.Shift(image.Pt(aside-size.X, 0))
		beneath.Freeze() // keeps its overlays away
	}
	s.top.node.Layout(layout.Tight(size))
	p.shift(s.top.node, aside)
}

// shift moves a page. One that can slide is shifted at rest too, so that its
// words are the same then as on the way.
func (p Pages) shift(page *ui.Node, x int) {
	if p.Transition == Slide {
		page.Shift(image.Pt(x, 0))
	}
}

// change lays out a transition of which a share is done.
func (p Pages) change(n *ui.Node, s *pagesState, size image.Point, done float64) {
	n.Accept(ui.Intercepts)
	old := s.leaving.node
	if !slices.Contains(s.nodes, old) {
		old = n.Item(s.leaving.index, s.leaving.widget)
	}
	if p.Transition == Fade {
		if s.veil = 1 - math.Abs(done+done-1); done < 0.5 {
			old.Freeze()
		} else {
			s.top.node.Layout(layout.Tight(size))
		}
		return
	}
	n.Clip()
	old.Freeze()
	s.top.node.Layout(layout.Tight(size))
	way := size.X
	if s.back {
		way = -way
	}
	gone := round(done * float64(way))
	p.shift(old, -gone)
	p.shift(s.top.node, way-gone)
}

// Paint implements [ui.Painter].
func (p Pages) Paint(n *ui.Node, c *paint.Canvas) {
	if s := ui.State[pagesState](n); s.veil > 0 {
		n.PaintChildren(c)
		veil := n.Theme().Colors.Background
		veil.A = uint8(round(255 * s.veil))
		c.Box(area(n), 0, veil)
	}
}

// Handle implements [ui.Handler].
func (p Pages) Handle(n *ui.Node, e ui.Event) {
	s := ui.State[pagesState](n)
	if s.leaving.node != nil || len(s.nodes) < 2 || p.OnBack == nil {
		s.pulling = false
		return
	}
	moved, speed := float64(e.Delta.X), e.Velocity.X/n.Scale()
	if n.RightToLeft() {
		moved, speed = -moved, -speed
	}
	switch {
	case e.Kind == ui.Back:
		p.OnBack()
	case e.Kind == ui.DragStart:
		s.pulling = true
	case e.Kind == ui.Cancel:
		s.pulling = false
	case e.Kind == ui.Drag && s.pulling:
		s.pull.Jump(clamp(s.pull.Value()+moved/float64(n.Size().X), 0, 1))
	case e.Kind == ui.DragEnd && s.pulling:
		s.pulling = false
		if pull := s.pull.Value(); pull > 0 && speed > swipeSpeed || pull > 1.0/3 && speed > -swipeSpeed {
			p.OnBack()
		}
	}
}
