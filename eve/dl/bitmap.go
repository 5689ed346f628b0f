package dl

// BitmapHandle selects the handle, from 0 to 31, that bitmap settings go to
// and that [Vertex2F] draws.
func BitmapHandle(handle uint8) Word { return Word(OpBitmapHandle)<<24 | Word(handle&31) }

// Cell selects the cell, from 0 to 127, that [Vertex2F] draws.
func Cell(cell uint8) Word { return Word(OpCell)<<24 | Word(cell&127) }

// BitmapSource sets the address of the handle's pixels.
func BitmapSource(addr uint32) Word { return Word(OpBitmapSource)<<24 | Word(addr&0xFFFFFF) }

// FlashSource returns the address for [BitmapSource] of ASTC data at a byte
// offset, a multiple of 32, in the flash of a BT81x.
func FlashSource(offset uint32) uint32 { return 1<<23 | offset>>5&(1<<23-1) }

// PaletteSource sets the address of the palette. It needs an FT81x or later.
func PaletteSource(addr uint32) Word { return Word(OpPaletteSource)<<24 | Word(addr&0x3FFFFF) }

// BitmapLayout sets the handle's format, its bytes a line and its lines. It
// holds the low 10 and 9 bits of these: give [BitmapLayoutH] the same numbers.
// An ASTC format becomes [GLFormat]; name it with [BitmapExtFormat].
func BitmapLayout(f Format, stride, height int) Word {
	return Word(OpBitmapLayout)<<24 | Word(min(f, GLFormat))<<19 | Word(stride&1023)<<9 | Word(height&511)
}

// BitmapLayoutH holds the bits of stride and height that [BitmapLayout] has no
// room for. It needs an FT81x or later.
func BitmapLayoutH(stride, height int) Word {
	return Word(OpBitmapLayoutH)<<24 | Word(stride>>10&3)<<2 | Word(height>>9&3)
}

// BitmapSize sets how the handle is sampled, and the size drawn on screen. It
// holds the low 9 bits of each side: give [BitmapSizeH] the same numbers. A
// side of 0 is the largest: 512 on FT80x, 2048 later.
func BitmapSize(f Filter, wrapX, wrapY Wrap, width, height int) Word {
	return Word(OpBitmapSize)<<24 | Word(f&1)<<20 | Word(wrapX&1)<<19 | Word(wrapY&1)<<18 |
		Word(width&511)<<9 | Word(height&511)
}

// BitmapSizeH holds the bits of width and height that [BitmapSize] has no room
// for. It needs an FT81x or later.
func BitmapSizeH(width, height int) Word {
	return Word(OpBitmapSizeH)<<24 | Word(width>>9&3)<<2 | Word(height>>9&3)
}

// BitmapExtFormat sets the format of a handle laid out as [GLFormat]. It needs a BT81x.
func BitmapExtFormat(f Format) Word { return Word(OpBitmapExtFormat)<<24 | Word(f) }

// BitmapSwizzle sets where each channel of a handle laid out as [GLFormat]
// comes from. It needs a BT81x.
func BitmapSwizzle(r, g, b, a Channel) Word {
	return Word(OpBitmapSwizzle)<<24 | Word(r&7)<<9 | Word(g&7)<<6 | Word(b&7)<<3 | Word(a&7)
}

// BitmapTransformA sets the bitmap's step in x for a pixel to the right, in 256ths.
func BitmapTransformA(v int) Word { return Word(OpBitmapTransformA)<<24 | signed(v, 17) }

// BitmapTransformB sets the bitmap's step in x for a pixel down, in 256ths.
func BitmapTransformB(v int) Word { return Word(OpBitmapTransformB)<<24 | signed(v, 17) }

// BitmapTransformC sets the bitmap's offset in x, in 256ths.
func BitmapTransformC(v int) Word { return Word(OpBitmapTransformC)<<24 | signed(v, 24) }

// BitmapTransformD sets the bitmap's step in y for a pixel to the right, in 256ths.
func BitmapTransformD(v int) Word { return Word(OpBitmapTransformD)<<24 | signed(v, 17) }

// BitmapTransformE sets the bitmap's step in y for a pixel down, in 256ths.
func BitmapTransformE(v int) Word { return Word(OpBitmapTransformE)<<24 | signed(v, 17) }

// BitmapTransformF sets the bitmap's offset in y, in 256ths.
func BitmapTransformF(v int) Word { return Word(OpBitmapTransformF)<<24 | signed(v, 24) }

// Precise makes the coefficient of a BITMAP_TRANSFORM_A, B, D or E count
// 32768ths instead of 256ths, which needs a BT81x. It leaves other words alone.
func (w Word) Precise() Word {
	switch w.Op() {
	case OpBitmapTransformA, OpBitmapTransformB, OpBitmapTransformD, OpBitmapTransformE:
		return w | 1<<17
	}
	return w
}
