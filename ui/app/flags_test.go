package app

import (
	"bytes"
	"image"
	"image/color"
	"net"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"periph.io/x/conn/v3/gpio"
	"periph.io/x/conn/v3/gpio/gpiotest"
	"periph.io/x/conn/v3/physic"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/panel"
	"github.com/eveui/eveui/internal/flagvalue"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/widgets"
)

func TestBadFlagsExitWithTwo(t *testing.T) {
	taken, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer taken.Close()
	for args, says := range map[string]string{
		"-nonsense":                        "-nonsense",
		"stray":                            `"stray" is not a flag`,
		"-display spy":                     "-display: unknown display",
		"-display=":                        "-display: the value is empty",
		"-panel 0x0":                       "-panel: ",
		"-chip ft900":                      "-chip: ",
		"-chip ft800 -panel 800x480":       "FT80",
		"-chip ft800 -rotate 90":           "FT800 cannot show a picture at 90°",
		"-rotate 45":                       "-rotate: ",
		"-rotate left":                     `-rotate: "left" is not`,
		"-theme drak":                      "dark",
		"-redraw half":                     `-redraw: "half"`,
		"-listen nowhere":                  `-listen: "nowhere" is not an address`,
		"-listen 99999":                    "-listen: ",
		"-spi-speed 90MHz":                 "30MHz",
		"-spi-speed fast":                  "-spi-speed: ",
		"-touch-patch missing.h":           "missing.h",
		"-pd A":                            "give -display too",
		"-display spi -int NONE":           "-int: no GPIO pin NONE",
		"-calibration testdata":            "-calibration: ",
		"-keys select":                     "KEY=PIN",
		"-keys selct=A":                    `did you mean "select"`,
		"-encoder A":                       "not two pins",
		"-listen off -encoder A,A":         "A is used twice",
		"-screenshot missing/out.png":      "-screenshot: ",
		"-listen " + taken.Addr().String(): "-listen: ",
	} {
		r := newRig(t, chip.BT815)
		r.pins = map[string]gpio.PinIO{"A": &gpiotest.Pin{N: "A"}}
		r.script = func() {}
		r.run(hello, strings.Fields(args), nil, exitUsage, says)
	}
}

func TestHelpListsEveryFixedFlag(t *testing.T) {
	newRig(t, chip.BT815).run(hello, []string{"-h"}, nil, 0,
		"-display", "-panel", "-chip", "-theme", "-listen", "-redraw", "-screenshot", "-calibration")
}

func TestFlagsOverruleTheProgramsDefaults(t *testing.T) {
	defaults := []Option{Theme(theme.Dark()), Panel("320x240"), Rotate(eve.Rotate90), nil}
	for _, c := range []struct {
		args    string
		options []Option
		size    image.Point
		theme   theme.Theme
		chip    chip.Model
	}{
		{"", nil, image.Pt(480, 272), theme.Light(), chip.BT815},
		{"", defaults, image.Pt(240, 320), theme.Dark(), chip.BT815},
		{"-panel 480x272 -rotate 0 -theme Classic -chip FT800 -display SIM", defaults, image.Pt(480, 272), theme.Classic(), chip.FT800},
	} {
		path := filepath.Join(t.TempDir(), "out.png")
		var model chip.Model
		view := func(ctx *ui.Context) ui.Widget { model = ctx.Chip(); return hello(ctx) }
		r := newRig(t, chip.BT815)
		r.run(view, append(strings.Fields(c.args), "-screenshot", path), c.options, 0)
		picture := readPNG(t, path)
		if picture.Rect.Max != c.size || picture.RGBAAt(0, 0) != color.RGBA(c.theme.Colors.Background) || model != c.chip {
			t.Errorf("%q gave %v in %v on the %v", c.args, picture.Rect, picture.At(0, 0), model)
		}
		if r.stderr.Len() > 0 {
			t.Errorf("%q said %q", c.args, &r.stderr)
		}
	}
}

func TestTheDefaultChipDrivesEveryPreset(t *testing.T) {
	for _, p := range panel.Presets() {
		if _, err := simulate(flagvalue.ChipFor(p), eve.Opts{Panel: p, Clock: newRig(t, chip.BT815)}); err != nil {
			t.Errorf("%v: %v", p, err)
		}
	}
}

func TestSpeedsAreReadAsTyped(t *testing.T) {
	for _, text := range []string{"8MHz", "8mhz", "8 MHz", "8M", "8000kHz", "8000000", "8000000Hz"} {
		if f, err := flagvalue.Speed(text); f != 8*physic.MegaHertz {
			t.Errorf("%q gave %v, %v", text, f, err)
		}
	}
}

