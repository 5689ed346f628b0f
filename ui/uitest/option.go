package uitest

import (
	"time"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/internal/rig"
	"github.com/eveui/eveui/theme"
)

// Option changes what [New] sets up. Of two that conflict, the later wins.
type Option interface{ apply(*settings) }

type settings struct {
	rig.Config
	opener    rig.Opener // nil for the simulator
	tolerance tolerance
}

func defaults() settings {
	return settings{
		Config:    rig.Config{Chip: chip.BT815, Panel: "480x272", Theme: theme.Light()},
		tolerance: tolerance{level: 8},
	}
}

type option func(*settings)

func (o option) apply(s *settings) { o(s) }

// Options makes one option of several.
func Options(options ...Option) Option {
	return option(func(s *settings) {
		for _, o := range options {
			if opener, ok := o.(rig.Opener); ok {
				s.opener = opener
			} else if o != nil {
				o.apply(s)
			}
		}
	})
}

// Chip chooses the chip.
func Chip(m chip.Model) Option { return option(func(s *settings) { s.Chip = m }) }

// Panel chooses the panel: a size such as "800x480", a module's name, or a
// timing file.
func Panel(spec string) Option { return option(func(s *settings) { s.Panel = spec }) }

// Theme chooses the theme to start in.
func Theme(t theme.Theme) Option { return option(func(s *settings) { s.Theme = t }) }

// Rotate turns the screen.
func Rotate(r eve.Rotation) Option { return option(func(s *settings) { s.Rotation = r }) }

// StartAt sets the fake clock, which otherwise starts at midnight UTC on
// Monday 1 January 2024. Booting the chip then takes a fraction of a second.
func StartAt(t time.Time) Option { return option(func(s *settings) { s.Start = t }) }

// FullRedraw sends every changed frame whole.
func FullRedraw() Option { return option(func(s *settings) { s.FullRedraw = true }) }

// Tolerance lets a [Picture] pass with up to so many pixels that are off by more
// than level, out of 255, in red, green or blue. The default is Tolerance(8, 0).
func Tolerance(level, pixels int) Option {
	return option(func(s *settings) { s.tolerance = tolerance{level, pixels} })
}
