// Package audio reads WAV files, and encodes sound in the chip's formats.
package audio

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"math"
)

// MaxRate is the highest sample rate that the chip plays, in Hz.
const MaxRate = 48000

// maxHeader limits what may come before the samples; cover art often does.
const maxHeader = 64 << 20

var le = binary.LittleEndian

// Source gives mono sound a piece at a time, and then io.EOF. A piece is valid
// until the next call.
type Source func() ([]int16, error)

// ReadWAV reads the header of a WAV file. It returns the sound, mixed to mono
// and brought down to MaxRate or less, and its rate. A file that is cut short
// ends early, as one that was written to a pipe states no true length.
func ReadWAV(r io.Reader) (Source, int, error) {
	header := io.LimitReader(r, maxHeader)
	var b [12]byte
	if err := fill(header, b[:]); err != nil {
		return nil, 0, err
	}
	if kind := string(b[:4]); kind != "RIFF" && kind != "RF64" || string(b[8:]) != "WAVE" {
		return nil, 0, errors.New("the data is not a WAV file")
	}
	var format Format
	for {
		if err := fill(header, b[:8]); err != nil {
			return nil, 0, err
		}
		size := int64(le.Uint32(b[4:]))
		skip := size + size&1
		switch string(b[:4]) {
		case "fmt ":
			body := make([]byte, min(size, 64))
			err := fill(header, body)
			if err == nil {
				format, err = ParseFormat(body)
			}
			if err != nil {
				return nil, 0, err
			}
			skip -= int64(len(body))
		case "data":
			if format.Rate == 0 {
				return nil, 0, errors.New("the WAV file does not state its format before its samples")
			}
			if size == math.MaxUint32 {
				size = math.MaxInt64
			}
			factor := (format.Rate + MaxRate - 1) / MaxRate
			return decimate(format.Source(io.LimitReader(r, size)), factor), format.Rate / factor, nil
		}
		if _, err := io.CopyN(io.Discard, header, skip); err != nil && !errors.Is(err, io.EOF) {
			return nil, 0, err
		}
	}
}

func fill(r io.Reader, b []byte) error {
	_, err := io.ReadFull(r, b)
	if ended(err) {
		return errors.New("the WAV file ends before its samples")
	}
	return err
}

func ended(err error) bool { return errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) }

// Source decodes the samples in r.
func (f Format) Source(r io.Reader) Source {
	raw := make([]byte, max(1, 4096/f.Block)*f.Block)
	var samples []int16
	return func() ([]int16, error) {
		n, err := io.ReadFull(r, raw)
		if err != nil && !ended(err) {
			return nil, fmt.Errorf("reading samples: %w", err)
		}
		if n == 0 {
			return nil, io.EOF
		}
		samples = f.Decode(samples[:0], raw[:n])
		return samples, nil
	}
}

// decimate averages each run of factor samples.
func decimate(src Source, factor int) Source {
	sum, count := 0, 0
	return func() ([]int16, error) {
		in, err := src()
		out := in[:0]
		for _, s := range in {
			if sum, count = sum+int(s), count+1; count == factor {
				out, sum, count = append(out, int16(sum/factor)), 0, 0
			}
		}
		return out, err
	}
}

// Fade ramps the first and last n samples from and to silence, so that neither end pops.
func Fade(src Source, n int) Source {
	var held []int16 // what was given out last, then up to n samples that may be the last
	given, seen := 0, 0
	return func() ([]int16, error) {
		held = held[:copy(held, held[given:])]
		in, err := src()
		for _, s := range in {
			if seen < n {
				s = int16(int(s) * seen / n)
				seen++
			}
			held = append(held, s)
		}
		given = max(len(held)-n, 0)
		if errors.Is(err, io.EOF) && len(held) > 0 {
			for i, s := range held {
				held[i] = int16(int(s) * (len(held) - 1 - i) / len(held))
			}
			given, err = len(held), nil
		}
		return held[:given], err
	}
}

// WAV returns a file of data, which is in format f.
func (f Format) WAV(data []byte) []byte {
	format := f.Append(nil)
	b := le.AppendUint32([]byte("RIFF"), uint32(20+len(format)+len(data)))
	b = append(le.AppendUint32(append(b, "WAVEfmt "...), uint32(len(format))), format...)
	return append(le.AppendUint32(append(b, "data"...), uint32(len(data))), data...)
}
