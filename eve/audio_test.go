package eve_test

import (
	"bytes"
	"context"
	"errors"
	"io"
	"math"
	"slices"
	"testing"
	"testing/iotest"
	"time"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/internal/audio"
)

func (s stage) playSamples(format eve.SampleFormat, data []byte, buffer eve.Region) *eve.Playback {
	s.Helper()
	p, err := s.d.PlaySamples(eve.Samples{Format: format, Rate: 8000, Data: bytes.NewReader(data)}, buffer)
	s.ok(err)
	return p
}

func (s stage) lastSound() sim.Sound {
	sounds := s.sim.Sounds()
	return sounds[len(sounds)-1]
}

func (s stage) effects() (all []eve.Effect) {
	for _, sound := range s.sim.Sounds() {
		all = append(all, eve.Effect(sound.Effect))
	}
	return all
}

func (s stage) expectSilence() {
	s.Helper()
	s.d.Clock().Sleep(200 * time.Millisecond)
	if playing, err := s.d.ReadReg(reg.PlaybackPlay); playing&1 != 0 || err != nil {
		s.Errorf("REG_PLAYBACK_PLAY is %#x, %v", playing, err)
	}
}

func TestEveryEffectPlays(t *testing.T) {
	effects := []eve.Effect{eve.Pips(-1), eve.Pips(99), eve.DTMF('*'), eve.DTMF('#'), eve.DTMF('7'), eve.DTMF('x')}
	if want := []eve.Effect{0x10, 0x1F, 0x2C, 0x23, 0x37, eve.Silence}; !slices.Equal(effects, want) {
		t.Errorf("got %x, want %x", effects, want)
	}
	for _, run := range [][2]eve.Effect{{eve.SquareWave, eve.Carousel}, {eve.Pips(1), eve.Pips(16)}, {eve.Harp, eve.Bell}, {eve.Click, eve.Chack}} {
		for e := run[0]; e <= run[1]; e++ {
			effects = append(effects, e)
		}
	}
	onStages(t, chip.EVE1, func(s stage) {
		for _, e := range effects {
			s.ok(s.d.Play(eve.Sound{Effect: e, Note: 108}))
			if got, err := s.d.ReadReg(reg.Sound); got != 108<<8|uint32(e) {
				s.Errorf("REG_SOUND is %#x, %v", got, err)
			}
		}
		s.ok(s.d.Halt())
		if busy, err := s.d.Sounding(); busy || err != nil {
			s.Errorf("after Halt: sounding is %v, %v", busy, err)
		}
	})
}

func TestVolumeOutlastsAReboot(t *testing.T) {
	s := simStage(t, sim.Opts{})
	s.refused(s.d.SetVolume(math.NaN(), 1), "not a number")
	s.ok(s.d.SetVolume(0.5, -3), s.d.Reboot())
	expectRegs(t, s.d, map[reg.Reg]uint32{reg.VolSound: 128, reg.VolPB: 0})
}

func TestOutputIsRampedAroundPowerChanges(t *testing.T) {
	s := simStage(t, sim.Opts{})
	click := eve.Sound{Effect: eve.Click}
	s.ok(s.d.Play(click), s.d.Suspend(eve.Sleep), s.d.Wake(), s.d.Play(click), s.d.Halt(), s.d.Halt())
	if got, want := s.effects(), []eve.Effect{eve.Click, eve.Mute, eve.Unmute, eve.Click, eve.Mute}; !slices.Equal(got, want) {
		t.Errorf("played %x, want %x", got, want)
	}
}

func TestSamplesPlayWholeWhetherOrNotTheyFit(t *testing.T) {
	onStages(t, chip.EVE1, func(s stage) {
		for _, c := range []struct {
			format  eve.SampleFormat
			n       int
			silence byte
		}{{eve.PCM, 1001, 0}, {eve.ADPCM, 803, 0x80}, {eve.PCM, 0, 0}, {eve.ULaw, 4096, 0xFF}, {eve.ULaw, 13001, 0xFF}} {
			data := pattern(c.n)
			s.ok(s.playSamples(c.format, data, eve.Region{Addr: 8, Size: 4096}).Wait(context.Background()))
			// The reference chip has no loudspeaker, and runs through samples at its own pace.
			if got := s.memory(8, 4096); c.n <= 4096 && !bytes.HasPrefix(got, data) {
				s.Errorf("%+v: the buffer holds other bytes", c)
			}
			if s.expectSilence(); s.sim == nil || c.n == 0 {
				continue
			}
			got := s.lastSound()
			tail, whole := bytes.CutPrefix(got.Samples, data)
			if !whole || len(tail) > 200 || bytes.Count(tail, []byte{c.silence}) != len(tail) || got.Format != uint8(c.format) {
				s.Errorf("%+v: played %d bytes in format %d; whole: %v", c, len(got.Samples), got.Format, whole)
			}
		}
	})
}

