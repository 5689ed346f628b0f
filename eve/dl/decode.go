package dl

import (
	"encoding/binary"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/eveui/eveui/eve/chip"
)

// Op returns which instruction w is.
func (w Word) Op() Op {
	if top := Op(w >> 24); top < OpVertex2F || top >= 0xC0 {
		return top
	}
	return Op(w>>24) & 0xC0
}

func (o Op) known() bool { return int(o) < len(instructions) && instructions[o].since != 0 }

// In reports whether a generation has the instruction.
func (o Op) In(gen chip.Gen) bool { return o.known() && gen >= instructions[o].since }

// String returns the name that the guides use, such as "COLOR_RGB".
func (o Op) String() string {
	if !o.known() {
		return fmt.Sprintf("Op(0x%02X)", uint8(o))
	}
	return instructions[o].name
}

// Args returns the values of w's fields as a generation reads them, from the
// highest bits down, and how many there are. That is the order of the
// constructor's arguments, except that on a BT81x the precision bit of
// BITMAP_TRANSFORM_A, B, D and E comes before the coefficient.
func (w Word) Args(gen chip.Gen) (args [5]int, n int) {
	op := w.Op()
	if !op.In(gen) {
		return args, 0
	}
	fields := op.fields(gen)
	for i, f := range fields {
		top := uint32(w) << (32 - f.shift - f.bits)
		if f.kind == integer {
			args[i] = int(int32(top) >> (32 - f.bits))
		} else {
			args[i] = int(top >> (32 - f.bits))
		}
	}
	return args, len(fields)
}

// Check returns an error if a generation lacks the instruction, or the bitmap
// format or precision that it asks for. The error matches [errors.ErrUnsupported].
func (w Word) Check(gen chip.Gen) error {
	op := w.Op()
	if !op.In(gen) {
		return lacks(gen, op.String())
	}
	switch op {
	case OpBitmapLayout, OpBitmapExtFormat:
		if args, _ := w.Args(gen); !Format(args[0]).In(gen) {
			return lacks(gen, "bitmap format "+Format(args[0]).String())
		}
	case OpBitmapTransformA, OpBitmapTransformB, OpBitmapTransformD, OpBitmapTransformE:
		if gen < chip.EVE3 && w == w.Precise() {
			return lacks(gen, "precise "+op.String())
		}
	}
	return nil
}

func lacks(gen chip.Gen, what string) error {
	return fmt.Errorf("dl: %v has no %s: %w", gen, what, errors.ErrUnsupported)
}

// Disassemble returns w as the guides would write it for a generation, such
// as "BEGIN(RECTS)". A word that the generation lacks is given in hexadecimal.
func (w Word) Disassemble(gen chip.Gen) string {
	op := w.Op()
	if !op.In(gen) {
		return fmt.Sprintf("0x%08X", uint32(w))
	}
	args, n := w.Args(gen)
	text := make([]string, n)
	for i, f := range op.fields(gen) {
		text[i] = f.kind.format(args[i])
	}
	return op.String() + "(" + strings.Join(text, ", ") + ")"
}

// String disassembles w as the newest chips read it.
func (w Word) String() string { return w.Disassemble(chip.EVE4) }

func (k kind) format(v int) string {
	switch k {
	case address:
		return fmt.Sprintf("0x%X", v)
	case primitive:
		return Primitive(v).String()
	case comparison:
		return Func(v).String()
	case blend:
		return Blend(v).String()
	case stencil:
		return Stencil(v).String()
	case format:
		return Format(v).String()
	case filter:
		return Filter(v).String()
	case wrap:
		return Wrap(v).String()
	case channel:
		return Channel(v).String()
	}
	return strconv.Itoa(v)
}

// Append appends words to b as the chip stores them, low byte first.
func Append(b []byte, words ...Word) []byte {
	for _, w := range words {
		b = binary.LittleEndian.AppendUint32(b, uint32(w))
	}
	return b
}

// Name returns the instruction's name in the guides. It makes a Word a
// coprocessor command too, as it is to the chip.
func (w Word) Name() string { return w.Op().String() }
