package paint_test

import (
	"fmt"
	"image"
	"slices"
	"testing"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/ui/paint"
)

// These tests hold a small change of state to a small change of words.

func TestArcKeepsItsLength(t *testing.T) {
	r := newRig(t, chip.EVE2, small)
	for to := -135.0; to <= 225; to += 5 {
		r.show(func() { r.Arc(paint.Pt(100, 100), 60, 10, -135, to, white) })
		if to > -135 && r.changed() > 5 {
			t.Errorf("the step to %v changes %d words", to, r.changed())
		}
	}
}

func TestTextKeepsItsSlots(t *testing.T) {
	for _, gen := range gens {
		r := newRig(t, gen, small)
		for i, n := range []int{100, 99, 100, 7, 8} {
			r.show(func() {
				r.Text(r.text(fmt.Sprint(n), 16), image.Point{}, white)
				r.Box(box(0, 50, 10, 10), 0, red)
			})
			if i > 0 && r.changed() > 3 || n == 8 && r.changed() != 1 {
				t.Errorf("%v: %d changes %d words", gen, n, r.changed())
			}
		}
	}
}

func TestColoursAndFadesKeepTheLength(t *testing.T) {
	r := newRig(t, chip.EVE2, small)
	for i, opacity := range []float64{1, 0.5, 0, 1} {
		r.show(func() {
			r.Fade(opacity)
			r.Box(box(0, 0, 10, 10), 0, red)
			r.Box(box(20, 0, 10, 10), 0, blue)
		})
		if i > 0 && r.changed() != 1 {
			t.Errorf("a fade to %v changes %d words", opacity, r.changed())
		}
	}
	r.show(func() {
		r.Fade(1)
		r.Box(box(0, 0, 10, 10), 0, red)
		r.Box(box(20, 0, 10, 10), 0, red)
	})
	if r.changed() != 1 {
		t.Errorf("a colour like its neighbour's changes %d words", r.changed())
	}
}

func TestScrollingARingChangesTwoWords(t *testing.T) {
	r := newRig(t, chip.EVE3, wide)
	const rows, height = 7, 60
	for scroll := 121; scroll < 179; scroll += 7 {
		r.show(func() {
			r.Clip(box(0, 40, 800, 360))
			for slot := range rows {
				y := -scroll
				if slot < scroll/height {
					y += rows * height
				}
				r.Move(paint.Pt(0, float64(y)))
				r.widget(uint64(slot), uint8(slot+1), box(0, 40+slot*height, 800, height), func() {
					r.Box(box(0, 0, 780, 58), 0, blue)
					r.Text(r.rom("A row", 28), image.Pt(20, 10), white)
					r.Text(r.text("123", 20), image.Pt(720, 10), white)
				})
				r.Restore()
			}
		})
		if scroll > 121 && r.changed() != 2 {
			t.Errorf("the step to %d changes %d words", scroll, r.changed())
		}
		r.wantTag(400, 40, 3)
		r.wantTag(400, 399, 2)
	}
}

func TestAPageSlidesInAFewWords(t *testing.T) {
	r := newRig(t, chip.EVE2, wide)
	draw := shapes(r)
	r.settle(draw)
	for x := 0; x >= -800; x -= 100 {
		r.show(func() { r.Move(paint.Pt(float64(x), 0)); draw() })
		// Areas clip, and the scissor does not move with the rest.
		if x < 0 && x >= -400 && r.changed() > 6 {
			t.Errorf("the step to %d changes %d words", x, r.changed())
		}
	}
}

func TestAPageShownAgainHasItsWords(t *testing.T) {
	r := newRig(t, chip.EVE2, small)
	screen := func(title string, id uint64, body func()) func() {
		return func() {
			r.widget(1, 0, box(0, 0, 480, 30), func() { r.Text(r.text(title, 18), image.Point{}, white) })
			r.widget(id, 0, box(0, 30, 480, 240), body)
		}
	}
	home, other := screen("Home", 2, shapes(r)), screen("A longer title", 3, chipWidgets(r))
	r.settle(home)
	first := slices.Clone(r.frame.Words)
	r.settle(other)
	if r.show(home); !slices.Equal(first, r.frame.Words) {
		t.Errorf("%d words became %d others", len(first), len(r.frame.Words))
	}
}
