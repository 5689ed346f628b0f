// Package gram manages the part of RAM_G that holds bitmaps.
//
// It keeps a mirror of that memory. Owners write to the mirror at once, and
// what they wrote is uploaded with the first frame that uses the block. A block
// is never moved, and is evicted only when neither the frame being painted nor
// the one on show uses it.
package gram

import (
	"errors"
	"slices"

	"github.com/eveui/eveui/internal/frame"
)

// The reasons for which an allocation fails.
var (
	ErrBusy = errors.New("gram: the room is held by the frame on show")
	ErrFull = errors.New("gram: RAM_G is full")
)

const (
	align = 4

	// Blocks of this size or more are placed from the top down, so that small
	// ones that live long do not break up the room that they need.
	large = 24 << 10

	// maxBlocks bounds the time of an allocation and the owners' caches.
	maxBlocks = 4096
)

// Memory is a range of RAM_G.
type Memory struct {
	start, end int
	mirror     []byte   // from address 0; made on first use
	blocks     []*Block // by address
	used       []*Block // by this pass
	bytes      int
	evictions  int
	pass       Stamp
	shown      Stamp // the pass that became the frame on show
}

// Stamp names one attempt at painting a frame. Later ones are greater.
type Stamp uint64

// Block is allocated memory.
type Block struct {
	addr, size int
	pass       Stamp // that last used it
	shown      Stamp // of the last frame that used it
	evicted    bool
	written    []span // that hold anything; in order, and apart
	dirty      []span // not yet uploaded
}

type span struct{ from, to int }

// New returns the memory from address start up to end.
func New(start, end int) *Memory {
	return &Memory{start: start, end: end, pass: 2, shown: 1}
}

// Size returns how many bytes m manages.
func (m *Memory) Size() int { return m.end - m.start }

// Used returns how many bytes are allocated.
func (m *Memory) Used() int { return m.bytes }

// Evictions counts the blocks that have been evicted or freed.
func (m *Memory) Evictions() int { return m.evictions }

// Mirror returns what RAM_G holds once all is uploaded, from address 0.
func (m *Memory) Mirror() []byte {
	if m.mirror == nil {
		m.mirror = make([]byte, m.end)
	}
	return m.mirror
}

// Addr returns where b starts in RAM_G.
func (b *Block) Addr() uint32 { return uint32(b.addr) }

// Size returns b's length in bytes.
func (b *Block) Size() int { return b.size }

// Live reports whether b is still allocated. A nil block is not.
func (b *Block) Live() bool { return b != nil && !b.evicted }

// Begin starts an attempt at a frame. What only an abandoned attempt used may
// be evicted again.
func (m *Memory) Begin() {
	m.pass++
	clear(m.used)
	m.used = m.used[:0]
}

// Pass returns the attempt under way.
func (m *Memory) Pass() Stamp { return m.pass }

// Shown returns the attempt that became the frame on show.
func (m *Memory) Shown() Stamp { return m.shown }

// Use keeps a live block for the frame being painted.
func (m *Memory) Use(b *Block) {
	if b.pass != m.pass {
		b.pass = m.pass
		m.used = append(m.used, b)
	}
}

// OnShow reports whether the frame on show uses b.
func (m *Memory) OnShow(b *Block) bool { return b.Live() && b.shown == m.shown }

func (m *Memory) pinned(b *Block) bool { return b.pass == m.pass || b.shown == m.shown }

// Alloc returns a block that is in use by this pass, evicting the coldest
// neighbours that make room for it. The error is ErrBusy if there would be room
// but for the frame on show, and otherwise ErrFull.
func (m *Memory) Alloc(size int) (*Block, error) {
	if size > m.Size() {
		return nil, ErrFull
	}
	size = (max(size, 1) + align - 1) &^ (align - 1)
	if len(m.blocks) >= maxBlocks && !m.evictColdest() {
		return nil, ErrFull
	}
	i, j, ok := m.room(size, m.pinned)
	if !ok {
		return nil, m.whyNot(size)
	}
	b := &Block{addr: m.floor(i), size: size}
	if size >= large {
		b.addr = m.ceiling(j) - size
	}
	m.evict(i, j)
	m.blocks = slices.Insert(m.blocks, i, b)
	m.bytes += size
	m.Use(b)
	return b, nil
}

// Check returns the error that Alloc would, and evicts nothing.
func (m *Memory) Check(size int) error {
	if _, _, ok := m.room(size, m.pinned); ok {
		return nil
	}
	return m.whyNot(size)
}

func (m *Memory) whyNot(size int) error {
	if _, _, ok := m.room(size, func(b *Block) bool { return b.pass == m.pass }); ok {
		return ErrBusy
	}
	return ErrFull
}

