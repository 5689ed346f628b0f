package screen

import (
	"bytes"
	"math"
	"time"

	"github.com/eveui/eveui/internal/frame"
)

const (
	// patrolInterval is the least time from one check of a setting or a bitmap to the next.
	patrolInterval = 3 * time.Second
	// PatrolRate is the most bytes of bitmaps that are read back in a second:
	// 3.5% of a bus at 15 MHz.
	PatrolRate = 64 << 10
	// audits is how many calls of Dev.Audit cover every setting.
	audits = 2
)

// patrol goes round the chip's settings and the bitmaps on show, a read at a
// time, and sends again what it finds changed.
type patrol struct {
	nextAudit time.Time

	bitmaps []frame.Upload // of the last frame
	began   time.Time      // this round of them
	next    time.Time      // when the next read is due
	from    int            // the address that the round has come to
}

func (p *patrol) begin(now time.Time) {
	*p = patrol{bitmaps: p.bitmaps[:0], nextAudit: now.Add(patrolInterval / audits), next: now}
}

func (s *Screen) patrolDue() bool {
	p := &s.patrol
	return !s.now.Before(p.nextAudit) || len(p.bitmaps) > 0 && !s.now.Before(p.next)
}

// catchUp makes the reads of the refreshes that went without a poll.
func (s *Screen) catchUp() (err error) {
	for err == nil && !s.flight.on && s.patrolDue() {
		err = s.walk()
	}
	return err
}

// walk makes the patrol's next read. No frame may be in flight.
func (s *Screen) walk() error {
	p := &s.patrol
	if !s.now.Before(p.nextAudit) {
		p.nextAudit = s.now.Add(patrolInterval / audits)
		return s.auditSettings()
	}
	if oldest := s.now.Add(-Watchdog); p.next.Before(oldest) {
		p.next = oldest
	}
	if p.from == 0 {
		p.began = s.now
	}
	err := s.checkBitmaps()
	if from, to := p.window(1); from >= to {
		p.from = 0
		if next := p.began.Add(patrolInterval); next.After(p.next) {
			p.next = next
		}
	}
	return err
}

func (s *Screen) auditSettings() error {
	mended, err := s.dev.Audit()
	if err != nil || len(mended) == 0 {
		return err
	}
	// A chip that has just reset looks like damage too.
	if _, err := s.scan(); err != nil {
		return err
	}
	s.stats.Repairs++
	s.log.Warn("settings of the chip were wrong, and are sent again", "registers", mended)
	return nil
}

// window returns the next range of at most limit bytes that starts and ends in
// a bitmap. It is empty at the end of a round.
func (p *patrol) window(limit int) (from, to int) {
	from = math.MaxInt32 - limit
	for _, b := range p.bitmaps {
		if int(b.Addr)+len(b.Data) > p.from {
			from = min(from, max(int(b.Addr), p.from))
		}
	}
	for _, b := range p.bitmaps {
		if int(b.Addr) < from+limit {
			to = max(to, min(int(b.Addr)+len(b.Data), from+limit))
		}
	}
	return from, to
}

func (s *Screen) checkBitmaps() error {
	p := &s.patrol
	from, to := p.window(min(s.dev.MaxTransfer()-addressSize-1, len(s.check.buffer)) &^ 3)
	if from >= to {
		return nil
	}
	got, err := s.read(uint32(from), to-from)
	if err != nil {
		return err
	}
	p.from, p.next = to, p.next.Add(time.Duration(len(got))*time.Second/PatrolRate)
	for _, b := range p.bitmaps {
		start, end := max(int(b.Addr), from), min(int(b.Addr)+len(b.Data), to)
		if start >= end {
			continue
		}
		if want := b.Data[start-int(b.Addr) : end-int(b.Addr)]; !bytes.Equal(got[start-from:end-from], want) {
			if err := s.repairBitmap(start, want); err != nil {
				return err
			}
		}
	}
	return nil
}

func (s *Screen) repairBitmap(addr int, data []byte) error {
	// A bus that has just failed looks like damage too.
	if _, err := s.scan(); err != nil {
		return err
	}
	s.stats.Repairs++
	s.log.Warn("a bitmap in the chip is wrong, and is sent again", "address", addr)
	_, err := s.dev.WriteAt(data, int64(addr))
	return err
}
