package picture

import (
	"bytes"
	"encoding/binary"
	"errors"
	"image"
	"image/jpeg"
	"sync"
)

const (
	jpegMagic = "\xff\xd8"
	jfif      = "\xff\xe0\x00\x10JFIF\x00\x01\x01\x00\x00\x01\x00\x01\x00\x00"
)

// The markers of JPEG.
const (
	baseline  = 0xC0
	huffman   = 0xC4
	lastFrame = 0xCF
	restart0  = 0xD0
	restart7  = 0xD7
	endImage  = 0xD9
	scan      = 0xDA
	quantise  = 0xDB
	app0      = 0xE0
	adobe     = 0xEE
)

var errShortJPEG = errors.New("the JPEG file is cut short")

// segment splits off the marker segment at the start of b.
func segment(b []byte) (whole, rest []byte, err error) {
	for len(b) > 1 && b[0] == 0xFF && b[1] == 0xFF {
		b = b[1:]
	}
	switch {
	case len(b) >= 2 && b[0] != 0xFF:
		return nil, nil, errors.New("the JPEG file is damaged: a marker is missing")
	case len(b) >= 2 && b[1] == endImage:
		return b[:2], b[2:], nil
	case len(b) < 4:
		return nil, nil, errShortJPEG
	}
	n := 2 + int(binary.BigEndian.Uint16(b[2:]))
	if n < 4 || n > len(b) {
		return nil, nil, errShortJPEG
	}
	return b[:n], b[n:], nil
}

// entropyLength returns how many bytes of b come before the next marker.
func entropyLength(b []byte) int {
	for at := 0; ; at += 2 {
		skip := bytes.IndexByte(b[at:], 0xFF)
		if at += skip; skip < 0 || at+1 == len(b) {
			return len(b)
		}
		if next := b[at+1]; next != 0 && (next < restart0 || next > restart7) {
			return at
		}
	}
}

func inspectJPEG(data []byte) (File, error) {
	f := File{Data: append(make([]byte, 0, len(data)+len(jfif)), jpegMagic+jfif...)}
	scans, hasHuffman, hasQuantise := 0, false, false
	for rest := data[len(jpegMagic):]; ; {
		s, after, err := segment(rest)
		if err != nil {
			return f, err
		}
		rest = after
		switch marker := s[1]; {
		case marker == endImage:
			if scans == 0 || !hasQuantise {
				return f, errors.New("the JPEG file holds no picture")
			}
			if f.Data = append(f.Data, s...); f.Unfit != "" && hasHuffman {
				f.Data = data // the host's decoder needs the segments that tell the colour space
			}
			return f, nil
		case marker == huffman:
			hasHuffman = true
		case marker == quantise:
			if hasQuantise = true; len(s) > 4 && s[4]>>4 != 0 {
				f.Unfit = "it has 16-bit quantisation tables"
			}
		case marker >= baseline && marker <= lastFrame:
			if err := f.readFrameHeader(marker, s[4:]); err != nil {
				return f, err
			}
		case marker == scan:
			if scans++; scans > 1 && f.Unfit == "" {
				f.Unfit = "it has several scans"
			}
			if !hasHuffman && scans == 1 { // as in the frames of most cameras
				f.Data = append(f.Data, standardHuffman()...)
			}
			n := entropyLength(rest)
			f.Data, rest = append(append(f.Data, s...), rest[:n]...), rest[n:]
			continue
		case marker >= app0:
			if marker == adobe && len(s) >= 16 && bytes.HasPrefix(s[4:], []byte("Adobe")) && s[15] == 0 {
				f.Unfit = "it is not in YCbCr"
			}
			continue
		}
		f.Data = append(f.Data, s...)
	}
}

func (f *File) readFrameHeader(marker byte, b []byte) error {
	if len(b) < 9 || len(b) != 6+3*int(b[5]) || f.Size != (image.Point{}) {
		return errors.New("the JPEG file's header is damaged")
	}
	f.Size = image.Pt(int(binary.BigEndian.Uint16(b[3:])), int(binary.BigEndian.Uint16(b[1:])))
	channels, luma := b[5], b[7]
	f.Grey = channels == 1
	switch {
	case marker != baseline || b[0] != 8:
		f.Unfit = "it is progressive, or otherwise not baseline"
	case f.Grey && luma == 0x11:
	case !f.Grey && (channels != 3 || b[6] == 'R'):
		f.Unfit = "it is not in YCbCr"
	case f.Grey || b[10] != 0x11 || b[13] != 0x11 || luma != 0x11 && luma != 0x21 && luma != 0x22:
		f.Unfit = "its sampling is not 4:4:4, 4:2:2 or 4:2:0"
	}
	return nil
}

// standardHuffman returns the tables of the standard's annex K, which Go's encoder writes.
var standardHuffman = sync.OnceValue(func() []byte {
	var file bytes.Buffer
	_ = jpeg.Encode(&file, image.NewRGBA(image.Rect(0, 0, 1, 1)), nil) // a buffer takes any write
	var tables []byte
	for s, rest, err := segment(file.Bytes()[len(jpegMagic):]); err == nil && s[1] != scan; s, rest, err = segment(rest) {
		if s[1] == huffman {
			tables = append(tables, s...)
		}
	}
	return tables
})
