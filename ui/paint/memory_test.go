package paint_test

import (
	"errors"
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"math"
	"slices"
	"testing"

	"golang.org/x/exp/shiny/materialdesign/icons"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/record"
	"github.com/eveui/eveui/internal/shape"
	"github.com/eveui/eveui/ui/paint"
)

// typeset draws white text on black from the shaper's masks.
func typeset(r *rig, dst *image.RGBA, req shape.Request, at image.Point) {
	for _, g := range r.shaper.Shape(req).Glyphs {
		mask := r.shaper.Mask(g.ID)
		draw.DrawMask(dst, mask.Rect.Add(at).Add(image.Pt(g.X, g.Y)), image.White, image.Point{}, mask, mask.Rect.Min, draw.Over)
	}
}

func (r *rig) wantText(at []image.Point, requests []shape.Request) {
	r.t.Helper()
	r.settle(func() {
		for i, req := range requests {
			r.Text(r.shape(req), at[i], white)
		}
	})
	r.wantNoProblems()
	want := image.NewRGBA(image.Rectangle{Max: r.size})
	for i, req := range requests {
		typeset(r, want, req, at[i])
	}
	if n := unlike(r.image(), want, 20); n > 0 || ink(want).Empty() {
		r.t.Fatalf("%v: %d pixels are wrong", r.gen, n)
	}
}

func TestTextIsItsGlyphsAnywhere(t *testing.T) {
	req := shape.Request{Text: "Ångström 21.5 °C Ωμέγα Жук " + prose(200), Size: 16}
	for gen, size := range map[chip.Gen]image.Point{chip.EVE1: small, chip.EVE2: {480, 800}, chip.EVE4: huge} {
		r := newRig(t, gen, size)
		r.wantText([]image.Point{{-7, -8}, {size.X - 100, 100}, {3, size.Y - 12}}, []shape.Request{req, req, req})
	}
}

func TestAGlyphIsAWord(t *testing.T) {
	r := newRig(t, chip.EVE2, wide)
	for _, text := range []*paint.Text{r.text("0123456789", 16), r.rom("0123456789", 28), r.rom("0123456789", 32)} {
		r.show(func() {
			r.widget(uint64(text.Size().X), 0, box(400, 0, 400, 100), func() { r.Text(text, image.Pt(30, 0), white) })
		})
		if n := len(r.frame.Words); n > 10+12 || ink(r.image()).Dx() < text.Size().X*9/10 {
			t.Errorf("%d words cover %v", n, ink(r.image()))
		}
	}
}

func TestLargeFiguresFitAnFT800(t *testing.T) {
	r := newRig(t, chip.EVE1, small)
	r.strict = true
	for _, text := range []string{"21.5°", "3467", "890°C"} {
		r.wantText([]image.Point{{10, 10}, {10, 200}}, []shape.Request{{Text: text, Size: 120}, {Text: "Heating", Size: 28}})
	}
	r.wantText([]image.Point{{10, -80}}, []shape.Request{{Text: "8", Size: 400}})
}

func TestMoreStrikesThanHandles(t *testing.T) {
	r := newRig(t, chip.EVE2, wide)
	var at []image.Point
	var requests []shape.Request
	for i := range 80 {
		at = append(at, image.Pt(i%10*80, i/10*60))
		requests = append(requests, shape.Request{Text: "Ag7", Size: 8 + float64(i%40)/2})
	}
	r.wantText(at, requests)
}

func TestColdGlyphsMakeRoom(t *testing.T) {
	r := newRig(t, chip.EVE1, image.Pt(320, 100))
	r.strict = true
	// Far more glyphs than RAM_G holds pass through one strike, and then many.
	for i := range 70 {
		var text []rune
		for j := range 6 {
			text = append(text, 0x100+rune(6*i+j)%0x7E+rune(i/21%2)*0x310)
		}
		r.wantText([]image.Point{{0, 0}}, []shape.Request{{Text: string(text), Size: 48 + float64(max(i-42, 0))}})
	}
}

