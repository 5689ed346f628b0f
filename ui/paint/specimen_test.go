package paint_test

import (
	"fmt"
	"image"
	"image/color"
	"image/png"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/exp/shiny/materialdesign/icons"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/panel"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/internal/shape"
	"github.com/eveui/eveui/internal/testenv"
	"github.com/eveui/eveui/ui/paint"
)

var classic = paint.ChipStyle{Color: white, Face: blue, Back: color.NRGBA{20, 40, 80, 255}}

// shapes draws one of each, on 480x272.
func shapes(r *rig) func() {
	var wave, star []paint.Point
	for i := range 40 {
		wave = append(wave, paint.Pt(250+3*float64(i), 175+22*math.Sin(float64(i)/4)))
	}
	for i := range 5 {
		sin, cos := math.Sincos(float64(i) * 4 * math.Pi / 5)
		star = append(star, paint.Pt(425+35*sin, 175-35*cos))
	}
	picture, movie := photo(30, 20, 128), encodeJPEG(photo(50, 40, 255))
	return func() {
		r.Shadow(box(12, 15, 100, 60), 12, 10, alpha(black, 90))
		r.Box(box(12, 12, 100, 60), 12, white)
		r.Text(r.text("21.5 °C", 20), image.Pt(26, 18), black)
		r.Icon(icons.ActionHome, box(26, 44, 24, 24), blue)
		r.Shadow(box(126, 14, 60, 26), 13, 3, alpha(black, 90))
		r.Box(box(126, 12, 60, 26), 13, blue)
		r.Outline(box(126, 46, 60, 26), 8, 1, blue)
		r.Outline(box(194, 46, 40, 26), 13, 3, alpha(red, 128))
		r.Box(box(194, 12, 40, 1), 0, black)
		r.Box(box(194, 16, 40, 2), 0, black)
		r.Box(box(194, 22, 40, 16), 0, black)
		r.Gradient(box(244, 12, 100, 60), 12, paint.Pt(244, 12), paint.Pt(344, 72), blue, red)
		r.Gradient(box(354, 12, 50, 60), 0, paint.Pt(0, 22), paint.Pt(0, 72), alpha(black, 0), black)
		r.Disc(paint.Pt(440, 42), 28, alpha(blue, 128))
		r.Line(paint.Pt(415, 60), paint.Pt(470, 20), 3, black)

		r.Arc(paint.Pt(70, 150), 52, 14, -135, 135, grey)
		r.Arc(paint.Pt(70, 150), 52, 14, -135, 60, blue)
		r.Arc(paint.Pt(70, 150), 30, 6, 100, 430, alpha(red, 128))
		r.Arc(paint.Pt(70, 150), 16, 2, 0, 360, black)
		r.Image(picture, box(140, 90, 90, 50), paint.ImageOptions{Radius: 12})
		r.Image(picture, box(160, 165, 45, 30), paint.ImageOptions{Angle: 30})
		r.JPEG(movie, box(244, 90, 50, 40))
		r.Text(r.rom("ROM 28°", 28), image.Pt(300, 86), black)
		r.Text(r.rom("32", 32), image.Pt(410, 76), black)
		r.Area(wave, 180, alpha(blue, 70))
		r.Polyline(wave, 2, blue)
		r.Polygon(star, alpha(red, 200))
		r.Text(r.shape(shape.Request{Text: "21.5°", Size: 56, Weight: shape.Light}), image.Pt(-6, 205), black)
		r.Text(r.text("Quick zephyrs blow, Ångström Ωμέγα Жук", 14), image.Pt(140, 246), black)
		r.Polyline([]paint.Point{paint.Pt(140, 235), paint.Pt(170, 215), paint.Pt(200, 235), paint.Pt(230, 215)}, 8, alpha(black, 100))
	}
}

func chipWidgets(r *rig) func() {
	return func() {
		for i, flat := range []bool{false, true} {
			s := classic
			s.Flat = flat
			r.widget(uint64(i), 0, box(0, 136*i, 480, 136), func() {
				for _, b := range chipBoxes {
					r.Box(b, 0, grey)
				}
				drawChips(r, s, 1-0.7*float64(i))
			})
		}
	}
}

