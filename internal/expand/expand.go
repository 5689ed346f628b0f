// Package expand turns the coprocessor's drawing commands into the display
// list words that the chip makes of them.
//
// The rules were learnt by sending commands to the vendor's emulator of the
// FT800, FT812 and BT815 and reading the lists that came of them. They keep
// the chips' rounding and overflow, which is why the arithmetic is in int32.
// BT817/8 is taken to behave as BT815/6.
//
// # Graphics state
//
// Text and widgets save and restore the context, which takes one level of its
// stack, and from FT81x on choose their own vertex format. They read the
// colour (for text, ticks, hands and the filled part of a bar), opacity,
// scissor, translation, tag and bitmap transform. What the context does not
// hold stays changed: the primitive last begun; after a 3D button, 3D keys or
// a gradient, the scratch handle's settings; and after those or a toggle, the
// screen's alpha channel. The font commands that write words, but for
// RESETFONTS, leave their handle selected. A spinner restores nothing.
package expand

import (
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
)

// Memory is the chip's address space, from which commands read the metrics of
// fonts in RAM_G and the strings of %s. It must take any address.
type Memory interface {
	Byte(addr uint32) byte
}

// Bytes is a Memory that holds the start of RAM_G and reads as zero beyond.
type Bytes []byte

// Byte returns the byte at addr.
func (b Bytes) Byte(addr uint32) byte {
	if uint64(addr) >= uint64(len(b)) {
		return 0
	}
	return b[addr]
}

// State is what the coprocessor remembers between drawing commands. It is not
// safe for concurrent use.
type State struct {
	gen chip.Gen
	mem Memory

	fg, bg, highlight uint32
	base              uint32
	scratch           uint8
	fillWidth         int32
	matrix            matrix
	fonts             [handles]fontSlot

	out  []dl.Word // the list being appended to, during a command
	text []byte    // the command's string, formatted and wrapped
}

// New returns the state of a coprocessor that has just started. mem may be nil
// if only ROM fonts are used.
func New(gen chip.Gen, mem Memory) *State {
	if mem == nil {
		mem = Bytes(nil)
	}
	s := &State{gen: gen, mem: mem}
	s.Reset()
	return s
}

// Reset forgets everything, as a reset of the coprocessor does.
func (s *State) Reset() {
	s.fonts = [handles]fontSlot{}
	s.coldStart()
}

func (s *State) coldStart() {
	s.fg, s.bg, s.highlight = 0x003870, 0x002040, 0xFFFFFF
	s.base, s.scratch, s.fillWidth = 10, 15, defaultFillWidth
	s.matrix = identity()
	if s.gen >= chip.EVE3 {
		s.fonts = [handles]fontSlot{}
	}
	s.restoreROMFonts()
}

// Scratch returns the bitmap handle that widgets and animations may change.
func (s *State) Scratch() uint8 { return s.scratch }

// Append runs c and appends its words to list. A [dl.Word] stands for itself.
//
// If the chip would fault, list comes back as it was, with a *[Fault]. For a
// command that is not this package's, the error is [ErrNotDrawing]. Whether
// the words fit in the chip's list, and whether the chip has the command, is
// for the caller to check.
//
// Strings are taken as the chip gets them: [cmd.Clean] tells what the encoder
// makes of one. Append allocates only to grow its buffers.
func (s *State) Append(list []dl.Word, c cmd.Command) ([]dl.Word, error) {
	s.out = list
	err := s.draw(c)
	out := s.out
	s.out = nil
	if err != nil {
		return list, err
	}
	return out, nil
}

// draw runs the commands that draw, and passes on those that set things up.
func (s *State) draw(c cmd.Command) error {
	switch c := c.(type) {
	case dl.Word:
		s.put(c)
	case cmd.Text:
		return s.drawText(c).in("text")
	case cmd.Number:
		return s.number(c).in("number")
	case cmd.Button:
		return s.button(c).in("button")
	case cmd.Keys:
		return s.keys(c).in("keys")
	case cmd.Toggle:
		return s.toggle(c).in("toggle")
	case cmd.Progress:
		return s.progress(c).in("progress")
	case cmd.Slider:
		return s.slider(c).in("slider")
	case cmd.Scrollbar:
		return s.scrollbar(c).in("scrollbar")
	case cmd.Gauge:
		return s.gauge(c).in("gauge")
	case cmd.Clock:
		return s.clock(c).in("clock")
	case cmd.Dial:
		return s.dial(c).in("dial")
	case cmd.Gradient:
		s.gradient(c)
	case cmd.GradientA:
		s.gradientA(c)
	case cmd.Spinner:
		s.spinner(c)
	default:
		return s.setUp(c)
	}
	return nil
}

func (s *State) setUp(c cmd.Command) error {
	switch c := c.(type) {
	case cmd.FgColor:
		s.fg = c.RGB
	case cmd.BgColor:
		s.bg = c.RGB
	case cmd.GradColor:
		s.highlight = c.RGB
	case cmd.FillWidth:
		s.fillWidth = int32(uint16(c.Width))
	case cmd.ColdStart:
		s.coldStart()
	case cmd.SetBase:
		if s.checks() && (c.Base < 2 || c.Base > 36) {
			return InvalidBase.in("setbase")
		}
		s.base = c.Base
	case cmd.SetScratch:
		if s.checks() && c.Handle >= handles {
			return IllegalHandle.in("setscratch")
		}
		s.scratch = uint8(c.Handle % handles)
	case cmd.SetBitmap:
		return s.setBitmap(c).in("setbitmap")
	case cmd.SetFont:
		return s.setFont(c).in("setfont")
	case cmd.SetFont2:
		return s.setFont2(c).in("setfont2")
	case cmd.ROMFont:
		return s.romFont(c).in("romfont")
	case cmd.ResetFonts:
		s.resetFonts()
	default:
		return s.transform(c)
	}
	return nil
}
