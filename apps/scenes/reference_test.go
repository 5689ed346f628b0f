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
	dir, program := t.TempDir(), ""
	for _, s := range scenes {
		t.Run(s.name, func(t *testing.T) {
			chip := testenv.RefChip(t, displays[0].model)
			if program == "" {
				program = filepath.Join(dir, "scenes.exe")
				command(t, "go", "build", "-o", program, ".")
			}
			run := func(frames int) (bytes int) {
				before := chip.Stats().WriteBytes
				command(t, program, "-display", "serprog:"+chip.Addr(), "-scene", s.name, "-frames", strconv.Itoa(frames))
				return chip.Stats().WriteBytes - before
			}
			first := run(1)
			bytes := float64(run(1+measuredFrames)-first) / measuredFrames
			if t.Logf("%.1f bytes a frame", bytes); bytes > limits[s.name] {
				t.Errorf("it may cost %v", limits[s.name])
			}
			if !slices.Equal(chip.List(), lastList(t, s)) {
				t.Error("the chip is not left showing the last frame")
			}
			keep(t, s.name+".png", chip)
		})
	}
}

// command runs a program, which must succeed and have nothing to say.
func command(t *testing.T, name string, args ...string) {
	t.Helper()
	if out, err := exec.CommandContext(t.Context(), name, args...).CombinedOutput(); err != nil || len(out) > 0 {
		t.Fatalf("%s: %v\n%s", name, err, out)
	}
}

// lastList returns the list that a scene leaves on the simulator.
func lastList(t *testing.T, s scene) (list []uint32) {
	t.Helper()
	r := meter.New(t, (&player{scene: s, frames: 1 + measuredFrames}).view, displays[0].config())
	if err := r.Loop.Run(); err != nil {
		t.Fatal(err)
	}
	for _, w := range r.Chip.List() {
		list = append(list, uint32(w))
	}
	return list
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
