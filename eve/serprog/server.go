package serprog

import (
	"bufio"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"sync"
	"time"

	"periph.io/x/conn/v3"
	"periph.io/x/conn/v3/physic"
	"periph.io/x/conn/v3/spi"
)

const (
	startSpeed = 10 * physic.MegaHertz // an EVE chip takes at most 11 MHz until it has booted
	topSpeed   = 30 * physic.MegaHertz
	lowSpeed   = physic.KiloHertz
)

// Server shares an SPI port with serprog clients, one at a time.
type Server struct {
	// Log, if set before serving, is told of clients and of the port's errors.
	Log *slog.Logger

	conn     spi.Conn
	limiter  speedLimiter // nil if the clock is fixed
	limit    int
	patience time.Duration

	bus  sync.Mutex // held for a whole session
	seat seat
}

type speedLimiter interface{ LimitSpeed(physic.Frequency) error }

// NewServer connects to p, which may be full or half duplex, in mode 0. Each
// client starts at 10 MHz, and may choose up to 30 MHz if p has LimitSpeed. The
// caller still owns p.
func NewServer(p spi.Port) (*Server, error) {
	s := &Server{limit: maxTransfer, patience: 1500 * time.Millisecond}
	speed := startSpeed
	if limiter, ok := p.(speedLimiter); ok {
		s.limiter, speed = limiter, topSpeed
	}
	var err error
	if s.conn, err = p.Connect(speed, spi.Mode0, 8); err != nil {
		return nil, fmt.Errorf("serprog: connecting to %v: %w", p, err)
	}
	if l, ok := s.conn.(conn.Limits); ok && l.MaxTxSize() > readHeader {
		s.limit = min(l.MaxTxSize(), maxTransfer)
	}
	return s, nil
}

func (s *Server) log() *slog.Logger {
	if s.Log == nil {
		return slog.New(slog.DiscardHandler)
	}
	return s.Log
}

// ServeConn answers one client, on a serial line for instance, until it leaves.
// It returns nil if that happens between two commands.
func (s *Server) ServeConn(client io.ReadWriter) error {
	s.bus.Lock()
	defer s.bus.Unlock()
	if _, err := s.setSpeed(startSpeed); err != nil {
		return fmt.Errorf("serprog: %w", err)
	}
	out := bufio.NewWriter(client)
	c := &exchange{Server: s, in: bufio.NewReader(flushFirst{client, out}), tx: make([]byte, s.limit), rx: make([]byte, s.limit)}
	for {
		op, err := c.in.ReadByte()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err == nil {
			c.answer, err = c.run(op, append(c.answer[:0], ack))
		}
		if err == nil {
			_, err = out.Write(c.answer)
		}
		if err != nil {
			return fmt.Errorf("serprog: command %#02x: %w", op, err)
		}
	}
}

func (s *Server) setSpeed(f physic.Frequency) (physic.Frequency, error) {
	if s.limiter == nil {
		return startSpeed, nil
	}
	f = min(max(f, lowSpeed), topSpeed)
	return f, s.limiter.LimitSpeed(f)
}

// flushFirst sends the answers so far before it waits for more requests, so
// that pipelined requests are answered in one write.
type flushFirst struct {
	in  io.Reader
	out *bufio.Writer
}

func (f flushFirst) Read(b []byte) (int, error) {
	if err := f.out.Flush(); err != nil {
		return 0, err
	}
	return f.in.Read(b)
}

// exchange is the server's side of one session.
type exchange struct {
	*Server
	in             *bufio.Reader
	args           [6]byte
	tx, rx, answer []byte
}

// argumentSizes has an entry for each command that the server knows.
var argumentSizes = map[byte]int{
	opNop: 0, opVersion: 0, opCommands: 0, opName: 0, opBufferSize: 0, opBuses: 0, opMaxWrite: 0,
	opSync: 0, opMaxRead: 0, opSetBus: 1, opSPI: 6, opSetSpeed: 4, opSetPins: 1,
}

// run carries out a command. It returns its answer appended to ok, which holds
// an acknowledgement, or a refusal.
func (c *exchange) run(op byte, ok []byte) ([]byte, error) {
	args := c.args[:argumentSizes[op]]
	if _, err := io.ReadFull(c.in, args); err != nil {
		return nil, err
	}
	switch op {
	case opNop, opSetPins:
		return ok, nil
	case opVersion:
		return append(ok, 1, 0), nil
	case opCommands:
		var known [32]byte
		for op := range argumentSizes {
			known[op/8] |= 1 << (op % 8)
		}
		return append(ok, known[:]...), nil
	case opName:
		var name [16]byte
		copy(name[:], "eveui")
		return append(ok, name[:]...), nil
	case opBufferSize:
		return append(ok, 0xFF, 0xFF), nil // the link has flow control
	case opBuses:
		return append(ok, busSPI), nil
	case opMaxWrite:
		return append24(ok, c.limit), nil
	case opMaxRead:
		return append24(ok, c.limit-readHeader), nil
	case opSync:
		return append(ok[:0], nak, ack), nil
	case opSetBus:
		if args[0]&busSPI != 0 {
			return ok, nil
		}
	case opSetSpeed:
		if hz := binary.LittleEndian.Uint32(args); hz != 0 {
			f, err := c.setSpeed(physic.Frequency(hz) * physic.Hertz)
			if err != nil {
				return c.refuse(ok, err), nil
			}
			return binary.LittleEndian.AppendUint32(ok, uint32(f/physic.Hertz)), nil
		}
	case opSPI:
		return c.transact(uint24(args), uint24(args[3:]), ok)
	}
	return append(ok[:0], nak), nil
}

func (c *exchange) transact(written, read int, ok []byte) ([]byte, error) {
	total := written + read
	if total > c.limit {
		_, err := c.in.Discard(written)
		return c.refuse(ok, fmt.Errorf("a transaction of %d bytes exceeds the limit of %d", total, c.limit)), err
	}
	if _, err := io.ReadFull(c.in, c.tx[:written]); err != nil {
		return nil, err
	}
	var err error
	switch {
	case total == 0:
	case read == 0:
		err = c.conn.Tx(c.tx[:written], nil)
	case c.conn.Duplex() == conn.Half:
		err = c.conn.Tx(c.tx[:written], c.rx[written:total])
	default:
		clear(c.tx[written:total])
		err = c.conn.Tx(c.tx[:total], c.rx[:total])
	}
	if err != nil {
		return c.refuse(ok, err), nil
	}
	return append(ok, c.rx[written:total]...), nil
}

func (c *exchange) refuse(answer []byte, why error) []byte {
	c.log().Warn("serprog: request refused", "error", why)
	return append(answer[:0], nak)
}
