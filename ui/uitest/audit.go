package uitest

import (
	"cmp"
	"fmt"
	"image"
	"image/color"
	"maps"
	"slices"
	"strings"

	"github.com/eveui/eveui/internal/inspect"
	"github.com/eveui/eveui/internal/record"
	"github.com/eveui/eveui/theme"
)

// Flaw is a kind of thing that [Screen.Audit] finds.
type Flaw uint8

const (
	// ClippedText is text that is cut off, runs out of its widget, or ends in an
	// ellipsis that no MaxLines asked for. Content that is scrolled partly out of
	// view is not clipped; text that is squeezed to nothing is.
	ClippedText Flaw = iota + 1
	// Overlap is a text or control on top of another. An overlay may cover
	// anything, and anything may float over what scrolls.
	Overlap
	// SmallTarget is a control that its neighbours or the screen's edge leave
	// less than three fifths of the theme's Finger to be touched in.
	SmallTarget
	// LowContrast is text with a contrast ratio under 4.5 against the pixels
	// behind it, or under 3 from a size of 24 pixels. What is disabled or
	// behind a dialog is exempt.
	LowContrast
)

// String returns the flaw in words, such as "clipped text".
func (f Flaw) String() string {
	if f < ClippedText || f > LowContrast {
		return fmt.Sprintf("Flaw(%d)", f)
	}
	return [...]string{ClippedText: "clipped text", Overlap: "overlap", SmallTarget: "small target", LowContrast: "low contrast"}[f]
}

// Audit fails the test for each flaw on the screen, other than the kinds that
// are waived, and if a part of the frame did not fit the chip. The test goes on.
func (s *Screen) Audit(waived ...Flaw) {
	s.t.Helper()
	if err := s.Health().Problem; err != nil {
		s.t.Errorf("uitest: audit: %v", err)
	}
	a := audit{widgets: s.everyWidget(), outline: outlineOf(s.probe.Tree()), image: s.Image}
	for kind, check := range []func(){ClippedText: a.clipping, Overlap: a.overlaps, SmallTarget: a.targets, LowContrast: a.contrast} {
		if check != nil && !slices.Contains(waived, Flaw(kind)) {
			a.found = nil
			check()
			for _, finding := range a.found {
				s.t.Errorf("uitest: audit: %v: %s", Flaw(kind), finding)
			}
		}
	}
}

type audit struct {
	widgets []Widget
	outline *outline
	image   func() *image.RGBA
	found   []string
}

func (a *audit) name(w Widget) string {
	return a.outline.owners[w.node.ID].label() + " at " + place(w.node.Bounds)
}

func (a *audit) report(w Widget, format string, args ...any) {
	a.found = append(a.found, a.name(w)+": "+fmt.Sprintf(format, args...))
}

// ink returns the part of a text's box that surely has ink: it leaves out the
// space above and below a line, and the side bearings.
func ink(t record.DrawnText) image.Rectangle {
	slack := image.Pt(1, int(t.Size/5)+1)
	return image.Rectangle{Min: t.Bounds.Min.Add(slack), Max: t.Bounds.Max.Sub(slack)}
}

// scrolled returns the innermost widget, from w outwards, that its parent
// scrolls or slides, or nil.
func (w Widget) scrolled() *inspect.Widget {
	return w.nearest(func(n *inspect.Widget) bool { return n.Shifted })
}

func (a *audit) clipping() {
	for _, w := range a.widgets {
		for _, t := range w.node.Texts {
			if why := clipped(w, t); why != "" && strings.TrimSpace(t.Text) != "" && t.Color.A > 0 {
				a.report(w, "%.40q %s", t.Text, why)
			}
		}
	}
}

func clipped(w Widget, t record.DrawnText) string {
	n := w.node
	switch {
	case n.Bounds.Empty(), t.Truncated && float64(t.Bounds.Dx()) < 1.25*t.Size:
		return "is squeezed to nothing"
	case t.Truncated && !elides(w):
		return "is cut short with an ellipsis"
	case t.Visible != t.Bounds.Intersect(n.Clip) && (n.Draggable || !n.Target.Empty()):
		return "" // a control that clips its own text scrolls it, as a text field does
	case !ink(t).In(n.Bounds):
		return fmt.Sprintf("needs %dx%d and does not fit", t.Bounds.Dx(), t.Bounds.Dy())
	case w.scrolled() == nil && !ink(t).In(t.Visible):
		return "is cut off"
	}
	return ""
}

// elides reports whether an ellipsis in w was asked for. An application's own
// widget gets none unless it asks; the caption of a control should fit.
func elides(w Widget) bool {
	if limit := field(w.node, "MaxLines"); limit.CanInt() {
		return limit.Int() > 0
	}
	return !builtIn(w.node) || w.nearest(func(n *inspect.Widget) bool { return n.Type == "widgets.Table" }) != nil
}

func (w Widget) isControl() bool { return (w.node.Tappable || w.node.Slides) && !w.node.Modal }

func (w Widget) layer() *inspect.Widget {
	if len(w.ancestors) == 0 {
		return w.node
	}
	return w.ancestors[0]
}

