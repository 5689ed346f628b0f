package screen

import (
	"fmt"
	"log/slog"
	"time"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/internal/delta"
)

const (
	// scanInterval is how often an idle display is checked to be running. The
	// check waits up to scanDeadline for a poll that has a read to spare.
	scanInterval = 400 * time.Millisecond
	scanDeadline = 900 * time.Millisecond
	// stallLimit is how long the coprocessor or the display may stand still.
	stallLimit = 1500 * time.Millisecond
)

// Screen shows frames on one chip. It serves one goroutine, which may use the
// device between calls for anything but the display list and RAM_G.
type Screen struct {
	dev     *eve.Dev
	log     *slog.Logger
	encoder *delta.Encoder

	now    time.Time // when the present call began
	polled time.Time // and the last poll
	status Status
	stats  Stats

	flight  flight
	check   check
	patrol  patrol
	replay  replay
	outage  outage
	touches [eve.Fingers]eve.Touch
	tracked [256]bool // by tag, in the last frame

	scanned, moved time.Time // when REG_FRAMES was last read, and last seen to change
	frames         uint32

	writes []eve.Write
	stream []byte
}

// New returns a screen on a chip that has just booted.
func New(dev *eve.Dev, o Options) *Screen {
	if o.Log == nil {
		o.Log = slog.Default()
	}
	s := &Screen{
		dev:     dev,
		log:     o.Log,
		encoder: delta.New(dev.Chip().Gen(), delta.Options{FullRedraw: o.FullRedraw, MaxTransfer: dev.MaxTransfer()}),
	}
	s.begin()
	if dev.HasInterrupt() {
		if err := dev.EnableInterrupts(eve.IntTouch | eve.IntTag); err != nil {
			s.fail(err)
		}
	}
	return s
}

// begin starts afresh, with a chip that holds nothing.
func (s *Screen) begin() {
	s.now = s.dev.Clock().Now()
	s.encoder.Forget()
	s.flight = flight{}
	s.check.begin(s.now)
	s.patrol.begin(s.now)
	s.replay.forget()
	s.touches, s.tracked = [eve.Fingers]eve.Touch{}, [256]bool{}
	s.scanned, s.moved = s.now, s.now
}

// Poll reads the chip, and is to be called once for each refresh of the panel.
// With trackers it also reads those. An idle screen takes at most two reads
// and no write; a poll after a long gap also makes the reads that fell due in it.
// While the chip is out of order a call may take as long as one
// attempt to boot it. The result is good until the next call.
func (s *Screen) Poll(trackers bool) *Status {
	s.now, s.status = s.dev.Clock().Now(), Status{}
	if s.dev.Power() != eve.Active {
		s.suspend()
	}
	if s.outage.on {
		s.revive()
	} else if err := s.poll(trackers); err != nil {
		s.fail(err)
	}
	if s.outage.on {
		s.status = Status{Down: true}
	}
	return &s.status
}

func (s *Screen) poll(trackers bool) error {
	status, err := s.dev.Poll()
	if err != nil {
		return err
	}
	spare := false // the second read of an idle frame
	if s.flight.on {
		if err = s.follow(status); err == nil && !s.flight.on && s.patrolDue() {
			err = s.walk()
		}
	} else {
		s.encoder.Rest()
		if spare, err = s.watch(); err == nil && s.now.Sub(s.polled) >= Watchdog/2 {
			err = s.catchUp()
		}
	}
	if err != nil {
		return err
	}
	s.status.Ready, s.polled = !s.flight.on, s.now
	return s.readFingers(status.Touch, trackers, spare)
}

// watch spends an idle frame's second read on whichever check is due, and
// reports whether none was.
func (s *Screen) watch() (spare bool, err error) {
	switch since := s.now.Sub(s.scanned); {
	case since < scanDeadline && s.readBackDue():
		err = s.readBack()
	case since >= scanInterval:
		_, err = s.scan()
	case s.patrolDue():
		err = s.walk()
	default:
		spare = true
	}
	return spare, err
}

// scan checks that the display runs, and reports whether a swap is waiting.
func (s *Screen) scan() (swapping bool, err error) {
	scan, err := s.dev.Scan()
	if err != nil {
		return false, err
	}
	if s.scanned = s.now; scan.Frames != s.frames {
		// The host may have been held up since s.now, which is no fault of the chip.
		s.frames, s.moved = scan.Frames, s.dev.Clock().Now()
	}
	if s.now.Sub(s.moved) >= stallLimit {
		return false, fmt.Errorf("%w: the display has drawn no frame for %v", eve.ErrStalled, stallLimit)
	}
	return scan.Swapping, nil
}

// Period returns the time between two refreshes of the panel.
func (s *Screen) Period() time.Duration { return s.dev.FramePeriod() }

// Quiet reports whether Poll need not be called until INT_N fires or [Watchdog]
// has passed.
func (s *Screen) Quiet() bool {
	return s.dev.HasInterrupt() && !s.outage.on && !s.flight.on && !s.touched() && !s.checkLate()
}

// WaitInterrupt waits up to d for INT_N, and reports whether to poll. It uses
// the bus only to release the pin once it has fired.
func (s *Screen) WaitInterrupt(d time.Duration) bool {
	if !s.dev.HasInterrupt() {
		s.dev.Clock().Sleep(d)
		return true
	}
	events, err := s.dev.WaitInterrupt(d)
	return events != 0 || err != nil
}

// Stats returns the totals so far. Those of the bus count from the device's boot.
func (s *Screen) Stats() Stats {
	stats, bus := s.stats, s.dev.Stats()
	stats.BytesWritten, stats.Reads, stats.Transactions = bus.BytesWritten, bus.Reads, bus.Reads+bus.Writes
	return stats
}
