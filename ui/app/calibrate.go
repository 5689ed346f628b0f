package app

import (
	"errors"
	"fmt"
	"image"
	"io/fs"
	"slices"
	"time"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/internal/textfile"
)

const (
	// liftTime is longer than a resistive panel bounces.
	liftTime = 60 * time.Millisecond
	// leastSamples tells a tap from a spike of noise.
	leastSamples = 2
	// An uncalibrated panel cannot hit a Cancel button, so a long hold anywhere cancels.
	cancelHold = 3 * time.Second
	// The program must start even if nobody is there, or the panel is faulty.
	calibrationTimeout = time.Minute
	maxAttempts        = 5
)

// loadCalibration is the parser of -calibration. A file that is missing or
// damaged is no mistake on the command line.
func (s *settings) loadCalibration(path string) error {
	c, err := eve.LoadCalibration(path)
	if errors.Is(err, fs.ErrNotExist) || errors.Is(err, eve.ErrCalibration) {
		s.uncalibrated = err
		return nil
	}
	s.device.Calibration = c
	return err
}

// startCalibration puts the calibration screen before the program's view.
func (s *session) startCalibration() {
	path, mayWrite := s.settings.calibration, true
	if damage := s.settings.uncalibrated; !errors.Is(damage, fs.ErrNotExist) {
		s.env.say("%v", damage)
		aside, err := textfile.SetAside(path)
		if mayWrite = err == nil; mayWrite {
			s.env.say("the damaged calibration is kept as %s", aside)
		} else {
			s.env.say("%s will be left as it is: %v", path, err)
		}
	}
	s.env.say("calibrating: tap the three targets on the screen")
	s.calibrator = new(calibrator)
	s.afterStep = append(s.afterStep, func() {
		c := s.calibrator
		if c == nil {
			return
		}
		before := c.progress
		if c.step(s.display.dev); c.progress != before || c.ended {
			s.loop.Post(func() {})
		}
		if c.ended {
			s.calibrator = nil
			s.endCalibration(c.failure, mayWrite)
		}
	})
}

func (s *session) endCalibration(failure error, mayWrite bool) {
	path := s.settings.calibration
	if failure != nil {
		s.env.say("going on without calibration: %v", failure)
	} else if !mayWrite {
		s.env.say("the calibration holds for this run only")
	} else if err := s.display.dev.Calibration().Save(path); err != nil {
		s.env.say("the calibration holds for this run only: %v", err)
	} else {
		s.env.say("calibration saved in %s", path)
	}
}

// calibrator collects three taps. It reads the chip itself, since the loop
// drops what an uncalibrated panel puts off the screen.
type calibrator struct {
	progress
	failure error

	dev     *eve.Dev
	taps    [3]image.Point
	samples []image.Point // of the press under way

	waitingSince, pressedAt, lastContact time.Time
}

// progress is all that the calibration screen shows.
type progress struct {
	target, rejections int
	pressed, ended     bool
}

func (c *calibrator) end(failure error) { c.ended, c.failure = true, failure }

// step is called once a frame.
func (c *calibrator) step(dev *eve.Dev) {
	now := dev.Clock().Now()
	if c.dev != dev { // at the start, or the inspector has switched chips
		c.dev, c.target, c.samples, c.waitingSince = dev, 0, nil, now
	}
	status, err := dev.Poll()
	switch {
	case c.ended:
	case now.Sub(c.waitingSince) >= calibrationTimeout:
		c.end(fmt.Errorf("nothing was tapped for %.0f seconds", calibrationTimeout.Seconds()))
	case err != nil: // the loop brings the chip back
		c.samples = nil
	case status.Touch.Down:
		if len(c.samples) == 0 {
			c.pressedAt = now
		}
		c.samples, c.lastContact = append(c.samples, status.Touch.Point), now
		if now.Sub(c.pressedAt) >= cancelHold {
			c.end(errCancelled)
		}
	case len(c.samples) > 0 && now.Sub(c.lastContact) >= liftTime:
		if len(c.samples) >= leastSamples {
			c.waitingSince = now
			c.tapped(median(c.samples))
		}
		c.samples = nil
	}
	c.pressed = len(c.samples) > 0
}

var errCancelled = errors.New("it was cancelled")

func (c *calibrator) tapped(p image.Point) {
	c.taps[c.target] = p
	if c.target++; c.target < len(c.taps) {
		return
	}
	c.target = 0
	fit, err := c.dev.FitCalibration(eve.CalibrationTargets(c.dev.Size()), c.taps)
	if err == nil {
		// If the bus fails now, the reboot that follows applies it.
		_ = c.dev.SetCalibration(fit)
		c.end(nil)
	} else if c.rejections++; c.rejections == maxAttempts {
		c.end(fmt.Errorf("%d attempts failed: %w", maxAttempts, err))
	}
}

// median ignores the wild readings of a finger that is landing or lifting.
func median(points []image.Point) image.Point {
	var xs, ys []int
	for _, p := range points {
		xs, ys = append(xs, p.X), append(ys, p.Y)
	}
	slices.Sort(xs)
	slices.Sort(ys)
	low, high := (len(points)-1)/2, len(points)/2
	return image.Pt((xs[low]+xs[high])/2, (ys[low]+ys[high])/2)
}
