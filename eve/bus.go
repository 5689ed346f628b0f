package eve

import (
	"encoding/binary"
	"fmt"

	"periph.io/x/conn/v3"
	"periph.io/x/conn/v3/spi"
)

const (
	writeHeader = 3
	readHeader  = 4 // the address and a dummy byte
	// defaultLimit is spidev's, for ports that state none.
	defaultLimit = 4096
	// maxLimit is the most that an FT232H takes.
	maxLimit = 65536
	// packetAlign is the coarsest size to which Linux rounds each packet up
	// before it checks a message against the limit.
	packetAlign = 128
)

// Stats counts traffic since [New]. Bytes include addresses and dummy bytes.
type Stats struct {
	// Writes and Reads count transactions, that is, periods of chip select.
	Writes, Reads uint64
	// BytesWritten and BytesRead are the lengths of those transactions.
	BytesWritten, BytesRead uint64
	// Calls counts calls to the port, each of which may carry several transactions.
	Calls uint64
}

// bus turns memory accesses into transactions. Writes wait in a queue until
// flush, which also reports the first error among them.
type bus struct {
	conn     spi.Conn
	limit    int
	half     bool
	batching bool // TxPackets works
	asleep   bool
	stats    Stats

	out     []byte // the queued transactions, end to end
	packets []spi.Packet
	cost    int // of the queue, as the kernel counts it
	err     error

	request, reply []byte
}

func newBus(p spi.Port, c spi.Conn) (bus, error) {
	limit := 0
	if l, ok := c.(conn.Limits); ok {
		limit = l.MaxTxSize()
	} else if l, ok := p.(conn.Limits); ok {
		limit = l.MaxTxSize()
	}
	switch {
	case limit <= 0:
		limit = defaultLimit
	case limit < readHeader+4:
		return bus{}, fmt.Errorf("eve: %v moves at most %d bytes at a time, and the chip needs 8", p, limit)
	case limit > defaultLimit:
		limit = min(limit, maxLimit) &^ (packetAlign - 1)
	}
	return bus{
		conn: c, limit: limit, half: c.Duplex() == conn.Half,
		out:     make([]byte, 0, limit),
		packets: make([]spi.Packet, 0, limit/packetAlign+1),
		request: make([]byte, limit),
		reply:   make([]byte, limit),
	}, nil
}

// payload is the most data in a transaction: whole words, so that no register is split.
func (b *bus) payload() int { return (b.limit - readHeader) &^ 3 }

// write queues data for consecutive addresses.
func (b *bus) write(addr uint32, data []byte) {
	for len(data) > 0 {
		n := min(len(data), b.payload())
		b.queue(addr, data[:n])
		addr, data = addr+uint32(n), data[n:]
	}
}

// stream queues data for one address.
func (b *bus) stream(addr uint32, data []byte) {
	for len(data) > 0 {
		n := min(len(data), b.payload())
		b.queue(addr, data[:n])
		data = data[n:]
	}
}

// put queues the low size bytes of v.
func (b *bus) put(addr, v uint32, size int) {
	var word [4]byte
	binary.LittleEndian.PutUint32(word[:], v)
	b.queue(addr, word[:size])
}

// queue adds one transaction. Header and data share a packet, as an FT232H
// cannot hold chip select between two.
func (b *bus) queue(addr uint32, data []byte) {
	cost := (writeHeader + len(data) + packetAlign - 1) &^ (packetAlign - 1)
	if b.cost+cost > b.limit || !b.batching {
		b.send()
	}
	start := len(b.out)
	b.out = append(b.out, 0x80|byte(addr>>16)&0x3F, byte(addr>>8), byte(addr))
	b.out = append(b.out, data...)
	b.packets = append(b.packets, spi.Packet{W: b.out[start:]})
	b.cost += cost
}

// send empties the queue. After an error it drops what follows, so that a
// pointer is never moved over bytes that did not arrive.
func (b *bus) send() {
	switch {
	case len(b.packets) == 0, b.err != nil:
	case b.asleep:
		b.err = ErrAsleep
	default:
		b.stats.Calls++
		b.stats.Writes += uint64(len(b.packets))
		b.stats.BytesWritten += uint64(len(b.out))
		if len(b.packets) == 1 {
			b.err = portError(b.conn.Tx(b.out, nil))
		} else {
			b.err = portError(b.conn.TxPackets(b.packets))
		}
	}
	b.out, b.packets, b.cost = b.out[:0], b.packets[:0], 0
}

func (b *bus) flush() error {
	b.send()
	err := b.err
	b.err = nil
	return err
}

// read flushes, then fills p from consecutive addresses.
func (b *bus) read(addr uint32, p []byte) error {
	if err := b.flush(); err != nil {
		return err
	}
	if b.asleep {
		return ErrAsleep
	}
	for len(p) > 0 {
		n := min(len(p), b.payload())
		b.request[0], b.request[1], b.request[2] = byte(addr>>16)&0x3F, byte(addr>>8), byte(addr)
		w, r := b.request[:readHeader+n], b.reply[:readHeader+n]
		if b.half {
			w, r = w[:readHeader], r[readHeader:]
		}
		b.stats.Calls++
		b.stats.Reads++
		b.stats.BytesRead += uint64(readHeader + n)
		if err := b.conn.Tx(w, r); err != nil {
			return portError(err)
		}
		copy(p, b.reply[readHeader:readHeader+n])
		addr, p = addr+uint32(n), p[n:]
	}
	return nil
}

// The host commands.
const (
	hostActive    = 0x00
	hostStandby   = 0x41
	hostSleep     = 0x42
	hostClockExt  = 0x44
	hostClockInt  = 0x48
	hostPowerDown = 0x50
	hostClockSel  = 0x61 // on FT80x, 36 MHz
	hostClock48   = 0x62 // FT80x only
	hostReset     = 0x68
)

// host flushes, then sends a host command.
func (b *bus) host(command, parameter byte) error {
	if err := b.flush(); err != nil {
		return err
	}
	b.stats.Calls++
	b.stats.Writes++
	b.stats.BytesWritten += 3
	return portError(b.conn.Tx(append(b.out, command, parameter, 0), nil))
}

func portError(err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("%w: %w", ErrPort, err)
}
