package meter

import (
	"periph.io/x/conn/v3"
	"periph.io/x/conn/v3/physic"
	"periph.io/x/conn/v3/spi"
)

// Port stands between a driver and a port, and gives each transaction to a function.
type Port struct {
	spi.Port
	// Pass carries out a transaction, as it likes, on the connection beyond.
	Pass func(beyond spi.Conn, w, r []byte) error
}

// Connect implements [spi.Port].
func (p Port) Connect(f physic.Frequency, mode spi.Mode, bits int) (spi.Conn, error) {
	c, err := p.Port.Connect(f, mode, bits)
	return passing{c, p.Pass}, err
}

type passing struct {
	beyond spi.Conn
	pass   func(beyond spi.Conn, w, r []byte) error
}

func (p passing) String() string       { return p.beyond.String() }
func (p passing) Duplex() conn.Duplex  { return p.beyond.Duplex() }
func (p passing) Tx(w, r []byte) error { return p.pass(p.beyond, w, r) }

func (p passing) TxPackets(packets []spi.Packet) error {
	for i := range packets {
		if err := p.Tx(packets[i].W, packets[i].R); err != nil {
			return err
		}
	}
	return nil
}
