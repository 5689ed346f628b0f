package ui

import (
	"context"
	"slices"
	"time"
)

type timerKind uint8

const (
	once timerKind = iota
	repeating
	idle
)

type timer struct {
	lease
	kind   timerKind
	period time.Duration
	start  time.Time
	spent  bool
	run    func()
}

// lease keeps a timer or task alive while a node is shown and still wants it.
type lease struct {
	node     *Node
	name     string
	declared uint64 // the last frame that declared it; 0 if a callback made it
}

func (s lease) expired() bool {
	return !s.node.alive() || s.declared != 0 && s.declared != s.node.shown
}

func (c *Context) lease(name string) lease {
	s := lease{node: c.node, name: name}
	if c.loop.building {
		s.declared = c.loop.frames
	}
	return s
}

// After runs f once, d after the first frame that declares it. The timer is
// known by name, and lasts while every frame declares it: leave the call out
// and the timer stops.
//
// Called from a callback instead, it starts the timer afresh, and the timer
// lasts while this view or widget is shown.
func (c *Context) After(name string, d time.Duration, f func()) { c.setTimer(name, once, d, f) }

// Every runs f each time d has passed, at most once a frame. It is named and
// lasts as the timer of [Context.After] does.
func (c *Context) Every(name string, d time.Duration, f func()) { c.setTimer(name, repeating, d, f) }

// WhenIdle runs f each time the user has touched nothing for d. It is named and
// lasts as the timer of [Context.After] does.
func (c *Context) WhenIdle(name string, d time.Duration, f func()) { c.setTimer(name, idle, d, f) }

func (c *Context) setTimer(name string, kind timerKind, d time.Duration, f func()) {
	l, n := c.loop, c.node
	i := slices.IndexFunc(n.timers, func(t *timer) bool { return t.name == name })
	if i < 0 {
		i = len(n.timers)
		n.timers = append(n.timers, &timer{start: l.now})
		l.timers = append(l.timers, n.timers[i])
	}
	t := n.timers[i]
	t.lease, t.kind, t.period, t.run = c.lease(name), kind, max(d, 0), f
	if !l.building {
		t.start, t.spent = l.now, false
	}
}

// runTimers runs those that are due.
func (l *Loop) runTimers() {
	for _, t := range l.timers {
		if t.kind == idle && l.lastInput.After(t.start) {
			t.start, t.spent = l.lastInput, false
		}
		late := l.now.Sub(t.start) - t.period
		if t.spent || late < 0 {
			continue
		}
		t.spent = t.kind != repeating
		if t.start = t.start.Add(t.period); late >= t.period {
			t.start = l.now // ticks that were missed are not made up
		}
		l.call(t.node, t.run)
	}
}

type task struct {
	lease
	stop context.CancelFunc
}

// Go runs work on its own goroutine, once. The work is named and lasts as the
// timer of [Context.After] does: its context is cancelled when no frame
// declares it any more, or the loop ends. It hands results back by [Context.Post].
func (c *Context) Go(name string, work func(context.Context)) {
	l, n := c.loop, c.node
	i := slices.IndexFunc(n.tasks, func(t *task) bool { return t.name == name })
	switch {
	case work == nil:
		return
	case i < 0:
		i = len(n.tasks)
		n.tasks = append(n.tasks, &task{})
		l.tasks = append(l.tasks, n.tasks[i])
	case l.building:
		n.tasks[i].lease = c.lease(name)
		return
	default:
		n.tasks[i].stop()
	}
	ctx, stop := context.WithCancel(l.ctx)
	*n.tasks[i] = task{lease: c.lease(name), stop: stop}
	go func() {
		defer func() {
			if value := recover(); value != nil {
				p := newPanicError(value)
				l.Post(func() { l.panicked(p, n) })
			}
		}()
		work(ctx)
	}()
}

// endLeases stops the timers and tasks that the last frame did not keep.
func (l *Loop) endLeases() {
	l.timers = slices.DeleteFunc(l.timers, func(t *timer) bool {
		if t.expired() {
			t.node.timers = remove(t.node.timers, t)
		}
		return t.expired()
	})
	l.tasks = slices.DeleteFunc(l.tasks, func(t *task) bool {
		if t.expired() {
			t.stop()
			t.node.tasks = remove(t.node.tasks, t)
		}
		return t.expired()
	})
}

func remove[T comparable](list []T, item T) []T {
	return slices.DeleteFunc(list, func(other T) bool { return other == item })
}
