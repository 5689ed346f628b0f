package main

import (
	"bytes"
	"context"
	"errors"
	"image"
	"image/draw"
	"image/png"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"testing"
	"time"

	"periph.io/x/conn/v3/gpio"
	"periph.io/x/conn/v3/spi"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/internal/ports"
)

// rig runs evectl in this process, where "-display spi" is a simulated chip.
type rig struct {
	*testing.T
	env   env
	clock *sim.Clock
	chip  *sim.Chip
	dir   string
}

func newRig(t *testing.T, o sim.Opts) *rig {
	r := &rig{T: t, clock: sim.NewClock(), dir: t.TempDir()}
	o.Clock = r.clock
	r.chip = sim.New(o)
	r.env = env{
		stdin: strings.NewReader(""), clock: r.clock,
		port: func(display string) (spi.PortCloser, error) {
			if display == "spi" {
				return r.chip, nil
			}
			return ports.Open(display)
		},
		pin: func(name string) (gpio.PinIO, error) { return nil, errors.New("no pin " + name) },
	}
	return r
}

func (r *rig) must(errs ...error) {
	r.Helper()
	if err := errors.Join(errs...); err != nil {
		r.Fatal(err)
	}
}

// transcript is output that a test can wait for.
type transcript struct {
	mu      sync.Mutex
	text    []byte
	written chan struct{}
}

func newTranscript() *transcript { return &transcript{written: make(chan struct{}, 1)} }

func (t *transcript) Write(p []byte) (int, error) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.text = append(t.text, p...)
	select {
	case t.written <- struct{}{}:
	default:
	}
	return len(p), nil
}

func (t *transcript) String() string {
	t.mu.Lock()
	defer t.mu.Unlock()
	return string(t.text)
}

// await returns the first group of pattern, once that has been written.
func (t *transcript) await(tb testing.TB, pattern string) string {
	tb.Helper()
	for deadline := time.After(time.Minute); ; {
		if m := regexp.MustCompile(pattern).FindStringSubmatch(t.String()); m != nil {
			return m[len(m)-1]
		}
		select {
		case <-t.written:
		case <-deadline:
			tb.Fatalf("no %q in:\n%s", pattern, t)
		}
	}
}

// expect runs a command line, checks its exit code and that it says each of
// the phrases somewhere, and returns its standard output.
func (r *rig) expect(code int, line []string, phrases ...string) string {
	r.Helper()
	return r.expectIn(r.Context(), code, line, phrases...)
}

func (r *rig) expectIn(ctx context.Context, code int, line []string, phrases ...string) string {
	r.Helper()
	stdout, stderr, e := newTranscript(), newTranscript(), r.env
	e.stdout, e.stderr = stdout, stderr
	got := run(ctx, &e, line)
	said := stdout.String() + stderr.String()
	if got != code {
		r.Fatalf("evectl %q exits with %d, want %d:\n%.2000s", line, got, code, said)
	}
	for _, phrase := range phrases {
		if !strings.Contains(said, phrase) {
			r.Errorf("evectl %q does not say %q:\n%.2000s", line, phrase, said)
		}
	}
	return stdout.String()
}

// start runs a server until the test ends, and returns its standard error.
func (r *rig) start(line ...string) *transcript {
	stderr, e, exited := newTranscript(), r.env, make(chan int)
	e.stdout, e.stderr = stderr, stderr
	go func() { exited <- run(r.Context(), &e, line) }()
	r.Cleanup(func() {
		if code := <-exited; code != exitOK {
			r.Errorf("evectl %q exits with %d:\n%s", line, code, stderr)
		}
	})
	return stderr
}

func args(line ...string) []string { return line }

func (r *rig) path(name string) string { return filepath.Join(r.dir, name) }

func (r *rig) file(name string, data []byte) string {
	r.Helper()
	r.must(os.WriteFile(r.path(name), data, 0o600))
	return r.path(name)
}

func (r *rig) read(path string) []byte {
	r.Helper()
	data, err := os.ReadFile(path)
	r.must(err)
	return data
}

func (r *rig) picture(file []byte) *image.RGBA {
	r.Helper()
	img, err := png.Decode(bytes.NewReader(file))
	r.must(err)
	rgba := image.NewRGBA(img.Bounds())
	draw.Draw(rgba, rgba.Rect, img, image.Point{}, draw.Src)
	return rgba
}

func (r *rig) encode(model chip.Model, cmds ...cmd.Command) []byte {
	r.Helper()
	b, err := cmd.Encode(nil, model.Gen(), cmds...)
	r.must(err)
	return b
}

func (r *rig) boot(port spi.Port, o eve.Opts) *eve.Dev {
	r.Helper()
	o.Clock = r.env.clock
	dev, err := eve.New(port, &o)
	r.must(err)
	return dev
}

func (r *rig) wantColor(img *image.RGBA, x, y int, rgb uint32) {
	r.Helper()
	if c := img.RGBAAt(x, y); uint32(c.R)<<16|uint32(c.G)<<8|uint32(c.B) != rgb {
		r.Errorf("pixel %d,%d of %v is %02X%02X%02X, want %06X", x, y, img.Rect.Max, c.R, c.G, c.B, rgb)
	}
}
