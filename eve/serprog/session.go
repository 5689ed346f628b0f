package serprog

import (
	"bufio"
	"cmp"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"os"
	"time"

	"periph.io/x/conn/v3/physic"
	"periph.io/x/conn/v3/spi"
)

var (
	// errUnfit marks a mistake of the caller's, which leaves the link in order.
	errUnfit   = errors.New("cannot send")
	errRefused = errors.New("the far end refused")
)

// maxUnread limits the answers that are due while requests are still being
// written. With more, both ends could block in a write.
const maxUnread = 2048

// link is a TCP connection or a serial port.
type link interface {
	io.ReadWriteCloser
	SetDeadline(time.Time) error
}

// session is the client's side of one unbroken link.
type session struct {
	link     link
	in       *bufio.Reader
	out      []byte
	timeout  time.Duration
	byteTime time.Duration // on the link

	commands                      [32]byte
	maxWrite, maxRead, bufferSize int
	speed                         physic.Frequency
}

func newSession(l link, byteTime time.Duration) *session {
	return &session{link: l, in: bufio.NewReader(l), byteTime: byteTime}
}

func (s *session) has(op byte) bool { return s.commands[op/8]>>(op%8)&1 == 1 }

// greet learns what the far end can do, and readies it for SPI.
func (s *session) greet() error {
	var answer [2]byte
	if err := s.send([]byte{opSync}, 2); err != nil {
		return err
	}
	if err := s.read(answer[:]); err != nil {
		return fmt.Errorf("%w; check that it is a serprog server, and that no other program is using it", err)
	}
	if answer != [2]byte{nak, ack} {
		return fmt.Errorf("it does not speak serprog: it answered % x", answer)
	}
	if err := s.ask(answer[:], opVersion); err != nil {
		return err
	}
	if version := binary.LittleEndian.Uint16(answer[:]); version != 1 {
		return fmt.Errorf("it speaks version %d of serprog, not 1", version)
	}
	if err := s.ask(s.commands[:], opCommands); err != nil {
		return err
	}
	if !s.has(opSPI) {
		return errors.New("the programmer has no SPI bus")
	}
	var write, read, buffer [3]byte
	for _, step := range []struct{ request, answer []byte }{
		{[]byte{opSetBus, busSPI}, nil}, // first, since the limits depend on the bus
		{[]byte{opMaxWrite}, write[:]},
		{[]byte{opMaxRead}, read[:]},
		{[]byte{opBufferSize}, buffer[:2]},
		{[]byte{opSetPins, 1}, nil},
	} {
		if !s.has(step.request[0]) {
			continue
		}
		if err := s.ask(step.answer, step.request...); err != nil && (step.answer == nil || !errors.Is(err, errRefused)) {
			return err
		}
	}
	s.maxWrite = min(cmp.Or(uint24(write[:]), maxTransfer), maxTransfer)
	s.maxRead = min(cmp.Or(uint24(read[:]), maxTransfer), maxTransfer)
	s.bufferSize = uint24(buffer[:])
	return nil
}

func (s *session) setSpeed(f physic.Frequency) error {
	if f == s.speed || !s.has(opSetSpeed) {
		return nil
	}
	s.speed = f
	var chosen [4]byte
	return s.ask(chosen[:], binary.LittleEndian.AppendUint32([]byte{opSetSpeed}, uint32(f/physic.Hertz))...)
}

func (s *session) ask(answer []byte, request ...byte) error {
	if err := s.send(request, 1+len(answer)); err != nil {
		return err
	}
	if err := s.acknowledged(); err != nil {
		return fmt.Errorf("command %#02x: %w", request[0], err)
	}
	return s.read(answer)
}

// transfer sends as many transactions at once as the far end has room for,
// and then collects their answers.
func (s *session) transfer(packets []spi.Packet) error {
	if err := s.check(packets); err != nil {
		return err
	}
	for len(packets) > 0 {
		s.out = s.out[:0]
		taken, due := 0, 0
		for taken < len(packets) && due <= maxUnread {
			count, written, read := transaction(packets[taken:])
			if taken > 0 && len(s.out)+7+written > s.bufferSize {
				break
			}
			s.out = append24(append24(append(s.out, opSPI), written), read)
			for _, p := range packets[taken : taken+count] {
				s.out = append(s.out, p.W...)
			}
			taken, due = taken+count, due+1+read
		}
		if err := s.send(s.out, due); err != nil {
			return err
		}
		for i, p := range packets[:taken] {
			if i == 0 || !packets[i-1].KeepCS {
				if err := s.acknowledged(); err != nil {
					return fmt.Errorf("SPI transaction: %w", err)
				}
			}
			if err := s.read(p.R); err != nil {
				return err
			}
		}
		packets = packets[taken:]
	}
	return nil
}

// transaction measures the leading packets that share one chip select.
func transaction(packets []spi.Packet) (count, written, read int) {
	for _, p := range packets {
		count, written, read = count+1, written+len(p.W), read+len(p.R)
		if !p.KeepCS {
			break
		}
	}
	return count, written, read
}

func (s *session) check(packets []spi.Packet) error {
	written, read := 0, 0
	for i, p := range packets {
		switch {
		case p.BitsPerWord != 0 && p.BitsPerWord != 8:
			return fmt.Errorf("%w words of %d bits", errUnfit, p.BitsPerWord)
		case read > 0 && len(p.W) > 0:
			return fmt.Errorf("%w a write after a read under one chip select", errUnfit)
		case p.KeepCS && i == len(packets)-1:
			return fmt.Errorf("%w a last packet that keeps the chip selected", errUnfit)
		}
		written, read = written+len(p.W), read+len(p.R)
		if written > s.maxWrite || read > s.maxRead || written+read > maxTransfer {
			return fmt.Errorf("%w a transaction that writes %d bytes and reads %d: the limits are %d, %d and %d together",
				errUnfit, written, read, s.maxWrite, s.maxRead, maxTransfer)
		}
		if !p.KeepCS {
			written, read = 0, 0
		}
	}
	return nil
}

// send writes requests, and sets the deadline for them and their answers.
func (s *session) send(requests []byte, due int) error {
	perByte := s.byteTime
	if s.speed > 0 {
		perByte += 8 * s.speed.Period()
	}
	if err := s.link.SetDeadline(time.Now().Add(s.timeout + perByte*time.Duration(len(requests)+due))); err != nil {
		return s.explain(err)
	}
	_, err := s.link.Write(requests)
	return s.explain(err)
}

func (s *session) acknowledged() error {
	switch b, err := s.in.ReadByte(); {
	case err != nil:
		return s.explain(err)
	case b == nak:
		return errRefused
	case b != ack:
		return fmt.Errorf("the link is out of step: got %#02x for an acknowledgement", b)
	}
	return nil
}

func (s *session) read(into []byte) error {
	_, err := io.ReadFull(s.in, into)
	return s.explain(err)
}

func (s *session) explain(err error) error {
	switch {
	case err == nil:
		return nil
	case errors.Is(err, os.ErrDeadlineExceeded):
		return fmt.Errorf("no answer within %v: %w", s.timeout, os.ErrDeadlineExceeded)
	case errors.Is(err, io.EOF):
		err = io.ErrUnexpectedEOF // so that no reader above takes it for the end of its data
	}
	return fmt.Errorf("the link dropped: %w", err)
}
