package raster

import (
	"encoding/binary"
	"errors"
	"hash/crc32"
	"image"
	"image/color"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/romfont"
	"github.com/eveui/eveui/internal/romfont/glyphs"
)

func picture(r *Renderer) *image.RGBA {
	img := image.NewRGBA(image.Rectangle{Max: r.frame.Size})
	r.Draw(img)
	return img
}

func small(ram []byte, words ...dl.Word) Frame {
	return Frame{List: append(slices.Clip(words), dl.Display()), Size: image.Pt(64, 64), RAM: ram}
}

func load(t testing.TB, r *Renderer, f Frame) *Renderer {
	t.Helper()
	if err := r.Load(f); err != nil {
		t.Fatal(err)
	}
	return r
}

// reds returns the red levels of n pixels of a row.
func reds(r *Renderer, x, y, n int) []int {
	img, row := picture(r), make([]int, n)
	for i := range row {
		row[i] = int(img.RGBAAt(x+i, y).R)
	}
	return row
}

// The levels are the reference chip's.
func TestMeasuredRows(t *testing.T) {
	v := dl.Vertex2F
	texels := []dl.Word{dl.BitmapLayout(dl.L8, 4, 3), dl.Begin(dl.Bitmaps)}
	for _, c := range []struct {
		name string
		list []dl.Word
		x, y int
		want []int
	}{
		{"point", []dl.Word{dl.PointSize(64), dl.Begin(dl.Points), v(96, 96)}, 3, 2, []int{0, 7, 96, 127, 96, 7, 0}},
		{"point under a pixel", []dl.Word{dl.PointSize(4), dl.Begin(dl.Points), v(96, 96)}, 5, 6, []int{0, 127, 0}},
		{"corner", []dl.Word{dl.LineWidth(40), dl.Begin(dl.Rects), v(92, 92), v(140, 140)}, 4, 4, []int{134, 255, 255, 255, 255, 255, 217, 38, 0}},
		{"thin rectangle", []dl.Word{dl.LineWidth(12), dl.Begin(dl.Rects), v(64, 64), v(112, 112)}, 3, 4, []int{47, 191, 191, 191, 191, 47}},
		{"level line", []dl.Word{dl.Begin(dl.Lines), v(80, 80), v(160, 80)}, 3, 4, []int{0, 21, 127, 127, 127, 127, 127, 127, 21}},
		{"line of no length", []dl.Word{dl.Begin(dl.Lines), v(69, 69), v(69, 69)}, 3, 4, []int{70, 255, 238, 0}},
		{"joint drawn twice", []dl.Word{dl.ColorA(128), dl.LineWidth(32), dl.Begin(dl.LineStrip), v(64, 64), v(200, 64), v(260, 160)}, 10, 4, []int{128, 191, 191, 191, 191}},
		{"edge strip", []dl.Word{dl.Begin(dl.EdgeStripB), v(200, 32), v(36, 96)}, 6, 4, []int{0, 255, 255, 255, 255, 255, 0}},
		{"bilinear", append(slices.Clip(texels), dl.BitmapSize(dl.Bilinear, dl.Border, dl.Border, 18, 6), dl.BitmapTransformA(64), v(0, 0)),
			7, 0, []int{75, 100, 124, 149, 174, 200, 111, 49, 12, 0}},
		{"repeat", append(slices.Clip(texels), dl.BitmapSize(dl.Nearest, dl.Repeat, dl.Border, 6, 6), v(0, 0)), 0, 0, []int{255, 0, 100, 200, 255, 0, 0}},
	} {
		r := load(t, New(chip.EVE3), small([]byte{255, 0, 100, 200, 0, 255, 50, 10, 30, 60, 90, 120}, c.list...))
		if diff := cmp.Diff(c.want, reds(r, c.x, c.y, len(c.want))); diff != "" {
			t.Errorf("%s (-want +got):\n%s", c.name, diff)
		}
	}
}

// These are the scenes that TestRandomScenesMatchReferenceChip starts with.
// When a rule changes, run that before changing the sum.
func TestPicturesAreStable(t *testing.T) {
	sum := crc32.NewIEEE()
	for _, kind := range sceneKinds() {
		r := New(chip.EVE3)
		_ = r.Load(kind.frame(chip.EVE3, 1)) // a scene may lose a context
		sum.Write(picture(r).Pix)
	}
	if got, want := sum.Sum32(), uint32(0x784030fd); got != want {
		t.Errorf("checksum %#x, want %#x", got, want)
	}
}

