package theme

import (
	"image/color"
	"math"
)

// RGB returns the opaque colour 0xRRGGBB.
func RGB(hex uint32) color.NRGBA {
	return color.NRGBA{R: uint8(hex >> 16), G: uint8(hex >> 8), B: uint8(hex), A: 0xFF}
}

// Mix returns the colour a share t of the way from a to b. A share outside
// 0..1 is clamped, and NaN is 0. A colour counts by its opacity, so a fade to
// transparent does not pass through grey.
func Mix(a, b color.NRGBA, t float64) color.NRGBA {
	if !(t > 0) {
		return a
	}
	if t >= 1 {
		return b
	}
	const one = 1 << 12
	share := int(math.Round(t * one))
	wa, wb := (one-share)*int(a.A), share*int(b.A)
	total := wa + wb
	if total == 0 {
		return color.NRGBA{}
	}
	mix := func(x, y uint8) uint8 { return uint8((int(x)*wa + int(y)*wb + total/2) / total) }
	return color.NRGBA{R: mix(a.R, b.R), G: mix(a.G, b.G), B: mix(a.B, b.B), A: uint8((total + one/2) / one)}
}

// ContrastRatio returns the WCAG 2 contrast of two colours, from 1 to 21,
// taking both as opaque. Text needs 4.5 for level AA and 7 for AAA.
func ContrastRatio(a, b color.NRGBA) float64 {
	x, y := luminance(a), luminance(b)
	return (max(x, y) + 0.05) / (min(x, y) + 0.05)
}

func luminance(c color.NRGBA) float64 {
	return float64(0.2126*linear[c.R]) + float64(0.7152*linear[c.G]) + float64(0.0722*linear[c.B])
}

// linear is each sRGB level as light. It is rounded because the last bits of
// math.Pow differ between CPUs.
var linear = func() (table [256]float64) {
	for i := range table {
		v := float64(i) / 255
		if v <= 0.04045 {
			v /= 12.92
		} else {
			v = math.Pow((v+0.055)/1.055, 2.4)
		}
		table[i] = math.Round(v*1e9) / 1e9
	}
	return table
}()
