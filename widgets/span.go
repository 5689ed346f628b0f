package widgets

import (
	"cmp"
	"math"
)

// span is the range of a value, made safe. It may run downwards.
type span struct{ from, to, step float64 }

// keySteps is how many clicks of an encoder cross a range that has no step.
const keySteps = 20

// newSpan takes a range that is zero or not finite as 0 to 1, and a step that
// is not positive as none.
func newSpan(from, to, step float64) span {
	if !finite(to-from) || from == 0 && to == 0 {
		from, to = 0, 1
	}
	if !finite(step) || step < 0 {
		step = 0
	}
	return span{from, to, step}
}

// share returns how far along the range v is, from 0 to 1.
func (s span) share(v float64) float64 { return clamp((v-s.from)/(s.to-s.from), 0, 1) }

// at returns the value a share of the way along, on a step.
func (s span) at(share float64) float64 {
	if share >= 1 {
		return s.to
	}
	return s.snap(s.from + float64(clamp(share, 0, 1)*(s.to-s.from)))
}

// snap returns the nearest allowed value.
func (s span) snap(v float64) float64 {
	if steps := math.Round((v - s.from) / s.step); finite(steps) {
		v = s.from + float64(steps*s.step)
		// Steps of 0.1 should give 0.3, not 0.30000000000000004.
		if tidy := math.Round(v*1e9) / 1e9; s.step >= 1e-6 && math.Abs(v) < 1e6 {
			v = tidy
		}
	}
	return s.limit(v)
}

// limit returns the nearest value in the range.
func (s span) limit(v float64) float64 { return clamp(v, min(s.from, s.to), max(s.from, s.to)) }

// stepped returns v moved some steps towards the end of the range.
func (s span) stepped(v float64, steps int) float64 {
	step := math.Copysign(cmp.Or(s.step, (s.to-s.from)/keySteps), s.to-s.from)
	from := s.snap(v)
	// From between two steps, as Max may be, the first is to the neighbour.
	if off := (s.limit(v) - s.from) / step; s.step > 0 && finite(off) && math.Abs(off-math.Round(off)) > 1e-6 {
		whole := math.Floor(off)
		if steps < 0 {
			whole++
		}
		from = s.from + float64(whole*step)
	}
	return s.snap(from + float64(float64(steps)*step))
}
