// Package xfont reads and makes the extended font blocks of the BT81x.
package xfont

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/dl"
)

const (
	signature  = 0x0100AAFF
	headerSize = 40
	graphicsAt = 32
	page       = 128 // code points
	// InFlash marks a source that counts 32-byte blocks of flash.
	InFlash = 0x800000
)

var le = binary.LittleEndian

type header struct {
	Signature, Size, Format, Swizzle uint32
	Stride, Rows, Width, Height      uint32
	Graphics, Count                  uint32
}

// Block is a metrics block whose tables are known to lie within it.
type Block struct {
	header
	data []byte
}

// Parse checks a block (BT81x guide, 5.5.3).
func Parse(data []byte) (Block, error) {
	var b Block
	if _, err := binary.Decode(data, le, &b.header); err != nil || b.Signature != signature {
		return Block{}, errors.New("the data is not an extended font block (an .xfont file)")
	}
	format := dl.Format(b.Format)
	switch {
	case uint64(b.Size) > uint64(len(data)):
		return Block{}, fmt.Errorf("the font block is cut short: it has %d bytes of %d", len(data), b.Size)
	case b.Count == 0 || b.Count%page != 0 || b.Count > 0x110000 || headerSize+8*(b.Count/page) > b.Size:
		return Block{}, fmt.Errorf("the font block cannot hold the %d characters that it states", b.Count)
	case uint32(format) != b.Format || !format.In(chip.EVE3) || format > dl.RGB565 && format < dl.ASTC4x4 && format != dl.L2:
		return Block{}, fmt.Errorf("a font cannot be in format %#x", b.Format)
	case min(b.Stride, b.Rows, b.Width, b.header.Height) == 0 || b.Stride > 4095 || max(b.Rows, b.Width, b.header.Height) > 2047:
		return Block{}, fmt.Errorf("the font's glyphs are %dx%d, in %d rows of %d bytes", b.Width, b.header.Height, b.Rows, b.Stride)
	}
	b.data = data[:b.Size]
	for p := range b.pages() {
		if uint64(b.widths(p))+page > uint64(b.Size) {
			return Block{}, fmt.Errorf("the widths from U+%04X lie outside the font block", p*page)
		}
	}
	return b, nil
}

func (b Block) pages() int          { return int(b.Count / page) }
func (b Block) glyphs(p int) uint32 { return le.Uint32(b.data[headerSize+4*p:]) }
func (b Block) widths(p int) uint32 { return le.Uint32(b.data[headerSize+4*(b.pages()+p):]) }

// Height returns the height of a line in pixels.
func (b Block) Height() int { return int(b.header.Height) }

// Flash reports whether the glyphs are in flash.
func (b Block) Flash() bool { return b.Graphics >= InFlash }

// Advance returns the width of a character, or 0 if the font lacks it.
func (b Block) Advance(r rune) int {
	if r <= 0 || uint32(r) >= b.Count {
		return 0
	}
	return int(b.data[b.widths(int(r/page))+uint32(r%page)])
}

// Bytes returns a copy of the block, for glyphs that are where it says.
func (b Block) Bytes() []byte { return bytes.Clone(b.data) }

// MovedTo returns a copy of the block for size bytes of glyphs at addr in RAM_G.
func (b Block) MovedTo(addr uint32, size int) ([]byte, error) {
	out, unit := b.Bytes(), int64(1)
	if b.Flash() {
		unit = 32
	}
	le.PutUint32(out[graphicsAt:], addr)
	for p := range b.pages() {
		start := int64(b.glyphs(p)) * unit
		le.PutUint32(out[headerSize+4*p:], uint32(start))
		for i := range page {
			if r := rune(p*page + i); b.Advance(r) > 0 && start+int64(i+1)*int64(b.Stride*b.Rows) > int64(size) {
				return nil, fmt.Errorf("the glyph of %U lies beyond the %d bytes of glyphs; check that the two files belong together", r, size)
			}
		}
	}
	return out, nil
}
