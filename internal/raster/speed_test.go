package raster

import (
	"image"
	"testing"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/romfont/glyphs"
)

// productScreen is an 800x480 screen as the framework draws one: a dozen
// shadowed cards, a 300-pixel dial of masked discs, and 200 glyphs.
func productScreen() Frame {
	var s scene
	at := func(x, y int) dl.Word { return dl.Vertex2F(x*16, y*16) }
	s.add(dl.ClearColorRGB(240, 242, 245), dl.Clear(true, true, true))
	for i := range 12 {
		x, y := 380+i%3*140, 24+i/3*116
		s.add(dl.SaveContext(), dl.Tag(uint8(i+1)), dl.Begin(dl.Rects), dl.ColorRGB(0, 0, 0), dl.ColorA(20), dl.LineWidth(14*16),
			at(x, y+2), at(x+104, y+82), dl.ColorRGB(255, 255, 255), dl.ColorA(255), dl.LineWidth(12*16), at(x, y), at(x+104, y+80),
			dl.ColorRGB(0, 120, 220), dl.LineWidth(3*16), dl.Begin(dl.Lines), at(x, y+76), at(x+90, y+66), dl.RestoreContext())
	}
	for i := range 3 {
		s.add(dl.SaveContext(), dl.ColorMask(false, false, false, true), dl.Clear(true, true, false),
			dl.BlendFunc(dl.One, dl.OneMinusSrcAlpha), dl.Begin(dl.Points), dl.PointSize(150*16), at(180, 240),
			dl.BlendFunc(dl.Zero, dl.OneMinusSrcAlpha), dl.PointSize(126*16), at(180, 240),
			dl.StencilOp(dl.Incr, dl.Incr), dl.Begin(dl.EdgeStripB), at(30, 390-i*90), at(180, 240), at(330, 390-i*60),
			dl.StencilOp(dl.Keep, dl.Keep), dl.StencilFunc(dl.Equal, 0, 255), dl.ColorMask(true, true, true, false),
			dl.BlendFunc(dl.DstAlpha, dl.OneMinusDstAlpha), dl.ColorRGB(250, uint8(80*i), 40),
			dl.Begin(dl.Points), dl.PointSize(150*16), at(180, 240), dl.RestoreContext())
	}
	s.add(dl.ColorRGB(20, 20, 30), dl.Begin(dl.Bitmaps), dl.BitmapHandle(28))
	for i := range 196 {
		s.add(dl.Cell(uint8('a'+i%26)), at(380+i%28*14, 24+i/28*58))
	}
	for i := range 4 {
		s.add(dl.Vertex2II(130+i*24, 215, 31, uint8('0'+i)))
	}
	return Frame{List: append(s.list, dl.Display()), Size: image.Pt(800, 480), Glyphs: new(glyphs.Set)}
}

func TestNoAllocation(t *testing.T) {
	f := productScreen()
	r := load(t, New(chip.EVE3), f)
	img := picture(r)
	if n := testing.AllocsPerRun(2, func() {
		load(t, r, f).Draw(img)
		r.TagAt(image.Pt(400, 40))
		r.BusiestLine()
	}); n != 0 {
		t.Errorf("a frame allocates %v times", n)
	}
}

func BenchmarkProductScreen(b *testing.B) {
	f := productScreen()
	r := load(b, New(chip.EVE3), f)
	img := picture(r)
	for _, c := range []struct {
		name string
		run  func()
	}{
		{"Load", func() { _ = r.Load(f) }},
		{"Draw", func() { r.Draw(img) }},
		{"TagAt", func() { r.TagAt(image.Pt(400, 40)) }},
		{"BusiestLine", func() { r.BusiestLine() }},
	} {
		b.Run(c.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				c.run()
			}
			b.ReportMetric(float64(len(f.List)), "words")
		})
	}
}

// BenchmarkStretchedBitmap fills an 800x480 screen from a small bitmap, as a gradient does.
func BenchmarkStretchedBitmap(b *testing.B) {
	f := small(make([]byte, 128), dl.BitmapLayout(dl.RGB565, 16, 8), dl.BitmapSize(dl.Bilinear, dl.Border, dl.Border, 0, 0),
		dl.BitmapTransformA(2), dl.BitmapTransformE(3), dl.Begin(dl.Bitmaps), dl.Vertex2F(0, 0))
	f.Size = image.Pt(800, 480)
	r := load(b, New(chip.EVE3), f)
	img := picture(r)
	for b.Loop() {
		r.Draw(img)
	}
}
