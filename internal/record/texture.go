package record

import (
	"errors"
	"image"

	"github.com/eveui/eveui/internal/bitmap"
	"github.com/eveui/eveui/internal/gram"
)

const (
	// convertBudget is the pixels, read and written, that one frame converts.
	// A still image with more than twice that is converted in the background.
	convertBudget = 128 << 10
	maxWait       = 60 // frames

	// maxColdPixels bounds the source images that are kept from the garbage
	// collector although they are not on screen.
	maxColdPixels = 16 << 20
)

// images keeps pictures in RAM_G.
type images struct {
	textures map[textureKey]*texture
	views    map[uint64]*view // by op
	jpegs    []*texture       // that this pass draws and the chip decodes
	job      *job
	work     int // pixels that may yet be converted in this frame
	quality
}

type textureKey struct {
	source  source
	version uint64
	size    image.Point
	reduce  int
	color   bool // a grey picture is not to be stored as brightness
}

// texture is an image on its way into RAM_G, or in it.
type texture struct {
	pixels
	key    textureKey
	image  image.Image // keeps the addresses in key from being used again
	weight int         // pixels of image
	serial uint64
	err    error
	grey   bool

	converted bool
	data      []byte // converted and not yet uploaded
	block     *gram.Block
	jpeg      []byte // for the chip to decode
	sent      bool   // jpeg has been

	seen    int        // frame that last wanted it
	counted gram.Stamp // pass whose demand includes it
}

func (t *texture) ready() bool { return t != nil && t.block.Live() && len(t.data) == 0 }

// large reports whether t takes more than a frame to show.
func (t *texture) large() bool {
	return 2*t.key.size.X*t.key.size.Y > uploadBudget || t.work() > 2*convertBudget
}

// work returns the pixels that converting t reads and writes.
func (t *texture) work() int { return t.weight + t.key.size.X*t.key.size.Y }

// view is what one drawing call shows. While a changed picture loads, the one
// before it stays.
type view struct {
	shown, loading *texture
	seen           int
}

// job is a conversion in the background. It is collected at a frame that its
// size fixes, so that what a frame shows does not depend on the host's speed.
type job struct {
	texture *texture
	due     int
	done    chan struct{}
	bitmap  bitmap.Bitmap
	err     error
}

func (im *images) startPass() {
	clear(im.jpegs)
	im.jpegs, im.demand = im.jpegs[:0], 0
}

func (r *Recorder) prepareImages() {
	im := &r.images
	im.work, im.raised = convertBudget, false
	if j := im.job; j != nil && r.frames >= j.due {
		<-j.done
		j.texture.accept(j.bitmap, j.err)
		im.job = nil
	}
}

func (t *texture) accept(b bitmap.Bitmap, err error) {
	t.pixels = pixels{format: b.Format, stride: b.Stride, size: b.Size}
	t.converted, t.data, t.grey, t.err = true, b.Data, b.Grey, err
}

// imageTexture returns what to draw for an image, or nil for nothing.
func (r *Recorder) imageTexture(img image.Image, shown image.Point, version uint64, color bool) *texture {
	id, size := identify(img)
	if size.X <= 0 || size.Y <= 0 {
		return nil
	}
	key := textureKey{source: id, version: version, size: r.storedSize(size, shown), reduce: r.images.reduce, color: color}
	t := r.texture(key)
	t.image, t.weight = img, int(min(int64(size.X)*int64(size.Y), bitmap.MaxPixels))
	return r.show(t)
}

// storedSize is the smaller of a source's size and the size that it is shown at.
func (r *Recorder) storedSize(source, shown image.Point) image.Point {
	return image.Pt(min(source.X, shown.X, r.limits.side), min(source.Y, shown.Y, r.limits.side))
}

func (r *Recorder) texture(key textureKey) *texture {
	im := &r.images
	t := im.textures[key]
	if t == nil {
		if im.textures == nil {
			im.textures, im.views = map[textureKey]*texture{}, map[uint64]*view{}
		}
		r.fonts.made++
		t = &texture{key: key, serial: r.fonts.made}
		im.textures[key] = t
	}
	return t
}