func TestScreenshotOfARealDisplayMatchesTheSimulators(t *testing.T) {
	for _, model := range []chip.Model{chip.FT800, chip.BT815} {
		real, simulated := filepath.Join(t.TempDir(), "real.png"), filepath.Join(t.TempDir(), "sim.png")
		common := []string{"-chip", model.String(), "-panel", "320x240", "-rotate", "180", "-screenshot"}
		newRig(t, model).run(hello, onSPI(append(common, real)...), nil, 0)
		newRig(t, model).run(hello, append(common, simulated), nil, 0)
		if !bytes.Equal(readPNG(t, real).Pix, readPNG(t, simulated).Pix) {
			t.Errorf("on the %v the two differ", model)
		}
	}
}

func TestScreenshotWaitsForMotionButNotForEver(t *testing.T) {
	for moves, wantDark := range map[time.Duration]bool{time.Second: true, time.Hour: false} {
		var end time.Time
		view := func(ctx *ui.Context) ui.Widget {
			if end.IsZero() {
				end = ctx.Now().Add(moves)
			}
			if ctx.Now().Before(end) {
				ctx.NextFrame()
			} else if ctx.Theme().Name != "dark" {
				ctx.SetTheme(theme.Dark())
			}
			return nil
		}
		path := filepath.Join(t.TempDir(), "out.png")
		newRig(t, chip.BT815).run(view, []string{"-screenshot", path}, nil, 0)
		if dark := readPNG(t, path).RGBAAt(0, 0).R < 128; dark != wantDark {
			t.Errorf("with motion for %v, dark is %v", moves, dark)
		}
	}
}

func TestFullRedrawSendsMore(t *testing.T) {
	cost := func(redraw string) (bytes int64) {
		r, on := newRig(t, chip.BT815), false
		r.script = func() {
			bytes = -r.chip.Stats().WriteBytes
			r.tap(image.Pt(100, 100))
			bytes += r.chip.Stats().WriteBytes
		}
		r.run(func(*ui.Context) ui.Widget {
			return widgets.Toggle{Text: "A line of text that does not change", On: on, OnChange: func(v bool) { on = v }}
		}, onSPI("-redraw", redraw), nil, 0)
		return bytes
	}
	if delta, full := cost("delta"), cost("full"); delta == 0 || full < 2*delta {
		t.Errorf("delta sent %d bytes and full %d", delta, full)
	}
}

// wiredPin is a host's pin that is wired to one of the chip's.
type wiredPin struct {
	gpiotest.Pin
	out    gpio.PinOut
	pulses int
}

func (p *wiredPin) Out(l gpio.Level) error {
	if l == gpio.Low {
		p.pulses++
	}
	return p.out.Out(l)
}

func TestPinsReachTheDriver(t *testing.T) {
	r := newRig(t, chip.BT815)
	pd := &wiredPin{out: r.chip.PowerDown()}
	interrupt := &gpiotest.Pin{N: "INT", EdgesChan: make(chan gpio.Level)}
	r.pins = map[string]gpio.PinIO{"PD": pd, "INT": interrupt}
	r.run(hello, onSPI("-pd", "PD", "-int", "INT", "-screenshot", filepath.Join(t.TempDir(), "out.png")), nil, 0)
	if pd.pulses == 0 || interrupt.P != gpio.PullUp {
		t.Errorf("PD_N was pulsed %d times, and INT_N has %v", pd.pulses, interrupt.P)
	}
}

func TestGPIOKeysReachTheView(t *testing.T) {
	r := newRig(t, chip.BT815)
	pin := &gpiotest.Pin{N: "PUSH"}
	r.pins = map[string]gpio.PinIO{"PUSH": pin, "A": &gpiotest.Pin{N: "A"}, "B": &gpiotest.Pin{N: "B"}}
	// The pins are read in real time, so the script works the key until it is felt.
	r.script = func() {
		for start := time.Now(); time.Since(start) < time.Minute && r.yield(time.Millisecond); {
			_ = pin.Out(time.Since(start)/(50*time.Millisecond)%2 == 0)
		}
	}
	tapped := false
	view := wholeButton(func(ctx *ui.Context) { tapped = true; ctx.Quit() })
	if r.run(view, onSPI("-keys", "Select=PUSH", "-encoder", "A,B,half"), nil, 0); !tapped {
		t.Error("the key did not tap the button")
	}
}
