package record

import (
	"image"
	"math"
)

// Point is a position in pixels. Pixel (0, 0) reaches from 0 to 1 on each axis.
type Point struct{ X, Y float64 }

// far bounds every coordinate, so that the sum of a few fits a 32-bit int.
const far = 1 << 27

func clamp[T int | float64](v, lo, hi T) T { return min(max(v, lo), hi) }

// tame returns v within lo and hi, and lo for NaN.
func tame(v, lo, hi float64) float64 {
	if v > lo {
		return min(v, hi)
	}
	return lo
}

func finite(v float64) bool { return v-v == 0 }

func (p Point) finite() bool { return finite(p.X) && finite(p.Y) }

func round(v float64) int { return int(math.Floor(v + 0.5)) }

// lerp rounds its product, so that no CPU fuses it with the sum.
func lerp(a, b, t float64) float64 { return a + float64((b-a)*t) }

func near(p image.Point) image.Point {
	return image.Pt(clamp(p.X, -far, far), clamp(p.Y, -far, far))
}

func toPoint(p image.Point) Point { return Point{float64(p.X), float64(p.Y)} }

// around returns the pixels within a distance of p.
func around(p Point, distance float64) image.Rectangle {
	return extent{p, p}.pixels(distance)
}

// polar returns the point at a distance from c, in degrees clockwise from up.
func polar(c Point, distance, degrees float64) Point {
	sin, cos := math.Sincos(degrees * (math.Pi / 180))
	return Point{c.X + float64(distance*sin), c.Y - float64(distance*cos)}
}

// extent is the bounding box of some points.
type extent struct{ min, max Point }

func extentOf(points []Point) extent {
	e := extent{points[0], points[0]}
	for _, p := range points[1:] {
		if p.X < e.min.X {
			e.min.X = p.X
		} else if p.X > e.max.X {
			e.max.X = p.X
		}
		if p.Y < e.min.Y {
			e.min.Y = p.Y
		} else if p.Y > e.max.Y {
			e.max.Y = p.Y
		}
	}
	return e
}

// pixels returns the pixels within a distance of e.
func (e extent) pixels(distance float64) image.Rectangle {
	return image.Rectangle{
		Min: image.Pt(int(math.Floor(e.min.X-distance)), int(math.Floor(e.min.Y-distance))),
		Max: image.Pt(int(math.Ceil(e.max.X+distance)), int(math.Ceil(e.max.Y+distance))),
	}
}

func grow(b image.Rectangle, x, y int) image.Rectangle {
	return image.Rectangle{Min: image.Pt(b.Min.X-x, b.Min.Y-y), Max: image.Pt(b.Max.X+x, b.Max.Y+y)}
}

// scale multiplies two fractions of 255.
func scale(a, b uint8) uint8 { return uint8((uint(a)*uint(b) + 127) / 255) }

// mix folds v into the hash h.
func mix(h, v uint64) uint64 {
	h = (h ^ v) * 0x9E3779B97F4A7C15
	return h ^ h>>29
}
