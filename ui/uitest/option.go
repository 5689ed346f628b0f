package uitest

import (
	"time"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/internal/rig"
	"github.com/eveui/eveui/theme"
)

// Option changes what [New] sets up.
type Option func(*rig.Config)

// Chip chooses the chip.
func Chip(m chip.Model) Option { return func(c *rig.Config) { c.Chip = m } }

// Panel chooses the panel: a size such as "800x480", a module's name, or a
// timing file.
func Panel(spec string) Option { return func(c *rig.Config) { c.Panel = spec } }

// Theme chooses the theme to start in.
func Theme(t theme.Theme) Option { return func(c *rig.Config) { c.Theme = t } }

// Rotate turns the screen.
func Rotate(r eve.Rotation) Option { return func(c *rig.Config) { c.Rotation = r } }

// StartAt sets the fake clock, which otherwise starts at midnight UTC on
// Monday 1 January 2024. Booting the chip then takes a fraction of a second.
func StartAt(t time.Time) Option { return func(c *rig.Config) { c.Start = t } }

// FullRedraw sends every changed frame whole.
func FullRedraw() Option { return func(c *rig.Config) { c.FullRedraw = true } }
