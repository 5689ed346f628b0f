package record

import (
	"cmp"
	"image"
	"image/color"
	"slices"

	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/bake"
)

const (
	// maxFresh is the most items that may change in one frame and get windows.
	// More is a new page, which is better baked.
	maxFresh = 48

	windowWords = 3 // to clear it
	itemWords   = 4 // to save and restore the context, and to clip
)

// windows are the places in a baked frame that the chip draws itself, so that
// what keeps changing costs words and not uploads.
type windows struct {
	rects   []image.Rectangle
	history map[uint64]past // by op
	changed []int           // indexes of items; scratch
}

// past is what is remembered of an item.
type past struct {
	last          uint64          // its hash
	inTiles       uint64          // the hash of it that tiles show, or 0 if they lack it
	inBounds      image.Rectangle // of that
	covers        image.Rectangle // where it has been since then
	changed, seen int             // frames; changed is 0 if the tiles are up to date
}

// choose gives windows, within room words, to the items that changed last. All
// others are to be baked as they now are.
func (w *windows) choose(items []item, frame, room int) {
	fresh := w.recall(items, frame)
	w.rects = w.rects[:0]
	if fresh <= maxFresh {
		slices.SortStableFunc(w.changed, func(a, b int) int { return cmp.Compare(items[b].changed, items[a].changed) })
		for _, i := range w.changed {
			room = w.open(&items[i], items, room)
		}
		// An order that does not depend on which changed last holds the words still.
		slices.SortFunc(w.rects, func(a, b image.Rectangle) int {
			return cmp.Or(a.Min.Y-b.Min.Y, a.Min.X-b.Min.X, a.Max.Y-b.Max.Y, a.Max.X-b.Max.X)
		})
	}
	for i := range items {
		it := &items[i]
		if !it.live {
			it.inTiles, it.inBounds, it.covers, it.changed = it.hash, it.Bounds, it.Bounds, 0
		}
		w.history[it.key] = it.past
	}
	if len(w.history) > len(items) {
		for key, p := range w.history {
			if p.seen != frame {
				delete(w.history, key)
			}
		}
	}
}

// recall lists the items that tiles do not show as they are, and returns how
// many changed in this frame.
func (w *windows) recall(items []item, frame int) (fresh int) {
	if w.history == nil {
		w.history = map[uint64]past{}
	}
	w.changed = w.changed[:0]
	for i := range items {
		it := &items[i]
		p := w.history[it.key]
		if p.last != it.hash {
			p.last, p.changed = it.hash, frame
			p.covers = p.covers.Union(it.Bounds)
			fresh++
		}
		if p.seen = frame; p.changed != 0 {
			w.changed = append(w.changed, i)
		}
		it.past = p
	}
	return fresh
}

// open gives it a window if that fits, and returns the room that is left.
func (w *windows) open(it *item, items []item, room int) int {
	if slices.ContainsFunc(w.rects, it.covers.In) {
		it.live = true
		return room
	}
	words := windowWords
	for i := range items {
		if other := &items[i]; other.Bounds.Overlaps(it.covers) {
			if words += other.To - other.From + itemWords; words > room {
				return room
			}
		}
	}
	it.live = true
	w.rects = slices.DeleteFunc(w.rects, func(b image.Rectangle) bool { return b.In(it.covers) })
	w.rects = append(w.rects, it.covers)
	return room - words
}

// drawWindows emits each window with all that shows in it.
func (r *Recorder) drawWindows() {
	w := &r.wall
	for _, window := range w.windows.rects {
		start := len(r.words)
		r.scissor(window)
		r.emit(dl.Clear(true, false, false))
		for i := range w.items {
			if it := &w.items[i]; it.Bounds.Overlaps(window) {
				r.replay(it, window)
			}
		}
		if len(r.words) > r.maxWords-minTagWords {
			r.words = r.words[:start]
		}
	}
	r.resetState()
	r.base, r.chip.clipID = image.Point{}, -1
}

func (r *Recorder) scissor(b image.Rectangle) {
	r.emit(dl.ScissorXY(r.gen, b.Min.X, b.Min.Y))
	r.emit(dl.ScissorSize(r.gen, b.Dx(), b.Dy()))
}

// replay emits an item within a window, in the colours that tiles have, so that
// the window's edge does not show.
func (r *Recorder) replay(it *item, window image.Rectangle) {
	r.emit(dl.SaveContext())
	if !window.In(it.clip) {
		r.scissor(window.Intersect(it.clip))
	}
	deep := r.deepTiles()
	for _, w := range r.wall.list[it.From:it.To] {
		switch w.Op() {
		case dl.OpScissorXY, dl.OpScissorSize:
		case dl.OpColorRGB:
			c := bake.AsBaked(color.NRGBA{uint8(w >> 16), uint8(w >> 8), uint8(w), 255}, deep)
			r.emit(dl.ColorRGB(c.R, c.G, c.B))
		default:
			r.emit(w)
		}
	}
	r.emit(dl.RestoreContext())
}
