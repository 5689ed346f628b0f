package machine

import (
	"encoding/binary"
	"math/bits"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/reg"
)

const (
	addressSpace = 1 << 22
	pageSize     = 4096
	usageBlock   = 64 // RAM_G's use is counted in blocks of this many bytes
)

// area is a kind of memory.
type area uint8

const (
	unmapped area = iota
	plain
	graphics // RAM_G
	palette
	rom
	registers
	firmware // the touch engine's
)

type region struct {
	start uint32
	data  []byte
	area  area
}

type memory struct {
	g         []byte
	used      []uint64
	list      [reg.DLSize]byte // RAM_DL: the list that is not on show
	palette   [reg.PalSize]byte
	ring      [reg.CmdSize]byte
	regs      [2 * pageSize]byte // the main block, then the coprocessor's variables
	line      [4 * maxSide]byte  // RAM_SCREENSHOT
	engines   [2 * pageSize]byte // the code of the audio and touch engines
	id        [4]byte
	rom       []byte // made when first read
	romGlyphs bool
	regions   []region
}

func (mem *memory) allocate(model chip.Model) {
	gen := model.Gen()
	l := reg.Memory(gen)
	mem.g = make([]byte, l.GSize)
	mem.used = make([]uint64, l.GSize/usageBlock/64)
	mem.id = [4]byte{byte(model >> 8), byte(model), 1, 0}
	mem.regions = []region{
		{l.Reg, mem.regs[:pageSize], registers},
		{0, mem.g, graphics},
		{l.Cmd, mem.ring[:], plain},
		{l.DL, mem.list[:], plain},
		{l.Cmd + pageSize, mem.regs[pageSize:], registers},
		{l.Screenshot, mem.line[:], plain},
	}
	if gen == chip.EVE1 {
		mem.regions = append(mem.regions,
			region{l.Pal, mem.palette[:], palette},
			region{0x1cc000, mem.engines[:], firmware})
	} else {
		mem.regions = append(mem.regions,
			region{0x30a000, mem.engines[:pageSize], plain},
			region{0x30b000, mem.engines[pageSize:], firmware})
	}
}

func (mem *memory) reset(model chip.Model) {
	for _, r := range mem.regions {
		clear(r.data)
	}
	clear(mem.used)
	if model.Gen() > chip.EVE1 {
		copy(mem.g[reg.Memory(model.Gen()).ChipID:], mem.id[:])
	}
}

// find returns the memory from addr to the end of its region. Where nothing is
// mapped it returns nil.
func (m *Machine) find(addr uint32) ([]byte, area) {
	for i := range m.mem.regions {
		if r := &m.mem.regions[i]; addr-r.start < uint32(len(r.data)) {
			return r.data[addr-r.start:], r.area
		}
	}
	if addr-m.layout.ChipID < 4 { // in ROM on an FT80x
		return m.mem.id[addr-m.layout.ChipID:], rom
	}
	if addr >= m.layout.Font && addr < m.layout.FontRoot+4 {
		b := m.fontROM(addr)[addr-m.layout.Font:]
		if addr < m.layout.ChipID {
			b = b[:m.layout.ChipID-addr]
		}
		return b, rom
	}
	return nil, unmapped
}

// read fills p from addr on. What is not mapped reads as zeros.
func (m *Machine) read(p []byte, addr uint32) {
	for len(p) > 0 {
		addr %= addressSpace
		b, a := m.find(addr)
		n := min(len(b), len(p))
		switch a {
		case unmapped:
			n = min(len(p), int(4-addr%4))
			clear(p[:n])
		case registers:
			m.readRegisters(p[:n], b, addr)
		default:
			copy(p, b)
		}
		p, addr = p[n:], addr+uint32(n)
	}
}

func (m *Machine) read32(addr uint32) uint32 {
	var b [4]byte
	m.read(b[:], addr)
	return binary.LittleEndian.Uint32(b[:])
}

// write stores p at addr. It stops at the first byte that cannot be written.
func (m *Machine) write(addr uint32, p []byte) {
	for len(p) > 0 {
		b, a := m.find(addr % addressSpace)
		n := min(len(b), len(p))
		switch a {
		case unmapped, rom:
			m.Reportf("a write reached %#06x, where there is no RAM", addr)
			return
		case registers:
			n = m.writeRegister(addr%addressSpace, b, p)
		case graphics:
			m.mem.markUsed(addr%addressSpace, uint32(n))
			m.Version++
		case palette:
			m.Version++
		case firmware:
			m.touch.patched = true
		}
		if a != registers {
			copy(b, p)
		}
		p, addr = p[n:], addr+uint32(n)
	}
}

func (m *Machine) write32(addr, v uint32) {
	var b [4]byte
	binary.LittleEndian.PutUint32(b[:], v)
	m.write(addr, b[:])
}

func (mem *memory) markUsed(addr, n uint32) {
	for b := addr / usageBlock; b <= (addr+n-1)/usageBlock; b++ {
		mem.used[b/64] |= 1 << (b % 64)
	}
}

// MemoryUsed returns how many bytes of RAM_G have been written since reset,
// counted in whole blocks.
func (m *Machine) MemoryUsed() int {
	n := 0
	for _, w := range m.mem.used {
		n += bits.OnesCount64(w)
	}
	return n * usageBlock
}

// Peek fills p from addr on, and changes nothing.
func (m *Machine) Peek(p []byte, addr uint32) {
	flags := m.get(reg.IntFlags)
	m.read(p, addr)
	m.set(reg.IntFlags, flags)
}

// Flip inverts the bits of mask in the byte of RAM or of a register at addr,
// and reports whether there is one.
func (m *Machine) Flip(addr uint32, mask byte) bool {
	b, a := m.find(addr)
	if a == unmapped || a == rom {
		return false
	}
	b[0] ^= mask
	m.Version++
	return true
}
