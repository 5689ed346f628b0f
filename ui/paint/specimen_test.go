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

// TestReferenceChip holds the recorder's words, and the pictures that the other
// tests judge, to the vendor's emulator. With -artifacts it keeps the pictures.
func TestReferenceChip(t *testing.T) {
	for model, size := range map[chip.Model]image.Point{chip.FT800: small, chip.FT812: wide, chip.BT815: {1024, 600}} {
		t.Run(model.String(), func(t *testing.T) {
			ref := testenv.RefChip(t, model)
			p, err := panel.Parse(fmt.Sprintf("%dx%d", size.X, size.Y))
			if err != nil {
				t.Fatal(err)
			}
			dev, err := eve.New(ref, &eve.Opts{Panel: p})
			if err != nil {
				t.Fatal(err)
			}
			r := newRig(t, model.Gen(), size)
			r.background = color.NRGBA{244, 245, 248, 255}
			r.sent = func(r *rig) {
				if err := dev.Do(commands(t, r)...); err != nil {
					t.Fatal(err)
				}
			}
			none, count := -1, 0
			for name, draw := range map[string]func(){
				"shapes": shapes(r), "chips": chipWidgets(r), "page": page(r),
				"flat": buttons(r, false, &none, &count), "classic": buttons(r, true, &none, &count),
			} {
				corner := size.Sub(small)
				r.settle(func() {
					if name == "shapes" || name == "chips" {
						r.rec.Enter(1<<20, corner, small)
					}
					draw()
				})
				ref.WaitFrames(3)
				for i, w := range ref.List() {
					if i >= len(r.frame.Words) || dl.Word(w) != r.frame.Words[i] {
						t.Errorf("%s: word %d is %v on the chip", name, i, dl.Word(w))
						break
					}
				}
				got := ref.Image()
				save(t, model.String()+"-"+name, got)
				// The shapes of ROM glyphs differ.
				n := unlike(got, r.image(), 16)
				t.Logf("%s: %d words, %d pixels unlike", name, len(r.frame.Words), n)
				if n > 2000 {
					t.Errorf("%s: %d pixels differ", name, n)
				}
			}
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
