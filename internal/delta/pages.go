package delta

import (
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/reg"
)

// nowhere stands in place of a page's number.
const nowhere = -1

// undoLimit is the most bytes of change that a page takes without being saved
// first. Undoing that much, with a swap and a few live values, stays within
// 100 bytes.
const undoLimit = 60

// settledAfter is the frames for which a page must stay, unless it rests, not to
// be taken for a step of a transition.
const settledAfter = 30

// page mirrors a list's worth of RAM_G.
type page struct {
	cells  []cell // empty if the page holds nothing
	bytes  []byte
	layout uint64
	turn   uint64 // when it was last shown
	change int    // in bytes, by the frame that made it; 0 once it has rested
	// stayed counts the frames in a row with its layout, up to settledAfter.
	stayed int

	index   *index
	indexed bool // index is up to date
}

func pageAddr(page, word int) uint32 { return uint32(page*reg.DLSize + 4*word) }

func (p *page) set(cells []cell, bytes []byte, layout uint64) {
	if p.cells == nil {
		p.cells, p.bytes = make([]cell, 0, dl.MaxWords), make([]byte, 0, reg.DLSize)
	}
	p.cells, p.bytes = append(p.cells[:0], cells...), append(p.bytes[:0], bytes...)
	p.layout, p.indexed = layout, false
}

func (p *page) drop() { p.cells = p.cells[:0] }

func (e *Encoder) dropPages() {
	for p := range e.pages {
		e.pages[p].drop()
	}
	e.current, e.captured = nowhere, e.captured[:0]
}

// worthKeeping reports whether a page should outlive a frame that would change
// so many bytes of it. A step of an animation is not; a jump to another page
// of the application is.
func (e *Encoder) worthKeeping(page, change int) bool {
	p := &e.pages[page]
	switch {
	case change <= undoLimit || len(p.cells) == 0:
		return false
	case page != e.current:
		return true
	}
	return change > 3*p.change || p.layout != e.next.layout && change > 4*undoLimit
}

// pageSet has a bit for each page.
type pageSet uint32

func (s pageSet) has(page int) bool { return s&(1<<page) != 0 }

func (s pageSet) with(page int) pageSet {
	if page == nowhere {
		return s
	}
	return s | 1<<page
}

// spare returns the page that is least missed, other than the one on show and
// those that are busy: an empty one, else an old state of the page being
// shown, else a step of a transition, else the one unseen for longest. It
// returns nowhere if there is none.
func (e *Encoder) spare(busy pageSet) int {
	oldest, oldestAlike, alike := nowhere, nowhere, 0
	for i := range e.pages {
		p := &e.pages[i]
		isAlike := len(p.cells) > 0 && p.layout == e.next.layout
		if isAlike {
			alike++
		}
		if i == e.current || busy.has(i) {
			continue
		}
		if len(p.cells) == 0 {
			return i
		}
		if oldest == nowhere || p.lessMissed(&e.pages[oldest]) {
			oldest = i
		}
		if isAlike && (oldestAlike == nowhere || p.turn < e.pages[oldestAlike].turn) {
			oldestAlike = i
		}
	}
	if alike >= 2 && oldestAlike != nowhere {
		return oldestAlike
	}
	return oldest
}

func (p *page) lessMissed(q *page) bool {
	if settled := q.stayed == settledAfter; settled != (p.stayed == settledAfter) {
		return settled
	}
	return p.turn < q.turn
}

// leave notes that d takes the place of the page on show, and returns for how
// many frames the new list's layout will have stayed.
func (e *Encoder) leave(d *draft) (stayed int) {
	if e.current == nowhere {
		return 1
	}
	old, reused := &e.pages[e.current], 0
	if old.layout == e.next.layout {
		return min(old.stayed+1, settledAfter)
	}
	for _, pc := range d.pieces {
		if pc.page == e.current {
			reused += pc.n
		}
	}
	// What is left all at once may be come back to, however briefly it showed.
	if 2*reused < len(old.cells) {
		old.stayed = settledAfter
	}
	return 1
}

// commit does to the mirror what d does to the chip.
func (e *Encoder) commit(d *draft) {
	e.turn++
	e.captured = e.captured[:0]
	stayed := e.leave(d)
	if e.current = d.page; d.page == nowhere {
		return
	}
	l := e.next
	for _, pc := range d.pieces {
		e.carryWidgets(pc)
	}
	e.plan.Captures = len(e.captured) > 0

	home := &e.pages[d.page]
	if d.saved != nowhere {
		saved := &e.pages[d.saved]
		saved.set(home.cells, home.bytes, home.layout)
		saved.turn, saved.stayed = home.turn, home.stayed
	}
	for _, pc := range d.pieces {
		if pc.page != nowhere && pc.page != d.page {
			p := &e.pages[pc.page]
			copy(p.cells[pc.from:], l.cells[pc.at:pc.end()])
			copy(p.bytes[4*pc.from:], l.bytes[4*pc.at:4*pc.end()])
		}
	}
	if d.scratch != nowhere {
		e.pages[d.scratch].drop()
	}
	home.set(l.cells, l.bytes, l.layout)
	home.turn, home.change, home.stayed = e.turn, d.change, stayed
}

// carryWidgets notes which of a piece's widgets the chip expands anew. For the
// others it takes over the words that the page is known to hold.
func (e *Encoder) carryWidgets(pc piece) {
	commands := e.next.commandsIn(pc.at, pc.end())
	if pc.page == nowhere {
		e.captured = append(e.captured, commands...)
		return
	}
	for _, c := range commands {
		copy(e.next.bytes[4*c.At:4*(c.At+c.Count)], e.pages[pc.page].bytes[4*(pc.from+c.At-pc.at):])
	}
}
