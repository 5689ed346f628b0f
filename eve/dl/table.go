package dl

import "github.com/eveui/eveui/eve/chip"

// Op says which instruction a word is.
type Op uint8

// The instructions. Each value is the word's top byte, less any argument bits.
const (
	OpDisplay          Op = 0x00
	OpBitmapSource     Op = 0x01
	OpClearColorRGB    Op = 0x02
	OpTag              Op = 0x03
	OpColorRGB         Op = 0x04
	OpBitmapHandle     Op = 0x05
	OpCell             Op = 0x06
	OpBitmapLayout     Op = 0x07
	OpBitmapSize       Op = 0x08
	OpAlphaFunc        Op = 0x09
	OpStencilFunc      Op = 0x0A
	OpBlendFunc        Op = 0x0B
	OpStencilOp        Op = 0x0C
	OpPointSize        Op = 0x0D
	OpLineWidth        Op = 0x0E
	OpClearColorA      Op = 0x0F
	OpColorA           Op = 0x10
	OpClearStencil     Op = 0x11
	OpClearTag         Op = 0x12
	OpStencilMask      Op = 0x13
	OpTagMask          Op = 0x14
	OpBitmapTransformA Op = 0x15
	OpBitmapTransformB Op = 0x16
	OpBitmapTransformC Op = 0x17
	OpBitmapTransformD Op = 0x18
	OpBitmapTransformE Op = 0x19
	OpBitmapTransformF Op = 0x1A
	OpScissorXY        Op = 0x1B
	OpScissorSize      Op = 0x1C
	OpCall             Op = 0x1D
	OpJump             Op = 0x1E
	OpBegin            Op = 0x1F
	OpColorMask        Op = 0x20
	OpEnd              Op = 0x21
	OpSaveContext      Op = 0x22
	OpRestoreContext   Op = 0x23
	OpReturn           Op = 0x24
	OpMacro            Op = 0x25
	OpClear            Op = 0x26
	OpVertexFormat     Op = 0x27
	OpBitmapLayoutH    Op = 0x28
	OpBitmapSizeH      Op = 0x29
	OpPaletteSource    Op = 0x2A
	OpVertexTranslateX Op = 0x2B
	OpVertexTranslateY Op = 0x2C
	OpNop              Op = 0x2D
	OpBitmapExtFormat  Op = 0x2E
	OpBitmapSwizzle    Op = 0x2F
	OpVertex2F         Op = 0x40
	OpVertex2II        Op = 0x80
)

// kind is how an argument is read and printed.
type kind uint8

const (
	natural kind = iota
	integer
	address
	primitive
	comparison
	blend
	stencil
	format
	filter
	wrap
	channel
)

// field is where an argument lies in a word.
type field struct {
	shift, bits uint8
	kind        kind
}

