package main

import (
	"fmt"
	"sync"
	"sync/atomic"
	"time"
)

// progress tells of work that turns out to be long: on one line of a terminal,
// or else on a new line now and then.
type progress struct {
	what  string
	total int64 // bytes, or 0 if the end is not known
	done  atomic.Int64
}

// withProgress runs work, which adds the bytes that it has done to p.done.
func (e *env) withProgress(what string, total int64, work func(p *progress) error) error {
	p := &progress{what: what, total: total}
	period := 2 * time.Second
	if e.terminal {
		period = 250 * time.Millisecond
	}
	ticker, stop := time.NewTicker(period), make(chan struct{})
	var shower sync.WaitGroup
	shower.Go(func() { p.show(e, time.Now(), ticker.C, stop) })
	defer shower.Wait()
	defer close(stop)
	defer ticker.Stop()
	return work(p)
}

// show reports at each tick, and leaves a terminal's line empty.
func (p *progress) show(e *env, start time.Time, ticks <-chan time.Time, stop <-chan struct{}) {
	for width := 0; ; {
		select {
		case now := <-ticks:
			line := p.line(now.Sub(start))
			if !e.terminal {
				e.say("%s", line)
				continue
			}
			width = max(width, len(line))
			fmt.Fprintf(e.stderr, "\r%-*s", width, line)
		case <-stop:
			if width > 0 {
				fmt.Fprintf(e.stderr, "\r%*s\r", width, "")
			}
			return
		}
	}
}

func (p *progress) line(elapsed time.Duration) string {
	done := p.done.Load()
	if p.total == 0 || done == 0 {
		return fmt.Sprintf("%s: %v so far", p.what, elapsed.Truncate(time.Second))
	}
	left := time.Duration(float64(elapsed) * float64(p.total-done) / float64(done))
	return fmt.Sprintf("%s: %d%% of %s, %v left", p.what, 100*done/p.total, bytesText(p.total), left.Round(time.Second))
}
