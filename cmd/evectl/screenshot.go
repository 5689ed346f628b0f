package main

import (
	"cmp"
	"context"
	"errors"
	"flag"
	"fmt"
	"image"

	"github.com/eveui/eveui/eve"
)

func screenshotVerb() verb {
	return verb{
		name: "screenshot", summary: "save the picture that is on the display now",
		usage: []string{"[-display PORT] OUT.png"},
		about: `Reads the picture back from a running chip, whichever program drew it, at the
size and rotation that the chip is set to. Nothing is reset or overwritten, and
it works after a fault. The panel is blank meanwhile. "-" is standard output.

The other program must stay off the bus: end it, or pause it with kill -STOP.`,
		declare: func(set *flag.FlagSet) action {
			s := &screenshooter{display: portFlags(set)}
			set.StringVar(&s.file, "o", "", "the PNG `file`, in place of the argument")
			return s.run
		},
	}
}

type screenshooter struct {
	display *display
	file    string
}

func (s *screenshooter) run(_ context.Context, e *env, args []string) error {
	if s.file != "" {
		args = append([]string{s.file}, args...)
	}
	if err := wantArgs(args, "OUT.png"); err != nil {
		return err
	}
	if s.display.simulated() {
		return usagef("a new simulator shows nothing; give the serprog:HOST:PORT of a running \"evectl sim\"")
	}
	if err := checkOutput(args[0]); err != nil {
		return err
	}
	port, err := s.display.open(e)
	if err != nil {
		return err
	}
	// An interrupt is not heeded: stopping half way would leave the panel blank.
	var picture *image.RGBA
	err = e.withProgress("reading the screen", 0, func(*progress) (err error) {
		picture, err = eve.Capture(port)
		return err
	})
	if errors.Is(err, eve.ErrNoChip) {
		err = fmt.Errorf("%w\nA chip that is asleep, or that no program has started, does not answer either", err)
	}
	if err := cmp.Or(err, port.Close()); err != nil {
		return err
	}
	e.say("read %dx%d pixels", picture.Rect.Dx(), picture.Rect.Dy())
	return e.writePNG(args[0], picture)
}
