package eve

import "fmt"

// Region is a part of RAM_G that the caller sets aside as a buffer.
type Region struct {
	Addr uint32
	Size int
}

// scratchStart is where the 42 KiB begin that the chip overwrites to decode a PNG.
const scratchStart = 0xF5800

func scratch() Region { return Region{scratchStart, 1<<20 - scratchStart} }

func (r Region) end() int64 { return int64(r.Addr) + int64(r.Size) }

func (r Region) overlaps(o Region) bool {
	return r.Size > 0 && o.Size > 0 && int64(r.Addr) < o.end() && int64(o.Addr) < r.end()
}

// checkRegion returns an error unless r is in RAM_G and starts at a multiple of align.
func (d *Dev) checkRegion(what string, r Region, align uint32) error {
	switch {
	case r.Size < 0 || r.Size > d.gen.Memory() || r.end() > int64(d.gen.Memory()):
		return fmt.Errorf("eve: %s, %d bytes at %#x, does not fit the %v's %d KiB of RAM_G", what, r.Size, r.Addr, d.model, d.gen.Memory()>>10)
	case r.Addr%align != 0:
		return fmt.Errorf("eve: %s must start at a multiple of %d, not at %#x", what, align, r.Addr)
	}
	return nil
}

// checkBuffer is checkRegion for a buffer, whose size is aligned too.
func (d *Dev) checkBuffer(what string, r Region, align uint32, least int) error {
	if r.Size < least || r.Size%int(align) != 0 {
		return fmt.Errorf("eve: %s needs at least %d bytes, and a multiple of %d, not %d", what, least, align, r.Size)
	}
	return d.checkRegion(what, r, align)
}

// queueRing queues b for a ring at an offset that wraps around.
func (d *Dev) queueRing(ring Region, offset int, b []byte) {
	n := min(len(b), ring.Size-offset)
	d.bus.write(ring.Addr+uint32(offset), b[:n])
	d.bus.write(ring.Addr, b[n:])
}

// store writes b to RAM_G, once the commands that may still use that memory have run.
func (d *Dev) store(what string, addr, align uint32, b []byte) error {
	if err := d.checkRegion(what, Region{addr, len(b)}, align); err != nil {
		return err
	}
	if err := d.coprocessorFree(); err != nil {
		return err
	}
	d.bus.write(addr, b)
	return d.bus.flush()
}

func roundUp[T int | int64 | uint32](n, unit T) T { return (n + unit - 1) / unit * unit }
