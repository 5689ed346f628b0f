package theme

import (
	"errors"
	"fmt"
	"image/color"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"
	"testing/fstest"
	"time"
	"unicode/utf16"

	"github.com/eveui/eveui/font"
	"github.com/google/go-cmp/cmp"
	"golang.org/x/image/font/gofont/gomono"
	"golang.org/x/image/font/gofont/goregular"
	"pgregory.net/rapid"
)

// folder writes files into a new working directory.
func folder(t *testing.T, files map[string]string) {
	t.Helper()
	t.Chdir(t.TempDir())
	for name, text := range files {
		if err := errors.Join(os.MkdirAll(filepath.Dir(name), 0o777), os.WriteFile(name, []byte(text), 0o666)); err != nil {
			t.Fatal(err)
		}
	}
}

func loadText(text string) (Theme, error) {
	return LoadFS(fstest.MapFS{"t.toml": {Data: []byte(text)}}, "t.toml")
}

// The file in this test must load, with this meaning, in every later release.
func TestVersion1(t *testing.T) {
	want := Dark().WithBrand(RGB(0xF07830)).WithRadius(Radii{Small: 2, Medium: 4, Large: 8})
	want.Name, want.Scale, want.Motion = "Café", 1.25, 120*time.Millisecond
	want.Colors.Scrim = color.NRGBA{A: 0xC0}
	want.Colors.OnPrimary = RGB(0x000000)
	want.Type.Display = font.Style{Weight: font.Bold, Size: 64}
	want.Type.Caption.Face = font.ROM(26)
	want.Space.XL = 32
	want.Sounds.Tap = Sound{Effect: "click"}
	want.Sounds.Error = Sound{Effect: "xylophone", Note: 48}
	want.Button.Height, want.Button.Radius, want.Button.Fill = 48, 24, RGB(0xFFD700)
	want.List.RowHeight = 56

	data, err := os.ReadFile("testdata/version1.toml")
	if err != nil {
		t.Fatal(err)
	}
	text := string(data)
	wide := []byte{0xFF, 0xFE}
	for _, u := range utf16.Encode([]rune(text)) {
		wide = append(wide, byte(u), byte(u>>8))
	}
	for name, variant := range map[string]string{
		"clean":        text,
		"BOM":          "\uFEFF" + text,
		"CRLF":         strings.ReplaceAll(text, "\n", "\r\n"),
		"UTF-16":       string(wide),
		"Windows-1252": strings.ReplaceAll(text, "é", "\xe9"),
		"upper case":   strings.ReplaceAll(strings.ToUpper(text), "CAFÉ", "Café"),
		"Go names":     strings.NewReplacer("on_primary", "OnPrimary", "row_height", "row-height").Replace(text),
	} {
		got, err := loadText(variant)
		if diff := cmp.Diff(want, got); err != nil || diff != "" {
			t.Errorf("%s: %v\n%s", name, err, diff)
		}
	}
}

// Every key that version 1 began with must stay readable.
func TestVersion1Keys(t *testing.T) {
	got, err := Load("testdata/version1-full.toml")
	if err != nil || got.Look != LookClassic || got.Chip.Foreground != RGB(0x003870) {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestBuiltinsLoadAndPrint(t *testing.T) {
	for i, want := range builtins() {
		if got, err := Load(strings.ToUpper(Names()[i])); err != nil || got != want {
			t.Errorf("Load(%s): %v", want.Name, err)
		}
		text, err := Marshal(want)
		if err != nil {
			t.Fatal(err)
		}
		if got, err := loadText(string(text)); err != nil || got != want {
			t.Errorf("%s printed and loaded: %v\n%s", want.Name, err, cmp.Diff(want, got))
		}
	}
}

// This also fails if a style gains a field of a type that files cannot hold.
func TestAnyThemeLoadsBackEqual(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		want := Light()
		for _, f := range fieldsOf(reflect.ValueOf(&want).Elem(), "") {
			switch p := f.value.Addr().Interface().(type) {
			case *float64:
				*p = rapid.Float64Range(f.low, f.high).Draw(t, f.key)
			case *int:
				*p = rapid.IntRange(int(f.low), int(f.high)).Draw(t, f.key)
			case *color.NRGBA:
				*p = RGB(rapid.Uint32().Draw(t, f.key))
				p.A = rapid.Byte().Draw(t, "alpha")
			}
		}
		want.Name = rapid.String().Draw(t, "name")
		want.Motion = time.Duration(rapid.Int64Range(0, int64(maxDuration)).Draw(t, "motion"))
		text, err := Marshal(want)
		if err != nil {
			t.Fatal(err)
		}
		if got, err := loadText(string(text)); err != nil || got != want {
			t.Fatalf("%v\n%s", err, cmp.Diff(want, got))
		}
	})
}

