package machine

import (
	"encoding/binary"
	"errors"
	"slices"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/internal/expand"
)

// listEnd returns the bytes in the list being built. REG_CMD_DL stops one short of a full list.
func (m *Machine) listEnd() int {
	if at := m.get(reg.CmdDL); at < reg.DLSize-1 {
		return int(at)
	}
	return reg.DLSize
}

func (m *Machine) setListEnd(n int) { m.set(reg.CmdDL, uint32(min(n, reg.DLSize-1))) }

func (m *Machine) startList() {
	m.setListEnd(0)
	m.cop.wrapped = false
}

// emit adds words to the list being built.
func (m *Machine) emit(words ...dl.Word) {
	if m.cop.wrapped && len(words) > 0 {
		m.Reportf("display list overflow: CMD_APPEND had filled the list")
	}
	at := m.listEnd()
	for _, w := range words {
		if at+4 > reg.DLSize {
			m.fault(string(expand.ListOverflow))
			break
		}
		binary.LittleEndian.PutUint32(m.mem.list[at:], uint32(w))
		at += 4
	}
	m.setListEnd(at)
}

// appendList adds n bytes, which read supplies, to the list being built.
func (m *Machine) appendList(addr, n uint32, read func(p []byte, addr uint32)) {
	if (addr|n)%4 != 0 {
		m.Reportf("%s: %d bytes at %#x", m.in(illegalAlignment), n, addr)
	}
	at := m.listEnd()
	end := int64(at) + int64(n)
	if end > reg.DLSize && m.gen >= chip.EVE3 {
		m.fault(string(expand.ListOverflow))
		return
	}
	if end > reg.DLSize || m.cop.wrapped && n > 0 {
		m.Reportf("%s, which this chip does not notice", m.in(string(expand.ListOverflow)))
	}
	read(m.mem.list[at:min(end, reg.DLSize)], addr)
	if end < reg.DLSize || m.gen >= chip.EVE3 {
		m.setListEnd(int(end))
		return
	}
	read(m.mem.list[:min(end-reg.DLSize, reg.DLSize)], addr+uint32(reg.DLSize-at))
	m.set(reg.CmdDL, uint32(end%reg.DLSize))
	m.cop.wrapped = true
}

// draw runs a command that draws, or that sets how others do.
func (m *Machine) draw(c cmd.Command) {
	words, err := m.cop.drawing.Append(m.cop.words[:0], c)
	m.cop.words = words
	if err == nil {
		m.emit(words...)
	} else if errors.Is(err, expand.ErrNotDrawing) {
		m.Reportf("%s is not simulated", c.Name())
	} else {
		m.faultWith(err.Error())
	}
}

// swapList is CMD_SWAP.
func (m *Machine) swapList() {
	built := m.mem.list[:m.listEnd()&^3]
	ended := len(built) == 0 || len(built) == reg.DLSize
	for at := len(built) - 4; at >= 0 && !ended; at -= 4 {
		ended = dl.Op(built[at+3]) == dl.OpDisplay
	}
	if !ended {
		m.Reportf("CMD_SWAP of a list that has no DISPLAY")
	}
	m.requestSwap(swapFrame)
}

// clearCache is CMD_CLEARCACHE, which has nothing to clear here.
func (m *Machine) clearCache() {
	if m.listEnd() != 0 {
		m.fault("display list must be empty")
		m.set(reg.PCLK, 0)
		m.setPixelClock(0)
	}
}

// record stores a command that comes between CMD_NEWLIST and CMD_ENDLIST.
func (m *Machine) record(c cmd.Command, raw []byte) {
	store := func(p []byte) {
		if m.inRAM(m.cop.recordAt, int64(len(p))) {
			m.write(m.cop.recordAt, p)
			m.cop.recordAt += uint32(len(p))
		}
	}
	switch c.(type) {
	case cmd.EndList:
		const opReturn = 0x66
		store(binary.LittleEndian.AppendUint32(nil, commandPrefix|opReturn))
		m.cop.recording, m.cop.inflated = false, m.cop.recordAt
	case cmd.MemWrite, cmd.FlashWrite, cmd.FlashSPITx:
		store(raw)
		m.receive(uint32(wholeWords(int(lastWord(raw)&0xfffffff))), store)
	default:
		store(raw)
	}
}

func (m *Machine) callList(addr uint32) {
	const depth = 4
	switch {
	case addr%4 != 0:
		m.fault(illegalAlignment)
	case len(m.cop.calls) == depth:
		m.fault("call stack overflow")
	default:
		m.finish()
		m.cop.calls = append(m.cop.calls, addr)
	}
}

func (m *Machine) returnFromList() {
	n := len(m.cop.calls)
	if n == 0 {
		m.fault("call stack underflow")
		return
	}
	m.cop.calls, m.cop.length = slices.Delete(m.cop.calls, n-1, n), 0
}
