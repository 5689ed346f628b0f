package screen

import (
	"bytes"
	"image"
	"image/jpeg"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/frame"
)

func TestAnIdleScreenWritesNothingAndReadsTwice(t *testing.T) {
	for _, model := range []chip.Model{chip.FT800, chip.FT813, chip.BT815} {
		r := newRig(t, model, setup{multiTouch: model == chip.FT813})
		for i := range 5 {
			r.show(panel(r.builder, i, 2030))
		}
		for range 600 {
			before := r.chip.Stats()
			r.dirty = true // an unchanged frame is idle too
			r.step()
			if after := r.chip.Stats(); after.Writes != before.Writes || after.Reads > before.Reads+2 {
				t.Fatalf("%v: %d writes and %d reads in a frame", model, after.Writes-before.Writes, after.Reads-before.Reads)
			}
		}
		r.healthy()
	}
}

func TestWithAnInterruptOnlyTheWatchdogPolls(t *testing.T) {
	r := newRig(t, chip.BT815, setup{interrupt: true})
	r.show(panel(r.builder, 0, 2030))
	before := r.chip.Stats()
	r.pass(20 * time.Second)
	if after := r.chip.Stats(); after.Writes != before.Writes || after.Reads-before.Reads > 2*43+7*audits {
		t.Errorf("%d writes and %d reads in 20 seconds", after.Writes-before.Writes, after.Reads-before.Reads)
	}
	r.chip.Touch(0, onButton)
	r.until(3*r.Period(), "the touch", func() bool { return r.status.Fingers[0].Down })
	if r.Quiet() {
		t.Error("quiet with a finger down")
	}
	r.chip.Release(0)
	r.until(4*r.Period(), "quiet", r.Quiet)
}

func TestAFrameIsOneCallToThePort(t *testing.T) {
	eachGen(t, func(t *testing.T, model chip.Model) {
		r := newRig(t, model, setup{})
		r.show(panel(r.builder, 0, 100))
		f := panel(r.builder, 1, 100)
		f.Words[40]++
		f.Words[80]++
		before := r.chip.Stats()
		r.Send(f)
		after := r.chip.Stats()
		if after.Calls != before.Calls+1 || after.WriteBytes-before.WriteBytes != int64(r.Stats().LastBytes) {
			t.Errorf("%d calls and %d bytes; the screen says %+v", after.Calls-before.Calls, after.WriteBytes-before.WriteBytes, r.Stats())
		}
	})
}

// animate shows n frames, one a refresh, and returns the mean bytes written.
func (r *rig) animate(n int, next func(i int) *frame.Frame) float64 {
	r.t.Helper()
	r.show(next(0))
	before := r.chip.Stats().WriteBytes
	for i := 1; i <= n; i++ {
		r.frame = next(i)
		r.Send(r.frame)
		r.clock.Advance(r.Period())
		if !r.Poll(false).Ready || !r.shows() {
			r.t.Fatalf("frame %d is not on show a refresh later\n%s", i, &r.logged)
		}
	}
	r.healthy()
	return float64(r.chip.Stats().WriteBytes-before) / float64(n)
}

func TestAnAnimationCostsLittleMoreThanItsPatches(t *testing.T) {
	eachGen(t, func(t *testing.T, model chip.Model) {
		r := newRig(t, model, setup{})
		value := r.animate(720, func(i int) *frame.Frame { return panel(r.builder, i, 100) })
		chart := r.animate(360, func(i int) *frame.Frame { return r.builder.Begin().Text(1, 50).Chart(i, 730).Text(2, 50).End() })
		t.Logf("a value: %.2f bytes a frame; a scrolling chart: %.2f", value, chart)
		// A patch of one byte is 4, a vertex 7, and the write pointer 5.
		if value > 4+5+1 || chart > 7+5+3 {
			t.Error("too many bytes")
		}
	})
}

func TestOtherCommandsMayComeBetweenReplayedFrames(t *testing.T) {
	eachGen(t, func(t *testing.T, model chip.Model) {
		r := newRig(t, model, setup{})
		r.animate(150, func(i int) *frame.Frame {
			// A whole lap of the ring leaves the write pointer where it was.
			if n := [...]int{1, 5, 1024}[i%3]; i%11 == 10 {
				if err := r.dev.Run(slices.Repeat([]cmd.Command{cmd.LoadIdentity{}}, n)...); err != nil {
					t.Fatal(err)
				}
			}
			return panel(r.builder, i, 100)
		})
	})
}