// show brings t nearer to the screen, and returns what the current op can draw.
func (r *Recorder) show(t *texture) *texture {
	v := r.images.views[r.op.key]
	if v == nil {
		v = &view{}
		r.images.views[r.op.key] = v
	}
	v.seen, t.seen = r.frames, r.frames
	r.count(t)
	// A stream of pictures that each take several frames would never show if
	// each were dropped for the next.
	if l := v.loading; !t.ready() && l != nil && l != t && l.large() && l.key.reduce == t.key.reduce {
		t, l.seen, r.pending = l, r.frames, true
		v.loading = nil
	}
	old := v.shown
	if !old.ready() || !r.mem.OnShow(old.block) {
		old = nil
	}
	err := r.load(t)
	switch {
	case t.ready():
		v.shown, v.loading = t, nil
		return r.use(t)
	case t.err != nil:
		r.report(t.err)
		return nil
	case errors.Is(err, gram.ErrBusy) && old != nil && t.key.version != 0 && old.key.reduce == t.key.reduce && t.key.reduce < bitmap.MaxReduce:
		// A stream must have room for two pictures, or it would flicker.
		r.noRoom(gram.ErrFull)
	case err != nil:
		r.noRoom(err)
		return nil
	}
	v.loading, r.pending = t, true
	if old == nil || t.key.version == 0 && old.key.source != t.key.source && !old.large() {
		return nil // a row that is recycled must not show the last row's picture
	}
	old.seen = r.frames
	return r.use(old)
}

func (r *Recorder) use(t *texture) *texture {
	r.mem.Use(t.block)
	r.op.salt = t.serial
	if t.jpeg != nil {
		r.images.jpegs = append(r.images.jpegs, t)
	}
	return t
}

// load takes t as far as this frame's budgets allow: converted, given a block,
// and uploaded.
func (r *Recorder) load(t *texture) error {
	if t.ready() || t.err != nil {
		return nil
	}
	if t.block != nil && !t.block.Live() {
		t.block, t.converted, t.sent = nil, t.jpeg != nil, false
	}
	if !t.converted {
		if r.convert(t); !t.converted || t.err != nil {
			return nil
		}
	}
	size := t.stride * t.size.Y
	if t.block == nil {
		var err error
		if t.block, err = r.mem.Alloc(size + t.overshoot()); err != nil {
			return err
		}
		t.addr = t.block.Addr()
	}
	r.mem.Use(t.block)
	// What is small goes whole.
	if n := min(len(t.data), max(r.budget, uploadBudget/4)); n > 0 && r.budget > 0 {
		if n < len(t.data) {
			n &^= 3
		}
		copy(r.mem.Write(t.block, size-len(t.data), n), t.data)
		r.budget -= n
		if t.data = t.data[n:]; len(t.data) == 0 {
			t.data = nil
		}
	}
	return nil
}

func (r *Recorder) convert(t *texture) {
	im := &r.images
	gen, img, key := r.gen, t.image, t.key
	o := bitmap.Options{Reduce: key.reduce, Color: key.color}
	work := t.work()
	switch {
	case work <= 2*convertBudget || key.version != 0 || r.opening():
		if im.work > 0 {
			im.work -= work
			t.accept(bitmap.Convert(gen, img, key.size, o))
		}
	case im.job == nil:
		j := &job{texture: t, due: r.frames + min(work/convertBudget, maxWait), done: make(chan struct{})}
		im.job = j
		go func() {
			defer close(j.done)
			j.bitmap, j.err = bitmap.Convert(gen, img, key.size, o)
		}()
	}
}

// sweepImages forgets what has left RAM_G or will not be shown again, and frees
// cold textures while they hold on to too much of the host's memory.
func (r *Recorder) sweepImages() {
	im := &r.images
	for key, v := range im.views {
		if v.seen != r.frames {
			delete(im.views, key)
		}
	}
	cold := 0
	var coldest *texture
	for key, t := range im.textures {
		switch {
		case t.seen == r.frames:
		case !t.ready() || key.version != 0:
			if r.mem.Free(t.block) {
				delete(im.textures, key)
			}
		default:
			cold += t.weight
			if coldest == nil || t.seen < coldest.seen || t.seen == coldest.seen && t.serial < coldest.serial {
				coldest = t
			}
		}
	}
	if cold > maxColdPixels && r.mem.Free(coldest.block) {
		delete(im.textures, coldest.key)
	}
}
