package expand

import (
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
)

func (s *State) setBitmap(c cmd.SetBitmap) Reason {
	if !c.Format.In(s.gen) || c.Format == dl.GLFormat {
		return UnknownFormat
	}
	stride := c.Format.Stride(int(c.W))
	if c.Format == dl.Text8x8 || c.Format == dl.TextVGA {
		stride = c.Format.Stride((int(c.W) + 7) / 8) // a character is eight pixels wide
	}
	s.source(c.Source)
	s.size(dl.Border, dl.Border, int32(c.W), int32(c.H))
	s.anyLayout(c.Format, int32(stride), rows(c.Format, int32(c.H)))
	return none
}

// rows returns how many lines, or rows of blocks, a bitmap has.
func rows(f dl.Format, height int32) int32 {
	_, block := f.Block()
	return (height + int32(block) - 1) / int32(block)
}
