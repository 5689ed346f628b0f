// Package raster draws EVE display lists as the chip does: one scan line at a
// time, with colour, stencil and tag buffers.
//
// Its rules for coverage, blending and sampling were measured on the vendor's
// emulator. All arithmetic is exact, so a picture is the same on every CPU.
// It does not decode ASTC.
package raster

import (
	"encoding/binary"
	"errors"
	"image"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/expand"
	"github.com/eveui/eveui/internal/romfont"
)

// MaxSize is the greatest width and height of a screen. Larger ones are cut to it.
const MaxSize = 2048

// ErrASTC says that a list draws an ASTC bitmap. A chip would show it; here a
// grey chequer stands in its place.
var ErrASTC = errors.New("raster: ASTC bitmaps cannot be drawn in software")

// Frame is a display list and all that it may refer to.
type Frame struct {
	// List is RAM_DL. What follows DISPLAY matters only if it is called.
	List []dl.Word
	// Macro holds REG_MACRO_0 and REG_MACRO_1.
	Macro [2]dl.Word
	// Size is the screen's size as the list sees it, after any rotation.
	Size image.Point
	// RAM is RAM_G. It is read when pixels are asked for, so later writes show.
	RAM []byte
	// Palette is the RAM_PAL of an FT80x.
	Palette []byte
	// Glyphs supplies the shapes of the ROM fonts, which are blank without it.
	Glyphs Glyphs
	// Endless lets List be longer than a chip's, for drawing on the host.
	Endless bool
}

// Glyphs is a source of shapes for the ROM fonts.
type Glyphs interface {
	// Bitmap returns cells 0 to 127 of f in f's format and stride; or, if that
	// format is ASTC, in L8 with a stride of f.Width.
	Bitmap(f *romfont.Font) []byte
}

// Renderer is one chip's graphics engine. It holds the bitmap handles, which
// last from list to list. It does not allocate once it has met its longest
// list, and is not safe for concurrent use.
type Renderer struct {
	gen     chip.Gen
	frame   Frame
	handles [32]handle
	shades  []expand.Bitmap

	objects  []object
	bitmaps  []bitmap
	executed int // instructions run for each scan line

	line scanLine
}

// New returns the graphics engine of a chip that has just booted: handles 16
// to 31 hold the ROM fonts, and the screen is empty.
func New(gen chip.Gen) *Renderer {
	r := &Renderer{gen: gen, shades: expand.ROM(gen)}
	r.Reset()
	return r
}

// Reset puts r back as [New] made it.
func (r *Renderer) Reset() {
	r.frame, r.objects, r.bitmaps, r.executed = Frame{}, r.objects[:0], r.bitmaps[:0], 0
	for i := range r.handles {
		r.handles[i] = bootHandle(r.gen, i)
	}
}

// Load makes f the frame on show. It draws nothing and takes microseconds;
// call it for each swap, since a list may set up handles for later ones, and
// when a macro register changes. f.List is not kept.
//
// The error names the first thing that would misdraw on a chip or, failing
// that, is [ErrASTC]. The rest of the frame can be drawn all the same.
func (r *Renderer) Load(f Frame) error {
	f.Size = image.Pt(clamp(f.Size.X, 0, MaxSize), clamp(f.Size.Y, 0, MaxSize))
	r.frame = f
	before := r.handles
	err := r.run()
	if r.handles != before {
		// The list runs again for each line, so a bitmap drawn ahead of its
		// handle's set-up has that set-up too.
		err = r.run()
	}
	r.frame.List = nil
	return err
}

// Draw paints the part of the frame that lies within dst's bounds, opaquely.
func (r *Renderer) Draw(dst *image.RGBA) {
	area := dst.Rect.Intersect(image.Rectangle{Max: r.frame.Size})
	for y := area.Min.Y; y < area.Max.Y; y++ {
		r.scan(y, area.Min.X, area.Max.X, true)
		out := dst.Pix[dst.PixOffset(area.Min.X, y):]
		for i, p := range r.line.color[area.Min.X:area.Max.X] {
			binary.LittleEndian.PutUint32(out[4*i:4*i+4:4*i+4], p.opaque())
		}
	}
}

// DrawTags is like [Renderer.Draw] for the tag buffer: each grey level is a tag.
func (r *Renderer) DrawTags(dst *image.Gray) {
	area := dst.Rect.Intersect(image.Rectangle{Max: r.frame.Size})
	for y := area.Min.Y; y < area.Max.Y; y++ {
		r.scan(y, area.Min.X, area.Max.X, false)
		copy(dst.Pix[dst.PixOffset(area.Min.X, y):], r.line.tag[area.Min.X:area.Max.X])
	}
}

// TagAt returns the tag of one pixel, or 0 outside the screen. It works out
// that pixel alone.
func (r *Renderer) TagAt(p image.Point) uint8 {
	if !p.In(image.Rectangle{Max: r.frame.Size}) {
		return 0
	}
	r.scan(p.Y, p.X, p.X+1, false)
	return r.line.tag[p.X]
}

// BusiestLine returns the scan line that takes longest to draw and an estimate
// of its system clocks, by the BT81x guide, 2.10.7: one for each instruction,
// and one for each 16 pixels drawn, or fewer pixels for some bitmaps. A chip
// has REG_HCYCLE times REG_PCLK clocks for a line.
func (r *Renderer) BusiestLine() (y, clocks int) {
	for row := range r.frame.Size.Y {
		sum := r.executed
		for i := range r.objects {
			o := &r.objects[i]
			if row < o.bounds.Min.Y || row >= o.bounds.Max.Y {
				continue
			}
			rate := pixelsPerClock
			if o.kind == bitmapObject {
				rate = r.bitmaps[o.bitmap].rate()
			}
			if x0, x1 := o.extent(row); x0 < x1 {
				sum += (x1 - x0 + rate - 1) / rate
			}
		}
		if sum > clocks {
			y, clocks = row, sum
		}
	}
	return y, clocks
}

const pixelsPerClock = 16

// scan draws pixels x0 to x1 of line y into r.line. No test reads the colour
// buffer, so colours can be left out when only tags are wanted.
func (r *Renderer) scan(y, x0, x1 int, colors bool) {
	l := &r.line
	l.begin(x0, x1, colors)
	for i := range r.objects {
		o := &r.objects[i]
		if y < o.bounds.Min.Y || y >= o.bounds.Max.Y || x1 <= o.bounds.Min.X || x0 >= o.bounds.Max.X {
			continue
		}
		from, to := o.extent(y)
		from, to = max(from, x0), min(to, x1)
		switch {
		case from >= to:
		case o.kind == clearObject:
			l.clear(&o.paint, from, to)
		case o.kind != bitmapObject:
			l.shape(o, y, from, to)
		case !colors && o.paint.alphaFunc == dl.Always:
			l.fill(&o.paint, from, to, 0)
		default:
			r.sample(o, l.source[from:to], from, y)
			l.span(&o.paint, from, to)
		}
	}
}

func clamp[T int | int64](v, lo, hi T) T { return min(max(v, lo), hi) }
