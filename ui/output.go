package ui

import (
	"time"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/internal/synth"
	"github.com/eveui/eveui/theme"
)

// dimTime is how long the backlight takes to fade when it dims.
const dimTime = 500 * time.Millisecond

// output is the backlight and the sound.
type output struct {
	brightness float64
	dimAfter   time.Duration // 0 if the last frame asked for no dimming
	dimLevel   float64
	dimmed     bool
	lit        float64 // what the chip was last told
	stale      bool    // the chip may not hold lit
	sound      theme.Sound
}

// SetBrightness sets the backlight, from 0 to 1. It starts at 1.
func (c *Context) SetBrightness(level float64) {
	if level >= 0 || level < 0 { // not NaN
		c.loop.brightness = min(max(level, 0), 1)
	}
}

// DimWhenIdle fades the backlight down to level once the user has touched
// nothing for d. The touch or key that wakes it does nothing else. It holds
// while every frame declares it.
func (c *Context) DimWhenIdle(d time.Duration, level float64) {
	c.loop.dimAfter, c.loop.dimLevel = max(d, 0), 0
	if level > 0 {
		c.loop.dimLevel = min(level, 1)
	}
}

// Play sounds s. A tap plays the theme's tap sound by itself, unless its
// callback plays another.
func (c *Context) Play(s theme.Sound) {
	if s != (theme.Sound{}) {
		c.loop.sound = s
	}
}

// wake reports whether the input that has just come found the screen dimmed.
func (l *Loop) wake() bool {
	was := l.dimmed
	l.dimmed = false
	return was
}

// driveOutput tells the chip of changes. It ignores errors, since the next poll
// finds a chip that has failed.
func (l *Loop) driveOutput() {
	sound := l.sound
	l.sound = theme.Sound{}
	if l.down {
		return
	}
	if effect, ok := synth.Effect(sound.Effect); ok {
		_ = l.dev.Play(eve.Sound{Effect: eve.Effect(effect), Note: eve.Note(synth.Note(sound.Note))})
	}

	level, over := l.brightness, l.now.Sub(l.lastInput)-l.dimAfter
	l.dimmed = l.dimAfter > 0 && over >= 0 && l.dimLevel < level
	if l.dimmed {
		level += float64((l.dimLevel - level) * min(1, float64(over)/float64(dimTime)))
	}
	if (level != l.lit || l.stale) && l.dev.SetBacklight(level) == nil {
		l.lit, l.stale = level, false
	}
}
