// Package meter runs a view on the simulator one refresh at a time, and says what
// each cost. The project's figures of bytes, time and memory are taken with it.
package meter

import (
	"context"
	"log/slog"
	"testing"

	"periph.io/x/conn/v3/spi"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/panel"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/ui"
)

// Config says what a view runs on.
type Config struct {
	// Sim describes the chip. Its Clock is replaced.
	Sim sim.Opts
	// Panel is a size or a module's name.
	Panel string
	// Interrupt wires INT_N.
	Interrupt bool
	Options   ui.Options
}

// Rig is a loop on a simulated chip and a fake clock.
type Rig struct {
	Chip *sim.Chip
	Loop *ui.Loop

	t   testing.TB
	dev *eve.Dev
}

// New boots a chip. The view first runs in the first Step.
func New(t testing.TB, view ui.View, c Config) *Rig {
	t.Helper()
	return newRig(t, view, c, func(chip *sim.Chip) spi.Port { return chip })
}

func newRig(t testing.TB, view ui.View, c Config, wire func(*sim.Chip) spi.Port) *Rig {
	t.Helper()
	glass, err := panel.Parse(c.Panel)
	if err != nil {
		t.Fatal(err)
	}
	clock := sim.NewClock()
	c.Sim.Clock = clock
	r := &Rig{Chip: sim.New(c.Sim), t: t}
	opts := eve.Opts{Panel: glass, Clock: clock}
	if c.Interrupt {
		opts.Interrupt = r.Chip.Interrupt()
	}
	if r.dev, err = eve.New(wire(r.Chip), &opts); err != nil {
		t.Fatal(err)
	}
	ctx, stop := context.WithCancel(context.Background())
	t.Cleanup(stop)
	c.Options.Log = slog.New(slog.NewTextHandler(t.Output(), nil))
	r.Loop = ui.NewLoop(ctx, r.dev, view, c.Options)
	return r
}

// Refresh lets one refresh of the panel pass, and steps the loop.
func (r *Rig) Refresh() {
	r.dev.Clock().Sleep(r.dev.FramePeriod())
	if err := r.Loop.Step(); err != nil {
		r.t.Fatal(err)
	}
}

// Step is Refresh that returns its traffic, by the chip's counters.
func (r *Rig) Step() Cost {
	r.t.Helper()
	before := r.Chip.Stats()
	r.Refresh()
	if err := r.Chip.Err(); err != nil {
		r.t.Fatal(err)
	}
	return Between(before, r.Chip.Stats())
}

// Cost is traffic on the bus.
type Cost struct {
	// Bytes are those written, addresses included.
	Bytes int
	// Reads and Writes count transactions, and Calls the calls to the port.
	Reads, Writes, Calls int
}

// Between returns the traffic between two readings of a chip's counters.
func Between(before, after sim.Stats) Cost {
	return Cost{
		Bytes: int(after.WriteBytes - before.WriteBytes), Calls: int(after.Calls - before.Calls),
		Reads: int(after.Reads - before.Reads), Writes: int(after.Writes - before.Writes),
	}
}

// Add returns the sum of two costs.
func (c Cost) Add(d Cost) Cost {
	return Cost{c.Bytes + d.Bytes, c.Reads + d.Reads, c.Writes + d.Writes, c.Calls + d.Calls}
}
