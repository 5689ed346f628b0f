package machine

import (
	"encoding/binary"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/reg"
)

// registerFile maps between registers and their places in memory.regs.
type registerFile struct {
	addr   [256]uint32 // 0 if the generation lacks the register
	offset [256]uint16
	at     [pageSize / 4]reg.Reg // in the main block; the first name of several
}

func (f *registerFile) index(gen chip.Gen) {
	l := reg.Memory(gen)
	for _, r := range reg.All() {
		addr, ok := r.Addr(gen)
		if !ok {
			continue
		}
		f.addr[r] = addr
		if addr >= l.Cmd {
			f.offset[r] = uint16(addr - l.Cmd)
			continue
		}
		f.offset[r] = uint16(addr - l.Reg)
		if slot := &f.at[f.offset[r]/4]; *slot == 0 {
			*slot = r
		}
	}
}

// get returns a register's word, or 0 if the generation lacks it.
func (m *Machine) get(r reg.Reg) uint32 {
	if m.file.addr[r] == 0 {
		return 0
	}
	return binary.LittleEndian.Uint32(m.mem.regs[m.file.offset[r]:])
}

// set changes a register from inside the chip, with no further effect.
func (m *Machine) set(r reg.Reg, v uint32) {
	if m.file.addr[r] != 0 {
		var b [4]byte
		binary.LittleEndian.PutUint32(b[:], v)
		copy(m.mem.regs[m.file.offset[r]:], b[:r.Size()])
	}
}

func (m *Machine) resetRegisters() {
	for _, r := range [...]struct {
		reg   reg.Reg
		value uint32
	}{
		{reg.ID, 0x7c}, {reg.Frequency, uint32(m.defaultHz())}, {reg.TapMask, 0xffffffff},
		{reg.HCycle, 548}, {reg.HOffset, 43}, {reg.HSize, 480}, {reg.HSync1, 41},
		{reg.VCycle, 292}, {reg.VOffset, 12}, {reg.VSize, 272}, {reg.VSync1, 10},
		{reg.Dither, 1}, {reg.CSpread, 1}, {reg.SnapFormat, 0x20}, {reg.AdaptiveFramerate, 1},
		{reg.VolPB, 0xff}, {reg.VolSound, 0xff}, {reg.PlaybackFreq, 8000},
		{reg.IntMask, 0xff}, {reg.PWMHz, 250}, {reg.PWMDuty, 128},
		{reg.TouchMode, touchContinuous}, {reg.TouchADCMode, 1}, {reg.TouchCharge, 6000},
		{reg.TouchSettle, 3}, {reg.TouchOversample, 7}, {reg.TouchRZThresh, 0xffff},
		{reg.TouchRawXY, noRawTouch}, {reg.TouchRZ, noPressure},
		{reg.TouchScreenXY, noTouch}, {reg.TouchTagXY, noTouch},
		{reg.TouchTransformA, 1 << 16}, {reg.TouchTransformE, 1 << 16},
		{reg.PlayControl, videoPlay}, {reg.CoproPatchPtr, patchPointer},
	} {
		m.set(r.reg, r.value)
	}
	config := uint32(0)
	if m.gen == chip.EVE1 {
		m.set(reg.OutBits, 0x1b6)
	}
	if m.gen >= chip.EVE3 {
		m.set(reg.TouchCharge, 9000)
		config = 0x381
	}
	if !m.config.Model.Capacitive() {
		config |= touchResistive
	}
	m.set(reg.TouchConfig, config)
}

