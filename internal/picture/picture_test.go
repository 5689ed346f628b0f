package picture

import (
	"bytes"
	"image"
	"image/color"
	"image/jpeg"
	"image/png"
	"slices"
	"strings"
	"testing"
)

func samples() (jpegFile, pngFile []byte) {
	var j, p bytes.Buffer
	area := image.Rect(0, 0, 9, 5)
	_ = jpeg.Encode(&j, image.NewRGBA(area), nil)
	_ = png.Encode(&p, image.NewPaletted(area, slices.Repeat(color.Palette{color.White}, 20)))
	return j.Bytes(), p.Bytes()
}

func TestMetadataIsDroppedAndTablesAreAdded(t *testing.T) {
	j, p := samples()
	for name, c := range map[string][2][]byte{
		"Exif with a thumbnail": {j, slices.Concat(j[:2], []byte("\xff\xe1\x00\x0aExif\xff\xd8\xff\xd9"), j[2:], []byte("trailer"))},
		"no Huffman tables":     {j, bytes.Replace(j, standardHuffman(), nil, 1)},
		"ICC profile":           {p, slices.Concat(p[:33], []byte("\x00\x00\x00\x01iCCPx1234"), p[33:])},
	} {
		want, _ := Inspect(c[0])
		got, err := Inspect(c[1])
		if _, decodeErr := got.Decode(); decodeErr != nil || bytes.Equal(c[0], c[1]) || !bytes.Equal(got.Data, want.Data) || got.Unfit != "" {
			t.Errorf("%s: %v, %v, %q", name, err, decodeErr, got.Unfit)
		}
	}
}

func TestWhatTheChipCannotDecodeIsMarked(t *testing.T) {
	j, p := samples()
	frame := bytes.Index(j, []byte("\xff\xc0"))
	for _, c := range []struct {
		file  []byte
		at    int
		value byte
		want  string
	}{
		{j, frame + 1, 0xC2, "progressive"}, {j, frame + 11, 0x12, "sampling"}, {j, frame + 11, 0x41, "sampling"},
		{j, frame + 14, 0x12, "sampling"}, {j, frame + 10, 'R', "YCbCr"},
		{p, 24, 4, "8 bits"}, {p, 25, pngGreyAlpha, "grey with opacity"}, {p, 28, 1, "interlaced"},
	} {
		file := bytes.Clone(c.file)
		file[c.at] = c.value
		if f, err := Inspect(file); !strings.Contains(f.Unfit, c.want) {
			t.Errorf("got %q, %v; want %q", f.Unfit, err, c.want)
		}
	}
}

func FuzzInspect(f *testing.F) {
	j, p := samples()
	f.Add(j)
	f.Add(p)
	f.Fuzz(func(t *testing.T, data []byte) {
		first, err := Inspect(data)
		if err != nil || first.Unfit != "" {
			return
		}
		if again, err := Inspect(first.Data); !bytes.Equal(again.Data, first.Data) || again.Size != first.Size {
			t.Errorf("the cleaned file is not clean: %v", err)
		}
	})
}
