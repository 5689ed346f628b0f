package expand

import (
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/romfont"
)

const (
	handles  = 32
	flashBit = 1 << 23
)

// Offsets in a legacy metric block.
const (
	legacyFormat = 128 + 4*iota
	legacyStride
	legacyWidth
	legacyHeight
	legacyGlyphs
)

// Offsets in an extended metric block, and the word that starts one.
const (
	extendedFormat = 8 + 4*iota
	extendedSwizzle
	extendedStride
	extendedRows
	extendedWidth
	extendedHeight
	extendedGlyphs
	extendedCount
	extendedPages

	extendedSignature = 0x0100AAFF
)

// fontSlot says where a handle's metrics are: in ROM, or else at ptr.
type fontSlot struct {
	set bool
	rom *romfont.Font
	ptr uint32
}

// font is a handle's font as one command sees it. The chip reads the metrics
// afresh each time.
type font struct {
	fontSlot
	handle        uint8
	extended      bool
	width, height int32
}

func (s *State) u32(addr uint32) uint32 {
	var v uint32
	for i := range uint32(4) {
		v |= uint32(s.mem.Byte(addr+i)) << (8 * i)
	}
	return v
}

func (s *State) i32(addr uint32) int32 { return int32(s.u32(addr)) }

func (s *State) font(handle int16) (font, Reason) {
	f := font{handle: uint8(handle) % handles}
	switch {
	case uint16(handle) < handles:
		f.fontSlot = s.fonts[handle]
	case s.checks():
		return f, IllegalHandle
	}
	switch {
	case !f.set && s.checks():
		return f, UninitializedFont
	case f.rom != nil:
		f.width, f.height = int32(f.rom.Width), int32(f.rom.Height)
	case s.isExtended(f.ptr):
		f.extended = true
		f.width, f.height = s.i32(f.ptr+extendedWidth), s.i32(f.ptr+extendedHeight)
	default:
		f.width, f.height = s.i32(f.ptr+legacyWidth), s.i32(f.ptr+legacyHeight)
	}
	return f, none
}

func (s *State) isExtended(ptr uint32) bool {
	return s.gen >= chip.EVE3 && s.u32(ptr) == extendedSignature
}

// advance returns a character's width. The chip does not check that the font
// has the character, and reads whatever lies where its width would be.
func (s *State) advance(f *font, char uint32) int32 {
	switch {
	case f.extended:
		pages := s.u32(f.ptr+extendedCount) / 128
		widths := s.u32(f.ptr + extendedPages + 4*(pages+char/128))
		return int32(s.mem.Byte(f.ptr + widths + char%128))
	case f.rom == nil:
		return int32(s.mem.Byte(f.ptr + char))
	case char < 128:
		return int32(f.rom.Advances[char])
	}
	reached := romfont.Get(s.gen, f.rom.Number+int(char/romfont.BlockSize))
	if reached == nil {
		return 0
	}
	var block [romfont.BlockSize]byte
	return int32(reached.AppendBlock(block[:0])[char%romfont.BlockSize])
}

// glyph draws a character at a position in pixels.
func (s *State) glyph(f *font, x, y int32, char uint32) {
	switch {
	case f.extended:
		s.source(s.glyphAddress(f, char))
	case uint32(x|y) < 512:
		s.put(dl.Vertex2II(int(x), int(y), f.handle, uint8(char)))
		return
	default:
		s.put(dl.Cell(uint8(char)))
	}
	s.put(vertex(point{x << s.frac(), y << s.frac()}))
}

func (s *State) glyphAddress(f *font, char uint32) uint32 {
	size := s.u32(f.ptr+extendedStride) * s.u32(f.ptr+extendedRows)
	offset := s.u32(f.ptr+extendedPages+4*(char/128)) + size*(char%128)
	start := s.u32(f.ptr + extendedGlyphs)
	if start&flashBit != 0 {
		offset /= 32
	}
	return start + offset
}

// firstCell prepares for an extended font, whose glyphs are each a cell 0.
func (s *State) firstCell(f *font) {
	if f.extended {
		s.put(dl.Cell(0))
	}
}

func (s *State) setFont(c cmd.SetFont) Reason {
	if c.Font >= handles || s.gen == chip.EVE1 && c.Font >= romfont.First {
		return IllegalHandle
	}
	s.fonts[c.Font] = fontSlot{set: true, ptr: c.Ptr}
	return none
}

// bind gives a handle its metrics, and selects it.
func (s *State) bind(handle uint32, slot fontSlot) Reason {
	if handle < handles {
		s.fonts[handle] = slot
	} else if s.checks() {
		return IllegalHandle
	}
	s.put(dl.BitmapHandle(uint8(handle)))
	return none
}

func (s *State) setFont2(c cmd.SetFont2) Reason {
	if r := s.bind(c.Font, fontSlot{set: true, ptr: c.Ptr}); r != none {
		return r
	}
	field := func(offset uint32) int32 { return s.i32(c.Ptr + offset) }
	if s.isExtended(c.Ptr) {
		s.layout(dl.GLFormat, field(extendedStride), field(extendedRows))
		s.put(dl.BitmapExtFormat(dl.Format(field(extendedFormat))), word(dl.OpBitmapSwizzle, field(extendedSwizzle), 12))
		s.size(dl.Border, dl.Border, field(extendedWidth), field(extendedHeight))
		return none
	}
	format, stride, height := dl.Format(field(legacyFormat)), field(legacyStride), field(legacyHeight)
	glyphs := uint32(field(legacyGlyphs))
	s.source(glyphs&flashBit | (glyphs-c.FirstChar*uint32(stride*height))&(flashBit-1))
	s.anyLayout(format, stride, height)
	s.size(dl.Border, dl.Border, field(legacyWidth), height)
	return none
}

// anyLayout is layout for a format that may need BITMAP_EXT_FORMAT.
func (s *State) anyLayout(f dl.Format, stride, rows int32) {
	if s.gen >= chip.EVE3 && f > dl.GLFormat {
		s.put(dl.BitmapExtFormat(f))
		f = dl.GLFormat
	}
	s.layout(f, stride, rows)
}

func (s *State) romFont(c cmd.ROMFont) Reason {
	rom := romfont.Get(s.gen, int(min(c.Slot, 255)))
	if rom == nil {
		// The chip takes whatever lies beside its fonts for metrics.
		rom = &romfont.Font{}
	}
	if r := s.bind(c.Font, fontSlot{set: true, rom: rom}); r != none {
		return r
	}
	s.source(rom.Glyphs)
	format := dl.Format(rom.Format)
	if s.gen < chip.EVE3 {
		s.layout(format, int32(rom.Stride), int32(rom.Height))
	} else {
		s.layout(dl.GLFormat, int32(rom.Stride), rows(format, int32(rom.Height)))
		swizzle := plainSwizzle()
		if format > dl.GLFormat {
			swizzle = dl.BitmapSwizzle(dl.ChannelOne, dl.ChannelOne, dl.ChannelOne, dl.Red)
		}
		s.put(swizzle, dl.BitmapExtFormat(format))
	}
	s.size(dl.Border, dl.Border, int32(rom.Width), int32(rom.Height))
	return none
}

func (s *State) resetFonts() {
	s.put(dl.SaveContext())
	for n := uint32(romfont.First); n < handles; n++ {
		s.romFont(cmd.ROMFont{Font: n, Slot: n})
	}
	s.close()
}

func (s *State) restoreROMFonts() {
	for n := romfont.First; n < handles; n++ {
		s.fonts[n] = fontSlot{set: true, rom: romfont.Get(s.gen, n)}
	}
}
