package ui

import (
	"errors"
	"fmt"
	"strings"
	"time"
)

// Health is the state of the screen and the link to it. Counts run from the
// start of the loop.
type Health struct {
	// Down is true while the chip is out of order and is being brought back.
	Down bool
	// Faults counts the times that the chip was found out of order, and
	// Recoveries the times that it came back.
	Faults, Recoveries uint64
	// Repairs counts the times that the chip's copy of the list, a bitmap or a
	// setting was found corrupted, and sent again.
	Repairs uint64
	// LastFault is the latest fault, or nil.
	LastFault error

	// Frames counts the frames sent. An unchanged frame is not sent.
	Frames uint64
	// Bytes counts those written to the bus, addresses included.
	Bytes uint64
	// Reads counts read transactions, and Transactions all of them.
	Reads, Transactions uint64

	// Words is the length of the display list, of at most 2048.
	Words int
	// Memory is how many bytes of RAM_G are in use.
	Memory int
	// Problem says what part of the last frame could not be shown, or is nil.
	Problem error
}

// Health returns the state of the screen as of the last step.
func (l *Loop) Health() Health {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.health
}

func (l *Loop) publishHealth() {
	s := l.screen.Stats()
	l.mu.Lock()
	defer l.mu.Unlock()
	l.health = Health{
		Down: l.down, Faults: s.Faults, Recoveries: s.Recoveries, Repairs: s.Repairs, LastFault: s.LastFault,
		Frames: s.Frames, Bytes: s.BytesWritten, Reads: s.Reads, Transactions: s.Transactions,
		Words: len(l.frame.Words), Memory: l.recorder.MemoryUsed(), Problem: l.problem,
	}
}

// problems is what went wrong with the last frame.
type problems struct {
	problem error
	logged  time.Time
}

// problemLogInterval keeps a problem that lasts from filling the log.
const problemLogInterval = time.Minute

func (l *Loop) report(err error) {
	if l.problem != nil {
		return
	}
	l.problem = err
	if l.logged.IsZero() || l.now.Sub(l.logged) >= problemLogInterval {
		l.logged = l.now
		l.opts.Log.Warn("part of the screen cannot be shown", "problem", err)
	}
}

// reportMisfits names the widgets of which the recorder had to leave something out.
func (l *Loop) reportMisfits() {
	var errs []error
	for _, p := range l.recorder.Problems() {
		var paths []string
		for _, id := range p.Widgets {
			if n := l.root.painter(id); n != nil {
				paths = append(paths, n.path())
			}
		}
		errs = append(errs, fmt.Errorf("ui: %w; heaviest: %s", p.Err, strings.Join(paths, "; ")))
	}
	if len(errs) > 0 {
		l.report(errors.Join(errs...))
	}
}

// painter returns the shown node at or under n with a paint id, or nil.
func (n *Node) painter(id uint64) *Node {
	if !n.alive() {
		return nil
	}
	if n.paintID == id {
		return n
	}
	for _, child := range n.children {
		if found := child.painter(id); found != nil {
			return found
		}
	}
	return n.popup.painter(id)
}
