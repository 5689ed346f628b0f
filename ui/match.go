package ui

import (
	"hash/fnv"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/eveui/eveui/layout"
)

// identity is what matches a widget to a node among its siblings.
type identity struct {
	kind     reflect.Type
	key      string
	index    int
	indexed  bool
	borrowed bool // the key is a wrapped widget's
}

func identityOf[W Widget]() identity { return identity{kind: reflect.TypeFor[W]()} }

// family is a node's children, and the means to match them.
type family struct {
	children []*Node
	previous []*Node // during layout, the children that the last one declared
	popup    *Node   // holds the overlay

	// twins is filled only once the children stop arriving in the old order.
	twins     map[identity]twins
	reordered bool
	nextTwin  *Node
}

// twins are the siblings of one identity.
type twins struct {
	unclaimed *Node // the head of a list through nextTwin
	claimed   int
}

// Child declares w as the widget's next child and returns its node, for the
// caller to lay out and place. Children are drawn in the order declared. A nil
// widget takes no room.
func (n *Node) Child(w Widget) *Node { return n.adopt(identity{}, w) }

// Item is like [Node.Child], for a child that is known by its index in a
// collection of which only a part is declared.
func (n *Node) Item(index int, w Widget) *Node {
	return n.adopt(identity{index: index, indexed: true}, w)
}

// Children declares each widget that is not nil as a child, and returns all
// the children declared so far, for a container of package layout.
func (n *Node) Children(widgets ...Widget) layout.Children {
	for _, w := range widgets {
		if !isNil(w) {
			n.Child(w)
		}
	}
	return (*boxes)(n)
}

type boxes Node

func (b *boxes) Len() int            { return len(b.children) }
func (b *boxes) At(i int) layout.Box { return b.children[i] }

func (n *Node) adopt(id identity, w Widget) *Node {
	if isNil(w) {
		w = nothing{}
	}
	id.key, id.borrowed, w = unkey(w)
	id.kind = reflect.TypeOf(w)
	if id.key != "" {
		id.index, id.indexed = 0, false
	}
	child := n.match(id)
	child.widget = w
	child.inherited = n.inherited
	child.placement = placement{}
	n.children = append(n.children, child)
	return child
}

// match returns the first old child with this identity that no widget has
// claimed, or else a new one.
func (n *Node) match(id identity) *Node {
	if i := len(n.children); !n.reordered {
		if i < len(n.previous) && n.previous[i].identity == id {
			return n.previous[i]
		}
		if i == 0 && len(n.previous) == 0 {
			return n.newChild(id, 0)
		}
		n.indexTwins()
	}
	t := n.twins[id]
	child := t.unclaimed
	if child == nil {
		child = n.newChild(id, t.claimed)
	}
	n.twins[id] = twins{unclaimed: child.nextTwin, claimed: t.claimed + 1}
	child.nextTwin = nil
	return child
}

func (n *Node) indexTwins() {
	n.reordered = true
	if n.twins == nil {
		n.twins = map[identity]twins{}
	}
	for _, child := range slices.Backward(n.previous[min(len(n.children), len(n.previous)):]) {
		child.nextTwin = n.twins[child.identity].unclaimed
		n.twins[child.identity] = twins{unclaimed: child}
	}
	for _, child := range n.children {
		t := n.twins[child.identity]
		t.claimed++
		n.twins[child.identity] = t
	}
}

func (n *Node) beginChildren() {
	n.children, n.previous = n.previous[:0], n.children
}

func (n *Node) endChildren() {
	clear(n.previous)
	clear(n.twins)
	n.previous, n.reordered = n.previous[:0], false
}

// abandonChildren undoes a layout that panicked, so that no state is lost.
func (n *Node) abandonChildren() {
	if len(n.previous) > 0 {
		n.children, n.previous = n.previous, n.children
	}
	for _, child := range n.children {
		child.nextTwin = nil
	}
	n.endChildren()
}

func (n *Node) newChild(id identity, ordinal int) *Node {
	name := fnv.New64a()
	_, _ = name.Write([]byte(id.kind.String() + "\x00" + id.key))
	step := mix(mix(name.Sum64(), uint64(id.index)), uint64(ordinal))
	child := &Node{
		identity: id,
		step:     step,
		id:       mix(n.id, step),
		parent:   n,
		depth:    n.depth + 1,
	}
	child.Context = Context{loop: n.loop, node: child}
	return child
}

// mix hashes two numbers into one.
func mix(a, b uint64) uint64 {
	h := (a<<23 | a>>41 ^ b + 1) * 0x9e3779b97f4a7c15
	return h ^ h>>29
}

func (n *Node) ownKey() string {
	if n.identity.borrowed {
		return ""
	}
	return n.identity.key
}

// name returns the widget's type and key, such as widgets.Button["ok"].
func (n *Node) name() string {
	name := n.identity.kind.String()
	switch {
	case n.ownKey() != "":
		name += "[" + strconv.Quote(n.ownKey()) + "]"
	case n.identity.indexed:
		name += "[" + strconv.Itoa(n.identity.index) + "]"
	}
	return name
}

// path returns the names from the root view down to the widget.
func (n *Node) path() string {
	var names []string
	for ; n != nil; n = n.parent {
		names = append(names, n.name())
	}
	slices.Reverse(names)
	return strings.Join(names, " > ")
}
