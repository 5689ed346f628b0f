package screen

import (
	"fmt"
	"time"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/delta"
	"github.com/eveui/eveui/internal/frame"
)

// maxOverhead is the most bytes that a frame may cost over being sent whole.
const maxOverhead = 40

// flight is the frame that has been sent and is not yet on show.
type flight struct {
	on       bool
	words    int // of its list; 0 if it has none
	captures bool

	pending int       // in the FIFO when last seen
	since   time.Time // that it has stood so
}

// Send shows f, which is the caller's again on return. It sends nothing if
// nothing has changed. Called before a Poll has said Ready, it first waits for
// the last frame. A failure shows in the next Poll.
func (s *Screen) Send(f *frame.Frame) {
	for s.flight.on && !s.outage.on {
		if err := s.await(); err != nil {
			s.fail(err)
		}
	}
	if s.outage.on {
		return
	}
	s.now = s.dev.Clock().Now()
	plan, err := s.encoder.Encode(f)
	if err != nil {
		s.stats.LastFault = err
		s.log.Error("a frame was refused", "err", err)
		return
	}
	s.patrol.bitmaps = append(s.patrol.bitmaps[:0], f.Bitmaps...)
	clear(s.tracked[:])
	for _, t := range f.Trackers {
		s.tracked[t.Tag] = true
	}
	if plan.Empty() {
		return
	}
	before := s.dev.Stats().BytesWritten
	if err := s.carryOut(plan); err != nil {
		s.fail(err)
	}
	s.stats.Frames++
	s.stats.LastBytes = int(s.dev.Stats().BytesWritten - before)
	s.stats.LastWay, s.stats.FullBytes = plan.Way.String(), plan.FullBytes
}

// await waits for the frame in flight.
func (s *Screen) await() error {
	if err := s.dev.WaitFrame(); err != nil {
		return err
	}
	status, err := s.dev.Poll()
	if err != nil {
		return err
	}
	s.now = s.dev.Clock().Now()
	return s.land(status)
}

func (s *Screen) carryOut(plan *delta.Plan) error {
	s.flight = flight{on: true, words: plan.Words, captures: plan.Captures, pending: -1}
	s.check.offset = 0
	if len(plan.Backup) > 0 {
		if err := s.dev.Send(plan.Backup); err != nil {
			return err
		}
		if err := s.dev.Wait(); err != nil {
			return err
		}
	}
	s.writes = s.writes[:0]
	for _, w := range plan.Writes {
		s.writes = append(s.writes, eve.Write(w))
	}
	defer clear(s.writes) // they refer to the caller's uploads

	// Whatever is added may take one more transaction.
	slack := plan.FullBytes + maxOverhead - plan.Bytes - addressSize
	if s.crcDue() && slack >= crcSize {
		s.replay.interrupt()
		defer s.noteCommands(plan.Commands, crcSize)
		return s.submitWithCRC(plan.Commands)
	}
	defer s.noteCommands(plan.Commands, 0)
	return s.submit(plan.Commands, slack >= primingSize)
}

// follow sees how far the frame in flight has come.
func (s *Screen) follow(status eve.Status) error {
	f := &s.flight
	if status.Pending != f.pending {
		f.pending, f.since = status.Pending, s.dev.Clock().Now()
	}
	if status.Pending == 0 {
		swapping, err := s.scan()
		if err != nil {
			return err
		}
		if !swapping {
			return s.land(status)
		}
	}
	if s.now.Sub(f.since) >= stallLimit {
		return fmt.Errorf("%w: a frame has waited %v, with %d bytes in the FIFO", eve.ErrStalled, stallLimit, status.Pending)
	}
	return nil
}

// land ends the flight of a frame that is now on show, unless it must be repaired.
func (s *Screen) land(status eve.Status) error {
	s.flight.on = false
	wrong, err := s.inspect(status.Words)
	if err != nil {
		return err
	}
	if wrong != "" {
		return s.repair(wrong)
	}
	s.check.repairs, s.outage.attempts = 0, 0
	return nil
}

// sameLength reports whether the chip's count of words is that of a list.
func sameLength(counted, words int) bool {
	// At a full list the FT800 counts on, the FT812 wraps and the BT815 stops short.
	return counted == words || words == dl.MaxWords && (counted == 0 || counted == words-1)
}
