// Package dl encodes and decodes the words of an EVE display list.
//
// There is a function for each instruction, named as in the programming
// guides. No argument can disturb its neighbours: a quantity (a coordinate, a
// size, a coefficient) that is out of range is held at the nearest value that
// fits, and anything else (a handle, an address, a constant) is cut to its
// field. [Word.Check] says whether a generation has an instruction.
package dl

import "github.com/eveui/eveui/eve/chip"

// Word is one display list instruction.
type Word uint32

// MaxWords is the length of the longest list, its closing [Display] included.
const MaxWords = 2048

// unsigned holds v within an unsigned field.
func unsigned(v int, bits uint) Word { return Word(min(max(v, 0), 1<<bits-1)) }

// signed holds v within a two's complement field.
func signed(v int, bits uint) Word {
	return Word(min(max(v, -1<<(bits-1)), 1<<(bits-1)-1)) & (1<<bits - 1)
}

func bit(on bool) Word {
	if on {
		return 1
	}
	return 0
}

// Display ends the list.
func Display() Word { return Word(OpDisplay) << 24 }

// Nop does nothing. It needs an FT81x or later.
func Nop() Word { return Word(OpNop) << 24 }

// Begin starts drawing a kind of primitive at the vertices that follow.
func Begin(p Primitive) Word { return Word(OpBegin)<<24 | Word(p&15) }

// End finishes a primitive. Another [Begin] does as well.
func End() Word { return Word(OpEnd) << 24 }

// Vertex2F is a vertex in sixteenths of a pixel, or in the unit that
// [VertexFormat] set. Each coordinate is from -16384 to 16383.
func Vertex2F(x, y int) Word {
	return 1<<30 | Word(min(max(x, -16384), 16383))&0x7FFF<<15 | Word(min(max(y, -16384), 16383))&0x7FFF
}

// Vertex2II is a vertex in whole pixels from 0 to 511, with the bitmap handle
// and cell to draw there.
func Vertex2II(x, y int, handle, cell uint8) Word {
	return 2<<30 | Word(min(max(x, 0), 511))<<21 | Word(min(max(y, 0), 511))<<12 | Word(handle&31)<<7 | Word(cell&127)
}

// VertexFormat sets how many bits of a [Vertex2F] coordinate are a fraction of
// a pixel, from 0 to 4. It needs an FT81x or later.
func VertexFormat(frac uint8) Word { return Word(OpVertexFormat)<<24 | Word(min(frac, 4)) }

// VertexTranslateX moves later vertices right by x sixteenths of a pixel. It
// needs an FT81x or later.
func VertexTranslateX(x int) Word { return Word(OpVertexTranslateX)<<24 | signed(x, 17) }

// VertexTranslateY moves later vertices down by y sixteenths of a pixel. It
// needs an FT81x or later.
func VertexTranslateY(y int) Word { return Word(OpVertexTranslateY)<<24 | signed(y, 17) }

// PointSize sets the radius of points, in sixteenths of a pixel, up to 8191.
func PointSize(radius int) Word { return Word(OpPointSize)<<24 | unsigned(radius, 13) }

// LineWidth sets the distance from a line's centre to its edge, and the corner
// radius of rectangles, in sixteenths of a pixel, up to 4095.
func LineWidth(width int) Word { return Word(OpLineWidth)<<24 | unsigned(width, 12) }

// ColorRGB sets the drawing colour.
func ColorRGB(r, g, b uint8) Word { return Word(OpColorRGB)<<24 | Word(r)<<16 | Word(g)<<8 | Word(b) }

// ColorA sets the drawing opacity, which starts at 255.
func ColorA(alpha uint8) Word { return Word(OpColorA)<<24 | Word(alpha) }

// ColorMask chooses the channels that drawing may change.
func ColorMask(r, g, b, a bool) Word {
	return Word(OpColorMask)<<24 | bit(r)<<3 | bit(g)<<2 | bit(b)<<1 | bit(a)
}