// instructions has each instruction as the newest chips take it.
var instructions = [...]struct {
	name   string
	since  chip.Gen
	fields []field
}{
	OpDisplay:          {"DISPLAY", chip.EVE1, nil},
	OpBitmapSource:     {"BITMAP_SOURCE", chip.EVE1, []field{{0, 24, address}}},
	OpClearColorRGB:    {"CLEAR_COLOR_RGB", chip.EVE1, []field{{16, 8, natural}, {8, 8, natural}, {0, 8, natural}}},
	OpTag:              {"TAG", chip.EVE1, []field{{0, 8, natural}}},
	OpColorRGB:         {"COLOR_RGB", chip.EVE1, []field{{16, 8, natural}, {8, 8, natural}, {0, 8, natural}}},
	OpBitmapHandle:     {"BITMAP_HANDLE", chip.EVE1, []field{{0, 5, natural}}},
	OpCell:             {"CELL", chip.EVE1, []field{{0, 7, natural}}},
	OpBitmapLayout:     {"BITMAP_LAYOUT", chip.EVE1, []field{{19, 5, format}, {9, 10, natural}, {0, 9, natural}}},
	OpBitmapSize:       {"BITMAP_SIZE", chip.EVE1, []field{{20, 1, filter}, {19, 1, wrap}, {18, 1, wrap}, {9, 9, natural}, {0, 9, natural}}},
	OpAlphaFunc:        {"ALPHA_FUNC", chip.EVE1, []field{{8, 3, comparison}, {0, 8, natural}}},
	OpStencilFunc:      {"STENCIL_FUNC", chip.EVE1, []field{{16, 3, comparison}, {8, 8, natural}, {0, 8, natural}}},
	OpBlendFunc:        {"BLEND_FUNC", chip.EVE1, []field{{3, 3, blend}, {0, 3, blend}}},
	OpStencilOp:        {"STENCIL_OP", chip.EVE1, []field{{3, 3, stencil}, {0, 3, stencil}}},
	OpPointSize:        {"POINT_SIZE", chip.EVE1, []field{{0, 13, natural}}},
	OpLineWidth:        {"LINE_WIDTH", chip.EVE1, []field{{0, 12, natural}}},
	OpClearColorA:      {"CLEAR_COLOR_A", chip.EVE1, []field{{0, 8, natural}}},
	OpColorA:           {"COLOR_A", chip.EVE1, []field{{0, 8, natural}}},
	OpClearStencil:     {"CLEAR_STENCIL", chip.EVE1, []field{{0, 8, natural}}},
	OpClearTag:         {"CLEAR_TAG", chip.EVE1, []field{{0, 8, natural}}},
	OpStencilMask:      {"STENCIL_MASK", chip.EVE1, []field{{0, 8, natural}}},
	OpTagMask:          {"TAG_MASK", chip.EVE1, []field{{0, 1, natural}}},
	OpBitmapTransformA: {"BITMAP_TRANSFORM_A", chip.EVE1, []field{{17, 1, natural}, {0, 17, integer}}},
	OpBitmapTransformB: {"BITMAP_TRANSFORM_B", chip.EVE1, []field{{17, 1, natural}, {0, 17, integer}}},
	OpBitmapTransformC: {"BITMAP_TRANSFORM_C", chip.EVE1, []field{{0, 24, integer}}},
	OpBitmapTransformD: {"BITMAP_TRANSFORM_D", chip.EVE1, []field{{17, 1, natural}, {0, 17, integer}}},
	OpBitmapTransformE: {"BITMAP_TRANSFORM_E", chip.EVE1, []field{{17, 1, natural}, {0, 17, integer}}},
	OpBitmapTransformF: {"BITMAP_TRANSFORM_F", chip.EVE1, []field{{0, 24, integer}}},
	OpScissorXY:        {"SCISSOR_XY", chip.EVE1, []field{{11, 11, natural}, {0, 11, natural}}},
	OpScissorSize:      {"SCISSOR_SIZE", chip.EVE1, []field{{12, 12, natural}, {0, 12, natural}}},
	OpCall:             {"CALL", chip.EVE1, []field{{0, 16, natural}}},
	OpJump:             {"JUMP", chip.EVE1, []field{{0, 16, natural}}},
	OpBegin:            {"BEGIN", chip.EVE1, []field{{0, 4, primitive}}},
	OpColorMask:        {"COLOR_MASK", chip.EVE1, []field{{3, 1, natural}, {2, 1, natural}, {1, 1, natural}, {0, 1, natural}}},
	OpEnd:              {"END", chip.EVE1, nil},
	OpSaveContext:      {"SAVE_CONTEXT", chip.EVE1, nil},
	OpRestoreContext:   {"RESTORE_CONTEXT", chip.EVE1, nil},
	OpReturn:           {"RETURN", chip.EVE1, nil},
	OpMacro:            {"MACRO", chip.EVE1, []field{{0, 1, natural}}},
	OpClear:            {"CLEAR", chip.EVE1, []field{{2, 1, natural}, {1, 1, natural}, {0, 1, natural}}},
	OpVertexFormat:     {"VERTEX_FORMAT", chip.EVE2, []field{{0, 3, natural}}},
	OpBitmapLayoutH:    {"BITMAP_LAYOUT_H", chip.EVE2, []field{{2, 2, natural}, {0, 2, natural}}},
	OpBitmapSizeH:      {"BITMAP_SIZE_H", chip.EVE2, []field{{2, 2, natural}, {0, 2, natural}}},
	OpPaletteSource:    {"PALETTE_SOURCE", chip.EVE2, []field{{0, 22, address}}},
	OpVertexTranslateX: {"VERTEX_TRANSLATE_X", chip.EVE2, []field{{0, 17, integer}}},
	OpVertexTranslateY: {"VERTEX_TRANSLATE_Y", chip.EVE2, []field{{0, 17, integer}}},
	OpNop:              {"NOP", chip.EVE2, nil},
	OpBitmapExtFormat:  {"BITMAP_EXT_FORMAT", chip.EVE3, []field{{0, 16, format}}},
	OpBitmapSwizzle:    {"BITMAP_SWIZZLE", chip.EVE3, []field{{9, 3, channel}, {6, 3, channel}, {3, 3, channel}, {0, 3, channel}}},
	OpVertex2F:         {"VERTEX2F", chip.EVE1, []field{{15, 15, integer}, {0, 15, integer}}},
	OpVertex2II:        {"VERTEX2II", chip.EVE1, []field{{21, 9, natural}, {12, 9, natural}, {7, 5, natural}, {0, 7, natural}}},
}

// The fields that were narrower on older chips.
var (
	sourceEVE1      = []field{{0, 20, address}}
	sourceEVE2      = []field{{0, 22, address}}
	scissorXYEVE1   = []field{{9, 9, natural}, {0, 9, natural}}
	scissorSizeEVE1 = []field{{10, 10, natural}, {0, 10, natural}}
)

// fields returns the arguments of an instruction that gen has.
func (o Op) fields(gen chip.Gen) []field {
	all := instructions[o].fields
	switch {
	case gen >= chip.EVE3:
	case o == OpBitmapTransformA, o == OpBitmapTransformB, o == OpBitmapTransformD, o == OpBitmapTransformE:
		return all[1:]
	case o == OpBitmapSource && gen == chip.EVE2:
		return sourceEVE2
	case gen == chip.EVE2:
	case o == OpBitmapSource:
		return sourceEVE1
	case o == OpScissorXY:
		return scissorXYEVE1
	case o == OpScissorSize:
		return scissorSizeEVE1
	}
	return all
}