func TestForgetUploadsAgain(t *testing.T) {
	r := newRig(t, chip.EVE2, small)
	draw := shapes(r)
	r.settle(draw)
	want := r.image()
	if r.show(draw); r.uploaded != 0 {
		t.Errorf("a repeated frame uploads %d bytes", r.uploaded)
	}
	clear(r.ram)
	r.rec.Forget()
	if r.show(draw); unlike(r.image(), want, 0) > 0 || r.changed() > 0 {
		t.Error("the picture did not come back")
	}
}

func TestTheFirstFrameIsComplete(t *testing.T) {
	r, img := newRig(t, chip.EVE2, wide), photo(800, 480, 0)
	r.show(func() { r.Image(img, box(0, 0, 800, 480), paint.ImageOptions{}) })
	if n := unlike(r.image(), img, 9); n > 0 || r.rec.Pending() {
		t.Errorf("%d pixels are wrong", n)
	}
}

func TestALargeImageIsSpreadOverFrames(t *testing.T) {
	r := newRig(t, chip.EVE2, wide)
	r.show(func() {})
	r.sent = func(r *rig) {
		if r.uploaded > 48<<10 {
			t.Fatalf("one frame uploads %d bytes", r.uploaded)
		}
	}
	// The second has no room until the first is off the screen.
	for _, seed := range []uint8{0, 255} {
		img := photo(800, 480, seed)
		r.settle(func() { r.Image(img, box(0, 0, 800, 480), paint.ImageOptions{}) })
		r.wantNoProblems()
		if n := unlike(r.image(), img, 9); n > 0 || r.rec.MemoryUsed() != 800*480*2 {
			t.Errorf("%d pixels are wrong, in %d bytes", n, r.rec.MemoryUsed())
		}
	}
}

func TestTheChipStretchesTintsAndTurns(t *testing.T) {
	for _, gen := range gens {
		r := newRig(t, gen, small)
		img := photo(40, 20, 255)
		r.show(func() { r.Image(img, box(40, 36, 400, 200), paint.ImageOptions{}) })
		if got := ink(r.image()); got != box(40, 36, 400, 200) || r.uploaded != 40*20*2 {
			t.Errorf("%v: %d bytes cover %v", gen, r.uploaded, got)
		}
		r.want(40, 36, color.NRGBA{0, 0, 255, 255}, 12)
		r.want(439, 235, color.NRGBA{248, 242, 255, 255}, 16)

		for i, angle := range []float64{0, 90, 180} {
			o := paint.ImageOptions{Tint: color.NRGBA{uint8(200 + i), 255, 255, 255}, Angle: angle, Pivot: paint.Pt(-20, 0)}
			r.show(func() { r.Image(img, box(200, 100, 40, 20), o) })
			want := []image.Rectangle{box(200, 100, 40, 20), box(190, 110, 20, 40), box(160, 100, 40, 20)}[i]
			if got := ink(r.image()); got != want || i > 0 && (r.uploaded > 0 || r.changed() > 7) {
				t.Errorf("%v: at %v° it covers %v, want %v, and uploads %d bytes", gen, angle, got, want, r.uploaded)
			}
		}
	}
}

func TestGreyAndRoundedImages(t *testing.T) {
	img := image.NewGray(box(0, 0, 40, 40))
	for i := range img.Pix {
		img.Pix[i] = 100
	}
	r := newRig(t, chip.EVE2, small)
	r.background = red
	r.settle(func() {
		r.Image(img, box(0, 0, 40, 40), paint.ImageOptions{})
		r.Image(img, box(50, 0, 40, 40), paint.ImageOptions{Radius: 12})
	})
	r.want(20, 20, color.NRGBA{100, 100, 100, 255}, 1)
	r.want(70, 20, color.NRGBA{100, 100, 100, 255}, 8)
	r.want(51, 1, red, 0)
}

