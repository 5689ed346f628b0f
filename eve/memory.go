package eve

import (
	"encoding/binary"
	"fmt"
	"io"
	"slices"

	"github.com/eveui/eveui/eve/reg"
)

// addressSpace is what 22 address bits reach.
const addressSpace = 1 << 22

var (
	_ io.ReaderAt = (*Dev)(nil)
	_ io.WriterAt = (*Dev)(nil)
)

// ReadAt fills p from the chip's memory at addr. RAM_G starts at 0; package
// reg has the rest of the map.
func (d *Dev) ReadAt(p []byte, addr int64) (int, error) {
	if err := d.checkRange(addr, len(p)); err != nil {
		return 0, err
	}
	if err := d.bus.read(uint32(addr), p); err != nil {
		return 0, err
	}
	return len(p), nil
}

// WriteAt writes p to the chip's memory at addr, at once: it does not wait for
// commands that are still in the FIFO.
func (d *Dev) WriteAt(p []byte, addr int64) (int, error) {
	if err := d.checkWrite(addr, len(p)); err != nil {
		return 0, err
	}
	d.bus.write(uint32(addr), p)
	if err := d.bus.flush(); err != nil {
		return 0, err
	}
	return len(p), nil
}

func (d *Dev) checkRange(addr int64, n int) error {
	if addr < 0 || addr > addressSpace-int64(n) {
		return fmt.Errorf("eve: %d bytes at %#x lie outside the chip's addresses", n, addr)
	}
	return nil
}

func (d *Dev) checkWrite(addr int64, n int) error {
	if addr >= 0 && addr < int64(d.mem.DL) && addr+int64(n) > int64(d.mem.GSize) {
		return fmt.Errorf("eve: %d bytes at %#x do not fit the %v's %d KiB of RAM_G", n, addr, d.model, d.mem.GSize>>10)
	}
	return d.checkRange(addr, n)
}

// ReadReg returns the value of a register.
func (d *Dev) ReadReg(r reg.Reg) (uint32, error) {
	addr, ok := r.Addr(d.gen)
	if !ok {
		return 0, d.lacks(r.String())
	}
	var b [4]byte
	err := d.bus.read(addr, b[:r.Size()])
	return binary.LittleEndian.Uint32(b[:]), err
}

// WriteReg sets a register. Unlike what other methods set, the value does not
// outlast [Dev.Reboot].
func (d *Dev) WriteReg(r reg.Reg, v uint32) error {
	if _, ok := r.Addr(d.gen); !ok {
		return d.lacks(r.String())
	}
	d.put(r, v)
	return d.bus.flush()
}

// addr returns the address of a register that the chip is known to have.
func (d *Dev) addr(r reg.Reg) uint32 {
	addr, _ := r.Addr(d.gen)
	return addr
}

// put queues a write to a register, if the chip has it.
func (d *Dev) put(r reg.Reg, v uint32) {
	if addr, ok := r.Addr(d.gen); ok {
		d.bus.put(addr, v, r.Size())
	}
}

type keptReg struct {
	reg   reg.Reg
	value uint32
}

// keep is put for a value that Reboot must put back.
func (d *Dev) keep(r reg.Reg, v uint32) {
	d.put(r, v)
	if i := slices.IndexFunc(d.kept, func(k keptReg) bool { return k.reg == r }); i >= 0 {
		d.kept[i].value = v
		return
	}
	d.kept = append(d.kept, keptReg{r, v})
}

// span is the bytes of a run of registers, fetched in one read.
type span struct {
	first uint32
	n     int
	b     [160]byte
}

func (d *Dev) readSpan(s *span, first, last reg.Reg) error {
	s.first = d.addr(first)
	s.n = int(d.addr(last) + 4 - s.first)
	return d.bus.read(s.first, s.b[:s.n])
}

// at returns a register that lies in s.
func (d *Dev) at(s *span, r reg.Reg) uint32 {
	return binary.LittleEndian.Uint32(s.b[d.addr(r)-s.first:])
}

// dead returns ErrNoChip if b is all zeros or all ones.
func dead(b []byte) error {
	or, and := byte(0), byte(0xFF)
	for _, v := range b {
		or, and = or|v, and&v
	}
	switch {
	case or == 0:
		return fmt.Errorf("%w: the bus reads all zeros", ErrNoChip)
	case and == 0xFF:
		return fmt.Errorf("%w: the bus reads all ones", ErrNoChip)
	}
	return nil
}