// writable returns the bits of a register that a write can change.
func (m *Machine) writable(r reg.Reg) uint32 {
	switch r {
	case reg.ID, reg.Frames, reg.Clock, reg.Tag, reg.IntFlags, reg.PlaybackReadPtr, reg.CmdBSpace,
		reg.CTouch1XY, reg.CTouch4Y, reg.CTouch0XY, reg.TouchTagXY, reg.TouchTag, reg.FlashStatus:
		return 0
	case reg.Rotate:
		if m.gen == chip.EVE1 {
			return 1
		}
		return 7
	case reg.Play, reg.PlaybackPlay, reg.PlaybackLoop, reg.PlaybackPause, reg.IntEn, reg.CTouchExtended:
		return 1
	case reg.DLSwap, reg.PlaybackFormat, reg.TouchMode:
		return 3
	case reg.CPUReset:
		return 7
	case reg.PCLK, reg.PWMDuty, reg.VolPB, reg.VolSound, reg.GPIO, reg.GPIODir:
		return 0xff
	case reg.HCycle, reg.HOffset, reg.HSize, reg.HSync0, reg.HSync1, reg.VCycle, reg.VOffset, reg.VSize,
		reg.VSync0, reg.VSync1, reg.CmdRead, reg.CmdWrite:
		return 0xfff
	case reg.CmdDL:
		return reg.DLSize - 1
	case reg.Sound, reg.PlaybackFreq, reg.GPIOX, reg.GPIOXDir:
		return 0xffff
	case reg.PlaybackStart, reg.PlaybackLength:
		return 0xfffff
	}
	return 0xffffffff
}

// writeRegister writes the start of p to the register at addr, whose bytes are
// b, and returns how much of p it took.
func (m *Machine) writeRegister(addr uint32, b, p []byte) int {
	if addr >= m.layout.Cmd { // the coprocessor's variables are plain memory
		return copy(b, p)
	}
	r := m.file.at[(addr-m.layout.Reg)/4]
	if r == reg.CmdBWrite {
		m.push(p)
		return len(p)
	}
	old := m.get(r)
	n := copy(b[:4-addr%4], p)
	if r == 0 {
		return n
	}
	if mask := m.writable(r); mask == 0 {
		m.set(r, old)
	} else {
		m.set(r, m.get(r)&mask)
		m.written(r, old)
	}
	return n
}

// written carries out what a write to r sets off.
func (m *Machine) written(r reg.Reg, old uint32) {
	v := m.get(r)
	switch r {
	case reg.CPUReset:
		if (v|old)&resetCoprocessor != 0 {
			m.resetCoprocessor()
		}
	case reg.DLSwap:
		m.requestSwap(v)
	case reg.PCLK:
		m.setPixelClock(old)
	case reg.HSize, reg.VSize, reg.Rotate, reg.Macro0, reg.Macro1, reg.PWMDuty:
		m.Version++
	case reg.CmdWrite:
		m.moveWritePointer()
	case reg.CmdDL:
		m.cop.wrapped = false
	case reg.Play:
		m.startEffect(old)
	case reg.PlaybackPlay:
		m.startSamples()
	case reg.GPIO, reg.GPIODir, reg.GPIOX, reg.GPIOXDir:
		m.mirrorGPIO(r)
	case reg.CTouchExtended:
		m.publishContacts()
	case reg.EHostTouchID:
		m.hostTouch()
	case reg.ScreenshotStart:
		m.captureLine(reg.ScreenshotEn, reg.ScreenshotY, r)
	case reg.Snapshot:
		m.captureLine(reg.RenderMode, reg.SnapY, r)
	case reg.SPIWidth:
		if v&3 != 0 {
			m.Reportf("REG_SPI_WIDTH asks for a dual or quad bus, and the port has one data line")
		}
	}
}

// readRegisters fills p from the registers at addr, whose bytes are b.
func (m *Machine) readRegisters(p, b []byte, addr uint32) {
	covers := func(r reg.Reg) bool {
		at := m.file.addr[r]
		return at != 0 && at < addr+uint32(len(p)) && addr < at+4
	}
	if covers(reg.Clock) {
		m.set(reg.Clock, uint32(scale(m.now-m.display.epoch, m.power.hz)))
	}
	if covers(reg.CmdBSpace) {
		m.set(reg.CmdBSpace, m.space())
	}
	if covers(reg.Tag) {
		m.set(reg.Tag, uint32(m.TagAt(unpack(m.get(reg.TagX)<<16|m.get(reg.TagY)&0xffff))))
	}
	gpio, gpiox := m.get(reg.GPIO), m.get(reg.GPIOX)
	m.showInputs()
	copy(p, b)
	m.set(reg.GPIO, gpio)
	m.set(reg.GPIOX, gpiox)
	if covers(reg.IntFlags) {
		m.set(reg.IntFlags, 0)
	}
}
