package eve_test

import (
	"bytes"
	"context"
	"errors"
	"image"
	"image/color"
	"io"
	"testing"
	"time"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/internal/avi"
)

const clipPeriod = 50 * time.Millisecond

// clip returns a file with sound, whose frames show their number in their first pixels.
func clip(t *testing.T, frames int) []byte {
	var pictures []image.Image
	for i := range frames {
		img := shaded(image.NewRGBA(image.Rect(0, 0, 96, 64)), 255)
		for p := range 16 * 16 {
			img.Set(p%16, p/16, color.Gray{Y: uint8(8*i + 4)})
		}
		pictures = append(pictures, img)
	}
	file, err := avi.MakeWithSound(pictures, clipPeriod, make([]int16, 400*frames), 8000)
	check(t, err)
	return file
}

func (s stage) open(file []byte) *eve.Video {
	s.Helper()
	v, err := eve.OpenVideo(bytes.NewReader(file), int64(len(file)))
	s.ok(err)
	return v
}

func (s stage) playVideo(file []byte, o eve.VideoOpts) *eve.Playback {
	s.Helper()
	p, err := s.d.PlayVideo(s.open(file), &o)
	s.ok(err)
	return p
}

func (s stage) frameAt(addr uint32) int { return int(s.memory(addr, 2)[1] >> 3) }

func (s stage) stepFor(p *eve.Playback, period time.Duration) {
	s.Helper()
	for start := s.d.Clock().Now(); s.d.Clock().Now().Sub(start) < period; s.d.Clock().Sleep(5 * time.Millisecond) {
		if playing, err := p.Step(); !playing {
			s.Fatalf("playback ended early: %v", err)
		}
	}
}

func (s stage) expectDrawing() {
	s.Helper()
	if got := s.draw(corner()...).RGBAAt(5, 5); got.R != 255 {
		s.Errorf("after the video a frame shows %v", got)
	}
}

func TestVideoPlaysToItsEnd(t *testing.T) {
	file := clip(t, 20)
	onStages(t, chip.EVE2, func(s stage) {
		for _, o := range []eve.VideoOpts{{}, {Sound: true, FullScreen: true, FIFO: eve.Region{Addr: 0x20000, Size: 4096}}} {
			_, err := s.d.LoadImage(0x40000, asPNG(image.NewGray(image.Rect(0, 0, 8, 8))), nil) // must not misplace the video
			start := s.d.Clock().Now()
			s.ok(err, s.playVideo(file, o).Wait(context.Background()))
			if took, last := s.d.Clock().Now().Sub(start), s.frameAt(0); took < 15*clipPeriod || last != 19 {
				s.Errorf("%+v: over after %v, at frame %d", o, took, last)
			}
			middle := s.screen().At(48, 32)
			if o.FullScreen {
				middle = s.screen().At(204, 136)
			}
			if colorDistance(middle, color.RGBA{128, 128, 204, 255}) > 40 {
				s.Errorf("%+v: the middle of the picture is %v", o, middle)
			}
			if s.sim != nil && o.Sound != (len(s.sim.Sounds()) > 0) {
				s.Errorf("%+v: %d sounds", o, len(s.sim.Sounds()))
			}
			s.expectSilence()
			s.expectDrawing()
		}
	})
}

func TestVideoPausesAndStops(t *testing.T) {
	file := clip(t, 30)
	onStages(t, chip.EVE2, func(s stage) {
		for _, stopPaused := range []bool{false, true} {
			p := s.playVideo(file, eve.VideoOpts{Sound: true})
			s.stepFor(p, 3*clipPeriod)
			_, err := s.d.Inflate(0, deflate(nil), eve.Region{})
			s.refused(err, "a video holds the coprocessor")
			s.ok(p.Pause())
			s.stepFor(p, 12*clipPeriod)
			held := s.frameAt(0)
			if s.stepFor(p, 4*clipPeriod); s.frameAt(0) != held {
				s.Errorf("paused at frame %d, now at %d", held, s.frameAt(0))
			}
			if !stopPaused {
				s.ok(p.Resume())
				for s.frameAt(0) == held {
					s.stepFor(p, time.Millisecond)
				}
			}
			if s.ok(p.Stop()); s.frameAt(0) == 29 {
				s.Error("it played to the end")
			}
			expectRegs(s.T, s.d, map[reg.Reg]uint32{reg.VolPB: 255})
			s.expectSilence()
			s.expectDrawing()
		}
	})
}

