package eve_test

import (
	"bytes"
	"errors"
	"image"
	"testing"

	"periph.io/x/conn/v3/spi"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/panel"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/eve/sim"
)

func (s stage) port() spi.Port {
	if s.sim != nil {
		return s.sim
	}
	return s.ref
}

func (s stage) samePicture(what string, got, want *image.RGBA) {
	s.Helper()
	if got.Rect != want.Rect || !bytes.Equal(got.Pix, want.Pix) {
		s.Errorf("%s, of %v, is not the picture on show, of %v", what, got.Rect.Max, want.Rect.Max)
	}
}

func TestScreenshotsShowABitmapAtTheTopOfMemory(t *testing.T) {
	onStages(t, chip.EVE1, func(s stage) {
		b := eve.Bitmap{Format: dl.RGB565, Size: image.Pt(128, 160)}
		pixels := pattern(2 * b.Size.X * b.Size.Y)
		b.Addr = uint32(s.gen().Memory() - len(pixels))
		_, err := s.d.WriteAt(pixels, int64(b.Addr))
		s.ok(err)
		want := s.draw(s.d.Place(b, image.Pt(300, 100))...)

		got, err := s.d.Screenshot()
		s.ok(err)
		s.samePicture("Screenshot", got, want)
		got, err = eve.Capture(s.port())
		s.ok(err)
		s.samePicture("Capture", got, want)

		// The program that owns the chip notices nothing.
		_, err = s.d.Scan()
		s.ok(err, s.d.Wait())
		s.samePicture("what is left", s.screen(), want)
	})
}

func TestCaptureFindsSizeAndRotation(t *testing.T) {
	onStages(t, chip.EVE2, func(s stage) {
		for _, size := range []string{"1024x600", "320x480"} {
			p, err := panel.Parse(size)
			s.ok(err)
			s.d, err = eve.New(s.port(), &eve.Opts{Panel: p, Clock: s.d.Clock()})
			s.ok(err)
			for _, r := range []eve.Rotation{eve.Rotate0, eve.Rotate90} {
				s.ok(s.d.SetRotation(r))
				far := s.d.Size().Sub(image.Pt(1, 1))
				s.draw(dl.ScissorXY(s.gen(), far.X, far.Y), dl.ScissorSize(s.gen(), 1, 1), dl.ClearColorRGB(255, 0, 0), dl.Clear(true, true, true))
				got, err := eve.Capture(s.port())
				s.ok(err)
				if got.Rect.Max != s.d.Size() || got.RGBAAt(far.X, far.Y).R != 255 || got.RGBAAt(far.X-1, far.Y).R != 0 {
					s.Errorf("%s at %v: the picture is %v, or lacks its far corner", size, r, got.Rect.Max)
				}
				width, err := s.d.ReadReg(reg.HSize)
				if s.ok(err); int(width) != p.Width {
					s.Errorf("%s at %v: REG_HSIZE is left at %d", size, r, width)
				}
			}
		}
	})
}

func TestCaptureKeepsAFaultForInspection(t *testing.T) {
	s := simStage(t, sim.Opts{})
	want := s.draw(cmd.Dial{X: 100, Y: 100, R: 50})
	s.sim.Fault("injected")
	got, err := eve.Capture(s.sim)
	s.ok(err)
	s.samePicture("Capture", got, want)
	s.refused(s.d.Wait(), "injected")
}

func TestCaptureSaysWhenThereIsNoPicture(t *testing.T) {
	s := simStage(t, sim.Opts{})
	s.ok(s.d.WriteReg(reg.PCLK, 0))
	_, err := eve.Capture(s.sim)
	s.refused(err, "pixel clock is off")
	s.sim.SetBus(sim.BusDown)
	if _, err := eve.Capture(s.sim); !errors.Is(err, eve.ErrPort) {
		t.Errorf("with the link down: %v", err)
	}
}
