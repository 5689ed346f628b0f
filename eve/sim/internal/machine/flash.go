package machine

import (
	"bytes"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/eve/sim/internal/nor"
)

// The values of REG_FLASH_STATUS.
const (
	flashDetached = 1 + iota
	flashBasic
	flashFull
)

// The results of CMD_FLASHFAST.
const (
	flashUnsupported = 0xe001
	flashNoHeader    = 0xe002
)

// blobMagic starts the vendor's flash driver.
const blobMagic = "\x70\xdf\xfb\x92"

func (m *Machine) attachFlash() {
	m.set(reg.FlashStatus, flashDetached)
	if f := m.config.Flash; f != nil && m.gen >= chip.EVE3 {
		m.set(reg.FlashStatus, flashBasic)
		m.set(reg.FlashSize, f.Size()>>20)
	}
}

// useFlash reports whether the running command can reach n bytes of flash at
// addr. misaligned holds the bits of its arguments that must be zero.
func (m *Machine) useFlash(addr, n, misaligned uint32) bool {
	switch {
	case misaligned != 0:
		m.fault(illegalAlignment)
	case m.config.Flash == nil || m.get(reg.FlashStatus) < flashBasic:
		m.Reportf("%s", m.in("no flash is attached"))
	case int64(addr)+int64(n) > int64(m.config.Flash.Size()):
		m.Reportf("%s: %d bytes at %#x", m.in("an access beyond the flash"), n, addr)
	default:
		return true
	}
	return false
}

func (m *Machine) flashCommand(c cmd.Command, raw []byte) bool {
	f := m.config.Flash
	switch c := c.(type) {
	case cmd.FlashErase:
		if m.useFlash(0, 0, 0) {
			f.Erase(0, f.Size())
		}
	case cmd.FlashWrite:
		n := lastWord(raw)
		ok := m.useFlash(c.Ptr, n, (c.Ptr|n)%256)
		m.receive(n, func(p []byte) {
			if ok {
				m.program(c.Ptr, p)
				c.Ptr += uint32(len(p))
			}
		})
	case cmd.FlashUpdate:
		if m.useFlash(c.Dest, c.Num, (c.Dest|c.Num)%nor.SectorSize|c.Src%4) && m.inRAM(c.Src, int64(c.Num)) {
			f.Erase(c.Dest, c.Num)
			m.program(c.Dest, m.load(c.Src, c.Num))
		}
	case cmd.FlashProgram:
		if m.useFlash(c.Dest, c.Num, (c.Dest|c.Num)%nor.SectorSize|c.Src%4) && m.inRAM(c.Src, int64(c.Num)) {
			m.program(c.Dest, m.load(c.Src, c.Num))
		}
	case cmd.FlashRead:
		if m.useFlash(c.Src, c.Num, c.Src%64|(c.Dest|c.Num)%4) && m.mapped(c.Dest, c.Num) {
			b := m.buffer(c.Num)
			f.Read(b, c.Src)
			m.write(c.Dest, b)
		}
	case cmd.AppendF:
		if m.useFlash(c.Ptr, c.Num, c.Ptr%64|c.Num%4) {
			m.appendList(c.Ptr, c.Num, f.Read)
		}
	case cmd.FlashSource:
		if m.cop.flashSource = c.Ptr; c.Ptr%64 != 0 {
			m.Reportf("%s", m.in(illegalAlignment))
		}
	case cmd.FlashDetach:
		m.set(reg.FlashStatus, flashDetached)
	case cmd.FlashAttach:
		if m.get(reg.FlashStatus) == flashDetached {
			m.attachFlash()
		}
	case cmd.FlashFast:
		m.answer(m.flashFast())
	case cmd.ClearCache:
		m.clearCache()
	default:
		return m.flashPortCommand(c, raw)
	}
	return true
}

func (m *Machine) program(addr uint32, p []byte) {
	if !m.config.Flash.Program(addr, p) {
		m.Reportf("%s", m.in("a write to flash that was not erased"))
	}
}

// flashFast takes any blob that starts as the vendor's does.
func (m *Machine) flashFast() uint32 {
	if m.config.Flash == nil || m.get(reg.FlashStatus) < flashBasic {
		return flashUnsupported
	}
	if m.FlashFailure != 0 {
		return m.FlashFailure
	}
	head := m.buffer(uint32(len(blobMagic)))
	if m.config.Flash.Read(head, 0); !bytes.Equal(head, []byte(blobMagic)) {
		return flashNoHeader
	}
	m.set(reg.FlashStatus, flashFull)
	return 0
}

// flashPortCommand runs the commands that work the flash's SPI lines by hand.
func (m *Machine) flashPortCommand(c cmd.Command, raw []byte) bool {
	f := m.config.Flash
	reaches := func() bool {
		if m.get(reg.FlashStatus) != flashDetached {
			m.Reportf("%s", m.in("the flash was not detached"))
		}
		return f != nil
	}
	switch c := c.(type) {
	case cmd.FlashSPIDesel:
		if reaches() {
			f.Deselect()
		}
	case cmd.FlashSPITx:
		m.receive(lastWord(raw), func(p []byte) {
			if reaches() {
				f.Send(p)
			}
		})
	case cmd.FlashSPIRx:
		if m.inRAM(c.Ptr, int64(c.Num)) {
			b := m.buffer(c.Num)
			if clear(b); reaches() {
				f.Receive(b)
			}
			m.write(c.Ptr, b)
		}
	default:
		return false
	}
	return true
}

// peekFlash returns what follows the address of CMD_FLASHSOURCE, which is
// rubbish unless the flash is at full speed.
func (m *Machine) peekFlash() []byte {
	const most = 64 << 10
	at := m.cop.flashSource &^ 3
	if !m.useFlash(at, 4, 0) {
		m.fault("no data in flash")
		return nil
	}
	m.cop.unwrapped = append(m.cop.unwrapped[:0], make([]byte, min(most, m.config.Flash.Size()-at))...)
	if m.get(reg.FlashStatus) == flashFull {
		m.config.Flash.Read(m.cop.unwrapped, at)
	} else {
		m.Reportf("%s", m.in("flash was read before CMD_FLASHFAST"))
	}
	return m.cop.unwrapped
}