func TestVideoFrameByFrame(t *testing.T) {
	file := clip(t, 6)
	onStages(t, chip.EVE2, func(s stage) {
		v, fifo := s.open(file), eve.Region{Addr: 0x20000, Size: 4096}
		s.ok(s.playVideo(file, eve.VideoOpts{FullScreen: true}).Wait(context.Background())) // leaves its options behind
		decoder, err := s.d.DecodeVideo(v, 0x100, fifo)
		s.ok(err)
		for i := range v.Len() {
			before, _ := s.d.ReadReg(reg.CmdDL)
			b, err := decoder.Next()
			if s.ok(err); s.frameAt(b.Addr) != i {
				s.Errorf("frame %d shows %d", i, s.frameAt(b.Addr))
			}
			expectRegs(s.T, s.d, map[reg.Reg]uint32{reg.CmdDL: before})
			jpeg, err := v.Frame(i)
			s.ok(err)
			want, _, _ := image.Decode(bytes.NewReader(jpeg))
			s.looksLike(s.draw(s.d.Place(b, image.Pt(30, 30))...), image.Pt(30, 30), want)
		}
		if _, err := decoder.Next(); !errors.Is(err, io.EOF) {
			s.Errorf("after the last frame: %v", err)
		}

		decoder, err = s.d.DecodeVideo(v, 0x100, fifo)
		s.ok(err, s.d.Recover())
		_, err = decoder.Next()
		s.refused(err, "lost to a reset")
		s.ok(s.playVideo(file, eve.VideoOpts{}).Wait(context.Background()))
	})
}

func TestVideoFrameIsPrecededByItsOptions(t *testing.T) {
	for model, addr := range map[chip.Model]uint32{chip.BT815: 0x309156, chip.BT817: 0x309148} {
		s := simStage(t, sim.Opts{Chip: model})
		decoder, err := s.d.DecodeVideo(s.open(clip(t, 1)), 0, eve.Region{Addr: 0x20000, Size: 4096})
		s.ok(err)
		_, err = decoder.Next()
		got := make([]byte, 1)
		if s.sim.Peek(addr, got); got[0] != 2 || err != nil {
			t.Errorf("%v: the byte is %d, %v; want OPT_NODL", model, got[0], err)
		}
	}
}

func TestDamagedFrameLeavesTheChipUsable(t *testing.T) {
	file := clip(t, 8)
	scan := bytes.Index(file[len(file)/2:], []byte("\xff\xda")) + len(file)/2
	copy(file[scan+20:], bytes.Repeat([]byte("\xff\x00"), 100))
	onStages(t, chip.EVE2, func(s stage) {
		s.Log(s.playVideo(file, eve.VideoOpts{}).Wait(context.Background()))
		if s.expectDrawing(); s.sim != nil {
			s.sim.ClearErr()
		}
	})
}

func TestVideoRefusals(t *testing.T) {
	s, file := simStage(t, sim.Opts{}), clip(t, 3)
	_, err := s.d.PlayVideo(s.open(file), &eve.VideoOpts{Sound: true, FIFO: eve.Region{Addr: 0x8000, Size: 4096}})
	s.refused(err, "overlaps")
	_, err = s.d.PlayVideo(nil, nil)
	s.refused(err, "not from OpenVideo")
	_, err = simStage(t, sim.Opts{Chip: chip.FT800}).d.PlayVideo(s.open(file), nil)
	s.refused(err, "FT800 has no video decoder")
	file[bytes.LastIndex(file, []byte("\xff\xc0\x00\x11"))+1] = 0xC2
	_, err = s.d.PlayVideo(s.open(file), nil)
	s.refused(err, "cannot decode frame 2: it is progressive")
}

func TestStalledVideoMeetsItsDeadline(t *testing.T) {
	s := simStage(t, sim.Opts{})
	p := s.playVideo(clip(t, 8), eve.VideoOpts{})
	s.sim.Stall()
	if err := p.Wait(context.Background()); !errors.Is(err, eve.ErrStalled) {
		t.Errorf("got %v", err)
	}
	s.expectDrawing()
}

func TestResetDuringAVideoRestoresFlash(t *testing.T) {
	s := simStage(t, sim.Opts{})
	f := s.fullSpeedFlash()
	for _, reset := range []func() error{s.d.Recover, s.d.Reboot} {
		p := s.playVideo(clip(t, 8), eve.VideoOpts{})
		s.ok(reset())
		s.refused(p.Wait(context.Background()), "cut short by a reset")
		s.expectStatus(f, eve.FlashFull)
	}
}