// A pixel drawn alone has its coverage worked out, so this checks the plateaus too.
func TestOnePixelAgreesWithWholeFrame(t *testing.T) {
	for _, kind := range sceneKinds() {
		r := New(chip.EVE1)
		_ = r.Load(kind.frame(chip.EVE1, 2)) // a scene may lose a context
		whole := picture(r)
		tags, dot := image.NewGray(whole.Rect), image.NewRGBA(image.Rect(0, 0, 1, 1))
		r.DrawTags(tags)
		for i := 0; i < sceneWidth*sceneHeight; i += 17 {
			p := image.Pt(i%sceneWidth, i/sceneWidth)
			dot.Rect = image.Rectangle{p, p.Add(image.Pt(1, 1))}
			r.Draw(dot)
			if got, want := dot.RGBAAt(p.X, p.Y), whole.RGBAAt(p.X, p.Y); got != want {
				t.Fatalf("%s: %v is %v alone and %v in the frame", kind.name, p, got, want)
			}
			if got, want := r.TagAt(p), tags.GrayAt(p.X, p.Y).Y; got != want {
				t.Fatalf("%s: %v has tag %d alone and %d in the frame", kind.name, p, got, want)
			}
		}
	}
}

func TestTags(t *testing.T) {
	for _, c := range []struct {
		name  string
		state dl.Word
		x     int
		want  uint8
	}{
		{"inside", dl.Nop(), 8, 9},
		{"touched without coverage", dl.Nop(), 9, 9},
		{"outside", dl.Nop(), 10, 3},
		{"off the screen", dl.Nop(), -1, 0},
		{"transparent", dl.ColorA(0), 6, 9},
		{"no colour written", dl.ColorMask(false, false, false, false), 6, 9},
		{"masked", dl.TagMask(false), 6, 3},
		{"failed alpha", dl.AlphaFunc(dl.Greater, 0), 9, 3},
		{"failed stencil", dl.StencilFunc(dl.Never, 0, 255), 6, 3},
	} {
		r := load(t, New(chip.EVE2), small(nil, dl.ClearTag(3), dl.Clear(true, true, true), dl.Tag(9), c.state,
			dl.PointSize(40), dl.Begin(dl.Points), dl.Vertex2II(6, 6, 0, 0)))
		if got := r.TagAt(image.Pt(c.x, 6)); got != c.want {
			t.Errorf("%s: tag %d, want %d", c.name, got, c.want)
		}
	}
}

func TestHandlesLastAndMemoryIsLive(t *testing.T) {
	ram, draw := []byte{10, 20}, []dl.Word{dl.Begin(dl.Bitmaps), dl.Vertex2II(0, 0, 4, 1)}
	r := load(t, New(chip.EVE2), small(ram, append(draw,
		dl.BitmapHandle(4), dl.BitmapLayout(dl.L8, 1, 1), dl.BitmapSize(dl.Nearest, dl.Border, dl.Border, 1, 1))...))
	if got := reds(r, 0, 0, 1)[0]; got != 20 {
		t.Errorf("ahead of its set-up, the bitmap is %d, want 20", got)
	}
	load(t, r, small(ram, draw...))
	ram[1] = 30
	if got := reds(r, 0, 0, 1)[0]; got != 30 {
		t.Errorf("in the next list, the bitmap is %d, want 30", got)
	}
	r.Reset()
	if err := r.Load(small(ram, draw...)); err == nil {
		t.Error("the handle outlived Reset")
	}
}

