package testenv

import (
	"bufio"
	"errors"
	"io"
	"net"
	"sync"
	"time"

	"periph.io/x/conn/v3"
	"periph.io/x/conn/v3/physic"
	"periph.io/x/conn/v3/spi"
)

const maxTransfer = 4096

// wire is a connection to one of the chip's ports, made when it is needed. It
// does not use package serprog, whose own tests import this one.
type wire struct {
	addr string
	mu   sync.Mutex
	conn net.Conn
	in   *bufio.Reader
}

func (w *wire) exchange(request []byte, answer func(*bufio.Reader) error) error {
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.conn == nil {
		c, err := net.DialTimeout("tcp", w.addr, patience)
		if err != nil {
			return err
		}
		w.conn, w.in = c, bufio.NewReader(c)
	}
	_ = w.conn.SetDeadline(time.Now().Add(patience))
	_, err := w.conn.Write(request)
	if err == nil {
		err = answer(w.in)
	}
	if err != nil {
		w.conn.Close()
		w.conn = nil
	}
	return err
}

func (w *wire) transact(prefix string, out, in []byte) error {
	request := append([]byte(prefix), byte(len(out)), byte(len(out)>>8), byte(len(out)>>16), byte(len(in)), byte(len(in)>>8), byte(len(in)>>16))
	return w.exchange(append(request, out...), func(r *bufio.Reader) error {
		if b, err := r.ReadByte(); err != nil || b != 0x06 {
			return errors.Join(errors.New("the reference chip refused a transaction"), err)
		}
		_, err := io.ReadFull(r, in)
		return err
	})
}

func (w *wire) moveTo(addr string) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.addr = addr
}

func (w *wire) hangUp() {
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.conn != nil {
		w.conn.Close()
		w.conn = nil
	}
}

// bus is the chip's half-duplex SPI port, and the connection on it.
type bus struct{ wire wire }

func (b *bus) String() string                                            { return "refchip:" + b.wire.addr }
func (b *bus) Connect(physic.Frequency, spi.Mode, int) (spi.Conn, error) { return b, nil }
func (b *bus) LimitSpeed(physic.Frequency) error                         { return nil }
func (b *bus) Duplex() conn.Duplex                                       { return conn.Half }
func (b *bus) MaxTxSize() int                                            { return maxTransfer }
func (b *bus) Tx(w, r []byte) error                                      { return b.wire.transact("\x13", w, r) }

func (b *bus) TxPackets(packets []spi.Packet) error {
	for _, p := range packets {
		if p.KeepCS {
			return errors.New("the reference chip's port does not keep the chip selected")
		}
		if err := b.Tx(p.W, p.R); err != nil {
			return err
		}
	}
	return nil
}

// Close frees the SPI port for another client.
func (b *bus) Close() error {
	b.wire.hangUp()
	return nil
}

var _ spi.PortCloser = (*Chip)(nil)
