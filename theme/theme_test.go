package theme

import (
	"flag"
	"fmt"
	"image/color"
	"math"
	"reflect"
	"testing"

	"github.com/eveui/eveui/font"
	"pgregory.net/rapid"
)

// Property tests repeat from run to run, unless -rapid.seed says otherwise.
func init() { _ = flag.Set("rapid.seed", "1") }

func builtins() []Theme { return []Theme{Light(), Dark(), Classic(), Contrast()} }

// unreadable lists each pair of text and fill in t that falls short of level.
func unreadable(t Theme, level float64) (bad []string) {
	c := t.Colors
	check := func(name string, text color.NRGBA, fills ...color.NRGBA) {
		for _, fill := range fills {
			if r := ContrastRatio(text, fill); r < level || text.A != 0xFF || fill.A != 0xFF {
				bad = append(bad, fmt.Sprintf("%s: %s %v on %v has a contrast of %.2f", t.Name, name, text, fill, r))
			}
		}
	}
	for name, text := range map[string]color.NRGBA{
		"Text": c.Text, "TextMuted": c.TextMuted, "Primary": c.Primary,
		"Success": c.Success, "Warning": c.Warning, "Danger": c.Danger, "Focus": c.Focus,
	} {
		check(name, text, c.Background, c.Surface, c.SurfaceHigh)
	}
	check("Text", c.Text, c.PrimarySoft)
	check("TextMuted", c.TextMuted, c.PrimarySoft)
	check("Primary", c.Primary, c.PrimarySoft)
	check("OnPrimary", c.OnPrimary, c.Primary)
	check("OnPrimarySoft", c.OnPrimarySoft, c.PrimarySoft)
	check("OnDanger", c.OnDanger, c.Danger, c.Success, c.Warning)
	if t.Look == LookClassic {
		check("Chip.Text", t.Chip.Text, t.Chip.Foreground, t.Chip.Background)
	}
	return bad
}

func levelOf(t Theme) float64 {
	if t.Name == "contrast" {
		return levelAAA
	}
	return levelAA
}

func TestBuiltinTextMeetsWCAG(t *testing.T) {
	for _, th := range builtins() {
		for _, bad := range unreadable(th, levelOf(th)) {
			t.Error(bad)
		}
	}
}

func TestAnyBrandMeetsWCAG(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		brand := rapid.Make[color.NRGBA]().Draw(t, "brand")
		for _, th := range builtins() {
			if bad := unreadable(th.WithBrand(brand), levelOf(th)); bad != nil {
				t.Fatal(bad)
			}
		}
	})
	for _, th := range builtins() {
		for i := range uint32(6 * 6 * 6) {
			brand := RGB(0x33 * (i/36<<16 | i/6%6<<8 | i%6))
			if bad := unreadable(th.WithBrand(brand), levelOf(th)); bad != nil {
				t.Fatal(brand, bad)
			}
		}
	}
}

func TestReadableBrandIsKept(t *testing.T) {
	brand := RGB(0x7020A0)
	if c := Light().WithBrand(brand).Colors; c.Primary != brand || c.Focus != brand {
		t.Errorf("Primary = %v and Focus = %v, want %v", c.Primary, c.Focus, brand)
	}
	if c := Dark().WithBrand(brand).Colors.Primary; c.B <= c.R || c.R <= c.G {
		t.Errorf("on dark, Primary = %v is no longer purple", c)
	}
}

func TestPalettesSuitAn18BitPanel(t *testing.T) {
	for _, th := range builtins() {
		for role, v := range reflect.ValueOf(th.Colors).Fields() {
			c := v.Interface().(color.NRGBA)
			for _, level := range []uint8{c.R, c.G, c.B} {
				if level%4 != 0 && level != 0xFF {
					t.Errorf("%s: %s = %v needs more than 6 bits", th.Name, role.Name, c)
				}
			}
		}
	}
}

func TestContrastRatio(t *testing.T) {
	for hex, want := range map[uint32]float64{0x000000: 21, 0xFFFFFF: 1, 0x767676: 4.54, 0x0000FF: 8.59} {
		if got := ContrastRatio(RGB(hex), RGB(0xFFFFFF)); math.Abs(got-want) > 0.01 {
			t.Errorf("%06X on white = %.3f, want %v", hex, got, want)
		}
	}
}

func TestMix(t *testing.T) {
	red, blue := RGB(0xFF0000), RGB(0x0000FF)
	for share, want := range map[float64]color.NRGBA{-1: red, math.NaN(): red, 0.5: RGB(0x800080), math.Inf(1): blue} {
		if got := Mix(red, blue, share); got != want {
			t.Errorf("Mix at %v = %v, want %v", share, got, want)
		}
	}
	if got, want := Mix(red, color.NRGBA{}, 0.5), (color.NRGBA{R: 0xFF, A: 0x80}); got != want {
		t.Errorf("half faded red = %v, want %v", got, want)
	}
}

func TestWithRadiusKeepsWhatWasSetApart(t *testing.T) {
	th := Light()
	th.Field.Radius = 1
	th = th.WithRadius(Radii{2, 3, 4})
	if got := [...]float64{th.Keys.Radius, th.Button.Radius, th.Card.Radius, th.Field.Radius}; got != [...]float64{2, 3, 4, 1} {
		t.Errorf("radii = %v", got)
	}
}

func TestWithFallbackSharesFaces(t *testing.T) {
	th := Light().WithFallback(font.ROM(20))
	if th.Type.Body.Face == nil || th.Type.Body.Face != th.Type.Display.Face {
		t.Error("styles that had one face now have several")
	}
}
