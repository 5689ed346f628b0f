package media

import (
	"encoding/binary"
	"image"
	"time"
)

// Chunk is what a step through an AVI file came upon.
type Chunk uint8

// The kinds of chunk.
const (
	Other Chunk = iota
	Header
	Frame
	Audio
	End
)

// The formats of REG_PLAYBACK_FORMAT.
const (
	linear = iota
	muLaw
	adpcm
)

// AVI walks a file chunk by chunk. Its zero value is at the start of one.
type AVI struct {
	Size        image.Point
	Period      time.Duration // of one frame
	AudioFormat uint8         // as REG_PLAYBACK_FORMAT
	AudioRate   int
	Left        uint32 // bytes of the file that have not been walked

	started, inAudio bool
}

// Next steps over what lies at the start of b, and returns its kind, its body
// and its length. With ErrShort, n is how many bytes it needs.
func (a *AVI) Next(b []byte) (kind Chunk, body []byte, n int, err error) {
	const head, listHead = 8, 12
	le := binary.LittleEndian
	switch {
	case a.started && a.Left < head:
		if len(b) < int(a.Left) {
			return Other, nil, int(a.Left), ErrShort
		}
		n, a.Left = int(a.Left), 0
		return End, nil, n, nil
	case len(b) < head:
		return Other, nil, head, ErrShort
	}
	id, size := string(b[:4]), le.Uint32(b[4:])
	if !a.started || id == "LIST" {
		switch {
		case len(b) < listHead:
			return Other, nil, listHead, ErrShort
		case a.started:
			a.Left -= min(a.Left, listHead)
		case id != "RIFF" || string(b[8:12]) != "AVI " || size < 4:
			return Other, nil, 0, BadAVI
		default:
			a.started, a.Left = true, size-4
		}
		return Other, nil, listHead, nil
	}
	if size > a.Left-head || size > 16*MaxOutput {
		return Other, nil, 0, BadAVI
	}
	if n = int(min(head+size+size&1, a.Left)); len(b) < n {
		return Other, nil, n, ErrShort
	}
	a.Left -= uint32(n)
	body = b[head : head+size]
	return a.note(id, body), body, n, nil
}

func (a *AVI) note(id string, body []byte) Chunk {
	le := binary.LittleEndian
	switch {
	case id == "avih" && len(body) >= 40:
		a.Period = time.Duration(le.Uint32(body)) * time.Microsecond
		a.Size = image.Pt(int(le.Uint16(body[32:])), int(le.Uint16(body[36:])))
		return Header
	case id == "strh" && len(body) >= 4:
		a.inAudio = string(body[:4]) == "auds"
	case id == "strf" && a.inAudio && len(body) >= 8:
		a.AudioFormat = map[uint16]uint8{0x01: linear, 0x07: muLaw, 0x11: adpcm}[le.Uint16(body)]
		a.AudioRate = int(le.Uint32(body[4:]) & 0xfffff)
	case id[2:] == "dc", id[2:] == "db":
		return Frame
	case id[2:] == "wb":
		return Audio
	}
	return Other
}
