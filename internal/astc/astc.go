// Package astc reads .astc files, and puts their blocks in the chip's order.
package astc

import (
	"bytes"
	"errors"
	"fmt"
	"image"

	"github.com/eveui/eveui/eve/dl"
)

const (
	magic      = "\x13\xab\xa1\x5c"
	headerSize = 16
	blockSize  = 16
	maxSide    = 2047
)

// Image is a compressed picture.
type Image struct {
	Format dl.Format
	Size   image.Point
	// Data is the blocks as they lie in the chip's memory.
	Data []byte
}

// Parse reads a file as astcenc writes it.
func Parse(file []byte) (Image, error) {
	if len(file) < headerSize || !bytes.HasPrefix(file, []byte(magic)) {
		return Image{}, errors.New("the data is not an .astc file")
	}
	side := func(at int) int { return int(file[at]) | int(file[at+1])<<8 | int(file[at+2])<<16 }
	blockW, blockH := int(file[4]), int(file[5])
	img := Image{Size: image.Pt(side(7), side(10))}
	for f := dl.ASTC4x4; f <= dl.ASTC12x12; f++ {
		if w, h := f.Block(); w == blockW && h == blockH {
			img.Format = f
		}
	}
	switch {
	case file[6] != 1 || side(13) != 1:
		return Image{}, errors.New("the ASTC texture has three dimensions, and the chip draws two")
	case img.Format == 0:
		return Image{}, fmt.Errorf("ASTC has no blocks of %dx%d", blockW, blockH)
	case min(img.Size.X, img.Size.Y) < 1 || max(img.Size.X, img.Size.Y) > maxSide:
		return Image{}, fmt.Errorf("the picture is %dx%d, and each side must be from 1 to %d", img.Size.X, img.Size.Y, maxSide)
	}
	columns, rows := (img.Size.X+blockW-1)/blockW, (img.Size.Y+blockH-1)/blockH
	blocks, want := file[headerSize:], columns*rows*blockSize
	if len(blocks) < want {
		return Image{}, fmt.Errorf("the .astc file is cut short: it has %d bytes of blocks, not %d", len(blocks), want)
	}
	img.Data = tile(blocks, columns, rows)
	return img, nil
}

// tile groups blocks in squares of four: down the left, then up the right. An
// odd last column goes down, and an odd last row across (BT81x guide, 6.1).
func tile(blocks []byte, columns, rows int) []byte {
	out := make([]byte, 0, columns*rows*blockSize)
	for top := 0; top < rows; top += 2 {
		for x := range columns {
			for _, y := range [2]int{top + x%2, top + 1 - x%2} {
				if y < rows {
					out = append(out, blocks[(y*columns+x)*blockSize:][:blockSize]...)
				}
			}
		}
	}
	return out
}
