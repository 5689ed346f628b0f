package delta

import (
	"math"
	"math/bits"

	"github.com/eveui/eveui/eve/cmd"
)

// draftPatch offers rewriting the bytes in which a page differs from the list.
func (e *Encoder) draftPatch(page int) {
	n, held := len(e.next.cells), len(e.pages[page].cells)
	pieces := [2]piece{{n: min(n, held), page: page}, {at: held, n: n - held, page: nowhere}}
	if n > held {
		e.draftEdit(page, pieces[:], false)
	} else {
		e.draftEdit(page, pieces[:1], false)
	}
}

// draftEdit offers making the list within one page, which is then appended in
// one piece. It offers nothing if the pieces cannot be had that way: they must
// keep their order and move only down, since CMD_MEMCPY copies upward, and they
// must bring no new widget, which the chip expands only into RAM_DL.
func (e *Encoder) draftEdit(page int, pieces []piece, deflate bool) {
	d := e.trial
	d.reset(Patch)
	if page != e.current {
		d.way = Kept
	}
	d.page, d.pieces = page, append(d.pieces, pieces...)

	// Patches reach the chip before the commands run, so words that move are
	// patched where they stand now, and what they stand on is written later.
	read := 0 // the words before this may be needed by a move
	for _, pc := range pieces {
		if pc.page != nowhere {
			if pc.page != page || pc.from < max(read, pc.at) || !e.patch(d, page, pc.from, pc.at, pc.n, deflate) {
				return
			}
			read = pc.from + pc.n
			continue
		}
		if len(e.next.commandsIn(pc.at, pc.end())) > 0 {
			return
		}
		if at := max(read, pc.at); at < pc.end() && !e.patch(d, page, at, at, pc.end()-at, deflate) {
			return
		}
	}
	e.move(d)
	e.measure(d, page)
	if len(e.pages[page].cells) == 0 {
		d.way = Whole
	}
	if e.worthKeeping(page, d.change) {
		e.save(d, 0)
	}
	e.swapIn(d)
}

// move adds the moves of an edit, and the new words that had to wait for them.
func (e *Encoder) move(d *draft) {
	read := 0
	for _, pc := range d.pieces {
		if pc.page == nowhere {
			if end := min(read, pc.end()); pc.at < end {
				d.commands = e.put(d.commands, cmd.MemWrite{Ptr: pageAddr(d.page, pc.at), Data: e.next.bytes[4*pc.at : 4*end]})
			}
			continue
		}
		if read = pc.from + pc.n; pc.from != pc.at {
			d.way = Shift
			d.commands = e.put(d.commands, cmd.MemCpy{
				Dest: pageAddr(d.page, pc.at), Src: pageAddr(d.page, pc.from), Num: uint32(4 * pc.n),
			})
		}
	}
}

// swapIn ends d by showing its page, and offers it.
func (e *Encoder) swapIn(d *draft) {
	d.commands = e.put(d.commands, cmd.DLStart{})
	d.commands = e.put(d.commands, cmd.Append{Ptr: pageAddr(d.page, 0), Num: uint32(len(e.next.bytes))})
	d.commands = e.put(d.commands, cmd.Swap{})
	e.offer()
}

// patch makes n words of a page, starting at from, equal to the list's words
// starting at at. It gives up if a widget differs, or when d has grown dearer
// than the best draft.
func (e *Encoder) patch(d *draft, page, from, at, n int, deflate bool) bool {
	limit := math.MaxInt
	if e.best.way != Nothing && !deflate {
		limit = e.best.price
	}
	want, held := e.next.cells[at:at+n], e.pages[page].cells
	held = held[min(from, len(held)):]
	data, addr := e.next.bytes[4*at:], pageAddr(page, from)

	start, end := 0, 0 // the run of bytes being gathered
	for i := common(want, held); i < n; {
		if want[i].opaque() || d.patched+end-start > limit {
			return false
		}
		first, last := 0, 4
		if i < len(held) {
			first, last = changedBytes(want[i], held[i])
		}
		// A gap is bridged if that costs no more than a new address.
		if end == 0 || 4*i+first-end > address {
			e.write(d, addr+uint32(start), data[start:end], deflate)
			start = 4*i + first
		}
		end = 4*i + last
		if i++; i < len(held) {
			i += common(want[i:], held[i:])
		}
	}
	e.write(d, addr+uint32(start), data[start:end], deflate)
	return true
}

// write adds one run of patched bytes to d.
func (e *Encoder) write(d *draft, addr uint32, data []byte, deflate bool) {
	if len(data) == 0 {
		return
	}
	d.patched += address + len(data)
	d.longest = max(d.longest, len(data))
	if len(data) >= deflateMin {
		d.bulk += len(data)
		if deflate && e.deflateRun(d, addr, data) {
			return
		}
	}
	d.writes = append(d.writes, Write{addr, data})
}

// changedBytes returns the range of a word's bytes that must be written to turn
// held into want, which differ.
func changedBytes(want, held cell) (first, last int) {
	if held.opaque() {
		return 0, 4
	}
	x := uint32(want ^ held)
	return bits.TrailingZeros32(x) / 8, 4 - bits.LeadingZeros32(x)/8
}

// common returns how many cells a and b start with in common.
func common(a, b []cell) int {
	n := min(len(a), len(b))
	a, b = a[:n], b[:n]
	for i := range a {
		if a[i] != b[i] {
			return i
		}
	}
	return n
}
