// Package reference runs uitest tests on the reference chip.
package reference

import (
	"fmt"
	"image"
	"testing"
	"time"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/internal/rig"
	"github.com/eveui/eveui/internal/testenv"
	"github.com/eveui/eveui/ui/uitest"
	"periph.io/x/conn/v3/spi"
)

// Chip is a uitest.Option that puts the reference chip in the simulator's
// place. It skips the test if EVEUI_REFCHIP is not set.
//
// The view still sees a fake clock, which moves one period for each frame that
// the chip is seen to draw, so a test takes the same course on both.
var Chip uitest.Option = opener{uitest.Options()}

type opener struct{ uitest.Option }

type emulator struct {
	*testenv.Chip
	config rig.Config
	fake   eve.Clock
}

func (opener) Open(t testing.TB, c rig.Config) rig.Chip {
	return &emulator{Chip: testenv.RefChip(t, c.Chip), config: c, fake: rig.NewClock(c.Start)}
}

func (e *emulator) Port() spi.Port   { return e.Chip }
func (e *emulator) Clock() eve.Clock { return e }
func (e *emulator) Now() time.Time   { return e.fake.Now() }

// Sleep serves the driver's waits, which must be real for the chip to keep up.
func (e *emulator) Sleep(d time.Duration) {
	time.Sleep(d)
	e.fake.Sleep(d)
}

func (e *emulator) Refresh(period time.Duration) {
	// The first may have been under way before the last write.
	e.WaitFrames(2)
	e.fake.Sleep(period)
}

// Release lifts every finger: the reference chip cannot lift one alone.
func (e *emulator) Release(int) { e.Chip.Release() }

func (e *emulator) Image() *image.RGBA {
	e.WaitFrames(2)
	return e.Chip.Image()
}

func (e *emulator) Err() error {
	addr, _ := reg.CmdRead.Addr(e.config.Chip.Gen())
	if e.Peek(addr, 4)[0]&3 != 0 {
		return fmt.Errorf("the coprocessor of the reference %v has faulted", e.config.Chip)
	}
	return nil
}
