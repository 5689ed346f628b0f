package sim

import (
	"sync/atomic"
	"time"
)

// Clock is a clock that moves only when it is told to. Give the same one to a
// [Chip] and to its driver. It is safe for concurrent use.
type Clock struct {
	elapsed atomic.Int64
}

// NewClock returns a clock that reads midnight UTC on 1 January 2024.
func NewClock() *Clock { return new(Clock) }

// Now returns the clock's time.
func (c *Clock) Now() time.Time {
	const start = 1704067200
	return time.Unix(start, c.elapsed.Load()).UTC()
}

// Advance moves the clock on by d, if d is positive.
func (c *Clock) Advance(d time.Duration) { c.elapsed.Add(int64(max(d, 0))) }

// Sleep is [Clock.Advance]: it returns at once.
func (c *Clock) Sleep(d time.Duration) { c.Advance(d) }

type realClock struct{}

func (realClock) Now() time.Time        { return time.Now() }
func (realClock) Sleep(d time.Duration) { time.Sleep(d) }