func TestMacro(t *testing.T) {
	f := small(nil, dl.Macro(1), dl.Macro(0))
	f.Macro = [2]dl.Word{dl.Clear(true, true, true), dl.ClearColorRGB(1, 2, 3)}
	if got, want := picture(load(t, New(chip.EVE1), f)).RGBAAt(5, 5), (color.RGBA{1, 2, 3, 255}); got != want {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestROMFonts(t *testing.T) {
	var shapes glyphs.Set
	draw := func(gen chip.Gen, ram []byte, words ...dl.Word) *image.RGBA {
		f := small(ram, append([]dl.Word{dl.Begin(dl.Bitmaps)}, words...)...)
		f.Glyphs = &shapes
		return picture(load(t, New(gen), f))
	}
	for _, gen := range []chip.Gen{chip.EVE1, chip.EVE2, chip.EVE3, chip.EVE4} {
		blank := draw(gen, nil)
		for font := uint8(romfont.First); font < 32; font++ {
			if slices.Equal(draw(gen, nil, dl.Vertex2II(0, 0, font, 'H')).Pix, blank.Pix) {
				t.Errorf("%v font %d draws nothing", gen, font)
			}
		}
	}
	size := dl.BitmapSize(dl.Nearest, dl.Border, dl.Border, 64, 64)
	if !slices.Equal(draw(chip.EVE2, []byte{'A', 0xC1}, dl.BitmapLayout(dl.Text8x8, 1, 2), size, dl.Vertex2F(0, 0)).Pix,
		draw(chip.EVE2, nil, dl.Vertex2II(0, 0, 16, 'A'), dl.Vertex2II(0, 8, 17, 'A')).Pix) {
		t.Error("TEXT8X8 differs from fonts 16 and 17")
	}
	if !slices.Equal(draw(chip.EVE2, []byte{'A', 0x1E, 0xC1, 0x06}, dl.BitmapLayout(dl.TextVGA, 4, 1), size, dl.Vertex2F(0, 0)).Pix,
		draw(chip.EVE2, nil, dl.ColorRGB(255, 255, 85), dl.Vertex2II(0, 0, 18, 'A'), dl.ColorRGB(170, 85, 0), dl.Vertex2II(8, 0, 19, 'A')).Pix) {
		t.Error("TEXTVGA differs from fonts 18 and 19")
	}
}

func TestMisdrawsAreReported(t *testing.T) {
	bitmap := func(words ...dl.Word) []dl.Word {
		return append(words, dl.BitmapSize(dl.Nearest, dl.Border, dl.Border, 8, 8), dl.Begin(dl.Bitmaps), dl.Vertex2F(0, 0))
	}
	l8 := dl.BitmapLayout(dl.L8, 8, 8)
	for _, c := range []struct {
		gen  chip.Gen
		list []dl.Word
		want string
	}{
		{chip.EVE1, []dl.Word{dl.End(), dl.VertexFormat(0)}, "word 1, 0x27000000: FT80x has no instruction VERTEX_FORMAT"},
		{chip.EVE3, []dl.Word{0xC0000000}, "has no instruction"},
		{chip.EVE3, []dl.Word{dl.Clear(true, true, true), dl.Jump(0)}, "loops"},
		{chip.EVE3, []dl.Word{dl.Jump(100)}, "past its end"},
		{chip.EVE3, []dl.Word{dl.Call(0)}, "four deep"},
		{chip.EVE3, []dl.Word{dl.Return()}, "no call"},
		{chip.EVE3, []dl.Word{dl.Begin(10)}, "no such primitive"},
		{chip.EVE3, []dl.Word{dl.VertexFormat(0) | 5}, "at most 4 bits"},
		{chip.EVE3, append(slices.Repeat([]dl.Word{dl.SaveContext()}, 5), slices.Repeat([]dl.Word{dl.RestoreContext()}, 5)...), "word 9"},
		{chip.EVE3, []dl.Word{dl.Begin(dl.Bitmaps), dl.Vertex2II(0, 0, 3, 0)}, "not been set up"},
		{chip.EVE1, bitmap(dl.BitmapLayout(dl.L2, 2, 8)), "FT80x has no bitmap format L2"},
		{chip.EVE1, []dl.Word{dl.BitmapLayout(dl.L4, 3, 8), dl.BitmapSize(dl.Nearest, dl.Repeat, dl.Border, 8, 8), dl.Begin(dl.Bitmaps), dl.Vertex2F(0, 0)}, "6x8, and REPEAT"},
		{chip.EVE2, bitmap(l8, dl.BitmapSource(1<<20)), "outside RAM_G"},
		{chip.EVE3, bitmap(l8, dl.BitmapSource(dl.FlashSource(4096))), "from flash"},
		{chip.EVE3, bitmap(dl.BitmapLayout(dl.GLFormat, 32, 2), dl.BitmapExtFormat(dl.ASTC4x4)), ErrASTC.Error()},
	} {
		r := New(c.gen)
		err := r.Load(small(nil, c.list...))
		if err == nil || !strings.Contains(err.Error(), c.want) || errors.Is(err, ErrASTC) != (c.want == ErrASTC.Error()) {
			t.Errorf("%v: got %v, want %q", c.list, err, c.want)
		}
		picture(r)
	}
}

func TestBusiestLine(t *testing.T) {
	f := small(nil, dl.Clear(true, true, true), dl.Begin(dl.Bitmaps),
		dl.BitmapLayout(dl.L8, 8, 8), dl.BitmapSize(dl.Nearest, dl.Border, dl.Border, 33, 8), dl.Vertex2II(0, 10, 0, 0),
		dl.BitmapLayout(dl.Paletted565, 8, 8), dl.BitmapSize(dl.Bilinear, dl.Border, dl.Border, 100, 8), dl.Vertex2II(4, 15, 0, 0))
	y, clocks := load(t, New(chip.EVE3), f).BusiestLine()
	if want := len(f.List) + 64/16 + 3 + 60/2; y != 15 || clocks != want {
		t.Errorf("line %d takes %d clocks, want line 15 and %d", y, clocks, want)
	}
}

func FuzzFrame(f *testing.F) {
	for i, kind := range sceneKinds() {
		gen := chip.EVE1 + chip.Gen(i%4)
		list := kind.frame(gen, 1).List
		f.Add(uint8(gen-chip.EVE1), dl.Append(nil, list[:min(len(list), 40)]...))
	}
	var shapes glyphs.Set
	f.Fuzz(func(t *testing.T, gen uint8, data []byte) {
		frame := Frame{Size: image.Pt(40, 24), RAM: data, Palette: data, Glyphs: &shapes}
		for word := range slices.Chunk(data[:len(data)&^3], 4) {
			frame.List = append(frame.List, dl.Word(binary.LittleEndian.Uint32(word)))
		}
		copy(frame.Macro[:], frame.List)
		r := New(chip.EVE1 + chip.Gen(gen%4))
		_ = r.Load(frame) // whatever it says, the frame must draw
		img := picture(r)
		tags := image.NewGray(img.Rect)
		r.DrawTags(tags)
		r.BusiestLine()
		if got, want := r.TagAt(image.Pt(7, 9)), tags.GrayAt(7, 9).Y; got != want {
			t.Errorf("TagAt gives %d, and the tag buffer %d", got, want)
		}
	})
}
