package art

import (
	"image"
	"image/draw"
	"math"
	"math/rand/v2"

	"golang.org/x/image/vector"
)

// pen paints shapes on one picture.
type pen struct {
	flavour Color
	// tilt turns all that follows about the middle, in degrees clockwise.
	tilt float64

	random *rand.PCG
	sheet  *image.RGBA
	raster vector.Rasterizer
	last   *image.Alpha // what the last fill covered
}

func newPen(s Subject, side int) *pen {
	return &pen{flavour: s.Flavour, random: rand.NewPCG(s.Seed, 1), sheet: image.NewRGBA(image.Rect(0, 0, side, side))}
}

// fill paints s, which then confines over, shade and shine.
func (p *pen) fill(c Color, s shape) {
	p.last = p.cover(s)
	p.blend(c, 255, p.last, p.last)
}

// over paints the part of s that lies on the last fill.
func (p *pen) over(c Color, s shape) { p.blend(c, 255, p.cover(s), p.last) }
func (p *pen) shade(s shape)         { p.blend(0x412, 40, p.cover(s), p.last) }
func (p *pen) shine(s shape)         { p.blend(white, 110, p.cover(s), p.last) }

// wash paints s so that what is behind shows through.
func (p *pen) wash(c Color, opacity uint32, s shape) {
	mask := p.cover(s)
	p.blend(c, opacity, mask, mask)
}

// ground paints the shadow of something that stands on the table.
func (p *pen) ground(width float64) { p.wash(0x000, 51, oval(50+91i, width/2, 4)) }

// shadeRight shades the last fill from a slanting line onwards.
func (p *pen) shadeRight(top, bottom float64) {
	p.shade(poly(0, pt(top, 0), 100, 100+100i, pt(bottom, 100)))
}

// pick returns one of colors, by the seed.
func (p *pen) pick(colors ...Color) Color { return colors[p.random.Uint64()%uint64(len(colors))] }

// vary returns a number within spread of zero, by the seed.
func (p *pen) vary(spread float64) float64 {
	return spread * (float64(p.random.Uint64()%201) - 100) / 100
}

// scatter returns points that are spread evenly over an oval, as a sunflower's seeds are.
func (p *pen) scatter(count int, center point, rx, ry float64) []point {
	points, start := make([]point, count), p.vary(180)
	for i := range points {
		unit := polar(math.Sqrt((float64(i)+0.5)/float64(count)), start+137.5*float64(i))
		points[i] = center + pt(rx*real(unit), ry*imag(unit))
	}
	return points
}

// sprinkle strews little sticks on the last fill.
func (p *pen) sprinkle(points []point, colors ...Color) {
	for _, at := range points {
		half := polar(1.3, p.vary(90))
		p.over(p.pick(colors...), line(2, at-half, at+half))
	}
}

// cover returns how much of each pixel s covers.
func (p *pen) cover(s shape) *image.Alpha {
	s = s.turned(p.tilt, 50+50i)
	var bounds image.Rectangle
	for _, outline := range s {
		for i, at := range outline {
			x, y := p.snap(real(at)), p.snap(imag(at))
			outline[i] = pt(x, y)
			bounds = bounds.Union(image.Rect(int(x)-1, int(y)-1, int(x)+1, int(y)+1))
		}
	}
	p.raster.Reset(bounds.Dx(), bounds.Dy())
	p.raster.DrawOp = draw.Src
	for _, outline := range s {
		to := p.raster.MoveTo
		for _, at := range outline {
			to(float32(real(at))-float32(bounds.Min.X), float32(imag(at))-float32(bounds.Min.Y))
			to = p.raster.LineTo
		}
		p.raster.ClosePath()
	}
	mask := image.NewAlpha(bounds)
	p.raster.Draw(mask, bounds, image.Opaque, image.Point{})
	return mask
}

// snap returns a length in pixels, to a sixteenth. CPUs differ in the last bits
// of the geometry, so the rounding is set off from where round numbers fall.
func (p *pen) snap(length float64) float64 {
	return math.Floor(float64(length*float64(p.sheet.Rect.Dx())*0.16)+0.4871) / 16
}

func (p *pen) blend(c Color, opacity uint32, mask, within *image.Alpha) {
	ink, area := c.NRGBA(), mask.Rect.Intersect(within.Rect).Intersect(p.sheet.Rect)
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			a := uint32(min(mask.Pix[mask.PixOffset(x, y)], within.Pix[within.PixOffset(x, y)])) * opacity / 255
			if a == 0 {
				continue
			}
			pixel := p.sheet.Pix[p.sheet.PixOffset(x, y):]
			for i, v := range [...]uint8{ink.R, ink.G, ink.B, 255} {
				pixel[i] = uint8((uint32(v)*a + uint32(pixel[i])*(255-a) + 127) / 255)
			}
		}
	}
}

// finish returns the picture with four bits to a channel.
func (p *pen) finish() *image.NRGBA {
	img := image.NewNRGBA(p.sheet.Rect)
	for at := 0; at < len(img.Pix); at += 4 {
		alpha := int(p.sheet.Pix[at+3])
		if alpha <= 8 {
			continue
		}
		for i := range 3 {
			img.Pix[at+i] = uint8((int(p.sheet.Pix[at+i])*15+alpha/2)/alpha) * 17
		}
		img.Pix[at+3] = uint8((alpha+8)/17) * 17
	}
	return img
}
