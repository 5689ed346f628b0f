package bitmap

import (
	"bytes"
	"encoding/binary"
	"image"
	"image/color"
	"math"
	"testing"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/dl"
	"golang.org/x/exp/shiny/iconvg"
	"golang.org/x/exp/shiny/materialdesign/icons"
)

// paint returns an image that does not begin at the origin.
func paint(w, h int, at func(x, y int) color.NRGBA) *image.NRGBA {
	img := image.NewNRGBA(image.Rect(5, -3, 5+w, h-3))
	for y := range h {
		for x := range w {
			img.SetNRGBA(x+5, y-3, at(x, y))
		}
	}
	return img
}

func halves(left, right color.NRGBA) *image.NRGBA {
	return paint(8, 8, func(x, _ int) color.NRGBA { return [...]color.NRGBA{left, right}[x/4] })
}

func convert(t *testing.T, img image.Image, w, h int, o Options) Bitmap {
	t.Helper()
	b, err := Convert(chip.EVE2, img, image.Pt(w, h), o)
	if err != nil {
		t.Fatal(err)
	}
	return b
}

func (b Bitmap) word(x, y int) uint16 { return binary.LittleEndian.Uint16(b.Data[y*b.Stride+2*x:]) }

var (
	red   = color.NRGBA{R: 255, A: 255}
	blue  = color.NRGBA{B: 255, A: 255}
	white = color.NRGBA{255, 255, 255, 255}
)

func TestFormats(t *testing.T) {
	grey := func(v uint8) color.NRGBA { return color.NRGBA{v, v, v, 255} }
	for _, c := range []struct {
		left, right color.NRGBA
		options     Options
		format      dl.Format
		grey        bool
		row         string
	}{
		{red, blue, Options{}, dl.RGB565, false, "\x00\xf8"},
		{blue, color.NRGBA{}, Options{}, dl.ARGB1555, false, "\x1f\x80"},
		{color.NRGBA{R: 255, A: 0x88}, blue, Options{}, dl.ARGB4, false, "\x00\x8f"},
		{white, grey(0), Options{}, dl.L1, true, "\xf0"},
		{grey(0x33), white, Options{}, dl.L4, true, "\x33\x33\xff\xff"},
		{grey(0x34), white, Options{}, dl.L8, true, "\x34"},
		{color.NRGBA{255, 255, 255, 0x40}, white, Options{}, dl.L8, false, "\x40"},
		{color.NRGBA{}, red, Options{Mask: true}, dl.L1, false, "\x0f"},
	} {
		b := convert(t, halves(c.left, c.right), 8, 8, c.options)
		if b.Format != c.format || b.Grey != c.grey || !bytes.HasPrefix(b.Data, []byte(c.row)) {
			t.Errorf("%v|%v: %v, grey %v, % x; want %v, %v, % x", c.left, c.right, b.Format, b.Grey, b.Data[:b.Stride], c.format, c.grey, c.row)
		}
	}
}

func TestDitherKeepsTheMean(t *testing.T) {
	for v := range 256 {
		b, sum := convert(t, image.NewUniform(color.NRGBA{uint8(v), 0, 1, 255}), 4, 4, Options{}), 0.0
		for i := range 16 {
			sum += float64(b.word(i%4, i/4)>>11) * 255 / 31 / 16
		}
		if math.Abs(sum-float64(v)) > 0.5 {
			t.Fatalf("red %d averages %.2f", v, sum)
		}
	}
}

func TestNoDarkFringe(t *testing.T) {
	for _, w := range []int{3, 8, 21} {
		b := convert(t, halves(red, color.NRGBA{}), w, 8, Options{})
		// The first clear pixel counts too, since the chip filters with it.
		for x := 0; x <= w/2; x++ {
			if p := b.word(x, 4); b.Format == dl.ARGB4 && p&0xFFF != 0xF00 || b.Format == dl.ARGB1555 && p&0x7FFF != 0x7C00 {
				t.Errorf("width %d: %v pixel %d is %04x", w, b.Format, x, p)
			}
		}
	}
}

func TestShrinkingAverages(t *testing.T) {
	stripes := paint(403, 301, func(x, _ int) color.NRGBA { return [...]color.NRGBA{white, {A: 255}}[x%2] })
	for _, v := range convert(t, stripes, 13, 7, Options{}).Data {
		if v < 120 || v > 136 {
			t.Fatalf("fine stripes shrink to %d", v)
		}
	}
}

