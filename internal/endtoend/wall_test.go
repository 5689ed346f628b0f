package endtoend

import (
	"fmt"
	"image"
	"image/color"
	"strconv"
	"strings"
	"testing"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/font"
	"github.com/eveui/eveui/internal/rig/reference"
	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
	"github.com/eveui/eveui/ui/uitest"
	"github.com/eveui/eveui/widgets"
)

var ft812 = uitest.Options(uitest.Chip(chip.FT812), uitest.Panel("800x480"))

// onBothChips runs a test on the simulator, and on the reference chip if it is there.
func onBothChips(t *testing.T, test func(t *testing.T, display uitest.Option)) {
	t.Helper()
	t.Run("simulator", func(t *testing.T) { test(t, ft812) })
	t.Run("ReferenceChip", func(t *testing.T) { test(t, uitest.Options(ft812, reference.Chip)) })
}

// inked reports whether a part of a picture has pixels far from its first.
func inked(img *image.RGBA, r image.Rectangle) bool {
	first := int(img.RGBAAt(r.Min.X, r.Min.Y).G)
	for y := r.Min.Y; y < r.Max.Y; y++ {
		for x := r.Min.X; x < r.Max.X; x++ {
			if g := int(img.RGBAAt(x, y).G); max(g-first, first-g) > 64 {
				return true
			}
		}
	}
	return false
}

func expectSound(t *testing.T, s *uitest.Screen) {
	t.Helper()
	h := s.Health()
	if t.Logf("%d words, %d bytes of RAM_G, %d bytes written", h.Words, h.Memory, h.Bytes); h.Problem != nil || h.Faults+h.Repairs > 0 {
		t.Errorf("%+v", h)
	}
	if c := s.Sim(); c != nil {
		if line := c.BusiestLine(); line.Clocks > line.Budget {
			t.Errorf("a scan line is too busy: %+v", line)
		}
	}
}

func TestAPageOf4000CharactersShows(t *testing.T) {
	const lines, length = 32, 125 // none of them a space
	onBothChips(t, func(t *testing.T, display uitest.Option) {
		taps := 0
		s := uitest.New(t, func(*ui.Context) ui.Widget {
			var page []ui.Widget
			for i := range lines {
				text := strings.Repeat(fmt.Sprintf("line%02d:the-quick-brown-fox,", i), 5)[:length]
				page = append(page, ui.Keyed(strconv.Itoa(i), widgets.Label{Text: text, Font: font.Style{Size: 11}}))
			}
			return widgets.Column(append(page, widgets.Button{Text: fmt.Sprint("Taps ", taps), OnTap: func() { taps++ }})...)
		}, display)
		s.Tap("Taps 0")
		s.Expect("Taps 1")
		img := s.Image()
		for i := range lines {
			line := s.Find(strconv.Itoa(i)).Bounds()
			for x := 0; x < 540; x += 20 {
				if part := image.Rect(x, line.Min.Y, x+20, line.Max.Y); !inked(img, part) {
					t.Fatalf("line %d is blank at %v", i, part)
				}
			}
		}
		expectSound(t, s)
	})
}

func TestAPageOf400ButtonsShowsAndTakesTaps(t *testing.T) {
	for _, th := range []theme.Theme{theme.Light(), theme.Classic()} {
		th.Button.Padding, th.Finger = 0, 20
		t.Run(th.Name, func(t *testing.T) {
			onBothChips(t, func(t *testing.T, display uitest.Option) {
				tapped := -1
				s := uitest.New(t, func(ctx *ui.Context) ui.Widget {
					buttons := make([]ui.Widget, 400)
					for i := range buttons {
						buttons[i] = widgets.Button{Text: strconv.Itoa(i), Font: ctx.Theme().Type.Caption, OnTap: func() { tapped = i }}
					}
					return widgets.Grid(20, buttons...).Gap(2)
				}, display, uitest.Theme(th))
				// There are tags for only the first 254.
				most := 0
				for _, i := range []int{0, 19, 137, 253, 254, 255, 256, 310, 380, 399} {
					if s.Tap(strconv.Itoa(i)); tapped != i {
						t.Errorf("a tap on %d reached %d", i, tapped)
					}
					most = max(most, s.Bytes())
				}
				t.Logf("a tap wrote at most %d bytes", most)
				img := s.Image()
				for i, button := range s.FindAll("Button") {
					if !inked(img, button.Bounds().Inset(4)) {
						t.Fatalf("button %d has no caption", i)
					}
				}
				expectSound(t, s)
			})
		})
	}
}

// confetti is noise that takes many words, and much memory once it is baked.
func confetti(count int) ui.Widget {
	return widgets.Canvas{Draw: func(c *paint.Canvas, size image.Point) {
		for i := range count {
			c.Disc(paint.Pt(float64(i*7919%size.X), float64(i*6733/7%size.Y)), 14, color.NRGBA{uint8(i * 37), uint8(i * 101), uint8(i * 13), 255})
		}
	}}
}

func TestWhatCannotFitIsReportedAndTouchGoesOn(t *testing.T) {
	taps := 0
	s := uitest.New(t, func(*ui.Context) ui.Widget {
		return widgets.Stack(
			ui.Keyed("light", confetti(1000)), ui.Keyed("heavy", confetti(4000)),
			widgets.Aligned{X: layout.Start, Y: layout.Start, Child: widgets.Button{Text: "OK", OnTap: func() { taps++ }}},
		)
	}, uitest.Chip(chip.BT817), uitest.Panel("1280x800"))
	s.Tap("OK")
	problem := fmt.Sprint(s.Health().Problem)
	t.Log(problem)
	heavy, light := strings.Index(problem, `widgets.Layers > widgets.Canvas["heavy"]`), strings.Index(problem, `"light"`)
	if heavy < 0 || light < heavy || taps != 1 {
		t.Errorf("after %d taps the problem is %s", taps, problem)
	}
	if img := s.Image(); !inked(img, image.Rect(100, 0, 200, 50)) {
		t.Error("nothing shows")
	}
}
