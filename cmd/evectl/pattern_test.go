package main

import (
	"bytes"
	"image"
	"slices"
	"testing"
	"time"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/panel"
	"github.com/eveui/eveui/eve/sim"
)

// checkCard looks at what a user is told to: the frame, the corners and the bars.
func (r *rig) checkCard(img *image.RGBA) {
	r.Helper()
	w, h := img.Rect.Dx(), img.Rect.Dy()
	for _, p := range [][4]int{{0, h / 2, 1, h / 2}, {w - 1, h / 2, w - 2, h / 2}, {w / 2, 0, w / 2, 1}, {w / 2, h - 1, w / 2, h - 2}} {
		r.wantColor(img, p[0], p[1], white)
		r.wantColor(img, p[2], p[3], ground)
	}
	r.wantColor(img, cornerSteps, 1, amber)
	r.wantColor(img, w-2, h-1-cornerSteps, amber)
	r.wantColor(img, cornerSteps+1, 1, ground)
	for i, rgb := range []uint32{0xFF0000, 0x00FF00, 0x0000FF} {
		r.wantColor(img, margin+(w-2*margin)*i/8+1, margin, rgb)
	}
}

func TestCardFitsEveryChipAndPanel(t *testing.T) {
	for _, c := range []struct {
		model         chip.Model
		panel, rotate string
	}{
		{chip.FT800, "320x240", "180"}, {chip.FT801, "512x512", "0"}, {chip.FT812, "480x272", "90"},
		{chip.FT813, "800x480", "0"}, {chip.BT815, "1024x600", "270"}, {chip.BT817, "1280x800", "0"},
	} {
		r := newRig(t, sim.Opts{Chip: c.model})
		r.expect(exitOK, args("pattern", "-panel", c.panel, "-rotate", c.rotate, "-for", "1ms"), c.model.String())
		r.checkCard(r.chip.Image())
		if line := r.chip.BusiestLine(); line.Clocks > line.Budget || r.chip.Backlight() == 0 {
			t.Errorf("%v: the busiest line is %+v, and the backlight %v", c, line, r.chip.Backlight())
		}
		r.must(r.chip.Err())
	}
	r := newRig(t, sim.Opts{})
	r.expect(exitOK, args("pattern", "-panel", "16x16", "-for", "1ms"))
	r.must(r.chip.Err())
}

func TestCardMarksEachFinger(t *testing.T) {
	r := newRig(t, sim.Opts{Chip: chip.FT813})
	r.chip.Touch(0, image.Pt(100, 200))
	r.chip.Touch(1, image.Pt(300, 50))
	r.expect(exitOK, args("pattern", "-for", "200ms"))
	img := r.chip.Image()
	for _, p := range []image.Point{{100, 0}, {0, 200}, {300, 271}, {479, 50}} {
		r.wantColor(img, p.X, p.Y, amber)
	}
}

func TestCardLoadsACalibration(t *testing.T) {
	r := newRig(t, sim.Opts{Chip: chip.FT812})
	r.must(eve.Calibration{A: 1 << 16, C: 10 << 16, E: 1 << 16}.Save(r.path("touch.toml")))
	r.chip.Touch(0, image.Pt(100, 200))
	r.expect(exitOK, args("pattern", "-for", "200ms", "-calibration", r.path("touch.toml")))
	r.wantColor(r.chip.Image(), 110, 0, amber)

	r.chip.Release(0)
	r.expect(exitFailure, args("pattern", "-calibration", r.path("new.toml")), "tap the three dots", "calibrating")
	r.expect(exitFailure, args("pattern", "-calibration", r.file("bad.toml", []byte("?"))), "bad.toml")
}

func TestCardGoesOnWithoutATouchPatch(t *testing.T) {
	presets := panel.Presets()
	i := slices.IndexFunc(presets, func(p panel.Panel) bool { return p.Touch == panel.TouchGoodix && p.Gen == chip.EVE2 })
	r := newRig(t, sim.Opts{Chip: chip.FT813})
	r.expect(exitOK, args("pattern", "-panel", presets[i].Name, "-for", "1ms"), "-touch-patch")
	r.checkCard(r.chip.Image())
}

func TestPatternsChangeWithTime(t *testing.T) {
	r := newRig(t, sim.Opts{Chip: chip.FT800})
	for _, c := range []struct {
		pattern, after string
		want           uint32
	}{{"dot", "400ms", white}, {"dot", "900ms", 0xFF0000}, {"dot", "1400ms", white}, {"colors", "1s", 0xFF0000}, {"colors", "3s", 0x00FF00}} {
		r.expect(exitOK, args("pattern", c.pattern, "-for", c.after))
		r.wantColor(r.chip.Image(), 240, 136, c.want)
	}
	r.must(r.chip.Err())
	r.expect(exitOK, args("pattern", "-display", "sim", "-listen", "0", "-for", "1ms"), "http://127.0.0.1:")
}

func TestScreenshotTakesWhatAnotherProgramDrew(t *testing.T) {
	for _, model := range []chip.Model{chip.FT800, chip.FT812, chip.BT817} {
		r := newRig(t, sim.Opts{Chip: model})
		dev := r.boot(r.chip, eve.Opts{Rotation: eve.Rotate180})
		r.must(dev.Draw(cmd.Dial{X: 100, Y: 80, R: 50}), dev.WaitFrame())
		want, boots := r.chip.Image(), r.chip.Stats().Boots

		r.expect(exitOK, args("screenshot", r.path("shot.png")), "480x272")
		r.clock.Advance(time.Second)
		if !bytes.Equal(r.picture(r.read(r.path("shot.png"))).Pix, want.Pix) {
			t.Errorf("%v: the file is not the picture", model)
		}
		if !bytes.Equal(r.chip.Image().Pix, want.Pix) || r.chip.Stats().Boots != boots {
			t.Errorf("%v: the chip was disturbed", model)
		}
		r.picture([]byte(r.expect(exitOK, args("screenshot", "-o", "-"))))
		r.must(r.chip.Err())
	}
}
