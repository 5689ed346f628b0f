package app

import (
	"context"

	"github.com/eveui/eveui/internal/inspect"
	"github.com/eveui/eveui/ui"
)

// session is one run of a view on a display. It belongs to the loop's goroutine.
type session struct {
	env      environment
	config   *config
	settings *settings

	display *display
	loop    *ui.Loop
	probe   inspect.Probe
	// afterStep runs at the end of each step of the loop.
	afterStep []func()
}

func (s *session) run(ctx context.Context, view ui.View) (err error) {
	if s.display, err = s.settings.open(s.env); err != nil {
		return err
	}
	lit := false
	defer func() { s.close(lit) }()

	loopCtx, stop := context.WithCancel(ctx)
	defer stop()
	if s.settings.screenshot != "" {
		s.afterStep = append(s.afterStep, s.whenSettled(stop))
	}
	if len(s.afterStep) > 0 {
		s.probe.OnStep = s.step
		loopCtx = inspect.WithProbe(loopCtx, &s.probe)
	}
	s.loop = ui.NewLoop(loopCtx, s.display.dev, view, ui.Options{
		Theme: s.settings.theme, FullRedraw: s.settings.fullRedraw, Log: s.env.log, OnPanic: s.config.onPanic,
	})
	if err := s.loop.Run(); err != nil || ctx.Err() != nil {
		return err
	}
	lit = true
	if s.settings.screenshot != "" {
		return s.saveScreenshot()
	}
	return nil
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
