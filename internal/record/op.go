package record

import "image"

// opKind is the kind of a drawing call.
type opKind uint8

const (
	opTarget opKind = iota
	opBox
	opOutline
	opShadow
	opGradient
	opDisc
	opLine
	opPath
	opArc
	opText
	opIcon
	opImage
	opChip
)

// op is the drawing call under way. Its head is the state that it sets, and its
// body starts at its first vertex.
type op struct {
	key    uint64 // the same from frame to frame
	bounds image.Rectangle
	start  int // of the head or body
	inHead bool
	salt   uint64 // stands for the contents of the bitmaps that it draws
}

// begin starts a drawing call that stays within bounds, in layout space. If it
// reports true, the call draws and then calls end.
func (r *Recorder) begin(kind opKind, bounds image.Rectangle, alpha uint8) bool {
	s := &r.scope
	s.ops++
	if !bounds.Overlaps(s.keep) || r.overrun() {
		return false
	}
	r.op = op{key: mix(s.widget, uint64(s.ops)<<8|uint64(kind)), bounds: bounds, start: len(r.words), inHead: true}
	switch {
	case r.effort == roomy && alpha == 0:
		r.span()
		r.end() // keeps the slots of when it could be seen
		return false
	case r.effort != roomy && kind != opTarget && scale(alpha, s.alpha) == 0:
		return false
	case r.effort == baked:
		r.beginItem()
		return true
	}
	r.span()
	return true
}

func (r *Recorder) endHead() {
	if r.op.inHead {
		r.op.inHead = false
		r.slot(r.op.key)
	}
}

func (r *Recorder) end() {
	r.endHead()
	r.slot(^r.op.key)
	if r.effort == baked {
		r.endItem()
	}
}

func (r *Recorder) slot(key uint64) {
	if r.effort == roomy {
		r.slots.add(key, r.op.start, len(r.words))
		r.op.start = len(r.words)
	}
}

// overrun reports whether this pass is lost, so that more words are no use.
func (r *Recorder) overrun() bool { return len(r.words) > r.giveUp }
