package eve

import (
	"fmt"
	"time"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/reg"
)

const (
	ringMask = reg.CmdSize - 1
	// fifoSize is the most bytes that can wait in the coprocessor's FIFO.
	fifoSize = reg.CmdSize - 4
)

// fifo is what the host knows of the coprocessor's ring.
type fifo struct {
	read  int // as last seen
	write int
	// patience replaces a shorter timeout until the ring is next seen empty.
	patience time.Duration
	encoded  []byte
	mirror   mirror
}

func (f *fifo) reset() {
	f.read, f.write, f.patience = 0, 0, 0
	clear(f.mirror.trust[:])
}

func (f *fifo) pending() int { return (f.write - f.read) & ringMask }
func (f *fifo) free() int    { return fifoSize - f.pending() }

func (f *fifo) advance(read int) {
	if f.read = read; read == f.write {
		f.patience = 0
	}
}

// FIFO returns, without using the bus, the offset in RAM_CMD at which the next
// command will go, and how many bytes are known to be free.
func (d *Dev) FIFO() (offset, free int) { return d.fifo.write, d.fifo.free() }

// Write is a write to the chip's memory, for [Dev.Submit].
type Write struct {
	Addr uint32
	Data []byte
}

// Send puts encoded commands, or the data that follows one, in the FIFO, and
// pads them to a multiple of four bytes. It waits only for room.
func (d *Dev) Send(stream []byte) error { return d.Submit(nil, stream) }

// Submit makes the writes, in order, and then does what [Dev.Send] does. It
// does not allocate, reads nothing if the stream fits the space that is known
// to be free, and makes one call to the port if that takes batches.
func (d *Dev) Submit(writes []Write, stream []byte) error {
	if err := d.queueWrites(writes); err != nil {
		return err
	}
	whole := len(stream) &^ 3
	if err := d.feed(stream[:whole]); err != nil {
		return err
	}
	if whole < len(stream) {
		var last [4]byte
		copy(last[:], stream[whole:])
		if err := d.feed(last[:]); err != nil {
			return err
		}
	}
	return d.bus.flush()
}

func (d *Dev) queueWrites(writes []Write) error {
	if d.power != Active {
		return ErrAsleep
	}
	for _, w := range writes {
		if err := d.checkWrite(int64(w.Addr), len(w.Data)); err != nil {
			return err
		}
	}
	for _, w := range writes {
		d.bus.write(w.Addr, w.Data)
	}
	return nil
}

// feed queues whole words for the FIFO as room appears.
func (d *Dev) feed(b []byte) error {
	patience := d.fifo.patience
	for len(b) > 0 {
		if d.fifo.free() < len(b) {
			// Any room will do: a command may need all of the ring before it moves.
			if err := d.awaitFree(4); err != nil {
				return err
			}
			d.fifo.patience = patience
		}
		n := min(len(b), d.fifo.free())
		d.fifo.mirror.forget(d.fifo.write, n)
		d.push(b[:n])
		b = b[n:]
	}
	return nil
}

// push queues words for which there is room.
func (d *Dev) push(b []byte) {
	if d.gen == chip.EVE1 {
		d.putRing(d.fifo.write, b)
		d.moveWrite(len(b))
		return
	}
	d.bus.stream(d.addr(reg.CmdBWrite), b)
	d.fifo.write = (d.fifo.write + len(b)) & ringMask
}

func (d *Dev) putRing(offset int, b []byte) {
	offset &= ringMask
	n := min(len(b), reg.CmdSize-offset)
	d.bus.write(d.mem.Cmd+uint32(offset), b[:n])
	d.bus.write(d.mem.Cmd, b[n:])
}

// moveWrite hands the coprocessor n more bytes of the ring.
func (d *Dev) moveWrite(n int) {
	d.fifo.write = (d.fifo.write + n) & ringMask
	d.bus.put(d.addr(reg.CmdWrite), uint32(d.fifo.write), 2)
}

// Wait waits until the coprocessor has run all that was sent. It returns a
// [*FaultError] if that failed, or [ErrStalled] if it stops making progress.
func (d *Dev) Wait() error { return d.awaitFree(fifoSize) }

// awaitFree waits for n free bytes. Each sign of progress restarts the timeout.
func (d *Dev) awaitFree(n int) error {
	var s span
	for {
		before := d.fifo.read
		err := d.until(max(d.opts.Timeout, d.fifo.patience), "the coprocessor", func() (bool, error) {
			err := d.readPointers(&s, reg.CmdWrite)
			return d.fifo.free() >= n || d.fifo.read != before, err
		})
		if err != nil || d.fifo.free() >= n {
			return err
		}
	}
}

// Result reads the word at an offset in the ring, which wraps around. A
// command's results replace its last words once it has run; [Dev.FIFO] gives
// the offset after it. [Query] is simpler where waiting is no harm.
func (d *Dev) Result(offset int) (uint32, error) {
	if offset&3 != 0 {
		return 0, fmt.Errorf("eve: FIFO offset %d is not a multiple of 4", offset)
	}
	return d.word(d.mem.Cmd + uint32(offset&ringMask))
}