func TestMarshalRefusesWhatWouldNotLoad(t *testing.T) {
	face, _ := font.Parse(gomono.TTF)
	for want, spoil := range map[string]func(*Theme){
		"scale: NaN":     func(t *Theme) { t.Scale = math.NaN() },
		"look: Look(7)":  func(t *Theme) { t.Look = 7 },
		"type.body.font": func(t *Theme) { t.Type.Body.Face = face },
	} {
		th := Light()
		spoil(&th)
		if _, err := Marshal(th); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestExtendsAndFonts(t *testing.T) {
	folder(t, map[string]string{
		"brand/base.toml":      "version=1\nextends='dark'\nfont='fonts\\mono.ttf'\nfinger=50\nscale=2",
		"brand/fonts/mono.ttf": string(gomono.TTF),
		"app/go#1.ttf":         string(goregular.TTF),
		"app/app.toml":         "version=1\nextends='../brand/base.toml'\nfallback=['go#1.ttf']\nscale=3\ntype={title={size=22}}",
	})
	got, files, err := LoadFiles("app/app.toml")
	if err != nil {
		t.Fatal(err)
	}
	mono, _ := font.Parse(gomono.TTF)
	regular, _ := font.Parse(goregular.TTF)
	want := Dark().WithFont(mono.WithFallback(regular))
	want.Finger, want.Scale, want.Type.Title.Size = 50, 3, 22
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
	if got, want := filepath.ToSlash(strings.Join(files, " ")), "app/app.toml app/go#1.ttf brand/base.toml brand/fonts/mono.ttf"; got != want {
		t.Errorf("files = %s, want %s", got, want)
	}
	if embedded, err := LoadFS(os.DirFS("."), "app/app.toml"); err != nil || !cmp.Equal(want, embedded) {
		t.Errorf("LoadFS differs: %v", err)
	}

	text, err := Marshal(got)
	if err != nil {
		t.Fatal(err)
	}
	folder(t, map[string]string{"printed.toml": string(text)})
	again, err := Load("printed.toml")
	if reprinted, _ := Marshal(again); err != nil || !cmp.Equal(want, again) || string(reprinted) != string(text) {
		t.Errorf("printed and loaded from elsewhere: %v\n%s", err, cmp.Diff(want, again))
	}
}

func TestBrandSuitsTheFilesOwnSurfaces(t *testing.T) {
	th, err := loadText("version=1\nbrand='#2060F0'\n[colors]\nsurface_high='#B8B8B8'")
	if r := ContrastRatio(th.Colors.Primary, RGB(0xB8B8B8)); err != nil || r < levelAA {
		t.Errorf("contrast %.2f, %v", r, err)
	}
}

var mistakes = map[string]string{
	"[colors]\nprimry='red'":         `:3: unknown key "colors.primry"; did you mean "primary"?`,
	"[colours]":                      `:2: unknown key "colours"; did you mean "colors"?`,
	"colours.text='red'":             `did you mean "colors"?`,
	"[button]\n\nbrand='red'":        `:4: unknown key "button.brand"; move brand above`,
	"primary='red'":                  "under [colors]",
	"[slider]\nzzz=1":                "the keys here are thickness, knob",
	"brand='#12345'":                 `:2: brand: "#12345" is not a colour; write it as "#RRGGBB"`,
	"brand='ff88oo'":                 `did you mean "#FF8800"?`,
	"brand='ornage'":                 `did you mean "orange"?`,
	"brand=0x112233":                 `did you mean "#112233"?`,
	"\nbrand = #112233":              `:3: `,
	"brand = #112233\n":              `put it in quotes: "#112233"`,
	"name = “x”":                     "straight quotes",
	"scale =\u00a01":                 "not a plain space",
	"scale = 1,5":                    "decimal point",
	`font = "fonts\gx.ttf"`:          "forward slashes",
	"colors.text='auto'":             "not a colour",
	"scale=0":                        ":2: scale: 0 is out of range; use 0.25 to 8",
	"scale=nan":                      "out of range",
	"finger=-1":                      "out of range",
	"finger='40px'":                  "must be a number",
	"type.body.size=1e9":             "use 0 to 400",
	"motion=200":                     `such as "180ms"`,
	"motion='-1s'":                   "out of range",
	"look='clasic'":                  `did you mean "classic"?`,
	"type.body.weight='heavy'":       "light, regular, medium, bold",
	"sounds.tap.effect='clik'":       `did you mean "click"?`,
	"sounds.tap.note=1.5":            "whole number",
	"scale=1\nSCALE=2":               ":3: scale is already set on line 2",
	"radius=4":                       "radius is a table",
	"[[button]]":                     "button is a table",
	"[scale]":                        "must be a number",
	"extends='drak'":                 `did you mean "dark"?`,
	"extends='t.toml'":               ":2: extends: the files extend each other in a cycle (t.toml -> t.toml)",
	"font='rom:99'":                  "rom:16 to rom:34",
	"font='t.tom'":                   `does not exist; did you mean "t.toml"?`,
	"font='t.toml'":                  "not a TTF",
	"font=[1]":                       "must be a path",
	"#" + strings.Repeat("x", 1<<20): "1 MiB",
	strings.Repeat("[button]\n", maxEntries+1): "more than 4096 keys",
}

func TestMistakes(t *testing.T) {
	for text, want := range mistakes {
		_, err := loadText("version = 1\n" + text)
		if err == nil || !strings.Contains(err.Error(), want) || !strings.HasPrefix(err.Error(), "theme: t.toml:") {
			t.Errorf("%.40q: got %v, want %q", text, err, want)
		}
	}
	for text, want := range map[string]string{
		"":                       "version is missing",
		"version='1'":            "version must be 1",
		"glow=1\nversion=2\n[x]": "t.toml:2: the file is version 2, but this program reads up to version 1",
	} {
		if _, err := loadText(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}

func TestMistakesAcrossFiles(t *testing.T) {
	files := map[string]string{
		"a.toml": "version=1\nextends='b.toml'", "b.toml": "version=1\n\nextends='./a.toml'",
		"c.toml": "version=1\nextends='gone.toml'", "big.toml": strings.Repeat(" ", 1<<20+1),
	}
	for i := range maxDepth + 1 {
		files[fmt.Sprint(i)] = fmt.Sprintf("version=1\nextends='%d'", i+1)
	}
	folder(t, files)
	for path, want := range map[string]string{
		"a.toml":   "theme: b.toml:3: extends: the files extend each other in a cycle (a.toml -> b.toml -> a.toml)",
		"0":        "more than 16 files",
		"big.toml": "too large",
		"ligth":    `did you mean "light"?`,
	} {
		if _, err := Load(path); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", path, err, want)
		}
	}
	if _, watch, err := LoadFiles("c.toml"); !errors.Is(err, fs.ErrNotExist) || !cmp.Equal(watch, []string{"c.toml", "gone.toml"}) {
		t.Errorf("got %v and %v", watch, err)
	}
}

func FuzzLoad(f *testing.F) {
	sample, err := os.ReadFile("testdata/version1.toml")
	if err != nil {
		f.Fatal(err)
	}
	f.Add(string(sample))
	for text := range mistakes {
		if len(text) < 100 {
			f.Add("version=1\n" + text)
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		th, err := loadText(text)
		if err != nil {
			return
		}
		printed, err := Marshal(th)
		if err != nil {
			t.Fatal(err)
		}
		if again, err := loadText(string(printed)); err != nil || !cmp.Equal(th, again) {
			t.Fatalf("%v\n%s", err, cmp.Diff(th, again))
		}
	})
}
