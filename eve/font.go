package eve

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/image/font"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/internal/xfont"
)

// Font is an extended font, with which a BT81x's text commands draw Unicode.
type Font struct {
	block  xfont.Block
	glyphs []byte
}

// NewFont draws the characters of text in face, to make a font of just those.
func NewFont(face font.Face, text string) (*Font, error) {
	if face == nil {
		return nil, errors.New("eve: the typeface is nil")
	}
	block, glyphs, err := xfont.Build(face, text)
	if err != nil {
		return nil, fmt.Errorf("eve: %w", err)
	}
	return ParseFont(block, glyphs)
}

// ParseFont takes the .xfont and .glyph files that the vendor's tool makes.
// Give nil for glyphs that are in flash, where the .xfont file says.
func ParseFont(metrics, glyphs []byte) (*Font, error) {
	block, err := xfont.Parse(slices.Clone(metrics))
	switch {
	case err != nil:
	case glyphs != nil:
		_, err = block.MovedTo(0, len(glyphs))
	case !block.Flash():
		err = errors.New("the font's glyphs are not in flash, so they must be given too")
	}
	if err != nil {
		return nil, fmt.Errorf("eve: %w", err)
	}
	return &Font{block, slices.Clone(glyphs)}, nil
}

// Height returns the height of a line in pixels.
func (f *Font) Height() int { return f.block.Height() }

// Width returns the width of a line of text in pixels.
func (f *Font) Width(text string) int {
	width := 0
	for _, r := range text {
		width += f.block.Advance(r)
	}
	return width
}

// Filter returns text without the characters that the font lacks, which the
// chip would draw as rubbish. It keeps line breaks.
func (f *Font) Filter(text string) string {
	return strings.Map(func(r rune) rune {
		if r != '\n' && f.block.Advance(r) == 0 {
			return -1
		}
		return r
	}, text)
}

// LoadFont loads f to addr, a multiple of 64, and returns the first such
// address after it. It also returns the command that gives the font a handle,
// from 0 to 31; that goes in a frame, before the text.
func (d *Dev) LoadFont(addr uint32, f *Font, handle int) (use cmd.Command, end uint32, err error) {
	switch {
	case d.gen < chip.EVE3:
		return nil, 0, d.lacks("extended fonts")
	case f == nil || f.Height() == 0:
		return nil, 0, errors.New("eve: the font is not from NewFont or ParseFont")
	case handle < 0 || handle > 31 || handle == scratchHandle:
		return nil, 0, fmt.Errorf("eve: a font's handle is from 0 to 31 except %d, not %d", scratchHandle, handle)
	}
	data := f.block.Bytes()
	if f.glyphs != nil {
		glyphsAt := roundUp(len(data), flashAlign)
		if data, err = f.block.MovedTo(addr+uint32(glyphsAt), len(f.glyphs)); err != nil {
			return nil, 0, fmt.Errorf("eve: %w", err)
		}
		data = slices.Concat(data, make([]byte, glyphsAt-len(data)), f.glyphs)
	}
	if err := d.store("the font", addr, flashAlign, data); err != nil {
		return nil, 0, err
	}
	return cmd.SetFont2{Font: uint32(handle), Ptr: addr}, addr + uint32(roundUp(len(data), flashAlign)), nil
}
