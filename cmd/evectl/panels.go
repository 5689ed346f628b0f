package main

import (
	"cmp"
	"context"
	"flag"
	"fmt"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/panel"
)

func panelsVerb() verb {
	return verb{
		name: "panels", summary: "list the known panels, or print one as a timing file",
		usage: []string{"[-chip CHIP] [WORD]", "-toml PANEL"},
		about: `Lists the names that -panel takes. WORD keeps those with it in their name, size
or vendor; it may also be any size, or a timing file to check. "Untested" marks
timings whose source does not claim to have run them.`,
		declare: func(set *flag.FlagSet) action {
			l := new(panelLister)
			parsedFlag(set, &l.model, "chip", chip.Parse, "list only what this `chip` can drive, with the clock that it would give")
			set.BoolVar(&l.toml, "toml", false, "print PANEL as a timing file, to edit")
			return l.run
		},
	}
}

type panelLister struct {
	model chip.Model
	toml  bool
}

func (l *panelLister) run(_ context.Context, e *env, args []string) error {
	if len(args) == 0 && !l.toml {
		return l.list(e, panel.Presets())
	}
	if err := wantArgs(args, "PANEL"); err != nil {
		return err
	}
	matches := slices.DeleteFunc(panel.Presets(), func(p panel.Panel) bool {
		return !strings.Contains(strings.ToLower(p.Name+" "+sizeOf(p)+" "+p.Vendor), strings.ToLower(args[0]))
	})
	if len(matches) > 0 && !l.toml {
		return l.list(e, matches)
	}
	p, err := panel.Parse(args[0])
	switch {
	case err != nil:
		return err
	case l.toml:
		return e.writeFile(standard, []byte(p.TOML()))
	}
	return l.list(e, []panel.Panel{p})
}

func (l *panelLister) list(e *env, panels []panel.Panel) error {
	var table strings.Builder
	w := tabwriter.NewWriter(&table, 0, 0, 2, ' ', 0)
	fmt.Fprintln(w, "NAME\tSIZE\tCLOCK\tREFRESH\tVENDOR\tCHIP\tTOUCH\tNOTES")
	var unfit error
	rows := 0
	for _, p := range panels {
		clock, refresh := p.PixelClock, p.Refresh()
		if l.model != 0 {
			s, err := p.Settings(l.model.Gen())
			if err != nil {
				unfit = cmp.Or(unfit, err)
				continue
			}
			clock, refresh = s.PixelClock, s.Refresh
		}
		gen, touch, notes := "-", "-", p.Note
		if p.Gen != 0 {
			gen = p.Gen.String()
		}
		if p.Touch != panel.TouchAuto {
			touch = p.Touch.String()
		}
		if p.Untested {
			notes = strings.TrimSuffix("untested; "+notes, "; ")
		}
		fmt.Fprintf(w, "%s\t%s\t%.1f MHz\t%.0f Hz\t%s\t%s\t%s\t%s\n",
			p.Name, sizeOf(p), float64(clock)/1e6, refresh, cmp.Or(p.Vendor, "-"), gen, touch, notes)
		rows++
	}
	if err := w.Flush(); err != nil || rows == 0 {
		return cmp.Or(err, unfit)
	}
	for line := range strings.Lines(table.String()) {
		e.print("%s", strings.TrimSpace(line))
	}
	return nil
}

func sizeOf(p panel.Panel) string { return fmt.Sprintf("%dx%d", p.Width, p.Height) }
