package record

import (
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/frame"
)

const (
	maxPadding  = 32  // words in one slot
	paddingLife = 600 // frames for which a slot stays longer than it needs
	pageChange  = 16  // slots that come or go when the page changes
	pagesKept   = 16
)

// slot is a run of words that is padded to the length that it has lately had,
// so that what follows holds still when it grows and shrinks.
type slot struct {
	key   uint64
	end   int32 // in the unpadded list
	words int32
	held  int32 // words and padding
	age   int32 // frames since it was full
}

// page is the slots of a frame, and a hash of their keys.
type page struct {
	hash  uint64
	slots []slot
}

func (p *page) copyFrom(q *page) { p.hash, p.slots = q.hash, append(p.slots[:0], q.slots...) }

// slots pads frames. It remembers the pages that were left, so that one that is
// shown again has the words that it had, whatever the page between did to the
// widgets that they share.
type slots struct {
	now, last page
	left      [pagesKept]page
	oldest    int
	index     map[uint64]int32 // into last
}

func (s *slots) reset() { s.now = page{slots: s.now.slots[:0]} }

func (s *slots) add(key uint64, start, end int) {
	s.now.hash = mix(s.now.hash, key)
	n := int32(end - start)
	s.now.slots = append(s.now.slots, slot{key: key, end: int32(end), words: n, held: n})
}

func (s *slot) follow(old *slot) {
	if pad := old.held - s.words; pad > 0 && pad <= maxPadding && old.age < paddingLife {
		s.held, s.age = old.held, old.age+1
	}
}

func (p *page) like(q *page) bool { return p.hash == q.hash && len(p.slots) == len(q.slots) }

func (p *page) follow(old *page) {
	for i := range p.slots {
		p.slots[i].held, p.slots[i].age = p.slots[i].words, 0
		p.slots[i].follow(&old.slots[i])
	}
}

// recall gives each slot the length that it had.
func (s *slots) recall() {
	if s.now.like(&s.last) {
		s.now.follow(&s.last)
		return
	}
	if s.index == nil {
		s.index = map[uint64]int32{}
	}
	clear(s.index)
	for i, old := range s.last.slots {
		s.index[old.key] = int32(i)
	}
	changed := len(s.now.slots) + len(s.last.slots)
	for i := range s.now.slots {
		if j, ok := s.index[s.now.slots[i].key]; ok {
			s.now.slots[i].follow(&s.last.slots[j])
			changed -= 2
		}
	}
	for i := range s.left {
		if p := &s.left[i]; s.now.like(p) {
			s.now.follow(p)
			p.slots = p.slots[:0]
		}
	}
	if changed >= pageChange {
		s.left[s.oldest].copyFrom(&s.last)
		s.oldest = (s.oldest + 1) % pagesKept
	}
}

// pad appends words to f.Words with as much of their padding as fits, and moves
// f's spans and commands to match.
func (s *slots) pad(f *frame.Frame, words []dl.Word, limit int, filler dl.Word) {
	s.recall()
	spare := int32(limit - len(words))
	from, span, command := 0, 0, 0
	flush := func(to int) {
		shift := len(f.Words) - from
		for ; span < len(f.Spans) && f.Spans[span].Start < to; span++ {
			f.Spans[span].Start += shift
		}
		for ; command < len(f.Commands) && f.Commands[command].At < to; command++ {
			f.Commands[command].At += shift
		}
		f.Words = append(f.Words, words[from:to]...)
		from = to
	}
	for i := range s.now.slots {
		sl := &s.now.slots[i]
		n := min(sl.held-sl.words, spare)
		sl.held = sl.words + n
		if n == 0 {
			continue
		}
		spare -= n
		flush(int(sl.end))
		for range n {
			f.Words = append(f.Words, filler)
		}
	}
	flush(len(words))
	s.now, s.last = s.last, s.now
}
