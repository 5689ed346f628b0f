package shape

import (
	"image"

	"github.com/go-text/typesetting/font"
)

// GlyphID names a glyph of a real font at a size, or a character of a ROM
// font. It is comparable, and holds across Shapers.
type GlyphID struct {
	font *font.Font
	size uint16 // of the em, in quarter pixels
	// ROM is the ROM font's number, or 0 for a real font.
	ROM uint16
	// Index is the glyph's index in a real font, or its code in a ROM font.
	Index uint32
}

// Strike names a font at a size. It is comparable.
type Strike struct{ id GlyphID }

// Strike returns the font and size that g belongs to.
func (g GlyphID) Strike() Strike {
	g.Index = 0
	return Strike{g}
}

// Glyph is a glyph and its pen position, which is on the baseline and relative
// to the block's top left.
type Glyph struct {
	ID   GlyphID
	X, Y int
}

// Block is shaped text. It is immutable.
type Block struct {
	// Text is the source, whole even if the block is truncated.
	Text string
	// Size is the space that the lines take. Ink may reach a little outside it.
	Size image.Point
	// Baseline is that of the first line, from the top.
	Baseline int
	// Em is the size of the text in pixels; for a ROM font, a like one.
	Em float64
	// Truncated says that some of the text is left out.
	Truncated bool
	// Glyphs are those that have ink, line by line and from left to right.
	Glyphs []Glyph

	lines      []line
	cells      []cell
	lineHeight int
	pitch      int // from one baseline to the next
}

// line is one line of a block.
type line struct {
	start, end int // its bytes of the text, without a line ending
	x, width   int
	cells      int // the index after its last cell
	glyphs     int // the index after its last glyph
	rtl        bool
}

// cell is the place of the least piece of text that a caret does not enter.
type cell struct {
	start, end int32
	x, width   int32 // x is from the start of the line
	rtl        bool
}

// edge returns the x of the cell's logical start, or of its end.
func (c cell) edge(end bool) int {
	if end != c.rtl {
		return int(c.x + c.width)
	}
	return int(c.x)
}

// Lines returns the number of lines, which is at least 1.
func (b *Block) Lines() int { return len(b.lines) }

// Caret returns the place of a caret before the given byte of the text: one
// pixel wide and one line high. An offset inside a character, or outside what is
// shown, gives the nearest place before it.
func (b *Block) Caret(offset int) image.Rectangle {
	offset = min(max(offset, 0), len(b.Text))
	n := 0
	for n+1 < len(b.lines) && b.lines[n+1].start <= offset {
		n++
	}
	x, nearest := 0, int32(-1)
	for _, c := range b.lineCells(n) {
		if int(c.start) <= offset && c.start > nearest {
			x, nearest = c.edge(offset >= int(c.end)), c.start
		}
	}
	x += b.lines[n].x
	return image.Rect(x, n*b.pitch, x+1, n*b.pitch+b.lineHeight)
}

// Offset returns the byte offset of the caret place nearest to p.
func (b *Block) Offset(p image.Point) int {
	n := min(max(p.Y/b.pitch, 0), len(b.lines)-1)
	x := min(max(p.X, 0), b.Size.X) - b.lines[n].x
	offset, nearest := b.lines[n].start, -1
	try := func(at int32, edge int) {
		if d := max(edge-x, x-edge); nearest < 0 || d < nearest {
			offset, nearest = int(at), d
		}
	}
	for _, c := range b.lineCells(n) {
		try(c.start, c.edge(false))
		if int(c.end) == b.lines[n].end {
			try(c.end, c.edge(true))
		}
	}
	return offset
}

func (b *Block) lineCells(n int) []cell {
	from := 0
	if n > 0 {
		from = b.lines[n-1].cells
	}
	return b.cells[from:b.lines[n].cells]
}

// footprint is about how many bytes b and its place in the cache take.
func (b *Block) footprint() int {
	return 256 + len(b.Text) + 32*len(b.Glyphs) + 20*len(b.cells) + 56*len(b.lines)
}
