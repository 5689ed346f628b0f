package eve

import (
	"encoding/binary"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/reg"
)

// reuses is how often a word in the ring is relied on before it is written
// again, so that one damaged on its way there does not stay for good.
const reuses = 16

// mirror is the host's copy of what SubmitSparse has left in the ring.
type mirror struct {
	words [reg.CmdSize / 4]uint32
	trust [reg.CmdSize / 4]uint8 // reuses left; 0 where the word is unknown
}

func slot(offset int) int { return offset & ringMask / 4 }

func (m *mirror) forget(offset, n int) {
	for i := 0; i < n; i += 4 {
		m.trust[slot(offset+i)] = 0
	}
}

func (m *mirror) holds(offset int, word []byte) bool {
	i := slot(offset)
	return m.trust[i] > 0 && m.words[i] == binary.LittleEndian.Uint32(word)
}

// missing returns the next run of b, from index from on, that the ring lacks
// when b is placed at offset. The run is empty if there is none.
func (m *mirror) missing(offset int, b []byte, from int) (start, end int) {
	for start = from; start < len(b) && m.holds(offset+start, b[start:]); {
		start += 4
	}
	for end = start; end < len(b) && !m.holds(offset+end, b[end:]); {
		end += 4
	}
	return start, end
}

// record notes that b now lies at offset, and wears the words that were reused.
func (m *mirror) record(offset int, b []byte) {
	for at := 0; at < len(b); at += 4 {
		if i := slot(offset + at); m.holds(offset+at, b[at:]) {
			m.trust[i]--
		} else {
			m.words[i], m.trust[i] = binary.LittleEndian.Uint32(b[at:]), reuses
		}
	}
}

// SubmitSparse is [Dev.Submit] that skips the words which an earlier call left
// at the same place in the ring, where that is cheaper. A stream that repeats,
// with a length that divides 4096, soon costs only the 5 bytes that move the
// write pointer. It must hold no command that has results, since those
// overwrite the ring.
func (d *Dev) SubmitSparse(writes []Write, stream []byte) error {
	if len(stream) == 0 || len(stream)&3 != 0 || len(stream) > d.fifo.free() {
		return d.Submit(writes, stream)
	}
	if err := d.queueWrites(writes); err != nil {
		return err
	}
	const pointer = writeHeader + 2
	m, offset := &d.fifo.mirror, d.fifo.write
	sparse, plain := pointer, writeHeader+len(stream)
	if d.gen == chip.EVE1 {
		plain += pointer
	}
	for start, end := m.missing(offset, stream, 0); start < end; start, end = m.missing(offset, stream, end) {
		sparse += writeHeader + end - start
	}
	if sparse < plain {
		for start, end := m.missing(offset, stream, 0); start < end; start, end = m.missing(offset, stream, end) {
			d.putRing(offset+start, stream[start:end])
		}
		d.moveWrite(len(stream))
	} else {
		m.forget(offset, len(stream))
		d.push(stream)
	}
	m.record(offset, stream)
	return d.bus.flush()
}
