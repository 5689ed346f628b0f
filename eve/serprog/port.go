package serprog

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"sync"
	"time"

	"periph.io/x/conn/v3"
	"periph.io/x/conn/v3/physic"
	"periph.io/x/conn/v3/spi"
)

// Opts holds the settings of a Port. Nil and the zero value are the defaults.
type Opts struct {
	// Timeout limits each wait for the far end, beyond the time that the bytes
	// take on the wire. Zero means 2.5 seconds.
	Timeout time.Duration
}

// Port is an SPI port at the far end of a link. It is safe for concurrent use.
//
// A call that finds the link broken returns an error, and is not repeated,
// since some of it may have reached the device. Each later call tries to
// connect again, and restores the clock rate.
type Port struct {
	name    string
	timeout time.Duration
	dial    func() (*session, error)

	mu          sync.Mutex
	session     *session // nil while the link is down
	closed      bool
	rate, limit physic.Frequency
	maxTx       int
}

// Open connects to target: "HOST:PORT" for TCP, or a serial device such as
// "/dev/ttyACM0" or "COM3". A device may be followed by ":BAUD"; the default,
// which USB programmers ignore, is 115200.
func Open(target string, o *Opts) (*Port, error) {
	timeout := 2500 * time.Millisecond
	if o != nil && o.Timeout > 0 {
		timeout = o.Timeout
	}
	dial, err := dialer(target, timeout)
	if err != nil {
		return nil, fmt.Errorf("serprog: %w", err)
	}
	return open(target, timeout, dial)
}

func open(name string, timeout time.Duration, dial func() (*session, error)) (*Port, error) {
	p := &Port{name: name, timeout: timeout, dial: dial}
	if err := p.use(func(*session) error { return nil }); err != nil {
		return nil, err
	}
	return p, nil
}

// String returns "serprog:" and the target.
func (p *Port) String() string { return "serprog:" + p.name }

// Connect returns a half-duplex connection: a transaction writes all of w and
// then reads all of r. The protocol has only mode 0 with 8-bit words. A rate of
// zero leaves the clock to LimitSpeed or the far end.
func (p *Port) Connect(f physic.Frequency, mode spi.Mode, bits int) (spi.Conn, error) {
	if mode&^spi.HalfDuplex != spi.Mode0 || bits != 8 {
		return nil, fmt.Errorf("serprog: the protocol has only mode 0 with 8 bits, not %v with %d", mode, bits)
	}
	if f != 0 {
		if err := p.setSpeed(&p.rate, f); err != nil {
			return nil, err
		}
	}
	return connection{p}, nil
}

// LimitSpeed keeps the clock at or below f. A later call may raise the limit.
func (p *Port) LimitSpeed(f physic.Frequency) error { return p.setSpeed(&p.limit, f) }

func (p *Port) setSpeed(which *physic.Frequency, f physic.Frequency) error {
	if f < 100*physic.Hertz || f > physic.GigaHertz {
		return fmt.Errorf("serprog: the clock rate %v is outside 100Hz to 1GHz", f)
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	*which = f
	return p.use(func(*session) error { return nil })
}

// MaxTxSize returns the most bytes that one transaction may write and read together.
func (p *Port) MaxTxSize() int {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.maxTx
}

// Close ends the link for good.
func (p *Port) Close() error {
	p.mu.Lock()
	defer p.mu.Unlock()
	s := p.session
	p.session, p.closed = nil, true
	if s == nil {
		return nil
	}
	return s.link.Close()
}

// use runs f on a live session at the right clock rate. The caller holds mu.
func (p *Port) use(f func(*session) error) error {
	err := p.prepare()
	if err == nil {
		err = f(p.session)
	}
	if err == nil {
		return nil
	}
	if p.session != nil && !errors.Is(err, errUnfit) {
		p.session.link.Close()
		p.session = nil
	}
	return fmt.Errorf("serprog: %s: %w", p.name, err)
}

func (p *Port) prepare() error {
	if p.closed {
		return fs.ErrClosed
	}
	if p.session == nil {
		s, err := p.dial()
		if err != nil {
			return err
		}
		p.session, s.timeout = s, p.timeout
		if err := s.greet(); err != nil {
			return err
		}
		p.maxTx = min(s.maxWrite, s.maxRead+readHeader)
	}
	return p.session.setSpeed(min(cmp.Or(p.rate, p.limit), cmp.Or(p.limit, p.rate)))
}

type connection struct{ port *Port }

func (c connection) String() string      { return c.port.String() }
func (c connection) Duplex() conn.Duplex { return conn.Half }
func (c connection) MaxTxSize() int      { return c.port.MaxTxSize() }

func (c connection) Tx(w, r []byte) error {
	packets := [1]spi.Packet{{W: w, R: r}}
	return c.TxPackets(packets[:])
}

func (c connection) TxPackets(packets []spi.Packet) error {
	c.port.mu.Lock()
	defer c.port.mu.Unlock()
	return c.port.use(func(s *session) error { return s.transfer(packets) })
}

var (
	_ spi.PortCloser = (*Port)(nil)
	_ conn.Limits    = connection{}
)
