package expand

import (
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/dl"
)

// The coprocessor lets a value wrap around where package dl would clamp it, so
// words whose arguments can be out of range are built here.

const (
	black = 0x000000
	white = 0xFFFFFF
)

// point is a position in the widgets' vertex unit, unless it says pixels.
type point struct{ x, y int32 }

func (p point) add(q point) point { return point{p.x + q.x, p.y + q.y} }

func (s *State) put(words ...dl.Word) { s.out = append(s.out, words...) }

func word(op dl.Op, v int32, bits uint) dl.Word { return dl.Word(op)<<24 | dl.Word(v)&(1<<bits-1) }

func color(rgb uint32) dl.Word           { return word(dl.OpColorRGB, int32(rgb), 24) }
func lineWidth(sixteenths int32) dl.Word { return word(dl.OpLineWidth, sixteenths, 12) }
func pointSize(sixteenths int32) dl.Word { return word(dl.OpPointSize, sixteenths, 13) }

func vertex(p point) dl.Word {
	return dl.Word(dl.OpVertex2F)<<24 | dl.Word(p.x)&0x7FFF<<15 | dl.Word(p.y)&0x7FFF
}

func alphaOnly() dl.Word   { return dl.ColorMask(false, false, false, true) }
func colorOnly() dl.Word   { return dl.ColorMask(true, true, true, false) }
func allChannels() dl.Word { return dl.ColorMask(true, true, true, true) }
func usualBlend() dl.Word  { return dl.BlendFunc(dl.SrcAlpha, dl.OneMinusSrcAlpha) }

// frac returns the fraction bits of the widgets' vertex unit: a sixteenth of a
// pixel on FT80x, and later a quarter, to reach across larger screens.
func (s *State) frac() uint {
	if s.gen == chip.EVE1 {
		return 4
	}
	return 2
}

// units converts pixels to the vertex unit.
func (s *State) units(pixels int16) int32 { return int32(pixels) << s.frac() }

func (s *State) at(x, y int16) point { return point{s.units(x), s.units(y)} }

// fine converts sixteenths of a pixel to the vertex unit.
func (s *State) fine(sixteenths int32) int32 { return sixteenths >> (4 - s.frac()) }

// shift shifts right. FT80x does so without the sign, which leaves the low bits
// of a negative coordinate as they should be, but all that is measured from it
// beyond the reach of VERTEX2II.
func (s *State) shift(v int32, bits uint) int32 {
	if s.gen == chip.EVE1 {
		return int32(uint32(v) >> bits)
	}
	return v >> bits
}

func (s *State) half(v int32) int32 { return s.shift(v, 1) }

// pixels converts from the vertex unit.
func (s *State) pixels(v int32) int32 { return s.shift(v, s.frac()) }

// mulDiv returns a*b/c as the chip does: rounded towards zero, and -1 if c is 0.
func mulDiv(a, b, c int32) int32 {
	if c == 0 {
		return -1
	}
	return int32(int64(a) * int64(b) / int64(c))
}

// open starts a widget.
func (s *State) open() {
	s.put(dl.SaveContext())
	if s.gen > chip.EVE1 {
		s.put(dl.VertexFormat(2))
	}
}

// reopen returns to the caller's colour in the middle of a widget.
func (s *State) reopen() {
	s.close()
	s.open()
}

func (s *State) close() { s.put(dl.RestoreContext()) }

// relief is where the light and the dark copy of a 3D shape lie, in sixteenths
// of a pixel down and to the right of it.
type relief struct{ light, dark int32 }

func raised() relief { return relief{-8, 16} }
func sunken() relief { return relief{8, -12} }

// shape draws the vertices in a colour, over a light and a dark copy unless flat.
func (s *State) shape(flat bool, r relief, rgb uint32, vertices ...point) {
	if !flat {
		s.put(color(white))
		s.shifted(r.light, vertices...)
		s.put(color(black))
		s.shifted(r.dark, vertices...)
	}
	s.put(color(rgb))
	s.shifted(0, vertices...)
}

func (s *State) shifted(sixteenths int32, vertices ...point) {
	d := s.fine(sixteenths)
	for _, p := range vertices {
		s.put(vertex(p.add(point{d, d})))
	}
}

func (s *State) source(addr uint32) {
	bits := uint(24)
	if s.gen < chip.EVE3 {
		bits = 22
	}
	s.put(word(dl.OpBitmapSource, int32(addr), bits))
}

func (s *State) layout(f dl.Format, stride, rows int32) {
	if s.gen > chip.EVE1 {
		s.put(dl.BitmapLayoutH(int(stride), int(rows)))
	}
	s.put(dl.BitmapLayout(f&dl.GLFormat, int(stride), int(rows)))
}

func (s *State) size(wrapX, wrapY dl.Wrap, w, h int32) {
	if s.gen > chip.EVE1 {
		s.put(dl.BitmapSizeH(int(w), int(h)))
	}
	s.put(dl.BitmapSize(dl.Nearest, wrapX, wrapY, int(w), int(h)))
}

func plainSwizzle() dl.Word { return dl.BitmapSwizzle(dl.Red, dl.Green, dl.Blue, dl.Alpha) }