var chipBoxes = [...]image.Rectangle{
	box(6, 6, 90, 36), box(104, 6, 150, 36), box(262, 6, 70, 32), box(6, 52, 130, 28), box(6, 88, 130, 14),
	box(6, 110, 130, 14), box(146, 52, 76, 76), box(228, 52, 76, 76), box(310, 52, 76, 76), box(420, 6, 28, 120),
}

func drawChips(r *rig, s paint.ChipStyle, value float64) {
	b := chipBoxes
	r.ChipButton(b[0], "100%", s)
	r.ChipKeys(b[1], "abcd", 1, s)
	r.ChipToggle(b[2], value, s)
	r.ChipSlider(b[3], value, s)
	r.ChipProgress(b[4], value, s)
	r.ChipScrollbar(b[5], value, 0.3, s)
	r.ChipGauge(b[6], value, 5, 2, s)
	r.ChipDial(b[7], value, s)
	r.ChipClock(b[8], 10, 8, 37, s)
	r.ChipSlider(b[9], value, s)
}

// buttonAt returns the place of one of 400 buttons.
func buttonAt(size image.Point, i int) image.Rectangle {
	w, h := size.X/20, size.Y/20
	return box(i%20*w+1, i/20*h+1, w-2, h-2)
}

func buttonTag(i int) uint8 { return uint8(min(i+1, 255)) }

// buttons draws 400, of which one is pressed, and one shows count.
func buttons(r *rig, chips bool, pressed, count *int) func() {
	var captions [1000]string
	for i := range captions {
		captions[i] = fmt.Sprint(i)
	}
	return func() {
		for i := range 400 {
			b, s, caption := buttonAt(r.size, i), classic, captions[i]
			if i == *pressed {
				s.Face = red
			}
			if i == 210 {
				caption = captions[*count]
			}
			r.widget(uint64(i+1), buttonTag(i), b, func() {
				if b = b.Sub(b.Min); chips {
					s.Font = 26
					r.ChipButton(b, caption, s)
					return
				}
				t := r.text(caption, float64(b.Dy())*0.6)
				r.Box(b, 4, s.Face)
				r.Text(t, b.Size().Sub(t.Size()).Div(2), white)
			})
		}
	}
}

// prose returns at least n characters in which no two lines are alike.
func prose(n int) string {
	var b strings.Builder
	for i := 0; b.Len() < n; i++ {
		fmt.Fprintf(&b, "Sphinx%d of black quartz, judge my vow. ", i)
	}
	return b.String()
}

func page(r *rig) func() {
	t := r.shape(shape.Request{Text: prose(4000), Size: 12, Width: r.size.X - 10})
	return func() { r.Text(t, image.Pt(5, 0), black) }
}

// reference is a rig whose frames also go to the vendor's emulator.
type reference struct {
	*rig
	t    *testing.T
	chip *testenv.Chip
	dev  *eve.Dev
}

func newReference(t *testing.T, model chip.Model, size image.Point) reference {
	ref := reference{rig: newRig(t, model.Gen(), size), t: t, chip: testenv.RefChip(t, model)}
	p, err := panel.Parse(fmt.Sprintf("%dx%d", size.X, size.Y))
	ref.must(err)
	ref.dev, err = eve.New(ref.chip, &eve.Opts{Panel: p})
	ref.must(err)
	ref.background = color.NRGBA{244, 245, 248, 255}
	ref.sent = func(r *rig) { ref.must(ref.dev.Do(commands(t, r)...)) }
	return ref
}

func (r reference) must(err error) {
	r.t.Helper()
	if err != nil {
		r.t.Fatal(err)
	}
}

func (r reference) compareWords(name string) {
	r.must(r.dev.WaitFrame())
	r.chip.WaitFrames(3)
	list := r.chip.List()
	for i, w := range r.frame.Words {
		if got := dl.Word(list[min(i, len(list)-1)]); got != w {
			r.t.Errorf("%s: word %d of %d is %v on the chip, of %d, and not %v", name, i, len(r.frame.Words), got, len(list), w)
			return
		}
	}
}

