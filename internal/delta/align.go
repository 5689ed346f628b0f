package delta

import (
	"math"
	"slices"

	"github.com/eveui/eveui/eve/dl"
)

// Costs of an alignment, in quarters of a byte so that ties can be broken.
const (
	byteCost = 4
	wordCost = 4 * byteCost
	// A run of patches is a little dearer than the same words sent, since it
	// also spoils its page.
	patchRunCost = wordCost + 1
	pieceCost    = appendSize * byteCost
	// A list made from the page on show alone can often be edited in place.
	otherPageCost = 8 * byteCost
	impossible    = math.MaxInt32 / 2
)

// aligner cuts a list into pieces that pages hold, more or less, and pieces
// that must be sent. It takes the cheapest path through the diagonals, where
// joining one costs a CMD_APPEND and each word that differs costs a patch.
type aligner struct {
	diagonals []diagonal
	steps     [dl.MaxWords + 1]step
	path      []piece
	pieces    []piece
}

// step is the last piece of the cheapest way to some word.
type step struct {
	start    int16
	diagonal int16 // or nowhere
}

// align returns pieces that cover l. They are good until the next call.
func (a *aligner) align(l *list, pages []page, current int) []piece {
	a.seed(l.cells, pages, current)
	for k := range a.diagonals {
		a.diagonals[k].cost = impossible
	}
	commands, cost := l.commands, 0
	for i := 0; i < len(l.cells); {
		n, sent := 1, wordCost
		if len(commands) > 0 && commands[0].At == i {
			n, sent = commands[0].Count, byteCost*(commands[0].To-commands[0].From)
			commands = commands[1:]
		}
		best, last := cost+sent, step{int16(i), nowhere}
		for k := range a.diagonals {
			g := &a.diagonals[k]
			if i < g.lo || i+n > g.hi {
				g.cost = impossible
				continue
			}
			join := cost + pieceCost
			if g.page != current {
				join += otherPageCost
			}
			if join < g.cost {
				g.cost, g.start, g.patching = join, i, false
			}
			if g.extend(l.cells[i:i+n], i); g.cost < best {
				best, last = g.cost, step{int16(g.start), int16(k)}
			}
		}
		i += n
		cost, a.steps[i] = best, last
	}
	a.trace(len(l.cells))
	return a.separate(l.cells, pages)
}

// extend takes in one word, or all of one widget, at word i of the list.
func (g *diagonal) extend(want []cell, i int) {
	held := g.held[i+g.shift:]
	switch {
	case want[0].opaque():
		if common(want, held) < len(want) {
			g.cost = impossible
		}
		g.patching = false
	case want[0] == held[0]:
		g.patching = false
	case g.patching:
		g.cost += patchRunCost
	default:
		first, last := changedBytes(want[0], held[0])
		g.cost += byteCost * (address + transactionCharge + last - first)
		g.patching = true
	}
}

// trace follows the steps back from the end of the list into a.path.
func (a *aligner) trace(end int) {
	a.path = a.path[:0]
	for end > 0 {
		s := a.steps[end]
		pc := piece{at: int(s.start), n: end - int(s.start), page: nowhere}
		if s.diagonal != nowhere {
			g := &a.diagonals[s.diagonal]
			pc.page, pc.from = g.page, pc.at+g.shift
		}
		if last := len(a.path) - 1; last >= 0 && pc.page == nowhere && a.path[last].page == nowhere {
			pc.n += a.path[last].n
			a.path = a.path[:last]
		}
		a.path = append(a.path, pc)
		end = pc.at
	}
	slices.Reverse(a.path)
}

// separate returns the path with no patch on a word that two pieces use: such
// words are sent instead.
func (a *aligner) separate(want []cell, pages []page) []piece {
	a.pieces = a.pieces[:0]
	for k, pc := range a.path {
		for i := 0; pc.page != nowhere; i++ {
			if i += common(want[pc.at+i:pc.end()], pages[pc.page].cells[pc.from+i:]); i == pc.n {
				break
			}
			if a.shared(k, pc.from+i) {
				a.keep(want, piece{at: pc.at, n: i, page: pc.page, from: pc.from})
				a.keep(want, piece{at: pc.at + i, n: 1, page: nowhere})
				pc.at, pc.from, pc.n = pc.at+i+1, pc.from+i+1, pc.n-i-1
				i = -1
			}
		}
		a.keep(want, pc)
	}
	return a.pieces
}

// shared reports whether a word of piece k's page is used by another piece.
func (a *aligner) shared(k, word int) bool {
	for j, pc := range a.path {
		if j != k && pc.page == a.path[k].page && pc.from <= word && word < pc.from+pc.n {
			return true
		}
	}
	return false
}

// keep adds a piece to the result. One too short to repay its CMD_APPEND is
// sent instead, and joined to the last if that is sent too.
func (a *aligner) keep(want []cell, pc piece) {
	if pc.n == 0 {
		return
	}
	if pc.n < minRun && !slices.ContainsFunc(want[pc.at:pc.end()], cell.opaque) {
		pc.page = nowhere
	}
	if last := len(a.pieces) - 1; last >= 0 && pc.page == nowhere && a.pieces[last].page == nowhere {
		a.pieces[last].n += pc.n
		return
	}
	a.pieces = append(a.pieces, pc)
}
