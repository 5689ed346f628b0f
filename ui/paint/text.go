package paint

import (
	"image"

	"github.com/eveui/eveui/internal/record"
	"github.com/eveui/eveui/internal/shape"
)

// Text is shaped text, from ui.Context.Shape. It is immutable. A nil Text is
// empty and has no size.
type Text record.Text // ui makes one with (*paint.Text)(record.TextOf(block))

func (t *Text) shaped() *shape.Block { return record.BlockOf((*record.Text)(t)) }

// Size returns the space that the lines take. Ink may reach a little outside it.
func (t *Text) Size() image.Point {
	if t == nil {
		return image.Point{}
	}
	return t.shaped().Size
}

// Baseline returns that of the first line, from the top.
func (t *Text) Baseline() int {
	if t == nil {
		return 0
	}
	return t.shaped().Baseline
}

// Truncated reports whether some of the text is left out.
func (t *Text) Truncated() bool { return t != nil && t.shaped().Truncated }

// Caret returns the place of a caret before a byte of the text: one pixel wide
// and one line high.
func (t *Text) Caret(byteOffset int) image.Rectangle {
	if t == nil {
		return image.Rectangle{}
	}
	return t.shaped().Caret(byteOffset)
}

// Offset returns the byte offset of the caret place that is nearest to p.
func (t *Text) Offset(p image.Point) int {
	if t == nil {
		return 0
	}
	return t.shaped().Offset(p)
}
