package app

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"image"
	"image/png"
	"iter"
	"log/slog"
	"os"
	"strings"
	"testing"
	"time"

	"periph.io/x/conn/v3/gpio"
	"periph.io/x/conn/v3/spi"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/internal/ports"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/widgets"
)

// rig runs a program on a fake clock. With -display spi its real display is a
// simulated chip, which a script can touch.
type rig struct {
	*sim.Clock
	t      *testing.T
	chip   *sim.Chip
	pins   map[string]gpio.PinIO
	flags  *flag.FlagSet
	stderr strings.Builder
	closed bool
	signal context.CancelFunc

	// script, if set, runs while the loop sleeps. The program is signalled as it ends.
	script func()
	yield  func(time.Duration) bool
	resume func() (time.Duration, bool)
	due    time.Time
}

func newRig(t *testing.T, model chip.Model) *rig {
	r := &rig{Clock: sim.NewClock(), t: t, flags: flag.NewFlagSet("prog", flag.ContinueOnError)}
	r.chip = sim.New(sim.Opts{Chip: model, Clock: r.Clock})
	return r
}

func (r *rig) Sleep(d time.Duration) {
	r.Advance(d)
	if r.resume == nil || r.Now().Before(r.due) {
		return
	}
	wait, more := r.resume()
	if r.due = r.Now().Add(wait); !more {
		r.signal()
	}
}

// wait lets the program run, from a script.
func (r *rig) wait(d time.Duration) { r.yield(d) }

func (r *rig) hold(p image.Point, d time.Duration) {
	r.chip.Touch(0, p)
	r.wait(d)
	r.chip.Release(0)
	r.wait(300 * time.Millisecond)
}

func (r *rig) tap(points ...image.Point) {
	for _, p := range points {
		r.hold(p, 200*time.Millisecond)
	}
}

type watchedPort struct {
	*sim.Chip
	closed *bool
}

func (p watchedPort) Close() error { *p.closed = true; return p.Chip.Close() }

func (r *rig) system() system {
	return system{
		port: func(display string) (spi.PortCloser, error) {
			if display != "spi" {
				return nil, fmt.Errorf("%w %q", ports.ErrUnknown, display)
			}
			return watchedPort{r.chip, &r.closed}, nil
		},
		pin: func(name string) (gpio.PinIO, error) {
			if pin, ok := r.pins[name]; ok {
				return pin, nil
			}
			return nil, errors.New("no GPIO pin " + name)
		},
	}
}

// run checks the exit code, and that standard error holds each of says.
func (r *rig) run(view ui.View, args []string, options []Option, code int, says ...string) {
	r.t.Helper()
	ctx, signal := context.WithCancel(context.Background())
	defer signal()
	r.signal = signal
	if r.script != nil {
		resume, stop := iter.Pull(func(yield func(time.Duration) bool) { r.yield = yield; r.script() })
		defer stop()
		r.resume, r.due = resume, r.Now().Add(2*time.Second) // after the boot
	}
	env := environment{
		flags: r.flags, args: args, stderr: &r.stderr, clock: r, system: r.system(),
		log: slog.New(slog.NewTextHandler(&r.stderr, nil)),
	}
	if got := run(ctx, env, view, options); got != code {
		r.t.Errorf("%q: exit code %d, want %d; it said:\n%s", args, got, code, &r.stderr)
	}
	for _, want := range says {
		if !strings.Contains(r.stderr.String(), want) {
			r.t.Errorf("%q: want %q in:\n%s", args, want, &r.stderr)
		}
	}
	if err := r.chip.Err(); err != nil {
		r.t.Errorf("%q: the chip reports: %v", args, err)
	}
}

func onSPI(args ...string) []string { return append([]string{"-display", "spi"}, args...) }

func hello(*ui.Context) ui.Widget {
	return widgets.Column(widgets.Label{Text: "21.5 °C"}, widgets.Button{Text: "Eco"}).Pad(16)
}

// wholeButton fills the screen.
func wholeButton(tapped func(*ui.Context)) ui.View {
	return func(ctx *ui.Context) ui.Widget { return widgets.Button{Text: "Go", OnTap: func() { tapped(ctx) }} }
}

func readPNG(t *testing.T, path string) *image.RGBA {
	t.Helper()
	f, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer f.Close()
	picture, err := png.Decode(f)
	if err != nil {
		t.Fatal(err)
	}
	return picture.(*image.RGBA)
}

func writeFile(t *testing.T, path, text string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
}
