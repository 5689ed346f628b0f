// Package record turns drawing calls into frames: the words of a display list,
// the chip's own widgets as commands, and the uploads that they need.
//
// It keeps RAM_G and the bitmap handles, and holds every frame to the length of
// the chip's list. It paints so that a small change in the picture is a small
// change in the words. Package paint is its public face.
package record

import (
	"image"
	"image/color"
	"math"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/expand"
	"github.com/eveui/eveui/internal/frame"
	"github.com/eveui/eveui/internal/gram"
	"github.com/eveui/eveui/internal/shape"
)

// effort is how hard a pass tries to be short. Each includes those before it.
type effort uint8

const (
	roomy     effort = iota // spends words on holding still
	tight                   // culls all that cannot be seen
	stillText               // bakes lines of text that have not changed lately
	coarse                  // bakes all lines, and halves the points of charts
	baked                   // bakes the picture, but for what changes
)

const (
	// easeBy is how far short of the limit a frame must be to go back to less
	// effort, so that it does not go to and fro.
	easeBy = 128

	// leastClocks is the least time that a scan line has (FT81x guide, 2.5.7).
	leastClocks = 2048

	// How often a line is taken to be filled. Tiles are slow to draw, and lie
	// under the windows and the tags.
	plainFills, bakedFills = 3, 8

	// uploadBudget is about the bytes of bitmaps that one frame sends: 9 ms of
	// the bus at 30 MHz.
	uploadBudget = 32 << 10
)

// Recorder paints frames for one chip. It is for one goroutine.
type Recorder struct {
	gen      chip.Gen
	shaper   *shape.Shaper
	mem      *gram.Memory
	expander *expand.State
	clocks   int // that a scan line has, or 0 for no limit
	observer func(id uint64, t DrawnText)

	// What lasts from frame to frame.
	frames  int
	settled effort // of the last frame
	swept   int    // mem.Evictions when the caches were last swept
	slots   slots
	fonts   fonts
	assets  map[assetKey]*gram.Block
	images  images
	lines   lines
	wall    wall

	// The frame under way.
	f          *frame.Frame
	screen     image.Rectangle
	background color.NRGBA
	limits     limits
	maxWords   int
	budget     int // bytes that may yet be uploaded

	// The pass under way.
	effort   effort
	giveUp   int // length past which the pass is lost
	words    []dl.Word
	chip     state
	handles  handles
	base     image.Point
	scope    scope
	stack    []scope
	clips    int
	op       op
	targets  []target
	texts    []drawn
	pending  bool
	short    bool // of RAM_G
	problems []Problem

	path, pressed []Point // scratch
}

// New returns a Recorder for a generation of chips, which draws the text that
// shaper shapes.
func New(gen chip.Gen, shaper *shape.Shaper) *Recorder {
	return &Recorder{
		gen:      gen,
		shaper:   shaper,
		mem:      gram.New(frame.ListMemory(gen), gen.Memory()),
		expander: expand.New(gen, nil),
		assets:   map[assetKey]*gram.Block{},
	}
}

// LimitClocks says how many clocks the panel gives a scan line: REG_HCYCLE times
// REG_PCLK. The chip spends one on each word of the list for every line, so
// frames are then kept short enough to leave time for pixels.
func (r *Recorder) LimitClocks(clocks int) { r.clocks = max(clocks, leastClocks) }

// wordLimit leaves a line time to fill the screen's width so many times.
func (r *Recorder) wordLimit(fills int) int {
	if r.clocks == 0 {
		return dl.MaxWords
	}
	pixelsPerClock := 16
	if r.gen == chip.EVE1 {
		pixelsPerClock = 4
	}
	return min(dl.MaxWords, r.clocks-fills*r.screen.Dx()/pixelsPerClock)
}

