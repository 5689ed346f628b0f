package glyphs

import (
	"image"
	"image/draw"

	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"golang.org/x/image/vector"

	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/romfont"
)

const (
	em    = 2048 // outlines are loaded at this size
	pixel = 64   // positions in a cell count these to a pixel
)

// pen draws an outline font's characters into a ROM font's cell. Positions are
// integers, so that the bitmaps are the same on every CPU.
type pen struct {
	font           *sfnt.Font
	buf            sfnt.Buffer
	capital, small int // the outlines' heights
	line           font.Metrics

	to                 heights
	oneBit, fixedWidth bool
	raster             vector.Rasterizer
	mask               *image.Alpha
}

func newPen(ttf []byte, f *romfont.Font) *pen {
	outlines, err := sfnt.Parse(ttf)
	if err != nil {
		panic("glyphs: a built-in font is damaged: " + err.Error())
	}
	p := &pen{font: outlines, to: measures[f.Number], oneBit: dl.Format(f.Format) == dl.L1, fixedWidth: f.Number <= lastFixed}
	p.mask = image.NewAlpha(image.Rect(0, 0, f.Width, f.Height))
	h, _ := p.outline('H')
	p.capital = -int(h.Bounds().Min.Y)
	x, _ := p.outline('x')
	p.small = -int(x.Bounds().Min.Y)
	block, _ := p.outline('█')
	p.line = font.Metrics{Ascent: -block.Bounds().Min.Y, Descent: block.Bounds().Max.Y}
	return p
}

// outline returns a character's shape, which lasts until the next call, and
// its advance. A character that the font lacks is empty.
func (p *pen) outline(char rune) (sfnt.Segments, int) {
	i, err := p.font.GlyphIndex(&p.buf, char)
	if err != nil || i == 0 {
		return nil, em
	}
	advance, err := p.font.GlyphAdvance(&p.buf, i, em, font.HintingNone)
	if err != nil {
		return nil, em
	}
	shape, err := p.font.LoadGlyph(&p.buf, i, em, nil)
	if err != nil {
		return nil, em
	}
	return shape, max(int(advance), 1)
}

// draw returns the coverage of a character fitted to an advance in pixels. It
// lasts until the next call.
func (p *pen) draw(char rune, advance int) *image.Alpha {
	shape, natural := p.outline(char)
	if char >= '─' && char <= '▓' { // these join their neighbours, so they fill the cell
		p.fill(shape, func(q fixed.Point26_6) image.Point {
			return image.Pt(int(q.X)*advance*pixel/natural,
				int(q.Y+p.line.Ascent)*p.mask.Rect.Dy()*pixel/int(p.line.Ascent+p.line.Descent))
		})
		return p.mask
	}
	// Stretch to the advance, but not so far as to change the weight much.
	unstretched := natural * p.to.capital * pixel / p.capital
	width := min(max(advance*pixel, unstretched*7/8), unstretched*9/8)
	if p.fixedWidth {
		width = advance * pixel
	}
	depth := max(int(shape.Bounds().Max.Y), 1)
	drop := min(depth*p.to.capital*pixel/p.capital, (p.mask.Rect.Dy()-p.to.baseline)*pixel)
	at := func(shift int) {
		p.fill(shape, func(q fixed.Point26_6) image.Point {
			x := (advance*pixel-width)/2 + shift + int(q.X)*width/natural
			if q.Y > 0 {
				return image.Pt(x, p.to.baseline*pixel+int(q.Y)*drop/depth)
			}
			return image.Pt(x, p.to.baseline*pixel-p.rise(-int(q.Y)))
		})
	}
	// Without grey, stems must sit on pixels: take the shift that is sharpest.
	best, sharpest := 0, 0
	for shift := -pixel / 2; p.oneBit && shift < pixel/2; shift += pixel / 8 {
		at(shift)
		if s := sharpness(p.mask); s > sharpest {
			best, sharpest = shift, s
		}
	}
	at(best)
	return p.mask
}

// rise maps a height above the baseline, so that the tops of both small
// letters and capitals land between pixels.
func (p *pen) rise(y int) int {
	switch {
	case y <= p.small:
		return y * p.to.small * pixel / p.small
	case y <= p.capital:
		return p.to.small*pixel + (y-p.small)*(p.to.capital-p.to.small)*pixel/(p.capital-p.small)
	}
	return y * p.to.capital * pixel / p.capital
}

// fill rasterises a shape into p.mask. It flattens curves itself, because the
// rasteriser would do so in floating point.
func (p *pen) fill(shape sfnt.Segments, place func(fixed.Point26_6) image.Point) {
	p.raster.Reset(p.mask.Rect.Dx(), p.mask.Rect.Dy())
	p.raster.DrawOp = draw.Src
	var at image.Point
	lineTo := func(q image.Point) {
		at = q
		p.raster.LineTo(float32(q.X)/pixel, float32(q.Y)/pixel)
	}
	for _, s := range shape {
		switch first := place(s.Args[0]); s.Op {
		case sfnt.SegmentOpMoveTo:
			at = first
			p.raster.MoveTo(float32(at.X)/pixel, float32(at.Y)/pixel)
		case sfnt.SegmentOpQuadTo:
			const n = 6
			start, end := at, place(s.Args[1])
			for i := 1; i <= n; i++ {
				lineTo(start.Mul((n - i) * (n - i)).Add(first.Mul(2 * i * (n - i))).Add(end.Mul(i * i)).Div(n * n))
			}
		default: // TrueType has no cubic curves
			lineTo(first)
		}
	}
	p.raster.Draw(p.mask, p.mask.Rect, image.Opaque, image.Point{})
}

func sharpness(mask *image.Alpha) (sum int) {
	for _, a := range mask.Pix {
		sum += int(a) * int(a)
	}
	return sum
}

// inked decides a pixel of a one-bit font. A thin stroke that straddles two
// pixels keeps the darker, so that it does not break.
func inked(mask *image.Alpha, x, y int) bool {
	at := func(dx, dy int) uint8 { return mask.AlphaAt(x+dx, y+dy).A }
	a := at(0, 0)
	return a >= 144 || a >= 72 && (a > at(-1, 0) && a >= at(1, 0) || a > at(0, -1) && a >= at(0, 1))
}
