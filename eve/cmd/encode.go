package cmd

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/dl"
)

var errForeign = errors.New("cmd: a command must be a dl.Word or a value, not a pointer, of a type in package cmd")

// Encode appends commands to b as a generation takes them. It does not
// allocate if b has room. On an error it returns b as it was; the error
// matches [errors.ErrUnsupported] if the generation lacks something.
//
// A zlib stream, image or video in Data is not checked. It may be left out and
// sent afterwards, padded to a multiple of four bytes. An FT80x hangs on an
// empty stored block in a zlib stream: such a stream, and compress/zlib makes no
// other kind, is rewritten for that chip, which allocates.
func Encode(b []byte, gen chip.Gen, cmds ...Command) ([]byte, error) {
	w := writer{b: b, gen: gen}
	for _, c := range cmds {
		w.start = len(w.b)
		if word, ok := c.(dl.Word); ok {
			w.err = word.Check(gen)
			w.u32(uint32(word))
		} else {
			w.command(c)
			w.align(4)
		}
		if w.err != nil {
			return b, w.err
		}
	}
	return w.b, nil
}

// writer lays out fields, each at a multiple of its size.
type writer struct {
	b     []byte
	gen   chip.Gen
	start int    // of the command in b
	op    uint8  // of the command
	opts  Option // of the command
	err   error
}

func (w *writer) begin(op uint8) {
	w.op, w.opts = op, 0
	if !table[op].in(w.gen) {
		w.err = fmt.Errorf("cmd: %v has no %s: %w", w.gen, table[op].zero.Name(), errors.ErrUnsupported)
	}
	w.u32(prefix | uint32(op))
}

func (w *writer) fail(err error) {
	if w.err == nil {
		w.err = fmt.Errorf("cmd: %s: %w", table[w.op].zero.Name(), err)
	}
}

func (w *writer) lacks(what string) {
	w.fail(fmt.Errorf("%v has no %s: %w", w.gen, what, errors.ErrUnsupported))
}

func (w *writer) align(n int) {
	for (len(w.b)-w.start)&(n-1) != 0 {
		w.b = append(w.b, 0)
	}
}

func (w *writer) u16(v uint16) { w.b = binary.LittleEndian.AppendUint16(w.b, v) }

func (w *writer) u32(v uint32) {
	w.align(4)
	w.b = binary.LittleEndian.AppendUint32(w.b, v)
}

func (w *writer) options(o Option) {
	w.opts = o
	w.u16(uint16(o))
}

func (w *writer) format(f dl.Format) {
	if !f.In(w.gen) && (f != SnapshotARGB8 || w.op != opSnapshot2) {
		w.lacks("bitmap format " + f.String())
	}
	w.u16(uint16(f))
}

func (w *writer) text(s string) {
	start := len(w.b)
	w.b = appendClean(w.b, s, w.gen >= chip.EVE3 && w.op != opKeys, w.op == opToggle)
	if n := len(w.b) - start; n > MaxText {
		w.fail(fmt.Errorf("text of %d bytes is over the limit of %d", n, MaxText))
	}
	w.b = append(w.b, 0)
}

// formatted writes a string that may have arguments.
func (w *writer) formatted(s string, args []int32) {
	start := len(w.b)
	w.text(s)
	switch {
	case w.gen >= chip.EVE3:
	case w.opts&OptFormat != 0:
		w.lacks("OPT_FORMAT")
	case w.opts&OptFill != 0:
		w.lacks("OPT_FILL")
	}
	want := 0
	if w.opts&OptFormat != 0 {
		var ok bool
		if want, ok = conversions(w.b[start : len(w.b)-1]); !ok {
			w.fail(errBadFormat)
		}
	}
	if len(args) != want {
		w.fail(fmt.Errorf("the text takes %d arguments but has %d", want, len(args)))
	}
	for _, a := range args {
		w.u32(uint32(a))
	}
}

func (w *writer) counted(data []byte) {
	w.u32(uint32(len(data)))
	w.b = append(w.b, data...)
}

// stream writes data that marks its own end.
func (w *writer) stream(data []byte) {
	switch {
	case w.opts&OptMediaFIFO != 0 && w.gen < chip.EVE2:
		w.lacks("OPT_MEDIAFIFO")
	case w.opts&OptFlash != 0 && w.gen < chip.EVE3:
		w.lacks("OPT_FLASH")
	case w.opts&(OptMediaFIFO|OptFlash) != 0 && len(data) > 0:
		w.fail(errors.New("its options take the data from elsewhere, so Data must be empty"))
	case w.op == opLoadImage && w.gen < chip.EVE2 && bytes.HasPrefix(data, []byte(pngMagic)):
		w.lacks("PNG decoder")
	}
	w.align(4)
	start := len(w.b)
	w.b = append(w.b, data...)
	if w.op == opInflate && w.gen == chip.EVE1 {
		w.b = append(w.b[:start], withoutEmptyStored(w.b[start:])...)
	}
}
