package app

import (
	"errors"
	"strings"

	"periph.io/x/conn/v3/gpio"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/internal/ports"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
)

// Option changes what [Main] does.
type Option func(*config)

type config struct {
	theme     theme.Theme
	panel     string
	rotation  eve.Rotation
	takesArgs bool
	steps     []step
	onTheme   func(theme.Theme)
	onPanic   func(*ui.PanicError)
}

// step is a Setup or a Cleanup.
type step struct {
	setup   func() error
	cleanup func()
}

func newConfig(options []Option) *config {
	c := &config{theme: theme.Light(), panel: "480x272", onTheme: func(theme.Theme) {}}
	for _, o := range options {
		if o != nil {
			o(c)
		}
	}
	return c
}

// Theme gives the theme to use without -theme, in place of the light one.
func Theme(t theme.Theme) Option { return func(c *config) { c.theme = t } }

// Panel gives the default of -panel, in place of "480x272".
func Panel(spec string) Option { return func(c *config) { c.panel = spec } }

// Rotate gives the rotation to use without -rotate.
func Rotate(r eve.Rotation) Option { return func(c *config) { c.rotation = r } }

// Args allows arguments after the flags, which the program reads with
// [flag.Args]. Without it they are refused as a mistake.
func Args() Option { return func(c *config) { c.takesArgs = true } }

// Setup runs f after the flags are parsed and before the display is opened. It
// is the place to act on the program's own flags: an error is printed and ends
// the program as a bad flag does. Several run in the order given.
func Setup(f func() error) Option {
	return func(c *config) { c.steps = append(c.steps, step{setup: f}) }
}

// Cleanup runs f as the program ends, even by a signal or a view's panic, once
// the view has stopped. Like a deferred call, it runs only if every [Setup]
// given before it succeeded, and several run last first.
func Cleanup(f func()) Option {
	return func(c *config) { c.steps = append(c.steps, step{cleanup: f}) }
}

// OnTheme tells a program that picks its own theme when the user overrules it.
// If -theme is given, f runs before any [Setup]. It runs again, as a callback
// does, when that theme's file is saved or the inspector picks another. The
// screen takes the theme whatever f does.
func OnTheme(f func(theme.Theme)) Option {
	return func(c *config) {
		if f != nil {
			c.onTheme = f
		}
	}
}

// OnPanic has f told of a panic in a view, widget or callback. The program then
// goes on, with the last good frame on the screen.
func OnPanic(f func(*ui.PanicError)) Option { return func(c *config) { c.onPanic = f } }

// Pin starts periph's host drivers, if they have not started, and returns the
// GPIO pin with a name such as "GPIO17". It leaves the pin's state alone.
func Pin(name string) (gpio.PinIO, error) {
	if strings.TrimSpace(name) == "" {
		return nil, errors.New("no GPIO pin was named")
	}
	return ports.Pin(name)
}
