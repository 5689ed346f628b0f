package raster

import (
	"image"
	"math/bits"
	"math/rand/v2"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/dl"
)

// The screen and the memory that random scenes use.
const (
	sceneWidth, sceneHeight = 480, 272
	sceneMemory             = 32 << 10
)

// scene writes a random display list that is valid on its generation.
type scene struct {
	*rand.Rand
	gen  chip.Gen
	list []dl.Word
}

type sceneKind struct {
	name string
	draw func(*scene)
}

func sceneKinds() []sceneKind {
	shapes := func(p dl.Primitive, least, most int) func(*scene) {
		return func(s *scene) { s.repeat(30, func() { s.color(); s.shape(p, least, most) }) }
	}
	touched := func(p dl.Primitive, least, most int) func(*scene) {
		return func(s *scene) { s.add(dl.BlendFunc(dl.One, dl.Zero)); shapes(p, least, most)(s) }
	}
	return []sceneKind{
		{"points", shapes(dl.Points, 0, 900)},
		{"small-points", shapes(dl.Points, 0, 24)},
		{"rects", shapes(dl.Rects, 16, 400)},
		{"thin-rects", shapes(dl.Rects, 0, 16)},
		{"lines", shapes(dl.Lines, 16, 300)},
		{"narrow-lines", shapes(dl.Lines, 9, 16)},
		{"hairlines", shapes(dl.Lines, 0, 8)},
		{"line-strips", shapes(dl.LineStrip, 8, 100)},
		{"touched-points", touched(dl.Points, 0, 300)},
		{"touched-rects", touched(dl.Rects, 0, 100)},
		{"touched-lines", touched(dl.Lines, 0, 100)},
		{"large", func(s *scene) { s.repeat(12, s.large) }},
		{"vertex-order", func(s *scene) { s.repeat(150, s.strayWord) }},
		{"calls", (*scene).calls},
		{"edge-strips-r", shapes(dl.EdgeStripR, 0, 0)},
		{"edge-strips-l", shapes(dl.EdgeStripL, 0, 0)},
		{"edge-strips-a", shapes(dl.EdgeStripA, 0, 0)},
		{"edge-strips-b", shapes(dl.EdgeStripB, 0, 0)},
		{"bitmaps", func(s *scene) { s.repeat(30, func() { s.color(); s.bitmap(dl.Nearest, false) }) }},
		{"turned-nearest", func(s *scene) { s.repeat(30, func() { s.color(); s.bitmap(dl.Nearest, true) }) }},
		{"turned-bilinear", func(s *scene) { s.repeat(30, func() { s.color(); s.bitmap(dl.Bilinear, true) }) }},
		{"wide-bitmaps", func(s *scene) { s.repeat(8, s.wideBitmap) }},
		{"blending", func(s *scene) { s.repeat(40, func() { s.blending(); s.anything() }) }},
		{"alpha-test", func(s *scene) { s.repeat(40, func() { s.alphaTest(); s.anything() }) }},
		{"stencil", func(s *scene) { s.repeat(40, func() { s.stencil(); s.anything() }) }},
		{"context", func(s *scene) { s.repeat(40, func() { s.context(); s.anything() }) }},
	}
}

// frame returns the scene that a seed gives. Its memory depends on nothing.
func (k sceneKind) frame(gen chip.Gen, seed uint64) Frame {
	s := scene{Rand: rand.New(rand.NewPCG(seed, uint64(gen))), gen: gen}
	s.add(dl.ClearColorRGB(0x20, 0x30, 0x40), dl.ClearColorA(s.byte()), dl.Clear(true, true, true))
	k.draw(&s)
	ram := make([]byte, sceneMemory)
	_, _ = rand.NewChaCha8([32]byte{}).Read(ram) // it never fails
	return Frame{List: append(s.list, dl.Display()), Size: image.Pt(sceneWidth, sceneHeight), RAM: ram, Palette: ram[:1024]}
}

func (s *scene) add(words ...dl.Word)   { s.list = append(s.list, words...) }
func (s *scene) between(lo, hi int) int { return lo + s.IntN(hi-lo+1) }
func (s *scene) byte() uint8            { return uint8(s.IntN(256)) }
func (s *scene) oneIn(n int) bool       { return s.IntN(n) == 0 }
func pick[T any](s *scene, from ...T) T { return from[s.IntN(len(from))] }

