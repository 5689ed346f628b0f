package bake

import (
	"image"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/romfont"
	"github.com/eveui/eveui/internal/romfont/glyphs"
	"github.com/eveui/eveui/internal/shape"
)

const maxMaskBytes = 1 << 20

// Glyphs draws lines of text, and keeps the masks of the glyphs that it has
// lately drawn. The zero value is ready to use.
type Glyphs struct {
	rom   glyphs.Set
	masks map[shape.GlyphID]*image.Alpha
	bytes int
}

// Line draws glyphs into a new mask that covers box, which is measured from the
// first glyph's pen.
func (g *Glyphs) Line(gen chip.Gen, shaper *shape.Shaper, line []shape.Glyph, box image.Rectangle) *image.Alpha {
	dst := image.NewAlpha(image.Rectangle{Max: box.Size()})
	for _, glyph := range line {
		pen := image.Pt(glyph.X-line[0].X, glyph.Y-line[0].Y)
		Stamp(dst, g.mask(gen, shaper, glyph.ID), pen.Sub(box.Min))
	}
	return dst
}

func (g *Glyphs) mask(gen chip.Gen, shaper *shape.Shaper, id shape.GlyphID) *image.Alpha {
	mask := g.masks[id]
	if mask != nil {
		return mask
	}
	if font := romfont.Get(gen, int(id.ROM)); font != nil {
		mask = g.romMask(font, int(id.Index&127), shaper.Bounds(id))
	} else {
		mask = shaper.Mask(id)
	}
	if g.masks == nil || g.bytes > maxMaskBytes {
		g.masks, g.bytes = map[shape.GlyphID]*image.Alpha{}, 0
	}
	g.masks[id] = mask
	g.bytes += len(mask.Pix) + 128
	return mask
}

func (g *Glyphs) romMask(font *romfont.Font, code int, cell image.Rectangle) *image.Alpha {
	bits, stride := 8, font.Width
	if format := dl.Format(font.Format); format == dl.L1 || format == dl.L4 {
		bits, stride = format.Bits(), font.Stride
	}
	rows := g.rom.Bitmap(font)[code*stride*font.Height:]
	mask := image.NewAlpha(cell)
	top := 1<<bits - 1
	for i := range mask.Pix {
		bit := i % font.Width * bits
		v := int(rows[i/font.Width*stride+bit/8]) >> (8 - bits - bit%8) & top
		mask.Pix[i] = uint8(v * 255 / top)
	}
	return mask
}

// Stamp lays src, moved by an offset, over dst.
func Stamp(dst, src *image.Alpha, offset image.Point) {
	b := src.Rect.Add(offset).Intersect(dst.Rect)
	for y := b.Min.Y; y < b.Max.Y; y++ {
		from := src.Pix[src.PixOffset(b.Min.X-offset.X, y-offset.Y):][:b.Dx()]
		to := dst.Pix[dst.PixOffset(b.Min.X, y):]
		for x, v := range from {
			to[x] = v + uint8((int(to[x])*(255-int(v))+127)/255)
		}
	}
}
