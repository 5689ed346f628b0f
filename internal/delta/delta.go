// Package delta turns frames into the fewest bytes that make a chip show them.
//
// The chip keeps recent display lists in pages at the start of RAM_G, and an
// [Encoder] keeps a mirror of those pages. For each frame it drafts the ways to
// make the new list from what the chip already holds, prices them, and returns
// the cheapest as a [Plan]. It does no I/O and reads no clock. If every plan is
// carried out, each after the commands of the one before have run, the chip
// shows the list that a full redraw would give.
package delta

import (
	"slices"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/internal/frame"
)

// Options configure an Encoder.
type Options struct {
	// FullRedraw sends every changed list whole and keeps no copy of it.
	FullRedraw bool
	// MaxTransfer is the port's longest transaction in bytes; 0 means 4096.
	MaxTransfer int
}

// Encoder holds what one chip is known to have. It serves one goroutine.
type Encoder struct {
	gen        chip.Gen
	prices     prices
	fullRedraw bool
	noCapture  bool // the chip's widgets are not the length that frames say

	next, last *list // the list being encoded, and the one on show
	showing    bool  // last is on show
	pages      []page
	current    int    // the page that holds last, or nowhere
	turn       uint64 // counts the lists sent
	captured   []frame.Command

	best, trial *draft
	aligner     aligner
	deflater    deflater
	trackers    [256]cmd.Track
	plan        Plan
}

// New returns an encoder for a chip that holds nothing yet.
func New(gen chip.Gen, o Options) *Encoder {
	if o.MaxTransfer <= address {
		o.MaxTransfer = 4096
	}
	return &Encoder{
		gen:        gen,
		prices:     prices{ring: gen == chip.EVE1, payload: max(4, (o.MaxTransfer-address)&^3)},
		fullRedraw: o.FullRedraw,
		next:       newList(),
		last:       newList(),
		pages:      make([]page, frame.ListMemory(gen)/reg.DLSize),
		current:    nowhere,
		best:       new(draft),
		trial:      new(draft),
	}
}

// Encode returns the plan that takes the chip from the last frame to f. The
// plan is good until the next call, and refers to the data of f's uploads. A
// frame that breaks the rules of package frame is refused, and changes nothing.
func (e *Encoder) Encode(f *frame.Frame) (*Plan, error) {
	if err := e.next.load(f); err != nil {
		return nil, err
	}
	if err := checkUploads(e.gen, f.Uploads); err != nil {
		return nil, err
	}
	e.plan.reset()
	e.upload(f.Uploads)
	e.track(f.Trackers)
	if e.showing && slices.Equal(e.next.cells, e.last.cells) {
		e.finishWithoutList()
	} else {
		e.show()
	}
	return &e.plan, nil
}

// Redraw returns the plan that sends the last list again and relies on no
// page. Uploads and trackers are taken to stand.
func (e *Encoder) Redraw() *Plan {
	e.plan.reset()
	e.dropPages()
	if e.showing {
		e.next, e.last = e.last, e.next
		e.show()
	}
	return &e.plan
}

// Rest notes that a frame's time has passed without a change. A page that has
// rested is one that the user may come back to.
func (e *Encoder) Rest() {
	if e.current != nowhere {
		e.pages[e.current].change, e.pages[e.current].stayed = 0, settledAfter
	}
}

// Forget notes that the chip has lost its memory, trackers and picture.
func (e *Encoder) Forget() {
	e.dropPages()
	e.showing = false
	clear(e.trackers[:])
}

// show adds the cheapest way to show e.next to the plan.
func (e *Encoder) show() {
	e.best.reset(Nothing)
	if e.fullRedraw || e.noCapture && len(e.next.commands) > 0 {
		e.draftUncaptured()
	} else {
		e.choose()
	}
	e.finish(e.best)
	e.commit(e.best)
	e.next, e.last, e.showing = e.last, e.next, true
}

// choose leaves the cheapest draft in e.best. It stops as soon as the ways not
// yet tried cannot win by much, which for most frames is after the first.
func (e *Encoder) choose() {
	n := len(e.next.cells)
	if e.current != nowhere {
		e.draftPatch(e.current)
		if e.best.way != Nothing && e.best.bytes <= e.prices.swap()+moveSize {
			return
		}
	}
	if e.best.way == Nothing || e.best.suggestsShift() {
		e.draftAligned()
	}
	for p := range e.pages {
		if p != e.current && len(e.pages[p].cells) == n {
			e.draftPatch(p)
		}
	}
	if e.best.way == Nothing || e.best.bytes > e.next.plainSize() {
		e.draftWhole(false)
	}
	e.draftDeflated()
}

// offer makes the trial draft the best if it is cheaper.
func (e *Encoder) offer() {
	d := e.trial
	e.prices.total(d)
	if e.best.way == Nothing || d.price < e.best.price {
		e.best, e.trial = d, e.best
	}
}

// put appends a command that every generation has and that cannot be refused.
func (e *Encoder) put(b []byte, c cmd.Command) []byte {
	b, err := cmd.Encode(b, e.gen, c)
	if err != nil {
		panic(err)
	}
	return b
}
