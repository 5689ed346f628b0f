package panel

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding/unicode"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/internal/tomlfile"
)

const datasheet = `version = 1
width = 480
height = 272
pixel_clock_mhz = 9
touch = "goodix"

[horizontal]
front_porch = 8
sync_width = 4
back_porch = 39

[vertical]
front_porch = 8
sync_width = 4
back_porch = 8
`

func TestFileReadsTheSameHoweverItWasSaved(t *testing.T) {
	want := Panel{Name: "mine", Width: 480, Height: 272, H: Timing{531, 50, 7, 11}, V: Timing{292, 19, 7, 11}, PixelClock: 9 * mhz, Touch: TouchGoodix}
	crlf := strings.ReplaceAll(datasheet, "\n", "\r\n")
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(crlf)
	for _, text := range []string{datasheet, crlf, "\uFEFF" + datasheet, wide} {
		path := filepath.Join(t.TempDir(), "mine.txt")
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		if diff := cmp.Diff(want, mustParse(t, path)); diff != "" {
			t.Error(diff)
		}
	}
}

func TestFileChangesItsBase(t *testing.T) {
	got, err := decode(tomlfile.File{Name: "mine", Text: "version = 1\nbase = 'NHD_43'\ndither = false\nhorizontal.offset = 40"})
	want := mustParse(t, "NHD_43")
	want.Name, want.NoDither, want.H.Offset = "mine", true, 40
	if diff := cmp.Diff(want.TOML(), got.TOML()); diff != "" {
		t.Errorf("%v\n%s", err, diff)
	}
}

func TestEveryPresetSurvivesItsFile(t *testing.T) {
	for _, want := range Presets() {
		got, err := decode(tomlfile.File{Name: "f", Text: want.TOML()})
		want.Vendor, want.Gen, want.Untested, want.Note = "", 0, false, ""
		if got != want {
			t.Errorf("%v\n%s", err, cmp.Diff(want, got))
		}
	}
}

func TestFileErrorsGiveLineAndAdvice(t *testing.T) {
	for _, c := range [][3]string{
		{"version = 1", "version = 7", "f:1: version 7 is unknown"},
		{"height", "heighr", `f:3: unknown key "heighr"; did you mean "height"?`},
		{"height = 272", "", "height is missing"},
		{"height = 272", "height = 272.5", "f:3: height must be a whole number"},
		{"height = 272", "base = 'NHD_34'", `f:3: unknown panel "NHD_34"; did you mean`},
		{"mhz = 9", "mhz = 9000000", "f:4: pixel_clock_mhz is 9e+06; give it in MHz"},
		{"mhz = 9", "mhz = nan", "f:4: pixel_clock_mhz is NaN"},
		{"mhz = 9", "mhz = 9,6", `in "pixel_clock_mhz = 9,6"`},
		{"mhz = 9", "mhz = 9\nmin_pixel_clock_mhz = 10", "f:4: the pixel clock of 9 MHz is outside its own limits"},
		{`"goodix"`, `"godix"`, `did you mean "goodix"?`},
		{`touch = "goodix"`, "swizzle = 16", "f:5: swizzle is 16; it must be from 0 to 15"},
		{"front_porch = 8", "front_porch = 0", "f:8: horizontal.front_porch is 0"},
		{"back_porch = 39", "", "f:7: horizontal.back_porch is missing"},
		{"back_porch = 39", "cycle = 531", "f:7: horizontal mixes porches with register values"},
		{"back_porch = 39", "back_porch = 4000", "f:7: horizontal.cycle is 4492"},
	} {
		_, err := decode(tomlfile.File{Name: "f", Text: strings.Replace(datasheet, c[0], c[1], 1)})
		wantError(t, err, c[2])
	}
}

func FuzzFile(f *testing.F) {
	f.Add(datasheet)
	f.Add(modules[0].TOML())
	f.Add("version = 1\nbase = '100x100'\nvertical = {cycle = 200}")
	f.Fuzz(func(t *testing.T, text string) {
		p, err := decode(tomlfile.File{Name: "f", Text: text})
		if err != nil {
			return
		}
		if again, err := decode(tomlfile.File{Name: "f", Text: p.TOML()}); again != p {
			t.Errorf("%v\n%s", err, cmp.Diff(p, again))
		}
		if s, err := p.Settings(chip.EVE2); err == nil && (s.PCLK == 0 || s.PCLK > 255 || s.HCycle > maxCycle) {
			t.Errorf("settings out of range: %+v", s)
		}
	})
}
