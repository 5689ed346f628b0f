package audio

import (
	"bytes"
	"errors"
	"io"
	"math"
	"slices"
	"strings"
	"testing"
)

func drain(t *testing.T, src Source) (all []int16) {
	t.Helper()
	for {
		piece, err := src()
		if all = append(all, piece...); errors.Is(err, io.EOF) {
			return all
		} else if err != nil {
			t.Fatal(err)
		}
	}
}

func pieces(samples []int16, size int) Source {
	return func() ([]int16, error) {
		if len(samples) == 0 {
			return nil, io.EOF
		}
		piece := samples[:min(size, len(samples))]
		samples = samples[len(piece):]
		return piece, nil
	}
}

var files = []struct {
	format Format
	data   string
	want   []int16
}{
	{Format{TagPCM, 1, 8000, 8, 1}, "\x80\xff\x00", []int16{0, 32512, -32768}},
	{Format{TagPCM, 2, 44100, 16, 4}, "\x64\x00\xc8\x00\xff", []int16{150}},
	{Format{TagPCM, 1, 96000, 24, 3}, "\xff\x0a\x00\xff\x14\x00", []int16{15}},
	{Format{TagFloat, 1, 8000, 32, 4}, "\x00\x00\x00\x3f\x00\x00\x80\xff\x00\x00\xc0\x7f", []int16{16383, -32767, 0}},
	{Format{TagULaw, 1, 8000, 8, 1}, "\xff\x80\x00\xce", []int16{0, 32124, -32124, 988}},
	{Format{TagALaw, 1, 8000, 8, 1}, "\xd5\xaa\x2a", []int16{8, 32256, -32256}},
	{Format{TagADPCM, 1, 8000, 4, 8}, "\x64\x00\x00\x00\x77\x0f\x00\x00", []int16{100, 111, 141, 78, 87, 95, 102, 108, 114}},
}

func TestReadWAV(t *testing.T) {
	for _, c := range files {
		file := slices.Insert(c.format.WAV([]byte(c.data)), 12, []byte("LIST\x01\x00\x00\x00x\x00")...)
		src, rate, err := ReadWAV(bytes.NewReader(append(file, "id3 trailer"...)))
		if err != nil {
			t.Fatal(err)
		}
		if got := drain(t, src); !slices.Equal(got, c.want) || rate != min(c.format.Rate, MaxRate) {
			t.Errorf("%+v: got %v at %d Hz, want %v", c.format, got, rate, c.want)
		}
	}
}

func TestBadWAV(t *testing.T) {
	for want, file := range map[string][]byte{
		"not a WAV":       []byte("ID3\x04 an MP3 file"),
		"ends before":     files[0].format.WAV(nil)[:30],
		"format 0x55":     Format{0x55, 1, 8000, 0, 1}.WAV(nil),
		"0 channels":      Format{TagPCM, 0, 8000, 8, 1}.WAV(nil),
		"rate is 0 Hz":    Format{TagPCM, 1, 0, 8, 1}.WAV(nil),
		"hold no samples": Format{TagADPCM, 1, 8000, 4, 0}.WAV(nil),
		"does not state":  []byte("RIFF\x00\x00\x00\x00WAVEdata\x00\x00\x00\x00"),
	} {
		if _, _, err := ReadWAV(bytes.NewReader(file)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestEncodingsKeepASine(t *testing.T) {
	sine := make([]int16, 2001)
	for i := range sine {
		sine[i] = int16(math.MaxInt16 * min(float64(i)/200, 1) * math.Sin(float64(i)/20))
	}
	for encoding, tolerance := range map[Encoding]float64{Linear: 256, ULaw: 700, ADPCM: 700} {
		got := drain(t, encoding.Decode(encoding.Encode(pieces(sine, 7))))
		for i, want := range sine {
			if math.Abs(float64(got[i])-float64(want)) > tolerance {
				t.Fatalf("encoding %d: sample %d is %d, want %d", encoding, i, got[i], want)
			}
		}
		if quiet := drain(t, encoding.Decode(bytes.NewReader(bytes.Repeat([]byte{encoding.Silence()}, 99)))); slices.Max(quiet) != 0 || slices.Min(quiet) != 0 {
			t.Errorf("encoding %d: silence is %v", encoding, quiet)
		}
	}
}

func TestFadeStartsAndEndsAtZero(t *testing.T) {
	for size := 1; size < 12; size++ {
		got := drain(t, Fade(pieces(slices.Repeat([]int16{100}, 10), size), 4))
		if want := []int16{0, 25, 50, 75, 100, 100, 75, 50, 25, 0}; !slices.Equal(got, want) {
			t.Errorf("in pieces of %d: got %v", size, got)
		}
	}
}

func FuzzWAV(f *testing.F) {
	for _, c := range files {
		f.Add(c.format.WAV([]byte(c.data)))
	}
	f.Fuzz(func(t *testing.T, file []byte) {
		src, rate, err := ReadWAV(bytes.NewReader(file))
		if err != nil {
			return
		}
		if n, err := io.Copy(io.Discard, ADPCM.Encode(Fade(src, 24))); err != nil || n > int64(len(file)) || rate < 1000 || rate > MaxRate {
			t.Errorf("%d bytes at %d Hz, %v", n, rate, err)
		}
	})
}
