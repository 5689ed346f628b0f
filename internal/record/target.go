package record

import (
	"image"

	"github.com/eveui/eveui/eve/dl"
)

// sharedTag is that of all targets past the 254th, which ui tells apart by
// where the touch is.
const sharedTag = 255

type target struct {
	tag  uint8
	area image.Rectangle // on screen, clipped
}

// Target makes area, and what is drawn until Leave, report a tag. Shapes that
// are drawn through a mask, shadows and turned images do not widen it.
func (r *Recorder) Target(tag uint8, area image.Rectangle) {
	s := &r.scope
	area = r.place(area)
	s.target, s.tag, s.area = true, tag, area.Add(s.move)
	if seen := s.area.Intersect(s.clip); !seen.Empty() {
		r.targets = append(r.targets, target{tag, seen})
	}
	if r.effort != baked && r.begin(opTarget, area, 255) {
		r.tagArea(tag, area)
		r.end()
	}
}

// tagArea writes a tag, and nothing else, to an area in layout space.
func (r *Recorder) tagArea(tag uint8, area image.Rectangle) {
	area, ok := r.fit(area)
	if !ok {
		return
	}
	r.locate()
	r.set(&r.chip.tagMask, dl.TagMask(true))
	r.set(&r.chip.tag, dl.Tag(tag))
	r.set(&r.chip.blend, blendOver())
	r.set(&r.chip.alpha, dl.ColorA(0))
	r.rect(area, 0)
}

// retag puts back the tags in b, which CMD_KEYS overwrites with its characters.
func (r *Recorder) retag(b image.Rectangle) {
	if r.effort == baked || !r.begin(opTarget, b, 255) {
		return
	}
	move := r.scope.move
	seen := b.Add(move).Intersect(r.scope.clip)
	if r.scope.target {
		r.tagArea(r.scope.tag, b)
	} else {
		r.tagArea(0, b)
		for _, t := range r.targets {
			if t.area.Overlaps(seen) {
				r.tagArea(t.tag, t.area.Intersect(seen).Sub(move))
			}
		}
	}
	r.end()
}

// tagWords returns about how many words tagAll needs.
func (r *Recorder) tagWords() int {
	n := 2 * len(r.targets)
	for i, t := range r.targets {
		if i == 0 || t.tag != r.targets[i-1].tag {
			n++
		}
	}
	return n
}

// minTagWords is enough for tagAll to keep touch alive.
const minTagWords = 8

// tagAll writes the tags of a baked frame, and keeps the list within limit
// words. If they do not fit, the shared tag stands for them all.
func (r *Recorder) tagAll(limit int) {
	r.locate()
	start := len(r.words)
	r.emit(dl.Clear(false, false, true)) // CMD_KEYS in a window leaves tags
	for _, t := range r.targets {
		if r.tagArea(t.tag, t.area); len(r.words) > limit {
			r.words = append(r.words[:start], dl.ClearTag(sharedTag), dl.Clear(false, false, true))
			return
		}
	}
}
