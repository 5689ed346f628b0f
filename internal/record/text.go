package record

import (
	"image"
	"image/color"
	"unsafe"

	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/shape"
)

// shortText is the most glyphs that are all kept while any is near the view, so
// that a ticker keeps its words.
const shortText = 256

// Text is a shape.Block with its fields hidden, for paint.Text to be made of.
type Text struct{ block shape.Block }

// TextOf returns b as a Text, without a copy.
func TextOf(b *shape.Block) *Text { return (*Text)(unsafe.Pointer(b)) }

// BlockOf undoes TextOf.
func BlockOf(t *Text) *shape.Block {
	if t == nil {
		return nil
	}
	return &t.block
}

// Text draws a block with its top left at a point.
func (r *Recorder) Text(b *shape.Block, at image.Point, col color.NRGBA) {
	if b == nil {
		return
	}
	at = near(at).Add(r.scope.origin)
	box := image.Rectangle{Min: at, Max: at.Add(b.Size)}
	r.observe(DrawnText{Text: b.Text, Bounds: box, Color: col, Size: b.Em, Truncated: b.Truncated})
	em := int(b.Em) + 1
	if len(b.Glyphs) == 0 {
		col.A = 0
	}
	if !r.begin(opText, grow(box, em/4, em/4), col.A) {
		return
	}
	// A cell is wider than its glyph, and must not widen the target.
	tag := !box.Add(r.scope.move).In(r.scope.area) || grow(box, em, em/4).Add(r.scope.move).In(r.scope.area)
	r.rebase(box)
	r.pen(col, tag)
	r.primitive(dl.Bitmaps)
	r.transform(identity())

	// Pens outside this have no ink to show.
	pens := grow(r.scope.keep, 2*em, 2*em).Sub(at)
	if r.effort == roomy && r.scope.moving && len(b.Glyphs) <= shortText {
		pens = grow(image.Rectangle{}, far, far)
	}
	if r.shouldBake(b) {
		r.bakedLines(b.Glyphs, at, pens)
	} else {
		r.glyphs(b.Glyphs, at, pens)
	}
	r.end()
}

// glyphs emits those of a block at a point whose pens lie in pens.
func (r *Recorder) glyphs(glyphs []shape.Glyph, at image.Point, pens image.Rectangle) {
	var key shape.Strike
	var s *strike
	for i := range glyphs {
		g := &glyphs[i]
		pen := image.Pt(g.X, g.Y)
		if !pen.In(pens) {
			continue
		}
		if r.overrun() {
			return
		}
		if k := g.ID.Strike(); s == nil || k != key {
			key, s = k, r.strike(g.ID)
		}
		if s.rom != 0 {
			r.cellAt(at.Add(pen).Add(s.box.Min), r.romHandle(s.rom), uint8(g.ID.Index))
		} else if c := r.glyph(s, g.ID); c != nil {
			r.useCell(c)
			r.cellAt(at.Add(pen).Add(c.offset), r.bind(c.sheet), c.index)
		}
	}
}

// cellAt emits a cell, in one word if a base can be found for that.
func (r *Recorder) cellAt(p image.Point, handle, cell uint8) {
	r.endHead()
	at := p.Sub(r.base)
	if uint(at.X) >= cellReach || uint(at.Y) >= cellReach {
		r.rebase(image.Rectangle{Min: p, Max: p})
		r.translate()
		at = p.Sub(r.base)
	}
	switch reach := r.limits.reach; {
	case uint(at.X) < cellReach && uint(at.Y) < cellReach:
		r.emit(dl.Vertex2II(at.X, at.Y, handle, cell))
	case at.In(image.Rect(-reach, -reach, reach, reach)):
		r.set(&r.chip.handle, dl.BitmapHandle(handle))
		r.set(&r.chip.cell, dl.Cell(cell))
		r.corner(p)
	}
}

// rebase chooses a base from which VERTEX2II reaches b, or at least its start.
func (r *Recorder) rebase(b image.Rectangle) {
	if r.limits.translates {
		r.base.X = r.cellBase(r.base.X, b.Min.X, b.Max.X, r.screen.Max.X, r.scope.move.X)
		r.base.Y = r.cellBase(r.base.Y, b.Min.Y, b.Max.Y, r.screen.Max.Y, r.scope.move.Y)
	}
}

// cellBase tries few bases, so that widgets share them: the one in force, the
// two ends of the screen, and the step below lo.
func (r *Recorder) cellBase(base, lo, hi, screen, move int) int {
	if hi-lo >= cellReach {
		hi = lo
	}
	for _, b := range [...]int{base, 0, max(screen-cellReach, 0), stepDown(lo)} {
		if lo >= b && hi < b+cellReach && r.canTranslate(b+move) {
			return b
		}
	}
	if b := stepDown(lo); r.canTranslate(b + move) {
		return b
	}
	return base
}