func (s *scene) repeat(n int, f func()) {
	for range n {
		f()
	}
}

func (s *scene) color() {
	s.add(dl.ColorRGB(s.byte(), s.byte(), s.byte()), dl.ColorA(pick(s, 255, s.byte())), dl.Tag(s.byte()))
}

func (s *scene) place() image.Point {
	p := image.Pt(s.between(-30*16, sceneWidth*16), s.between(-30*16, sceneHeight*16))
	if s.oneIn(3) {
		return p.Div(8).Mul(8)
	}
	return p
}

func (s *scene) shape(p dl.Primitive, least, most int) {
	size := s.between(least, most)
	s.add(dl.PointSize(size), dl.LineWidth(size), dl.Begin(p))
	at := s.place()
	vertices := 2
	if p >= dl.LineStrip && p <= dl.EdgeStripB {
		vertices = 5
	}
	for range vertices {
		s.add(dl.Vertex2F(at.X, at.Y))
		step := func() int {
			return pick(s, 0, s.between(-24, 24), s.between(-400, 400), s.between(-2000, 2000), s.between(-2000, 2000))
		}
		at = at.Add(image.Pt(step(), step()))
	}
}

func (s *scene) bitmap(filter dl.Filter, turned bool) {
	format := dl.GLFormat
	// The emulated FT81x gives PALETTED8 no alpha, which its guide contradicts.
	for !format.In(s.gen) || format.Bits() == 0 || format == dl.Paletted8 && s.gen == chip.EVE2 {
		format = pick(s, dl.ARGB1555, dl.L1, dl.L2, dl.L4, dl.L8, dl.RGB332, dl.ARGB2, dl.ARGB4, dl.RGB565,
			dl.Bargraph, dl.Paletted, dl.Paletted565, dl.Paletted4444, dl.Paletted8)
	}
	wrapX, wrapY := dl.Wrap(s.IntN(2)), dl.Wrap(s.IntN(2))
	side := func(w dl.Wrap) int {
		n := s.between(8, 40)
		if w == dl.Repeat {
			return 1 << (bits.Len(uint(n)) - 1)
		}
		return n
	}
	stride, rows := format.Stride(side(wrapX)), side(wrapY)
	s.add(dl.BitmapHandle(uint8(s.IntN(15))), dl.Cell(uint8(s.IntN(3))), dl.BitmapSource(uint32(4*s.IntN(2048))),
		dl.BitmapLayout(format, stride, rows), dl.BitmapSize(filter, wrapX, wrapY, s.between(1, 90), s.between(1, 90)))
	if s.gen >= chip.EVE2 {
		s.add(dl.PaletteSource(uint32(4 * s.IntN(2048))))
	}
	if s.gen >= chip.EVE3 {
		channel := func() dl.Channel { return dl.Channel(s.IntN(6)) }
		s.add(dl.BitmapSwizzle(channel(), channel(), channel(), channel()))
		if s.oneIn(4) {
			s.add(dl.BitmapLayout(dl.GLFormat, stride, rows), dl.BitmapExtFormat(format))
		}
	}
	if turned {
		term := func(word func(int) dl.Word) dl.Word {
			if s.gen >= chip.EVE3 && s.oneIn(4) {
				return word(s.between(-40000, 40000)).Precise()
			}
			return word(pick(s, 0, 256, s.between(-64, 64), s.between(-400, 400)))
		}
		s.add(term(dl.BitmapTransformA), term(dl.BitmapTransformB), dl.BitmapTransformC(s.between(-2000, 4000)),
			term(dl.BitmapTransformD), term(dl.BitmapTransformE), dl.BitmapTransformF(s.between(-2000, 4000)))
	}
	at := s.place()
	s.add(dl.Begin(dl.Bitmaps), dl.Vertex2F(at.X, at.Y))
}

func (s *scene) anything() {
	s.color()
	if s.oneIn(4) {
		s.bitmap(dl.Nearest, false)
		return
	}
	s.shape(pick(s, dl.Points, dl.Rects), 16, 900)
}

func (s *scene) blending() {
	s.add(dl.BlendFunc(dl.Blend(s.IntN(6)), dl.Blend(s.IntN(6))), dl.ColorMask(!s.oneIn(4), !s.oneIn(4), !s.oneIn(4), !s.oneIn(4)))
}

func (s *scene) alphaTest() {
	s.add(dl.AlphaFunc(dl.Func(s.IntN(8)), pick(s, 0, 255, s.byte())))
	if s.oneIn(2) {
		s.stencil()
	}
}

