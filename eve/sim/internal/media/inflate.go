// Package media unpacks what the coprocessor unpacks: zlib streams, JPEG and
// PNG images, and AVI files. Its inputs may stop short, or run on into other data.
//
// The driver has parsers of its own, in internal/avi and internal/picture. They
// are apart on purpose: this package stands for the chip, which takes a file as
// it streams in, and a misreading that the two shared would pass every test.
package media

import (
	"bytes"
	"compress/flate"
	"encoding/binary"
	"errors"
	"hash/adler32"
	"io"
)

// ErrShort says that more bytes are needed.
var ErrShort = errors.New("the data stops short")

// Fault is a reason for which the coprocessor refuses data, in a BT81x's words.
type Fault string

func (f Fault) Error() string { return string(f) }

// The faults.
const (
	BadDeflate      Fault = "corrupted DEFFLATE data" // the chip's spelling
	UnknownImage    Fault = "image type not recognized"
	UnsupportedJPEG Fault = "unsupported JPEG"
	BadJPEG         Fault = "corrupted JPEG"
	UnsupportedPNG  Fault = "unsupported PNG"
	BadPNG          Fault = "corrupted PNG"
	BadAVI          Fault = "corrupted AVI"
	TooLarge        Fault = "data larger than RAM_G"
)

// MaxOutput is the most that one stream or image may unpack to, in bytes.
const MaxOutput = 1 << 20

// Inflater unpacks zlib streams, and reuses its buffers.
type Inflater struct {
	in    bytes.Reader
	out   bytes.Buffer
	flate io.ReadCloser
}

const zlibHeader, zlibChecksum = 2, 4

// Inflate unpacks the stream at the start of b, and returns its length too.
// The output is valid until the next call of any method.
func (z *Inflater) Inflate(b []byte) (out []byte, n int, err error) {
	if len(b) < zlibHeader {
		return nil, 0, ErrShort
	}
	if b[0]&15 != 8 || binary.BigEndian.Uint16(b)%31 != 0 {
		return nil, 0, BadDeflate
	}
	err = z.run(b[zlibHeader:])
	n = len(b) - z.in.Len()
	switch {
	case z.out.Len() > MaxOutput:
		return nil, 0, TooLarge
	case errors.Is(err, io.ErrUnexpectedEOF), err == nil && z.in.Len() < zlibChecksum:
		return nil, 0, ErrShort
	case err != nil, adler32.Checksum(z.out.Bytes()) != binary.BigEndian.Uint32(b[n:]):
		return nil, 0, BadDeflate
	}
	return z.out.Bytes(), n + zlibChecksum, nil
}

func (z *Inflater) run(blocks []byte) error {
	z.in.Reset(blocks)
	z.out.Reset()
	if z.flate == nil {
		z.flate = flate.NewReader(&z.in)
	} else if err := z.flate.(flate.Resetter).Reset(&z.in, nil); err != nil {
		return err
	}
	_, err := z.out.ReadFrom(io.LimitReader(z.flate, MaxOutput+1))
	return err
}

// HasEmptyStoredBlock reports whether a sound stream has such a block, which is
// four known bytes that add nothing to the output. It tries the last few places
// where those bytes stand.
func (z *Inflater) HasEmptyStoredBlock(stream []byte) bool {
	const marker, tries = "\x00\x00\xff\xff", 16
	blocks := stream[zlibHeader : len(stream)-zlibChecksum]
	output := func(n int) int {
		_ = z.run(blocks[:n]) // it stops short, and what came before that counts
		return z.out.Len()
	}
	end := len(blocks)
	for range tries {
		if end = bytes.LastIndex(blocks[:end], []byte(marker)); end < 0 {
			break
		}
		if output(end) == output(end+len(marker)) {
			return true
		}
	}
	return false
}
