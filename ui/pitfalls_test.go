package ui_test

import (
	"image"
	"image/color"
	"slices"
	"testing"
	"time"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/font"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
	"github.com/eveui/eveui/ui/uitest"
	"github.com/eveui/eveui/widgets"
)

func TestAFingerIsNotItsSlot(t *testing.T) {
	var log journal
	s := uitest.New(t, show(widgets.Row(pad{name: "a", log: &log, takes: ui.Taps}, pad{name: "b", log: &log, takes: ui.Taps})))
	b := s.Find("b").Center()
	s.Touch(0, s.Find("a").Center())
	s.Touch(1, b)
	// The first finger lifts, and the controller moves the second into its slot.
	s.Sim().Release(1)
	s.Sim().Touch(0, b)
	s.Advance(100 * time.Millisecond)
	log.expect(t, "a:press b:press a:tap")
	s.Release(0)
	log.expect(t, "b:tap")
}

func TestClipsNestDeeperThanTheChipsContexts(t *testing.T) {
	const depth = 12
	shade := func(level int) color.NRGBA { return color.NRGBA{R: uint8(20 * level), A: 255} }
	s := uitest.New(t, show(widgets.Canvas{Draw: func(c *paint.Canvas, size image.Point) {
		whole := image.Rectangle{Max: size}
		for level := range depth {
			c.Clip(whole.Inset(10 * level))
		}
		// Each level, once restored, paints a band that only its own clip trims.
		for level := depth - 1; level >= 0; level-- {
			c.Box(image.Rect(0, 10*level, size.X, 10*level+10), 0, shade(level))
			c.Restore()
		}
	}}))
	picture := s.Image()
	for level := 1; level < depth; level++ {
		want, x, y := color.RGBA(shade(level)), 10*level, 10*level+5
		if picture.RGBAAt(x, y) != want || picture.RGBAAt(x-1, y) == want {
			t.Errorf("level %d is not clipped at x = %d", level, x)
		}
	}
}

func TestTheLargeROMFontsAreGivenAHandle(t *testing.T) {
	for _, model := range []chip.Model{chip.FT800, chip.FT812, chip.BT815} {
		blank := uitest.New(t, nil, uitest.Chip(model)).Image()
		for number := 32; number <= 34; number++ {
			s := uitest.New(t, show(widgets.Label{Text: "21", Font: font.Style{Face: font.ROM(number)}}), uitest.Chip(model))
			if slices.Equal(s.Image().Pix, blank.Pix) {
				t.Errorf("%v draws nothing in font %d", model, number)
			}
		}
	}
}
