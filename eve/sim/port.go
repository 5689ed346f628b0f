package sim

import (
	"errors"
	"fmt"

	"periph.io/x/conn/v3"
	"periph.io/x/conn/v3/physic"
	"periph.io/x/conn/v3/spi"

	"github.com/eveui/eveui/eve/sim/internal/machine"
)

// Transaction is one period of chip select, as [Opts.Observe] is given it.
type Transaction struct {
	// Kind says what the transaction did.
	Kind TransactionKind
	// Addr is the address read or written. For a host command it is the three
	// bytes, the first highest.
	Addr uint32
	// Data is what was read or written. It is valid only during the call.
	Data []byte
}

// TransactionKind is what a [Transaction] does.
type TransactionKind uint8

// The kinds of transaction.
const (
	Read TransactionKind = iota
	HostCommand
	Write
	Invalid
)

type bus struct {
	closed     bool
	asked      physic.Frequency
	limit      physic.Frequency
	lostWrite  bool // to the broken bus
	state      BusState
	mosi, miso []byte
	totals     Stats
}

// String returns the chip's name, such as "sim(BT815)".
func (c *Chip) String() string { return fmt.Sprintf("sim(%v)", c.opts.Chip) }

// Connect returns the bus, which runs at the lower of f and the limit. With
// neither, its speed is not checked. It may be called again, also after Close.
func (c *Chip) Connect(f physic.Frequency, mode spi.Mode, bits int) (spi.Conn, error) {
	if mode&^spi.HalfDuplex != spi.Mode0 || bits != 8 || f < 0 {
		return nil, fmt.Errorf("sim: the chip takes mode 0 with 8-bit words, not %v with %d at %v", mode, bits, f)
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	c.bus.closed, c.bus.asked = false, f
	return &connection{c, c.opts.HalfDuplex || mode&spi.HalfDuplex != 0}, nil
}

// LimitSpeed sets the fastest that the bus runs. It can raise the limit too.
func (c *Chip) LimitSpeed(f physic.Frequency) error {
	if f <= 0 {
		return fmt.Errorf("sim: a bus cannot run at %v", f)
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	c.bus.limit = f
	return nil
}

// Close makes transfers fail until the next Connect. The chip runs on.
func (c *Chip) Close() error {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.bus.closed, c.bus.limit = true, 0
	return nil
}

func (b *bus) hz() int64 {
	f := b.asked
	if f == 0 || b.limit != 0 && b.limit < f {
		f = b.limit
	}
	return int64(f / physic.Hertz)
}

type connection struct {
	chip *Chip
	half bool
}

var _ conn.Limits = (*connection)(nil)

func (n *connection) String() string { return n.chip.String() }

func (n *connection) MaxTxSize() int { return n.chip.opts.MaxTxSize }

func (n *connection) Duplex() conn.Duplex {
	if n.half {
		return conn.Half
	}
	return conn.Full
}

func (n *connection) Tx(w, r []byte) error { return n.transfer([]spi.Packet{{W: w, R: r}}) }

func (n *connection) TxPackets(packets []spi.Packet) error {
	if n.chip.opts.NoPackets {
		return fmt.Errorf("sim: TxPackets: %w", errors.ErrUnsupported)
	}
	return n.transfer(packets)
}

// span returns how many bytes p clocks, and the first of them that it reads.
func (n *connection) span(p spi.Packet) (length, readFrom int) {
	if n.half {
		return len(p.W) + len(p.R), len(p.W)
	}
	return max(len(p.W), len(p.R)), 0
}

func (n *connection) check(packets []spi.Packet) error {
	total := 0
	for i, p := range packets {
		switch {
		case !n.half && len(p.W) != 0 && len(p.R) != 0 && len(p.W) != len(p.R):
			return fmt.Errorf("sim: a full-duplex transfer writes %d bytes but reads %d", len(p.W), len(p.R))
		case p.BitsPerWord != 0 && p.BitsPerWord != 8:
			return fmt.Errorf("sim: the chip takes 8-bit words, not %d", p.BitsPerWord)
		case p.KeepCS && i == len(packets)-1:
			return errors.New("sim: chip select cannot be kept after the last packet")
		}
		length, _ := n.span(p)
		total += length
	}
	if total > n.MaxTxSize() {
		return fmt.Errorf("sim: a transfer of %d bytes is over the port's limit of %d", total, n.MaxTxSize())
	}
	return nil
}

func (n *connection) transfer(packets []spi.Packet) error {
	if err := n.check(packets); err != nil {
		return err
	}
	c, b := n.chip, &n.chip.bus
	defer c.mu.Unlock()
	m := c.lock()
	switch {
	case b.closed:
		return errors.New("sim: the port is closed")
	case b.state == BusDown:
		return ErrBusDown
	}
	b.totals.Calls++
	first := 0
	b.mosi = b.mosi[:0]
	for i, p := range packets {
		length, _ := n.span(p)
		b.mosi = append(append(b.mosi, p.W...), make([]byte, length-len(p.W))...)
		if p.KeepCS {
			continue
		}
		c.exchange(m)
		miso := b.miso
		for _, p := range packets[first : i+1] {
			length, from := n.span(p)
			copy(p.R, miso[from:length])
			miso = miso[length:]
		}
		first, b.mosi = i+1, b.mosi[:0]
	}
	return nil
}

// exchange is one period of chip select, from bus.mosi to bus.miso.
func (c *Chip) exchange(m *machine.Machine) {
	b := &c.bus
	b.miso = append(b.miso[:0], make([]byte, len(b.mosi))...)
	kind, addr := machine.Parse(b.mosi)
	switch {
	case b.state == BusWorking:
		m.Transfer(b.mosi, b.miso, b.hz())
	case kind != machine.Read:
		b.lostWrite = true
	case b.state == BusOnes:
		for i := range b.miso {
			b.miso[i] = 0xff
		}
	}
	data := b.mosi[min(machine.AddressSize, len(b.mosi)):]
	if kind == machine.Read {
		data = b.miso[min(machine.AddressSize+1, len(b.miso)):]
		b.totals.Reads++
		b.totals.ReadBytes += int64(len(b.mosi))
	} else {
		b.totals.Writes++
		b.totals.WriteBytes += int64(len(b.mosi))
	}
	if c.opts.Observe != nil {
		c.opts.Observe(Transaction{TransactionKind(kind), addr, data})
	}
}
