package astc

import (
	"encoding/binary"
	"image"
	"image/color"
)

// Mosaic returns an .astc file with a 4x4 block of one colour for each pixel of img.
func Mosaic(img image.Image) []byte {
	bounds := img.Bounds()
	file := append([]byte(magic), 4, 4, 1)
	for _, side := range [...]int{4 * bounds.Dx(), 4 * bounds.Dy(), 1} {
		file = append(file, byte(side), byte(side>>8), byte(side>>16))
	}
	for y := bounds.Min.Y; y < bounds.Max.Y; y++ {
		for x := bounds.Min.X; x < bounds.Max.X; x++ {
			c := color.NRGBA64Model.Convert(img.At(x, y)).(color.NRGBA64)
			file = append(file, "\xfc\xfd\xff\xff\xff\xff\xff\xff"...) // a void-extent block
			for _, channel := range [...]uint16{c.R, c.G, c.B, c.A} {
				file = binary.LittleEndian.AppendUint16(file, channel)
			}
		}
	}
	return file
}