// Clear fills the chosen buffers, within the scissor, with their clear values.
func Clear(color, stencil, tag bool) Word {
	return Word(OpClear)<<24 | bit(color)<<2 | bit(stencil)<<1 | bit(tag)
}

// ClearColorRGB sets the colour that [Clear] fills with.
func ClearColorRGB(r, g, b uint8) Word {
	return Word(OpClearColorRGB)<<24 | Word(r)<<16 | Word(g)<<8 | Word(b)
}

// ClearColorA sets the alpha that [Clear] fills with.
func ClearColorA(alpha uint8) Word { return Word(OpClearColorA)<<24 | Word(alpha) }

// ClearStencil sets the stencil value that [Clear] fills with.
func ClearStencil(s uint8) Word { return Word(OpClearStencil)<<24 | Word(s) }

// ClearTag sets the tag that [Clear] fills with.
func ClearTag(tag uint8) Word { return Word(OpClearTag)<<24 | Word(tag) }

// Tag sets the tag of what is drawn next, which starts at 255.
func Tag(tag uint8) Word { return Word(OpTag)<<24 | Word(tag) }

// TagMask chooses whether drawing changes the tag buffer.
func TagMask(on bool) Word { return Word(OpTagMask)<<24 | bit(on) }

// AlphaFunc draws only the pixels whose alpha passes the test against ref.
func AlphaFunc(f Func, ref uint8) Word { return Word(OpAlphaFunc)<<24 | Word(f&7)<<8 | Word(ref) }

// BlendFunc sets the weights of the new and the old pixel.
func BlendFunc(src, dst Blend) Word { return Word(OpBlendFunc)<<24 | Word(src&7)<<3 | Word(dst&7) }

// StencilFunc draws only where the stencil, under mask, passes the test against ref.
func StencilFunc(f Func, ref, mask uint8) Word {
	return Word(OpStencilFunc)<<24 | Word(f&7)<<16 | Word(ref)<<8 | Word(mask)
}

// StencilOp sets what happens to the stencil where its test fails and passes.
func StencilOp(fail, pass Stencil) Word {
	return Word(OpStencilOp)<<24 | Word(fail&7)<<3 | Word(pass&7)
}

// StencilMask chooses the stencil bits that drawing may change.
func StencilMask(mask uint8) Word { return Word(OpStencilMask)<<24 | Word(mask) }

// ScissorXY sets the clip's top left corner: up to 511 on FT80x, 2047 later.
func ScissorXY(gen chip.Gen, x, y int) Word {
	bits := uint(11)
	if gen == chip.EVE1 {
		bits = 9
	}
	return Word(OpScissorXY)<<24 | unsigned(x, bits)<<bits | unsigned(y, bits)
}

// ScissorSize sets the clip's size: up to 1023 on FT80x, 4095 later.
func ScissorSize(gen chip.Gen, width, height int) Word {
	bits := uint(12)
	if gen == chip.EVE1 {
		bits = 10
	}
	return Word(OpScissorSize)<<24 | unsigned(width, bits)<<bits | unsigned(height, bits)
}

// SaveContext pushes the drawing state, but for bitmap handles' settings, on a
// stack that is four deep.
func SaveContext() Word { return Word(OpSaveContext) << 24 }

// RestoreContext pops what [SaveContext] pushed.
func RestoreContext() Word { return Word(OpRestoreContext) << 24 }

// Jump goes on at the word with index dest.
func Jump(dest int) Word { return Word(OpJump)<<24 | unsigned(dest, 11) }

// Call runs from the word with index dest until a [Return]. Calls nest four deep.
func Call(dest int) Word { return Word(OpCall)<<24 | unsigned(dest, 11) }

// Return goes back to the word after the last [Call].
func Return() Word { return Word(OpReturn) << 24 }

// Macro runs the word in REG_MACRO_0 or REG_MACRO_1.
func Macro(m uint8) Word { return Word(OpMacro)<<24 | Word(m&1) }
