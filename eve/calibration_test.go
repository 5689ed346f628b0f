package eve_test

import (
	"context"
	"errors"
	"image"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/eve/sim"
)

func TestACalibrationHoldsAtEveryRotation(t *testing.T) {
	forEach(t, []chip.Model{chip.FT800, chip.FT812}, func(r *rig) {
		for _, madeAt := range rotations(r.d) {
			// Each is made under the one before, which is wrong for this panel.
			r.chip.SetTouchFlaws(sim.TouchFlaws{Seed: uint64(madeAt), Skewed: true})
			r.must(r.d.SetRotation(madeAt))
			targets := eve.CalibrationTargets(r.d.Size())
			var taps [3]image.Point
			for i, p := range targets {
				taps[i] = r.press(p).Point
			}
			c, err := r.d.FitCalibration(targets, taps)
			r.must(err, r.d.SetCalibration(c))
			for _, usedAt := range rotations(r.d) {
				r.must(r.d.SetRotation(usedAt))
				for _, p := range []image.Point{{30, 40}, r.d.Size().Sub(image.Pt(50, 20))} {
					if got := r.press(p).Point; !near(got, p, 2) {
						r.Errorf("made at %v, used at %v: %v reads as %v", madeAt, usedAt, p, got)
					}
				}
			}
		}
	})
}

func TestNonsenseTapsAreRejected(t *testing.T) {
	d := simStage(t, sim.Opts{}).d
	targets := eve.CalibrationTargets(d.Size())
	for name, raw := range map[string][3]image.Point{
		"one place":    {{500, 500}, {500, 500}, {500, 500}},
		"one line":     {{100, 100}, {500, 500}, {900, 900}},
		"one corner":   {{12, 12}, {87, 50}, {50, 87}},
		"wrong order":  {{880, 510}, {130, 130}, {510, 880}},
		"one missed":   {{130, 130}, {880, 510}, {100, 880}},
		"out of range": {{math.MaxInt, 0}, {0, math.MinInt}, {1, 1}},
	} {
		if c, err := d.FitCalibration(targets, raw); !errors.Is(err, eve.ErrCalibration) {
			t.Errorf("%s: got %+v, %v", name, c, err)
		}
	}
	for name, raw := range map[string][3]image.Point{
		"a little off": {{145, 110}, {860, 530}, {525, 870}},
		"axes swapped": {{130, 890}, {510, 140}, {880, 510}},
		"12 bits":      {{520, 520}, {3520, 2040}, {2040, 3520}},
	} {
		if _, err := d.FitCalibration(targets, raw); err != nil {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestTheChipsCalibrationCanBeAbandoned(t *testing.T) {
	old := eve.Calibration{A: 30000, E: 20000}
	for _, m := range []chip.Model{chip.FT801, chip.BT815} {
		r := start(t, sim.Opts{Chip: m}, eve.Opts{Calibration: old, Touch: eve.TouchOpts{MultiTouch: true}})
		ctx, cancel := context.WithCancel(t.Context())
		cancel()
		r.log = nil
		_, err := r.d.Calibrate(ctx, "Tap")
		r.fails(err, context.Canceled)
		r.expectWrites(write{reg.CTouchExtended, 1}, write{reg.CPUReset, 1}, write{reg.CTouchExtended, 0})
		_, err = r.d.Calibrate(t.Context(), "Tap")
		r.fails(err, eve.ErrStalled, "three taps")
		r.expectCorner()
		if r.d.Calibration() != old || r.peek(reg.TouchTransformA) != 30000 {
			t.Error("the old calibration is gone")
		}
	}
}

// dotTapper is a context that taps the chip's calibration dot whenever the driver looks at it.
type dotTapper struct {
	context.Context
	r *rig
}

func (t dotTapper) Err() error {
	t.r.frames(30)
	dot, _ := dl.Word(t.r.peek(reg.Macro0)).Args(t.r.d.Chip().Gen())
	t.r.chip.Touch(0, image.Pt(dot[0], dot[1]).Div(4))
	t.r.frames(30)
	t.r.chip.Release(0)
	return nil
}

func TestTheChipsCalibrationHoldsAtAnotherRotation(t *testing.T) {
	r := start(t, sim.Opts{Chip: chip.FT812}, eve.Opts{Rotation: eve.Rotate90})
	r.chip.SetTouchFlaws(sim.TouchFlaws{Skewed: true})
	c, err := r.d.Calibrate(dotTapper{t.Context(), r}, "Tap")
	r.must(err, r.d.SetRotation(eve.Rotate0))
	if got := r.press(image.Pt(400, 60)).Point; !near(got, image.Pt(400, 60), 2) || c != r.d.Calibration() {
		t.Errorf("touch at %v under %+v", got, c)
	}
}

func TestCalibrationFiles(t *testing.T) {
	want := eve.Calibration{A: 31000, B: -200, C: -900000, D: 150, E: -19000, F: 18000000}
	path := filepath.Join(t.TempDir(), "touch.toml")
	if _, err := eve.LoadCalibration(path); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("a missing file gave %v", err)
	}
	check(t, want.Save(path))
	saved, err := os.ReadFile(path)
	check(t, err)
	text := string(saved)
	for _, variant := range []string{text, "\xef\xbb\xbf" + strings.ReplaceAll(text, "\n", "\r\n"), "\xff\xfe" + strings.Join(strings.Split(text, ""), "\x00") + "\x00"} {
		if got, err := eve.LoadCalibration(writeFile(t, []byte(variant))); got != want {
			t.Errorf("%q gave %+v, %v", variant, got, err)
		}
	}
	for _, damaged := range []string{"", text[:len(text)-9], "version = 1\ntransform = [1, 2]", "version = 1\ntransform = [1, 2, 3, 4, 5, 6]", string(pattern(99))} {
		path := writeFile(t, []byte(damaged))
		if _, err := eve.LoadCalibration(path); !errors.Is(err, eve.ErrCalibration) || !strings.Contains(err.Error(), path) {
			t.Errorf("%q gave %v", damaged, err)
		}
	}
}
