// Package nor is the serial NOR flash that a BT81x has beside it.
package nor

import "math/bits"

// SectorSize is the least that can be erased, in bytes.
const SectorSize = 4096

const (
	pageSize = 256
	erased   = 0xff
)

// Flash is one flash chip. Only sectors that hold data take host memory.
type Flash struct {
	size     uint32
	sectors  map[uint32]*[SectorSize]byte
	request  []byte // what was sent since chip select fell
	answered uint32 // bytes read since then
	writable bool
}

// New returns a blank flash. Its size in bytes is a power of two.
func New(size uint32) *Flash {
	return &Flash{size: size, sectors: map[uint32]*[SectorSize]byte{}}
}

// Size returns the capacity in bytes.
func (f *Flash) Size() uint32 { return f.size }

// Read fills p from addr on. Addresses wrap at the capacity.
func (f *Flash) Read(p []byte, addr uint32) {
	for len(p) > 0 {
		addr %= f.size
		n := min(len(p), int(SectorSize-addr%SectorSize))
		if s := f.sectors[addr/SectorSize]; s != nil {
			copy(p[:n], s[addr%SectorSize:])
		} else {
			for i := range n {
				p[i] = erased
			}
		}
		p, addr = p[n:], addr+uint32(n)
	}
}

// Program writes p at addr, which can only clear bits. It reports whether the
// flash now holds p.
func (f *Flash) Program(addr uint32, p []byte) bool {
	ok := true
	for i, b := range p {
		at := (addr + uint32(i)) % f.size
		s := f.sectors[at/SectorSize]
		if s == nil {
			if b == erased {
				continue
			}
			s = new([SectorSize]byte)
			for j := range s {
				s[j] = erased
			}
			f.sectors[at/SectorSize] = s
		}
		s[at%SectorSize] &= b
		ok = ok && (b == erased || s[at%SectorSize] == b) // ones pad a page, and change nothing
	}
	return ok
}

// Erase blanks the n bytes from addr. Both are multiples of SectorSize.
func (f *Flash) Erase(addr, n uint32) {
	for i := range min(n, f.size) / SectorSize {
		delete(f.sectors, (addr+i*SectorSize)%f.size/SectorSize)
	}
}

// The JEDEC instructions that the flash knows.
const (
	opProgram      = 0x02
	opRead         = 0x03
	opWriteDisable = 0x04
	opStatus       = 0x05
	opWriteEnable  = 0x06
	opFastRead     = 0x0b
	opEraseSector  = 0x20
	opEraseChip    = 0x60
	opIdentify     = 0x9f
	opEraseChipAlt = 0xc7
	opEraseBlock   = 0xd8
)

// Send clocks bytes into the flash's own SPI port.
func (f *Flash) Send(p []byte) {
	const longest = 4 + pageSize
	f.request = append(f.request, p[:min(len(p), longest-len(f.request))]...)
}

// Receive clocks bytes out of the flash's own SPI port.
func (f *Flash) Receive(p []byte) {
	for i := range p {
		p[i] = f.answer()
		f.answered++
	}
}

func (f *Flash) answer() byte {
	b := [1]byte{erased}
	if len(f.request) == 0 {
		return erased
	}
	switch op := f.request[0]; {
	case op == opIdentify && f.answered < 3:
		return [...]byte{0xc2, 0x20, byte(bits.TrailingZeros32(f.size))}[f.answered]
	case op == opStatus && f.writable:
		return 2
	case op == opStatus:
		return 0
	case op == opRead && len(f.request) >= 4:
		f.Read(b[:], f.address()+uint32(len(f.request)-4)+f.answered)
	case op == opFastRead && len(f.request) >= 4:
		f.Read(b[:], f.address()+uint32(len(f.request)-5)+f.answered)
	}
	return b[0]
}

func (f *Flash) address() uint32 {
	return uint32(f.request[1])<<16 | uint32(f.request[2])<<8 | uint32(f.request[3])
}

// Deselect raises chip select, which carries out a write or an erase.
func (f *Flash) Deselect() {
	if len(f.request) > 0 {
		f.execute()
	}
	f.request, f.answered = f.request[:0], 0
}

func (f *Flash) execute() {
	const blockSize = 64 << 10
	switch op, addressed := f.request[0], len(f.request) >= 4; {
	case op == opWriteEnable:
		f.writable = true
		return
	case !f.writable:
	case op == opProgram && addressed:
		at := f.address()
		for i := range f.request[4:] {
			f.Program(at&^(pageSize-1)|(at+uint32(i))%pageSize, f.request[4+i:5+i])
		}
	case op == opEraseSector && addressed:
		f.Erase(f.address()&^(SectorSize-1), SectorSize)
	case op == opEraseBlock && addressed:
		f.Erase(f.address()&^(blockSize-1), blockSize)
	case op == opEraseChip, op == opEraseChipAlt:
		f.Erase(0, f.size)
	case op != opWriteDisable:
		return
	}
	f.writable = false
}
