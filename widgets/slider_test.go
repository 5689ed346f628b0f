package widgets_test

import (
	"fmt"
	"image"
	"image/color"
	"math"
	"slices"
	"testing"

	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/uitest"
	"github.com/eveui/eveui/widgets"
)

func TestSliderFollowsTheFingerToItsEnds(t *testing.T) {
	bothLooks(t, func(t *testing.T, on uitest.Option) {
		for _, c := range []struct {
			vertical, mirrored bool
			up                 image.Point
		}{{false, false, image.Pt(300, 0)}, {false, true, image.Pt(-300, 0)}, {true, false, image.Pt(0, -300)}, {true, true, image.Pt(0, -300)}} {
			slider := widgets.Slider{Value: 10, Min: 10, Max: 30, Step: 0.5, Vertical: c.vertical}
			slider.OnChange = func(v float64) { slider.Value = v }
			s := form(t, func() ui.Widget { return widgets.Direction{RightToLeft: c.mirrored, Child: slider} }, on)
			s.Tap("Slider")
			mustBe(t, "the middle", slider.Value, 20)
			s.Drag("Slider", c.up.X, c.up.Y)
			mustBe(t, "the top", slider.Value, 30)
			s.Drag("Slider", -c.up.X, -c.up.Y)
			mustBe(t, "the bottom", slider.Value, 10)
		}
	})
}

func TestSliderReportsEachStepOnceAndTidily(t *testing.T) {
	var got []float64
	slider := widgets.Slider{Max: 0.45, Step: 0.1}
	slider.OnChange = func(v float64) { slider.Value, got = v, append(got, v) }
	s := form(t, func() ui.Widget { return slider })
	want := []float64{0.1, 0.2, 0.3, 0.4, 0.45}
	s.DragAlong(image.Pt(12, 28), image.Pt(240, 28), image.Pt(479, 28))
	mustBe(t, "the values by touch", fmt.Sprint(got), fmt.Sprint(want))

	got = nil
	s.Press(ui.KeyNext, ui.KeySelect, ui.KeyNext)
	s.Press(slices.Repeat([]ui.Key{ui.KeyPrevious}, 6)...)
	mustBe(t, "the values by encoder", fmt.Sprint(got), "[0.4 0.3 0.2 0.1 0]")
}

func TestRangeSliderMovesTheNearerKnobAndNeverCrosses(t *testing.T) {
	r := widgets.RangeSlider{Low: 20, High: 83, Max: 100, Step: 10}
	r.OnChange = func(low, high float64) { r.Low, r.High = low, high }
	s := form(t, func() ui.Widget { return r })
	at := func(value int) image.Point { return image.Pt(19+442*value/100, 28) }
	expect := func(what string, low, high float64) {
		t.Helper()
		mustBe(t, what, [2]float64{r.Low, r.High}, [2]float64{low, high})
	}
	s.TapAt(at(40))
	expect("after a tap", 40, 83)
	s.DragAlong(at(40), at(100))
	expect("pushed together", 83, 83)
	s.DragAlong(at(83), at(60))
	expect("pulled apart downwards", 60, 83)
	s.DragAlong(at(83), at(0))
	expect("pushed together again", 60, 60)
	s.DragAlong(at(60), at(90))
	expect("pulled apart upwards", 60, 90)

	s.Press(ui.KeyNext, ui.KeySelect, ui.KeyNext, ui.KeySelect, ui.KeySelect, ui.KeyPrevious)
	expect("each end stepped by encoder", 50, 100)
}

func TestDialTurnsByItsArcAndStopsAtTheGap(t *testing.T) {
	bothLooks(t, func(t *testing.T, on uitest.Option) {
		dial := widgets.Dial{Max: 270, Step: 15, Child: widgets.Label{Text: "Middle"}}
		dial.OnChange = func(v float64) { dial.Value = v }
		s := uitest.New(t, func(*ui.Context) ui.Widget { return dial }, on)
		at := func(degrees float64) image.Point {
			sin, cos := math.Sincos(degrees * math.Pi / 180)
			return image.Pt(240+int(122*sin), 136-int(122*cos))
		}
		s.TapAt(at(-90))
		mustBe(t, "at nine o'clock", dial.Value, 45)
		s.Tap("Middle")
		s.TapAt(at(180))
		mustBe(t, "after taps in the middle and the gap", dial.Value, 45)
		s.DragAlong(at(0), at(60), at(120), at(180), at(220), at(260))
		mustBe(t, "through the gap", dial.Value, 270)
		s.Press(ui.KeyNext, ui.KeyDecrease)
		mustBe(t, "a step back", dial.Value, 255)
	})
}

func TestGaugeFillsInItsZonesColourAndLabelsItsScale(t *testing.T) {
	green, red := theme.RGB(0x00C000), theme.RGB(0xFF0000)
	gauge := widgets.Gauge{Value: 50, Max: 100, Divisions: 3, Color: green, Zones: []widgets.Zone{{From: 80, To: 100, Color: red}}}
	s := uitest.New(t, func(*ui.Context) ui.Widget { return gauge })
	left, right := image.Pt(240-131, 136), image.Pt(240+131, 136)
	shows := func(p image.Point, c color.Color) bool { return alike(s.Image().At(p.X, p.Y), c) }
	mustBe(t, "filled half way", shows(left, green) && !shows(right, green), true)
	s.Expect("0", "33.33", "66.67", "100")

	s.Do(func() { gauge.Value = 90 })
	mustBe(t, "filled in the zone's colour", shows(left, red) && shows(right, red), true)
	s.Do(func() { gauge.Value = 120 })
	mustBe(t, "still in it beyond the scale", shows(left, red), true)

	s.Do(func() { gauge.Format = func(v float64) string { return fmt.Sprintf("%.0f%%", v) } })
	s.Expect("33%")
	s.Do(func() { gauge.Format = nil })
	s.Expect("33.33")
}
