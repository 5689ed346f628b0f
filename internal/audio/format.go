package audio

import (
	"errors"
	"fmt"
	"math"
	"slices"
)

// The format tags of WAV and AVI files.
const (
	TagPCM        = 0x01
	TagFloat      = 0x03
	TagALaw       = 0x06
	TagULaw       = 0x07
	TagADPCM      = 0x11
	tagExtensible = 0xFFFE
)

// Format says how a file stores its samples.
type Format struct {
	Tag, Channels, Rate, Bits int
	// Block is the size in bytes of the least unit that decodes by itself.
	Block int
}

// ParseFormat reads and checks a WAVEFORMATEX structure.
func ParseFormat(b []byte) (Format, error) {
	if len(b) < 16 {
		return Format{}, errors.New("the sound's format is cut short")
	}
	f := Format{Tag: int(le.Uint16(b)), Channels: int(le.Uint16(b[2:])), Block: int(le.Uint16(b[12:])), Bits: int(le.Uint16(b[14:]))}
	if f.Tag == tagExtensible && len(b) >= 26 {
		f.Tag = int(le.Uint16(b[24:]))
	}
	rate := le.Uint32(b[4:])
	sizes := map[int][]int{TagPCM: {8, 16, 24, 32}, TagFloat: {32, 64}, TagALaw: {8}, TagULaw: {8}, TagADPCM: {4}}[f.Tag]
	switch {
	case !slices.Contains(sizes, f.Bits):
		return Format{}, fmt.Errorf("the sound is in format %#x with %d bits; convert it to PCM, µ-law or IMA ADPCM", f.Tag, f.Bits)
	case f.Channels < 1 || f.Channels > 32:
		return Format{}, fmt.Errorf("the sound has %d channels, not 1 to 32", f.Channels)
	case rate < 1000 || rate > 768000:
		return Format{}, fmt.Errorf("the sound's rate is %d Hz, not 1000 to 768000", rate)
	case f.Tag != TagADPCM:
		f.Block = f.Channels * f.Bits / 8
	case f.Block <= 4*f.Channels:
		return Format{}, fmt.Errorf("the sound's ADPCM blocks of %d bytes hold no samples", f.Block)
	}
	f.Rate = int(rate)
	return f, nil
}

// Append appends f as a WAVEFORMATEX structure.
func (f Format) Append(b []byte) []byte {
	b = le.AppendUint16(le.AppendUint16(b, uint16(f.Tag)), uint16(f.Channels))
	b = le.AppendUint32(le.AppendUint32(b, uint32(f.Rate)), uint32(f.Rate*f.Block))
	return le.AppendUint16(le.AppendUint16(le.AppendUint16(b, uint16(f.Block)), uint16(f.Bits)), 0)
}

// Decode appends the samples in b, mixed to mono.
func (f Format) Decode(samples []int16, b []byte) []int16 {
	for block := range slices.Chunk(b, f.Block) {
		if f.Tag == TagADPCM {
			samples = f.decodeADPCM(samples, block)
		} else if len(block) == f.Block {
			sum := 0
			for one := range slices.Chunk(block, f.Bits/8) {
				sum += int(f.sample(one))
			}
			samples = append(samples, int16(sum/f.Channels))
		}
	}
	return samples
}

func (f Format) sample(b []byte) int16 {
	switch {
	case f.Tag == TagULaw:
		return fromULaw(b[0])
	case f.Tag == TagALaw:
		return fromALaw(b[0])
	case f.Tag == TagFloat && len(b) == 4:
		return fromFloat(float64(math.Float32frombits(le.Uint32(b))))
	case f.Tag == TagFloat:
		return fromFloat(math.Float64frombits(le.Uint64(b)))
	case len(b) == 1: // the only size that is unsigned
		return int16(int8(b[0]^0x80)) << 8
	}
	return int16(le.Uint16(b[len(b)-2:]))
}

func fromFloat(v float64) int16 {
	if math.IsNaN(v) {
		return 0
	}
	return int16(min(max(v, -1), 1) * math.MaxInt16)
}

// decodeADPCM reads a block: each channel's first sample and step, and then
// the channels in turn, eight samples at a time.
func (f Format) decodeADPCM(samples []int16, block []byte) []int16 {
	row := 4 * f.Channels
	if len(block) < row {
		return samples
	}
	sums := make([]int, 1+8*(len(block)/row-1))
	for channel := range f.Channels {
		head := block[4*channel:]
		state := adpcm{value: int(int16(le.Uint16(head))), index: min(int(head[2]), len(steps)-1)}
		sums[0] += state.value
		for i := range sums[1:] {
			code := head[row*(1+i/8)+i%8/2] >> (i % 2 * 4) & 15
			sums[1+i] += int(state.decode(code))
		}
	}
	for _, sum := range sums {
		samples = append(samples, int16(sum/f.Channels))
	}
	return samples
}
