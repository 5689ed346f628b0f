package ui

import (
	"fmt"
	"runtime/debug"
)

// PanicError is a panic in a view, widget or callback.
type PanicError struct {
	// Path names the widgets from the root view down to the one at fault.
	Path string
	// Err is what was passed to panic, as an error.
	Err error
	// Stack is the trace of the goroutine that panicked.
	Stack []byte
}

// Error returns the path and the panic's message.
func (e *PanicError) Error() string { return fmt.Sprintf("ui: panic in %s: %v", e.Path, e.Err) }

// Unwrap returns Err.
func (e *PanicError) Unwrap() error { return e.Err }

func newPanicError(value any) *PanicError {
	err, ok := value.(error)
	if !ok {
		err = fmt.Errorf("%v", value)
	}
	return &PanicError{Err: err, Stack: debug.Stack()}
}

// guard is deferred around a callback of n.
func (l *Loop) guard(n *Node) {
	if value := recover(); value != nil {
		l.panicked(newPanicError(value), n)
	}
}

// guardFrame is deferred around a whole frame. The frame on show stays, and so
// does every widget's state.
func (l *Loop) guardFrame() {
	value := recover()
	if value == nil {
		return
	}
	n := l.current
	if n == nil {
		n = l.root
	}
	if l.shownFrame == l.frames {
		// Painting had begun, and what it meant to upload will not be sent.
		l.recorder.Forget()
	} else {
		for a := n; a != nil; a = a.container() {
			a.abandonChildren()
		}
	}
	l.current, l.building, l.dirty = nil, false, false
	l.panicked(newPanicError(value), n)
}

func (l *Loop) panicked(p *PanicError, n *Node) {
	p.Path = n.path()
	switch {
	case l.opts.OnPanic != nil:
		l.opts.OnPanic(p)
	case l.err == nil:
		l.err = p
	}
}
