package eve_test

import (
	"bytes"
	"errors"
	"image"
	"image/color"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/internal/testenv"
)

// stage is a driver on the simulator or on the reference chip, so that the
// tests of audio, flash and media hold on both.
type stage struct {
	*testing.T
	d   *eve.Dev
	sim *sim.Chip     // nil on the reference chip
	ref *testenv.Chip // nil on the simulator
}

func simStage(t *testing.T, o sim.Opts) stage {
	t.Helper()
	clock := sim.NewClock()
	o.Clock, o.CommandTime = clock, 20*time.Microsecond
	c := sim.New(o)
	d, err := eve.New(c, &eve.Opts{Clock: clock, PowerDown: c.PowerDown()})
	check(t, err)
	t.Cleanup(func() {
		if err := c.Err(); !errors.Is(err, sim.ErrNotDrawable) {
			check(t, err)
		}
	})
	return stage{T: t, d: d, sim: c}
}

// onStages runs a test on the simulator and the reference chip, for each generation from gen on.
func onStages(t *testing.T, gen chip.Gen, test func(stage)) {
	for _, model := range []chip.Model{chip.FT800, chip.FT812, chip.BT815, chip.BT817}[gen-chip.EVE1:] {
		t.Run("sim/"+model.String(), func(t *testing.T) { test(simStage(t, sim.Opts{Chip: model})) })
		t.Run("refchip/"+model.String(), func(t *testing.T) {
			ref := testenv.RefChip(t, model)
			d, err := eve.New(ref, &eve.Opts{Timeout: 10 * time.Second})
			check(t, err)
			test(stage{T: t, d: d, ref: ref})
		})
	}
}

func (s stage) gen() chip.Gen { return s.d.Chip().Gen() }

func (s stage) ok(errs ...error) {
	s.Helper()
	check(s, errors.Join(errs...))
}

func (s stage) refused(err error, want string) {
	s.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		s.Errorf("got %v, want an error with %q", err, want)
	}
}

func (s stage) screen() *image.RGBA {
	if s.sim != nil {
		s.d.Clock().Sleep(2 * s.d.FramePeriod())
		return s.sim.Image()
	}
	s.ref.WaitFrames(3)
	return s.ref.Image()
}

func (s stage) draw(cmds ...cmd.Command) *image.RGBA {
	s.Helper()
	s.ok(s.d.Draw(cmds...), s.d.WaitFrame())
	return s.screen()
}

// bitmapSources returns the BITMAP_SOURCE words of the list on show.
func (s stage) bitmapSources() (list []dl.Word) {
	if s.sim != nil {
		list = s.sim.List()
	} else {
		for _, w := range s.ref.List() {
			list = append(list, dl.Word(w))
		}
	}
	return slices.DeleteFunc(list, func(w dl.Word) bool { return w.Op() != dl.OpBitmapSource })
}

func (s stage) memory(addr uint32, n int) []byte {
	s.Helper()
	b := make([]byte, n)
	_, err := s.d.ReadAt(b, int64(addr))
	s.ok(err)
	return b
}

// looksLike compares the mean colour difference of img at p with want, over black.
func (s stage) looksLike(img image.Image, p image.Point, want image.Image) {
	s.Helper()
	size, sum := want.Bounds().Size(), 0
	for y := range size.Y {
		for x := range size.X {
			sum += colorDistance(img.At(p.X+x, p.Y+y), want.At(x, y))
		}
	}
	if mean := sum / (size.X * size.Y); mean > 24 {
		s.Errorf("the picture at %v is off by %d a pixel", p, mean)
	}
}

func colorDistance(a, b color.Color) int {
	ar, ag, ab, _ := a.RGBA()
	br, bg, bb, _ := b.RGBA()
	gap := func(x, y uint32) int { return int(max(x, y)-min(x, y)) >> 8 }
	return gap(ar, br) + gap(ag, bg) + gap(ab, bb)
}

// fullSpeedFlash needs the vendor's blob on the reference chip. EVEUI_BLOB is its path.
func (s stage) fullSpeedFlash() *eve.Flash {
	s.Helper()
	blob := append([]byte("\x70\xdf\xfb\x92"), bytes.Repeat([]byte{1}, eve.BlobSize-4)...)
	if path := os.Getenv("EVEUI_BLOB"); s.ref != nil && path == "" {
		s.Skip("set EVEUI_BLOB to the path of the vendor's flash blob")
	} else if s.ref != nil {
		var err error
		blob, err = eve.ReadBlob(path)
		s.ok(err)
	}
	f := s.flash(eve.Region{})
	_, err := f.WriteAt(blob, 0)
	s.ok(err, f.FullSpeed())
	return f
}

func (s stage) flash(buffer eve.Region) *eve.Flash {
	s.Helper()
	f, err := s.d.Flash(buffer)
	s.ok(err)
	return f
}
