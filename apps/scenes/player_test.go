package main

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/eveui/eveui/internal/meter"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/uitest"
)

func TestASlowChipDropsNoFrameAndKeepsTheLast(t *testing.T) {
	const frames = 20
	var lists [2]int
	var last *meter.Rig
	for i, commandTime := range []time.Duration{0, 15 * time.Millisecond} {
		c := displays[0].config()
		c.Sim.CommandTime = commandTime
		r := meter.New(t, (&player{scene: scenes[0], frames: frames}).view, c)
		before := r.Chip.Stats().Swaps
		if err := r.Loop.Run(); err != nil {
			t.Fatal(err)
		}
		lists[i] = int(r.Chip.Stats().Swaps - before)
		if last != nil && !slices.Equal(r.Chip.List(), last.Chip.List()) {
			t.Error("the slow chip is left with another frame")
		}
		last = r
	}
	if lists != [2]int{frames, frames} {
		t.Errorf("the fast and slow chips showed %v lists", lists)
	}
}

func TestScenesFollowTheirFormulas(t *testing.T) {
	for _, c := range []struct {
		scene string
		frame int
		texts []string
	}{
		{"gauge", 60, []string{"223", "7107", "69"}},
		{"transitions", 90, []string{"Climate", "Plant monitor"}},
		{"list", 160, []string{"Node 50 - air quality sensor"}},
		{"text", 300, []string{"12:05", "3913"}},
		{"chart", 280, []string{"Sensor history, 1500 points"}},
		{"pages", 345, []string{"Page 12 / 30"}},
		{"history", 0, []string{"The latest 730 samples"}},
	} {
		s, err := findScene(c.scene)
		if err != nil {
			t.Fatal(err)
		}
		view := func(ctx *ui.Context) ui.Widget { return s.view(ctx, c.frame) }
		uitest.New(t, view, uitest.Panel("800x480"), uitest.Theme(sceneTheme())).Expect(c.texts...)
	}
}

func TestAnUnknownSceneIsRefusedWithTheChoices(t *testing.T) {
	if _, err := findScene("dial"); err == nil || !strings.Contains(err.Error(), "gauge, transitions") {
		t.Errorf("got %v", err)
	}
}
