package picture

import (
	"bytes"
	"encoding/binary"
	"errors"
	"hash/crc32"
	"image"
	"image/color"
	"image/color/palette"
	"image/gif"
	"io"
	"io/fs"
	"os"
	"slices"
	"testing"

	"golang.org/x/image/bmp"
)

// Each sample is 48x32, in quarters: red and green over blue and black.
var samples = []string{"progressive.jpg", "interlaced16.png", "lossy.webp", "lossless.webp"}

func sample(t testing.TB, name string) []byte {
	data, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// quarters names the colour in the middle of each quarter of the image in data.
func quarters(t *testing.T, data []byte) (names string) {
	t.Helper()
	img, err := Decode(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	size := img.Bounds().Size()
	for i := range 4 {
		r, g, b, _ := img.At(size.X*(1+i%2*2)/4, size.Y*(1+i/2*2)/4).RGBA()
		const low, high = 0x0800, 0xF700
		switch {
		case max(r, g, b) < low:
			names += "K"
		case r > high && max(g, b) < low:
			names += "R"
		case g > high && max(r, b) < low:
			names += "G"
		case b > high && max(r, g) < low:
			names += "B"
		default:
			names += "?"
		}
	}
	if size.Y > size.X {
		names += " tall"
	}
	return names
}

func TestFormats(t *testing.T) {
	files := map[string][]byte{}
	for _, name := range samples {
		files[name] = sample(t, name)
	}
	img, err := Load("testdata/lossless.webp")
	if err != nil {
		t.Fatal(err)
	}
	var asGIF, asBMP bytes.Buffer
	if err := errors.Join(gif.Encode(&asGIF, img, nil), bmp.Encode(&asBMP, img)); err != nil {
		t.Fatal(err)
	}
	files["gif"], files["bmp"] = asGIF.Bytes(), asBMP.Bytes()
	for name, data := range files {
		if got := quarters(t, data); got != "RGBK" {
			t.Errorf("%s: got %s", name, got)
		}
		if _, err := Decode(bytes.NewReader(data[:len(data)/2])); err == nil {
			t.Errorf("%s: half the file decoded", name)
		}
	}
}

func exifBlock(order binary.AppendByteOrder, orientation uint16) []byte {
	b := []byte("MM")
	if order == binary.LittleEndian {
		b = []byte("II")
	}
	b = order.AppendUint32(order.AppendUint16(b, 42), 8)
	b = order.AppendUint16(order.AppendUint16(order.AppendUint16(b, 1), 0x0112), 3)
	return append(order.AppendUint16(order.AppendUint32(b, 1), orientation), make([]byte, 6)...)
}

func withEXIF(t testing.TB, orientation uint16) map[string][]byte {
	big, little := exifBlock(binary.BigEndian, orientation), exifBlock(binary.LittleEndian, orientation)
	n := byte(len(big))
	chunk := append([]byte("eXIf"), big...)
	chunk = binary.BigEndian.AppendUint32(chunk, crc32.ChecksumIEEE(chunk))
	webp := slices.Concat(sample(t, "lossless.webp"), []byte{'E', 'X', 'I', 'F', n, 0, 0, 0}, little)
	binary.LittleEndian.PutUint32(webp[4:], uint32(len(webp)-8))
	return map[string][]byte{
		"JPEG": slices.Insert(sample(t, "progressive.jpg"), 20, slices.Concat([]byte{0xFF, 0xE1, 0, n + 8}, []byte(exifHeader), little)...),
		"PNG":  slices.Insert(sample(t, "interlaced16.png"), 33, append([]byte{0, 0, 0, n}, chunk...)...),
		"WebP": webp,
	}
}

func TestOrientation(t *testing.T) {
	for orientation, want := range []string{"RGBK", "RGBK", "GRKB", "KBGR", "BKRG", "RBGK tall", "BRKG tall", "KGBR tall", "GKRB tall", "RGBK"} {
		for name, data := range withEXIF(t, uint16(orientation)) {
			if got := quarters(t, data); got != want {
				t.Errorf("%s, orientation %d: got %s, want %s", name, orientation, got, want)
			}
		}
	}
}

func TestGIFFrameSmallerThanItsCanvas(t *testing.T) {
	var file bytes.Buffer
	frame := image.NewPaletted(image.Rect(2, 2, 4, 4), palette.Plan9)
	if err := gif.EncodeAll(&file, &gif.GIF{Image: []*image.Paletted{frame}, Delay: []int{0}, Config: image.Config{Width: 8, Height: 6}}); err != nil {
		t.Fatal(err)
	}
	img, err := Decode(&file)
	if err != nil || img.Bounds() != image.Rect(0, 0, 8, 6) || img.At(2, 2) != (color.NRGBA{A: 0xFF}) {
		t.Errorf("got %v, %v", img, err)
	}
}

type endless struct{}

func (endless) Read(p []byte) (int, error) { return len(p), nil }

func TestRefusals(t *testing.T) {
	for r, want := range map[io.Reader]error{
		bytes.NewBufferString(""):                                   ErrFormat,
		bytes.NewBufferString("<svg></svg>"):                        ErrFormat,
		bytes.NewBufferString("GIF89a\xff\xff\xff\xff\x00\x00\x00"): ErrTooLarge,
		endless{}: ErrTooLarge,
	} {
		if _, err := Decode(r); !errors.Is(err, want) {
			t.Errorf("got %v, want %v", err, want)
		}
	}
	if _, err := Load("missing.png"); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("got %v", err)
	}
}

func FuzzEXIF(f *testing.F) {
	for _, data := range withEXIF(f, 6) {
		f.Add(data)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		for _, find := range []func([]byte) []byte{jpegEXIF, pngEXIF, webpEXIF} {
			if img := orient(image.NewGray(image.Rect(0, 0, 2, 3)), orientation(find(data))); img.Bounds().Dx()*img.Bounds().Dy() != 6 {
				t.Fatalf("got %v", img.Bounds())
			}
		}
	})
}
