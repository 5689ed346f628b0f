package main

import (
	"cmp"
	"context"
	"errors"
	"flag"
	"fmt"
	"iter"
	"strings"
	"time"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/panel"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/internal/flagvalue"
)

func renderVerb() verb {
	return verb{
		name: "render", summary: "draw a command stream on the simulator, to a PNG file",
		usage: []string{"[-chip CHIP] [-panel PANEL] [-o OUT.png] [-list OUT.list] STREAM.bin"},
		about: `Sends a coprocessor stream to a simulated chip that has just booted, and writes
what it then shows. A stream that swaps no list in is ended with DISPLAY and
CMD_SWAP. "-" is standard input or output.

A truncated or unknown command, a fault or a hang is reported with its offset,
and nothing is written. What a chip would get wrong without stopping, and what the
simulator cannot draw (ASTC and the logo), is reported too, but the files are
written. The exit code is 1 for all of these.`,
		declare: func(set *flag.FlagSet) action {
			r := new(renderer)
			parsedFlag(set, &r.model, "chip", chip.Parse, "the `chip` to play (default bt815, or one that can drive the panel)")
			panelFlag(set, &r.panel)
			set.StringVar(&r.picture, "o", "", "write the picture to a PNG `file`")
			set.StringVar(&r.list, "list", "", "write the display list to a `file`, a hex word a line through DISPLAY")
			r.flash.declare(set)
			return r.run
		},
	}
}

type renderer struct {
	model         chip.Model
	panel         panel.Panel
	picture, list string
	flash         flashImage
}

func (r *renderer) run(ctx context.Context, e *env, args []string) error {
	if err := r.check(args); err != nil {
		return err
	}
	stream, err := e.readFile(args[0])
	if err != nil {
		return err
	}
	commands, err := split(r.model.Gen(), stream)
	if err != nil {
		return fmt.Errorf("%s: %w", args[0], err)
	}
	p, err := r.boot(e)
	if err != nil {
		return err
	}
	p.name = args[0]
	err = e.withProgress("rendering", int64(len(stream)), func(pr *progress) error { return p.play(ctx, commands, pr) })
	if err == nil {
		err = r.write(e, p.chip)
	}
	return errors.Join(append(p.problems, err)...)
}

func (r *renderer) check(args []string) error {
	if err := wantArgs(args, "STREAM.bin"); err != nil {
		return err
	}
	r.model = cmp.Or(r.model, flagvalue.ChipFor(r.panel))
	if _, err := r.panel.Settings(r.model.Gen()); err != nil {
		return usageError{err}
	}
	switch {
	case sameFile(r.picture, r.list):
		return usagef("-o and -list are both %s", r.list)
	case args[0] != standard && (sameFile(args[0], r.picture) || sameFile(args[0], r.list)):
		return usagef("the output would overwrite %s", args[0])
	}
	return errors.Join(checkOutput(r.picture), checkOutput(r.list))
}

// boot starts a chip on a clock of its own, so that waiting takes no time.
func (r *renderer) boot(e *env) (*player, error) {
	clock := sim.NewClock()
	c, err := r.flash.newChip(e, r.model, clock)
	if err != nil {
		return nil, err
	}
	r.panel.Touch = panel.TouchAuto // a Goodix controller would need a patch
	dev, err := eve.New(c, &eve.Opts{Panel: r.panel, Clock: clock, Timeout: time.Minute})
	return &player{chip: c, dev: dev}, err
}

func (r *renderer) write(e *env, c *sim.Chip) error {
	if r.picture != "" {
		if err := e.writePNG(r.picture, c.Image()); err != nil {
			return err
		}
	}
	if r.list != "" {
		var text []byte
		for _, w := range c.List() {
			text = fmt.Appendf(text, "%08x\n", uint32(w))
		}
		if err := e.writeFile(r.list, text); err != nil {
			return err
		}
	}
	size, stats, line := c.Size(), c.Stats(), c.BusiestLine()
	e.say("%v, %dx%d: %d of %d list words; %d KiB of RAM_G; line %d is the busiest, at %d of %d clocks",
		r.model, size.X, size.Y, stats.Words, dl.MaxWords, (stats.Memory+512)>>10, line.Y, line.Clocks, line.Budget)
	if line.Clocks > line.Budget {
		e.say("a real chip is likely to show that line broken")
	}
	return nil
}

// maxProblems is how many are worth reading: later ones mostly follow from the first.
const maxProblems = 10

// player feeds a chip a command at a time, so that each problem has an offset.
type player struct {
	name     string
	chip     *sim.Chip
	dev      *eve.Dev
	problems []error // that did not stop the chip
}

func (p *player) play(ctx context.Context, commands iter.Seq[command], pr *progress) error {
	swaps, ended := p.chip.Stats().Swaps, false
	for c := range commands {
		if err := ctx.Err(); err != nil {
			return err
		}
		if err := p.note(c.place, p.send(c)); err != nil {
			return err
		}
		ended = c.Command == cmd.Command(dl.Display())
		pr.done.Add(int64(len(c.bytes)))
	}
	end := func() string { return "at its end" }
	if p.settle(); p.chip.Stats().Swaps == swaps {
		closing := []cmd.Command{dl.Display(), cmd.Swap{}}
		if ended {
			closing = closing[1:]
		}
		if err := p.note(end, p.dev.Run(closing...)); err != nil {
			return err
		}
		p.settle()
	}
	return p.note(end, nil)
}

func (p *player) send(c command) error {
	if _, ok := c.Command.(cmd.Logo); ok {
		return p.dev.Logo() // it moves the FIFO's pointers
	}
	if err := p.dev.Send(c.bytes); err != nil {
		return err
	}
	err := p.dev.Wait()
	if _, ok := c.Command.(cmd.Swap); ok {
		p.settle() // a list's own mistakes come out when it is shown
	}
	return err
}

func (p *player) settle() { p.dev.Clock().Sleep(2 * p.dev.FramePeriod()) }

// note takes what the chip has to report. If the driver has stopped too, it
// returns the reason, in the chip's words where it has any.
func (p *player) note(where func() string, stopped error) error {
	report := p.chip.Err()
	if report == nil && stopped == nil {
		return nil
	}
	p.chip.ClearErr()
	var why string
	switch {
	case report != nil:
		why = strings.NewReplacer(fmt.Sprintf("sim: %v: ", p.chip.Model()), "", "\n", "; ").Replace(report.Error())
	case errors.Is(stopped, eve.ErrStalled):
		why = "it does not finish: it waits for something that a stream cannot give, such as a touch or the media FIFO"
	default:
		why = stopped.Error()
	}
	// The place names the command, so the chip need not.
	place := where()
	if name, rest, ok := strings.Cut(why, ": "); ok && strings.HasSuffix(place, name) {
		why = rest
	}
	err := fmt.Errorf("%s: %s: %s", p.name, place, why)
	if stopped != nil {
		return err
	}
	if len(p.problems) < maxProblems {
		p.problems = append(p.problems, err)
	}
	return nil
}
