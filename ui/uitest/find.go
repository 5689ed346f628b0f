package uitest

import (
	"fmt"
	"image"
	"slices"
	"strconv"
	"strings"

	"github.com/eveui/eveui/internal/inspect"
)

// Widget is a widget that a search found, as it was at that time.
type Widget struct {
	screen    *Screen
	node      *inspect.Widget
	ancestors []*inspect.Widget
	covered   bool            // by a modal widget
	spot      image.Rectangle // the text that was sought, if the widget drew several
}

// Find returns the widget in view that query means. The query is tried as a
// text on the screen or a description, then as a key, then as a type such as
// "Slider" or "widgets.Slider". Among several matches, those that no dialog
// covers win, and then those that can be tapped. If that leaves none or more
// than one, the test fails with a list of what is on the screen.
func (s *Screen) Find(query string) Widget {
	s.t.Helper()
	found := s.FindAll(query)
	found = prefer(found, func(w Widget) bool { return !w.covered })
	found = prefer(found, func(w Widget) bool { return w.control() != nil })
	// A control that is described by its own text is still one match.
	found = slices.CompactFunc(found, func(a, b Widget) bool {
		return slices.Contains(a.ancestors, b.node) && a.control() == b.control() && a.node.Type != b.node.Type
	})
	switch len(found) {
	case 0:
		s.t.Fatalf("uitest: nothing on the screen matches %s. It shows:\n%s", quote(query), s.listing())
	case 1:
	default:
		s.t.Fatalf("uitest: %d widgets match %s; choose with FindAll or Widget.Find, or give one a key. The screen shows:\n%s",
			len(found), quote(query), s.listing())
	}
	return found[0]
}

// FindAll returns every widget in view that query matches, as [Screen.Find]
// tries it, in the order of drawing.
func (s *Screen) FindAll(query string) []Widget { return matching(s.widgets(), query) }

// Shows reports whether any widget in view matches query.
func (s *Screen) Shows(query string) bool { return len(s.FindAll(query)) > 0 }

// Expect fails the test unless each query matches some widget in view.
func (s *Screen) Expect(queries ...string) {
	s.t.Helper()
	for _, query := range queries {
		if !s.Shows(query) {
			s.t.Fatalf("uitest: nothing on the screen matches %s. It shows:\n%s", quote(query), s.listing())
		}
	}
}

// ExpectNo fails the test if any query matches a widget in view.
func (s *Screen) ExpectNo(queries ...string) {
	s.t.Helper()
	for _, query := range queries {
		if s.Shows(query) {
			s.t.Fatalf("uitest: %s should not be on the screen. It shows:\n%s", quote(query), s.listing())
		}
	}
}

// Find returns the first widget inside w that query matches, taking one that
// can be tapped before any other.
func (w Widget) Find(query string) Widget {
	w.screen.t.Helper()
	found := prefer(matching(w.inside(), query), func(w Widget) bool { return w.node.Tappable })
	if len(found) == 0 {
		w.screen.t.Fatalf("uitest: nothing in %s matches %s. The screen shows:\n%s", w.node.Name, quote(query), w.screen.listing())
	}
	return found[0]
}

// Bounds returns where the widget is on the screen.
func (w Widget) Bounds() image.Rectangle { return w.node.Bounds }

// Texts returns the texts in view that the widget and its children drew.
func (w Widget) Texts() []string {
	var texts []string
	for _, inner := range w.inside() {
		texts = append(texts, inner.texts()...)
	}
	return texts
}

// Disabled reports whether the widget is disabled.
func (w Widget) Disabled() bool { return w.node.Disabled }

// Pressed reports whether a finger holds the widget, or the control that it is part of.
func (w Widget) Pressed() bool { return w.node.Pressed || w.control() != nil && w.control().Pressed }

// Focused reports whether the widget, or the control that it is part of, has the focus.
func (w Widget) Focused() bool { return w.node.Focused || w.control() != nil && w.control().Focused }

// control returns the nearest widget, from w outwards, that takes taps.
func (w Widget) control() *inspect.Widget {
	return w.nearest(func(n *inspect.Widget) bool { return n.Tappable || n.Slides })
}

// nearest returns the first widget that is wanted, from w outwards, or nil.
func (w Widget) nearest(wanted func(*inspect.Widget) bool) *inspect.Widget {
	for _, n := range slices.Backward(append(slices.Clone(w.ancestors), w.node)) {
		if wanted(n) {
			return n
		}
	}
	return nil
}

