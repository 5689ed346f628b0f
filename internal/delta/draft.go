package delta

import "github.com/eveui/eveui/eve/cmd"

// piece says where n words of the new list, from at on, come from. It never
// ends within a command.
type piece struct {
	at, n int
	page  int // nowhere if they are sent
	from  int // their place in the page, which is patched where it differs
}

func (p piece) end() int { return p.at + p.n }

// draft is one way to show the new list.
type draft struct {
	way      Way // Nothing if there is no draft
	backup   []byte
	writes   []Write
	commands []byte

	pieces  []piece
	page    int // ends up holding the list
	saved   int // gets what page held before
	scratch int // is spoilt on the way

	bytes, price int
	change       int // how far the list is from the one it replaces, in bytes
	patched      int // bytes of patches, addresses included
	longest      int // bytes in the longest run of patches or of new words
	bulk         int // bytes in runs long enough to deflate
}

func (d *draft) reset(way Way) {
	*d = draft{
		way: way, backup: d.backup[:0], writes: d.writes[:0], commands: d.commands[:0], pieces: d.pieces[:0],
		page: nowhere, saved: nowhere, scratch: nowhere,
	}
}

// suggestsShift reports whether a patch looks like words that have only moved.
func (d *draft) suggestsShift() bool {
	return d.longest > appendSize+moveSize || d.patched > 3*undoLimit || len(d.backup) > 0
}

// measure sets d.change, taking d to replace what a page holds.
func (e *Encoder) measure(d *draft, page int) {
	d.change = d.patched
	lost := 0
	if page != nowhere {
		lost = len(e.pages[page].cells)
	}
	for _, pc := range d.pieces {
		switch pc.page {
		case nowhere:
			d.change += 4 * pc.n
		case page:
			lost -= pc.n
		}
	}
	d.change += 4 * max(lost, 0)
}

// save has the chip copy d.page aside before d touches it.
func (e *Encoder) save(d *draft, busy pageSet) {
	if d.saved = e.spare(busy.with(d.page)); d.saved != nowhere {
		d.backup = e.put(d.backup, cmd.MemCpy{
			Dest: pageAddr(d.saved, 0), Src: pageAddr(d.page, 0), Num: uint32(len(e.pages[d.page].bytes)),
		})
	}
}
