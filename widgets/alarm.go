package widgets

import (
	"time"

	"github.com/eveui/eveui/ui"
)

// alarm brings a frame at a set time, and leaves the screen idle until then.
type alarm struct {
	due  time.Time
	wait time.Duration
	turn int
}

// set must be called in every frame until the time comes.
func (a *alarm) set(n *ui.Node, due time.Time) {
	if !due.Equal(a.due) {
		// A timer that is declared under another name starts afresh.
		*a = alarm{due: due, wait: due.Sub(n.Now()), turn: 1 - a.turn}
	}
	n.After([...]string{"tick", "tock"}[a.turn], a.wait, func() {})
}
