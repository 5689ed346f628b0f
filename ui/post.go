package ui

import "github.com/eveui/eveui/theme"

// maxStrokes bounds the keys that may wait, so that a spinning encoder does
// not go on acting long after it stops.
const maxStrokes = 256

// Post runs f on the loop's goroutine, and then the view. It does not wait.
// Functions run in the order posted, and not at all once the loop has ended.
func (l *Loop) Post(f func()) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.ctx.Err() == nil {
		l.posted = append(l.posted, f)
	}
	select {
	case l.postSignal() <- struct{}{}:
	default:
	}
}

// SetTheme changes the theme of the whole screen.
func (l *Loop) SetTheme(t theme.Theme) { l.Post(func() { l.root.SetTheme(t) }) }

// Press gives the loop a hardware key.
func (l *Loop) Press(k Key) {
	if k >= KeyNext && k <= KeyDecrease {
		l.queue(keystroke{key: k})
	}
}

// Type gives the loop a character from a keyboard: '\b' erases and '\n' enters.
func (l *Loop) Type(r rune) { l.queue(keystroke{typed: r}) }

func (l *Loop) queue(k keystroke) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if len(l.strokes) < maxStrokes {
		l.strokes = append(l.strokes, k)
	}
}

// postSignal returns the channel on which a test waits for posts, or nil.
func (l *Loop) postSignal() chan struct{} {
	if l.probe == nil {
		return nil
	}
	return l.probe.Posted
}

func (l *Loop) runPosted() {
	l.mu.Lock()
	posted := l.posted
	l.posted = nil
	select {
	case <-l.postSignal():
	default:
	}
	l.mu.Unlock()
	for _, f := range posted {
		l.call(l.root, f)
	}
}

// runKeystroke handles one key a frame, since each must see the value that the
// one before it set. Keys pressed at a dead screen are dropped.
func (l *Loop) runKeystroke() {
	l.mu.Lock()
	if l.down {
		l.strokes = nil
	}
	if len(l.strokes) == 0 || l.awaitsView || !l.root.alive() {
		l.mu.Unlock()
		return
	}
	k := l.strokes[0]
	l.strokes = l.strokes[1:]
	l.mu.Unlock()
	l.striking = true
	l.strike(k)
	l.striking = false
	l.awaitsView = l.dirty
}

// call runs an application's function on behalf of n.
func (l *Loop) call(n *Node, f func()) {
	l.dirty = true
	if f != nil && l.err == nil {
		defer l.guard(n)
		f()
	}
}
