package app

import (
	"bytes"
	"fmt"
	"image/png"
	"os"
	"time"
)

// A screen that keeps moving is pictured after both of these. The count lets
// a slow link finish its uploads.
const (
	settleTime  = 3 * time.Second
	settleSteps = 30
)

// whenSettled returns a function for the end of each step, which calls done
// once the screen has settled or has had its chance to.
func (s *session) whenSettled(done func()) func() {
	clock, steps := s.display.dev.Clock(), 0
	deadline := clock.Now().Add(settleTime)
	return func() {
		steps++
		if s.loop.Settled() || steps >= settleSteps && clock.Now().After(deadline) {
			done()
		}
	}
}

func (s *session) saveScreenshot() error {
	if h := s.loop.Health(); h.Down {
		return fmt.Errorf("no screenshot: the display is out of order: %w", h.LastFault)
	}
	picture, err := s.display.picture()
	if err != nil {
		return fmt.Errorf("no screenshot: %w", err)
	}
	var file bytes.Buffer
	if err = png.Encode(&file, picture); err == nil {
		err = os.WriteFile(s.settings.screenshot, file.Bytes(), 0o666)
	}
	if err != nil {
		return fmt.Errorf("saving the screenshot: %w", err)
	}
	return nil
}