func TestRoundedCorners(t *testing.T) {
	for _, radius := range []float64{8, math.Inf(1)} {
		b := convert(t, image.NewUniform(red), 32, 32, Options{Radius: radius})
		if b.word(0, 0)>>12 != 0 || b.word(31, 31)>>12 != 0 || b.word(16, 1) != 0xFF00 {
			t.Errorf("radius %v: %04x %04x %04x", radius, b.word(0, 0), b.word(31, 31), b.word(16, 1))
		}
	}
	if b := convert(t, image.NewUniform(red), 8, 8, Options{Radius: math.NaN()}); b.Format != dl.RGB565 {
		t.Errorf("a NaN radius gave %v", b.Format)
	}
}

func TestEachStepHalvesTheBytes(t *testing.T) {
	for name, c := range map[string]color.NRGBA{"opaque": red, "clear": {R: 9, A: 99}, "grey": {9, 9, 9, 255}} {
		last := math.MaxInt32
		for step := range MaxReduce + 1 {
			n := len(convert(t, halves(c, white), 120, 80, Options{Reduce: step}).Data)
			if float64(n) > 0.55*float64(last) {
				t.Errorf("%s, step %d: %d bytes after %d", name, step, n, last)
			}
			last = n
		}
	}
}

func TestLimits(t *testing.T) {
	b, err := Convert(chip.EVE1, halves(red, blue), image.Pt(math.MaxInt, 2), Options{Reduce: -1})
	if err != nil || b.Size != image.Pt(511, 2) {
		t.Errorf("got %v, %v", b.Size, err)
	}
	for name, img := range map[string]image.Image{
		"nil": nil, "nil pointer": (*image.RGBA)(nil), "empty": &image.RGBA{},
		"short": &image.RGBA{Rect: image.Rect(0, 0, 9, 9), Stride: 36},
		"vast":  image.Rect(math.MinInt, 0, math.MaxInt, 1e6),
	} {
		if _, err := Convert(chip.EVE2, img, image.Pt(4, 4), Options{}); err == nil {
			t.Errorf("%s: no error", name)
		}
	}
}

func TestPack(t *testing.T) {
	mask := &image.Alpha{Pix: []uint8{255, 0, 0x88}, Stride: 3, Rect: image.Rect(-1, -5, 2, -4)}
	for format, want := range map[dl.Format]string{dl.L1: "\xa0", dl.L2: "\xc8", dl.L4: "\xf0\x80", dl.L8: "\xff\x00\x88"} {
		if got := Pack(mask, format).Data; string(got) != want {
			t.Errorf("%v: % x, want % x", format, got, want)
		}
	}
}

func TestIcon(t *testing.T) {
	// The stop icon is a square over the middle half.
	m, err := Icon(icons.AVStop, image.Pt(48, 24))
	if err != nil {
		t.Fatal(err)
	}
	for i, a := range m.Pix {
		if p := image.Pt(i%48, i/48); (a > 0xF8) != p.In(image.Rect(18, 6, 30, 18)) {
			t.Fatalf("pixel %v is %d", p, a)
		}
	}
	if _, err := Icon([]byte("junk"), image.Pt(8, 8)); err == nil {
		t.Error("junk was drawn")
	}
}

func TestIconWithAWildCoordinateIsRefused(t *testing.T) {
	var e iconvg.Encoder
	e.StartPath(0, 0, 0)
	e.AbsQuadTo(1e18, -1e18, 8, 8)
	e.ClosePathEndPath()
	data, err := e.Bytes()
	if err != nil {
		t.Fatal(err)
	}
	if _, err := Icon(data, image.Pt(24, 24)); err == nil {
		t.Error("it was drawn")
	}
}

func FuzzIcon(f *testing.F) {
	f.Add(icons.ActionHome)
	f.Add(icons.ActionSettings)
	f.Fuzz(func(t *testing.T, data []byte) {
		if m, err := Icon(data, image.Pt(24, 20)); err == nil && m.Rect.Size() != image.Pt(24, 20) {
			t.Fatalf("got %v", m.Rect)
		}
	})
}

func BenchmarkConvert(b *testing.B) {
	photo := image.NewYCbCr(image.Rect(0, 0, 4000, 3000), image.YCbCrSubsampleRatio420)
	for b.Loop() {
		if _, err := Convert(chip.EVE2, photo, image.Pt(480, 272), Options{}); err != nil {
			b.Fatal(err)
		}
	}
}
