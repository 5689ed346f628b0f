package ui_test

import (
	"fmt"
	"image"
	"math"
	"testing"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/internal/rig/reference"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/uitest"
	"github.com/eveui/eveui/widgets"
)

// touchInPortrait taps buttons whose transposed places hold another button, or nothing.
func touchInPortrait(t *testing.T, options ...uitest.Option) {
	t.Helper()
	tapped, value := -1, 0.0
	s := uitest.New(t, func(*ui.Context) ui.Widget {
		var buttons []ui.Widget
		for i := range 8 {
			buttons = append(buttons, widgets.Button{Text: fmt.Sprint(i), OnTap: func() { tapped = i }})
		}
		return widgets.Column(
			widgets.Slider{Value: value, OnChange: func(v float64) { value = v }},
			widgets.Expand(widgets.Grid(2, buttons...)),
		)
	}, options...)
	for _, want := range []int{1, 2, 7} {
		if s.Tap(fmt.Sprint(want)); tapped != want {
			t.Errorf("a tap on button %d reached %d", want, tapped)
		}
	}
	middle := s.Find("Slider").Center()
	if s.DragAlong(middle.Add(image.Pt(80, 0)), middle); math.Abs(value-0.5) > 0.05 {
		t.Errorf("a drag to the middle of a slider gave %v", value)
	}
}

func TestTouchInPortrait(t *testing.T) {
	for _, r := range []eve.Rotation{eve.Rotate90, eve.Rotate270, eve.Rotate90 + eve.Mirrored} {
		touchInPortrait(t, uitest.Rotate(r))
	}
}

func TestTouchInPortraitOnTheReferenceChip(t *testing.T) {
	for model, r := range map[chip.Model]eve.Rotation{chip.FT812: eve.Rotate90, chip.BT815: eve.Rotate270} {
		t.Run(model.String(), func(t *testing.T) { touchInPortrait(t, uitest.Chip(model), uitest.Rotate(r), reference.Chip) })
	}
}
