package expand_test

import (
	"encoding/binary"
	"math/rand/v2"
	"strings"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
)

// Where testMemory keeps things.
const (
	legacyAt   = 0x400
	astcAt     = 0x600
	extendedAt = 0x800
	flashAt    = 0xC00
	stringAt   = 0x1000
)

func words(b []byte, ws ...uint32) []byte {
	for _, w := range ws {
		b = binary.LittleEndian.AppendUint32(b, w)
	}
	return b
}

// testMemory returns the start of a RAM_G that holds four fonts and a string.
func testMemory() []byte {
	widths := make([]byte, 384)
	for i := range widths {
		widths[i] = byte(3 + i%11)
	}
	mem := make([]byte, stringAt+16)
	copy(mem[legacyAt:], words(widths[:128:128], uint32(dl.L4), 7, 14, 19, 0x8000))
	copy(mem[astcAt:], words(widths[:128:128], uint32(dl.ASTC8x8), 80, 36, 7, 0x800080))
	for at, glyphs := range map[int]uint32{extendedAt: 0x9000, flashAt: 0x800100} {
		block := words(nil, 0x0100AAFF, 448, uint32(dl.ASTC8x8), 0x24A, 32, 3, 14, 21, glyphs, 384, 0, 12288, 24576, 64, 192, 320)
		copy(mem[at:], append(block, widths...))
	}
	copy(mem[stringAt:], "a string")
	return mem
}

// dice makes random commands: mostly sensible, often at a limit, sometimes wild.
type dice struct {
	*rand.Rand
	gen chip.Gen
}

func pick[T any](d dice, from ...T) T { return from[d.IntN(len(from))] }

func (d dice) between(lo, hi int) int { return lo + d.IntN(hi-lo+1) }

func (d dice) coord() int16 {
	return int16(pick(d, d.between(0, 480), d.between(0, 272), d.between(-40, 40), d.between(470, 540), d.between(-2000, 2000)))
}

// length is rarely one that faults a BT81x, as recovery is slow.
func (d dice) length() int16 {
	if d.IntN(60) == 0 {
		return int16(pick(d, 0, d.between(-100, 0), 8191, d.between(8192, 32767)))
	}
	return int16(pick(d, d.between(1, 12), d.between(1, 60), d.between(1, 300), d.between(1, 300), d.between(1, 2000)))
}

func (d dice) value() uint16 {
	return uint16(pick(d, 0, 1, 65535, d.IntN(12), d.IntN(101), d.IntN(1000), d.IntN(65536), d.IntN(65536)))
}

func (d dice) fixed() int32 {
	return pick(d, 65536, d.Int32N(1<<18), d.Int32N(1<<19)-1<<18, d.Int32N(1<<26)-1<<25)
}

func (d dice) options(old, bt81x cmd.Option) cmd.Option {
	if d.gen >= chip.EVE3 {
		old |= bt81x
	}
	if d.IntN(100) == 0 {
		old |= 1 << d.IntN(12)
	}
	return cmd.Option(d.Uint32()) & old
}

func (d dice) color() uint32 {
	return pick(d, d.Uint32(), d.Uint32()>>8, d.Uint32()>>8, d.Uint32()&0x010101, d.Uint32()&0x81818181, 0xFF102030)
}

// font returns a handle, the commands that set it up, and characters it has.
func (d dice) font() (handle int16, setUp []cmd.Command, alphabet []rune) {
	alphabet = []rune("  iiWW.019abcxyzAZ~\n\t")
	h := uint32(d.IntN(15))
	switch n := d.IntN(12); {
	case n == 0:
		return int16(h), []cmd.Command{cmd.SetFont{Font: h, Ptr: legacyAt}}, alphabet
	case n == 1 && d.gen >= chip.EVE2:
		return int16(h), []cmd.Command{cmd.ROMFont{Font: h, Slot: uint32(d.between(16, 34))}}, alphabet
	case n <= 3 && d.gen >= chip.EVE3:
		c := cmd.SetFont2{Font: h, Ptr: pick[uint32](d, extendedAt, flashAt)}
		return int16(h), []cmd.Command{c}, append(alphabet, '°', 'é', 'Ž')
	}
	return int16(d.between(16, 31)), nil, alphabet
}

