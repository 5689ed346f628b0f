package record

import (
	"cmp"
	"image"
	"maps"
	"slices"

	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/bake"
)

// A frame that no thrift brings within the list is baked. A survey makes each
// drawing call into words that stand alone, and the host draws them into tiles.
// The list is then the tiles; a window over each place that has lately changed,
// in which the chip draws all afresh; and the tags.

const (
	maxSurvey = 1 << 18 // words
	maxTagged = 1200    // words
)

type wall struct {
	items   []item
	list    []dl.Word // of the items
	keys    uint64    // a hash of the items'
	weights map[uint64]int

	// The survey of the frame that last proved too long for less effort.
	tooLongKeys  uint64
	tooLongWords int

	windows windows
	tiles   tiles
}

// item is a drawing call in a survey.
type item struct {
	bake.Item
	clip      image.Rectangle
	key, hash uint64
	widget    uint64
	past
	live bool // a window shows it, and tiles need not
}

func (r *Recorder) survey(draw func()) {
	w := &r.wall
	r.start(baked, maxSurvey)
	w.items, w.keys = w.items[:0], 0
	draw()
	r.words, w.list = w.list[:0], r.words
}

func (w *wall) noteTooLong() { w.tooLongKeys, w.tooLongWords = w.keys, len(w.list) }

// stillTooLong reports whether less effort is not worth trying again.
func (w *wall) stillTooLong() bool {
	return w.keys == w.tooLongKeys && len(w.list) >= w.tooLongWords-w.tooLongWords/16
}

// beginItem makes the op that begins independent of those before it.
func (r *Recorder) beginItem() {
	r.resetState()
	r.base = image.Pt(home(0, 0, r.scope.move.X), home(0, 0, r.scope.move.Y))
}

func (r *Recorder) endItem() {
	w, s := &r.wall, &r.scope
	hash := r.op.salt
	for _, word := range r.words[r.op.start:] {
		hash = mix(hash, uint64(word))
	}
	w.keys = mix(w.keys, r.op.key)
	w.items = append(w.items, item{
		Item: bake.Item{Bounds: r.op.bounds.Add(s.move).Intersect(s.clip), From: r.op.start, To: len(r.words)},
		clip: s.clip, key: r.op.key, hash: hash, widget: s.widget,
	})
}

// bake makes the list of a frame that has been surveyed. The chip's own widgets
// go as the words that it would make of them.
func (r *Recorder) bake() {
	const overhead = 32 // words
	w := &r.wall
	r.f.Commands, r.f.CommandBytes, r.f.Spans = r.f.Commands[:0], r.f.CommandBytes[:0], r.f.Spans[:0]
	r.rewind()
	w.windows.choose(w.items, r.frames, r.wordLimit(bakedFills)-min(r.tagWords(), maxTagged)-w.tiles.layOut(r.screen)-overhead)

	r.prologue(bake.AsBaked(r.background, r.deepTiles()))
	r.emit(dl.SaveContext())
	whole := r.drawTiles()
	r.emit(dl.RestoreContext())
	r.drawWindows()
	r.tagAll(r.maxWords - 1)
	r.emit(dl.Display())
	r.short = r.short || !whole // smaller pictures may make room
	if !whole || len(w.list) > maxSurvey {
		r.blameHeaviest(ErrTooLong)
	}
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
