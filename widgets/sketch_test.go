package widgets_test

import (
	"image"
	"math"
	"testing"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/uitest"
	"github.com/eveui/eveui/widgets"
)

func TestSketchKeepsStrokesForTheApplication(t *testing.T) {
	var drawing widgets.Drawing
	lifted := 0
	pad := widgets.Sketch{Drawing: &drawing, Hint: "Sign", Color: pureRed, OnStroke: func() { lifted++ }}
	// A scroller must not take the finger from the pad.
	s := uitest.New(t, func(*ui.Context) ui.Widget {
		return widgets.Scroll{Child: widgets.Column(pad, widgets.Box{Height: 500}).Pad(10)}
	})
	s.Expect("Sign")
	s.DragAlong(image.Pt(50, 110), image.Pt(50, 30), image.Pt(150, 30))
	s.TapAt(image.Pt(200, 60))
	strokes := drawing.Strokes()
	if len(strokes) != 2 || lifted != 2 || s.Shows("Sign") {
		t.Fatalf("%d strokes, told of %d", len(strokes), lifted)
	}
	if line, dot := strokes[0], strokes[1]; line[0] != image.Pt(40, 100) || line[len(line)-1] != image.Pt(140, 20) || len(dot) != 1 {
		t.Errorf("the strokes are %v", strokes)
	}
	img := drawing.Image()
	if img.Rect.Size() != s.Find("Sketch").Bounds().Size() || img.GrayAt(90, 20).Y != 0 || img.GrayAt(190, 50).Y != 0 || img.GrayAt(90, 60).Y != 0xFF {
		t.Errorf("the image of %v is not of the strokes", img.Rect)
	}

	if s.Do(drawing.Undo); len(drawing.Strokes()) != 1 || extentOf(s.Image(), pureRed).Max.X > 153 {
		t.Error("Undo left the dot")
	}
	s.Do(func() { drawing.Clear(); pad.Disabled = true })
	if s.TapAt(image.Pt(200, 60)); !drawing.Empty() || !s.Shows("Sign") {
		t.Error("Clear left ink, or a disabled pad took some")
	}
}

func TestSketchNeverRunsOutOfWords(t *testing.T) {
	for _, model := range []chip.Model{chip.FT800, chip.BT815} {
		var drawing widgets.Drawing
		s := uitest.New(t, func(*ui.Context) ui.Widget { return widgets.Sketch{Drawing: &drawing, Color: pureRed} }, uitest.Chip(model))
		most := 0
		for i := range 2500 {
			turn := float64(i) / 20
			s.Touch(0, image.Pt(240+int(220*math.Sin(turn)), 136+int(120*math.Sin(turn*1.13))))
			most = max(most, s.Health().Words)
		}
		s.Release(0)
		s.Settle()
		if h := s.Health(); most > 300 || h.Problem != nil {
			t.Errorf("%v: up to %d words; problem: %v", model, most, h.Problem)
		}
		screen, stroke := s.Image(), drawing.Strokes()[0]
		for i, p := range stroke {
			if !alike(screen.At(p.X, p.Y), pureRed) {
				t.Fatalf("%v: point %d of %d has no ink", model, i, len(stroke))
			}
		}
	}
}
