package delta

const (
	seedWords    = 3  // words that an index entry stands for
	minRun       = 4  // fewer words are cheaper to send than to append
	reach        = 48 // how far past its exact runs a diagonal is considered
	maxDiagonals = 48
	indexBits    = 12
)

// index finds a place in a page by the words there. An entry is the place plus
// one, and only a hint.
type index [1 << indexBits]uint16

func seedHash(c []cell) uint64 {
	h := uint64(c[0])*0x9E3779B97F4A7C15 + uint64(c[1])*0xBF58476D1CE4E5B9 + uint64(c[2])*0x94D049BB133111EB
	return h >> (64 - indexBits)
}

// find returns where the cells with a seedHash may be, or a negative number.
func (p *page) find(hash uint64) int {
	if !p.indexed {
		if p.index == nil {
			p.index = new(index)
		}
		clear(p.index[:])
		for i := len(p.cells) - seedWords; i >= 0; i-- {
			p.index[seedHash(p.cells[i:])] = uint16(i + 1)
		}
		p.indexed = true
	}
	return int(p.index[hash]) - 1
}

// diagonal pairs each word of the list in [lo, hi) with the word of a page that
// is shift further on.
type diagonal struct {
	page, shift int
	held        []cell
	lo, hi      int
	matched     int // words found equal while seeding

	// The cheapest way to the word in hand that ends on this diagonal.
	cost, start int
	patching    bool
}

// run returns how many words match from word i of the list on.
func (g *diagonal) run(want []cell, i int) int {
	if from := i + g.shift; from >= 0 && from < len(g.held) {
		return common(want[i:], g.held[from:])
	}
	return 0
}

// seed collects the diagonals along which the pages have runs of the list.
func (a *aligner) seed(want []cell, pages []page, current int) {
	a.diagonals = a.diagonals[:0]
	if current != nowhere {
		// Most lists still start and end like the last.
		held := pages[current].cells
		a.diagonals = append(a.diagonals, diagonal{page: current, held: held, hi: len(want), matched: len(want)})
		if shift := len(held) - len(want); shift != 0 {
			a.diagonals = append(a.diagonals, diagonal{page: current, shift: shift, held: held, hi: len(want), matched: len(want)})
		}
	}
	for i := 0; i+minRun <= len(want); {
		g, run := a.longestKnown(want, i)
		// A short run may be a common idiom that hides a better diagonal.
		if run < 4*minRun {
			if found, n := discover(want, i, pages); n >= minRun && n > run {
				g, run = a.add(found), n
			}
		}
		if run < minRun {
			i++
			continue
		}
		g.hi, g.matched = max(g.hi, i+run+reach), g.matched+run
		i += run
	}
	for i := range a.diagonals {
		g := &a.diagonals[i]
		g.lo, g.hi = max(g.lo, -g.shift), min(g.hi, len(g.held)-g.shift)
	}
}

func (a *aligner) longestKnown(want []cell, i int) (best *diagonal, run int) {
	for k := range a.diagonals {
		if n := a.diagonals[k].run(want, i); n > run {
			best, run = &a.diagonals[k], n
		}
	}
	return best, run
}

// discover returns the longest run from word i on that the indexes know of.
func discover(want []cell, i int, pages []page) (best diagonal, run int) {
	hash := seedHash(want[i:])
	for p := range pages {
		held := pages[p].cells
		if len(held) == 0 {
			continue
		}
		if from := pages[p].find(hash); from >= 0 {
			if n := common(want[i:], held[from:]); n > run {
				best, run = diagonal{page: p, shift: from - i, held: held, lo: i - reach}, n
			}
		}
	}
	return best, run
}

// add stores g, in place of the least useful diagonal if there is no room.
func (a *aligner) add(g diagonal) *diagonal {
	at := len(a.diagonals)
	if at < maxDiagonals {
		a.diagonals = append(a.diagonals, g)
		return &a.diagonals[at]
	}
	at = 0
	for k := range a.diagonals {
		if a.diagonals[k].matched < a.diagonals[at].matched {
			at = k
		}
	}
	a.diagonals[at] = g
	return &a.diagonals[at]
}
