package uitest

import (
	"fmt"
	"go/token"
	"image"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/eveui/eveui/internal/inspect"
	"github.com/eveui/eveui/ui"
)

const module = "github.com/eveui/eveui"

// entry is a widget that the application declared. What one of this module's
// widgets is made of counts as a part of it, so that it can change without
// changing anyone's golden files.
type entry struct {
	*inspect.Widget
	texts    []string // its own and those of its parts
	elided   bool     // one of the texts ends in an ellipsis
	children []*entry
}

// outline is the tree as the application declared it.
type outline struct {
	root   entry
	owners map[uint64]*entry // by the id of any widget
	given  []reflect.Value   // to any widget so far, which may show them in an overlay
}

func outlineOf(tree inspect.Tree) *outline {
	o := &outline{owners: map[uint64]*entry{}}
	for i, layer := range tree.Layers {
		if i == 0 {
			o.visit(layer, &o.root, nil, true)
			continue
		}
		overlay := &entry{Widget: &inspect.Widget{Type: "overlay", Bounds: layer.Bounds, Clip: layer.Clip}}
		o.root.children = append(o.root.children, overlay)
		o.visit(layer, overlay, o.given, false)
	}
	return o
}

// visit adds w. It is the application's if it is one of those given to the
// widget around it, or if that is open: the application's own, or one that
// calls the application for its children.
func (o *outline) visit(w *inspect.Widget, owner *entry, given []reflect.Value, open bool) {
	value := reflect.ValueOf(w.Value)
	declared := !builtIn(w) || open || slices.ContainsFunc(given, func(v reflect.Value) bool { return identical(v, value) })
	_, isView := w.Value.(ui.View)
	switch {
	case isView && w.Key == "":
		open = declared
	case declared && (!builtIn(w) || token.IsExported(value.Type().Name())):
		e := &entry{Widget: w}
		owner.children = append(owner.children, e)
		if owner, open = e, isView || !builtIn(w); !open {
			given, open = held(value, nil)
			o.given = append(o.given, given...)
		}
	}
	o.owners[w.ID] = owner
	for _, t := range w.Texts {
		if !t.Visible.Empty() {
			owner.texts, owner.elided = append(owner.texts, t.Text), owner.elided || t.Truncated
		}
	}
	// A part without text, such as a key that the chip draws, goes by its description.
	if owner.Widget != w && len(w.Texts) == 0 && w.Description != "" && inView(w) &&
		!slices.Contains(owner.texts, w.Description) {
		owner.texts = append(owner.texts, w.Description)
	}
	for _, child := range w.Children {
		o.visit(child, owner, given, open)
	}
}

// builtIn reports whether w's type is one of the framework's.
func builtIn(w *inspect.Widget) bool {
	if w.Value == nil {
		return false
	}
	path := reflect.TypeOf(w.Value).PkgPath()
	return path == module+"/widgets" || path == module+"/ui"
}

func inView(w *inspect.Widget) bool { return w.Bounds.Overlaps(w.Clip) }

// held appends the widgets that v's fields hold, and reports whether it has a
// function that makes more.
func held(v reflect.Value, to []reflect.Value) (widgets []reflect.Value, makes bool) {
	widget := reflect.TypeFor[ui.Widget]()
	var parts []reflect.Value
	switch kind := v.Kind(); {
	case v.Type() == widget && !v.IsNil():
		if v = v.Elem(); v.Kind() == reflect.Struct && v.Type().PkgPath() == module+"/ui" {
			return held(v, to) // a key around a widget
		}
		return append(to, v), false
	case kind == reflect.Func:
		return to, !v.IsNil() && v.Type().NumOut() == 1 && v.Type().Out(0) == widget
	case kind == reflect.Struct:
		for _, field := range v.Fields() {
			parts = append(parts, field)
		}
	case kind == reflect.Slice && (v.Type().Elem() == widget || v.Type().Elem().Kind() == reflect.Struct):
		for _, item := range v.Seq2() {
			parts = append(parts, item)
		}
	}
	for _, part := range parts {
		var more bool
		to, more = held(part, to)
		makes = makes || more
	}
	return to, makes
}

// identical reports whether a and b are copies of one value.
func identical(a, b reflect.Value) bool {
	if !a.IsValid() || !b.IsValid() || a.Type() != b.Type() {
		return !a.IsValid() && !b.IsValid()
	}
	switch a.Kind() {
	case reflect.Interface:
		return identical(a.Elem(), b.Elem())
	case reflect.Slice, reflect.Func, reflect.Map:
		return a.Pointer() == b.Pointer()
	case reflect.Float32, reflect.Float64:
		return math.Float64bits(a.Float()) == math.Float64bits(b.Float())
	case reflect.Struct:
		for i := range a.NumField() {
			if !identical(a.Field(i), b.Field(i)) {
				return false
			}
		}
		return true
	}
	return !a.Comparable() || a.Equal(b)
}

// label names the widget by its type, its key and its first text.
func (e *entry) label() string {
	if e.Widget == nil {
		return "screen"
	}
	if names := e.names(); len(names) > 0 {
		return fmt.Sprintf("%s %.40q", e.title(), names[0])
	}
	return e.title()
}

func (e *entry) title() string {
	title := strings.TrimPrefix(e.Type, "widgets.")
	if e.Key != "" {
		title += fmt.Sprintf(" key=%q", e.Key)
	}
	return title
}

func (e *entry) names() []string {
	if e.Description == "" || slices.Contains(e.texts, e.Description) {
		return e.texts
	}
	return append([]string{e.Description}, e.texts...)
}

// stateFields are those that say what one of the framework's controls is set to.
var stateFields = [...]string{"Value", "Low", "High", "On", "Checked", "Selected"}

func (e *entry) line() string {
	parts := []string{e.title(), place(e.Bounds)}
	for _, name := range e.names() {
		parts = append(parts, strconv.Quote(name))
	}
	for _, name := range stateFields {
		switch f := field(e.Widget, name); f.Kind() {
		case reflect.Float64:
			parts = append(parts, fmt.Sprintf("%s=%.6g", name, f.Float()))
		case reflect.Bool, reflect.Int:
			parts = append(parts, fmt.Sprintf("%s=%v", name, f))
		}
	}
	if e.elided {
		parts = append(parts, "truncated")
	}
	if e.Disabled {
		parts = append(parts, "disabled")
	}
	if e.Pressed {
		parts = append(parts, "pressed")
	}
	return strings.Join(parts, " ")
}

// field returns a field of one of the framework's widgets, or the zero Value.
func field(w *inspect.Widget, name string) reflect.Value {
	if v := reflect.ValueOf(w.Value); builtIn(w) && v.Kind() == reflect.Struct {
		return v.FieldByName(name)
	}
	return reflect.Value{}
}

func place(r image.Rectangle) string {
	return fmt.Sprintf("(%d,%d %dx%d)", r.Min.X, r.Min.Y, r.Dx(), r.Dy())
}

// lines returns the tree layer. Rows that a list holds ready out of view are
// left out.
func (e *entry) lines(indent string) []string {
	var lines []string
	for _, child := range e.children {
		below := child.lines(indent + "  ")
		if len(below) > 0 || inView(child.Widget) || child.Bounds.Empty() && child.Bounds.Min.In(child.Clip.Inset(-1)) {
			lines = append(append(lines, indent+child.line()), below...)
		}
	}
	return lines
}