func TestTagsAndTrackers(t *testing.T) {
	eachGen(t, func(t *testing.T, model chip.Model) {
		r := newRig(t, model, setup{})
		r.show(panel(r.builder, 0, 10))
		at := image.Pt(250, 210)
		r.chip.Touch(0, at)
		r.pass(4 * r.Period())
		f := r.status.Fingers[0]
		if !f.Down || !f.Tagged || f.Pos != at || f.TagPos != at || f.Tag != sliderTag || f.TrackTag != sliderTag || f.Track/1000 != 49 {
			t.Errorf("three quarters along the slider: %+v", f)
		}
		r.frame.Trackers = nil
		r.show(r.frame)
		if f := r.step().Fingers[0]; f.Tag != sliderTag || f.TrackTag != 0 {
			t.Errorf("with the tracker withdrawn: %+v", f)
		}
		r.chip.Release(0)
		r.pass(3 * r.Period())
		if r.status.Fingers != [5]Finger{} {
			t.Errorf("after lifting: %+v", r.status.Fingers)
		}
	})
}

func TestEveryFingerIsReported(t *testing.T) {
	r := newRig(t, chip.FT813, setup{multiTouch: true})
	r.show(panel(r.builder, 0, 10))
	for i := range eve.Fingers {
		r.chip.Touch(i, onButton.Add(image.Pt(i, i)))
	}
	r.pass(4 * r.Period())
	for i, f := range r.status.Fingers {
		if !f.Down || f.Pos != onButton.Add(image.Pt(i, i)) || f.Tag != buttonTag {
			t.Errorf("finger %d: %+v", i, f)
		}
	}
}

// withJPEG adds a white picture of 16 by 16 pixels to f.
func withJPEG(t testing.TB, f *frame.Frame, addr uint32) *frame.Frame {
	img := image.NewRGBA(image.Rect(0, 0, 16, 16))
	copy(img.Pix, bytes.Repeat([]byte{0xFF}, len(img.Pix)))
	var b bytes.Buffer
	if err := jpeg.Encode(&b, img, nil); err != nil {
		t.Fatal(err)
	}
	f.Uploads = append(f.Uploads, frame.Upload{Addr: addr, Data: b.Bytes(), JPEG: true})
	return f
}

func TestTheChipDecodesAJPEG(t *testing.T) {
	eachGen(t, func(t *testing.T, model chip.Model) {
		r := newRig(t, model, setup{})
		r.show(withJPEG(t, panel(r.builder, 0, 10), 1<<17))
		got := make([]byte, 2*16*16)
		if r.chip.Peek(1<<17, got); bytes.Count(got, []byte{0xFF}) != len(got) {
			t.Errorf("the picture is % x", got)
		}
		r.healthy()
	})
}

func TestAListThatIsTooLongIsRefused(t *testing.T) {
	r := newRig(t, chip.FT812, setup{})
	r.show(panel(r.builder, 0, 10))
	r.Send(&frame.Frame{Words: make([]dl.Word, dl.MaxWords+1)})
	r.pass(time.Second)
	if r.healthy(); !r.shows() || r.Stats().LastFault == nil || !strings.Contains(r.logged.String(), "2049") {
		t.Errorf("the screen says %+v, and logged: %s", r.Stats(), &r.logged)
	}
}

func TestASuspendedChipIsLeftAlone(t *testing.T) {
	r := newRig(t, chip.BT815, setup{})
	r.show(panel(r.builder, 0, 10))
	if err := r.dev.Suspend(eve.PowerDown); err != nil {
		t.Fatal(err)
	}
	if r.pass(2 * time.Second); !r.status.Down || r.dev.Power() != eve.PowerDown {
		t.Errorf("the chip is in %v, and the status is %+v", r.dev.Power(), r.status)
	}
	if err := r.dev.Wake(); err != nil {
		t.Fatal(err)
	}
	r.until(time.Second, "the picture", r.shows)
	r.healthy()
}
