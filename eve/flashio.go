package eve

import (
	"bytes"
	"errors"
	"fmt"
	"hash/crc32"
	"io"

	"github.com/eveui/eveui/eve/cmd"
)

// ErrVerify says that data did not arrive as it was sent: its CRC differs.
var ErrVerify = errors.New("eve: verification failed")

var (
	_ io.ReaderAt = (*Flash)(nil)
	_ io.WriterAt = (*Flash)(nil)
)

// window is the aligned part of flash that the buffer stands for at one step.
type window struct {
	start, size uint32
	addr        uint32 // of data in the buffer
	data        []byte // the caller's part
}

// ready returns an error unless flash commands would take effect.
func (f *Flash) ready() error {
	if f.d.playingFrom(f.buffer) {
		return errors.New("eve: samples are playing from the flash buffer")
	}
	if err := f.d.coprocessorFree(); err != nil {
		return err
	}
	status, err := f.Status()
	if err == nil && status < FlashBasic {
		return fmt.Errorf("eve: flash is %v; Dev.Flash attaches it", status)
	}
	return err
}

// each calls do for each window that p at off touches, and returns how much of p is done.
func (f *Flash) each(p []byte, off, unit int64, do func(window) error) (int, error) {
	if off < 0 || off > f.size-int64(len(p)) {
		return 0, fmt.Errorf("eve: %d bytes at offset %d do not fit the %d MiB of flash", len(p), off, f.size>>20)
	}
	if err := f.ready(); err != nil {
		return 0, err
	}
	for done := 0; done < len(p); {
		at := off + int64(done)
		lead := int(at % unit)
		n := min(len(p)-done, f.buffer.Size-lead)
		w := window{uint32(at) - uint32(lead), uint32(roundUp(lead+n, int(unit))), f.buffer.Addr + uint32(lead), p[done : done+n]}
		if err := do(w); err != nil {
			return done, err
		}
		done += n
	}
	return len(p), nil
}

// fetch reads a window into the buffer. That is cleared first, so that a read
// which does nothing cannot pass for a good one.
func (f *Flash) fetch(w window) error {
	return f.d.Run(cmd.MemZero{Ptr: f.buffer.Addr, Num: w.size}, cmd.FlashRead{Dest: f.buffer.Addr, Src: w.start, Num: w.size})
}

func (f *Flash) crc(addr uint32, n int) (uint32, error) {
	c, err := Query(f.d, cmd.MemCRC{Ptr: addr, Num: uint32(n)})
	return c.Result, err
}

const (
	busAdvice   = "check the SPI wiring, or lower the speed"
	flashAdvice = "the flash chip may be write-protected or worn out"
)

// verify compares the CRC of n bytes at addr with want.
func (f *Flash) verify(w window, addr uint32, n int, want uint32, advice string) error {
	got, err := f.crc(addr, n)
	if err == nil && got != want {
		return fmt.Errorf("%w in the %d bytes of flash from offset %d; %s", ErrVerify, w.size, w.start, advice)
	}
	return err
}

func (f *Flash) verifyData(w window, advice string) error {
	return f.verify(w, w.addr, len(w.data), crc32.ChecksumIEEE(w.data), advice)
}

// ReadAt fills p from any offset, and verifies it. At the end of flash it returns io.EOF.
func (f *Flash) ReadAt(p []byte, off int64) (int, error) {
	if off >= f.size {
		return 0, io.EOF
	}
	n, err := f.each(p[:min(int64(len(p)), f.size-max(off, 0))], off, flashAlign, func(w window) error {
		if err := f.fetch(w); err != nil {
			return err
		}
		if err := f.d.bus.read(w.addr, w.data); err != nil {
			return err
		}
		return f.verifyData(w, busAdvice)
	})
	if err == nil && n < len(p) {
		err = io.EOF
	}
	return n, err
}

// WriteAt puts p at any offset, keeps the bytes around it, and verifies both.
// Only sectors that change are erased. A power cut can lose the whole 4 KiB
// sectors that are being written.
func (f *Flash) WriteAt(p []byte, off int64) (int, error) {
	return f.each(p, off, flashSector, func(w window) error {
		if len(w.data) < int(w.size) {
			if err := f.fetch(w); err != nil {
				return err
			}
		}
		f.d.bus.write(w.addr, w.data)
		if err := f.verifyData(w, busAdvice); err != nil {
			return err
		}
		want, err := f.crc(f.buffer.Addr, int(w.size))
		if err != nil {
			return err
		}
		if err := f.d.Run(cmd.FlashUpdate{Dest: w.start, Src: f.buffer.Addr, Num: w.size}); err != nil {
			return err
		}
		if err := f.fetch(w); err != nil {
			return err
		}
		return f.verify(w, f.buffer.Addr, int(w.size), want, flashAdvice)
	})
}

// Program is [Flash.WriteAt] for bytes that are erased. It erases nothing, so
// it is faster and cannot harm the bytes around, as suits a log. If any of the
// bytes is not erased, it writes nothing.
func (f *Flash) Program(p []byte, off int64) (int, error) {
	_, err := f.each(p, off, flashPage, func(w window) error {
		if err := f.fetch(w); err != nil {
			return err
		}
		got, err := f.crc(w.addr, len(w.data))
		if err == nil && got != crc32.ChecksumIEEE(erased(len(w.data))) {
			return fmt.Errorf("eve: flash is not erased in the %d bytes from offset %d; use WriteAt", len(w.data), w.start+w.addr-f.buffer.Addr)
		}
		return err
	})
	if err != nil {
		return 0, err
	}
	return f.each(p, off, flashPage, func(w window) error {
		pages := erased(int(w.size)) // writing ones changes nothing
		copy(pages[w.addr-f.buffer.Addr:], w.data)
		if err := f.d.Run(cmd.FlashWrite{Ptr: w.start, Data: pages}); err != nil {
			return err
		}
		if err := f.fetch(w); err != nil {
			return err
		}
		return f.verifyData(w, flashAdvice)
	})
}

func erased(n int) []byte { return bytes.Repeat([]byte{0xFF}, n) }

// Erase erases all of flash, the blob too. That can take minutes.
func (f *Flash) Erase() error {
	if err := f.ready(); err != nil {
		return err
	}
	if err := f.d.Run(cmd.FlashErase{}); err != nil {
		return err
	}
	// A protected chip ignores the command, which shows in its first sectors.
	_, err := f.each(erased(f.buffer.Size), 0, flashSector, func(w window) error {
		if err := f.fetch(w); err != nil {
			return err
		}
		return f.verifyData(w, flashAdvice)
	})
	return err
}
