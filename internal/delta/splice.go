package delta

import (
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/reg"
)

// draftAligned looks for what stands in the pages, and offers both ways to use it.
func (e *Encoder) draftAligned() {
	pieces := e.aligner.align(e.next, e.pages, e.current)
	for _, pc := range pieces {
		if pc.page != nowhere {
			e.draftEdit(pc.page, pieces, false)
			e.draftSplice(pieces, false)
			return
		}
	}
}

// draftWhole offers sending the list with no help from the pages.
func (e *Encoder) draftWhole(deflate bool) {
	all := [1]piece{{n: len(e.next.cells), page: nowhere}}
	if len(e.next.commands) > 0 {
		e.draftSplice(all[:], deflate)
		return
	}
	d := e.trial
	d.reset(Whole)
	d.pieces = append(d.pieces, all[0])
	e.write(d, pageAddr(e.home(d), 0), e.next.bytes, deflate)
	e.swapIn(d)
}

// draftUncaptured offers the list as a program without this package would send it.
func (e *Encoder) draftUncaptured() {
	d := e.trial
	d.reset(Whole)
	d.commands = e.put(d.commands, cmd.DLStart{})
	e.send(d, piece{n: len(e.next.cells), page: nowhere}, nil)
	d.commands = e.put(d.commands, cmd.Swap{})
	e.offer()
}

// draftSplice offers building the list in RAM_DL from pieces, and copying the
// result to a page.
func (e *Encoder) draftSplice(pieces []piece, deflate bool) {
	d := e.trial
	d.reset(Whole)
	d.pieces = append(d.pieces, pieces...)

	var sources pageSet
	var damage [32]int
	worst := 0
	for _, pc := range pieces {
		if pc.page == nowhere {
			continue
		}
		before := d.patched
		if !e.patch(d, pc.page, pc.from, pc.at, pc.n, deflate) {
			return
		}
		d.way, sources = Splice, sources.with(pc.page)
		if damage[pc.page] += d.patched - before; damage[pc.page] > damage[worst] {
			worst = pc.page
		}
	}
	if damage[worst] > undoLimit {
		// The patches spoil that page anyway.
		d.page = worst
		e.measure(d, worst)
		if e.worthKeeping(worst, d.change) {
			e.save(d, sources)
		}
	} else {
		e.home(d)
	}

	var inflated *uint32
	if deflate {
		if addr, ok := e.deflateNew(d, sources); ok {
			inflated = &addr
		}
	}
	d.commands = e.put(d.commands, cmd.DLStart{})
	for _, pc := range pieces {
		if pc.page == nowhere {
			e.send(d, pc, inflated)
		} else {
			d.commands = e.put(d.commands, cmd.Append{Ptr: pageAddr(pc.page, pc.from), Num: uint32(4 * pc.n)})
		}
	}
	d.commands = e.put(d.commands, cmd.MemCpy{
		Dest: pageAddr(d.page, 0), Src: reg.Memory(e.gen).DL, Num: uint32(len(e.next.bytes)),
	})
	d.commands = e.put(d.commands, cmd.Swap{})
	e.offer()
}

// home chooses and returns the page for a list that could go to any.
func (e *Encoder) home(d *draft) int {
	e.measure(d, e.current)
	if d.page = e.current; d.page == nowhere || e.worthKeeping(d.page, d.change) {
		d.page = e.spare(0)
	}
	return d.page
}

// send adds a piece's words and widgets to d's commands. If inflated is not
// nil, the long runs of words lie there, one after another, and it is advanced.
func (e *Encoder) send(d *draft, pc piece, inflated *uint32) {
	e.next.walk(pc, func(words, widget []byte) {
		if len(words) >= inflatedRunMin {
			d.bulk += len(words)
		}
		if inflated != nil && len(words) >= inflatedRunMin {
			d.commands = e.put(d.commands, cmd.Append{Ptr: *inflated, Num: uint32(len(words))})
			*inflated += uint32(len(words))
		} else {
			d.commands = append(d.commands, words...)
		}
		d.commands = append(d.commands, widget...)
	})
}

// walk visits a piece as runs of words, each followed by a widget's commands.
// Either may be empty.
func (l *list) walk(pc piece, visit func(words, widget []byte)) {
	at := pc.at
	for _, c := range l.commandsIn(pc.at, pc.end()) {
		visit(l.bytes[4*at:4*c.At], l.commandBytes[c.From:c.To])
		at = c.At + c.Count
	}
	visit(l.bytes[4*at:4*pc.end()], nil)
}
