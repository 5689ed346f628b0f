package sim_test

import (
	"bytes"
	"compress/zlib"
	"image"
	"image/color"
	"image/draw"
	"image/jpeg"
	"image/png"
	"slices"
	"testing"
)

func deflated(t testing.TB, p []byte) []byte {
	var b bytes.Buffer
	w := zlib.NewWriter(&b)
	_, err := w.Write(p)
	must(t, err)
	must(t, w.Close())
	return b.Bytes()
}

// noise returns bytes that do not compress.
func noise(n int) []byte {
	b, x := make([]byte, n), uint32(1)
	for i := range b {
		x = x*1664525 + 1013904223
		b[i] = byte(x >> 24)
	}
	return b
}

func filled(img draw.Image, c color.Color) image.Image {
	draw.Draw(img, img.Bounds(), image.NewUniform(c), image.Point{}, draw.Src)
	return img
}

// azure lies in the middle of a step of RGB565, so that decoders agree on it.
var azure = color.NRGBA{0x1c, 0x86, 0xcc, 0xff}

func jpegOf(t testing.TB, img image.Image) []byte {
	var b bytes.Buffer
	must(t, jpeg.Encode(&b, img, &jpeg.Options{Quality: 100}))
	return b.Bytes()
}

func pngOf(t testing.TB, img image.Image) []byte {
	var b bytes.Buffer
	must(t, png.Encode(&b, img))
	return b.Bytes()
}

func chunk(id string, parts ...[]byte) []byte {
	body := slices.Concat(parts...)
	return slices.Concat([]byte(id), words(uint32(len(body))), body, make([]byte, len(body)&1))
}

// aviOf returns a 32x16 video at 10 frames a second, with µ-law audio if any is given.
func aviOf(t testing.TB, audio []byte, colors ...color.Color) []byte {
	n := uint32(len(colors))
	head := slices.Concat([]byte("hdrl"), chunk("avih", words(100000, 0, 0, 0x10, n, 0, 1, 0, 32, 16, 0, 0, 0, 0)),
		chunk("LIST", []byte("strl"), chunk("strh", []byte("vidsMJPG"), words(0, 0, 0, 1, 10, 0, n, 0, 0, 0, 0, 16<<16|32)),
			chunk("strf", words(40, 32, 16, 24<<16|1), []byte("MJPG"), words(0, 0, 0, 0, 0))))
	movie := []byte("movi")
	if audio != nil {
		head = append(head, chunk("LIST", []byte("strl"), chunk("strh", []byte("auds"), make([]byte, 52)),
			chunk("strf", words(1<<16|7, 8000, 8000, 8<<16|1)))...)
		movie = append(movie, chunk("01wb", audio)...)
	}
	for i, c := range colors {
		// A comment that fixes the length keeps the recordings free of the encoder's choices.
		frame := jpegOf(t, filled(image.NewRGBA(image.Rect(0, 0, 32, 16)), c))
		n := 699 + i - len(frame) - 2
		movie = append(movie, chunk("00dc", frame[:2], []byte{0xff, 0xfe, byte(n >> 8), byte(n)}, make([]byte, n-2), frame[2:])...)
	}
	return chunk("RIFF", []byte("AVI "), chunk("LIST", head), chunk("LIST", movie), chunk("idx1", make([]byte, 16*n)))
}
