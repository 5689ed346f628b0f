package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"maps"
	"slices"
	"time"

	"periph.io/x/conn/v3/spi"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/internal/flagvalue"
	"github.com/eveui/eveui/internal/suggest"
)

func patternVerb() verb {
	return verb{
		name: "pattern", summary: "show a test card, to bring up a panel",
		usage: []string{"[-display PORT] -panel PANEL [card|dot|colors]"},
		about: `Shows a pattern until interrupted, and leaves it on the screen.

  card    The default. Its white frame lies on the outermost pixels, and the
          corner marks count eight more. Each bar is the colour that it names,
          each ramp rises evenly, the ring is round, the fine lines stand still,
          and a cross follows each finger.
  dot     The vendor's first program: a dot that blinks white and red, drawn
          without the coprocessor.
  colors  The whole screen in one colour after another, to find dead pixels.`,
		declare: func(set *flag.FlagSet) action {
			p := &patternShower{display: bootFlags(set)}
			opts := &p.display.opts
			parsedFlag(set, &opts.Rotation, "rotate", flagvalue.Rotation, "turn picture and touch clockwise by 0, 90, 180 or 270 `degrees`")
			parsedFlag(set, &opts.Touch.Patch, "touch-patch", eve.ReadPatch, "the vendor's touch patch, as a binary `file` or a C header")
			set.StringVar(&p.calibration, "calibration", "", "load touch calibration from `file`; if it is missing, calibrate and save it")
			set.DurationVar(&p.duration, "for", 0, "exit after this `time`, such as 10s")
			p.page.declare(set)
			return p.run
		},
	}
}

// moment is all that a pattern depends on.
type moment struct {
	beat    int // counts half seconds
	touches [eve.Fingers]eve.Touch
}

type pattern func(*eve.Dev, moment) error

type patternShower struct {
	display     *display
	calibration string
	duration    time.Duration
	page        page
}

func (p *patternShower) run(ctx context.Context, e *env, args []string) error {
	if len(args) == 0 {
		args = []string{"card"}
	}
	if err := wantArgs(args, "the pattern"); err != nil {
		return err
	}
	patterns := map[string]pattern{"card": showCard, "dot": showDot, "colors": showColor}
	show, ok := patterns[args[0]]
	if !ok {
		return usagef("unknown pattern %q: choose card, dot or colors%s", args[0], suggest.Hint(args[0], slices.Sorted(maps.Keys(patterns))))
	}
	if p.duration < 0 {
		return usagef("-for is negative")
	}
	work := func(dev *eve.Dev, port spi.Port) error {
		if c, ok := port.(*sim.Chip); ok && p.display.simulated() {
			stop, err := p.page.serve(e, c, "evectl pattern", dev.Panel().BacklightInverted)
			if err != nil {
				return err
			}
			defer stop()
		}
		if err := p.setUpTouch(ctx, e, dev); err != nil {
			return err
		}
		e.say("showing the %s on %v, %v", args[0], dev.Chip(), dev.Panel())
		return p.loop(ctx, dev, show)
	}
	err := p.display.with(e, work)
	if errors.Is(err, eve.ErrNeedsPatch) && p.display.opts.Touch.Patch == nil {
		e.say("touch will not work until -touch-patch gives the vendor's patch for this panel's controller")
		return p.display.withoutTouch().with(e, work)
	}
	return err
}

func (p *patternShower) setUpTouch(ctx context.Context, e *env, dev *eve.Dev) error {
	if p.calibration != "" {
		if err := calibrate(ctx, e, dev, p.calibration); err != nil {
			return err
		}
	}
	if !dev.Chip().Capacitive() {
		return nil
	}
	opts := dev.TouchOpts()
	opts.MultiTouch = true
	return dev.SetTouch(opts)
}

func calibrate(ctx context.Context, e *env, dev *eve.Dev, path string) error {
	c, err := eve.LoadCalibration(path)
	if err == nil {
		return dev.SetCalibration(c)
	} else if !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	e.say("tap the three dots on the screen")
	if c, err = dev.Calibrate(ctx, "Tap each dot"); err != nil {
		return fmt.Errorf("calibrating: %w", err)
	}
	return c.Save(path)
}

// loop draws whenever the moment has changed.
func (p *patternShower) loop(ctx context.Context, dev *eve.Dev, show pattern) error {
	clock := dev.Clock()
	start, last := clock.Now(), moment{beat: -1}
	for elapsed := time.Duration(0); ctx.Err() == nil && (p.duration == 0 || elapsed < p.duration); elapsed = clock.Now().Sub(start) {
		touches, err := dev.Touches()
		if err != nil {
			return err
		}
		if now := (moment{int(elapsed / (time.Second / 2)), touches}); now != last {
			if err := errors.Join(show(dev, now), dev.WaitFrame()); err != nil {
				return err
			}
			last = now
		}
		clock.Sleep(dev.FramePeriod())
	}
	return nil
}

func showDot(dev *eve.Dev, m moment) error {
	size, rest := dev.Size(), uint8(255*(1-m.beat%2))
	return dev.ShowList(
		dl.Clear(true, true, true),
		dl.ColorRGB(255, rest, rest),
		dl.PointSize(16*min(size.X, size.Y)/4),
		dl.Begin(dl.Points),
		dl.Vertex2F(16*size.X/2, 16*size.Y/2),
	)
}

func showColor(dev *eve.Dev, m moment) error {
	colors := [...]uint32{0xFF0000, 0x00FF00, 0x0000FF, 0xFFFFFF, 0x808080, 0x000000}
	return dev.Draw(clearColor(colors[m.beat/4%len(colors)]), dl.Clear(true, true, true))
}

func clearColor(rgb uint32) dl.Word {
	return dl.ClearColorRGB(uint8(rgb>>16), uint8(rgb>>8), uint8(rgb))
}
