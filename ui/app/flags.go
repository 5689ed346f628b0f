package app

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"periph.io/x/conn/v3/gpio"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/panel"
	"github.com/eveui/eveui/internal/flagvalue"
	"github.com/eveui/eveui/internal/ports"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui/gpiokeys"
)

// flags holds the command line as it was typed.
type flags struct {
	display, panel, chip, rotate, theme     string
	listen, redraw, screenshot, calibration string
	powerDown, interrupt, speed, patch      string
	keys, encoder                           string
}

func declareFlags(set *flag.FlagSet, c *config) *flags {
	f := new(flags)
	set.StringVar(&f.display, "display", "sim", "the `display`: sim, "+ports.Forms)
	set.StringVar(&f.panel, "panel", c.panel, "the `panel`: a size, a module's name, or a timing file")
	set.StringVar(&f.chip, "chip", "", "the `chip` that sim plays, such as ft800; a real one is detected (default bt815, or one that can drive the panel)")
	set.StringVar(&f.rotate, "rotate", "", "turn picture and touch clockwise by 0, 90, 180 or 270 `degrees`")
	set.StringVar(&f.theme, "theme", "", "the `theme`: "+strings.Join(theme.Names(), ", ")+", or a theme file")
	set.StringVar(&f.listen, "listen", "", "the preview's `address`, or off; beside a real display it serves a mirror (default on loopback, for sim only)")
	set.StringVar(&f.redraw, "redraw", "delta", "`how` to send a changed frame: delta, or full for comparison")
	set.StringVar(&f.screenshot, "screenshot", "", "write the first settled frame to a PNG `file` and exit")
	set.StringVar(&f.calibration, "calibration", "", "load touch calibration from `file`; if it is missing, calibrate and save it")
	set.StringVar(&f.powerDown, "pd", "", "the GPIO `pin` wired to PD_N, such as GPIO25")
	set.StringVar(&f.interrupt, "int", "", "the GPIO `pin` wired to INT_N, such as GPIO24")
	set.StringVar(&f.speed, "spi-speed", "15MHz", "the SPI `clock` after boot, at most 30MHz")
	set.StringVar(&f.patch, "touch-patch", "", "the vendor's touch patch, as a binary `file` or a C header")
	set.StringVar(&f.keys, "keys", "", "push `buttons` on GPIO pins, such as select=GPIO13,back=GPIO19; also next, previous, increase and decrease")
	set.StringVar(&f.encoder, "encoder", "", "the two `pins` of a rotary encoder, such as GPIO5,GPIO6; add ,half if it takes two clicks a step")
	return f
}

// settings is the command line, checked and looked up.
type settings struct {
	display string // "" for the simulator
	model   chip.Model
	panel   string // as it was named
	device  eve.Opts

	theme      theme.Theme
	themeFile  *themeFile // nil for one built in
	fullRedraw bool

	listen, screenshot, calibration string
	// uncalibrated says why the calibration file is of no use, or is nil.
	uncalibrated     error
	buttons, encoder []gpiokeys.Input
}

func (f *flags) resolve(c *config, sys system) (*settings, error) {
	s := &settings{
		panel: f.panel, theme: c.theme, device: eve.Opts{Rotation: c.rotation},
		listen: f.listen, screenshot: f.screenshot, calibration: f.calibration,
	}
	if !strings.EqualFold(strings.TrimSpace(f.display), "sim") {
		s.display = f.display
	}
	for _, v := range []struct {
		name, value string
		needed      bool
		parse       func(string) error
	}{
		{"display", f.display, true, func(string) error { return nil }},
		{"panel", f.panel, true, into(&s.device.Panel, panel.Parse)},
		{"chip", f.chip, false, into(&s.model, chip.Parse)},
		{"rotate", f.rotate, false, into(&s.device.Rotation, flagvalue.Rotation)},
		{"redraw", f.redraw, true, into(&s.fullRedraw, parseRedraw)},
		{"spi-speed", f.speed, true, into(&s.device.Speed, flagvalue.Speed)},
		{"touch-patch", f.patch, false, into(&s.device.Touch.Patch, eve.ReadPatch)},
		{"theme", f.theme, false, func(v string) (err error) {
			s.theme, s.themeFile, err = loadTheme(v)
			return err
		}},
		{"screenshot", f.screenshot, false, checkFolder},
		{"calibration", f.calibration, false, s.loadCalibration},
		{"keys", f.keys, false, into(&s.buttons, sys.parseButtons)},
		{"encoder", f.encoder, false, into(&s.encoder, sys.parseEncoder)},
		{"pd", f.powerDown, false, s.chipPin(sys, func(p gpio.PinIO) { s.device.PowerDown = p })},
		{"int", f.interrupt, false, s.chipPin(sys, func(p gpio.PinIO) { s.device.Interrupt = p })},
	} {
		var err error
		if v.value != "" {
			err = v.parse(v.value)
		} else if v.needed {
			err = errors.New("the value is empty")
		}
		if err != nil {
			return nil, badFlag(v.name, err)
		}
	}
	if s.display != "" {
		return s, nil
	}
	if s.model == 0 {
		s.model = flagvalue.ChipFor(s.device.Panel)
	}
	if err := canDrive(s.model, s.device.Panel, s.device.Rotation); err != nil {
		return nil, usageError{err}
	}
	return s, nil
}

// into returns a function that parses a value into *v.
func into[T any](v *T, parse func(string) (T, error)) func(string) error {
	return func(text string) (err error) {
		*v, err = parse(text)
		return err
	}
}

// chipPin returns the parser of a pin that is wired to the chip.
func (s *settings) chipPin(sys system, set func(gpio.PinIO)) func(string) error {
	return func(name string) error {
		if s.display == "" {
			return errors.New("the simulator has no wires; give -display too")
		}
		pin, err := sys.pin(name)
		set(pin)
		return err
	}
}

// checkFolder finds a mistyped path before the display is opened.
func checkFolder(path string) error {
	_, err := os.Stat(filepath.Dir(path))
	return err
}

func parseRedraw(text string) (full bool, err error) {
	full = strings.EqualFold(text, "full")
	if !full && !strings.EqualFold(text, "delta") {
		err = fmt.Errorf("%q is not delta or full", text)
	}
	return full, err
}

func canDrive(m chip.Model, p panel.Panel, r eve.Rotation) error {
	if m.Gen() == chip.EVE1 && r != eve.Rotate0 && r != eve.Rotate180 {
		return fmt.Errorf("the %v cannot show a picture at %v, only at 0° or 180°", m, r)
	}
	_, err := p.Settings(m.Gen())
	return err
}