func TestAChangingImageNeverBlinks(t *testing.T) {
	for gen, size := range map[chip.Gen]image.Point{chip.EVE1: {400, 240}, chip.EVE2: {200, 100}} {
		r := newRig(t, gen, size)
		r.strict = true
		img, seen := photo(size.X, size.Y, 255), map[color.RGBA]bool{}
		for version := range uint64(16) {
			draw.Draw(img, box(0, 0, 20, 20), image.NewUniform(color.RGBA{uint8(16 * version), 0, 255, 255}), image.Point{}, draw.Src)
			r.show(func() { r.Image(img, img.Rect, paint.ImageOptions{Version: version + 1}) })
			if got := r.at(5, 5); got.B > 0 {
				seen[got] = true
			} else if len(seen) > 0 {
				t.Fatalf("%v: version %d is blank", gen, version)
			}
		}
		if len(seen) < 4 {
			t.Errorf("%v: only %d versions were shown", gen, len(seen))
		}
	}
}

func TestFullMemoryLowersQualityAndThenReports(t *testing.T) {
	r := newRig(t, chip.EVE1, small)
	var images []image.Image
	for i := range 12 {
		images = append(images, photo(120, 90, uint8(20*i)))
	}
	gallery := func(n int) func() {
		return func() {
			for i, img := range images[:n] {
				r.Image(img, box(i%4*120, i/4*90, 120, 90), paint.ImageOptions{})
			}
			r.Text(r.text("Still here", 40), image.Pt(0, 220), white)
		}
	}
	r.settle(gallery(12))
	r.wantNoProblems()
	for i := range 12 {
		r.want(i%4*120+60, i/4*90+45, color.NRGBA{128, 128, uint8(20 * i), 255}, 12)
	}
	if r.settle(gallery(1)); unlike(r.part(box(0, 0, 120, 90)), images[0].(*image.RGBA), 9) > 0 || !slices.Contains(r.frame.Words, dl.BitmapLayout(dl.RGB565, 240, 90)) {
		t.Error("the quality did not come back")
	}

	r.settle(func() {
		for i := range 8 {
			r.widget(uint64(i), 1, box(0, 0, 480, 272), func() { r.Icon(icons.ActionHome, box(0, 0, 400+i, 400), white) })
		}
	})
	if p := r.rec.Problems(); len(p) != 1 || !errors.Is(p[0].Err, record.ErrNoMemory) || !slices.Contains(p[0].Widgets, 7) {
		t.Errorf("problems: %v", p)
	}
}

// stripes cannot be compared.
type stripes struct{ colors []color.NRGBA }

func (s stripes) ColorModel() color.Model { return color.NRGBAModel }
func (s stripes) Bounds() image.Rectangle { return box(0, 0, len(s.colors), 1) }
func (s stripes) At(x, _ int) color.Color { return s.colors[x] }

func TestOddImages(t *testing.T) {
	r := newRig(t, chip.EVE2, small)
	a, b, whole := stripes{[]color.NRGBA{red, red}}, stripes{[]color.NRGBA{white, white}}, photo(20, 20, 255)
	draw := func() {
		for i, img := range []image.Image{
			a, b, image.NewUniform(blue), whole.SubImage(box(0, 0, 2, 2)),
			nil, (*image.RGBA)(nil), (*image.Uniform)(nil), &image.Uniform{}, &image.RGBA{}, stripes{}, &image.RGBA{Rect: box(0, 0, 9, 9)},
		} {
			r.Image(img, box(20*i, 0, 20, 20), paint.ImageOptions{})
		}
	}
	r.settle(draw)
	r.want(10, 10, red, 3)
	r.want(30, 10, white, 3)
	r.want(50, 10, blue, 0)
	if r.show(draw); r.uploaded > 0 || ink(r.image()).Max.X != 80 || len(r.rec.Problems()) == 0 {
		t.Errorf("%d bytes again, ink in %v, problems %v", r.uploaded, ink(r.image()), r.rec.Problems())
	}
}

// computed is an image whose value says little of its pixels.
type computed struct {
	name   string
	smooth bool
	scale  [2]float64
	inner  image.Image
	at     func() color.Color
}

