package endtoend

import (
	"image"
	"image/color"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/exp/shiny/materialdesign/icons"

	"github.com/eveui/eveui/icon"
	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/widgets"
)

// node is the application's state for one widget. Each kind reads what it needs.
type node struct {
	key      string
	kind     kind
	text     string
	value    float64 // from 0 to 1
	size     float64
	offset   float64
	samples  []float64
	picture  *image.NRGBA
	version  uint64
	children []*node
}

type kind struct {
	container, scrolls, pictured bool
	build                        func(n *node, children []ui.Widget) ui.Widget
}

func container(build func(*node, []ui.Widget) ui.Widget) kind {
	return kind{container: true, build: build}
}

func leaf(build func(*node) ui.Widget) kind {
	return kind{build: func(n *node, _ []ui.Widget) ui.Widget { return build(n) }}
}

func (k kind) scrolling() kind   { k.scrolls = true; return k }
func (k kind) withPicture() kind { k.pictured = true; return k }

// pick turns the node's value into an index.
func (n *node) pick(among int) int { return max(0, min(int(n.value*float64(among)), among-1)) }

func (n *node) set(v float64) { n.value = v }

var someIcons = []icon.Icon{icons.ActionHome, icons.ActionLock, icons.AlertWarning, icons.NavigationCheck}

var scrollingColumn = container(func(n *node, ws []ui.Widget) ui.Widget {
	return widgets.Scroll{Offset: &n.offset, Child: widgets.Column(ws...).Gap(4)}
}).scrolling()

var picture = leaf(func(n *node) ui.Widget {
	return widgets.Image{Source: n.picture, Version: n.version, Height: n.size, Radius: float64(n.pick(2) * 8)}
}).withPicture()

var kinds = []kind{
	container(func(n *node, ws []ui.Widget) ui.Widget { return widgets.Column(ws...).Gap(n.size / 20) }),
	container(func(n *node, ws []ui.Widget) ui.Widget { return widgets.Row(ws...).Pad(n.size / 20) }),
	container(func(n *node, ws []ui.Widget) ui.Widget { return widgets.Grid(2+int(n.size)%3, ws...).Gap(2) }),
	container(func(_ *node, ws []ui.Widget) ui.Widget {
		return widgets.Stack(ws...).Align(layout.Center, layout.Center)
	}),
	container(func(_ *node, ws []ui.Widget) ui.Widget {
		return widgets.Card{Child: widgets.Column(ws...), OnTap: func() {}}
	}),
	container(func(n *node, ws []ui.Widget) ui.Widget {
		return widgets.Box{Height: n.size, Child: widgets.Scroll{Horizontal: true, Offset: &n.offset, Child: widgets.Row(ws...)}}
	}).scrolling(),
	container(func(n *node, ws []ui.Widget) ui.Widget {
		var tabs []widgets.Tab
		for i, w := range ws {
			tabs = append(tabs, widgets.Tab{Text: n.children[i].key, Content: w})
		}
		return widgets.Box{Height: 60 + n.size, Child: widgets.Tabs{Tabs: tabs, Selected: n.pick(len(ws))}}
	}),
	container(func(n *node, ws []ui.Widget) ui.Widget {
		pages := widgets.Pages{Stack: ws[:n.pick(len(ws)+1)], Transition: widgets.Transition(len(n.text) % 3)}
		return widgets.Box{Height: n.size, MaxWidth: 400, Child: pages}
	}),
	leaf(func(n *node) ui.Widget {
		return widgets.Box{Height: 40 + n.size, MaxWidth: 400, Child: widgets.List{
			Count: 200, Offset: &n.offset,
			Row: func(i int) ui.Widget {
				return widgets.Button{Text: strconv.Itoa(i) + " " + n.text, Kind: widgets.Neutral}
			},
		}}
	}).scrolling(),
	leaf(func(n *node) ui.Widget {
		return widgets.Chart{Height: n.size, Max: 1, Series: []widgets.Series{{Values: n.samples, Kind: widgets.SeriesKind(n.pick(3))}}}
	}).scrolling(),
	picture,
	leaf(func(n *node) ui.Widget {
		return widgets.Icon{Icon: someIcons[n.pick(len(someIcons))], Size: n.size / 3}
	}),
	leaf(func(n *node) ui.Widget { return widgets.Label{Text: n.text} }),
	leaf(func(n *node) ui.Widget { return widgets.Label{Text: strconv.Itoa(int(1000 * n.value))} }),
	leaf(func(n *node) ui.Widget { return widgets.Label{Text: strings.Repeat(n.text+" ", int(n.size)/2)} }),
	leaf(func(n *node) ui.Widget { return widgets.Button{Text: n.text, Kind: widgets.ButtonKind(n.pick(6))} }),
	leaf(func(n *node) ui.Widget { return widgets.Toggle{Text: n.text, On: n.value > 0.5} }),
	leaf(func(n *node) ui.Widget { return widgets.Checkbox{Text: n.text, Checked: n.value > 0.5} }),
	leaf(func(n *node) ui.Widget { return widgets.Slider{Value: n.value, OnChange: n.set} }),
	leaf(func(n *node) ui.Widget { return widgets.Progress{Value: n.value, Ring: len(n.text)%2 == 0} }),
	leaf(func(n *node) ui.Widget { return widgets.Keys{Runes: n.text} }),
	leaf(func(n *node) ui.Widget {
		return widgets.Box{Width: n.size, Height: n.size, Child: widgets.Gauge{Value: n.value, Divisions: 4}}
	}),
	leaf(func(n *node) ui.Widget {
		return widgets.Box{Width: n.size, Height: n.size, Child: widgets.Dial{Value: n.value, OnChange: n.set}}
	}),
}

