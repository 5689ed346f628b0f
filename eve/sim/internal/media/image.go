package media

import (
	"bytes"
	"encoding/binary"
	"image"
	"image/color"
	"image/jpeg"
	"image/png"

	"github.com/eveui/eveui/eve/dl"
)

const (
	jpegMagic = "\xff\xd8"
	pngMagic  = "\x89PNG\r\n\x1a\n"
)

// Bitmap is an image as the coprocessor leaves it in memory: the palette, if
// it has one, and then the pixels.
type Bitmap struct {
	Format          dl.Format
	Size            image.Point
	Palette, Pixels []byte
}

// IsPNG reports whether b starts as a PNG file does.
func IsPNG(b []byte) bool { return bytes.HasPrefix(b, []byte(pngMagic)) }

// Image decodes the JPEG or PNG file at the start of b, and returns its length
// too. Mono makes a JPEG grey.
func Image(b []byte, mono bool) (Bitmap, int, error) {
	switch {
	case bytes.HasPrefix(b, []byte(jpegMagic)):
		return decodeJPEG(b, mono)
	case IsPNG(b):
		return decodePNG(b)
	case len(b) < len(pngMagic) && bytes.HasPrefix([]byte(pngMagic), b):
		return Bitmap{}, 0, ErrShort
	}
	return Bitmap{}, 0, UnknownImage
}

func fits(c image.Config) bool { return int64(c.Width)*int64(c.Height) <= MaxOutput }

func decodeJPEG(b []byte, mono bool) (Bitmap, int, error) {
	n, err := jpegLength(b)
	if err != nil {
		return Bitmap{}, 0, err
	}
	switch c, err := jpeg.DecodeConfig(bytes.NewReader(b[:n])); {
	case err != nil:
		return Bitmap{}, 0, BadJPEG
	case c.ColorModel == color.CMYKModel:
		return Bitmap{}, 0, UnsupportedJPEG
	case !fits(c):
		return Bitmap{}, 0, TooLarge
	}
	img, err := jpeg.Decode(bytes.NewReader(b[:n]))
	if err != nil {
		return Bitmap{}, 0, BadJPEG
	}
	if mono {
		return convert(img, dl.L8), n, nil
	}
	return convert(img, dl.RGB565), n, nil
}

func jpegLength(b []byte) (int, error) {
	const restart0, start, end, progressive, huffman, lastFrame = 0xd0, 0xd8, 0xd9, 0xc2, 0xc4, 0xcf
	for at := len(jpegMagic); at+2 <= len(b); {
		skip := bytes.IndexByte(b[at:len(b)-1], 0xff)
		if skip < 0 {
			break
		}
		at += skip
		switch marker := b[at+1]; {
		case marker == 0xff:
			at++
		case marker == end:
			return at + 2, nil
		case marker <= 1, marker >= restart0 && marker <= start:
			at += 2
		case marker >= progressive && marker <= lastFrame && marker != huffman:
			return 0, BadJPEG // as measured; the guide promises UnsupportedJPEG
		case at+4 > len(b):
			return 0, ErrShort
		default:
			at += 2 + int(binary.BigEndian.Uint16(b[at+2:]))
		}
	}
	return 0, ErrShort
}

func decodePNG(b []byte) (Bitmap, int, error) {
	const depthAt, typeAt, interlaceAt = 24, 25, 28
	if len(b) <= interlaceAt {
		return Bitmap{}, 0, ErrShort
	}
	format, ok := map[byte]dl.Format{0: dl.L8, 2: dl.RGB565, 3: dl.Paletted565, 6: dl.ARGB4}[b[typeAt]]
	if !ok || b[depthAt] != 8 || b[interlaceAt] != 0 {
		return Bitmap{}, 0, UnsupportedPNG
	}
	n, transparent, err := pngLength(b)
	if err != nil {
		return Bitmap{}, 0, err
	}
	if c, err := png.DecodeConfig(bytes.NewReader(b[:n])); err == nil && !fits(c) {
		return Bitmap{}, 0, TooLarge
	}
	img, err := png.Decode(bytes.NewReader(b[:n]))
	if err != nil {
		return Bitmap{}, 0, BadPNG
	}
	indexed, ok := img.(*image.Paletted)
	if !ok {
		return convert(img, format), n, nil
	}
	out, entry := Bitmap{Format: dl.Paletted565, Size: img.Bounds().Size(), Pixels: indexed.Pix}, dl.RGB565
	if transparent {
		out.Format, entry = dl.Paletted4444, dl.ARGB4
	}
	for _, c := range indexed.Palette {
		out.Palette = AppendPixel(out.Palette, entry, color.NRGBAModel.Convert(c).(color.NRGBA))
	}
	return out, n, nil
}

func pngLength(b []byte) (n int, transparent bool, err error) {
	const framing = 12
	for at := len(pngMagic); at+framing <= len(b); {
		size, kind := binary.BigEndian.Uint32(b[at:]), string(b[at+4:at+8])
		if size > 16*MaxOutput {
			return 0, false, BadPNG
		}
		at += framing + int(size)
		transparent = transparent || kind == "tRNS"
		if kind == "IEND" && at <= len(b) {
			return at, transparent, nil
		}
	}
	return 0, false, ErrShort
}

func convert(img image.Image, f dl.Format) Bitmap {
	size := img.Bounds().Size()
	pix := make([]byte, 0, f.Stride(size.X)*size.Y)
	ycc, _ := img.(*image.YCbCr)
	for y := range size.Y {
		for x := range size.X {
			c := color.NRGBA{A: 0xff}
			if ycc != nil { // video frames are many, so spare them the interface
				p := ycc.YCbCrAt(x, y)
				c.R, c.G, c.B = color.YCbCrToRGB(p.Y, p.Cb, p.Cr)
			} else {
				c = color.NRGBAModel.Convert(img.At(x, y)).(color.NRGBA)
			}
			pix = AppendPixel(pix, f, c)
		}
	}
	return Bitmap{Format: f, Size: size, Pixels: pix}
}

// AppendPixel appends c as L8, RGB565 or ARGB4, or else as 32-bit BGRA.
func AppendPixel(b []byte, f dl.Format, c color.NRGBA) []byte {
	r, g, bl, a := uint16(c.R), uint16(c.G), uint16(c.B), uint16(c.A)
	switch f {
	case dl.L8:
		y, _, _ := color.RGBToYCbCr(c.R, c.G, c.B)
		return append(b, y)
	case dl.RGB565:
		return binary.LittleEndian.AppendUint16(b, r>>3<<11|g>>2<<5|bl>>3)
	case dl.ARGB4:
		return binary.LittleEndian.AppendUint16(b, a>>4<<12|r>>4<<8|g>>4<<4|bl>>4)
	}
	return append(b, c.B, c.G, c.R, c.A)
}