func (w Widget) inside() []Widget {
	return slices.DeleteFunc(w.screen.widgets(), func(other Widget) bool {
		return !w.is(other.node) && !slices.ContainsFunc(other.ancestors, w.is)
	})
}

// is reports whether n is the same widget, perhaps in another frame.
func (w Widget) is(n *inspect.Widget) bool { return n.ID == w.node.ID }

// names returns the texts and the description by which a query finds w.
func (w Widget) names() []string {
	names := w.texts()
	if d := w.node.Description; d != "" && !slices.Contains(names, d) {
		names = append(names, d)
	}
	return names
}

func (w Widget) texts() []string {
	var texts []string
	for _, t := range w.node.Texts {
		if t.Text != "" && !t.Visible.Empty() {
			texts = append(texts, t.Text)
		}
	}
	return texts
}

func (w Widget) visible() image.Rectangle { return w.node.Bounds.Intersect(w.node.Clip) }

// widgets returns all that are in view.
func (s *Screen) widgets() []Widget {
	return keep(s.everyWidget(), func(w Widget) bool { return inView(w.node) })
}

func (s *Screen) everyWidget() []Widget {
	var all []Widget
	s.probe.Tree().Walk(func(n *inspect.Widget, ancestors []*inspect.Widget) {
		if n.Modal {
			for i := range all {
				all[i].covered = true
			}
		}
		all = append(all, Widget{screen: s, node: n, ancestors: ancestors})
	})
	return all
}

// A query that means only one thing starts with one of these.
const byText, byKey, byType = "\x00text ", "\x00key ", "\x00type "

// ByText returns a query that matches only a text or a description.
func ByText(text string) string { return byText + text }

// ByKey returns a query that matches only a key given by ui.Keyed.
func ByKey(key string) string { return byKey + key }

// ByType returns a query that matches only a type, such as "Slider" or "widgets.Slider".
func ByType(name string) string { return byType + name }

// quote returns a query as a failure shows it.
func quote(query string) string {
	if rest, explicit := strings.CutPrefix(query, "\x00"); explicit {
		kind, name, _ := strings.Cut(rest, " ")
		return fmt.Sprintf("the %s %q", kind, name)
	}
	return strconv.Quote(query)
}

func matching(all []Widget, query string) []Widget {
	for _, way := range []struct {
		prefix  string
		matches func(w Widget, name string) bool
	}{
		{byText, func(w Widget, name string) bool {
			return slices.Contains(w.names(), name)
		}},
		{byKey, func(w Widget, name string) bool { return w.node.Key == name }},
		{byType, func(w Widget, name string) bool {
			return w.node.Type == name || strings.HasSuffix(w.node.Type, "."+name)
		}},
	} {
		name := strings.TrimPrefix(query, way.prefix)
		if found := keep(all, func(w Widget) bool { return way.matches(w, name) }); len(found) > 0 && name != "" {
			for i := range found {
				found[i].aimAt(name)
			}
			return found
		}
	}
	return nil
}

func (w *Widget) aimAt(text string) {
	for _, t := range w.node.Texts {
		if t.Text == text && len(w.node.Texts) > 1 && w.spot.Empty() {
			w.spot = t.Visible
		}
	}
}

func keep(all []Widget, wanted func(Widget) bool) []Widget {
	return slices.DeleteFunc(slices.Clone(all), func(w Widget) bool { return !wanted(w) })
}

func prefer(all []Widget, better func(Widget) bool) []Widget {
	if some := keep(all, better); len(some) > 0 {
		return some
	}
	return all
}

// listing returns a line for each widget that a test is likely to look for.
func (s *Screen) listing() string {
	var b strings.Builder
	for _, w := range s.widgets() {
		names := w.names()
		if len(names) > 0 || w.node.Key != "" || !w.node.Target.Empty() {
			fmt.Fprintf(&b, "\t%s at %s", w.node.Name, place(w.node.Bounds))
			for _, name := range names {
				fmt.Fprintf(&b, " %q", name)
			}
			switch {
			case w.covered:
				b.WriteString(" covered")
			case w.node.Disabled:
				b.WriteString(" disabled")
			}
			b.WriteByte('\n')
		}
	}
	return b.String()
}
