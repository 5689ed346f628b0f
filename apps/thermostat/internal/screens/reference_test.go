package screens

import (
	"image"
	"testing"

	"github.com/eveui/eveui/apps/thermostat/internal/climate"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/internal/rig/reference"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui/uitest"
)

func TestTourLooksTheSameOnTheReferenceChip(t *testing.T) {
	for model, panel := range map[chip.Model]string{chip.FT800: "320x240", chip.FT812: "480x272", chip.BT815: "800x480"} {
		for _, th := range []theme.Theme{theme.Light(), theme.Dark(), theme.Classic()} {
			t.Run(model.String()+"/"+th.Name, func(t *testing.T) {
				options := []uitest.Option{uitest.Chip(model), uitest.Panel(panel), uitest.Theme(th)}
				emulated, _ := start(t, climate.DefaultSettings(), append(options, reference.Chip)...)
				simulated, _ := start(t, climate.DefaultSettings(), options...)
				want := map[string]*image.RGBA{}
				tour(simulated, func(name string) { want[name] = simulated.Image() })
				tour(emulated, func(name string) { reference.Compare(t, name, emulated.Image(), want[name]) })
				if h := emulated.Health(); h.Faults+h.Repairs > 0 || h.Problem != nil {
					t.Errorf("%+v", h)
				}
			})
		}
	}
}
