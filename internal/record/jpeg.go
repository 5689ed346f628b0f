package record

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"image"
	"image/color"
	"image/jpeg"
	"slices"

	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/frame"
)

const (
	maxJPEGPixels = 16 << 20
	maxChipJPEG   = 3 * uploadBudget // bytes; it cannot be spread over frames
)

// JPEG stretches a JPEG picture over b.
func (r *Recorder) JPEG(data []byte, b image.Rectangle) {
	b = r.place(b)
	white := color.NRGBA{255, 255, 255, 255}
	if len(data) == 0 {
		white.A = 0
	}
	if !r.begin(opImage, b, white.A) {
		return
	}
	defer r.end()
	// The host cannot bake what only the chip has decoded.
	onHost := r.effort == baked || r.images.reduce > 0
	sum := uint64(crc32.ChecksumIEEE(data))<<32 | uint64(crc32.Checksum(data, castagnoli))
	key := textureKey{
		source:  source{hash: sum, bounds: image.Rectangle{Max: b.Size()}},
		version: uint64(len(data)), reduce: r.images.reduce, color: onHost,
	}
	t := r.texture(key)
	if t.image == nil && t.jpeg == nil && t.err == nil {
		r.openJPEG(t, data, b.Size(), onHost)
	}
	if t = r.show(t); t != nil {
		r.plainImage(t, b, white)
	}
}

// openJPEG decodes data even if the chip is to, since a damaged picture would
// fault the coprocessor.
func (r *Recorder) openJPEG(t *texture, data []byte, shown image.Point, onHost bool) {
	config, err := jpeg.DecodeConfig(bytes.NewReader(data))
	if err == nil && (config.Width == 0 || config.Height == 0 || config.Width > maxJPEGPixels/config.Height) {
		err = fmt.Errorf("%dx%d is not from 1 to %d pixels", config.Width, config.Height, maxJPEGPixels)
	}
	var img image.Image
	if err == nil {
		img, err = jpeg.Decode(bytes.NewReader(data))
	}
	if err != nil {
		t.err = fmt.Errorf("paint: JPEG: %w", err)
		return
	}
	size := img.Bounds().Size()
	stored := r.storedSize(size, shown)
	if _, usual := img.(*image.YCbCr); usual && !onHost && stored == size {
		if plain := plainJPEG(data); plain != nil && len(plain) <= maxChipJPEG {
			t.pixels = pixels{format: dl.RGB565, stride: 2 * size.X, size: size}
			t.key.size, t.jpeg, t.converted = size, plain, true
			return
		}
	}
	t.key.size, t.image, t.weight = stored, img, size.X*size.Y
}

// JPEG markers.
const (
	markBaseline = 0xC0
	markHuffman  = 0xC4
	markEnd      = 0xD9
	markScan     = 0xDA
	markQuantize = 0xDB
	markApp0     = 0xE0
	markAdobe    = 0xEE
	markComment  = 0xFE
)

// plainJPEG returns a copy of a JPEG with only what the chip needs, or nil if
// it is not of the plainest kind: baseline, YCbCr with the usual subsampling,
// 8-bit tables, one scan and no restarts.
func plainJPEG(data []byte) []byte {
	if len(data) < 2 {
		return nil
	}
	out := slices.Clone(data[:2])
	for rest := data[2:]; len(rest) >= 4 && rest[0] == 0xFF; {
		mark, n := rest[1], 2+int(binary.BigEndian.Uint16(rest[2:]))
		if n < 4 || n > len(rest) {
			return nil
		}
		segment := rest[:n]
		rest = rest[n:]
		switch {
		case mark == markScan && n == 14:
			if scan := plainScan(rest); scan != nil {
				return append(append(out, segment...), scan...)
			}
			return nil
		case mark == markBaseline && plainFrame(segment[4:]), mark == markHuffman && plainHuffman(segment[4:]),
			mark == markQuantize && plainQuantize(segment[4:]):
			out = append(out, segment...)
		case mark == markComment, mark&0xF0 == markApp0 && mark != markAdobe:
		default:
			return nil
		}
	}
	return nil
}

func plainFrame(b []byte) bool {
	return len(b) == 15 && (b[7] == 0x11 || b[7] == 0x21 || b[7] == 0x22) && b[10] == 0x11 && b[13] == 0x11 &&
		b[6] == 1 && b[9] == 2 && b[12] == 3 && b[8] == 0 && b[11] <= 1 && b[14] == b[11]
}

func plainQuantize(b []byte) bool {
	for len(b) >= 65 && b[0] <= 1 {
		b = b[65:]
	}
	return len(b) == 0
}

func plainHuffman(b []byte) bool {
	for len(b) >= 17 && b[0]&^0x11 == 0 {
		n := 17
		for _, codes := range b[1:17] {
			n += int(codes)
		}
		if n > len(b) {
			return false
		}
		b = b[n:]
	}
	return len(b) == 0
}

// plainScan returns the coded data through the end marker, or nil if another
// marker comes first.
func plainScan(b []byte) []byte {
	for i := 0; i+1 < len(b); i++ {
		if b[i] == 0xFF && b[i+1] == markEnd {
			return b[:i+2]
		} else if b[i] == 0xFF && b[i+1] != 0 {
			break
		}
	}
	return nil
}

// overshoot is how far past its bitmap the chip may write as it decodes t, in
// whole blocks of 16 by 16 pixels.
func (t *texture) overshoot() int {
	if t.jpeg == nil {
		return 0
	}
	return 2*((t.size.X+15)&^15)*((t.size.Y+15)&^15) - t.stride*t.size.Y
}

func (r *Recorder) appendJPEGs(uploads []frame.Upload) []frame.Upload {
	for _, t := range r.images.jpegs {
		if !t.sent {
			t.sent = true
			uploads = append(uploads, frame.Upload{Addr: t.addr, Data: t.jpeg, JPEG: true})
		}
	}
	return uploads
}

func (im *images) forget() {
	for _, t := range im.textures {
		t.sent = false
	}
}