// Record resets f and fills it with what draw draws. It calls draw again, with
// sterner measures, while the frame is too long or RAM_G is full, so draw must
// do the same each time. The frame must be sent, and be on show, before the
// next is recorded; its uploads are valid until then.
func (r *Recorder) Record(f *frame.Frame, size image.Point, background color.NRGBA, draw func()) {
	r.frames++
	r.f, r.background, r.budget = f, background, uploadBudget
	r.limits = limitsOf(r.gen, size)
	r.screen = image.Rect(0, 0, clamp(size.X, 0, r.limits.side+1), clamp(size.Y, 0, r.limits.side+1))
	r.maxWords = r.wordLimit(plainFills)
	r.prepareImages()
	if r.opening() {
		r.budget, r.images.work = math.MaxInt32, math.MaxInt32
	}

	r.paint(draw)
	for r.adjustQuality() {
		r.paint(draw)
	}

	if r.effort == roomy {
		r.slots.pad(f, r.words, r.maxWords, filler(r.gen))
	} else {
		f.Words = append(f.Words, r.words...)
	}
	f.Uploads = r.appendJPEGs(r.mem.Commit(f.Uploads))
	f.Bitmaps = r.mem.Shows(f.Bitmaps)
	r.settled = r.effort
	r.sweep()
	for _, t := range r.texts {
		r.observer(t.widget, t.DrawnText)
	}
}

// opening reports whether this is the first frame. It is sent complete, however
// long that takes, since there is nothing yet to touch.
func (r *Recorder) opening() bool { return r.frames == 1 }

// paint makes the list with the least effort that fits.
func (r *Recorder) paint(draw func()) {
	if r.settled == baked {
		if r.survey(draw); r.wall.stillTooLong() {
			r.bake()
			return
		}
	}
	for e := roomy; e < baked; e++ {
		limit := r.maxWords
		if e < r.settled {
			limit -= easeBy
		}
		r.start(e, limit)
		r.prologue(r.background)
		draw()
		r.emit(dl.Display())
		if !r.overrun() {
			return
		}
	}
	r.survey(draw)
	r.wall.noteTooLong()
	r.bake()
}

// start begins a pass.
func (r *Recorder) start(e effort, giveUp int) {
	r.f.Reset()
	r.mem.Begin()
	r.effort, r.giveUp = e, giveUp
	r.words, r.targets, r.texts = r.words[:0], r.targets[:0], r.texts[:0]
	r.problems, r.pending, r.short = r.problems[:0], false, false
	r.slots.reset()
	r.images.startPass()
	r.rewind()
}

// rewind goes back to the state at the start of a list.
func (r *Recorder) rewind() {
	r.resetState()
	r.base, r.clips, r.stack = image.Point{}, 0, r.stack[:0]
	r.scope = scope{size: r.screen.Max, clip: r.screen, keep: r.screen, alpha: 255}
}

func (r *Recorder) prologue(background color.NRGBA) {
	r.span()
	r.emit(dl.ClearColorRGB(background.R, background.G, background.B))
	r.emit(dl.Clear(true, true, true))
	if r.limits.fraction != 4 {
		r.emit(dl.VertexFormat(r.limits.fraction))
	}
}

// sweep drops from the host's caches what has left RAM_G.
func (r *Recorder) sweep() {
	r.sweepImages()
	r.lines.sweep(r.frames)
	if r.swept == r.mem.Evictions() {
		return
	}
	r.swept = r.mem.Evictions()
	r.fonts.sweep()
	for key, b := range r.assets {
		if !b.Live() {
			delete(r.assets, key)
		}
	}
}

// Pending reports whether the last frame left something out so as not to stall
// touch. Another frame should then be recorded.
func (r *Recorder) Pending() bool { return r.pending }

// Forget says that the chip has lost RAM_G, so that all is uploaded again.
func (r *Recorder) Forget() {
	r.mem.Forget()
	r.images.forget()
}

// MemoryUsed returns how many bytes of RAM_G hold bitmaps.
func (r *Recorder) MemoryUsed() int { return r.mem.Used() }
