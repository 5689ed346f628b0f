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

// log is a uitest.Option that notes the bytes which each refresh of one screen writes.
type log struct {
	uitest.Option
	chip  *sim.Chip
	clock eve.Clock
	marks []int64 // bytes written before each refresh
}

// Open implements [rig.Opener].
func (l *log) Open(_ testing.TB, c rig.Config) rig.Chip {
	l.clock = rig.NewClock(c.Start)
	l.chip = sim.New(sim.Opts{Chip: c.Chip, Clock: l.clock})
	return logged{l.chip, l}
}

// frames returns the bytes of each refresh that wrote any.
func (l *log) frames() (bytes []int) {
	marks := append(l.marks, l.chip.Stats().WriteBytes)
	for i := range l.marks {
		if n := int(marks[i+1] - marks[i]); n > 0 {
			bytes = append(bytes, n)
		}
	}
	return bytes
}

type logged struct {
	*sim.Chip
	log *log
}

func (c logged) Port() spi.Port   { return c.Chip }
func (c logged) Clock() eve.Clock { return c.log.clock }

func (c logged) Refresh(period time.Duration) {
	c.log.marks = append(c.log.marks, c.Stats().WriteBytes)
	c.log.clock.Sleep(period)
}

// MaxOverhead is the most bytes that a frame may cost over being sent whole.
const MaxOverhead = 40

// ExpectLittleOverhead takes a walk twice, once with full redraws, and fails the
// test for each frame that is over MaxOverhead dearer than its twin. The walk must
// make its screen with the option that it is given.
func ExpectLittleOverhead(t testing.TB, walk func(uitest.Option)) {
	t.Helper()
	take := func(o uitest.Option) []int {
		l := &log{Option: uitest.Options()}
		walk(uitest.Options(o, l))
		return l.frames()
	}
	frames, whole := take(nil), take(uitest.FullRedraw())
	if len(frames) != len(whole) {
		t.Fatalf("%d frames were sent, and %d with full redraws", len(frames), len(whole))
	}
	for i := range frames {
		if frames[i] > whole[i]+MaxOverhead {
			t.Errorf("frame %d costs %d bytes, and %d whole", i+1, frames[i], whole[i])
		}
	}
}
