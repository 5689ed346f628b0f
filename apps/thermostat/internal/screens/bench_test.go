package screens

import (
	"testing"

	"github.com/eveui/eveui/apps/thermostat/internal/climate"
	"github.com/eveui/eveui/ui/uitest"
)

// BenchmarkSimulatorPicture has the simulator draw every pixel of the home screen.
func BenchmarkSimulatorPicture(b *testing.B) {
	s, _ := start(b, climate.DefaultSettings(), uitest.Panel("800x480"))
	s.Settle()
	chip := s.Sim()
	for b.Loop() {
		chip.Image()
	}
	b.ReportMetric(float64(b.N)/b.Elapsed().Seconds(), "frames/s")
}
