package cmd

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"io"
	"math/bits"
)

// emptyStored is the length, and its complement, of a deflate block that stores nothing.
const emptyStored = "\x00\x00\xff\xff"

// withoutEmptyStored returns a zlib stream of the same data that an FT80x can
// unpack. That chip takes an empty stored block to go on, and swallows the
// commands that follow. A damaged stream is returned as it is.
func withoutEmptyStored(z []byte) []byte {
	if z = mendEnding(z); !bytes.Contains(z, []byte(emptyStored)) {
		return z
	}
	// A flush leaves such blocks in the middle, where only packing again removes them.
	r, err := zlib.NewReader(bytes.NewReader(z))
	if err != nil {
		return z
	}
	var packed bytes.Buffer
	w := zlib.NewWriter(&packed)
	if n, err := io.Copy(w, io.LimitReader(r, maxInflated)); err != nil || n == maxInflated || w.Close() != nil {
		return z
	}
	return mendEnding(packed.Bytes())
}

// mendEnding replaces an empty stored block at the end with an empty fixed one.
func mendEnding(z []byte) []byte {
	const checksum = 4
	end := len(z) - checksum - len(emptyStored)
	if end < 3 || string(z[end:end+len(emptyStored)]) != emptyStored {
		return z
	}
	// The block's header is the last bit that is set: final, then type 0.
	last := end - 1
	if z[last] == 0 {
		last--
	}
	// Type 1 and its end code make ten bits.
	header := uint32(z[last]) | 1<<bits.Len8(z[last])
	size := (bits.Len8(z[last]) + 9 + 7) / 8
	mended := binary.LittleEndian.AppendUint32(bytes.Clone(z[:last]), header)[:last+size]
	mended = append(mended, z[len(z)-checksum:]...)
	if n, err := zlibLength(mended); n != len(mended) || err != nil {
		return z // those were data bytes that looked like such a block
	}
	return mended
}
