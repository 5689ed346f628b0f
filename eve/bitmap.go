package eve

import (
	"image"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
)

const (
	scratchHandle = 15
	flashSource   = 0x800000 // marks a bitmap source that counts 32-byte blocks of flash
)

// Bitmap is a picture in the chip's memory.
type Bitmap struct {
	Format dl.Format
	Size   image.Point
	// Addr is where the pixels start, in RAM_G or in flash.
	Addr    uint32
	InFlash bool
	// Palette is where the colours of a paletted format start, in RAM_G.
	Palette uint32
}

func (b Bitmap) rows() int {
	_, h := b.Format.Block()
	return (b.Size.Y + h - 1) / h
}

func (b Bitmap) pixels() Region { return Region{b.Addr, b.Format.Stride(b.Size.X) * b.rows()} }

// End returns the first address after the pixels at which another bitmap of any format can start.
func (b Bitmap) End() uint32 { return roundUp(uint32(b.pixels().end()), flashAlign) }

// Place returns commands, for [Dev.Draw], that draw b with its top left corner
// at p. They use handle 15 and leave the graphics context as it was.
func (d *Dev) Place(b Bitmap, p image.Point) []cmd.Command {
	// A vertex that is out of range would wrap around onto the screen.
	if !(image.Rectangle{p, p.Add(b.Size)}).Overlaps(image.Rectangle{Max: d.Size()}) {
		return nil
	}
	cmds := []cmd.Command{dl.SaveContext(), dl.BitmapHandle(scratchHandle)}
	for _, w := range b.words(d.gen, p) {
		cmds = append(cmds, w)
	}
	return append(cmds, dl.RestoreContext())
}

// words sets the current handle up for b, in full since it keeps what it was
// last given, and draws it.
func (b Bitmap) words(gen chip.Gen, p image.Point) []dl.Word {
	source, stride := b.Addr, b.Format.Stride(b.Size.X)
	if b.InFlash {
		source = flashSource | b.Addr/32
	}
	words := []dl.Word{
		dl.BitmapSource(source),
		dl.BitmapLayout(b.Format, stride, b.rows()),
		dl.BitmapSize(dl.Nearest, dl.Border, dl.Border, b.Size.X, b.Size.Y),
	}
	if gen == chip.EVE1 {
		p = p.Mul(16)
	} else {
		words = append(words, dl.BitmapLayoutH(stride, b.rows()), dl.BitmapSizeH(b.Size.X, b.Size.Y), dl.VertexFormat(0))
	}
	switch {
	case b.Format == dl.Paletted565, b.Format == dl.Paletted4444:
		words = append(words, dl.PaletteSource(b.Palette))
	case b.Format >= dl.ASTC4x4:
		words = append(words, dl.BitmapExtFormat(b.Format), dl.BitmapSwizzle(dl.Red, dl.Green, dl.Blue, dl.Alpha))
	}
	return append(words, dl.Cell(0), dl.Begin(dl.Bitmaps), dl.Vertex2F(p.X, p.Y), dl.End())
}
