package dl

import (
	"fmt"

	"github.com/eveui/eveui/eve/chip"
)

// Format is the layout of a bitmap's pixels.
type Format uint16

// The formats. [Format.In] says which chips have each.
const (
	ARGB1555     Format = 0
	L1           Format = 1
	L4           Format = 2
	L8           Format = 3
	RGB332       Format = 4
	ARGB2        Format = 5
	ARGB4        Format = 6
	RGB565       Format = 7
	Paletted     Format = 8
	Text8x8      Format = 9
	TextVGA      Format = 10
	Bargraph     Format = 11
	Paletted565  Format = 14
	Paletted4444 Format = 15
	Paletted8    Format = 16
	L2           Format = 17
	GLFormat     Format = 31
)

// The compressed formats of the BT81x, by the pixels in a 16-byte block.
const (
	ASTC4x4 Format = 0x93B0 + iota
	ASTC5x4
	ASTC5x5
	ASTC6x5
	ASTC6x6
	ASTC8x5
	ASTC8x6
	ASTC8x8
	ASTC10x5
	ASTC10x6
	ASTC10x8
	ASTC10x10
	ASTC12x10
	ASTC12x12
)

var formats = [...]struct {
	name string
	bits int
}{
	ARGB1555:     {"ARGB1555", 16},
	L1:           {"L1", 1},
	L4:           {"L4", 4},
	L8:           {"L8", 8},
	RGB332:       {"RGB332", 8},
	ARGB2:        {"ARGB2", 8},
	ARGB4:        {"ARGB4", 16},
	RGB565:       {"RGB565", 16},
	Paletted:     {"PALETTED", 8},
	Text8x8:      {"TEXT8X8", 8},
	TextVGA:      {"TEXTVGA", 16},
	Bargraph:     {"BARGRAPH", 8},
	Paletted565:  {"PALETTED565", 8},
	Paletted4444: {"PALETTED4444", 8},
	Paletted8:    {"PALETTED8", 8},
	L2:           {"L2", 2},
	GLFormat:     {"GLFORMAT", 0},
}

var blocks = [...][2]int{
	{4, 4}, {5, 4}, {5, 5}, {6, 5}, {6, 6}, {8, 5}, {8, 6},
	{8, 8}, {10, 5}, {10, 6}, {10, 8}, {10, 10}, {12, 10}, {12, 12},
}

// String returns the name that the guides use.
func (f Format) String() string {
	if w, h := f.Block(); w > 1 {
		return fmt.Sprintf("COMPRESSED_RGBA_ASTC_%dx%d_KHR", w, h)
	}
	if f <= GLFormat && formats[f].name != "" {
		return formats[f].name
	}
	return fmt.Sprint(uint16(f))
}

// Block returns the size in pixels of an ASTC block, or 1 by 1 for other formats.
func (f Format) Block() (width, height int) {
	if f < ASTC4x4 || f > ASTC12x12 {
		return 1, 1
	}
	b := blocks[f-ASTC4x4]
	return b[0], b[1]
}

// Bits returns the bits in a pixel (in a character for the text formats, in a
// block for ASTC), or 0 for GLFormat and unknown formats.
func (f Format) Bits() int {
	switch {
	case f <= GLFormat:
		return formats[f].bits
	case f >= ASTC4x4 && f <= ASTC12x12:
		return 128
	}
	return 0
}

// Stride returns the bytes in a line, or a row of blocks, that is width pixels wide.
func (f Format) Stride(width int) int {
	w, _ := f.Block()
	return ((width+w-1)/w*f.Bits() + 7) / 8
}

// In reports whether a generation has the format.
func (f Format) In(gen chip.Gen) bool {
	switch {
	case f == Paletted:
		return gen == chip.EVE1
	case f <= Bargraph:
		return true
	case f >= Paletted565 && f <= L2:
		return gen >= chip.EVE2
	}
	return gen >= chip.EVE3 && (f == GLFormat || f.Bits() != 0)
}
