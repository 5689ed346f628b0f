package main

import (
	"cmp"
	"context"
	"errors"
	"flag"
	"fmt"
	"math/bits"
	"math/rand/v2"
	"slices"
	"time"

	"periph.io/x/conn/v3/physic"
	"periph.io/x/conn/v3/spi"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
)

const (
	usualSpeed = 15 * physic.MegaHertz // the driver's default
	topSpeed   = 30 * physic.MegaHertz
	testSize   = 32 << 10
)

const noChipAdvice = `Check, in this order:
  1. Power: the module's supply, and a ground wire to this board. The backlight can draw more than a header gives.
  2. PD_N: pull it high, or name its GPIO with -pd. All zeros is what a chip that is held down gives.
  3. Data: MOSI goes to MOSI and MISO to MISO, not crossed. All ones usually means that MISO is loose.
  4. Chip select: SPI0.0 is CE0 and SPI0.1 is CE1, as in -display spi:SPI0.1.
  5. Levels: the signals are 3.3 V. A 5 V level shifter on the module may need its own supply.`

const noisyAdvice = `Shorten the wires to under 15 cm, run a ground wire beside the clock, and put 33 ohms in
series with the clock at this board's end. Check that no other program is using the port.`

func probeVerb() verb {
	return verb{
		name: "probe", summary: "find the chip and its flash, and test the bus",
		usage: []string{"[-display PORT] [-pd PIN]"},
		about: `Boots the chip, which wipes its picture and RAM but not its flash, and says what
it is. Then it writes and reads back a pattern at rising SPI clocks, with advice
on the wiring if that fails. The exit code is 1 if there is no chip, or if the
bus fails at or below 15 MHz, the clock that programs use unless told otherwise.`,
		declare: func(set *flag.FlagSet) action {
			d := bootFlags(set)
			set.Lookup("spi-speed").Usage = "the fastest SPI `clock` to try (default 30MHz)"
			return func(ctx context.Context, e *env, args []string) error {
				if err := wantArgs(args); err != nil {
					return err
				}
				return probe(ctx, e, d.withoutTouch())
			}
		},
	}
}

// probe opens the port afresh for each clock, since a port connects only once,
// and a failed test may have written anywhere in the chip.
func probe(ctx context.Context, e *env, d *display) error {
	var sound physic.Frequency // the fastest so far
	for _, d.opts.Speed = range testSpeeds(cmp.Or(d.opts.Speed, topSpeed)) {
		if err := ctx.Err(); err != nil {
			return err
		}
		found := sound != 0
		err := d.with(e, func(dev *eve.Dev, port spi.Port) error {
			if !found {
				found = true
				if err := describe(e, dev, port); err != nil {
					return err
				}
			}
			return cmp.Or(testBus(e, dev, d.opts.Speed), dev.Halt())
		})
		switch {
		case err == nil:
			sound = d.opts.Speed
		case !found && errors.Is(err, eve.ErrNoChip):
			return fmt.Errorf("%w\n%s", err, noChipAdvice)
		case !found, errors.Is(err, eve.ErrPort):
			return err
		default:
			e.print("bus     %-6v  failed: %v", d.opts.Speed, err)
			return verdict(e, sound, d.opts.Speed)
		}
	}
	e.print("The bus is sound up to %v.", sound)
	return nil
}

func verdict(e *env, sound, failed physic.Frequency) error {
	switch {
	case sound == 0:
		return fmt.Errorf("the bus fails even at %v.\n%s", failed, noisyAdvice)
	case failed <= usualSpeed:
		return fmt.Errorf("the bus fails at %v: give programs -spi-speed %v, or mend it.\n%s", failed, sound, noisyAdvice)
	}
	e.print("The bus is sound up to %v. To go faster:\n%s", sound, noisyAdvice)
	return nil
}

// testSpeeds returns the clocks to try, which end at top.
func testSpeeds(top physic.Frequency) []physic.Frequency {
	const mhz = physic.MegaHertz
	speeds := []physic.Frequency{1 * mhz, 5 * mhz, 10 * mhz, usualSpeed, 20 * mhz}
	return append(slices.DeleteFunc(speeds, func(f physic.Frequency) bool { return f >= top }), top)
}

func describe(e *env, dev *eve.Dev, port spi.Port) error {
	model, touch := dev.Chip(), "resistive"
	if model.Capacitive() {
		touch = "capacitive"
	}
	e.print("port    %v, %s a transfer", port, bytesText(int64(dev.MaxTransfer())))
	e.print("chip    %v, with %s of RAM_G, for %s touch", model, bytesText(int64(model.Gen().Memory())), touch)
	if model.Gen() < chip.EVE3 {
		e.print("flash   none: the %v has no flash interface", model)
		return nil
	}
	f, err := dev.Flash(flashBuffer())
	if errors.Is(err, eve.ErrNoFlash) {
		e.print("flash   none is attached")
		return nil
	} else if err != nil {
		return err
	}
	speed, err := fullSpeed(f)
	if err == nil {
		e.print("flash   %s; %s", bytesText(f.Size()), speed)
	}
	return err
}

// testBus writes noise to RAM_G, and reads it back.
func testBus(e *env, dev *eve.Dev, speed physic.Frequency) error {
	if dev.Speed() < speed {
		return fmt.Errorf("the driver's own test made it fall back to %v", dev.Speed())
	}
	want, got := make([]byte, testSize), make([]byte, testSize)
	// Each clock has its own noise, so that the last one's cannot pass for it.
	noise := rand.New(rand.NewPCG(uint64(speed), 0))
	for i := range want {
		want[i] = byte(noise.Uint32())
	}
	start := e.clock.Now()
	if _, err := dev.WriteAt(want, 0); err != nil {
		return err
	}
	if _, err := dev.ReadAt(got, 0); err != nil {
		return err
	}
	took, wrong := e.clock.Now().Sub(start), 0
	for i := range want {
		wrong += bits.OnesCount8(want[i] ^ got[i])
	}
	if wrong > 0 {
		return fmt.Errorf("%d of %d bits came back wrong", wrong, 8*testSize)
	}
	rate := ""
	if took >= time.Millisecond {
		rate = fmt.Sprintf(", %s a second", bytesText(int64(2*testSize*time.Second/took)))
	}
	e.print("bus     %-6v  ok%s", speed, rate)
	return nil
}
