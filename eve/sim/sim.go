// Package sim is an EVE chip in software. A [Chip] is an SPI port that sees
// only the bytes on the bus, so any driver can run against it.
//
// It has the registers, memory, coprocessor, graphics, touch, audio and flash
// of each generation. It is strict: what would fault or corrupt a real chip is
// returned by [Chip.Err], while the chip goes on as a real one would. It can
// also be made to fail in the ways that chips do in the field.
//
// A Chip starts no goroutine. It catches up with its clock at each call, and
// draws pixels only when asked for them, so with a [Clock] a test is exact and fast.
package sim

import (
	"fmt"
	"image"
	"math/bits"
	"slices"
	"sync"
	"time"

	"periph.io/x/conn/v3/spi"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/sim/internal/machine"
	"github.com/eveui/eveui/eve/sim/internal/nor"
	"github.com/eveui/eveui/eve/sim/internal/touch"
)

// ErrNotDrawable is matched by [Chip.Err] after something that is right on a
// chip but that the simulator cannot show: ASTC bitmaps and CMD_LOGO.
var ErrNotDrawable = machine.ErrNotDrawable

// Opts describes a chip and its board. The zero value is a BT815 with a blank
// flash, on a port like Linux's spidev, in real time.
type Opts struct {
	// Chip is the model to play.
	Chip chip.Model
	// Clock is the chip's time: a [*Clock], or any eve.Clock. Nil is real time.
	Clock interface {
		Now() time.Time
		Sleep(time.Duration)
	}
	// CommandTime is how long each coprocessor command takes. With 0, commands
	// run as they arrive, which hides races between host and coprocessor.
	CommandTime time.Duration

	// HalfDuplex makes Tx write and then read, as a serprog port does.
	HalfDuplex bool
	// MaxTxSize is the most bytes in one call of Tx or TxPackets; 0 means 4096.
	MaxTxSize int
	// NoPackets makes TxPackets fail, as it does on some ports.
	NoPackets bool
	// Observe, if set, is given each transaction. It must not call the Chip.
	Observe func(Transaction)

	// NoCrystal leaves the chip silent after CLKEXT.
	NoCrystal bool
	// FlashSize is the bytes of flash beside a BT81x, which are rounded up to a
	// power of two from 1 to 256 MiB. 0 means 8 MiB, and a negative size no flash.
	FlashSize int
	// Flash is what the flash holds at first, as far as it fits.
	Flash []byte
}

// Chip is a simulated chip and the port that it is wired to. It is safe for
// concurrent use.
type Chip struct {
	opts Opts

	mu      sync.Mutex
	machine *machine.Machine
	synced  time.Time
	bus     bus
}

var _ spi.PortCloser = (*Chip)(nil)

// New returns a chip that has just been given power: it is asleep until a
// driver boots it. It panics if o.Chip is set and is no supported model.
func New(o Opts) *Chip {
	if o.Chip == 0 {
		o.Chip = chip.BT815
	}
	if o.Chip.Gen() == 0 {
		panic(fmt.Sprintf("sim: %v is not a supported chip", o.Chip))
	}
	if o.Clock == nil {
		o.Clock = realClock{}
	}
	if o.MaxTxSize <= 0 {
		o.MaxTxSize = 4096
	}
	m := machine.New(machine.Config{Model: o.Chip, NoCrystal: o.NoCrystal, Flash: newFlash(o), CommandTime: o.CommandTime})
	o.Flash = nil
	return &Chip{opts: o, machine: m, synced: o.Clock.Now()}
}

func newFlash(o Opts) *nor.Flash {
	if o.FlashSize < 0 {
		return nil
	}
	size := 8 << 20
	if o.FlashSize > 0 {
		size = 1 << bits.Len(uint(min(max(o.FlashSize, 1<<20), 256<<20)-1))
	}
	f := nor.New(uint32(size))
	f.Program(0, o.Flash[:min(len(o.Flash), size)])
	return f
}

// lock takes the lock and brings the machine up to the present.
func (c *Chip) lock() *machine.Machine {
	c.mu.Lock()
	now := c.opts.Clock.Now()
	c.machine.Advance(now.Sub(c.synced))
	c.synced = now
	return c.machine
}

// Model returns the chip that is played.
func (c *Chip) Model() chip.Model { return c.opts.Chip }

// Err returns the first few things that would have faulted, hung or corrupted
// a real chip, or nil. An injected failure is not among them, nor is what the
// host does after one until it restarts the pixel clock, for up to ten seconds.
func (c *Chip) Err() error {
	defer c.mu.Unlock()
	return c.lock().Err()
}

// ClearErr makes [Chip.Err] forget what has happened so far.
func (c *Chip) ClearErr() {
	defer c.mu.Unlock()
	c.lock().ClearErr()
}

// Image returns a new copy of the picture on show, upright: the viewer has
// turned with REG_ROTATE. It is black while the chip is not scanning, and is
// not dimmed by the backlight.
func (c *Chip) Image() *image.RGBA {
	defer c.mu.Unlock()
	return c.lock().Image()
}

// Size returns the size of [Chip.Image].
func (c *Chip) Size() image.Point {
	defer c.mu.Unlock()
	return c.lock().Size()
}

// Version returns a number that changes whenever the picture or the backlight
// may have. It is cheap.
func (c *Chip) Version() uint64 {
	defer c.mu.Unlock()
	return c.lock().Version
}

// TagAt returns the tag of a pixel of [Chip.Image].
func (c *Chip) TagAt(p image.Point) uint8 {
	defer c.mu.Unlock()
	return c.lock().TagAt(p)
}

// List returns a copy of the display list on show, through its first DISPLAY.
func (c *Chip) List() []dl.Word {
	defer c.mu.Unlock()
	return slices.Clone(c.lock().List())
}

// Backlight returns the backlight's duty from 0 to 1. It is 0 while the chip is
// not active or its DISP pin is low.
func (c *Chip) Backlight() float64 {
	defer c.mu.Unlock()
	return c.lock().Backlight()
}

// Peek fills p with the chip's memory from addr on, without using the bus.
func (c *Chip) Peek(addr uint32, p []byte) {
	defer c.mu.Unlock()
	c.lock().Peek(p, addr)
}

// Touch puts a finger, from 0 to 4, on a pixel of [Chip.Image], or moves it
// there. The chip has its coordinates after the next frame, and its tag one
// frame later. Only a capacitive chip in extended mode sees fingers other than 0.
func (c *Chip) Touch(finger int, p image.Point) {
	defer c.mu.Unlock()
	if m := c.lock(); finger >= 0 && finger < touch.Fingers {
		m.Press(finger, p)
	}
}

// Release lifts a finger. However short its touch was, it is seen for a frame.
func (c *Chip) Release(finger int) {
	defer c.mu.Unlock()
	if m := c.lock(); finger >= 0 && finger < touch.Fingers {
		m.Lift(finger)
	}
}
