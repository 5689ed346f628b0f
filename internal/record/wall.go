package record

import (
	"cmp"
	"image"
	"maps"
	"slices"

	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/bake"
)

// A frame that no thrift brings within the list is baked. One pass surveys it,
// making each drawing call into words that stand alone. The host draws those
// that hold still into tiles, and a second pass emits the tiles, the calls that
// change or lie over one that does, and the tags.

const (
	maxSurvey = 1 << 18 // words
	maxTagged = 1200    // words
	maxLive   = 256     // calls
)

type wall struct {
	surveying bool
	items     []item
	list      []dl.Word // of the items
	next      int       // item that the second pass comes to
	history   map[uint64]change
	keys      uint64 // a hash of the items'
	live      []int  // indexes of items
	weights   map[uint64]int

	// The survey of the frame that last proved too long for less effort.
	tooLongKeys  uint64
	tooLongWords int

	tiles tiles
}

// item is a drawing call in a survey.
type item struct {
	bake.Item
	key, hash uint64
	widget    uint64
	age       int // frames since it changed, or far
	live      bool
}

func (r *Recorder) survey(draw func()) {
	w := &r.wall
	r.mem.Begin()
	r.start(baked, maxSurvey)
	w.surveying, w.items, w.keys = true, w.items[:0], 0
	draw()
	w.surveying = false
	r.words, w.list = w.list, r.words
}

func (w *wall) noteTooLong() { w.tooLongKeys, w.tooLongWords = w.keys, len(w.list) }

// stillTooLong reports whether less effort is not worth trying again.
func (w *wall) stillTooLong() bool {
	return w.keys == w.tooLongKeys && len(w.list) >= w.tooLongWords-w.tooLongWords/16
}

// admit reports whether the op that begins is to be drawn in this pass.
func (r *Recorder) admit() bool {
	w := &r.wall
	if w.surveying {
		r.resetState()
		r.base = image.Pt(home(0, 0, r.scope.move.X), home(0, 0, r.scope.move.Y))
		return true
	}
	w.next++
	return w.next <= len(w.items) && w.items[w.next-1].live
}

func (r *Recorder) noteItem() {
	w, s := &r.wall, &r.scope
	hash := r.op.salt
	for _, word := range r.words[r.op.start:] {
		hash = mix(hash, uint64(word))
	}
	w.keys = mix(w.keys, r.op.key)
	w.items = append(w.items, item{
		Item:   bake.Item{Bounds: r.op.bounds.Add(s.move).Intersect(s.clip), From: r.op.start, To: len(r.words)},
		key:    r.op.key,
		hash:   hash,
		widget: s.widget,
	})
}

// bake makes the list of a frame that has been surveyed.
func (r *Recorder) bake(draw func()) {
	w := &r.wall
	cut := len(w.list) > maxSurvey
	tagWords := min(3*len(r.targets)+16, maxTagged)
	room := dl.MaxWords - tagWords - w.tiles.words(r.screen) - 16
	w.age(r.frames)

	// Live calls mostly take fewer words than they did alone, but need not.
	for ; ; room /= 2 {
		w.chooseLive(room)
		problems, pending, short, demand := r.problems, r.pending, r.short, r.images.demand
		r.problems = nil
		r.start(baked, far)
		r.problems, r.pending, r.short, r.images.demand = problems, pending, short, demand
		r.prologue(bake.Background(r.background, r.deepTiles()))
		whole := r.drawTiles()
		root := r.scope
		w.next = 0
		draw()
		r.scope, r.base = root, image.Point{}
		r.span()
		r.tagAll(r.targets, min(maxTagged, dl.MaxWords-16-len(r.words)))
		r.emit(dl.Display())
		if len(r.words) > dl.MaxWords {
			continue
		}
		if cut || !whole {
			r.blameHeaviest(ErrTooLong)
		}
		return
	}
}

// age notes how long ago each item changed. One that has just come has changed.
func (w *wall) age(frame int) {
	if w.history == nil {
		w.history = map[uint64]change{}
	}
	for i := range w.items {
		it := &w.items[i]
		c, known := w.history[it.key]
		if !known || c.hash != it.hash {
			c.changed = frame
		}
		c.hash, c.seen = it.hash, frame
		w.history[it.key] = c
		it.age = far
		if c.changed != 0 {
			it.age = frame - c.changed
		}
	}
	if len(w.history) > len(w.items) {
		for key, c := range w.history {
			if c.seen != frame {
				delete(w.history, key)
			}
		}
	}
}

// chooseLive keeps unbaked as much of what has changed as fits in room words,
// the latest first. The rest counts as still until it changes again.
func (w *wall) chooseLive(room int) {
	for _, age := range [...]int{far - 1, stillAfter, stillAfter / 16, 0, -1} {
		if !w.markLive(age, room) {
			continue
		}
		for _, it := range w.items {
			if it.age > age && it.age != far {
				c := w.history[it.key]
				c.changed = 0
				w.history[it.key] = c
			}
		}
		return
	}
}

// markLive makes live the items up to an age and those over them, and reports
// whether they fit.
func (w *wall) markLive(age, room int) bool {
	w.live = w.live[:0]
	for i := range w.items {
		it := &w.items[i]
		it.live = it.age <= age
		for j := 0; j < len(w.live) && !it.live; j++ {
			it.live = it.Bounds.Overlaps(w.items[w.live[j]].Bounds)
		}
		if it.live {
			w.live = append(w.live, i)
			if room -= it.To - it.From; room < 0 || len(w.live) > maxLive {
				return false
			}
		}
	}
	return true
}

// blameHeaviest reports the widgets that took most words in the survey.
func (r *Recorder) blameHeaviest(err error) {
	w := &r.wall
	if w.weights == nil {
		w.weights = map[uint64]int{}
	}
	clear(w.weights)
	for _, it := range w.items {
		w.weights[it.widget] += it.To - it.From
	}
	widgets := slices.SortedFunc(maps.Keys(w.weights), func(a, b uint64) int {
		return cmp.Or(cmp.Compare(w.weights[b], w.weights[a]), cmp.Compare(a, b))
	})
	for _, widget := range widgets[:min(len(widgets), maxBlamed)] {
		r.blame(widget, err)
	}
}
