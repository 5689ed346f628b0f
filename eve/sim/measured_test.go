package sim_test

import (
	"flag"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/internal/testenv"
)

var record = flag.Bool("record", false, "rewrite testdata/measured from the reference chip")

// measuredModels has each generation that the reference chip plays, and both kinds of touch.
var measuredModels = []chip.Model{chip.FT800, chip.FT812, chip.FT813, chip.BT815}

// transcript runs every experiment, and returns what the chip did.
func transcript(r *rig) []string {
	resetValues(r)
	r.set(reg.PCLK, 5)
	for _, experiment := range []func(*rig){
		memoryCommands, ring, faults, interrupts, trackers, rotations, fingers, calibration,
		images, snapshots, backgrounds, mediaFIFO, videos, flash,
	} {
		r.notef("")
		experiment(r)
	}
	return strings.Split(r.log.String(), "\n")
}

func recording(model chip.Model) string {
	return filepath.Join("testdata", "measured", strings.ToLower(model.String())+".txt")
}

func simulated(t *testing.T, model chip.Model) []string {
	r := cold(t, sim.Opts{Chip: model})
	r.wake()
	return transcript(r.rig)
}

func TestBehavesAsRecorded(t *testing.T) {
	for _, model := range measuredModels {
		t.Run(model.String(), func(t *testing.T) {
			want, err := os.ReadFile(recording(model))
			must(t, err)
			equal(t, "transcript", simulated(t, model), strings.Split(string(want), "\n"))
		})
	}
}

type refBoard struct{ *testenv.Chip }

// Pause sleeps, since the reference chip keeps real time.
func (refBoard) Pause() { time.Sleep(15 * time.Millisecond) }

func TestBehavesAsReferenceChip(t *testing.T) {
	for _, model := range measuredModels {
		t.Run(model.String(), func(t *testing.T) {
			ref := testenv.RefChip(t, model)
			want := transcript(newRig(t, model, ref, refBoard{ref}))
			if *record {
				must(t, os.WriteFile(recording(model), []byte(strings.Join(want, "\n")), 0o666))
			}
			equal(t, "transcript", simulated(t, model), want)
		})
	}
}
