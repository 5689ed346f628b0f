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
	panel  image.Point // its size, once a touch has needed it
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
	panel := e.Chip.Image()
	if e.config.Rotation == eve.Rotate0 {
		return panel
	}
	size := panel.Rect.Size()
	upright := image.NewRGBA(image.Rectangle{Max: size})
	if r := e.config.Rotation &^ eve.Mirrored; r == eve.Rotate90 || r == eve.Rotate270 {
		upright = image.NewRGBA(image.Rect(0, 0, size.Y, size.X))
	}
	for y := range upright.Rect.Dy() {
		for x := range upright.Rect.Dx() {
			p := e.onPanel(image.Pt(x, y), size)
			upright.SetRGBA(x, y, panel.RGBAAt(p.X, p.Y))
		}
	}
	return upright
}

func (e *emulator) Touch(finger int, p image.Point) {
	if e.config.Rotation != eve.Rotate0 && e.panel == (image.Point{}) {
		e.panel = e.Chip.Image().Rect.Size()
	}
	e.Chip.Touch(finger, e.onPanel(p, e.panel))
}

// onPanel returns where a point of the rotated screen lies on a panel of some
// size. The reference chip's touches and pictures do not turn with the screen.
func (e *emulator) onPanel(p, size image.Point) image.Point {
	last := size.Sub(image.Pt(1, 1))
	return [...]image.Point{
		eve.Rotate0:                  p,
		eve.Rotate90:                 {last.X - p.Y, p.X},
		eve.Rotate180:                last.Sub(p),
		eve.Rotate270:                {p.Y, last.Y - p.X},
		eve.Rotate0 + eve.Mirrored:   {last.X - p.X, p.Y},
		eve.Rotate90 + eve.Mirrored:  last.Sub(image.Pt(p.Y, p.X)),
		eve.Rotate180 + eve.Mirrored: {p.X, last.Y - p.Y},
		eve.Rotate270 + eve.Mirrored: {p.Y, p.X},
	}[e.config.Rotation]
}

func (e *emulator) Err() error {
	addr, _ := reg.CmdRead.Addr(e.config.Chip.Gen())
	if e.Peek(addr, 4)[0]&3 != 0 {
		return fmt.Errorf("the coprocessor of the reference %v has faulted", e.config.Chip)
	}
	return nil
}
