package preview

import (
	"fmt"
	"image"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/internal/inspect"
	"github.com/eveui/eveui/theme"
)

const module = "github.com/eveui/eveui/"

func point(p image.Point) string { return fmt.Sprintf("image.Pt(%d, %d)", p.X, p.Y) }

func advance(d time.Duration) string {
	switch {
	case d == time.Second:
		return "s.Advance(time.Second)"
	case d%time.Second == 0:
		return fmt.Sprintf("s.Advance(%d * time.Second)", d/time.Second)
	}
	return fmt.Sprintf("s.Advance(%d * time.Millisecond)", d/time.Millisecond)
}

// testSource returns a Go file, as gofmt would have it, that tests a view
// named view. The application's text reaches it only in quotes.
func testSource(setup Setup, steps []string) string {
	standard, ours := []string{"testing"}, []string{"eve/chip", "ui/uitest"}
	var body []string
	options := []string{"uitest.Chip(chip." + setup.Chip.String() + ")", "uitest.Panel(" + strconv.Quote(setup.Panel) + ")"}
	if setup.Rotation != eve.Rotate0 {
		rotation := fmt.Sprintf("eve.Rotate%d", setup.Rotation.Degrees())
		if setup.Rotation&eve.Mirrored != 0 {
			rotation += "|eve.Mirrored"
		}
		ours, options = append(ours, "eve"), append(options, "uitest.Rotate("+rotation+")")
	}
	switch name := setup.Theme; {
	case name == OwnTheme:
		body = append(body, "// Give the program's own theme too, by uitest.Theme.")
	case slices.Contains(theme.Names(), name):
		ours, options = append(ours, "theme"), append(options, "uitest.Theme(theme."+strings.ToUpper(name[:1])+name[1:]+"())")
	default:
		ours, options = append(ours, "theme"), append(options, "uitest.Theme(look)")
		body = append(body, "look, err := theme.Load("+strconv.Quote(name)+")", "if err != nil {", "\tt.Fatal(err)", "}")
	}
	body = append(body, "s := uitest.New(t, view,")
	for _, o := range options {
		body = append(body, "\t"+o+",")
	}
	body = append(append(append(body, ")"), steps...), `s.Snapshot("recorded")`)

	uses := func(calls ...string) bool {
		return slices.ContainsFunc(steps, func(step string) bool {
			call, _, _ := strings.Cut(step, "(")
			return slices.Contains(calls, call)
		})
	}
	if uses("s.TapAt", "s.Touch", "s.DragAlong") {
		standard = append(standard, "image")
	}
	if uses("s.Advance") {
		standard = append(standard, "time")
	}
	if uses("s.Press") {
		ours = append(ours, "ui")
	}
	return "package main\n\nimport (\n" + imports("", standard) + "\n" + imports(module, ours) +
		")\n\nfunc TestRecorded(t *testing.T) {\n\t" + strings.Join(body, "\n\t") + "\n}\n"
}

func imports(prefix string, paths []string) string {
	var lines strings.Builder
	for _, path := range slices.Sorted(slices.Values(paths)) {
		fmt.Fprintf(&lines, "\t%q\n", prefix+path)
	}
	return lines.String()
}

// queryAt returns a text by which a test finds and taps the control at p, or ""
// if there is none that is sure to.
func queryAt(tree inspect.Tree, p image.Point) string {
	control := controlAt(tree, p)
	if control == nil || !control.Tappable || control.Slides {
		return ""
	}
	bearers := map[string]int{}
	var candidates []string
	tree.Walk(func(w *inspect.Widget, ancestors []*inspect.Widget) {
		seen := w.Bounds.Intersect(w.Clip)
		names := namesOf(w)
		for _, name := range names {
			bearers[name]++
		}
		// A test taps a widget's middle, which on one with several texts may mean another.
		inside := w == control || slices.Contains(ancestors, control)
		if inside && len(names) == 1 && !seen.Empty() && controlAt(tree, seen.Min.Add(seen.Size().Div(2))) == control {
			candidates = append(candidates, names[0])
		}
	})
	for _, name := range candidates {
		if bearers[name] == 1 && len(name) <= maxText {
			return name
		}
	}
	return ""
}

func namesOf(w *inspect.Widget) []string {
	var names []string
	if w.Description != "" {
		names = append(names, w.Description)
	}
	for _, t := range w.Texts {
		if t.Text != "" && !t.Visible.Empty() && !slices.Contains(names, t.Text) {
			names = append(names, t.Text)
		}
	}
	return names
}

// controlAt returns the widget on top at p of those that take touches.
func controlAt(tree inspect.Tree, p image.Point) (top *inspect.Widget) {
	tree.Walk(func(w *inspect.Widget, _ []*inspect.Widget) {
		if p.In(w.Target.Intersect(w.Clip)) {
			top = w
		}
	})
	return top
}
