package eve

import (
	"encoding/binary"
	"fmt"
	"image"
	"image/color"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/astc"
	"github.com/eveui/eveui/internal/picture"
)

// ImageOpts says how to load a picture. Nil and the zero value are the defaults.
type ImageOpts struct {
	// FIFO, if not zero, is a media FIFO of at least 4 KiB to send the file
	// through, in place of the command FIFO. An FT80x has none.
	FIFO Region
	// Mono loads a JPEG as L8, which the chip draws as opacity.
	Mono bool
	// OnHost sends pixels in place of the file. That is more bytes on the bus,
	// but leaves the top of RAM_G alone.
	OnHost bool
}

// LoadImage loads a JPEG or PNG file to addr, a multiple of 4. A JPEG becomes
// RGB565; a PNG becomes L8 if it is grey, ARGB4 if it has opacity, and
// otherwise RGB565 or a paletted format.
//
// The file is checked first. What the chip cannot decode, such as a
// progressive JPEG or any PNG on an FT80x, is decoded on the host. To decode a
// PNG the chip overwrites the top 42 KiB of RAM_G, from 0xF5800.
func (d *Dev) LoadImage(addr uint32, file []byte, o *ImageOpts) (Bitmap, error) {
	if o == nil {
		o = &ImageOpts{}
	}
	f, err := picture.Inspect(file)
	if err != nil {
		return Bitmap{}, fmt.Errorf("eve: %w", err)
	}
	b, onChip := d.planImage(addr, f, o)
	output := Region{addr, int(b.Addr-addr) + b.pixels().Size}
	if d.gen == chip.EVE1 && max(b.Size.X, b.Size.Y) > 511 {
		return Bitmap{}, fmt.Errorf("eve: the picture is %dx%d, and a side on the %v is at most 511", b.Size.X, b.Size.Y, d.model)
	}
	if err := d.checkRegion("the picture", output, 4); err != nil {
		return Bitmap{}, err
	}
	img, err := f.Decode()
	if err != nil {
		return Bitmap{}, fmt.Errorf("eve: %w", err)
	}
	load := cmd.LoadImage{Ptr: addr, Options: cmd.OptNoDL}
	if o.Mono && !f.PNG {
		load.Options |= cmd.OptMono
	}
	switch {
	case !onChip:
		err = d.store("the picture", addr, 4, pack(img, b.Format))
	case o.FIFO != Region{}:
		load.Options |= cmd.OptMediaFIFO
		err = d.runFromMediaFIFO(o.FIFO, output, f.Data, load)
	default:
		if load.Data, err = f.Data, d.coprocessorFree(); err == nil {
			err = d.Run(load)
		}
	}
	if err != nil {
		return Bitmap{}, err
	}
	return b, nil
}

// planImage returns the bitmap that a file will become, and whether the chip decodes it.
func (d *Dev) planImage(addr uint32, f picture.File, o *ImageOpts) (b Bitmap, onChip bool) {
	b = Bitmap{Format: dl.RGB565, Size: f.Size, Addr: addr}
	switch {
	case f.Alpha:
		b.Format = dl.ARGB4
	case f.PNG && f.Grey, !f.PNG && o.Mono:
		b.Format = dl.L8
	}
	if o.OnHost || f.Unfit != "" || !f.PNG {
		return b, !o.OnHost && f.Unfit == ""
	}
	decoded := b
	if f.Colors > 0 {
		decoded.Format, decoded.Palette, decoded.Addr = dl.Paletted565, addr, addr+2*uint32(f.Colors)
		if f.Alpha {
			decoded.Format = dl.Paletted4444
		}
	}
	if d.gen == chip.EVE1 || decoded.pixels().end() > scratchStart || o.FIFO.overlaps(scratch()) || d.playingFrom(scratch()) {
		return b, false
	}
	return decoded, true
}

// pack returns the pixels of img as L8, RGB565 or ARGB4.
func pack(img image.Image, format dl.Format) []byte {
	bounds := img.Bounds()
	out := make([]byte, 0, format.Stride(bounds.Dx())*bounds.Dy())
	for y := bounds.Min.Y; y < bounds.Max.Y; y++ {
		for x := bounds.Min.X; x < bounds.Max.X; x++ {
			c := color.NRGBAModel.Convert(img.At(x, y)).(color.NRGBA)
			r, g, b, a := uint16(c.R), uint16(c.G), uint16(c.B), uint16(c.A)
			switch format {
			case dl.L8:
				out = append(out, color.GrayModel.Convert(c).(color.Gray).Y)
			case dl.ARGB4:
				out = binary.LittleEndian.AppendUint16(out, a>>4<<12|r>>4<<8|g>>4<<4|b>>4)
			default:
				out = binary.LittleEndian.AppendUint16(out, r>>3<<11|g>>2<<5|b>>3)
			}
		}
	}
	return out
}

const astcAlign = 16

// LoadASTC loads an .astc file, as astcenc writes it, to addr, a multiple of
// 16. It needs a BT81x.
func (d *Dev) LoadASTC(addr uint32, file []byte) (Bitmap, error) {
	if d.gen < chip.EVE3 {
		return Bitmap{}, d.lacks("ASTC")
	}
	img, err := astc.Parse(file)
	if err != nil {
		return Bitmap{}, fmt.Errorf("eve: %w", err)
	}
	if err := d.store("the ASTC picture", addr, astcAlign, img.Data); err != nil {
		return Bitmap{}, err
	}
	return Bitmap{Format: img.Format, Size: img.Size, Addr: addr}, nil
}