// floor returns where the gap below block i starts.
func (m *Memory) floor(i int) int {
	if i == 0 {
		return m.start
	}
	return m.blocks[i-1].addr + m.blocks[i-1].size
}

// ceiling returns where the gap below block i ends.
func (m *Memory) ceiling(i int) int {
	if i == len(m.blocks) {
		return m.end
	}
	return m.blocks[i].addr
}

// room finds the run of blocks [from, to), if possible empty, whose eviction
// leaves size bytes and whose warmest block is the coldest.
func (m *Memory) room(size int, pinned func(*Block) bool) (from, to int, ok bool) {
	var best Stamp
	for i := 0; i <= len(m.blocks); i++ {
		floor, j := m.floor(i), i
		var warmest Stamp
		for m.ceiling(j)-floor < size && j < len(m.blocks) && !pinned(m.blocks[j]) && (!ok || warmest <= best) {
			warmest = max(warmest, m.blocks[j].pass)
			j++
		}
		if m.ceiling(j)-floor < size {
			continue
		}
		if !ok || warmest < best || warmest == best && size >= large {
			from, to, best, ok = i, j, warmest, true
		}
		if best == 0 && size < large {
			break
		}
	}
	return from, to, ok
}

func (m *Memory) evictColdest() bool {
	coldest := -1
	for i, b := range m.blocks {
		if !m.pinned(b) && (coldest < 0 || b.pass < m.blocks[coldest].pass) {
			coldest = i
		}
	}
	if coldest >= 0 {
		m.evict(coldest, coldest+1)
	}
	return coldest >= 0
}

func (m *Memory) evict(from, to int) {
	for _, b := range m.blocks[from:to] {
		b.evicted = true
		m.bytes -= b.size
		m.evictions++
	}
	m.blocks = slices.Delete(m.blocks, from, to)
}

// Free gives b back and reports true, unless a frame needs it.
func (m *Memory) Free(b *Block) bool {
	if !b.Live() {
		return true
	}
	if m.pinned(b) {
		return false
	}
	i, _ := slices.BinarySearchFunc(m.blocks, b.addr, func(b *Block, addr int) int { return b.addr - addr })
	m.evict(i, i+1)
	return true
}

// Write returns n cleared bytes at an offset in b for the caller to fill before
// Commit. They must be bytes that the frame on show does not draw from.
func (m *Memory) Write(b *Block, offset, n int) []byte {
	s := span{b.addr + offset, b.addr + offset + n}
	if last := len(b.dirty) - 1; last >= 0 && b.dirty[last].to == s.from {
		b.dirty[last].to = s.to
	} else if !slices.ContainsFunc(b.dirty, func(d span) bool { return d.from <= s.from && s.to <= d.to }) {
		b.dirty = append(b.dirty, s)
	}
	b.note(s)
	data := m.Mirror()[s.from:s.to:s.to]
	clear(data)
	return data
}

// note adds s to what is written, joined with all that it touches.
func (b *Block) note(s span) {
	i := 0
	for i < len(b.written) && b.written[i].to < s.from {
		i++
	}
	j := i
	for ; j < len(b.written) && b.written[j].from <= s.to; j++ {
		s = span{min(s.from, b.written[j].from), max(s.to, b.written[j].to)}
	}
	if s.from < s.to {
		b.written = slices.Replace(b.written, i, j, s)
	}
}

// Shows appends all that has been written to the blocks of this pass.
func (m *Memory) Shows(parts []frame.Upload) []frame.Upload {
	for _, b := range m.used {
		for _, s := range b.written {
			parts = append(parts, frame.Upload{Addr: uint32(s.from), Data: m.mirror[s.from:s.to:s.to]})
		}
	}
	return parts
}

// Commit makes this pass the frame on show, and appends the uploads that it
// needs. Their data is valid until the next Write.
func (m *Memory) Commit(uploads []frame.Upload) []frame.Upload {
	m.shown = m.pass
	for _, b := range m.used {
		b.shown = m.pass
		for _, s := range b.dirty {
			uploads = append(uploads, frame.Upload{Addr: uint32(s.from), Data: m.mirror[s.from:s.to:s.to]})
		}
		b.dirty = b.dirty[:0]
	}
	return uploads
}

// Forget notes that the chip has lost its memory and its picture. Blocks keep
// their addresses, and are uploaded again when they are next used.
func (m *Memory) Forget() {
	m.pass += 2
	m.shown = m.pass - 1
	for _, b := range m.blocks {
		b.dirty = append(b.dirty[:0], b.written...)
	}
}
