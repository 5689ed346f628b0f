package record

import (
	"image"

	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/bake"
	"github.com/eveui/eveui/internal/bitmap"
	"github.com/eveui/eveui/internal/shape"
)

const (
	minBakedLine = 8   // glyphs; fewer are cheaper one by one
	maxLiveText  = 64  // glyphs that stay unbaked for having changed
	stillAfter   = 240 // frames without a change
)

// lines bakes lines of text into masks. A mask takes four words whatever its
// length, and serves in any colour and at any place.
type lines struct {
	masks   bake.Glyphs
	history map[uint64]change // by op
}

// change is what an op last drew, and the frames in which it last changed and
// was last seen.
type change struct {
	hash          uint64
	changed, seen int
}

// sweep bounds the history.
func (l *lines) sweep(frame int) {
	if frame%stillAfter != 0 {
		return
	}
	for key, c := range l.history {
		if frame-c.seen > stillAfter {
			delete(l.history, key)
		}
	}
}

func (r *Recorder) shouldBake(b *shape.Block) bool {
	if r.effort != stillText && r.effort != coarse || len(b.Glyphs) < minBakedLine {
		return false
	}
	if r.effort == coarse || len(b.Glyphs) > maxLiveText {
		return true
	}
	var hash uint64
	for _, g := range b.Glyphs {
		hash = mix(hash, uint64(g.ID.Index))
	}
	c, known := r.lines.history[r.op.key]
	if known && c.hash != hash && c.seen >= r.frames-1 {
		c.changed = r.frames
	}
	c.hash, c.seen = hash, r.frames
	if r.lines.history == nil {
		r.lines.history = map[uint64]change{}
	}
	r.lines.history[r.op.key] = c
	return c.changed == 0 || r.frames-c.changed > stillAfter
}

// bakedLines is like glyphs, with a mask for each piece of a line.
func (r *Recorder) bakedLines(glyphs []shape.Glyph, at image.Point, pens image.Rectangle) {
	for len(glyphs) > 0 && !r.overrun() {
		n, box, hash := r.nextPiece(glyphs)
		piece, start := glyphs[:n], image.Pt(glyphs[0].X, glyphs[0].Y)
		glyphs = glyphs[n:]
		switch {
		case !box.Add(start).Add(at).Overlaps(r.scope.keep):
		case n < minBakedLine:
			r.glyphs(piece, at, pens)
		default:
			r.bakedPiece(piece, box, hash, at.Add(start))
		}
	}
}

// nextPiece measures the glyphs, from the first, that one mask can hold. The
// box is from the first pen.
func (r *Recorder) nextPiece(glyphs []shape.Glyph) (n int, box image.Rectangle, hash uint64) {
	var key shape.Strike
	var s *strike
	first := glyphs[0]
	for i := range glyphs {
		g := &glyphs[i]
		if k := g.ID.Strike(); s == nil || k != key {
			key, s = k, r.strike(g.ID)
			hash = mix(hash, s.serial)
		}
		pen := image.Pt(g.X-first.X, g.Y-first.Y)
		wider := box.Union(r.ink(s, g.ID).Add(pen))
		if i > 0 && (pen.X < 0 || 2*max(pen.Y, -pen.Y) > s.box.Dy() || max(wider.Dx(), wider.Dy()) > r.limits.side) {
			return i, box, hash
		}
		box, hash = wider, mix(hash, uint64(g.ID.Index)<<32|uint64(uint16(pen.Y))<<16|uint64(uint16(pen.X)))
	}
	return len(glyphs), box, hash
}

// ink returns a glyph's bounds. A page of text asks for thousands a frame.
func (r *Recorder) ink(s *strike, id shape.GlyphID) image.Rectangle {
	if int(id.Index) >= len(s.inks) {
		return r.shaper.Bounds(id)
	}
	ink := &s.inks[id.Index]
	if ink.Empty() {
		*ink = r.shaper.Bounds(id)
	}
	return *ink
}

func (r *Recorder) bakedPiece(glyphs []shape.Glyph, box image.Rectangle, hash uint64, pen image.Point) {
	key := assetKey{kind: opText, a: hash, b: uint64(len(glyphs))}
	px := pixels{format: dl.L4, stride: dl.L4.Stride(box.Dx()), size: box.Size()}
	p, ok := r.fitBitmap(unscaled(pen.Add(box.Min), px.size))
	if !ok {
		return
	}
	// A line that must wait costs its words all the same, so that the effort
	// which is chosen now still fits when all have come.
	if r.budget > -uploadBudget || r.assets[key].Live() {
		block, data := r.asset(key, px.stride*px.size.Y)
		if data != nil {
			copy(data, bitmap.Pack(r.lines.masks.Line(r.gen, r.shaper, glyphs, box), dl.L4).Data)
		}
		if block != nil {
			px.addr = block.Addr()
			r.translate()
			r.blit(px, p)
			return
		}
	} else {
		r.pending = true
	}
	for range 4 {
		r.emit(filler(r.gen))
	}
}
