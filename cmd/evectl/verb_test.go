package main

import (
	"flag"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/eveui/eveui/eve/panel"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/theme"
)

func TestEveryVerbHasHelp(t *testing.T) {
	r := newRig(t, sim.Opts{})
	overview := r.expect(exitOK, args("-h"))
	for _, v := range verbs() {
		if !strings.Contains(overview, v.name+" ") {
			t.Errorf("the overview lacks %s", v.name)
		}
		help := r.expect(exitOK, args(v.name, "-h"), "evectl "+v.name, v.about)
		if r.expect(exitOK, args("help", v.name)) != help || r.expect(exitOK, args(v.name, "x", "--help")) != help {
			t.Errorf("the ways to ask for help on %s differ", v.name)
		}
		r.expect(exitUsage, args(v.name, "-nonsense"), "unknown flag -nonsense", "evectl "+v.name+" -h")
		r.expect(exitUsage, args(v.name, "a", "b", "c"))
	}
	r.expect(exitOK, args("version"), "evectl ")
}

func TestMistakesOfUsage(t *testing.T) {
	r := newRig(t, sim.Opts{})
	for line, want := range map[string]string{
		"":                                    "Verbs:",
		"rendr":                               `"render"`,
		"-chip bt815 render":                  "the verb comes before",
		"render":                              "STREAM.bin is missing",
		"render -chpi bt815 a":                `"-chip"`,
		"render -chip z80 a":                  "z80",
		"render a -o":                         "needs an argument",
		"render -panel NHD_44 a":              "NHD_43",
		"render -chip ft800 -panel 800x480 a": "800x480",
		"render -o a a":                       "overwrite",
		"render -o - -list - a":               "both",
		"probe -display spy":                  `"spi"`,
		"probe -spi-speed 90MHz":              "30MHz",
		"probe -display sim -pd GPIO1":        "no wires",
		"pattern dots":                        `"dot"`,
		"pattern -rotate 45":                  "270",
		"pattern -for -1s":                    "negative",
		"screenshot":                          "OUT.png is missing",
		"screenshot -display sim a.png":       "evectl sim",
		"serve -display sim":                  "evectl sim",
		"serve -serprog nowhere":              "HOST:PORT",
		"sim -chip ft800 -flash a":            "no flash",
		"flash":                               "choose info",
		"flash wirte a":                       `"write"`,
		"flash write":                         "FILE or -blob is missing",
		"flash erase":                         "-yes",
		"flash erase -yes -offset 4K":         "erase takes no -offset",
		"flash read -offset -1 a":             "number of bytes",
		"panels -toml":                        "PANEL is missing",
	} {
		if out := r.expect(exitUsage, strings.Fields(line), want); out != "" {
			t.Errorf("%q writes to standard output: %s", line, out)
		}
	}
	if r.chip.Stats().Calls != 0 {
		t.Error("a mistake of usage reached the chip")
	}
}

func TestFlagsGoAnywhere(t *testing.T) {
	set := flag.NewFlagSet("", flag.ContinueOnError)
	name, on := set.String("name", "", ""), set.Bool("on", false, "")
	got, err := parseAnywhere(set, args("a", "-name", "x", "-", "--on", "b", "--", "-name", "-on"))
	if err != nil || !slices.Equal(got, args("a", "-", "b", "-name", "-on")) || *name != "x" || !*on {
		t.Errorf("got %q, %q, %v, %v", got, *name, *on, err)
	}
}

func TestParseBytes(t *testing.T) {
	for text, want := range map[string]int64{
		"0": 0, "010": 10, "0x1B": 27, "4K": 4096, "4kb": 4096, "8 MiB": 8 << 20,
		"": -1, "K": -1, "-1": -1, "1.5M": -1, "4096M": -1, "4Kx": -1, "0x": -1, "99999999999999999999": -1,
	} {
		if got, err := parseBytes(text); (err != nil) != (want < 0) || err == nil && got != want {
			t.Errorf("%q gives %d, %v", text, got, err)
		}
	}
}

func TestProgress(t *testing.T) {
	const line = "writing: 25% of 4 MiB, 6s left"
	for terminal, want := range map[bool]string{false: line + "\n", true: "\r" + line + "\r" + strings.Repeat(" ", len(line)) + "\r"} {
		p, out := &progress{what: "writing", total: 4 << 20}, newTranscript()
		p.done.Store(1 << 20)
		ticks, stop := make(chan time.Time), make(chan struct{})
		go func() {
			ticks <- time.Unix(2, 0)
			close(stop)
		}()
		if p.show(&env{stderr: out, terminal: terminal}, time.Unix(0, 0), ticks, stop); out.String() != want {
			t.Errorf("got %q, want %q", out, want)
		}
	}
}

func TestTheme(t *testing.T) {
	r := newRig(t, sim.Opts{})
	for _, name := range theme.Names() {
		printed := r.expect(exitOK, args("theme", name), "version = 1")
		if again := r.expect(exitOK, args("theme", r.file("printed.toml", []byte(printed)))); again != printed {
			t.Errorf("%s prints differently once it is a file", name)
		}
	}
	r.expect(exitFailure, args("theme", "drak"), `"dark"`)
	r.expect(exitFailure, args("theme", r.file("bad.toml", []byte("version = 1\n[colors]\nprimry = '#fff'\n"))), "bad.toml:3", "primary")
}

func TestPanels(t *testing.T) {
	r := newRig(t, sim.Opts{})
	all := r.expect(exitOK, args("panels"), "untested")
	if got, want := strings.Count(all, "\n"), 1+len(panel.Presets()); got != want {
		t.Errorf("%d lines, want %d", got, want)
	}
	if out := r.expect(exitOK, args("panels", "-chip", "ft800"), "480x272"); strings.Contains(out, "800x480") {
		t.Error("an FT800 cannot drive 800x480")
	}
	if out := r.expect(exitOK, args("panels", "nhd"), "NHD_43"); len(out) > len(all)/2 {
		t.Error("the word kept too much")
	}
	file := r.file("mine.toml", []byte(r.expect(exitOK, args("panels", "NHD_43", "-toml"))))
	r.expect(exitOK, args("panels", file), "480x272")
	r.expect(exitFailure, args("panels", "NHD_44"), "NHD_43")
	r.expect(exitFailure, args("panels", "1280x800", "-chip", "ft812"), "BT817")
}
