package uitest

import (
	"fmt"
	"image"
	"slices"
	"strings"

	"github.com/eveui/eveui/layout"
)

// maxDrags is how far ScrollTo goes in each direction.
const maxDrags = 200

// ScrollTo drags what scrolls, forwards and then backwards, until something
// that query matches is wholly in view, and returns that. It gives up after 200
// drags each way; for a row further off than that, set the list's Offset.
func (s *Screen) ScrollTo(query string) Widget {
	s.t.Helper()
	return s.scrollTo(query, s.widgets)
}

// ScrollTo is like [Screen.ScrollTo], for what is inside w.
func (w Widget) ScrollTo(query string) Widget {
	w.screen.t.Helper()
	return w.screen.scrollTo(query, w.inside)
}

func (s *Screen) scrollTo(query string, scope func() []Widget) Widget {
	s.t.Helper()
	defer s.act()()
	uncovered := func() []Widget { return keep(scope(), func(w Widget) bool { return !w.covered }) }
	find := func() []Widget { return prefer(matching(uncovered(), query), Widget.whole) }
	for _, scroller := range keep(uncovered(), Widget.scrolls) {
		for _, direction := range []int{-1, 1} {
			length := scroller.axis().Main(scroller.visible().Size())
			for drags := 0; drags < maxDrags && len(find()) == 0; drags++ {
				if !scroller.pull(direction * length * 3 / 4) {
					break
				}
			}
		}
	}
	// The start of a drag moves nothing, so the last bit may take another.
	for range 3 {
		found := find()
		if len(found) == 0 {
			s.t.Fatalf("uitest: scrolling shows nothing that matches %s. The screen shows:\n%s", quote(query), s.listing())
		}
		found[0].bringIn()
	}
	return find()[0]
}

func (w Widget) scrolls() bool {
	return w.node.Draggable && !w.node.Slides && !w.node.Disabled && slices.ContainsFunc(w.inside(), func(inner Widget) bool {
		return inner.node != w.node && inner.node.Shifted && inner.node.Clip.In(w.node.Bounds)
	})
}

func (w Widget) axis() layout.Axis {
	if w.node.Sideways {
		return layout.Horizontal
	}
	return layout.Vertical
}

func (w Widget) whole() bool { return w.node.Bounds.In(w.node.Clip) }

// bringIn drags the scrollers around w by as much of it as they hide.
func (w Widget) bringIn() {
	w.screen.t.Helper()
	for _, outer := range w.screen.widgets() {
		if !slices.ContainsFunc(w.ancestors, outer.is) || !outer.scrolls() {
			continue
		}
		axis, slop := outer.axis(), w.node.Finger/2
		before := axis.Main(outer.node.Bounds.Min.Sub(w.node.Bounds.Min))
		after := axis.Main(w.node.Bounds.Max.Sub(outer.node.Bounds.Max))
		switch {
		case before > 0 && before+after < 0:
			outer.pull(before + min(slop, -before-after))
		case after > 0 && before+after < 0:
			outer.pull(-after - min(slop, -before-after))
		}
	}
}

// pull drags a scroller's content, and reports whether it moved.
func (w Widget) pull(distance int) bool {
	w.screen.t.Helper()
	before, from := w.content(), w.grip(distance)
	w.screen.DragAlong(from, from.Add(w.axis().Pt(distance, 0)))
	return w.content() != before
}

// grip returns a place to start a drag from, clear of sliders and other scrollers.
func (w Widget) grip(distance int) image.Point {
	const places = 16
	axis, r := w.axis(), w.visible()
	taken := keep(w.inside(), func(inner Widget) bool {
		return !w.is(inner.node) && (inner.node.Slides || inner.node.Draggable && inner.axis() == axis)
	})
	for i := range places * places {
		along, across := i/places+1, (i+places/2)%places
		if distance < 0 {
			along = places + 1 - along
		}
		p := r.Min.Add(axis.Pt(axis.Main(r.Size())*along/(places+1), axis.Cross(r.Size())*across/places))
		if !slices.ContainsFunc(taken, func(inner Widget) bool { return p.In(inner.node.Target) }) {
			return p
		}
	}
	return w.Center()
}

// content returns a text that changes when w scrolls.
func (w Widget) content() string {
	var b strings.Builder
	for _, inner := range w.inside() {
		fmt.Fprint(&b, inner.node.ID, inner.node.Name, inner.node.Bounds)
	}
	return b.String()
}