func (s *scene) stencil() {
	s.add(dl.StencilFunc(dl.Func(s.IntN(8)), uint8(s.IntN(4)), pick(s, 255, s.byte())),
		dl.StencilOp(dl.Stencil(s.IntN(6)), dl.Stencil(s.IntN(6))), dl.StencilMask(pick(s, 255, s.byte())))
}

func (s *scene) context() {
	s.add(pick(s, dl.SaveContext(), dl.RestoreContext(), dl.RestoreContext(), dl.TagMask(s.oneIn(2))))
	switch s.IntN(5) {
	case 0:
		s.add(dl.ScissorXY(s.gen, s.IntN(300), s.IntN(200)), dl.ScissorSize(s.gen, s.IntN(300), s.IntN(200)),
			dl.ClearColorRGB(s.byte(), s.byte(), s.byte()), dl.ClearStencil(uint8(s.IntN(4))), dl.ClearTag(s.byte()),
			dl.Clear(s.oneIn(2), s.oneIn(2), s.oneIn(2)))
	case 1:
		s.blending()
	case 2:
		s.stencil()
	case 3:
		if s.gen >= chip.EVE2 {
			s.add(dl.VertexFormat(uint8(s.between(3, 4))), dl.VertexTranslateX(s.between(-900, 900)), dl.VertexTranslateY(s.between(-900, 900)))
		}
	}
}

// large draws a shape with any radius and vertices that the fields can hold.
func (s *scene) large() {
	s.color()
	s.add(dl.ColorA(90), dl.PointSize(s.IntN(1<<13)), dl.LineWidth(s.IntN(pick(s, 1<<6, 1<<12))), dl.Begin(dl.Primitive(s.between(2, 9))))
	s.repeat(2, func() { s.add(dl.Vertex2F(s.between(-16384, 16383), s.between(-8000, 12000))) })
}

// strayWord changes state between the vertices of a primitive.
func (s *scene) strayWord() {
	at := s.place()
	switch s.IntN(12) {
	case 0:
		s.add(dl.Begin(pick(s, dl.Points, dl.Lines, dl.LineStrip, dl.Rects)))
	case 1:
		s.color()
	case 2:
		s.add(dl.LineWidth(s.between(16, 90)), dl.PointSize(s.IntN(300)))
	case 3:
		s.add(pick(s, dl.End(), dl.SaveContext(), dl.RestoreContext()))
	case 4:
		if s.gen >= chip.EVE2 {
			s.add(dl.Nop(), dl.VertexFormat(uint8(s.between(2, 4))), dl.VertexTranslateX(s.between(-900, 900)))
		}
	case 5, 6:
		s.add(dl.Vertex2II(s.IntN(512), s.IntN(300), 0, 0))
	default:
		s.add(dl.Vertex2F(at.X, at.Y))
	}
}

// calls draws through routines nested as deep as they may be.
func (s *scene) calls() {
	jump := len(s.list)
	s.add(0)
	routine := 0
	for range stackDepth {
		start := len(s.list)
		if routine != 0 {
			s.add(dl.Call(routine))
		}
		s.anything()
		s.add(dl.Return())
		routine = start
	}
	s.list[jump] = dl.Jump(len(s.list))
	s.add(dl.Call(routine))
	s.anything()
	s.add(dl.Call(routine))
}

// wideBitmap needs the high bits of a handle, or the sizes that 0 stands for.
func (s *scene) wideBitmap() {
	s.color()
	stride, rows := s.between(1, 1023), s.between(1, 20)
	width, height := pick(s, 0, s.IntN(512)), pick(s, 0, s.IntN(512))
	s.add(dl.BitmapHandle(15), dl.BitmapSource(0))
	if s.gen >= chip.EVE2 {
		stride, rows = pick(s, stride, 1024+stride), min(rows, 15)
		width += 512 * s.IntN(3)
		s.add(dl.BitmapLayoutH(stride, rows), dl.BitmapSizeH(width, height))
	}
	s.add(dl.BitmapLayout(dl.L8, stride, rows), dl.BitmapSize(dl.Nearest, dl.Border, dl.Border, width, height),
		dl.BitmapTransformE(s.between(16, 256)), dl.Begin(dl.Bitmaps), dl.Vertex2F(s.between(-9000, 1000), s.IntN(3000)))
}
