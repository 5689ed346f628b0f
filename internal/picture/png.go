package picture

import (
	"encoding/binary"
	"errors"
	"image"
)

const pngMagic = "\x89PNG\r\n\x1a\n"

// The colour types of PNG.
const (
	pngGrey      = 0
	pngIndexed   = 3
	pngGreyAlpha = 4
	pngRGBA      = 6
)

func inspectPNG(data []byte) (File, error) {
	const framing = 12 // length, type and CRC
	f := File{PNG: true, Data: append(make([]byte, 0, len(data)), pngMagic...)}
	var colorType byte
	for rest := data[len(pngMagic):]; len(rest) >= framing; {
		size := binary.BigEndian.Uint32(rest)
		if uint64(size) > uint64(len(rest)-framing) {
			break
		}
		chunk, kind, body := rest[:framing+size], string(rest[4:8]), rest[8:8+size]
		rest = rest[len(chunk):]
		if (kind == "IHDR") != (len(f.Data) == len(pngMagic)) || kind == "IHDR" && size != 13 {
			return f, errors.New("the PNG file's header is damaged")
		}
		switch kind {
		case "IHDR":
			f.Size = image.Pt(int(int32(binary.BigEndian.Uint32(body))), int(int32(binary.BigEndian.Uint32(body[4:]))))
			colorType = body[9]
			f.Grey, f.Alpha = colorType == pngGrey, colorType == pngGreyAlpha || colorType == pngRGBA
			switch {
			case body[8] != 8:
				f.Unfit = "it does not have 8 bits a sample"
			case body[12] != 0:
				f.Unfit = "it is interlaced"
			case colorType == pngGreyAlpha:
				f.Unfit = "it is grey with opacity"
			}
		case "PLTE":
			if colorType != pngIndexed {
				continue // a mere suggestion
			}
			f.Colors = len(body) / 3
		case "tRNS":
			if f.Alpha = true; colorType != pngIndexed {
				f.Unfit = "it has a transparent colour"
			}
		case "IDAT":
		case "IEND":
			f.Data = append(f.Data, chunk...)
			return f, nil
		default:
			continue
		}
		f.Data = append(f.Data, chunk...)
	}
	return f, errors.New("the PNG file is cut short")
}
