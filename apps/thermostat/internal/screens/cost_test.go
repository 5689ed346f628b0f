package screens

import (
	"testing"

	"github.com/eveui/eveui/apps/internal/brand"
	"github.com/eveui/eveui/apps/thermostat/internal/climate"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/internal/meter"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/uitest"
)

// onEachChip runs a test on the largest usual panel of each generation.
func onEachChip(t *testing.T, test func(t *testing.T, display uitest.Option)) {
	t.Helper()
	for _, model := range []chip.Model{chip.FT800, chip.FT812, chip.BT815, chip.BT817} {
		panel := map[chip.Gen]string{chip.EVE1: "480x272", chip.EVE2: "800x480", chip.EVE3: "800x480", chip.EVE4: "1024x600"}[model.Gen()]
		t.Run(model.String(), func(t *testing.T) { test(t, uitest.Options(uitest.Chip(model), uitest.Panel(panel))) })
	}
}

func TestAClassicKeyCostsAQuarterOfARedraw(t *testing.T) {
	onEachChip(t, func(t *testing.T, display uitest.Option) {
		s, _ := start(t, climate.DefaultSettings(), display, uitest.Theme(theme.Classic()))
		full, _ := start(t, climate.DefaultSettings(), display, uitest.Theme(theme.Classic()), uitest.FullRedraw())
		for _, key := range []string{"Warmer", "Cooler", "Settings", "Toggle", "1", "5", "0", "Backspace"} {
			s.Tap(key)
			if full.Tap(key); key != "Settings" && key != "Toggle" {
				t.Logf("%s: %d bytes, and %d with full redraws", key, s.Bytes(), full.Bytes())
				s.ExpectBytes(full.Bytes() / 4)
			}
		}
	})
}

func TestReturningToAPageCostsAtMost100Bytes(t *testing.T) {
	onEachChip(t, func(t *testing.T, display uitest.Option) {
		for _, th := range []theme.Theme{brand.Theme(), theme.Classic()} {
			th.Motion = 0
			s, _ := start(t, climate.DefaultSettings(), display, uitest.Theme(th))
			for _, trip := range [][]string{
				{"Schedule", "Home"}, {"History", "Home"}, {"Settings", "Home"},
				{"Schedule", "Mon", "Back"}, {"Settings", "Toggle", "Cancel"},
			} {
				last := len(trip) - 1
				for _, name := range trip[:last] {
					s.Tap(name)
				}
				s.Tap(trip[last])
				t.Logf("%s, %v: %d bytes, with the press", th.Name, trip, s.Bytes())
				s.ExpectBytes(100)
			}
		}
	})
}

func TestTransitionsDoNotPushPagesOut(t *testing.T) {
	s, _ := start(t, climate.DefaultSettings(), uitest.Panel("800x480"))
	for _, name := range []string{"Schedule", "Mon", "Back", "Settings", "Home"} {
		s.Tap(name)
	}
	s.ExpectBytes(100)
}

func TestAnimatedReturns(t *testing.T) {
	s, _ := start(t, climate.DefaultSettings(), uitest.Panel("800x480"))
	for _, c := range []struct {
		name string
		taps []string
		most int
	}{{"slide", []string{"Schedule", "Mon", "Back"}, 2400}, {"fade", []string{"Settings", "Toggle", "Cancel"}, 550}} {
		for _, name := range c.taps {
			s.Tap(name)
		}
		t.Logf("%s: %d bytes, with the press", c.name, s.Bytes())
		s.ExpectBytes(c.most)
	}
}

func TestNoFrameCosts40BytesOverSendingItWhole(t *testing.T) {
	onEachChip(t, func(t *testing.T, display uitest.Option) {
		for _, th := range []theme.Theme{brand.Theme(), theme.Classic()} {
			meter.ExpectLittleOverhead(t, func(o uitest.Option) {
				s, _ := start(t, climate.DefaultSettings(), display, uitest.Theme(th), o)
				tour(s, func(string) {})
			})
		}
	})
}

func TestEveryScreenFitsItsScanLines(t *testing.T) {
	onEachChip(t, func(t *testing.T, display uitest.Option) {
		var worst sim.Line
		for _, th := range []theme.Theme{brand.Theme(), theme.Light(), theme.Classic(), theme.Contrast()} {
			s, _ := start(t, climate.DefaultSettings(), display, uitest.Theme(th))
			tour(s, func(name string) {
				line := s.Sim().BusiestLine()
				if line.Clocks > line.Budget {
					t.Errorf("%s, %s: %+v", th.Name, name, line)
				}
				if line.Clocks > worst.Clocks {
					worst = line
				}
			})
		}
		t.Logf("the busiest line is %+v", worst)
	})
}

var benchDisplay = meter.Config{Sim: sim.Opts{Chip: chip.BT815}, Panel: "800x480", Options: ui.Options{Theme: brand.Theme()}}

// turning sweeps the home screen's target, by a step in each frame.
func turning() (ui.View, func(*meter.Rig)) {
	thermostat := climate.New(climate.DefaultSettings())
	climate.NewRoom(thermostat, morning)
	app, step := New(thermostat), 0
	return func(ctx *ui.Context) ui.Widget {
		step++
		thermostat.SetTarget(ctx.Now(), 15+float64(step%20)/2)
		ctx.NextFrame()
		return app.View(ctx)
	}, nil
}

// BenchmarkChangedFrame is all the host's work for a frame: poll, view, layout,
// paint, diff and send.
func BenchmarkChangedFrame(b *testing.B) { meter.Benchmark(b, turning, benchDisplay) }
