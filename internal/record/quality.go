package record

import (
	"image"

	"github.com/eveui/eveui/internal/bitmap"
)

// quality lowers that of all pictures together when they do not fit in RAM_G,
// and raises it again when there are fewer.
type quality struct {
	reduce   int  // steps, each of which about halves the bytes
	demand   int  // bytes that this pass's pictures would take at their best
	raisedAt int  // the demand at which reduce last rose
	raised   bool // in this frame
}

// count adds t to the pass's demand.
func (r *Recorder) count(t *texture) {
	if t.counted == r.mem.Pass() || t.err != nil {
		return
	}
	t.counted = r.mem.Pass()
	bytes := 2 * t.key.size.X * t.key.size.Y
	switch t.image.(type) {
	case *image.Alpha, *image.Gray:
		bytes /= 2
	}
	if t.key.version != 0 {
		bytes *= 2 // the next is loaded while this one shows
	}
	r.images.demand = min(r.images.demand+bytes, far)
}

// adjustQuality reports whether the frame must be painted again at another quality.
func (r *Recorder) adjustQuality() bool {
	q := &r.images.quality
	room := r.mem.Size() * 7 / 8 // text needs some
	least := 0
	for least < bitmap.MaxReduce && q.demand>>least > room {
		least++
	}
	switch {
	case least > q.reduce, r.short && q.demand > 0 && q.reduce < bitmap.MaxReduce:
		q.reduce, q.raisedAt, q.raised = max(least, q.reduce+1), q.demand, true
		return true
	case least < q.reduce && !q.raised && q.demand < q.raisedAt/4*3:
		q.reduce, q.raisedAt = least, q.demand
		return q.demand > 0
	}
	return false
}