func (c computed) ColorModel() color.Model { return color.NRGBAModel }
func (c computed) Bounds() image.Rectangle { return box(0, 0, 8, 8) }
func (c computed) At(_, _ int) color.Color { return c.at() }

func TestComputedImagesAreToldApart(t *testing.T) {
	r := newRig(t, chip.EVE2, small)
	for _, c := range []color.NRGBA{red, white} {
		img := computed{"swatch", true, [2]float64{1, math.NaN()}, image.Black, func() color.Color { return c }}
		draw := func() { r.Image(img, box(0, 0, 8, 8), paint.ImageOptions{}) }
		r.show(draw)
		r.want(4, 4, c, 1)
		if r.show(draw); r.uploaded > 0 {
			t.Errorf("it is uploaded twice")
		}
	}
}

func TestTextThatGrowsThroughHundredsOfSizes(t *testing.T) {
	r := newRig(t, chip.EVE1, image.Pt(64, 64))
	for i := range 270 {
		r.wantText([]image.Point{{0, -i / 6}}, []shape.Request{{Text: "7", Size: 10 + float64(i)/4}})
	}
}

func TestTextMeasures(t *testing.T) {
	r := newRig(t, chip.EVE2, small)
	text := r.shape(shape.Request{Text: "one two three", Size: 16, Width: 70, MaxLines: 1})
	if caret := text.Caret(2); !text.Truncated() || text.Offset(caret.Min) != 2 || text.Baseline() <= 0 || text.Baseline() >= text.Size().Y {
		t.Errorf("size %v, baseline %d, caret %v", text.Size(), text.Baseline(), caret)
	}
	text = nil
	if text.Size() != (image.Point{}) || text.Baseline() != 0 || text.Truncated() || !text.Caret(1).Empty() || text.Offset(image.Pt(9, 9)) != 0 {
		t.Error("a nil Text is not empty")
	}
}

func TestJPEG(t *testing.T) {
	r := newRig(t, chip.EVE2, small)
	r.strict = true
	for i := range 20 {
		data := encodeJPEG(photo(64, 48, uint8(10*i)))
		r.show(func() { r.JPEG(data, box(0, 0, 128, 96)) })
		if u := r.frame.Uploads; len(u) != 1 || !u[0].JPEG || r.rec.MemoryUsed() > 3*64*48*2 {
			t.Fatalf("frame %d has %d uploads, and %d bytes are in use", i, len(u), r.rec.MemoryUsed())
		}
		r.want(64, 48, color.NRGBA{128, 128, uint8(10 * i), 255}, 12)
	}
	data := encodeJPEG(image.NewGray(box(0, 0, 16, 16)))
	if r.settle(func() { r.JPEG(data, box(0, 0, 16, 16)) }); r.frame.Uploads[0].JPEG {
		t.Error("the chip was asked to decode a grey JPEG")
	}
	data = encodeJPEG(photo(64, 48, 0))
	if r.settle(func() { r.JPEG(data[:len(data)-40], box(0, 0, 64, 48)) }); r.uploaded > 0 || len(r.rec.Problems()) != 1 {
		t.Errorf("a cut JPEG uploads %d bytes, with problems %v", r.uploaded, r.rec.Problems())
	}
}

func TestObserve(t *testing.T) {
	r := newRig(t, chip.EVE2, small)
	var got []string
	r.rec.Observe(func(id uint64, t record.DrawnText) {
		got = append(got, fmt.Sprint(id, t.Text, t.Bounds.Min, t.Visible.Empty()))
	})
	r.show(func() {
		r.widget(4, 0, box(10, 10, 100, 100), func() {
			r.Move(paint.Pt(5, 0))
			r.Text(r.text("seen", 16), image.Pt(1, 2), white)
			r.Text(r.text("hidden", 16), image.Pt(0, 5000), white)
			r.ChipButton(box(0, 0, 40, 40), "", classic)
		})
	})
	if want := []string{"4seen(16,12) false", "4hidden(15,5010) true"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
