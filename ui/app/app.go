// Package app turns a view into a program. [Main] reads the flags, opens the
// display and runs the view until it is told to stop.
//
// With no flags the display is a simulated chip, shown in a browser with an
// inspector beside it. With -display spi the same program drives a real one.
// Run a program with -h for its flags; docs/preview.md explains them.
package app

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"log/slog"
	"os"
	"os/signal"
	"path/filepath"
	"syscall"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/ui"
)

// The exit codes.
const (
	exitFailure = 1
	exitUsage   = 2
)

// Main runs view as the whole program, and does not return. It adds its flags
// to [flag.CommandLine] and parses them together with the program's own, so do
// not call [flag.Parse] first. It writes only to standard error.
//
// After [ui.Context.Quit] or -screenshot the exit code is 0, and the last frame
// stays lit. SIGINT and SIGTERM give 0 too, with the backlight off. A panic in
// a view or callback turns the backlight off, prints the widget's path and
// gives 1, as does a display that cannot be opened. A bad flag gives 2.
func Main(view ui.View, options ...Option) {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	// A second signal ends even a program that is stuck in a callback.
	context.AfterFunc(ctx, stop)
	env := environment{flags: flag.CommandLine, args: os.Args[1:], stderr: os.Stderr, log: slog.Default(), system: hostSystem()}
	os.Exit(run(ctx, env, view, options))
}

// environment is all that Main takes from the process.
type environment struct {
	flags  *flag.FlagSet
	args   []string
	stderr io.Writer
	log    *slog.Logger
	clock  eve.Clock // nil is real time
	system
}

// say prints one line for the person who started the program.
func (e environment) say(format string, args ...any) {
	fmt.Fprintf(e.stderr, "%s: %s\n", filepath.Base(e.flags.Name()), fmt.Sprintf(format, args...))
}

// usageError is a mistake on the command line.
type usageError struct{ error }

func (e usageError) Unwrap() error { return e.error }

// badFlag returns the error for a flag's value, or nil if err is.
func badFlag(name string, err error) error {
	if err == nil {
		return nil
	}
	return usageError{fmt.Errorf("-%s: %w", name, err)}
}

// run is Main without the process. It returns the exit code.
func run(ctx context.Context, env environment, view ui.View, options []Option) int {
	c := newConfig(options)
	f := declareFlags(env.flags, c)
	env.flags.SetOutput(env.stderr)
	switch err := env.flags.Parse(env.args); {
	case errors.Is(err, flag.ErrHelp):
		return 0
	case err != nil:
		return exitUsage // the flag set has said why
	}

	err := start(ctx, env, c, f, view)
	if err == nil {
		return 0
	}
	env.say("%v", err)
	if p, ok := errors.AsType[*ui.PanicError](err); ok {
		fmt.Fprintf(env.stderr, "\n%s", p.Stack)
	}
	if _, ok := errors.AsType[usageError](err); ok {
		return exitUsage
	}
	return exitFailure
}

// start runs the program's own steps around the session.
func start(ctx context.Context, env environment, c *config, f *flags, view ui.View) error {
	if env.flags.NArg() > 0 && !c.takesArgs {
		return usageError{fmt.Errorf("%q is not a flag; -h lists them", env.flags.Arg(0))}
	}
	s, err := f.resolve(c, env.system)
	if err != nil {
		return err
	}
	if f.theme != "" {
		c.onTheme(s.theme)
	}
	for _, step := range c.steps {
		if step.cleanup != nil {
			defer step.cleanup()
		}
		if step.setup != nil {
			if err := step.setup(); err != nil {
				return usageError{err}
			}
		}
	}
	return (&session{env: env, config: c, settings: s}).run(ctx, view)
}
