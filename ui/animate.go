package ui

import (
	"math"
	"time"
)

// Easing maps the share of an animation's time that has passed, from 0 to 1,
// to the share of the way that it has come.
type Easing func(t float64) float64

// Linear moves at one speed.
func Linear(t float64) float64 { return t }

// EaseIn starts slowly. It suits what leaves.
func EaseIn(t float64) float64 { return float64(t * t * t) }

// EaseOut ends slowly. It suits what arrives, or answers a touch.
func EaseOut(t float64) float64 { return 1 - EaseIn(1-t) }

// EaseInOut starts and ends slowly.
func EaseInOut(t float64) float64 {
	if t < 0.5 {
		return EaseIn(t+t) / 2
	}
	return 1 - float64(EaseIn(2-t-t)/2)
}

// Tween is a number that moves smoothly to wherever it is told to be. Keep it
// in [State]. The zero value starts at its first target.
type Tween struct {
	from, to, value float64
	start           time.Time
	set             bool
}

// Follow returns the value for this frame, and asks for more frames until the
// value reaches target. A new target is reached in d. A nil ease is [EaseOut].
func (t *Tween) Follow(s Scope, target float64, d time.Duration, ease Easing) float64 {
	ctx := s.context()
	if math.IsNaN(target) || math.IsInf(target, 0) {
		target = t.to
	}
	if !t.set || d <= 0 {
		t.Jump(target)
	}
	if ease == nil {
		ease = EaseOut
	}
	if passed := ctx.Now().Sub(t.start); passed < d {
		t.value = t.from + float64((t.to-t.from)*ease(float64(max(0, passed))/float64(d)))
	} else {
		t.value = t.to
	}
	if target != t.to {
		t.from, t.to, t.start = t.value, target, ctx.Now()
	}
	if t.from != t.to && ctx.Now().Sub(t.start) < d {
		ctx.NextFrame()
	}
	return t.value
}

// Jump puts the tween at value at once.
func (t *Tween) Jump(value float64) { *t = Tween{from: value, to: value, value: value, set: true} }

// Value returns what Follow last returned.
func (t *Tween) Value() float64 { return t.value }
