package widgets

import (
	"image"
	"math"
	"strconv"
)

const (
	maxAxisParts = 8
	// largestPlotted keeps the difference of any two values finite.
	largestPlotted = 1e300
)

// axis is a chart's range, with a tick at each multiple of a step.
type axis struct {
	axisScale
	automatic bool
	parts     int // that there was room for
	labels    []string
	labelled  axisScale // what labels were written for, unless by the application
}

type axisScale struct{ low, high, step float64 }

// fit sets the range to from..to or, if that is none, to a tidy one around the
// values low..high. It is cut into no more than so many parts.
func (a *axis) fit(from, to, low, high float64, parts int, live bool) {
	parts = min(max(parts, 2), maxAxisParts)
	from, to, fixed := plottable(from, to)
	switch {
	case fixed:
		a.axisScale = axisScale{from, to, dividingStep(from, to, parts)}
	case live && parts == a.parts && a.suits(low, high):
	default:
		a.axisScale = tidyScale(low, high, parts)
	}
	a.automatic, a.parts = !fixed, parts
}

// fitTightly is like fit for an axis that is not shown, and need not be tidy.
func (a *axis) fitTightly(from, to, low, high float64, live bool) {
	if _, _, fixed := plottable(from, to); fixed || live {
		a.fit(from, to, low, high, maxAxisParts, live)
		return
	}
	*a = axis{labels: a.labels[:0]}
	a.low, a.high = widened(low, high)
}

// suits reports whether a live chart can keep its range, and so its vertices.
func (a *axis) suits(low, high float64) bool {
	return a.automatic && low >= a.low && high <= a.high && high-low >= (a.high-a.low)/3
}

// plottable puts two ends in order, and reports whether they make a range.
func plottable(from, to float64) (low, high float64, ok bool) {
	low, high = max(min(from, to), -largestPlotted), min(max(from, to), largestPlotted)
	return low, high, finite(from) && finite(to) && high-low > max(max(-low, high)*1e-12, 1/largestPlotted)
}

// widened returns a range that holds low..high, even if that is one value or none.
func widened(low, high float64) (float64, float64) {
	if from, to, ok := plottable(low, high); ok {
		return from, to
	}
	if !finite(low) || math.Abs(low) < 1e-280 {
		return 0, 1
	}
	low = clamp(low, -largestPlotted, largestPlotted)
	return low - math.Abs(low)/10, low + math.Abs(low)/10
}

// tidySteps yields 1, 2, 2.5 and 5 times the powers of ten, from least upwards.
func tidySteps(least float64) func(func(float64) bool) {
	return func(yield func(float64) bool) {
		for power := int(math.Floor(math.Log10(least))) - 1; ; power++ {
			for _, digits := range [...]float64{1, 2, 2.5, 5} {
				if digits == 2.5 && power == 0 {
					continue // whole numbers read better
				}
				if step := digits * math.Pow10(power); step >= least*(1-1e-9) && !yield(step) {
					return
				}
			}
		}
	}
}

// inSteps returns v in steps, without the error that makes 0.3/0.1 less than 3.
func inSteps(v, step float64) float64 {
	if whole := math.Round(v / step); math.Abs(v/step-whole) < 1e-6 {
		return whole
	}
	return v / step
}

func tidyScale(low, high float64, parts int) (s axisScale) {
	low, high = widened(low, high)
	for step := range tidySteps((high - low) / float64(parts)) {
		first, last := math.Floor(inSteps(low, step)), math.Ceil(inSteps(high, step))
		if last-first <= float64(parts) {
			return axisScale{first * step, last * step, step}
		}
	}
	return s
}

// dividingStep returns a tidy step that puts a tick at both ends of a range, or
// if none does, the finest that there is room for.
func dividingStep(low, high float64, parts int) float64 {
	finest := 0.0
	for step := range tidySteps((high - low) / float64(parts)) {
		if finest == 0 {
			finest = step
		}
		if step > (high-low)*0.51 {
			break
		}
		if first, last := inSteps(low, step), inSteps(high, step); first == math.Round(first) && last == math.Round(last) {
			return step
		}
	}
	return finest
}

// tick returns the value of tick i, counted from the lowest.
func (s axisScale) tick(i int) float64 {
	count := math.Ceil(inSteps(s.low, s.step)) + float64(i)
	// Dividing gives 0.3 where multiplying gives 0.30000000000000004.
	if per := math.Round(1 / s.step); s.step < 1 {
		return count / per
	}
	return count * s.step
}

func (a *axis) writeLabels(format func(float64) string) {
	if format == nil && a.labelled == a.axisScale {
		return
	}
	a.labels, a.labelled = a.labels[:0], axisScale{}
	if format == nil {
		format, a.labelled = a.format, a.axisScale
	}
	count := math.Floor(inSteps(a.high, a.step)) - math.Ceil(inSteps(a.low, a.step)) + 1
	for i := range int(clamp(count, 0, maxAxisParts+1)) {
		a.labels = append(a.labels, format(a.tick(i)))
	}
}

// format writes a tick with the decimals that the step needs.
func (s axisScale) format(v float64) string {
	unit, suffix := 1.0, ""
	switch largest := max(-s.low, s.high); {
	case v == 0:
		return "0"
	case largest >= 1e12 || s.step < 1e-6:
		return strconv.FormatFloat(v, 'g', 6, 64)
	case s.step >= 1e5 && largest >= 1e6:
		unit, suffix = 1e6, "M"
	case s.step >= 1e3 && largest >= 1e4:
		unit, suffix = 1e3, "k"
	}
	decimals := 0
	for ; decimals < 8; decimals++ {
		if digits := inSteps(s.step/unit, math.Pow10(-decimals)); digits >= 1 && digits == math.Round(digits) {
			break
		}
	}
	return strconv.FormatFloat(v/unit, 'f', decimals, 64) + suffix
}

// y returns the level of a value in plot. Far outside the range it stops, a
// plot's height away.
func (s axisScale) y(v float64, plot image.Rectangle) float64 {
	share := clamp((v-s.low)/(s.high-s.low), -1, 2)
	return float64(plot.Max.Y) - 0.5 - float64(share*float64(plot.Dy()-1))
}

// row returns the row of plot that is nearest to a value.
func (s axisScale) row(v float64, plot image.Rectangle) int {
	return int(s.y(clamp(v, s.low, s.high), plot))
}