// compare holds the chip to the frame's words and, but for the shapes of ROM
// glyphs, to its pixels and to its tags at some points.
func (r reference) compare(name string, probes ...image.Point) {
	r.compareWords(name)
	got := r.chip.Image()
	save(r.t, r.dev.Chip().String()+"-"+name, got)
	n := unlike(got, r.image(), 16)
	r.t.Logf("%s: %d words, %d pixels unlike", name, len(r.frame.Words), n)
	if n > 2000 {
		r.t.Errorf("%s: too many pixels differ", name)
	}
	for _, p := range probes {
		r.must(r.dev.WriteReg(reg.TagX, uint32(p.X)))
		r.must(r.dev.WriteReg(reg.TagY, uint32(p.Y)))
		r.chip.WaitFrames(2)
		tag, err := r.dev.ReadReg(reg.Tag)
		r.must(err)
		r.wantTag(p.X, p.Y, uint8(tag))
	}
}

// TestReferenceChip holds the recorder's words, and the pictures that the other
// tests judge, to the vendor's emulator. With -artifacts it keeps the pictures.
func TestReferenceChip(t *testing.T) {
	for model, size := range map[chip.Model]image.Point{chip.FT800: small, chip.FT812: wide, chip.BT815: {1024, 600}} {
		t.Run(model.String(), func(t *testing.T) {
			r := newReference(t, model, size)
			corner := image.Rectangle{Min: size.Sub(small), Max: size}
			for name, draw := range map[string]func(){"shapes": shapes(r.rig), "chips": chipWidgets(r.rig)} {
				r.settle(func() { r.widget(1<<20, 9, corner, draw) })
				r.compare(name, corner.Min.Add(image.Pt(120, 20)), corner.Min.Add(image.Pt(0, 100)))
			}
			r.settle(page(r.rig))
			r.compare("page")

			for name, chips := range map[string]bool{"flat": false, "classic": true} {
				pressed, b := -1, buttonAt(size, 199)
				draw := buttons(r.rig, chips, &pressed, new(0))
				r.settle(draw)
				pressed = 199
				r.settle(draw)
				r.compare(name, b.Min.Add(image.Pt(0, 5)), b.Min.Add(image.Pt(-1, 5)), b.Max.Sub(image.Pt(1, 5)), b.Max.Sub(image.Pt(5, 0)))
			}

			// No argument faults the chip, or makes other words than were counted.
			send := r.sent
			r.sent = func(rig *rig) {
				send(rig)
				r.compareWords("hostile")
			}
			hostileFrames(r.rig, 1, 60, 80)
		})
	}
}

// commands returns the rig's frame as a full redraw.
func commands(t *testing.T, r *rig) (list []cmd.Command) {
	f := &r.frame
	for _, u := range f.Uploads {
		if u.JPEG {
			list = append(list, cmd.LoadImage{Ptr: u.Addr, Options: cmd.OptNoDL, Data: u.Data})
		} else {
			list = append(list, cmd.MemWrite{Ptr: u.Addr, Data: u.Data})
		}
	}
	list = append(list, cmd.DLStart{})
	widgets := f.Commands
	for i := 0; i < len(f.Words); i++ {
		if len(widgets) == 0 || widgets[0].At != i {
			list = append(list, f.Words[i])
			continue
		}
		for b := f.CommandBytes[widgets[0].From:widgets[0].To]; len(b) > 0; {
			c, n, err := cmd.Decode(r.gen, b)
			if err != nil {
				t.Fatal(err)
			}
			list, b = append(list, c), b[n:]
		}
		i, widgets = i+widgets[0].Count-1, widgets[1:]
	}
	return append(list, cmd.Swap{})
}

func save(t *testing.T, name string, img image.Image) {
	f, err := os.Create(filepath.Join(t.ArtifactDir(), name+".png"))
	if err != nil {
		t.Fatal(err)
	}
	defer f.Close()
	if err := png.Encode(f, img); err != nil {
		t.Fatal(err)
	}
}
