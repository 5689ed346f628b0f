package avi

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/jpeg"
	"io"
	"math"
	"slices"
	"time"

	"github.com/eveui/eveui/internal/audio"
)

// Make returns an AVI file of pictures of one size, each shown for period.
func Make(pictures []image.Image, period time.Duration) ([]byte, error) {
	return MakeWithSound(pictures, period, nil, 0)
}

// MakeWithSound is Make with mono samples at a rate in Hz.
func MakeWithSound(pictures []image.Image, period time.Duration, samples []int16, rate int) ([]byte, error) {
	if len(pictures) == 0 {
		return nil, errors.New("a video needs at least one picture")
	}
	h := header{size: pictures[0].Bounds().Size(), period: period, frames: len(pictures), rate: rate}
	var movie []byte
	for i, img := range pictures {
		if img.Bounds().Size() != h.size {
			return nil, fmt.Errorf("picture %d is not of the size of the first", i)
		}
		var frame bytes.Buffer
		if err := jpeg.Encode(&frame, img, &jpeg.Options{Quality: 85}); err != nil {
			return nil, err
		}
		movie = appendChunk(movie, "00dc", frame.Bytes())
		movie = appendSound(movie, samples[len(samples)*i/len(pictures):len(samples)*(i+1)/len(pictures)])
	}
	return append(h.bytes(int64(len(movie))), movie...), nil
}

// ForChip returns the video as the plainest of AVI files, and its size, with
// the sound as mono µ-law or left out. It first reads the whole video once, so
// that a frame which the chip cannot decode is an error now.
func (v *Video) ForChip(sound bool) (io.Reader, int64, error) {
	h := header{size: v.Size, period: v.Period, frames: v.Len()}
	if sound = sound && len(v.sounds) > 0; sound {
		if h.rate = v.format.Rate; v.soundErr != nil {
			return nil, 0, v.soundErr
		} else if h.rate == 0 || h.rate > audio.MaxRate {
			return nil, 0, fmt.Errorf("the sound's rate is %d Hz, and the chip plays up to %d", h.rate, audio.MaxRate)
		}
	}
	movie := func() *stream {
		s := &stream{Video: v}
		if sound {
			s.soundsLeft = v.sounds
		}
		return s
	}
	size, err := io.Copy(io.Discard, io.LimitReader(movie(), math.MaxInt32))
	if err != nil {
		return nil, 0, err
	}
	head := h.bytes(size)
	if size += int64(len(head)); size > math.MaxInt32 {
		return nil, 0, errors.New("the video is over the limit of 2 GiB")
	}
	return io.MultiReader(bytes.NewReader(head), movie()), size, nil
}

// stream reads the chunks of a video, cleaned.
type stream struct {
	*Video
	next       int
	soundsLeft []chunk
	buf, out   []byte // out is the unread part of buf
}

func (s *stream) Read(p []byte) (int, error) {
	for len(s.out) == 0 {
		if err := s.advance(); err != nil {
			return 0, err
		}
		s.out = s.buf
	}
	n := copy(p, s.out)
	s.out = s.out[n:]
	return n, nil
}

func (s *stream) advance() error {
	if s.next == s.Len() {
		return io.EOF
	}
	if len(s.soundsLeft) > 0 && int(s.soundsLeft[0].frame) <= s.next {
		c := s.soundsLeft[0]
		raw := make([]byte, c.size)
		err := s.read(raw, c.offset)
		s.buf, s.soundsLeft = appendSound(s.buf[:0], s.format.Decode(nil, raw)), s.soundsLeft[1:]
		return err
	}
	f, err := s.Frame(s.next)
	if err != nil {
		return err
	}
	if f.Unfit != "" {
		return fmt.Errorf("the chip cannot decode frame %d: %s; %s", s.next, f.Unfit, convertAdvice)
	}
	s.buf = appendChunk(s.buf[:0], "00dc", f.Data)
	s.next++
	return nil
}

func appendSound(b []byte, samples []int16) []byte {
	if len(samples) == 0 {
		return b
	}
	sound := make([]byte, len(samples))
	for i, s := range samples {
		sound[i] = audio.ToULaw(s)
	}
	return appendChunk(b, "01wb", sound)
}

func appendChunk(b []byte, id string, body []byte) []byte {
	b = append(le.AppendUint32(append(b, id...), uint32(len(body))), body...)
	return append(b, make([]byte, len(body)&1)...)
}

func list(kind string, chunks ...[]byte) []byte {
	return appendChunk(nil, "LIST", append([]byte(kind), slices.Concat(chunks...)...))
}

func words(prefix string, values ...int) []byte {
	b := []byte(prefix)
	for _, v := range values {
		b = le.AppendUint32(b, uint32(v))
	}
	return b
}

type header struct {
	size         image.Point
	period       time.Duration
	frames, rate int // a rate of 0 is no sound
}

// bytes returns all that comes before the chunks of the movie.
func (h header) bytes(movieSize int64) []byte {
	const interleaved, mjpg = 0x100, 'M' | 'J'<<8 | 'P'<<16 | 'G'<<24
	micros, width, height := int(h.period/time.Microsecond), h.size.X, h.size.Y
	streams := [][]byte{list("strl",
		appendChunk(nil, "strh", words("vidsMJPG", 0, 0, 0, micros, 1e6, 0, h.frames, 0, -1, 0, 0, height<<16|width)),
		appendChunk(nil, "strf", words("", 40, width, height, 24<<16|1, mjpg, 3*width*height, 0, 0, 0, 0)))}
	if h.rate > 0 {
		samples := int(time.Duration(h.frames) * h.period / time.Millisecond * time.Duration(h.rate) / 1000)
		streams = append(streams, list("strl",
			appendChunk(nil, "strh", words("auds", 1, 0, 0, 0, 1, h.rate, 0, samples, 0, -1, 1, 0, 0)),
			appendChunk(nil, "strf", audio.Format{Tag: audio.TagULaw, Channels: 1, Rate: h.rate, Bits: 8, Block: 1}.Append(nil))))
	}
	main := appendChunk(nil, "avih", words("", micros, 0, 0, interleaved, h.frames, 0, len(streams), 0, width, height, 0, 0, 0, 0))
	head := slices.Concat([]byte("AVI "), list("hdrl", main, slices.Concat(streams...)), words("LIST", int(movieSize+4)), []byte("movi"))
	return append(words("RIFF", len(head)+int(movieSize)), head...)
}
