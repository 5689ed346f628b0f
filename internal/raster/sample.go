package raster

import (
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/romfont"
)

// bitmap is a handle as one vertex draws it.
type bitmap struct {
	handle
	transform
	width, height int // in texels
	palette       int

	shade  memory // the ROM ramp that holds it, if any
	offset int    // in that, in its font, or in RAM_G
}

// rate returns the pixels that a chip draws of b in one clock.
func (b *bitmap) rate() int {
	rate := pixelsPerClock
	switch b.format {
	case dl.Text8x8, dl.TextVGA, dl.Paletted, dl.Paletted565, dl.Paletted4444:
		rate /= 2
	}
	if b.filter == dl.Bilinear {
		rate /= 4
	}
	return rate
}

// texture is a bitmap with the memory that it reads.
type texture struct {
	*bitmap
	data  memory
	table [2]memory // the palette, or the two halves of a text format's font
}

// memory reads as zero beyond its end.
type memory []byte

func (m memory) from(offset int) memory { return m[min(offset, len(m)):] }

func (m memory) u8(i int) uint32 {
	if uint(i) < uint(len(m)) {
		return uint32(m[i])
	}
	return 0
}

func (m memory) u16(i int) uint32 { return m.u8(i) | m.u8(i+1)<<8 }

func (r *Renderer) glyphs(f *romfont.Font) memory {
	if r.frame.Glyphs == nil {
		return nil
	}
	return r.frame.Glyphs.Bitmap(f)
}

func (r *Renderer) texture(b *bitmap) texture {
	t := texture{bitmap: b, data: r.frame.RAM}
	switch {
	case b.font != nil:
		t.data = r.glyphs(b.font)
	case b.shade != nil:
		t.data = b.shade
	}
	t.data = t.data.from(b.offset)
	switch b.format {
	case dl.Paletted:
		t.table[0] = r.frame.Palette
	case dl.Paletted565, dl.Paletted4444, dl.Paletted8:
		t.table[0] = memory(r.frame.RAM).from(b.palette)
	case dl.Text8x8:
		t.table = [2]memory{r.glyphs(romfont.Get(r.gen, 16)), r.glyphs(romfont.Get(r.gen, 17))}
	case dl.TextVGA:
		t.table = [2]memory{r.glyphs(romfont.Get(r.gen, 18)), r.glyphs(romfont.Get(r.gen, 19))}
	}
	return t
}

// sample fills out with the fragments of a bitmap object, from pixel (x, y) on.
func (r *Renderer) sample(o *object, out []pixel, x, y int) {
	t := r.texture(&r.bitmaps[o.bitmap])
	dx, dy := int64(x)*unit-o.a.x, int64(y)*unit-o.a.y
	u, v := (t.a*dx+t.b*dy)>>4+t.c, (t.d*dx+t.e*dy)>>4+t.f
	if t.filter == dl.Bilinear && (u|v|t.a|t.d)&(texel-1) != 0 {
		t.bilinear(out, u, v)
	} else {
		t.nearest(out, u, v)
	}
	if t.swizzle != noSwizzle() {
		for i, p := range out {
			out[i] = t.swizzle.apply(p)
		}
	}
	tint(out, o.paint.color)
}

func tint(fragments []pixel, color pixel) {
	if color == allLanes {
		return
	}
	for i, p := range fragments {
		if p&colorLanes == colorLanes {
			fragments[i] = color.withAlpha(p.alpha() * color.alpha() / 255)
		} else {
			fragments[i] = p.times(color)
		}
	}
}

func whole(v int64) int       { return int(v >> 15) }
func fraction(v int64) uint32 { return uint32(v>>7) & 255 }

func (t *texture) nearest(out []pixel, u, v int64) {
	x, y := whole(u), whole(v)
	p := t.at(x, y)
	for i := range out {
		if whole(u) != x || whole(v) != y {
			x, y = whole(u), whole(v)
			p = t.at(x, y)
		}
		out[i] = p
		u, v = u+t.a, v+t.d
	}
}

// bilinear fetches texels only as it comes to them, which makes a stretched bitmap cheap.
func (t *texture) bilinear(out []pixel, u, v int64) {
	x, y := whole(u)-2, whole(v)
	var topLeft, topRight, bottomLeft, bottomRight pixel
	for i := range out {
		if nx, ny := whole(u), whole(v); nx != x || ny != y {
			if nx == x+1 && ny == y {
				topLeft, bottomLeft = topRight, bottomRight
			} else {
				topLeft, bottomLeft = t.at(nx, ny), t.at(nx, ny+1)
			}
			x, y = nx, ny
			topRight, bottomRight = t.at(x+1, y), t.at(x+1, y+1)
		}
		f := fraction(u)
		out[i] = topLeft.mix(topRight, f)
		if g := fraction(v); g != 0 {
			out[i] = out[i].mix(bottomLeft.mix(bottomRight, f), g)
		}
		u, v = u+t.a, v+t.d
	}
}

// wrap brings a coordinate inside a side, if it can. Repeating is a mask, so
// it tiles only sides that are a power of two.
func wrap(i, side int, mode dl.Wrap) (int, bool) {
	if mode == dl.Repeat {
		i &= side - 1
	}
	return i, uint(i) < uint(side)
}

func (s swizzle) apply(p pixel) (out pixel) {
	for i, c := range s {
		switch {
		case c == dl.ChannelOne:
			out |= 255 << (16 * i)
		case c >= dl.Red && c <= dl.Alpha:
			out |= pixel(p.lane(uint(c-dl.Red))) << (16 * i)
		}
	}
	return out
}
