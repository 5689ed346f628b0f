// Package avi reads and writes Motion JPEG videos in AVI files.
package avi

import (
	"encoding/binary"
	"errors"
	"fmt"
	"image"
	"io"
	"strings"
	"time"

	"github.com/eveui/eveui/internal/audio"
	"github.com/eveui/eveui/internal/picture"
)

const (
	maxChunks = 4 << 20  // over 18 hours at 30 frames a second, with sound
	maxChunk  = 16 << 20 // bytes in one frame
)

var le = binary.LittleEndian

// Video is the index of a file. Frames are read when they are asked for, so it
// is as safe for concurrent use as its reader.
type Video struct {
	// Size is that of every frame, in pixels.
	Size image.Point
	// Period is how long each frame is shown.
	Period time.Duration

	r        io.ReaderAt
	frames   []chunk
	sounds   []chunk
	format   audio.Format
	soundErr error // why the sound cannot be played
}

type chunk struct {
	offset int64
	size   int32
	frame  int32 // for sound, the number of frames before it
}

// Parse indexes the size bytes of r. A file that is cut short, as a recording
// that lost power is, gives its whole frames.
func Parse(r io.ReaderAt, size int64) (*Video, error) {
	p := parser{Video: &Video{r: r}}
	var head [12]byte
	if n, err := r.ReadAt(head[:], 0); n < len(head) && !errors.Is(err, io.EOF) {
		return nil, fmt.Errorf("reading the video: %w", err)
	}
	if string(head[:4]) != "RIFF" || string(head[8:]) != "AVI " {
		return nil, errors.New("the data is not an AVI file; " + convertAdvice)
	}
	// Lists are entered, never skipped, so their nesting and sizes do not matter.
	for at, count := int64(0), 0; at+8 <= size; count++ {
		if count == maxChunks {
			return nil, fmt.Errorf("the AVI file has over %d chunks", maxChunks)
		}
		if err := p.read(head[:8], at); err != nil {
			return nil, err
		}
		id, length := string(head[:4]), int64(le.Uint32(head[4:]))
		if id == "RIFF" || id == "LIST" {
			at += 12
			continue
		}
		if at += 8; at+length > size || id == "\x00\x00\x00\x00" {
			break
		}
		if err := p.note(id, at, length); err != nil {
			return nil, err
		}
		at += length + length&1
	}
	return p.finish()
}

const convertAdvice = "convert it with ffmpeg -i IN -c:v mjpeg -pix_fmt yuvj420p -c:a pcm_mulaw -ac 1 OUT.avi"

type parser struct {
	*Video
	streams          int
	current          string // the number of the stream whose header came last
	videoID, soundID string // as the ids of their chunks start
}

func (p *parser) note(id string, at, length int64) error {
	switch isFrame := id == p.videoID+"dc" || id == p.videoID+"db"; {
	case id == "avih", id == "strh", id == "strf":
		body := make([]byte, 64)
		if err := p.read(body[:min(length, 64)], at); err != nil {
			return err
		}
		return p.header(id, body)
	case !isFrame && id != p.soundID+"wb":
	case length > maxChunk:
		return fmt.Errorf("the AVI file has a chunk of %d bytes, over the limit of %d", length, maxChunk)
	case !isFrame:
		p.sounds = append(p.sounds, chunk{at, int32(length), int32(len(p.frames))})
	case length > 0:
		p.frames = append(p.frames, chunk{offset: at, size: int32(length)})
	case len(p.frames) > 0: // an empty frame repeats the last
		p.frames = append(p.frames, p.frames[len(p.frames)-1])
	}
	return nil
}

func (p *parser) header(id string, b []byte) error {
	switch {
	case id == "avih":
		p.Period = time.Duration(le.Uint32(b)) * time.Microsecond
	case id == "strh":
		p.current = fmt.Sprintf("%02d", p.streams)
		p.streams++
		if kind := string(b[:4]); kind == "auds" && p.soundID == "" {
			p.soundID = p.current
		} else if kind == "vids" && p.videoID == "" {
			p.videoID = p.current
			if scale, rate := le.Uint32(b[20:]), le.Uint32(b[24:]); scale != 0 && rate != 0 {
				p.Period = time.Duration(scale) * time.Second / time.Duration(rate)
			}
		}
	case p.current == "":
	case p.current == p.soundID:
		p.format, p.soundErr = audio.ParseFormat(b)
	case p.current == p.videoID:
		if codec := strings.ToUpper(string(b[16:20])); !strings.Contains("MJPG JPEG AVRN DMB1 JPGL", codec) {
			return fmt.Errorf("the video's codec is %q, not Motion JPEG; %s", b[16:20], convertAdvice)
		}
	}
	return nil
}

func (p *parser) finish() (*Video, error) {
	if len(p.frames) == 0 {
		return nil, errors.New("the AVI file holds no frames")
	}
	if p.Period < time.Millisecond || p.Period > time.Minute {
		return nil, fmt.Errorf("the video shows each frame for %v, not from 1ms to 1m", p.Period)
	}
	first, err := p.Frame(0)
	if err != nil {
		return nil, err
	}
	p.Size = first.Size
	return p.Video, nil
}

func (v *Video) read(b []byte, at int64) error {
	if n, err := v.r.ReadAt(b, at); n < len(b) {
		if err == nil || errors.Is(err, io.EOF) {
			err = io.ErrUnexpectedEOF
		}
		return fmt.Errorf("reading the video: %w", err)
	}
	return nil
}

// Len returns the number of frames, which is at least 1.
func (v *Video) Len() int { return len(v.frames) }

// Frame returns frame i as a JPEG file that stands alone: its Data has the
// Huffman tables that cameras leave out.
func (v *Video) Frame(i int) (picture.File, error) {
	if i < 0 || i >= len(v.frames) {
		return picture.File{}, fmt.Errorf("the video has no frame %d", i)
	}
	data := make([]byte, v.frames[i].size)
	if err := v.read(data, v.frames[i].offset); err != nil {
		return picture.File{}, err
	}
	f, err := picture.Inspect(data)
	switch {
	case err != nil:
		return f, fmt.Errorf("frame %d: %w", i, err)
	case f.PNG:
		return f, fmt.Errorf("frame %d is a PNG, not a JPEG", i)
	case f.Size != v.Size && v.Size != (image.Point{}):
		return f, fmt.Errorf("frame %d is %dx%d, unlike the first", i, f.Size.X, f.Size.Y)
	}
	return f, nil
}
