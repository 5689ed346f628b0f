package paint_test

import (
	"errors"
	"fmt"
	"image"
	"testing"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/internal/record"
	"github.com/eveui/eveui/internal/shape"
	"github.com/eveui/eveui/ui/paint"
)

func TestAPageOf4000Characters(t *testing.T) {
	for gen, size := range map[chip.Gen]image.Point{chip.EVE1: small, chip.EVE2: wide} {
		r := newRig(t, gen, size)
		req := shape.Request{Text: prose(4000), Size: float64(size.X) / 69, Width: size.X - 10}
		if b := r.shaper.Shape(req); b.Size.Y > size.Y-20 {
			t.Fatalf("the page is %v", b.Size)
		}
		r.wantText([]image.Point{{5, 0}}, []shape.Request{req})

		// A label changes, and the page scrolls, without an upload.
		for i, label := range []string{"Count is 1234567890", "Count is 1234567891", "Count is 1234567892", "Count is 1234567893"} {
			r.show(func() {
				r.Move(paint.Pt(0, float64(i)))
				r.Text(r.shape(req), image.Pt(5, 0), white)
				r.Restore()
				r.Text(r.text(label, 14), image.Pt(0, size.Y-18), red)
			})
			if i > 1 && (r.uploaded > 200 || gen > chip.EVE1 && r.changed() > 2) {
				t.Errorf("%v: step %d uploads %d bytes and changes %d words", gen, i, r.uploaded, r.changed())
			}
		}
	}
}

func TestAPageOfROMText(t *testing.T) {
	r := newRig(t, chip.EVE2, wide)
	text := r.shape(shape.Request{Text: prose(4000), Face: shape.ROM(20), Width: 800})
	top := box(0, 0, 800, 60)
	r.settle(func() { r.Clip(top); r.Text(text, image.Point{}, white) })
	want := r.part(top)
	r.settle(func() { r.Text(text, image.Point{}, white) })
	r.wantNoProblems()
	if n := unlike(r.part(top), want, 2); n > 0 || ink(r.image()).Max.Y < text.Size().Y-6 {
		t.Errorf("%d pixels differ, and ink reaches %v", n, ink(r.image()))
	}
}

func Test400Buttons(t *testing.T) {
	for _, chips := range []bool{false, true} {
		t.Run(fmt.Sprint("chip's own ", chips), func(t *testing.T) {
			r, plain := newRig(t, chip.EVE2, wide), newRig(t, chip.EVE2, wide)
			pressed, count := -1, 0
			draw, drawPlain := buttons(r, chips, &pressed, &count), buttons(plain, chips, &pressed, &count)
			// A part alone fits without baking.
			compare := func(parts ...image.Rectangle) {
				t.Helper()
				r.wantNoProblems()
				for _, b := range parts {
					plain.settle(func() { plain.Clip(b); drawPlain() })
					if n := unlike(r.part(b), plain.part(b), 8); n > 0 {
						t.Fatalf("%d pixels of %v are wrong", n, b)
					}
				}
			}
			r.settle(draw)
			compare(box(0, 0, 200, 100), box(600, 380, 200, 100))
			for i := range 400 {
				b := buttonAt(wide, i)
				r.wantTag(b.Min.X+1, b.Max.Y-2, buttonTag(i))
				r.wantTag(b.Max.X, b.Min.Y+5, 0)
			}
			if r.show(draw); r.changed() > 0 || r.uploaded > 0 {
				t.Error("a still frame changes")
			}

			for count = 1; count < 14; count++ {
				r.show(draw)
				if r.rec.Pending() || count > 10 && (r.uploaded > 0 || r.changed() > 12) {
					t.Errorf("count %d uploads %d bytes and changes %d words", count, r.uploaded, r.changed())
				}
			}
			for _, pressed = range []int{189, -1} {
				if r.show(draw); r.rec.Pending() || r.uploaded > 0 {
					t.Errorf("a press uploads %d bytes", r.uploaded)
				}
				compare(box(300, 190, 200, 100))
			}

			if r.show(func() { r.Box(box(0, 0, 9, 9), 0, red) }); len(r.frame.Words) > 20 {
				t.Error("a light page is still baked")
			}
		})
	}
}

func Test400ButtonsOnAnFT800(t *testing.T) {
	r := newRig(t, chip.EVE1, small)
	none, count := -1, 0
	r.settle(buttons(r, false, &none, &count))
	r.wantNoProblems()
	b := buttonAt(small, 399)
	r.want(b.Min.X+1, b.Min.Y+5, blue, 44)
	r.wantTag(b.Min.X+1, b.Min.Y+5, 255)
}

func TestWhatCannotFitIsReported(t *testing.T) {
	r := newRig(t, chip.EVE2, image.Pt(1280, 800))
	r.settle(func() {
		for i := range 1000 {
			r.widget(uint64(i), buttonTag(i), box(i%40*32, i/40*32, 30, 30), func() {
				r.Box(box(0, 0, 30, 30), 0, blue)
				for j := 0; i == 77 && j < 9; j++ {
					r.Box(box(j, j, 4, 4), 0, red)
				}
			})
		}
	})
	if p := r.rec.Problems(); len(p) != 1 || !errors.Is(p[0].Err, record.ErrTooLong) || p[0].Widgets[0] != 77 {
		t.Errorf("problems: %v", p)
	}
	r.want(10, 10, blue, 8)
	r.wantTag(1270, 790, 255)
}
