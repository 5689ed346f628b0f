package mirror

import (
	"bytes"
	"context"
	"fmt"
	"log/slog"
	"testing"
	"time"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/widgets"
)

// show runs a changing screen through a fault and a power cut, and returns the
// real chip with its mirror, if it has one.
func show(t *testing.T, o sim.Opts, wired, mirrored bool) (real, twin *sim.Chip) {
	clock := sim.NewClock()
	o.Clock = clock
	real = sim.New(o)
	port, opts := New(real), eve.Opts{Clock: clock}
	if wired {
		opts.PowerDown = port.PowerDown(real.PowerDown())
	}
	var dev *eve.Dev
	var err error
	if mirrored {
		dev, err = eve.New(port, &opts)
	} else {
		dev, err = eve.New(real, &opts)
	}
	if err != nil {
		t.Fatal(err)
	}
	twin = port.Start(dev.Chip())

	frame := 0
	loop := ui.NewLoop(context.Background(), dev, func(*ui.Context) ui.Widget {
		return widgets.Column(widgets.Label{Text: fmt.Sprint("Frame ", frame)}, widgets.Slider{Value: float64(frame), Max: 300})
	}, ui.Options{Log: slog.New(slog.DiscardHandler)})
	events := map[int]func(){
		40: func() { real.Fault("test") }, 100: real.PowerOff, 110: real.PowerOn,
		250: func() { loop.SetTheme(theme.Classic()) },
	}
	for i := range 300 {
		if f := events[i]; f != nil {
			f()
		}
		loop.Post(func() { frame = i })
		clock.Advance(dev.FramePeriod())
		if err := loop.Step(); err != nil {
			t.Fatal(err)
		}
	}
	clock.Advance(time.Second)
	if err := port.Close(); err != nil || loop.Health().Recoveries != 2 {
		t.Fatalf("closing gave %v, with health %+v", err, loop.Health())
	}
	return real, twin
}

func TestTheCopyShowsTheSameAndCostsNothing(t *testing.T) {
	for i, o := range []sim.Opts{
		{Chip: chip.FT800, MaxTxSize: 256},
		{Chip: chip.FT801},
		{Chip: chip.FT812, HalfDuplex: true, NoPackets: true},
		{Chip: chip.BT817, CommandTime: 20 * time.Microsecond},
	} {
		wired := i%2 == 1
		real, twin := show(t, o, wired, true)
		if !bytes.Equal(real.Image().Pix, twin.Image().Pix) || real.Backlight() != twin.Backlight() {
			t.Errorf("the %v and its mirror differ; the mirror reports %v", o.Chip, twin.Err())
		}
		if alone, _ := show(t, o, wired, false); alone.Stats() != real.Stats() {
			t.Errorf("the %v has %+v alone, and %+v mirrored", o.Chip, alone.Stats(), real.Stats())
		}
	}
}