// beside reports whether two widgets lie in one plane, with neither inside the other.
func (w Widget) beside(other Widget) bool {
	return w.node != other.node && w.layer() == other.layer() && w.covered == other.covered &&
		!slices.Contains(w.ancestors, other.node) && !slices.Contains(other.ancestors, w.node)
}

// marks returns the areas that w needs to itself.
func (w Widget) marks() []image.Rectangle {
	if w.isControl() {
		return []image.Rectangle{w.visible()}
	}
	var marks []image.Rectangle
	for _, t := range w.node.Texts {
		if t.Color.A > 0 {
			marks = append(marks, ink(t).Intersect(t.Visible))
		}
	}
	return marks
}

func (a *audit) overlaps() {
	for i, w := range a.widgets {
		for _, mark := range w.marks() {
			for _, under := range a.widgets[:i] {
				if slices.ContainsFunc(under.marks(), mark.Overlaps) && w.beside(under) && w.scrolled() == under.scrolled() {
					a.report(w, "lies over %s", a.name(under))
				}
			}
		}
	}
}

func (a *audit) targets() {
	for _, w := range a.widgets {
		if !w.isControl() || w.covered || w.node.Disabled || !inView(w.node) && !w.node.Bounds.Empty() {
			continue
		}
		if w.node.Bounds.Empty() {
			a.report(w, "has no room at all")
			continue
		}
		reach, least := a.reach(w), w.node.Finger*3/5
		if reach.Dx() < least || reach.Dy() < least {
			a.report(w, "can be touched in %dx%d pixels, want %dx%d", reach.Dx(), reach.Dy(), least, least)
		}
	}
}

// reach returns where a touch goes to w: its target, up to half way to each
// neighbouring control.
func (a *audit) reach(w Widget) image.Rectangle {
	own, reach := w.node.Bounds, w.node.Target.Union(w.node.Bounds)
	if w.scrolled() == nil {
		reach = reach.Intersect(w.node.Clip)
	}
	for _, other := range a.widgets {
		r := other.visible()
		if !other.isControl() || !w.beside(other) || !r.Overlaps(reach) || w.scrolled() != other.scrolled() {
			continue
		}
		switch {
		case r.Min.X >= own.Max.X:
			reach.Max.X = min(reach.Max.X, (own.Max.X+r.Min.X)/2)
		case r.Max.X <= own.Min.X:
			reach.Min.X = max(reach.Min.X, (own.Min.X+r.Max.X)/2)
		case r.Min.Y >= own.Max.Y:
			reach.Max.Y = min(reach.Max.Y, (own.Max.Y+r.Min.Y)/2)
		case r.Max.Y <= own.Min.Y:
			reach.Min.Y = max(reach.Min.Y, (own.Min.Y+r.Max.Y)/2)
		}
	}
	return reach
}

func (a *audit) contrast() {
	picture := a.image()
	for i, w := range a.widgets {
		for _, t := range w.node.Texts {
			// Text that is mostly out of view has too few pixels to judge.
			box := t.Visible.Intersect(picture.Rect)
			hidden := func(over Widget) bool {
				r := over.visible()
				return over.layer() != w.layer() && r != picture.Rect && r.Overlaps(box)
			}
			if w.covered || w.node.Disabled || t.Color.A == 0 || box.Empty() || 2*box.Dy() < t.Bounds.Dy() ||
				strings.TrimSpace(t.Text) == "" || slices.ContainsFunc(a.widgets[i:], hidden) {
				continue
			}
			least := 4.5
			if t.Size >= 24 {
				least = 3
			}
			if ratio, back := contrastIn(picture, box, t.Color); ratio < least {
				a.report(w, "%.40q in %s on %s has a contrast of %.2f, want %v", t.Text, hex(t.Color), hex(back), ratio, least)
			}
		}
	}
}

// contrastIn returns the contrast of ink with what is behind it in box. The
// pixels nearest to the ink are the text itself, so it takes one well away from those.
func contrastIn(picture *image.RGBA, box image.Rectangle, ink color.NRGBA) (ratio float64, back color.NRGBA) {
	counts := map[color.NRGBA]int{}
	for y := box.Min.Y; y < box.Max.Y; y++ {
		for x := box.Min.X; x < box.Max.X; x++ {
			counts[color.NRGBA(picture.RGBAAt(x, y))]++
		}
	}
	solid, ratios := color.NRGBA{ink.R, ink.G, ink.B, 255}, map[color.NRGBA]float64{}
	for c := range counts {
		ratios[c] = theme.ContrastRatio(theme.Mix(c, solid, float64(ink.A)/255), c)
	}
	left := box.Dx() * box.Dy() * 2 / 3
	for _, back = range slices.SortedFunc(maps.Keys(counts), func(a, b color.NRGBA) int {
		return cmp.Or(cmp.Compare(ratios[a], ratios[b]), strings.Compare(hex(a), hex(b)))
	}) {
		if left -= counts[back]; left < 0 {
			break
		}
	}
	return ratios[back], back
}

func hex(c color.NRGBA) string { return fmt.Sprintf("#%02X%02X%02X", c.R, c.G, c.B) }
