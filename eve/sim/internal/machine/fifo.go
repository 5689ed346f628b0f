package machine

import (
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/reg"
)

const (
	ringMask     = reg.CmdSize - 1
	ringCapacity = reg.CmdSize - 4
)

func (m *Machine) space() uint32 { return (m.get(reg.CmdRead) - m.get(reg.CmdWrite) - 4) & ringMask }

// queued returns how many bytes, in whole words, wait in the ring.
func (m *Machine) queued() uint32 { return (m.get(reg.CmdWrite) - m.get(reg.CmdRead)) & ringMask &^ 3 }

// listening reports whether the ring's pointers mean anything.
func (m *Machine) listening() bool {
	return !m.cop.halted && m.get(reg.CPUReset)&resetCoprocessor == 0
}

func (m *Machine) copyToRing(at uint32, p []byte) {
	for len(p) > 0 {
		n := copy(m.mem.ring[at&ringMask:], p)
		p, at = p[n:], 0
	}
}

// writeRing is a burst into RAM_CMD, which wraps at its end.
func (m *Machine) writeRing(at uint32, p []byte) {
	read, n := m.get(reg.CmdRead), uint32(len(p))
	if q := m.queued(); m.listening() && q > 0 && n > 0 && ((at-read)&ringMask < q || (read-at)&ringMask < n) {
		m.Reportf("a write to RAM_CMD+%#x overwrote commands that had not run", at)
	}
	m.copyToRing(at, p)
}

// push is a burst into REG_CMDB_WRITE.
func (m *Machine) push(p []byte) {
	if m.listening() && len(p) > int(m.space()) {
		m.Reportf("%d bytes were written to REG_CMDB_WRITE with room for %d", len(p), m.space())
	}
	if len(p)%4 != 0 {
		m.Reportf("%d bytes were written to REG_CMDB_WRITE, which takes whole words", len(p))
	}
	at := m.get(reg.CmdWrite)
	m.copyToRing(at, p)
	m.set(reg.CmdWrite, (at+uint32(len(p)))&ringMask)
}

func (m *Machine) moveWritePointer() {
	if at := m.get(reg.CmdWrite); at%4 != 0 {
		m.Reportf("REG_CMD_WRITE was set to %#x, which is no multiple of 4", at)
	}
}

// ringBytes returns what waits in the ring: all of it if whole is set, or else
// as much as lies before the ring's end.
func (m *Machine) ringBytes(whole bool) []byte {
	n := int(m.queued())
	b := m.mem.ring[m.get(reg.CmdRead)&ringMask:]
	if n <= len(b) || !whole {
		return b[:min(n, len(b))]
	}
	m.cop.unwrapped = append(append(m.cop.unwrapped[:0], b...), m.mem.ring[:n-len(b)]...)
	return m.cop.unwrapped
}

// commandBytes is like ringBytes, but follows CMD_CALLLIST into RAM_G.
func (m *Machine) commandBytes(whole bool) []byte {
	if n := len(m.cop.calls); n > 0 {
		b := m.mem.g[min(m.cop.calls[n-1], m.layout.GSize):]
		return b[:min(len(b), ringCapacity)&^3]
	}
	return m.ringBytes(whole)
}

// consume steps over n bytes of commandBytes.
func (m *Machine) consume(n int) {
	if !m.listening() {
		return
	}
	if depth := len(m.cop.calls); depth > 0 {
		m.cop.calls[depth-1] += uint32(n)
		return
	}
	m.set(reg.CmdRead, (m.get(reg.CmdRead)+uint32(n))&ringMask)
	if n > 0 && m.queued() == 0 {
		m.raise(intCmdEmpty)
	}
}

// answer overwrites the last words of the running command with its results.
func (m *Machine) answer(results ...uint32) {
	for i, v := range results {
		at := uint32(m.cop.length - 4*(len(results)-i))
		if depth := len(m.cop.calls); depth > 0 {
			m.write32(m.cop.calls[depth-1]+at, v)
		} else {
			m.write32(m.layout.Cmd+(m.get(reg.CmdRead)+at)&ringMask&^3, v)
		}
	}
}

// checkQueuedReads reports a write to memory that a queued CMD_APPEND is yet
// to read: which bytes it then gets depends on timing.
func (m *Machine) checkQueuedReads(addr, n uint32) {
	if !m.listening() || m.cop.task != nil || m.cop.recording || m.queued() == 0 {
		return
	}
	for b := m.ringBytes(true); len(b) > 0; {
		c, length, err := cmd.Decode(m.gen, b)
		if err != nil {
			return
		}
		if a, ok := c.(cmd.Append); ok && n > 0 && a.Num > 0 && (addr-a.Ptr < a.Num || a.Ptr-addr < n) {
			m.Reportf("RAM_G was written at %#x before a queued CMD_APPEND had read it", addr)
		}
		b = b[length:]
	}
}

// source is where a command's data comes from.
type source uint8

const (
	fromCommands source = iota
	fromMediaFIFO
	fromFlash
)

func (m *Machine) sourceFor(o cmd.Option) source {
	switch {
	case o&cmd.OptFlash != 0 && m.gen >= chip.EVE3:
		return fromFlash
	case o&cmd.OptMediaFIFO != 0 && m.gen >= chip.EVE2:
		return fromMediaFIFO
	}
	return fromCommands
}

// peek returns the next of the words that a source has ready.
func (m *Machine) peek(s source) []byte {
	switch s {
	case fromMediaFIFO:
		base, size := m.cop.mediaBase, m.cop.mediaSize
		if size == 0 {
			m.fault("no media FIFO")
			return nil
		}
		from, to := m.get(reg.MediaFIFORead)%size, (m.get(reg.MediaFIFOWrite)+3)&^3%size
		if to < from {
			to = size
		}
		return m.mem.g[base+from : base+to]
	case fromFlash:
		return m.peekFlash()
	}
	return m.commandBytes(false)
}

func (m *Machine) skip(s source, n int) {
	switch s {
	case fromMediaFIFO:
		m.set(reg.MediaFIFORead, (m.get(reg.MediaFIFORead)%m.cop.mediaSize+uint32(n))%m.cop.mediaSize)
	case fromFlash:
		m.cop.flashSource += uint32(n)
	default:
		m.consume(n)
	}
}

func (m *Machine) setMediaFIFO(c cmd.MediaFIFO) {
	if (c.Ptr|c.Size)%4 != 0 {
		m.misuse(illegalAlignment)
	} else if m.inRAM(c.Ptr, int64(c.Size)) {
		m.cop.mediaBase, m.cop.mediaSize = c.Ptr, c.Size
		m.set(reg.MediaFIFOBase, c.Ptr)
		m.set(reg.MediaFIFOSize, c.Size)
		m.set(reg.MediaFIFORead, 0)
		m.set(reg.MediaFIFOWrite, 0)
	}
}

func wholeWords(n int) int { return (n + 3) &^ 3 }
