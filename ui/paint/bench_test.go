package paint_test

import (
	"image"
	"testing"

	"golang.org/x/exp/shiny/materialdesign/icons"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/ui/paint"
)

// dashboard is a usual screen: a dial, and rows of icon, text and switch.
func dashboard(r *rig) func() {
	figure, title, detail := r.text("21.5°", 56), r.text("Living room", 16), r.text("Heating until 22:30", 12)
	return func() {
		r.widget(100, 100, box(20, 60, 360, 360), func() {
			r.Shadow(box(0, 2, 360, 360), 16, 12, alpha(black, 60))
			r.Box(box(0, 0, 360, 360), 16, grey)
			r.Arc(paint.Pt(180, 180), 140, 16, -135, 135, white)
			r.Arc(paint.Pt(180, 180), 140, 16, -135, 20, blue)
			r.Text(figure, image.Pt(120, 150), black)
		})
		for i := range 10 {
			r.widget(uint64(i), uint8(i+1), box(400, 48*i, 390, 44), func() {
				r.Box(box(0, 0, 390, 44), 8, grey)
				r.Icon(icons.ActionHome, box(10, 10, 24, 24), blue)
				r.Text(title, image.Pt(44, 4), black)
				r.Text(detail, image.Pt(44, 24), blue)
				r.Box(box(330, 10, 48, 24), 12, blue)
				r.Disc(paint.Pt(366, 22), 9, white)
			})
		}
	}
}

var screens = []struct {
	name string
	make func(*rig) func()
}{
	{"dashboard", dashboard},
	{"shapes", shapes},
	{"chip widgets", chipWidgets},
	{"4000 characters", page},
	{"400 buttons", func(r *rig) func() { return buttons(r, false, new(-1), new(0)) }},
}

func TestSteadyFramesDoNotAllocate(t *testing.T) {
	for _, s := range screens {
		r := newRig(t, chip.EVE2, wide)
		draw := s.make(r)
		r.settle(draw)
		r.show(draw)
		if n := testing.AllocsPerRun(5, func() { r.rec.Record(&r.frame, r.size, black, draw) }); n > 0 {
			t.Errorf("%s: %v allocations a frame", s.name, n)
		}
	}
}

func BenchmarkRecord(b *testing.B) {
	for _, s := range screens {
		b.Run(s.name, func(b *testing.B) {
			r := newRig(b, chip.EVE2, wide)
			draw := s.make(r)
			r.settle(draw)
			b.ReportAllocs()
			for b.Loop() {
				r.rec.Record(&r.frame, r.size, black, draw)
			}
			b.ReportMetric(float64(len(r.frame.Words)), "words")
		})
	}
}
