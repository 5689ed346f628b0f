package panel

import (
	"encoding/csv"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/internal/testenv"
)

func mustParse(t *testing.T, spec string) Panel {
	t.Helper()
	p, err := Parse(spec)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func wantError(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got %v, want an error with %q", err, want)
	}
}

func TestEveryPresetRunsOnItsOwnChipAtItsOwnClock(t *testing.T) {
	for _, p := range Presets() {
		if got := mustParse(t, strings.ToLower(p.Name)); got != p {
			t.Errorf("%v is hidden by %v", p, got)
		}
		if p.Gen == 0 {
			continue
		}
		if s, err := p.Settings(p.Gen); err != nil || s.PixelClock != p.PixelClock {
			t.Errorf("%v: %d Hz, %v; want %d Hz", p, s.PixelClock, err, p.PixelClock)
		}
	}
}

func TestPresetsMatchThePublishedTable(t *testing.T) {
	f, err := os.Open(filepath.Join(testenv.Shared(t), "spec", "panels.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	defer f.Close()
	r := csv.NewReader(f)
	r.Comma = '\t'
	rows, err := r.ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	for _, row := range rows[1:] {
		name := strings.TrimPrefix(row[0], "generic ")
		if name = strings.TrimSuffix(name, " (vendor)"); name != row[0] && row[1] == "Riverdi" {
			name += "-vendor"
		}
		p, err := Parse(name)
		if suspect := strings.Contains(row[26], "SUSPECT"); suspect || err != nil {
			if suspect != (err != nil) {
				t.Errorf("%s: suspect is %v, error is %v", name, suspect, err)
			}
			continue
		}
		gen := chip.EVE1
		for gen.String() != row[2] {
			gen++
		}
		s, _ := p.Settings(gen)
		got := fmt.Sprint([]uint32{s.HSize, s.VSize, s.HCycle, s.HOffset, s.HSync0, s.HSync1, s.VCycle, s.VOffset, s.VSync0, s.VSync1}, []uint32{s.PCLKPol, s.Swizzle, s.CSpread})
		if want := fmt.Sprint(row[3:13], row[16:19]); got != want {
			t.Errorf("%s: got %s, want %s", name, got, want)
		}
		if want, _ := strconv.ParseFloat(row[23], 64); s.Refresh < want-0.06 || s.Refresh > want+0.06 {
			t.Errorf("%s: %.2f frames a second, want %v", name, s.Refresh, want)
		}
		if row[25] == "marked untested" && !p.Untested {
			t.Errorf("%s is not marked untested", name)
		}
	}
}

func TestClockChoice(t *testing.T) {
	type choice struct {
		SystemMHz            int
		PCLK, PCLKFreq, Is2X uint32
	}
	for _, c := range []struct {
		spec string
		gen  chip.Gen
		want choice
	}{
		{"480x272", chip.EVE1, choice{48, 5, 0, 0}},
		{"480x272", chip.EVE2, choice{60, 6, 0, 0}},
		{"480x272", chip.EVE3, choice{72, 8, 0, 0}},
		{"800x480", chip.EVE3, choice{60, 2, 0, 0}},
		{"EVE3_50G", chip.EVE3, choice{72, 2, 0, 0}},
		{"800x480", chip.EVE4, choice{72, 1, 0x451, 0}},
		{"RVT50H", chip.EVE4, choice{72, 3, 0, 0}},
		{"1024x600", chip.EVE4, choice{72, 1, 0xD12, 0}},
		{"1280x800", chip.EVE4, choice{72, 1, 0x8B1, 0}},
		{"RVT101H", chip.EVE4, choice{72, 1, 0x8C1, 1}},
	} {
		s, err := mustParse(t, c.spec).Settings(c.gen)
		if diff := cmp.Diff(c.want, choice{s.SystemClock / mhz, s.PCLK, s.PCLKFreq, s.PCLK2X}); diff != "" {
			t.Errorf("%s on %v: %v\n%s", c.spec, c.gen, err, diff)
		}
	}
}

func TestChipThatCannotDriveThePanelNamesOneThatCan(t *testing.T) {
	_, err := mustParse(t, "800x480").Settings(chip.EVE1)
	wantError(t, err, "FT80x cannot drive 800x480: it shows at most 512x512 pixels; check the panel's name, or use FT81x")
	_, err = mustParse(t, "1280x800").Settings(chip.EVE3)
	wantError(t, err, "use BT817/8")
	p := mustParse(t, "800x480")
	p.MinPixelClock, p.PixelClock, p.MaxPixelClock = 32*mhz, 33*mhz, 34*mhz
	_, err = p.Settings(chip.EVE2)
	wantError(t, err, "from 32 MHz to 34 MHz, and the nearest that it makes is 30 MHz")
	_, err = Panel{}.Settings(chip.EVE2)
	wantError(t, err, "width is 0")
}

func TestEverySizeThatFitsAChipGetsUsableTimings(t *testing.T) {
	for w := minGenericSide; w <= 1280; w += 79 {
		for h := minGenericSide; h <= 800; h += 61 {
			p := mustParse(t, fmt.Sprintf("%dx%d", w, h))
			for gen, fits := range map[chip.Gen]bool{
				chip.EVE1: max(w, h) <= 512, chip.EVE2: w*h <= 1024*600, chip.EVE3: w*h <= 1024*600, chip.EVE4: true,
			} {
				s, err := p.Settings(gen)
				if fits != (err == nil) || fits && (s.Refresh < 40 || s.Refresh > 75) {
					t.Errorf("%v on %v: %.1f frames a second, %v", p, gen, s.Refresh, err)
				}
			}
		}
	}
}

func TestParseErrors(t *testing.T) {
	for spec, want := range map[string]string{
		"NHD_34":                   `did you mean "NHD_35"?`,
		"":                         "give a size such as 480x272",
		"0x0":                      "from 16 to 2048",
		"-480x272":                 "from 16 to 2048",
		"99999999999999999999x272": "from 16 to 2048",
		"absent.toml":              "absent.toml",
	} {
		_, err := Parse(spec)
		wantError(t, err, want)
	}
}
