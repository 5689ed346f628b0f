package widgets_test

import (
	"bytes"
	"fmt"
	"image"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/internal/rig/reference"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/uitest"
	"github.com/eveui/eveui/widgets"
)

func redSeries(kind widgets.SeriesKind, values ...float64) []widgets.Series {
	return []widgets.Series{{Values: values, Kind: kind, Color: pureRed}}
}

func TestChartLabelsAreTidy(t *testing.T) {
	e := newExhibit(t, nil)
	for want, chart := range map[string]widgets.Chart{
		"18 20 22 24":         {Series: redSeries(widgets.Line, 18.3, 22.9)},
		"0 5 10 15 20":        {Series: redSeries(widgets.Bar, 18.3, 12)},
		"0.1 0.2 0.3 0.4":     {Series: redSeries(widgets.Line, 0.1, 0.4)},
		"-10k 0 10k 20k 30k":  {Series: redSeries(widgets.Line, -4000, 27000)},
		"45 50 55":            {Series: redSeries(widgets.Line, 50, 50)},
		"0 25 50 75 100":      {Min: 100, Max: 0},
		"10 20 30":            {Min: 3, Max: 37},
		"0% 25% 50% 75% 100%": {Max: 1, Format: func(v float64) string { return fmt.Sprint(100*v, "%") }},
	} {
		chart.Height = 115
		e.show(chart)
		if got := strings.Join(e.Find("Chart").Texts(), " "); got != want {
			t.Errorf("the labels are %q, want %q", got, want)
		}
	}
}

func TestChartLeavesOutLabelsThatWouldCollide(t *testing.T) {
	var hours []string
	for h := range 24 {
		hours = append(hours, fmt.Sprintf("%02d:00", h))
	}
	e := newExhibit(t, widgets.Chart{Labels: hours, Series: redSeries(widgets.Bar, make([]float64, 24)...)})
	if !e.Shows("00:00") || e.Shows("01:00") || !e.Shows("12:00") {
		t.Errorf("it shows %q", e.Find("Chart").Texts())
	}
}

func TestChartDrawsItsValues(t *testing.T) {
	nan := math.NaN()
	e := newExhibit(t, nil)
	for name, c := range map[string]struct {
		chart widgets.Chart
		want  image.Rectangle
	}{
		"a line":         {widgets.Chart{Series: redSeries(widgets.Line, 5, 5)}, image.Rect(0, 50, 480, 52)},
		"a gap":          {widgets.Chart{Series: redSeries(widgets.Line, nan, nan, 5, 5, math.Inf(1))}, image.Rect(240, 50, 360, 52)},
		"a short series": {widgets.Chart{Series: redSeries(widgets.Line, 5, 5), Window: 5}, image.Rect(0, 50, 120, 52)},
		"a long series":  {widgets.Chart{Series: redSeries(widgets.Line, 9, 9, 5, 5), Window: 2}, image.Rect(0, 50, 480, 52)},
		"a bar":          {widgets.Chart{Series: redSeries(widgets.Bar, 0, 5)}, image.Rect(340, 51, 380, 100)},
		"a bar too tall": {widgets.Chart{Series: redSeries(widgets.Bar, 50, nan)}, image.Rect(100, 1, 140, 100)},
		"a lone spike":   {widgets.Chart{Series: redSeries(widgets.Bar, append(make([]float64, 50_000), 5)...)}, image.Rect(479, 51, 480, 100)},
	} {
		c.chart.Bare, c.chart.Max, c.chart.Height = true, 10, 102
		e.show(ui.Keyed(name, c.chart))
		if got := extentOf(e.Image(), pureRed); got.Empty() || !got.In(c.want.Inset(-1)) || !c.want.In(got.Inset(-1)) {
			t.Errorf("%s covers %v, want %v", name, got, c.want)
		}
	}
}

// history shows a window of 730 samples, 730 pixels wide, and moves it on by one
// in each of so many frames. It returns the screen and the bytes a frame.
func history(t *testing.T, chart widgets.Chart, kind widgets.SeriesKind, start, frames int, options ...uitest.Option) (*uitest.Screen, float64) {
	samples := make([]float64, 730+start+frames)
	for i := range samples {
		samples[i] = 50 + 30*math.Sin(float64(i)/40) + float64(uint32(i)*2654435761>>28)
	}
	s := uitest.New(t, func(*ui.Context) ui.Widget {
		chart.Series = redSeries(kind, samples[start:start+730]...)
		return widgets.Box{Width: 730, Height: 364, Child: chart}
	}, append(options, uitest.Panel("800x480"))...)
	before := s.Health().Bytes
	for range frames {
		s.Do(func() { start++ })
	}
	return s, float64(s.Health().Bytes-before) / float64(max(frames, 1))
}

func TestALiveChartSendsOnlyItsNewSample(t *testing.T) {
	for _, c := range []struct {
		name   string
		chart  widgets.Chart
		kind   widgets.SeriesKind
		frames int
		most   float64
	}{
		{"line", widgets.Chart{Bare: true, Max: 100}, widgets.Line, 360, 40},
		{"line, with the tape rewound", widgets.Chart{Bare: true, Max: 100}, widgets.Line, 1100, 45},
		{"area", widgets.Chart{Bare: true, Max: 100}, widgets.Area, 360, 70},
		{"line with an automatic axis", widgets.Chart{}, widgets.Line, 360, 70},
	} {
		_, cost := history(t, c.chart, c.kind, 0, c.frames)
		if t.Logf("%s: %.1f bytes a frame", c.name, cost); cost > c.most {
			t.Errorf("%s: want at most %v", c.name, c.most)
		}
	}
}

func TestALiveChartLooksLikeAFreshOne(t *testing.T) { compareLiveAndFresh(t, 300) }

func TestALiveChartOnTheReferenceChip(t *testing.T) { compareLiveAndFresh(t, 40, reference.Chip) }

func compareLiveAndFresh(t *testing.T, frames int, options ...uitest.Option) {
	for _, model := range []chip.Model{chip.FT812, chip.BT815} {
		var pictures [2]*image.RGBA
		for i, start := range []int{0, frames} {
			t.Run(model.String(), func(t *testing.T) {
				s, _ := history(t, widgets.Chart{Bare: true, Max: 100}, widgets.Area, start, frames-start, append(slices.Clip(options), uitest.Chip(model))...)
				pictures[i] = s.Image()
			})
		}
		if live, fresh := pictures[0], pictures[1]; live != nil && fresh != nil && (!bytes.Equal(live.Pix, fresh.Pix) || extentOf(live, pureRed).Dx() < 725) {
			t.Errorf("%v: the pictures differ, or the line covers only %v", model, extentOf(live, pureRed))
		}
	}
}
