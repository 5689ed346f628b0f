package main

import (
	"errors"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"testing"

	"github.com/eveui/eveui/internal/meter"
	"github.com/eveui/eveui/internal/testenv"
)

// TestReferenceChipCounts runs the program itself, in real time, and counts its bytes
// by the reference chip's counters: those of a whole run, less those of a run of one frame.
func TestReferenceChipCounts(t *testing.T) {
	d := displays[0]
	chip := testenv.RefChip(t, d.model)
	program := filepath.Join(t.TempDir(), "scenes.exe")
	if out, err := exec.CommandContext(t.Context(), "go", "build", "-o", program, ".").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	run := func(s scene, frames int) (bytes int) {
		before := chip.Stats().WriteBytes
		args := []string{"-display", "serprog:" + chip.Addr(), "-scene", s.name, "-frames", strconv.Itoa(frames)}
		if out, err := exec.CommandContext(t.Context(), program, args...).CombinedOutput(); err != nil || len(out) > 0 {
			t.Errorf("%s: %v\n%s", s.name, err, out)
		}
		return chip.Stats().WriteBytes - before
	}
	for _, s := range scenes {
		first := run(s, 1)
		bytes := float64(run(s, 1+measuredFrames)-first) / measuredFrames
		if t.Logf("%s: %.1f bytes a frame", s.name, bytes); bytes > limits[s.name] {
			t.Errorf("%s may cost %v", s.name, limits[s.name])
		}

		p := &player{scene: s, frames: 1 + measuredFrames}
		r := meter.New(t, p.view, d.config())
		if err := r.Loop.Run(); err != nil {
			t.Fatal(err)
		}
		var want []uint32
		for _, w := range r.Chip.List() {
			want = append(want, uint32(w))
		}
		if !slices.Equal(chip.List(), want) {
			t.Errorf("%s: the chip is not left showing the last frame", s.name)
		}
		keep(t, s.name+".png", chip)
	}
}

// keep saves the chip's picture, for go test -artifacts.
func keep(t *testing.T, name string, chip *testenv.Chip) {
	t.Helper()
	f, err := os.Create(filepath.Join(t.ArtifactDir(), name))
	if err != nil {
		t.Fatal(err)
	}
	if err := errors.Join(png.Encode(f, chip.Image()), f.Close()); err != nil {
		t.Fatal(err)
	}
}
