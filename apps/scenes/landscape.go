package main

import (
	"image"
	"math"

	"github.com/eveui/eveui/theme"
)

// landscape is the picture that the list and the pages share.
var landscape = drawLandscape(288, 164)

// drawLandscape returns ridges before a sunset.
func drawLandscape(w, h int) *image.NRGBA {
	const sunX, sunY, sunRadius = 196, 66, 17
	// cover is how much of a pixel lies within an edge, at some depth inside it.
	cover := func(depth float64) float64 { return min(max(depth+0.5, 0), 1) }

	img := image.NewNRGBA(image.Rect(0, 0, w, h))
	for y := range h {
		for x := range w {
			fromSun := math.Sqrt(float64((x-sunX)*(x-sunX) + (y-sunY)*(y-sunY)))
			c := theme.Mix(rgb(0x35508F), rgb(0xFFB67A), min(float64(y)/100, 1))
			c = theme.Mix(c, rgb(0xFFE2B0), cube(max(1-fromSun/110, 0)))
			c = theme.Mix(c, rgb(0xFFF8E4), cover(sunRadius-fromSun))
			for i, rock := range []uint32{0xA87C94, 0x745C88, 0x443C68, 0x201E40} {
				k, u := float64(i), float64(x)
				crest := float64(88+19*i) + wave(9, 0.023, 2*k, u) + wave(4, 0.067, 5*k, u) + wave(1.2, 0.21, k, u)
				c = theme.Mix(c, rgb(rock), cover(float64(y)-crest))
			}
			img.SetNRGBA(x, y, c)
		}
	}
	return img
}
