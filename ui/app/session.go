package app

import (
	"context"
	"net"

	"github.com/eveui/eveui/internal/inspect"
	"github.com/eveui/eveui/internal/preview"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/gpiokeys"
)

// session is one run of a view on a display. It belongs to the loop's goroutine.
type session struct {
	env      environment
	config   *config
	settings *settings

	display    *display
	loop       *ui.Loop
	calibrator *calibrator // while it has the screen
	probe      inspect.Probe
	afterStep  []func() // run at the end of each step of the loop
}

func (s *session) run(ctx context.Context, view ui.View) (err error) {
	var listener net.Listener
	if s.settings.wantsPreview() {
		if listener, err = preview.Listen(s.settings.listen); err != nil {
			return badFlag("listen", err)
		}
		defer listener.Close()
	}
	if s.display, err = s.settings.open(s.env); err != nil {
		return err
	}
	lit := false
	defer func() { s.close(lit) }()

	loopCtx, stop := context.WithCancel(ctx)
	defer stop()
	if s.settings.uncalibrated != nil {
		s.startCalibration()
	}
	if s.settings.screenshot != "" {
		s.afterStep = append(s.afterStep, s.whenSettled(stop))
	}
	// A probe costs a little in every frame, so a deployed program has none.
	if len(s.afterStep) > 0 || listener != nil {
		s.probe.OnStep = s.step
		loopCtx = inspect.WithProbe(loopCtx, &s.probe)
	}
	s.loop = ui.NewLoop(loopCtx, s.display.dev, s.wrap(view), ui.Options{
		Theme: s.settings.theme, FullRedraw: s.settings.fullRedraw, Log: s.env.log, OnPanic: s.config.onPanic,
	})
	stopKeys, err := gpiokeys.Watch(s.loop.Press, append(s.settings.buttons, s.settings.encoder...)...)
	if err != nil {
		return usageError{err}
	}
	defer stopKeys()
	if listener != nil {
		defer s.startPreview(listener)()
	}

	if err := s.loop.Run(); err != nil || ctx.Err() != nil {
		return err
	}
	lit = true
	if s.settings.screenshot != "" {
		return s.saveScreenshot()
	}
	return nil
}

// wrap returns the root view: the calibration screen, and then view.
func (s *session) wrap(view ui.View) ui.View {
	return func(ctx *ui.Context) ui.Widget {
		switch {
		case s.calibrator != nil:
			return calibrationScreen{s.calibrator}
		case view == nil:
			return nil
		}
		return view(ctx)
	}
}

func (s *session) step() {
	for _, f := range s.afterStep {
		f()
	}
}

// close only logs what fails: the program is ending as it was asked to.
func (s *session) close(lit bool) {
	if !lit {
		if err := s.display.dev.Halt(); err != nil {
			s.env.log.Warn("the backlight may still be on", "error", err)
		}
	}
	if err := s.display.port.Close(); err != nil {
		s.env.log.Warn("the port did not close", "error", err)
	}
}