func (d dice) text(alphabet []rune, o cmd.Option) (text string, args []int32) {
	var b strings.Builder
	for range pick(d, d.IntN(3), d.IntN(10), d.IntN(30)) {
		if d.gen < chip.EVE3 || o&cmd.OptFormat == 0 || len(args) > 3 || d.IntN(5) != 0 {
			b.WriteRune(pick(d, alphabet...))
			continue
		}
		spec := "%" + pick(d, "", "", "-", "0", "+", " ", "-0", "+0", "- ") + pick(d, "", "", "3", "12", "*") + pick(d, "", "", ".", ".4", ".*")
		for range strings.Count(spec, "*") {
			args = append(args, int32(d.between(-3, 9)))
		}
		letter := pick(d, "d", "d", "i", "u", "o", "x", "X", "c", "s", "%")
		switch letter {
		case "c":
			args = append(args, pick(d, alphabet...))
		case "s":
			args = append(args, stringAt+d.Int32N(9))
		case "%":
		default:
			args = append(args, d.integer())
		}
		b.WriteString(spec + letter)
	}
	return b.String(), args
}

func (d dice) integer() int32 {
	return pick(d, 0, -1, -1<<31, 1<<31-1, d.Int32N(200)-100, d.Int32N(100000), int32(d.Uint32()))
}

// trial draws random commands of one kind.
type trial struct {
	name  string
	since chip.Gen
	draw  func(d dice) []cmd.Command
}

func one(c cmd.Command) []cmd.Command { return []cmd.Command{c} }

const align = cmd.OptCenter | cmd.OptRightX

