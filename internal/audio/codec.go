package audio

import (
	"errors"
	"io"
	"math"
	"math/bits"
)

// Encoding is a value of REG_PLAYBACK_FORMAT.
type Encoding uint8

// The chip's encodings.
const (
	Linear Encoding = iota // 8 bits, signed
	ULaw
	ADPCM // IMA, without blocks, the low four bits first
)

// Silence returns a byte that, repeated, makes no sound. In ADPCM it holds the level.
func (e Encoding) Silence() byte { return [...]byte{Linear: 0, ULaw: 0xFF, ADPCM: 0x80}[e] }

// Encode returns a reader of src in the encoding.
func (e Encoding) Encode(src Source) io.Reader { return &encoder{encoding: e, src: src} }

type encoder struct {
	encoding Encoding
	src      Source
	buf, out []byte // out is the unread part of buf
	err      error

	state adpcm
	low   byte // the code that waits for its pair
	odd   bool
}

func (e *encoder) Read(p []byte) (int, error) {
	for len(e.out) == 0 {
		if e.err != nil {
			return 0, e.err
		}
		var samples []int16
		samples, e.err = e.src()
		e.buf = e.buf[:0]
		for _, s := range samples {
			e.put(s)
		}
		if e.odd && errors.Is(e.err, io.EOF) {
			e.put(int16(e.state.value))
		}
		e.out = e.buf
	}
	n := copy(p, e.out)
	e.out = e.out[n:]
	return n, nil
}

func (e *encoder) put(s int16) {
	switch e.encoding {
	case Linear:
		e.buf = append(e.buf, byte(min(int(s)+0x80, math.MaxInt16)>>8))
	case ULaw:
		e.buf = append(e.buf, ToULaw(s))
	case ADPCM:
		code := e.state.encode(s)
		if e.odd {
			e.buf = append(e.buf, code<<4|e.low)
		}
		e.low, e.odd = code, !e.odd
	}
}

// Decode returns the sound in r, which is in the encoding.
func (e Encoding) Decode(r io.Reader) Source {
	raw := make([]byte, 4096)
	var samples []int16
	var state adpcm
	return func() ([]int16, error) {
		n, err := io.ReadAtLeast(r, raw, 1)
		samples = samples[:0]
		for _, b := range raw[:n] {
			switch e {
			case Linear:
				samples = append(samples, int16(int8(b))<<8)
			case ULaw:
				samples = append(samples, fromULaw(b))
			case ADPCM:
				samples = append(samples, state.decode(b&15), state.decode(b>>4))
			}
		}
		return samples, err
	}
}

const ulawBias = 0x84

// ToULaw compresses a sample as G.711 says.
func ToULaw(s int16) byte {
	sign, size := 0, int(s)
	if size < 0 {
		sign, size = 0x80, -size
	}
	size = min(size+ulawBias, math.MaxInt16)
	exponent := bits.Len(uint(size)) - 8
	return ^byte(sign | exponent<<4 | size>>(exponent+3)&15)
}

func fromULaw(b byte) int16 {
	b = ^b
	size := (int16(b&15)<<3+ulawBias)<<(b>>4&7) - ulawBias
	if b&0x80 != 0 {
		return -size
	}
	return size
}

func fromALaw(b byte) int16 {
	b ^= 0x55
	size := int16(b&15)<<4 + 8
	if exponent := b >> 4 & 7; exponent > 0 {
		size = (size + 0x100) << (exponent - 1)
	}
	if b&0x80 == 0 {
		return -size
	}
	return size
}

// adpcm is the state of the IMA codec.
type adpcm struct{ value, index int }

var steps = [89]int{
	7, 8, 9, 10, 11, 12, 13, 14, 16, 17, 19, 21, 23, 25, 28, 31, 34, 37, 41, 45, 50, 55, 60, 66, 73, 80, 88, 97, 107, 118,
	130, 143, 157, 173, 190, 209, 230, 253, 279, 307, 337, 371, 408, 449, 494, 544, 598, 658, 724, 796, 876, 963, 1060,
	1166, 1282, 1411, 1552, 1707, 1878, 2066, 2272, 2499, 2749, 3024, 3327, 3660, 4026, 4428, 4871, 5358, 5894, 6484,
	7132, 7845, 8630, 9493, 10442, 11487, 12635, 13899, 15289, 16818, 18500, 20350, 22385, 24623, 27086, 29794, 32767,
}

func (a *adpcm) decode(code byte) int16 {
	step := steps[a.index]
	change := step >> 3
	for bit := range 3 {
		change += int(code>>(2-bit)&1) * (step >> bit)
	}
	if code&8 != 0 {
		change = -change
	}
	a.value = min(max(a.value+change, math.MinInt16), math.MaxInt16)
	a.index = min(max(a.index+[8]int{-1, -1, -1, -1, 2, 4, 6, 8}[code&7], 0), len(steps)-1)
	return int16(a.value)
}

func (a *adpcm) encode(s int16) (code byte) {
	change := int(s) - a.value
	if change < 0 {
		code, change = 8, -change
	}
	for bit := range 3 {
		if step := steps[a.index] >> bit; change >= step {
			code, change = code|4>>bit, change-step
		}
	}
	a.decode(code)
	return code
}
