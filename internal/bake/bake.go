// Package bake draws on the host what does not fit in a display list: lines of
// text as masks, and any part of a frame as tiles.
//
// The ROM fonts' shapes belong to the chip's vendor, so baked ROM text has the
// right metrics and the stand-in shapes of package glyphs.
package bake

import (
	"encoding/binary"
	"image"
	"image/color"
	"slices"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/raster"
	"github.com/eveui/eveui/internal/romfont/glyphs"
)

// MaxPalette is the most bytes that a tile's palette takes.
const MaxPalette = 2 * 256

// Item is words that draw something within Bounds. They start from the context
// that a list starts with, and set up the handles that they use.
type Item struct {
	Bounds   image.Rectangle
	From, To int // in Scene.Words
}

// Scene is a frame of any length.
type Scene struct {
	Words      []dl.Word
	Items      []Item // in drawing order
	RAM        []byte
	Size       image.Point
	Background color.NRGBA
	Fraction   uint8 // of VERTEX2F
}

// Tile is a part of a scene as a bitmap.
type Tile struct {
	Format  dl.Format
	Stride  int
	Palette int    // bytes of Data that come before the pixels
	Data    []byte // empty if the tile is all background
}

// Oven bakes tiles. It is for one goroutine.
type Oven struct {
	gen      chip.Gen
	renderer *raster.Renderer
	glyphs   glyphs.Set
	list     []dl.Word
	picture  image.RGBA
	colors   []uint16
	indexes  map[uint16]uint8
	data     []byte
}

// NewOven returns an Oven for a generation's lists and formats.
func NewOven(gen chip.Gen) *Oven {
	return &Oven{gen: gen, renderer: raster.New(gen), indexes: map[uint16]uint8{}}
}

// Bake draws a part of a scene. The tile has 16-bit colour, through a palette
// if the generation allows, or 8-bit colour if deep is false. Its data is valid
// until the next call.
func (o *Oven) Bake(s Scene, part image.Rectangle, deep bool) Tile {
	o.draw(s, part)
	o.colors = o.colors[:0]
	blank, background := true, to565(s.Background.R, s.Background.G, s.Background.B)
	for p := o.picture.Pix; len(p) >= 4; p = p[4:] {
		c := to565(p[0], p[1], p[2])
		blank = blank && c == background
		o.colors = append(o.colors, c)
	}
	if blank {
		return Tile{}
	}
	if !deep {
		return o.packShallow(part.Dx())
	}
	if o.gen != chip.EVE1 {
		if t, ok := o.packPaletted(part.Dx()); ok {
			return t
		}
	}
	o.data = o.data[:0]
	for _, c := range o.colors {
		o.data = binary.LittleEndian.AppendUint16(o.data, c)
	}
	return Tile{Format: dl.RGB565, Stride: 2 * part.Dx(), Data: o.data}
}

func (o *Oven) draw(s Scene, part image.Rectangle) {
	o.list = append(o.list[:0], dl.ClearColorRGB(s.Background.R, s.Background.G, s.Background.B), dl.Clear(true, true, true))
	if o.gen != chip.EVE1 {
		o.list = append(o.list, dl.VertexFormat(s.Fraction))
	}
	for _, it := range s.Items {
		o.list = append(o.list, dl.SaveContext())
		o.list = append(o.list, s.Words[it.From:it.To]...)
		o.list = append(o.list, dl.RestoreContext())
	}
	o.list = append(o.list, dl.Display())

	n := 4 * part.Dx() * part.Dy()
	o.picture = image.RGBA{Pix: slices.Grow(o.picture.Pix[:0], n)[:n], Stride: 4 * part.Dx(), Rect: part}
	// The words are the recorder's own, and Load's complaint would not stop Draw.
	_ = o.renderer.Load(raster.Frame{List: o.list, Size: s.Size, RAM: s.RAM, Glyphs: &o.glyphs, Endless: true})
	o.renderer.Draw(&o.picture)
}

func (o *Oven) packPaletted(width int) (Tile, bool) {
	clear(o.indexes)
	o.data = o.data[:0]
	for _, c := range o.colors {
		if _, ok := o.indexes[c]; !ok {
			if len(o.data) == MaxPalette {
				return Tile{}, false
			}
			o.indexes[c] = uint8(len(o.indexes))
			o.data = binary.LittleEndian.AppendUint16(o.data, c)
		}
	}
	if len(o.data)%4 != 0 {
		o.data = append(o.data, 0, 0)
	}
	palette := len(o.data)
	for _, c := range o.colors {
		o.data = append(o.data, o.indexes[c])
	}
	return Tile{Format: dl.Paletted565, Stride: width, Palette: palette, Data: o.data}, true
}

func (o *Oven) packShallow(width int) Tile {
	o.data = o.data[:0]
	for p := o.picture.Pix; len(p) >= 4; p = p[4:] {
		o.data = append(o.data, uint8(level(p[0], 3)<<5|level(p[1], 3)<<2|level(p[2], 2)))
	}
	return Tile{Format: dl.RGB332, Stride: width, Data: o.data}
}

// level rounds a channel to some bits.
func level(v uint8, bits int) uint16 { return uint16((int(v)*(1<<bits-1) + 127) / 255) }

func to565(r, g, b uint8) uint16 { return level(r, 5)<<11 | level(g, 6)<<5 | level(b, 5) }

// AsBaked returns c as tiles show it, for drawing beside them without a seam.
func AsBaked(c color.NRGBA, deep bool) color.NRGBA {
	bits := [3]int{5, 6, 5}
	if !deep {
		bits = [3]int{3, 3, 2}
	}
	// The chip widens a channel by repeating its bits.
	widen := func(v uint8, bits int) uint8 {
		top := uint8(level(v, bits)) << (8 - bits)
		return top | top>>bits | top>>(2*bits) | top>>(3*bits)
	}
	return color.NRGBA{widen(c.R, bits[0]), widen(c.G, bits[1]), widen(c.B, bits[2]), 255}
}