func (n *node) widget() ui.Widget {
	var children []ui.Widget
	for _, child := range n.children {
		children = append(children, child.widget())
	}
	return ui.Keyed(n.key, n.kind.build(n, children))
}

// all returns n and what is under it, as far as they pass a test.
func (n *node) all(passes func(*node) bool) (found []*node) {
	if passes(n) {
		found = append(found, n)
	}
	for _, child := range n.children {
		found = append(found, child.all(passes)...)
	}
	return found
}

// tree is an application that changes at random.
type tree struct {
	*rand.Rand
	root   *node
	others []*node // pages to go back to
	theme  theme.Theme
	keys   int

	// An edit is often repeated, as in an animation.
	repeat  func()
	repeats int
}

var themes = []func() theme.Theme{theme.Light, theme.Dark, theme.Classic, theme.Classic, theme.Contrast}

func newTree(seed uint64) *tree {
	t := &tree{Rand: rand.New(rand.NewPCG(seed, 0))}
	t.theme = themes[seed%uint64(len(themes))]()
	t.root, t.others = t.newPage(), []*node{t.newPage(), t.newPage()}
	return t
}

func (t *tree) view() ui.Widget {
	return widgets.Themed{Theme: &t.theme, Child: widgets.Box{Fill: t.theme.Colors.Background, Child: t.root.widget()}}
}

func (t *tree) newPage() *node {
	page := t.newNode(scrollingColumn, 0)
	page.children = []*node{t.newNode(picture, 1)}
	for range 3 {
		page.children = append(page.children, t.newNode(oneOf(t, kinds), 1))
	}
	return page
}

func (t *tree) newNode(k kind, depth int) *node {
	t.keys++
	n := &node{key: strconv.Itoa(t.keys), kind: k, text: t.words(), value: t.Float64(), size: t.length()}
	for range 20 + t.IntN(300) {
		n.samples = append(n.samples, t.Float64())
	}
	if k.pictured {
		n.picture = t.newPicture()
	}
	for i := t.IntN(5); k.container && depth < 3 && i >= 0; i-- {
		n.children = append(n.children, t.newNode(oneOf(t, kinds), depth+1))
	}
	return n
}

