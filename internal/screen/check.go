package screen

import (
	"bytes"
	"fmt"
	"hash/crc32"
	"time"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/reg"
)

// How long after one check of the chip's copy of the list the next is made.
// Reading back comes first, so that a screen that is often idle writes nothing
// for its checks.
const (
	readBackInterval = 2 * time.Second
	crcInterval      = 2500 * time.Millisecond
	lateInterval     = 4 * time.Second // polls stop waiting for INT_N
)

const (
	crcSize = 16 // CMD_MEMCRC
	// maxRepairs is how many redraws in a row may come out wrong before the
	// cause is taken to be lasting.
	maxRepairs = 2

	damagedRing = "the commands that showed it were damaged"
)

// check is the state of checking the page on show.
type check struct {
	done    time.Time // when the last complete check began
	started time.Time // when the reading back under way began
	offset  int       // how far that has come

	crcAsked bool
	crcAt    int // the offset of the result in the ring
	crc      uint32

	// commands is the end of the stream that put the list on show, until it has
	// been read back. It lies at commandsAt in the ring, and the FIFO then stood at fifoAt.
	commands           []byte
	commandsAt, fifoAt int

	repairs int // in a row
	// learning says that this chip's widgets are not word for word what frames
	// say, so each is read back once it is captured.
	learning bool

	buffer [reg.DLSize]byte
}

func (c *check) begin(now time.Time) {
	c.done, c.offset, c.crcAsked, c.repairs, c.commands = now, 0, false, 0, c.commands[:0]
}

// overdue reports whether there is a copy that has gone unchecked for so long.
func (s *Screen) overdue(interval time.Duration) bool {
	_, want := s.encoder.Copy()
	return len(want) > 0 && s.now.Sub(s.check.done) >= interval
}

func (s *Screen) readBackDue() bool { return s.overdue(readBackInterval) }
func (s *Screen) checkLate() bool   { return s.overdue(lateInterval) }
func (s *Screen) crcDue() bool      { return s.hasCRC() && s.overdue(crcInterval) }

// hasCRC reports whether CMD_MEMCRC can be relied on. On the vendor's emulator
// of the FT80x it gives 0, so there the copy is read back while frames flow too.
func (s *Screen) hasCRC() bool { return s.dev.Chip().Gen() > chip.EVE1 }

// read returns n bytes of the chip's memory, good until the next call.
func (s *Screen) read(addr uint32, n int) ([]byte, error) {
	got := s.check.buffer[:n]
	_, err := s.dev.ReadAt(got, int64(addr))
	return got, err
}

// readBack compares one transaction's worth of the copy with what it should be.
func (s *Screen) readBack() error {
	if len(s.check.commands) > 0 {
		if sound, err := s.checkCommands(); sound || err != nil {
			return err
		}
		return s.repair(damagedRing)
	}
	c := &s.check
	if c.offset == 0 {
		c.started = s.now
	}
	addr, want := s.encoder.Copy()
	n := min(len(want)-c.offset, (s.dev.MaxTransfer()-addressSize-1)&^3)
	got, err := s.read(addr+uint32(c.offset), n)
	if err != nil {
		return err
	}
	if !bytes.Equal(got, want[c.offset:c.offset+n]) {
		return s.repair("it does not read back")
	}
	if c.offset += n; c.offset == len(want) {
		c.done, c.offset = c.started, 0
	}
	return nil
}

// noteCommands keeps the end of a stream that has just been submitted, with so
// many bytes after it.
func (s *Screen) noteCommands(stream []byte, after int) {
	if len(stream) == 0 {
		return
	}
	c := &s.check
	c.fifoAt, _ = s.dev.FIFO()
	// One read cannot go round the end of the ring.
	end := (c.fifoAt-after-1)&(reg.CmdSize-1) + 1
	n := min(len(stream), maxRecord, end)
	c.commands, c.commandsAt = append(c.commands[:0], stream[len(stream)-n:]...), end-n
}

// checkCommands reports whether the commands that made the list on show were
// sound. Damaged ones could have shown the wrong page, which no check of the
// right page would find.
func (s *Screen) checkCommands() (bool, error) {
	c := &s.check
	want := c.commands
	c.commands = want[:0]
	if offset, _ := s.dev.FIFO(); offset != c.fifoAt {
		return true, nil // other commands may have overwritten them
	}
	got, err := s.read(s.ringAddr(c.commandsAt), len(want))
	return bytes.Equal(got, want), err
}

// submitWithCRC sends a frame, and after it asks for the CRC of its page.
func (s *Screen) submitWithCRC(commands []byte) (err error) {
	addr, want := s.encoder.Copy()
	s.stream = append(s.stream[:0], commands...)
	if s.stream, err = cmd.Encode(s.stream, s.dev.Chip().Gen(), cmd.MemCRC{Ptr: addr, Num: uint32(len(want))}); err != nil {
		return err
	}
	err = s.dev.Submit(s.writes, s.stream)
	end, _ := s.dev.FIFO()
	c := &s.check
	c.crcAsked, c.crcAt, c.crc, c.started = true, end-4, crc32.ChecksumIEEE(want), s.now
	return err
}

// inspect checks a frame that has just been swapped in, given the chip's count
// of its words. It returns what is wrong, if anything.
func (s *Screen) inspect(counted int) (wrong string, err error) {
	c, f := &s.check, &s.flight
	crcAsked := c.crcAsked
	c.crcAsked = false
	addr, want := s.encoder.Copy()
	switch {
	case len(want) == 0:
	case f.words > 0 && !sameLength(counted, f.words):
		return fmt.Sprintf("the chip made %d words of it, not %d", counted, f.words), nil
	case c.repairs > 0 || c.learning && f.captures || !s.hasCRC() && s.overdue(crcInterval):
		got, err := s.read(addr, len(want))
		if err != nil {
			return "", err
		}
		if f.captures && (c.learning || c.repairs > 0) && s.encoder.Learn(got) {
			c.learning = true
		}
		if !bytes.Equal(got, want) {
			return "it does not read back", nil
		}
		c.done = s.now
		if len(s.check.commands) > 0 {
			// Without a CRC to interrupt them, damaged copies would last a whole lap.
			if sound, err := s.checkCommands(); !sound || err != nil {
				return damagedRing, err
			}
		}
	case crcAsked:
		crc, err := s.dev.Result(c.crcAt)
		if err != nil {
			return "", err
		}
		if crc != c.crc {
			return "its CRC is wrong", nil
		}
		c.done = c.started
	}
	return "", nil
}

// repair sends the last list again, relying on nothing that the chip holds.
func (s *Screen) repair(wrong string) error {
	// A bus that has just failed looks like damage too.
	if _, err := s.dev.Poll(); err != nil {
		return err
	}
	if s.check.repairs++; s.check.repairs > maxRepairs {
		if !s.flight.captures {
			return fmt.Errorf("%w: its copy of the list stays wrong: %s", eve.ErrReset, wrong)
		}
		s.log.Warn("the chip's own widgets are not as predicted, so frames that have them will be sent whole", "why", wrong)
		s.encoder.StopCapturing()
	} else {
		s.stats.Repairs++
		s.log.Warn("the chip's copy of the list is wrong, and is sent again", "why", wrong)
	}
	s.replay.forget()
	return s.carryOut(s.encoder.Redraw())
}