func TestLongADPCMStreamsAsTheSameSound(t *testing.T) {
	s, data := simStage(t, sim.Opts{}), pattern(3000)
	s.ok(s.playSamples(eve.ADPCM, data, eve.Region{Size: 1024}).Wait(context.Background()))
	want, _ := io.ReadAll(audio.ULaw.Encode(audio.ADPCM.Decode(bytes.NewReader(data))))
	if got := s.lastSound(); got.Format != uint8(eve.ULaw) || len(want) != 6000 || !bytes.HasPrefix(got.Samples, want) {
		t.Errorf("played %d bytes in format %d", len(got.Samples), got.Format)
	}
}

func TestSamplesPauseAndStop(t *testing.T) {
	onStages(t, chip.EVE1, func(s stage) {
		p := s.playSamples(eve.PCM, pattern(80000), eve.Region{Size: 16000})
		if err := p.Pause(); s.gen() < chip.EVE3 {
			s.refused(err, "no way to pause")
		} else if s.ok(err); s.sim != nil {
			before := len(s.lastSound().Samples)
			s.d.Clock().Sleep(time.Minute)
			s.ok(p.Resume())
			if playing, err := p.Step(); !playing || len(s.lastSound().Samples) != before {
				s.Errorf("after a pause: playing is %v, %v", playing, err)
			}
		}
		ctx, cancel := context.WithCancel(context.Background())
		cancel()
		if err := p.Wait(ctx); !errors.Is(err, context.Canceled) {
			s.Errorf("got %v", err)
		}
		s.expectSilence()
	})
}

func TestStreamSurvivesALateStep(t *testing.T) {
	s, data := simStage(t, sim.Opts{}), pattern(9000)
	p := s.playSamples(eve.PCM, data, eve.Region{Size: 1024})
	s.d.Clock().Sleep(time.Second)
	s.ok(p.Wait(context.Background()))
	if !bytes.Contains(s.lastSound().Samples, data[2048:]) {
		t.Error("the rest of the sound was not played")
	}
}

func TestStreamEndsOnErrorsAndResets(t *testing.T) {
	s, buffer := simStage(t, sim.Opts{}), eve.Region{Size: 1024}
	broken := io.MultiReader(bytes.NewReader(pattern(3000)), iotest.ErrReader(io.ErrUnexpectedEOF))
	p, err := s.d.PlaySamples(eve.Samples{Rate: 8000, Data: broken}, buffer)
	s.ok(err)
	s.refused(p.Wait(context.Background()), "reading samples")
	s.expectSilence()

	first := s.playSamples(eve.PCM, pattern(3000), buffer)
	p = s.playSamples(eve.PCM, pattern(3000), buffer)
	if playing, err := first.Step(); playing || err != nil {
		t.Errorf("the replaced playback: %v, %v", playing, err)
	}
	s.ok(s.d.Recover())
	s.refused(p.Wait(context.Background()), "cut short by a reset")
	s.expectSilence()

	p = s.playSamples(eve.PCM, pattern(3000), buffer)
	s.sim.SetBus(sim.BusOnes)
	if err := p.Wait(context.Background()); !errors.Is(err, eve.ErrNoChip) {
		t.Errorf("on a dead bus: %v", err)
	}
}

func TestBadSamplesAreRefused(t *testing.T) {
	s, good := simStage(t, sim.Opts{Chip: chip.FT800}), eve.Samples{Rate: 8000, Data: bytes.NewReader(nil)}
	for want, buffer := range map[string]eve.Region{
		"at least 1024": {}, "multiple of 8, not at 0x4": {Addr: 4, Size: 1024}, "256 KiB": {Addr: 256 << 10, Size: 1024},
	} {
		_, err := s.d.PlaySamples(good, buffer)
		s.refused(err, want)
	}
	_, err := s.d.PlaySamples(eve.Samples{Data: good.Data}, eve.Region{Size: 1024})
	s.refused(err, "rate of 0 Hz")
	_, err = eve.ReadWAV(bytes.NewReader(pattern(100)), eve.ULaw)
	s.refused(err, "not a WAV file")
}
