package widgets

import "math"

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
	return clamp(v, min(s.from, s.to), max(s.from, s.to))
}

// stepped returns v moved some steps towards the end of the range.
func (s span) stepped(v float64, steps int) float64 {
	step := s.step
	if step == 0 {
		step = math.Abs(s.to-s.from) / keySteps
	}
	return s.snap(s.snap(v) + float64(float64(steps)*math.Copysign(step, s.to-s.from)))
}
