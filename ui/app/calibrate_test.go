package app

import (
	"errors"
	"fmt"
	"image"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/uitest"
)

// pad fills the screen, and notes where it is tapped.
type pad struct{ taps *[]image.Point }

func (p pad) Layout(n *ui.Node, c layout.Constraints) image.Point {
	n.Accept(ui.Taps)
	return c.Max
}

func (p pad) Handle(_ *ui.Node, e ui.Event) {
	if e.Kind == ui.Tap {
		*p.taps = append(*p.taps, e.Pos)
	}
}

func cheapPanel(t *testing.T, model chip.Model, seed uint64) *rig {
	r := newRig(t, model)
	r.chip.SetTouchFlaws(sim.TouchFlaws{Seed: seed, Skewed: true, Noise: 3, Bounce: 30 * time.Millisecond})
	return r
}

func (r *rig) tapTargets() {
	targets := eve.CalibrationTargets(r.chip.Size())
	r.tap(targets[:]...)
}

// checkTouch runs the program, and after prepare checks that each press is one
// tap in the right place.
func (r *rig) checkTouch(args []string, prepare func(), says ...string) {
	r.t.Helper()
	var want, got []image.Point
	r.script = func() {
		prepare()
		size := r.chip.Size()
		want = []image.Point{{20, 20}, {size.X - 20, 30}, size.Div(2), {30, size.Y - 20}, size.Sub(image.Pt(20, 20))}
		r.tap(want...)
	}
	r.run(func(*ui.Context) ui.Widget { return pad{&got} }, onSPI(args...), nil, 0, says...)
	if len(got) != len(want) {
		r.t.Fatalf("%q: presses at %v gave taps at %v", args, want, got)
	}
	for i, p := range got {
		if !p.Sub(want[i]).In(image.Rect(-8, -8, 9, 9)) {
			r.t.Errorf("%q: a press at %v came at %v", args, want[i], p)
		}
	}
}

func TestCalibrationHoldsAtAnyRotation(t *testing.T) {
	for seed, c := range []struct {
		model     chip.Model
		rotations []string
	}{
		{chip.FT800, []string{"180", "0"}},
		{chip.FT812, []string{"0", "90", "180", "270"}},
		{chip.BT816, []string{"90", "0", "270"}},
		{chip.BT815, []string{"270", "180"}},
	} {
		path := filepath.Join(t.TempDir(), "new", "touch.toml")
		for i, rotation := range c.rotations {
			r, args := cheapPanel(t, c.model, uint64(seed)), []string{"-calibration", path, "-rotate", rotation}
			if i == 0 {
				r.checkTouch(args, r.tapTargets, "calibration saved in "+path)
			} else if r.checkTouch(args, func() {}); r.stderr.Len() > 0 {
				t.Errorf("with a saved calibration it said %q", &r.stderr)
			}
		}
	}
}

func TestNonsenseTapsStartCalibrationAgain(t *testing.T) {
	r := cheapPanel(t, chip.FT812, 7)
	r.checkTouch([]string{"-calibration", filepath.Join(t.TempDir(), "touch.toml")}, func() {
		r.tap(image.Pt(200, 100), image.Pt(200, 100), image.Pt(200, 100))
		r.tap(image.Pt(50, 50), image.Pt(150, 100), image.Pt(250, 150))
		r.tap(image.Pt(420, 136), image.Pt(240, 238), image.Pt(60, 34))
		r.tapTargets()
	}, "calibration saved")
}

func TestCalibrationOutlivesAPowerCut(t *testing.T) {
	r := cheapPanel(t, chip.FT812, 8)
	cut := func() {
		r.chip.PowerOff()
		r.wait(time.Second)
		r.chip.PowerOn()
		r.wait(4 * time.Second)
	}
	r.checkTouch([]string{"-calibration", filepath.Join(t.TempDir(), "touch.toml")}, func() {
		targets := eve.CalibrationTargets(r.chip.Size())
		r.tap(targets[0])
		cut()
		r.tap(targets[1:]...)
		cut()
	}, "calibration saved")
}

func TestGivingUpStartsTheProgramAndSavesNothing(t *testing.T) {
	for says, giveUp := range map[string]func(*rig){
		"it was cancelled":                  func(r *rig) { r.hold(image.Pt(100, 100), cancelHold+time.Second) },
		"nothing was tapped for 60 seconds": func(r *rig) { r.wait(calibrationTimeout) },
		"5 attempts failed": func(r *rig) {
			for range 3 * maxAttempts {
				r.tap(image.Pt(100, 100))
			}
		},
	} {
		r, path := newRig(t, chip.FT812), filepath.Join(t.TempDir(), "touch.toml")
		r.checkTouch([]string{"-calibration", path}, func() { giveUp(r) }, "going on without calibration: "+says)
		if _, err := os.Stat(path); !errors.Is(err, fs.ErrNotExist) {
			t.Errorf("after %q the file gives %v", says, err)
		}
	}
}

func TestADamagedCalibrationIsSetAside(t *testing.T) {
	path := filepath.Join(t.TempDir(), "touch.toml")
	for aside, text := range []string{"version = 1\ntransform = [65536, 0, 0", "", "\x00\x01\x02\x00\xff"} {
		writeFile(t, path, text)
		kept := strings.TrimSuffix(fmt.Sprintf("%s.damaged.%d", path, aside+1), ".1")
		r := cheapPanel(t, chip.FT812, 9)
		r.checkTouch([]string{"-calibration", path}, r.tapTargets, "kept as "+kept, "calibration saved")
		if got, err := os.ReadFile(kept); err != nil || string(got) != text {
			t.Errorf("%s holds %q, %v", kept, got, err)
		}
	}
}

func TestCalibrationScreenKeepsClearOfItsTargetsAndTakesBack(t *testing.T) {
	for _, rotation := range []eve.Rotation{eve.Rotate0, eve.Rotate90} {
		c := &calibrator{progress: progress{rejections: 1}}
		s := uitest.New(t, func(*ui.Context) ui.Widget { return calibrationScreen{c} }, uitest.Panel("320x240"), uitest.Rotate(rotation))
		words := s.Find("Those taps missed. Try again.").Bounds().Union(s.FindAll("Label")[2].Bounds())
		for _, p := range eve.CalibrationTargets(s.Image().Rect.Max) {
			if p.In(words.Inset(-targetRadius)) {
				t.Errorf("at %v the target at %v meets the words in %v", rotation, p, words)
			}
		}
		if s.Press(ui.KeyBack); !errors.Is(c.failure, errCancelled) {
			t.Errorf("the back key gave %v", c.failure)
		}
	}
}