func oneOf[T any](t *tree, choices []T) T { return choices[t.IntN(len(choices))] }

func (t *tree) length() float64 { return float64(20 + t.IntN(120)) }

func (t *tree) words() string {
	return oneOf(t, []string{"", "OK", "Fan", "21.5 °C", "Ωμέγα", "Привет", "Back to start", "x"}) + strconv.Itoa(t.IntN(120))
}

func (t *tree) newPicture() *image.NRGBA {
	img := image.NewNRGBA(image.Rect(0, 0, 1+t.IntN(140), 1+t.IntN(140)))
	t.repaint(img)
	return img
}

func (t *tree) repaint(img *image.NRGBA) {
	k, alpha := t.IntN(256), oneOf(t, []uint8{255, 255, 160})
	for y := range img.Rect.Dy() {
		for x := range img.Rect.Dx() {
			img.SetNRGBA(x, y, color.NRGBA{uint8(3*x + k), uint8(2 * y), uint8(x*y + k), alpha})
		}
	}
}

// edits name the ways in which a tree changes. Each chooses its subject and returns
// the change, which may be made many times.
var edits = []struct {
	name    string
	applies func(*node) bool
	choose  func(t *tree, n *node) func()
}{
	{"insert", func(n *node) bool { return n.kind.container && len(n.children) < 9 }, func(t *tree, n *node) func() {
		return func() {
			if len(n.children) < 12 {
				n.children = slices.Insert(n.children, t.IntN(len(n.children)+1), t.newNode(oneOf(t, kinds), 2))
			}
		}
	}},
	{"remove", func(n *node) bool { return len(n.children) > 1 }, func(t *tree, n *node) func() {
		return func() {
			if i := t.IntN(len(n.children)); len(n.children) > 1 {
				n.children = slices.Delete(n.children, i, i+1)
			}
		}
	}},
	{"reorder", func(n *node) bool { return len(n.children) > 1 }, func(t *tree, n *node) func() {
		return func() {
			i, j := t.IntN(len(n.children)), t.IntN(len(n.children))
			n.children[i], n.children[j] = n.children[j], n.children[i]
		}
	}},
	{"resize", anyNode, func(t *tree, n *node) func() { return func() { n.size = t.length() } }},
	{"scroll", func(n *node) bool { return n.kind.scrolls }, func(t *tree, n *node) func() {
		by := float64(t.IntN(61) - 25)
		return func() { n.offset, n.samples = n.offset+by, append(n.samples[1:], t.Float64()) }
	}},
	{"text", anyNode, func(t *tree, n *node) func() { return func() { n.text = t.words() } }},
	{"value", anyNode, func(t *tree, n *node) func() { return func() { n.value = t.Float64() } }},
	{"theme", anyNode, func(t *tree, _ *node) func() {
		return func() { t.theme, t.repeats = oneOf(t, themes)(), 0 }
	}},
	{"image", func(n *node) bool { return n.kind.pictured }, func(t *tree, n *node) func() {
		return func() {
			if n.version == 0 {
				n.picture, n.version = t.newPicture(), uint64(t.IntN(2))
			} else {
				t.repaint(n.picture)
				n.version++
			}
		}
	}},
	{"page", anyNode, func(t *tree, _ *node) func() {
		i := t.IntN(len(t.others))
		return func() { t.root, t.others[i] = t.others[i], t.root }
	}},
}

func anyNode(*node) bool { return true }

// edit changes the tree for the next frame, and returns the name of a new edit.
func (t *tree) edit() (name string) {
	for t.repeats == 0 {
		e := oneOf(t, edits)
		if subjects := t.root.all(e.applies); len(subjects) > 0 {
			name, t.repeat, t.repeats = e.name, e.choose(t, oneOf(t, subjects)), oneOf(t, []int{1, 1, 1, 1, 2, 7})
		}
	}
	t.repeats--
	t.repeat()
	return name
}
