package main

import (
	"context"
	"flag"
	"strings"

	"github.com/eveui/eveui/theme"
)

func themeVerb() verb {
	return verb{
		name: "theme", summary: "print a theme, resolved, as a theme file",
		usage: []string{"NAME|FILE"},
		about: "Prints every value of a theme, with what it extends filled in. The same theme\n" +
			"always prints the same. The built-in names are " + strings.Join(theme.Names(), ", ") + ".",
		declare: func(*flag.FlagSet) action { return printTheme },
	}
}

func printTheme(_ context.Context, e *env, args []string) error {
	if err := wantArgs(args, "the theme's name or file"); err != nil {
		return err
	}
	t, err := theme.Load(args[0])
	if err != nil {
		return err
	}
	text, err := theme.Marshal(t)
	if err != nil {
		return err
	}
	return e.writeFile(standard, text)
}
