package ui

// Scope is a place in the tree: a *[Context] or a *[Node].
type Scope interface {
	context() *Context
}

func (c *Context) context() *Context { return c }

// retained is a *stateOf[T].
type retained interface{ retained() }

type stateOf[T any] struct{ value T }

func (*stateOf[T]) retained() {}

// State returns the value of type T that is kept for this view or widget. It
// starts as the zero value, and lasts while the widget stays in the tree.
func State[T any](s Scope) *T {
	n := s.context().node
	if value := findState[T](n); value != nil {
		return value
	}
	state := new(stateOf[T])
	n.states = append(n.states, state)
	return &state.value
}

// Enclosing returns the [State] of type T of the nearest ancestor that has
// one, or nil. It lets a container offer something to all that is inside it.
func Enclosing[T any](s Scope) *T {
	for n := s.context().node.parent; n != nil; n = n.parent {
		if value := findState[T](n); value != nil {
			return value
		}
	}
	return nil
}

func findState[T any](n *Node) *T {
	for _, state := range n.states {
		if s, ok := state.(*stateOf[T]); ok {
			return &s.value
		}
	}
	return nil
}