var trials = []trial{
	{"text", chip.EVE1, func(d dice) []cmd.Command {
		font, cs, alphabet := d.font()
		o := d.options(align, cmd.OptFormat|cmd.OptFill)
		text, args := d.text(alphabet, o)
		return append(cs, cmd.Text{X: d.coord(), Y: d.coord(), Font: font, Options: o, Text: text, Args: args})
	}},
	{"fillwidth", chip.EVE3, func(d dice) []cmd.Command {
		font, cs, alphabet := d.font()
		text, _ := d.text(append(alphabet, ' ', ' ', ' '), 0)
		return append(cs, cmd.FillWidth{Width: uint32(pick(d, d.IntN(12), d.IntN(60), d.IntN(200)))},
			cmd.Text{X: d.coord(), Y: d.coord(), Font: font, Options: d.options(align, 0) | cmd.OptFill, Text: text})
	}},
	{"number", chip.EVE1, func(d dice) []cmd.Command {
		font, cs, _ := d.font()
		if d.gen >= chip.EVE2 && d.IntN(2) == 0 {
			cs = append(cs, cmd.SetBase{Base: uint32(d.between(2, 36))})
		}
		o := d.options(align|cmd.OptSigned|pick[cmd.Option](d, 0, 7, 63), 0)
		return append(cs, cmd.Number{X: d.coord(), Y: d.coord(), Font: font, Options: o, N: d.integer()})
	}},
	{"button", chip.EVE1, func(d dice) []cmd.Command {
		font, cs, alphabet := d.font()
		o := d.options(cmd.OptFlat, cmd.OptFormat|cmd.OptFill)
		text, args := d.text(alphabet, o)
		return append(cs, cmd.Button{X: d.coord(), Y: d.coord(), W: d.length(), H: d.length(), Font: font, Options: o, Text: text, Args: args})
	}},
	{"keys", chip.EVE1, func(d dice) []cmd.Command {
		font, cs, alphabet := d.font()
		text, _ := d.text(alphabet, 0)
		o := d.options(cmd.OptFlat|cmd.OptCenter, 0) | cmd.Option(pick(d, alphabet...)&0x7F)
		return append(cs, cmd.Keys{X: d.coord(), Y: d.coord(), W: d.length(), H: d.length(), Font: font, Options: o, Text: text})
	}},
	{"toggle", chip.EVE1, func(d dice) []cmd.Command {
		font, cs, alphabet := d.font()
		o := d.options(cmd.OptFlat, cmd.OptFormat)
		off, args := d.text(alphabet, o)
		on, more := d.text(alphabet, o)
		text := cmd.Labels(off, on)
		if len(more) == 0 && d.IntN(8) == 0 {
			text = off
		}
		return append(cs, cmd.Toggle{X: d.coord(), Y: d.coord(), W: d.length(), Font: font, Options: o, State: d.value(), Text: text, Args: append(args, more...)})
	}},
	{"progress", chip.EVE1, func(d dice) []cmd.Command {
		return one(cmd.Progress{X: d.coord(), Y: d.coord(), W: d.length(), H: d.length(), Options: d.options(cmd.OptFlat, 0), Val: d.value(), Range: d.value()})
	}},
	{"slider", chip.EVE1, func(d dice) []cmd.Command {
		return one(cmd.Slider{X: d.coord(), Y: d.coord(), W: d.length(), H: d.length(), Options: d.options(cmd.OptFlat, 0), Val: d.value(), Range: d.value()})
	}},
	{"scrollbar", chip.EVE1, func(d dice) []cmd.Command {
		return one(cmd.Scrollbar{X: d.coord(), Y: d.coord(), W: d.length(), H: d.length(), Options: d.options(cmd.OptFlat, 0), Val: d.value(), Size: d.value(), Range: d.value()})
	}},
	{"gauge", chip.EVE1, func(d dice) []cmd.Command {
		o := d.options(cmd.OptFlat|cmd.OptNoBack|cmd.OptNoTicks|cmd.OptNoPointer, 0)
		return one(cmd.Gauge{X: d.coord(), Y: d.coord(), R: d.length(), Options: o,
			Major: pick(d, uint16(d.IntN(12)), d.value()), Minor: pick(d, uint16(d.IntN(12)), d.value()), Val: d.value(), Range: d.value()})
	}},
	{"clock", chip.EVE1, func(d dice) []cmd.Command {
		o := d.options(cmd.OptFlat|cmd.OptNoBack|cmd.OptNoTicks|cmd.OptNoHands, 0)
		part := func(n int) uint16 { return pick(d, uint16(d.IntN(n)), uint16(d.IntN(n)), d.value()) }
		return one(cmd.Clock{X: d.coord(), Y: d.coord(), R: d.length(), Options: o, H: part(24), M: part(60), S: part(60), MS: part(1000)})
	}},
	{"dial", chip.EVE1, func(d dice) []cmd.Command {
		return one(cmd.Dial{X: d.coord(), Y: d.coord(), R: d.length(), Options: d.options(cmd.OptFlat, 0), Val: d.value()})
	}},
	{"colours", chip.EVE1, func(d dice) []cmd.Command {
		cs := []cmd.Command{cmd.FgColor{RGB: d.color()}, cmd.BgColor{RGB: d.color()}, cmd.GradColor{RGB: d.color()}}
		if d.gen >= chip.EVE2 {
			cs = append(cs, cmd.SetScratch{Handle: d.Uint32N(32)})
		}
		return append(cs, cmd.Keys{W: 90, H: 30, Font: 27, Options: 'a', Text: "ab"}, cmd.Gradient{X1: 9, RGB1: 9})
	}},
	{"gradient", chip.EVE1, func(d dice) []cmd.Command {
		return one(cmd.Gradient{X0: d.coord(), Y0: d.coord(), RGB0: d.color(), X1: d.coord(), Y1: d.coord(), RGB1: d.color()})
	}},
	{"gradienta", chip.EVE3, func(d dice) []cmd.Command {
		return one(cmd.GradientA{X0: d.coord(), Y0: d.coord(), ARGB0: d.color(), X1: d.coord(), Y1: d.coord(), ARGB1: d.color()})
	}},
	{"matrix", chip.EVE1, func(d dice) (cs []cmd.Command) {
		for range d.IntN(5) {
			choices := []cmd.Command{cmd.Translate{X: d.fixed(), Y: d.fixed()}, cmd.Scale{X: d.fixed(), Y: d.fixed()}, cmd.Rotate{Angle: d.fixed()}, cmd.Rotate{Angle: d.fixed()}}
			if d.gen >= chip.EVE3 {
				choices = append(choices, cmd.RotateAround{X: int32(d.coord()), Y: int32(d.coord()), Angle: d.fixed(), Scale: d.fixed()})
			}
			cs = append(cs, pick(d, choices...))
		}
		return append(cs, cmd.SetMatrix{}, pick[cmd.Command](d, cmd.LoadIdentity{}, dl.End(), dl.End()), cmd.GetMatrix{})
	}},
	{"bitmap_transform", chip.EVE3, func(d dice) []cmd.Command {
		n := func() int32 { return int32(d.coord()) }
		return one(cmd.BitmapTransform{X0: n(), Y0: n(), X1: n(), Y1: n(), X2: n(), Y2: n(), TX0: n(), TY0: n(), TX1: n(), TY1: n(), TX2: n(), TY2: n()})
	}},
	{"setbitmap", chip.EVE2, func(d dice) []cmd.Command {
		var f dl.Format
		for ok := false; !ok; ok = f.In(d.gen) {
			f = pick(d, dl.Format(d.IntN(18)), dl.ASTC4x4+dl.Format(d.IntN(14)))
		}
		return one(cmd.SetBitmap{Source: d.Uint32N(1 << 24), Format: f, W: uint16(d.IntN(2049)), H: uint16(d.IntN(2049))})
	}},
	{"fonts", chip.EVE2, func(d dice) []cmd.Command {
		h := d.Uint32N(32)
		cs := one(cmd.ROMFont{Font: h, Slot: uint32(d.between(16, 34))})
		if d.IntN(2) == 0 {
			cs = one(cmd.SetFont2{Font: h, Ptr: pick[uint32](d, legacyAt, astcAt, extendedAt), FirstChar: d.Uint32N(128)})
		}
		if d.gen >= chip.EVE3 && d.IntN(4) == 0 {
			cs = append(cs, cmd.ResetFonts{})
		}
		return append(cs, cmd.Text{Font: int16(h), Text: "Wi!"})
	}},
	{"faults", chip.EVE3, func(d dice) []cmd.Command {
		n := func() int16 { return pick[int16](d, -1, 0, 3, 20, 31, 32, 37) }
		o := cmd.Option(1<<d.IntN(16)) &^ cmd.OptFormat
		return one(pick[cmd.Command](d, cmd.Text{Font: n(), Options: o}, cmd.Number{Font: n(), Options: o},
			cmd.Button{W: n(), H: n(), Font: n(), Options: o}, cmd.Keys{W: n(), H: n(), Font: n(), Options: o},
			cmd.Toggle{W: n(), Font: n(), Options: o}, cmd.Slider{W: n(), H: n(), Options: o}, cmd.Gauge{R: n(), Options: o},
			cmd.Clock{R: n(), Options: o}, cmd.Dial{R: n(), Options: o}, cmd.SetBase{Base: uint32(n())},
			cmd.SetScratch{Handle: uint32(n())}, cmd.SetFont{Font: uint32(n())}, cmd.ROMFont{Font: uint32(n()), Slot: 20},
			cmd.Text{Font: 20, Options: cmd.OptFormat, Text: "%*d", Args: []int32{int32(d.between(250, 260)), 1}}))
	}},
	{"spinner", chip.EVE1, func(d dice) []cmd.Command {
		return one(cmd.Spinner{X: d.coord(), Y: d.coord(), Style: uint16(d.IntN(5)), Scale: uint16(d.IntN(4))})
	}},
}
