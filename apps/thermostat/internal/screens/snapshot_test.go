package screens

import (
	"testing"

	"github.com/eveui/eveui/apps/internal/brand"
	"github.com/eveui/eveui/apps/thermostat/internal/climate"
	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/internal/docimage"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui/uitest"
)

func TestSnapshotOfCommandStreams(t *testing.T) {
	s, _ := start(t, climate.DefaultSettings())
	s.Tap("Warmer")
	s.Snapshot("warmer", uitest.Tree, uitest.Commands, uitest.Bus, uitest.Picture)

	s, _ = start(t, climate.DefaultSettings(), uitest.Chip(chip.FT800), uitest.Theme(theme.Classic()))
	s.Tap("Eco")
	s.Snapshot("classic-eco")
}

func TestSnapshotOfEveryScreen(t *testing.T) {
	s, _ := start(t, climate.DefaultSettings())
	tour(s, func(name string) { s.Snapshot(name, uitest.Tree) })
}

func TestEveryScreenPassesTheAudit(t *testing.T) {
	audit := func(t *testing.T, on uitest.Option) {
		s, _ := start(t, climate.DefaultSettings(), on)
		tour(s, func(string) { s.Audit() })
	}
	themes := []theme.Theme{brand.Theme(), theme.Light(), theme.Dark(), theme.Classic(), theme.Contrast()}
	uitest.Matrix{Chips: []chip.Model{chip.FT800}, Panels: []string{"320x240", "480x272"}, Themes: themes}.Run(t, audit)
	uitest.Matrix{Chips: []chip.Model{chip.FT812}, Panels: []string{"320x240", "800x480"}, Themes: themes}.Run(t, audit)
	t.Run("portrait", func(t *testing.T) { audit(t, uitest.Rotate(eve.Rotate90)) })
}

func TestDocImages(t *testing.T) {
	s, _ := start(t, climate.DefaultSettings(), uitest.Panel("800x480"))
	docimage.Save(t, "thermostat", s.Image())
	s.Tap("Schedule")
	docimage.Save(t, "thermostat-schedule", s.Image())
}
