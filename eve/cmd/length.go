package cmd

import (
	"bytes"
	"compress/flate"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
)

// The functions here find the end of data that has no count before it. A
// length beyond the bytes at hand means that the data is truncated.

const (
	pngMagic = "\x89PNG\r\n\x1a\n"
	// maxInflated is the whole address space.
	maxInflated = 4 << 20
)

func zlibLength(b []byte) (int, error) {
	const header, checksum = 2, 4
	if len(b) < header {
		return 0, ErrTruncated
	}
	if b[0]&15 != 8 || binary.BigEndian.Uint16(b)%31 != 0 {
		return 0, errors.New("the data is not a zlib stream")
	}
	rest := bytes.NewReader(b[header:])
	switch _, err := io.CopyN(io.Discard, flate.NewReader(rest), maxInflated+1); {
	case err == nil:
		return 0, errors.New("the data unpacks to more than any chip holds")
	case errors.Is(err, io.ErrUnexpectedEOF):
		return 0, ErrTruncated
	case !errors.Is(err, io.EOF):
		return 0, fmt.Errorf("damaged zlib stream: %w", err)
	}
	return len(b) - rest.Len() + checksum, nil
}

func imageLength(b []byte) (int, error) {
	switch {
	case bytes.HasPrefix(b, []byte("\xff\xd8")):
		return jpegLength(b)
	case bytes.HasPrefix(b, []byte(pngMagic)):
		return pngLength(b)
	case len(b) < len(pngMagic):
		return 0, ErrTruncated
	}
	return 0, errors.New("the data is neither JPEG nor PNG")
}

// jpegLength steps over segments, which may hold a thumbnail with an end
// marker of its own, and through coded data, to the end marker.
func jpegLength(b []byte) (int, error) {
	for at := 2; at+2 <= len(b); {
		switch marker := b[at+1]; {
		case b[at] != 0xFF, marker == 0xFF:
			at++
		case marker == 0xD9:
			return at + 2, nil
		case marker <= 1, marker >= 0xD0 && marker <= 0xD8:
			at += 2
		case at+4 > len(b):
			return 0, ErrTruncated
		default:
			at += 2 + int(binary.BigEndian.Uint16(b[at+2:]))
		}
	}
	return 0, ErrTruncated
}

func pngLength(b []byte) (int, error) {
	const framing = 12 // length, type and CRC
	for at := len(pngMagic); at+framing <= len(b); {
		size, last := binary.BigEndian.Uint32(b[at:]), string(b[at+4:at+8]) == "IEND"
		if size > maxCounted {
			return 0, fmt.Errorf("damaged PNG: a chunk of %d bytes", size)
		}
		if at += framing + int(size); last {
			return at, nil
		}
	}
	return 0, ErrTruncated
}

func aviLength(b []byte) (int, error) {
	if len(b) < 8 {
		return 0, ErrTruncated
	}
	size := binary.LittleEndian.Uint32(b[4:])
	if string(b[:4]) != "RIFF" || size > 1<<30 {
		return 0, errors.New("the data is not an AVI file of at most 1 GiB")
	}
	return 8 + int(size), nil
}
