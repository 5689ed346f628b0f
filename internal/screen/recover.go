package screen

import (
	"errors"
	"time"

	"github.com/eveui/eveui/eve"
)

// The pause between attempts to bring the chip back doubles from firstBackoff.
// With a failed boot before it and a good one after, maxBackoff stays within
// three seconds.
const (
	firstBackoff = 50 * time.Millisecond
	maxBackoff   = 800 * time.Millisecond
)

// outage is a time in which the chip shows no frames.
type outage struct {
	on    bool
	since time.Time
	cause error // nil if the application suspended the chip
	// attempts counts tries since a frame last reached the screen, so a chip
	// that fails again at once is also given pauses.
	attempts int
	retry    time.Time
	logged   string // why the last attempt failed
}

// fail starts an outage.
func (s *Screen) fail(err error) {
	if errors.Is(err, eve.ErrAsleep) {
		s.suspend()
		return
	}
	now := s.dev.Clock().Now()
	s.outage = outage{on: true, since: now, cause: err, attempts: s.outage.attempts}
	s.outage.backOff(now)
	s.stats.Faults++
	s.stats.LastFault = err
	s.log.Error("the chip is out of order", "chip", s.dev.Chip().String(), "err", err)
}

// suspend starts an outage that is the application's to end, by waking the chip.
func (s *Screen) suspend() { s.outage = outage{on: true} }

func (o *outage) backOff(now time.Time) {
	if o.retry = now; o.attempts > 0 {
		o.retry = now.Add(min(firstBackoff<<min(o.attempts-1, 8), maxBackoff))
	}
}

// revive makes an attempt to end the outage, if one is due.
func (s *Screen) revive() {
	o := &s.outage
	if s.dev.Power() != eve.Active || s.now.Before(o.retry) {
		return
	}
	if o.cause != nil {
		if err := s.restart(); err != nil {
			if o.backOff(s.dev.Clock().Now()); err.Error() != o.logged {
				o.logged = err.Error()
				s.log.Warn("the chip is not back yet", "err", err)
			}
			return
		}
		s.stats.Recoveries++
		s.log.Info("the chip is back", "after", s.dev.Clock().Now().Sub(o.since), "attempts", o.attempts)
	}
	o.on = false
	s.begin()
	s.status = Status{Ready: true, Lost: true}
}

// restart mends a first coprocessor fault with the picture left on show, and
// anything else by a reboot.
func (s *Screen) restart() error {
	o := &s.outage
	o.attempts++
	var fault *eve.FaultError
	if o.attempts == 1 && errors.As(o.cause, &fault) {
		return s.dev.Recover()
	}
	return s.dev.Reboot()
}
