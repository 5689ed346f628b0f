package main

import (
	"errors"
	"flag"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/eveui/eveui/eve/panel"
	"github.com/eveui/eveui/internal/suggest"
)

// parseAnywhere parses flags that stand before, between or after the
// arguments, and returns those. All that follows "--" is arguments.
func parseAnywhere(set *flag.FlagSet, line []string) ([]string, error) {
	var args []string
	for {
		if err := set.Parse(line); err != nil {
			return nil, explainFlag(set, err)
		}
		rest := set.Args()
		if parsed := len(line) - len(rest); len(rest) == 0 || parsed > 0 && line[parsed-1] == "--" {
			return append(args, rest...), nil
		}
		args, line = append(args, rest[0]), rest[1:]
	}
}

func explainFlag(set *flag.FlagSet, err error) error {
	if errors.Is(err, flag.ErrHelp) {
		return err
	}
	if name, ok := strings.CutPrefix(err.Error(), "flag provided but not defined: "); ok {
		var names []string
		set.VisitAll(func(f *flag.Flag) { names = append(names, "-"+f.Name) })
		return usagef("unknown flag %s%s", name, suggest.Hint(name, names))
	}
	return usageError{err}
}

// wantArgs checks that there is one argument for each name.
func wantArgs(args []string, names ...string) error {
	switch {
	case len(args) < len(names):
		return usagef("%s is missing", names[len(args)])
	case len(args) > len(names):
		return usagef("unexpected argument %q", args[len(names)])
	}
	return nil
}

// parsedFlag declares a flag whose text parse turns into *v.
func parsedFlag[T any](set *flag.FlagSet, v *T, name string, parse func(string) (T, error), usage string) {
	set.Func(name, usage, func(text string) (err error) {
		*v, err = parse(text)
		return err
	})
}

func panelFlag(set *flag.FlagSet, p *panel.Panel) {
	*p, _ = panel.Generic(480, 272) // a preset, so there is no error
	parsedFlag(set, p, "panel", panel.Parse, "the `panel`: a size, a module's name, or a timing file (default 480x272)")
}

// parseBytes reads a count such as 4096, 0x1000, 4K or 8MiB. A leading zero is not octal.
func parseBytes(text string) (int64, error) {
	digits, base, shift := strings.ToLower(strings.TrimSpace(text)), 10, 0
	if hex, ok := strings.CutPrefix(digits, "0x"); ok {
		digits, base = hex, 16
	} else if i := strings.IndexAny(digits, "km"); i >= 0 && strings.HasSuffix("ib", digits[i+1:]) {
		digits, shift = strings.TrimSpace(digits[:i]), 10*(1+strings.IndexByte("km", digits[i]))
	}
	n, err := strconv.ParseUint(digits, base, 64)
	if err != nil || n > math.MaxUint32>>shift {
		return 0, errors.New("give a number of bytes under 4 GiB, such as 4096, 0x1000 or 4K")
	}
	return int64(n << shift), nil
}

// bytesText writes a count of bytes for people.
func bytesText(n int64) string {
	for _, unit := range [...]struct {
		name string
		size int64
	}{{"MiB", 1 << 20}, {"KiB", 1 << 10}} {
		if n >= unit.size {
			return strings.TrimSuffix(fmt.Sprintf("%.1f", float64(n)/float64(unit.size)), ".0") + " " + unit.name
		}
	}
	return fmt.Sprintf("%d bytes", n)
}
