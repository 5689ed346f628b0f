package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"runtime/debug"
	"strings"

	"github.com/eveui/eveui/internal/suggest"
)

const (
	exitOK = iota
	exitFailure
	exitUsage
)

// verb is one thing that evectl does.
type verb struct {
	name, summary string
	usage         []string // what may follow the name
	about         string
	// declare adds the verb's flags to set, and returns what to do once they are parsed.
	declare func(set *flag.FlagSet) action
}

type action func(ctx context.Context, e *env, args []string) error

func verbs() []verb {
	return []verb{
		probeVerb(), panelsVerb(), patternVerb(), screenshotVerb(), flashVerb(),
		serveVerb(), simVerb(), renderVerb(), disasmVerb(), themeVerb(),
	}
}

// usageError is a mistake on the command line.
type usageError struct{ error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

// run carries out a command line, and returns the exit code.
func run(ctx context.Context, e *env, args []string) int {
	if len(args) == 0 {
		listVerbs(e.stderr)
		return exitUsage
	}
	name, args := args[0], args[1:]
	switch strings.TrimLeft(name, "-") {
	case "h", "help":
		if len(args) == 0 {
			listVerbs(e.stdout)
			return exitOK
		}
		name, args = args[0], []string{"-h"}
	case "version":
		e.print("evectl %s", version())
		return exitOK
	}
	var names []string
	for _, v := range verbs() {
		if v.name == name {
			return v.run(ctx, e, args)
		}
		names = append(names, v.name)
	}
	hint := suggest.Hint(name, names)
	if strings.HasPrefix(name, "-") {
		hint = "; the verb comes before the flags"
	}
	e.say("evectl: unknown verb %q%s\nRun \"evectl -h\" for the verbs.", name, hint)
	return exitUsage
}

func (v verb) run(ctx context.Context, e *env, args []string) int {
	set := flag.NewFlagSet(v.name, flag.ContinueOnError)
	set.SetOutput(io.Discard)
	act := v.declare(set)
	args, err := parseAnywhere(set, args)
	if errors.Is(err, flag.ErrHelp) {
		v.help(e.stdout, set)
		return exitOK
	}
	if err == nil {
		err = act(ctx, e, args)
	}
	if err == nil {
		return exitOK
	}
	if errors.Is(err, context.Canceled) {
		err = errors.New(strings.Replace(err.Error(), context.Canceled.Error(), "interrupted", 1))
	}
	// The driver names its option, which here is a flag.
	e.say("evectl %s: %s", v.name, strings.ReplaceAll(err.Error(), "Opts.Speed", "-spi-speed"))
	if _, ok := errors.AsType[usageError](err); ok {
		e.say("Run \"evectl %s -h\" for help.", v.name)
		return exitUsage
	}
	return exitFailure
}

func (v verb) help(w io.Writer, set *flag.FlagSet) {
	fmt.Fprintln(w, "Usage:")
	for _, u := range v.usage {
		fmt.Fprintf(w, "  evectl %s %s\n", v.name, u)
	}
	fmt.Fprintf(w, "\n%s\n", v.about)
	var flags strings.Builder
	set.SetOutput(&flags)
	if set.PrintDefaults(); flags.Len() > 0 {
		fmt.Fprintf(w, "\nFlags, before or after the arguments:\n%s", &flags)
	}
}

func listVerbs(w io.Writer) {
	fmt.Fprint(w, "Evectl brings up, inspects and simulates EVE displays.\n\nUsage:\n  evectl VERB [flags] [arguments]\n\nVerbs:\n")
	for _, v := range verbs() {
		fmt.Fprintf(w, "  %-12s%s\n", v.name, v.summary)
	}
	fmt.Fprint(w, "\nRun \"evectl VERB -h\" for more, or \"evectl version\".\n",
		"The exit code is 0, 1 after a failure, or 2 after a mistake of usage.\n")
}

func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(unknown)"
}
