// Package mirror feeds a simulated chip the bytes that go to a real one, so
// that it comes to show the same picture. It adds nothing to the real bus.
package mirror

import (
	"slices"
	"time"

	"periph.io/x/conn/v3"
	"periph.io/x/conn/v3/gpio"
	"periph.io/x/conn/v3/physic"
	"periph.io/x/conn/v3/spi"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/sim"
)

// The driver waits for the real chip, and not for the copy. So after each event
// the copy's clock jumps far enough for it to finish whatever that began.
const (
	afterWrite = 100 * time.Millisecond // a swap, at any refresh rate
	afterPower = time.Second            // a boot
)

const (
	hostCommandSize = 3
	maxTransaction  = 1 << 20
	// backlog is how many events may wait while the copy draws a picture.
	backlog = 4096
)

// event is a transaction or, without bytes, a new level of PD_N.
type event struct {
	bytes []byte
	level gpio.Level
}

// Port is a real port whose writes are copied. Like a driver, it serves one
// goroutine.
type Port struct {
	spi.PortCloser
	early  []event // from before the model was known
	events chan event
	done   chan struct{}
}

// New returns a port that acts as real does.
func New(real spi.PortCloser) *Port { return &Port{PortCloser: real} }

// Start returns a chip that is given all that has been written, and all that
// will be until Close. Call it once, when the driver has found the model.
func (p *Port) Start(model chip.Model) *sim.Chip {
	clock := sim.NewClock()
	twin := sim.New(sim.Opts{Chip: model, Clock: clock, MaxTxSize: maxTransaction})
	bus, _ := twin.Connect(0, spi.Mode0, 8) // it refuses only other modes
	apply := func(e event) {
		// The simulator's port and pin fail only when they are told to.
		if e.bytes == nil {
			_ = twin.PowerDown().Out(e.level)
		} else {
			_ = bus.Tx(e.bytes, nil)
		}
		if len(e.bytes) > hostCommandSize {
			clock.Advance(afterWrite)
		} else {
			clock.Advance(afterPower)
		}
	}
	for _, e := range p.early {
		apply(e)
	}
	events, done := make(chan event, backlog), make(chan struct{})
	p.early, p.events, p.done = nil, events, done
	go func() {
		defer close(done)
		for e := range events {
			apply(e)
		}
	}()
	return twin
}

func (p *Port) note(e event) {
	if p.events == nil {
		p.early = append(p.early, e)
	} else {
		p.events <- e
	}
}

// Close lets the copy catch up, and closes the real port.
func (p *Port) Close() error {
	if p.events != nil {
		close(p.events)
		<-p.done
		p.events = nil
	}
	return p.PortCloser.Close()
}

// Connect implements [spi.Port].
func (p *Port) Connect(f physic.Frequency, mode spi.Mode, bits int) (spi.Conn, error) {
	c, err := p.PortCloser.Connect(f, mode, bits)
	if err != nil {
		return nil, err
	}
	return &connection{Conn: c, port: p}, nil
}

// PowerDown returns a pin that drives both the real PD_N and the copy's.
func (p *Port) PowerDown(real gpio.PinOut) gpio.PinOut { return powerDown{real, p} }

type powerDown struct {
	gpio.PinOut
	port *Port
}

func (p powerDown) Out(l gpio.Level) error {
	err := p.PinOut.Out(l)
	if err == nil {
		p.port.note(event{level: l})
	}
	return err
}

type connection struct {
	spi.Conn
	port *Port
}

// MaxTxSize is the real limit, or 0 if none is stated.
func (c *connection) MaxTxSize() int {
	if l, ok := c.Conn.(conn.Limits); ok {
		return l.MaxTxSize()
	}
	if l, ok := c.port.PortCloser.(conn.Limits); ok {
		return l.MaxTxSize()
	}
	return 0
}

func (c *connection) Tx(w, r []byte) error {
	err := c.Conn.Tx(w, r)
	if err == nil {
		c.copy(w, r)
	}
	return err
}

// TxPackets takes each packet as a transaction, as the driver sends them.
func (c *connection) TxPackets(packets []spi.Packet) error {
	err := c.Conn.TxPackets(packets)
	if err == nil {
		for _, p := range packets {
			c.copy(p.W, p.R)
		}
	}
	return err
}

// copy leaves reads out, since they change no picture.
func (c *connection) copy(w, r []byte) {
	if len(r) == 0 && len(w) > 0 {
		c.port.note(event{bytes: slices.Clone(w)})
	}
}
