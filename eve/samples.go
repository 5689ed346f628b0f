package eve

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"time"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/internal/audio"
)

// SampleFormat is a way to store mono sound.
type SampleFormat uint8

// The formats that the chip plays.
const (
	PCM   SampleFormat = iota // a signed byte a sample
	ULaw                      // a byte a sample, and the best to the ear
	ADPCM                     // IMA, two samples a byte, the low bits first, without blocks
)

// Samples is recorded sound.
type Samples struct {
	Format SampleFormat
	// Rate is in Hz, from 1000 to 48000.
	Rate int
	Data io.Reader
}

const (
	sampleAlign     = 8
	minSampleBuffer = 1024
)

// ReadWAV reads the header of a WAV file, and returns samples that convert the
// rest to format as they are read. The file may hold integer or floating-point
// PCM, µ-law, A-law or IMA ADPCM, at any usual rate. Channels are mixed, and
// the first and last 3 ms are faded, so that neither end pops.
func ReadWAV(r io.Reader, format SampleFormat) (Samples, error) {
	if r == nil || format > ADPCM {
		return Samples{}, errors.New("eve: ReadWAV needs a reader, and one of PCM, ULaw and ADPCM")
	}
	sound, rate, err := audio.ReadWAV(r)
	if err != nil {
		return Samples{}, fmt.Errorf("eve: %w", err)
	}
	return Samples{format, rate, audio.Encoding(format).Encode(audio.Fade(sound, 3*rate/1000))}, nil
}

// PlaySamples starts s, from a buffer of at least 1 KiB whose address and size
// are multiples of 8. A sound that fits there plays by itself. A longer one
// streams through it, and needs the [Playback] to be stepped.
func (d *Dev) PlaySamples(s Samples, buffer Region) (*Playback, error) {
	switch {
	case s.Data == nil || s.Format > ADPCM:
		return nil, errors.New("eve: samples need data, and one of PCM, ULaw and ADPCM")
	case s.Rate < 1000 || s.Rate > audio.MaxRate:
		return nil, fmt.Errorf("eve: a sample rate of %d Hz is not between 1000 and %d", s.Rate, audio.MaxRate)
	}
	if err := d.checkBuffer("the sample buffer", buffer, sampleAlign, minSampleBuffer); err != nil {
		return nil, err
	}
	buffer.Size = min(buffer.Size, 1<<20-sampleAlign) // the length has 20 bits
	head, err := io.ReadAll(io.LimitReader(s.Data, int64(buffer.Size)+1))
	if err != nil {
		return nil, fmt.Errorf("eve: reading samples: %w", err)
	}
	p := &samplePlayer{d: d, ring: buffer, encoding: audio.Encoding(s.Format), byteRate: s.Rate, end: -1}
	p.src = io.MultiReader(bytes.NewReader(head), s.Data)
	if p.streaming = len(head) > buffer.Size; !p.streaming {
		p.ring.Size = max(roundUp(len(head), sampleAlign), sampleAlign)
	}
	if s.Format == ADPCM && p.streaming {
		// Each ADPCM sample depends on all before it, so one late step would spoil the rest.
		p.encoding, p.src = audio.ULaw, audio.ULaw.Encode(audio.ADPCM.Decode(p.src))
	} else if s.Format == ADPCM {
		p.byteRate /= 2
	}
	if err := d.stopPlayback(); err != nil {
		return nil, err
	}
	if err := p.start(s.Rate); err != nil {
		return nil, err
	}
	return d.begin(p, p.ring, p.duration(p.ring.Size)/4), nil
}

// samplePlayer plays a buffer once, or in a loop that it refills behind the chip.
type samplePlayer struct {
	d         *Dev
	ring      Region
	encoding  audio.Encoding
	byteRate  int
	streaming bool
	src       io.Reader
	buf       []byte

	// Places in the whole sound. The end is -1 until it has been read.
	played, written, end int64
	moved                time.Time // when played last changed
}

func (p *samplePlayer) duration(n int) time.Duration {
	return time.Duration(n) * time.Second / time.Duration(p.byteRate)
}

func (p *samplePlayer) start(rate int) error {
	d := p.d
	if err := d.unmute(); err != nil {
		return err
	}
	p.buf = make([]byte, p.ring.Size)
	if err := p.refill(); err != nil {
		return err
	}
	var loop uint32
	if p.streaming {
		loop = 1
	}
	d.put(reg.PlaybackStart, p.ring.Addr)
	d.put(reg.PlaybackLength, uint32(p.ring.Size))
	d.put(reg.PlaybackFreq, uint32(rate))
	d.put(reg.PlaybackFormat, uint32(p.encoding))
	d.put(reg.PlaybackLoop, loop)
	d.put(reg.PlaybackPlay, 1)
	err := d.bus.flush()
	p.moved = d.opts.Clock.Now()
	return err
}

// refill replaces what has been played: with sound, and after its end with silence.
func (p *samplePlayer) refill() error {
	p.written = max(p.written, p.played&^3)
	b := p.buf[:(p.played+int64(p.ring.Size)-p.written)&^3]
	n := 0
	if p.end < 0 {
		var err error
		if n, err = readSome(p.src, b); errors.Is(err, io.EOF) {
			p.end = p.written + int64(n)
		} else if err != nil {
			return fmt.Errorf("eve: reading samples: %w", err)
		}
	}
	for i := n; i < len(b); i++ {
		b[i] = p.encoding.Silence()
	}
	p.d.queueRing(p.ring, int(p.written%int64(p.ring.Size)), b)
	p.written += int64(len(b))
	return p.d.bus.flush()
}

// readSome is io.ReadFull that tells the reader's own errors from its end, which is io.EOF.
func readSome(r io.Reader, b []byte) (n int, err error) {
	for n < len(b) && err == nil {
		var more int
		more, err = r.Read(b[n:])
		n += more
	}
	return n, err
}

func (p *samplePlayer) step() (bool, error) {
	d := p.d
	var s span
	if err := d.readSpan(&s, reg.PlaybackReadPtr, reg.PlaybackPlay); err != nil {
		return false, err
	}
	if err := dead(s.b[:s.n]); err != nil {
		return false, err
	}
	if d.at(&s, reg.PlaybackPlay)&1 == 0 {
		return false, nil
	}
	size, now := int64(p.ring.Size), d.opts.Clock.Now()
	waited := now.Sub(p.moved)
	offset := int64(d.at(&s, reg.PlaybackReadPtr)) - int64(p.ring.Addr)
	advance := (offset - p.played%size + size) % size
	// At first the pointer is still the last sound's, which shows as too long a stride.
	stale := offset < 0 || offset >= size || p.played == 0 && p.duration(int(advance)) > 2*waited
	if stale || advance == 0 {
		if waited > d.opts.Timeout+p.duration(p.ring.Size) {
			return false, fmt.Errorf("%w: the audio engine has not moved for %v", ErrStalled, waited)
		}
		return true, nil
	}
	p.played, p.moved = p.played+advance, now
	if !p.streaming {
		return true, nil
	}
	if p.end >= 0 && p.played >= p.end {
		return false, nil
	}
	return true, p.refill()
}

func (p *samplePlayer) pause(on bool) error {
	if p.d.gen < chip.EVE3 {
		return p.d.lacks("way to pause samples")
	}
	p.moved = p.d.opts.Clock.Now()
	if on {
		return p.d.WriteReg(reg.PlaybackPause, 1)
	}
	return p.d.WriteReg(reg.PlaybackPause, 0)
}

func (p *samplePlayer) stop() error {
	p.d.stopSamples()
	return p.d.bus.flush()
}
