package raster

import (
	"cmp"
	"fmt"
	"image"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/romfont"
)

// handle is the state of one bitmap handle.
type handle struct {
	source            int
	font              *romfont.Font // the ROM font that source lies in, if any
	format, extFormat dl.Format
	stride, rows      int
	size              image.Point // on the screen
	sized             bool        // whether size was ever set
	filter            dl.Filter
	wrapX, wrapY      dl.Wrap
	swizzle           swizzle
}

// swizzle is the source of red, green, blue and alpha.
type swizzle [4]dl.Channel

func noSwizzle() swizzle { return swizzle{dl.Red, dl.Green, dl.Blue, dl.Alpha} }

// bootHandle returns a handle as the coprocessor leaves it at boot.
func bootHandle(gen chip.Gen, n int) handle {
	h := handle{swizzle: noSwizzle()}
	if f := romfont.Get(gen, n); f != nil {
		h.source, h.format, h.stride, h.rows = int(f.Glyphs), dl.Format(f.Format), f.Stride, f.Height
		h.font = f
		h.size, h.sized = image.Pt(f.Width, f.Height), true
		if isASTC(h.format) {
			h.format, h.extFormat = dl.GLFormat, h.format
		}
	}
	return h
}

func isASTC(f dl.Format) bool { return f >= dl.ASTC4x4 && f <= dl.ASTC12x12 }

func (h *handle) set(gen chip.Gen, op dl.Op, arg []int) {
	const strideBits, sideBits = 1<<10 - 1, 1<<9 - 1
	switch op {
	case dl.OpBitmapSource:
		h.source, h.font = arg[0], fontAt(gen, arg[0])
	case dl.OpBitmapLayout:
		h.format, h.stride, h.rows = dl.Format(arg[0]), h.stride&^strideBits|arg[1], h.rows&^sideBits|arg[2]
	case dl.OpBitmapLayoutH:
		h.stride, h.rows = h.stride&strideBits|arg[0]<<10, h.rows&sideBits|arg[1]<<9
	case dl.OpBitmapSize:
		h.filter, h.wrapX, h.wrapY = dl.Filter(arg[0]), dl.Wrap(arg[1]), dl.Wrap(arg[2])
		h.size, h.sized = image.Pt(h.size.X&^sideBits|arg[3], h.size.Y&^sideBits|arg[4]), true
	case dl.OpBitmapSizeH:
		h.size = image.Pt(h.size.X&sideBits|arg[0]<<9, h.size.Y&sideBits|arg[1]<<9)
	case dl.OpBitmapExtFormat:
		h.extFormat = dl.Format(arg[0])
	case dl.OpBitmapSwizzle:
		h.swizzle = swizzle{dl.Channel(arg[0]), dl.Channel(arg[1]), dl.Channel(arg[2]), dl.Channel(arg[3])}
	}
}

// texel is one texel in the units of a transform.
const texel = 1 << 15

// transform takes the screen to a bitmap: u = ax + by + c, v = dx + ey + f.
type transform struct{ a, b, c, d, e, f int64 }

func (t *transform) set(op dl.Op, arg []int) {
	if len(arg) == 0 {
		return
	}
	v := int64(arg[len(arg)-1])
	if precise := len(arg) == 2 && arg[0] == 1; !precise {
		v *= texel >> 8
	}
	switch op {
	case dl.OpBitmapTransformA:
		t.a = v
	case dl.OpBitmapTransformB:
		t.b = v
	case dl.OpBitmapTransformC:
		t.c = v
	case dl.OpBitmapTransformD:
		t.d = v
	case dl.OpBitmapTransformE:
		t.e = v
	case dl.OpBitmapTransformF:
		t.f = v
	}
}

func (m *machine) addBitmap(at vertex, h *handle, cell int) {
	corner := image.Pt(ceilPixel(at.x), ceilPixel(at.y))
	if !h.sized {
		m.fail("its bitmap handle has not been set up")
		return
	}
	side := MaxSize // what a field of 0 stands for
	if m.gen == chip.EVE1 {
		side = 512
	}
	size := image.Pt(cmp.Or(h.size.X, side), cmp.Or(h.size.Y, side))
	b := bitmap{handle: *h, transform: m.transform, palette: m.palette}
	b.stride, b.rows = cmp.Or(h.stride, 2*side), cmp.Or(h.rows, side)
	if h.format == dl.GLFormat && m.gen >= chip.EVE3 {
		b.format = h.extFormat
	} else {
		b.swizzle = noSwizzle()
	}
	if !b.format.In(m.gen) || b.format.Bits() == 0 {
		m.fail(fmt.Sprintf("%v has no bitmap format %v", m.gen, b.format))
		return
	}
	o := m.add(object{kind: bitmapObject, a: at, bitmap: len(m.bitmaps), bounds: image.Rectangle{corner, corner.Add(size)}})
	if o == nil {
		return
	}
	m.locate(&b, cell)
	b.width, b.height = b.stride*8/b.format.Bits(), b.rows
	switch b.format {
	case dl.Text8x8:
		b.width, b.height = b.width*8, b.height*8
	case dl.TextVGA:
		b.width, b.height = b.width*8, b.height*16
	}
	if w, _ := b.format.Block(); w > 1 {
		b.width *= w // the chequer needs no more than this
	} else if !tiles(b.width, b.wrapX) || !tiles(b.height, b.wrapY) && b.format != dl.Bargraph {
		m.fail(fmt.Sprintf("the bitmap is %dx%d, and REPEAT needs a side that is a power of two", b.width, b.height))
	}
	m.bitmaps = append(m.bitmaps, b)
}

func tiles(side int, mode dl.Wrap) bool { return mode != dl.Repeat || side&(side-1) == 0 }

// locate works out which memory holds a bitmap's cell, and where.
func (m *machine) locate(b *bitmap, cell int) {
	if isASTC(b.format) {
		if b.font == nil || int(b.font.Glyphs) != b.source || dl.Format(b.font.Format) != b.format {
			b.font, m.astc = nil, true
			return
		}
		b.format, b.stride, b.rows = dl.L8, b.font.Width, b.font.Height
		b.swizzle = noSwizzle() // the stand-in has coverage in alpha already
	}
	b.offset = b.source + cell*b.stride*b.rows
	b.shade = m.shadeAt(b.source)
	switch {
	case b.shade != nil:
		b.font, b.offset = nil, b.offset-b.source
	case b.font != nil:
		b.offset -= int(b.font.Glyphs)
	case b.source >= 1<<23:
		m.fail("only ASTC bitmaps can be drawn from flash")
	case b.offset >= m.gen.Memory():
		m.fail(fmt.Sprintf("the bitmap at %#x is outside RAM_G", b.offset))
	}
}
