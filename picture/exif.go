package picture

import (
	"bytes"
	"encoding/binary"
	"image"
	"image/draw"
)

const exifHeader = "Exif\x00\x00"

// after returns what follows the first n bytes of b, which may be nothing.
func after(b []byte, n uint64) []byte { return b[min(n, uint64(len(b))):] }

// jpegEXIF returns the file from the start of its EXIF block, or nil.
func jpegEXIF(file []byte) []byte {
	const app1, startOfScan, fill = 0xE1, 0xDA, 0xFF
	for b := after(file, 2); len(b) >= 4 && b[0] == 0xFF && b[1] != startOfScan; {
		switch {
		case b[1] == fill:
			b = b[1:]
		case b[1] == app1 && bytes.HasPrefix(b[4:], []byte(exifHeader)):
			return b[4:]
		default:
			b = after(b, 2+uint64(binary.BigEndian.Uint16(b[2:])))
		}
	}
	return nil
}

func pngEXIF(file []byte) []byte {
	for b := after(file, 8); len(b) >= 8; b = after(b, 12+uint64(binary.BigEndian.Uint32(b))) {
		if string(b[4:8]) == "eXIf" {
			return b[8:]
		}
	}
	return nil
}

func webpEXIF(file []byte) []byte {
	for b := after(file, 12); len(b) >= 8; b = after(b, (9+uint64(binary.LittleEndian.Uint32(b[4:])))&^1) {
		if string(b[:4]) == "EXIF" {
			return b[8:]
		}
	}
	return nil
}

// orientation returns the Orientation tag of an EXIF block, or 1 (upright) if
// it has none that can be read.
func orientation(exif []byte) int {
	const tag, entrySize = 0x0112, 12
	tiff := bytes.TrimPrefix(exif, []byte(exifHeader))
	if len(tiff) < 8 {
		return 1
	}
	var order binary.ByteOrder = binary.BigEndian
	if tiff[0] == 'I' {
		order = binary.LittleEndian
	}
	directory := after(tiff, uint64(order.Uint32(tiff[4:])))
	if len(directory) < 2 {
		return 1
	}
	entries := directory[2:]
	for n := order.Uint16(directory); n > 0 && len(entries) >= entrySize; n-- {
		if order.Uint16(entries) == tag {
			return int(order.Uint16(entries[8:]))
		}
		entries = entries[entrySize:]
	}
	return 1
}

// orient returns img upright, given its EXIF orientation.
func orient(img image.Image, orientation int) image.Image {
	if orientation < 2 || orientation > 8 {
		return img
	}
	// Each orientation is some of these flips of the source, then a transpose.
	flipX := orientation == 2 || orientation == 3 || orientation == 7 || orientation == 8
	flipY := orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7
	transpose := orientation >= 5

	w, h := img.Bounds().Dx(), img.Bounds().Dy()
	upright := image.Rect(0, 0, w, h)
	if transpose {
		upright = image.Rect(0, 0, h, w)
	}
	dst, row := image.NewRGBA(upright), image.NewRGBA(image.Rect(0, 0, w, 1))
	for y := range h {
		draw.Draw(row, row.Rect, img, img.Bounds().Min.Add(image.Pt(0, y)), draw.Src)
		for x := range w {
			u, v := x, y
			if flipX {
				u = w - 1 - x
			}
			if flipY {
				v = h - 1 - y
			}
			if transpose {
				u, v = v, u
			}
			copy(dst.Pix[dst.PixOffset(u, v):], row.Pix[4*x:4*x+4])
		}
	}
	return dst
}
