package rig

import (
	"time"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/sim"
)

// NewClock returns a fake clock that starts at start, or where the simulator's
// does if that is zero.
func NewClock(start time.Time) eve.Clock {
	clock := sim.NewClock()
	if start.IsZero() {
		return clock
	}
	return shiftedClock{Clock: clock, zero: clock.Now(), start: start}
}

type shiftedClock struct {
	*sim.Clock
	zero, start time.Time
}

func (c shiftedClock) Now() time.Time { return c.start.Add(c.Clock.Now().Sub(c.zero)) }
