package paint_test

import (
	"errors"
	"fmt"
	"image"
	"image/color"
	"math/rand/v2"
	"slices"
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

// TestBakedEdits holds windows and tiles, after random edits, to what the chip
// draws of each part of the same picture unbaked.
func TestBakedEdits(t *testing.T) {
	type thing struct {
		box    image.Rectangle
		color  color.NRGBA
		hidden bool
	}
	size := image.Pt(256, 128)
	random := rand.New(rand.NewPCG(1, 2))
	newThing := func() thing {
		return thing{
			box:   box(random.IntN(260)-4, random.IntN(130)-4, 2+random.IntN(8), 2+random.IntN(8)),
			color: []color.NRGBA{red, blue, white, alpha(grey, 100)}[random.IntN(4)],
		}
	}
	things := make([]thing, 900)
	for i := range things {
		things[i] = newThing()
	}
	draw := func(r *rig) {
		for i, th := range things {
			if !th.hidden {
				r.widget(uint64(i), 0, th.box, func() { r.Box(th.box.Sub(th.box.Min), 2, th.color) })
			}
		}
	}
	r, plain := newRig(t, chip.EVE2, size), newRig(t, chip.EVE2, size)
	r.strict = true
	first := slices.Clone(things)
	for step := range 60 {
		for range []int{1, 1, 3, 60}[random.IntN(4)] {
			switch i := random.IntN(40) * 22; random.IntN(4) {
			case 0:
				things[i] = newThing()
			case 1:
				things[i].color = newThing().color
			case 2:
				things[i].hidden = !things[i].hidden
			default:
				things[i] = first[i]
			}
		}
		r.settle(func() { draw(r) })
		if len(r.frame.Spans) > 1 {
			t.Fatal("the frame is not baked")
		}
		for x := 0; x < size.X; x += 64 {
			b := box(x, 0, 64, size.Y)
			plain.show(func() { plain.Clip(b); draw(plain) })
			if n := unlike(r.part(b), plain.part(b), 8); n > 0 {
				t.Fatalf("step %d: %d pixels of %v are wrong", step, n, b)
			}
		}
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
