package ft232h

import (
	"cmp"
	"errors"
	"fmt"
	"sync"

	"periph.io/x/conn/v3"
	"periph.io/x/conn/v3/physic"
	"periph.io/x/conn/v3/spi"
)

const (
	mpsseClock = 30 * physic.MegaHertz
	mpsseLimit = 65536
)

// mpsse makes periph's FT232H port behave as spidev does. That port rounds the
// clock up, raises it only when it is opened again, and does not tell its
// transfer limit. This one is its own connection.
type mpsse struct {
	open func() (spi.PortCloser, error)
	name string

	mu          sync.Mutex
	port        spi.PortCloser // nil after Close, or after opening failed
	conn        spi.Conn       // nil until a transaction needs it
	rate, limit physic.Frequency
	mode        spi.Mode
	bits        int
	closed      bool
}

func newMPSSE(open func() (spi.PortCloser, error)) (spi.PortCloser, error) {
	p, err := open()
	if err != nil {
		return nil, fmt.Errorf("opening the FT232H: %w", err)
	}
	return &mpsse{open: open, name: p.String(), port: p}, nil
}

func (m *mpsse) String() string      { return m.name }
func (m *mpsse) Duplex() conn.Duplex { return conn.Full }
func (m *mpsse) MaxTxSize() int      { return mpsseLimit }

func (m *mpsse) Connect(f physic.Frequency, mode spi.Mode, bits int) (spi.Conn, error) {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.rate, m.mode, m.bits = f, mode, bits
	if err := errors.Join(m.release(), m.connect()); err != nil {
		return nil, err
	}
	return m, nil
}

func (m *mpsse) LimitSpeed(f physic.Frequency) error {
	if f < physic.KiloHertz {
		return fmt.Errorf("the clock rate %v is too low for the FT232H", f)
	}
	m.mu.Lock()
	defer m.mu.Unlock()
	m.limit = f
	return m.release()
}

func (m *mpsse) Tx(w, r []byte) error { return m.TxPackets([]spi.Packet{{W: w, R: r}}) }

func (m *mpsse) TxPackets(packets []spi.Packet) error {
	m.mu.Lock()
	defer m.mu.Unlock()
	if err := m.connect(); err != nil {
		return err
	}
	return m.conn.TxPackets(packets)
}

func (m *mpsse) Close() error {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.closed = true
	return m.release()
}

func (m *mpsse) release() error {
	p := m.port
	m.port, m.conn = nil, nil
	if p == nil {
		return nil
	}
	return p.Close()
}

func (m *mpsse) connect() error {
	if m.closed {
		return errors.New("the FT232H is closed")
	}
	if m.conn != nil {
		return nil
	}
	if m.port == nil {
		p, err := m.open()
		if err != nil {
			return fmt.Errorf("opening the FT232H: %w", err)
		}
		m.port = p
	}
	wanted := min(cmp.Or(m.rate, mpsseClock), cmp.Or(m.limit, mpsseClock))
	divider := max((mpsseClock+wanted-1)/wanted, 1)
	c, err := m.port.Connect(mpsseClock/divider, m.mode, m.bits)
	if err != nil {
		return fmt.Errorf("connecting to the FT232H: %w", err)
	}
	m.conn = c
	return nil
}
