package eve

import (
	"bytes"
	"compress/zlib"
	"errors"
	"fmt"
	"io"
	"time"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/reg"
)

const (
	minMediaFIFO = 4096
	decodeTime   = 20 * time.Second // a large PNG takes the chip seconds
)

// mediaFIFO feeds a ring in RAM_G from a reader.
type mediaFIFO struct {
	d           *Dev
	ring        Region
	src         io.Reader // nil after its end
	buf         []byte    // as long as the most that may wait in the ring
	read, write int
	moved       time.Time // when the chip last took something
}

// openMediaFIFO sets a ring up for one use, so that no reset can have undone it.
// The data must not land on the ring, in output.
func (d *Dev) openMediaFIFO(ring, output Region, src io.Reader) (*mediaFIFO, error) {
	if d.gen < chip.EVE2 {
		return nil, d.lacks("media FIFO")
	}
	if err := d.checkBuffer("the media FIFO", ring, 4, minMediaFIFO); err != nil {
		return nil, err
	}
	if ring.overlaps(output) {
		return nil, fmt.Errorf("eve: the media FIFO at %#x overlaps the %d bytes at %#x that it is to fill", ring.Addr, output.Size, output.Addr)
	}
	if err := d.coprocessorFree(); err != nil {
		return nil, err
	}
	if err := d.Run(cmd.MediaFIFO{Ptr: ring.Addr, Size: uint32(ring.Size)}); err != nil {
		return nil, err
	}
	d.media = &mediaFIFO{d: d, ring: ring, src: src, buf: make([]byte, ring.Size-4)}
	return d.media, nil
}

// start sends a command that reads the ring. The chip may take it off the FIFO
// long before it has finished, so a harmless one follows, to be waited for.
func (m *mediaFIFO) start(cmds ...cmd.Command) error {
	m.moved = m.d.opts.Clock.Now()
	return m.d.Do(append(cmds, cmd.GetPtr{})...)
}

// step tops the ring up, and reports whether the command has finished. It may
// go for limit without taking any data.
func (m *mediaFIFO) step(limit time.Duration) (done bool, err error) {
	d := m.d
	now := d.opts.Clock.Now()
	var s span
	if err := d.readPointers(&s, reg.CmdWrite); err != nil || d.fifo.pending() == 0 {
		return err == nil, err
	}
	read, err := d.ReadReg(reg.MediaFIFORead)
	switch {
	case err != nil:
		return false, err
	case read > uint32(m.ring.Size):
		return false, fmt.Errorf("%w: REG_MEDIAFIFO_READ is %#x", ErrReset, read)
	case int(read) != m.read:
		m.read, m.moved = int(read), now
	case now.Sub(m.moved) > limit:
		return false, fmt.Errorf("%w: waited %v for it to read the media FIFO", ErrStalled, limit)
	}
	return false, m.refill()
}

func (m *mediaFIFO) refill() error {
	room := (len(m.buf) - (m.write-m.read+m.ring.Size)%m.ring.Size) &^ 3
	if m.src == nil || room <= 0 {
		return nil
	}
	n, err := readSome(m.src, m.buf[:room])
	if errors.Is(err, io.EOF) {
		m.src = nil
	} else if err != nil {
		return fmt.Errorf("eve: %w", err)
	}
	b := m.buf[:roundUp(n, 4)]
	clear(b[n:])
	m.d.queueRing(m.ring, m.write, b)
	m.write = (m.write + len(b)) % m.ring.Size
	return m.d.WriteReg(reg.MediaFIFOWrite, uint32(m.write))
}

// run starts commands and feeds them to their end.
func (m *mediaFIFO) run(cmds ...cmd.Command) error {
	if err := m.start(cmds...); err != nil {
		return err
	}
	return m.finish(decodeTime + m.d.opts.Timeout)
}

func (m *mediaFIFO) finish(limit time.Duration) error {
	for {
		if done, err := m.step(limit); done || err != nil {
			return err
		}
		m.d.pause(time.Millisecond / 2)
	}
}

// Inflate has the chip unpack a zlib stream to addr, and returns the unpacked
// size. The stream is checked first. It goes through the command FIFO, or on a
// BT81x through a media FIFO of at least 4 KiB, unless fifo is zero.
func (d *Dev) Inflate(addr uint32, packed []byte, fifo Region) (int, error) {
	rest := bytes.NewReader(packed)
	var size int64
	r, err := zlib.NewReader(rest)
	if err == nil {
		size, err = io.Copy(io.Discard, io.LimitReader(r, int64(d.gen.Memory())+1))
	}
	if err != nil {
		return 0, fmt.Errorf("eve: the data to inflate is not a whole zlib stream: %w", err)
	}
	packed = packed[:len(packed)-rest.Len()] // the chip would run what follows as commands
	output := Region{addr, int(size)}
	if err := d.checkRegion("the inflated data", output, 1); err != nil {
		return 0, err
	}
	switch {
	case fifo == Region{}:
		if err = d.coprocessorFree(); err == nil {
			err = d.Run(cmd.Inflate{Ptr: addr, Data: packed})
		}
	case d.gen < chip.EVE3:
		err = d.lacks("CMD_INFLATE2, which reads the media FIFO")
	default:
		err = d.runFromMediaFIFO(fifo, output, packed, cmd.Inflate2{Ptr: addr, Options: cmd.OptMediaFIFO})
	}
	if err != nil {
		return 0, err
	}
	return output.Size, nil
}

func (d *Dev) runFromMediaFIFO(ring, output Region, data []byte, c cmd.Command) error {
	m, err := d.openMediaFIFO(ring, output, bytes.NewReader(data))
	if err != nil {
		return err
	}
	return m.run(c)
}
