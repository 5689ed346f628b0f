package meter

import (
	"testing"
	"time"

	"periph.io/x/conn/v3/spi"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/internal/rig"
	"github.com/eveui/eveui/ui/uitest"
)

// Log is a uitest.Option that notes the bytes which each refresh of one screen writes.
type Log struct {
	uitest.Option
	chip  *sim.Chip
	clock eve.Clock
	marks []int64 // bytes written before each refresh
}

// NewLog returns an empty log.
func NewLog() *Log { return &Log{Option: uitest.Options()} }

// Open implements [rig.Opener].
func (l *Log) Open(_ testing.TB, c rig.Config) rig.Chip {
	l.clock = rig.NewClock(c.Start)
	l.chip = sim.New(sim.Opts{Chip: c.Chip, Clock: l.clock})
	return logged{l.chip, l}
}

// Take returns the bytes of each refresh since it was last called.
func (l *Log) Take() []int {
	bytes, marks := make([]int, len(l.marks)), append(l.marks, l.chip.Stats().WriteBytes)
	for i := range bytes {
		bytes[i] = int(marks[i+1] - marks[i])
	}
	l.marks = marks[:0]
	return bytes
}

type logged struct {
	*sim.Chip
	log *Log
}

func (c logged) Port() spi.Port   { return c.Chip }
func (c logged) Clock() eve.Clock { return c.log.clock }

func (c logged) Refresh(period time.Duration) {
	c.log.marks = append(c.log.marks, c.Stats().WriteBytes)
	c.log.clock.Sleep(period)
}
