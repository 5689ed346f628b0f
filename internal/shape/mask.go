package shape

import (
	"image"
	"image/draw"

	"github.com/eveui/eveui/internal/romfont"
	"github.com/go-text/typesetting/font"
)

// MaxGlyph is the longest side of a mask, and of a bitmap on an FT80x. Ink
// beyond it is cut off.
const MaxGlyph = 511

// Bounds returns the pixels that a glyph covers, relative to its pen position,
// so that Min.Y is negative for ink above the baseline. For a ROM glyph it is
// the font's cell. It may be empty.
func (s *Shaper) Bounds(id GlyphID) image.Rectangle {
	if id.font == nil {
		f := romfont.Get(s.gen, int(id.ROM))
		if f == nil {
			return image.Rectangle{}
		}
		return image.Rect(0, 0, f.Width, f.Height).Sub(image.Pt(0, romMatch[id.ROM-FirstROM].baseline))
	}
	r, ok := s.bounds[id]
	if !ok {
		if len(s.bounds) >= maxBounds {
			clear(s.bounds)
		}
		s.outline.load(s.typeface(id.font), font.GID(id.Index), int(id.size))
		r = s.outline.bounds()
		s.bounds[id] = r
	}
	return r
}

// Mask draws a glyph of a real font into a new image whose Rect is the glyph's
// Bounds. It is empty for a ROM glyph.
func (s *Shaper) Mask(id GlyphID) *image.Alpha {
	if id.font == nil {
		return &image.Alpha{}
	}
	o := &s.outline
	o.load(s.typeface(id.font), font.GID(id.Index), int(id.size))
	r := o.bounds()
	mask := image.NewAlpha(r)
	if r.Empty() {
		return mask
	}
	z := &s.raster
	z.Reset(r.Dx(), r.Dy())
	z.DrawOp = draw.Src
	for i, p := range o.points {
		x := float32(min(max(p.x-r.Min.X*unit, 0), r.Dx()*unit)) / unit
		y := float32(min(max(-p.y-r.Min.Y*unit, 0), r.Dy()*unit)) / unit
		if !p.first {
			z.LineTo(x, y)
			continue
		}
		if i > 0 {
			z.ClosePath()
		}
		z.MoveTo(x, y)
	}
	z.ClosePath()
	z.Draw(mask, r, image.Opaque, image.Point{})
	if id.size <= 4*maxHinted {
		for i, a := range mask.Pix {
			mask.Pix[i] = darken(a)
		}
	}
	return mask
}

// darken lifts partial coverage a little. The chip blends without regard to
// gamma, which makes thin strokes look washed out.
func darken(a uint8) uint8 {
	v := int(a)
	return uint8(v + v*(255-v)/(3*255))
}

// usual are characters whose ink marks out a font's ordinary glyphs.
const usual = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz.,:;-+%()/°" +
	"国永あ가اجعلكسאלקךकऔ"

// Box returns a rectangle, relative to the pen, that holds each of a strike's
// usual glyphs: its unaccented letters, digits and common punctuation.
func (s *Shaper) Box(strike Strike) image.Rectangle {
	id := strike.id
	if id.font == nil {
		return s.Bounds(id)
	}
	box, ok := s.boxes[strike]
	if ok {
		return box
	}
	t := s.typeface(id.font)
	for _, r := range usual {
		if t.has(r) {
			g, _ := t.face.NominalGlyph(r)
			id.Index = uint32(g)
			box = box.Union(s.Bounds(id))
		}
	}
	if box.Empty() {
		size := int(id.size)
		box = image.Rect(0, -t.pixels(t.ascent, size), (size+3)/4, t.pixels(t.descent, size))
	}
	if len(s.boxes) >= maxBounds {
		clear(s.boxes)
	}
	s.boxes[strike] = box
	return box
}
