package cmd

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/dl"
)

// ErrTruncated says that a stream ends within a command.
var ErrTruncated = errors.New("truncated")

// DecodeError says which command of a stream could not be read, and why.
type DecodeError struct {
	Offset int64  // of the command's first byte
	Name   string // of the command, if it got as far as having one
	Err    error
}

// Error returns the offset, the command and the cause.
func (e *DecodeError) Error() string {
	return fmt.Sprintf("cmd: offset %d (0x%X): %s: %v", e.Offset, e.Offset, e.Name, e.Err)
}

// Unwrap returns the cause.
func (e *DecodeError) Unwrap() error { return e.Err }

// Decode reads the command at the start of b, and returns it with its length,
// padding included. Any Data in it is a part of b. A word that is no
// coprocessor command comes back as a [dl.Word], unchecked, as the chip takes
// it. An error is a [*DecodeError]; it matches [ErrTruncated] if more bytes may mend it.
func Decode(gen chip.Gen, b []byte) (Command, int, error) { return decodeAt(gen, b, 0) }

func decodeAt(gen chip.Gen, b []byte, offset int64) (Command, int, error) {
	if len(b) < 4 {
		return nil, 0, &DecodeError{offset, "command", ErrTruncated}
	}
	word := binary.LittleEndian.Uint32(b)
	if word&prefix != prefix {
		return dl.Word(word), 4, nil
	}
	op := int(word & 0xFF)
	if op >= len(table) || table[op].zero == nil {
		return nil, 0, &DecodeError{offset, fmt.Sprintf("0x%08X", word), errors.New("unknown command")}
	}
	e := &table[op]
	if !e.in(gen) {
		return nil, 0, &DecodeError{offset, e.zero.Name(), fmt.Errorf("%v has no such command: %w", gen, errors.ErrUnsupported)}
	}
	r := reader{b: b, at: 4, gen: gen}
	c := e.decode(&r)
	r.align()
	if r.err != nil {
		return nil, 0, &DecodeError{offset, e.zero.Name(), r.err}
	}
	return c, r.at, nil
}

// reader undoes what writer does. After an error it yields zeros.
type reader struct {
	b    []byte
	at   int
	gen  chip.Gen
	opts Option
	err  error
}

func (r *reader) take(n int) []byte {
	if r.err == nil && n > len(r.b)-r.at {
		r.err = ErrTruncated
	}
	if r.err != nil {
		return nil
	}
	r.at += n
	return r.b[r.at-n : r.at : r.at]
}

func (r *reader) align() { r.take(-r.at & 3) }

func (r *reader) u16() uint16 {
	if b := r.take(2); b != nil {
		return binary.LittleEndian.Uint16(b)
	}
	return 0
}

func (r *reader) u32() uint32 {
	r.align()
	if b := r.take(4); b != nil {
		return binary.LittleEndian.Uint32(b)
	}
	return 0
}

func (r *reader) options() Option {
	r.opts = Option(r.u16())
	return r.opts
}

func (r *reader) text() string {
	n := bytes.IndexByte(r.b[r.at:], 0)
	if n < 0 {
		n = len(r.b)
	}
	s := string(r.take(n))
	r.take(1)
	return s
}

func (r *reader) formatted() (s string, args []int32) {
	s = r.text()
	if r.opts&OptFormat == 0 || r.gen < chip.EVE3 || r.err != nil {
		return s, nil
	}
	n, ok := conversions([]byte(s))
	if !ok {
		r.err = errBadFormat
	}
	for ; n > 0 && r.err == nil; n-- {
		args = append(args, int32(r.u32()))
	}
	return s, args
}

// maxCounted is the size of the largest flash, the most that one command can write.
const maxCounted = 256 << 20

func (r *reader) counted() []byte {
	n := r.u32()
	if n > maxCounted {
		r.err = fmt.Errorf("%d bytes are more than any chip holds", n)
	}
	if n == 0 {
		return nil
	}
	return r.take(int(n))
}

// stream reads data that marks its own end, which length finds.
func (r *reader) stream(length func([]byte) (int, error)) []byte {
	r.align()
	elsewhere := r.opts&OptMediaFIFO != 0 && r.gen >= chip.EVE2 || r.opts&OptFlash != 0 && r.gen >= chip.EVE3
	if elsewhere || r.err != nil {
		return nil
	}
	var n int
	n, r.err = length(r.b[r.at:])
	return r.take(n)
}
