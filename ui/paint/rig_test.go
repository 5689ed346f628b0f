package paint_test

import (
	"bytes"
	"image"
	"image/color"
	"image/jpeg"
	"slices"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/bitmap"
	"github.com/eveui/eveui/internal/frame"
	"github.com/eveui/eveui/internal/raster"
	"github.com/eveui/eveui/internal/record"
	"github.com/eveui/eveui/internal/romfont/glyphs"
	"github.com/eveui/eveui/internal/shape"
	"github.com/eveui/eveui/ui/paint"
)

var (
	black = color.NRGBA{0, 0, 0, 255}
	white = color.NRGBA{255, 255, 255, 255}
	red   = color.NRGBA{255, 0, 0, 255}
	blue  = color.NRGBA{40, 100, 230, 255}
	grey  = color.NRGBA{210, 215, 225, 255}

	small, wide, huge = image.Pt(480, 272), image.Pt(800, 480), image.Pt(1280, 800)

	gens = []chip.Gen{chip.EVE1, chip.EVE2, chip.EVE3}
)

func alpha(c color.NRGBA, a uint8) color.NRGBA {
	c.A = a
	return c
}

func box(x, y, w, h int) image.Rectangle { return image.Rect(x, y, x+w, y+h) }

// failer is what testing.T, testing.B and rapid.T share.
type failer interface {
	Helper()
	Fatalf(format string, args ...any)
}

// rig is a recorder with a chip's memory and graphics engine. It checks every
// frame against the rules that hold for all.
type rig struct {
	*paint.Canvas
	t          failer
	gen        chip.Gen
	size       image.Point
	background color.NRGBA
	shaper     *shape.Shaper
	rec        *record.Recorder
	frame      frame.Frame
	last       []dl.Word
	ram        []byte
	renderer   *raster.Renderer
	glyphs     glyphs.Set
	uploaded   int        // bytes, by the last frame
	strict     bool       // check that uploads leave the picture on show alone
	sent       func(*rig) // is told of each frame
}

func newRig(t failer, gen chip.Gen, size image.Point) *rig {
	r := &rig{t: t, gen: gen, size: size, background: black, shaper: shape.NewShaper(gen)}
	r.rec = record.New(gen, r.shaper)
	r.Canvas = (*paint.Canvas)(r.rec)
	r.ram, r.renderer = make([]byte, gen.Memory()), raster.New(gen)
	return r
}

func (r *rig) shape(req shape.Request) *paint.Text {
	return (*paint.Text)(record.TextOf(r.shaper.Shape(req)))
}

func (r *rig) text(s string, size float64) *paint.Text {
	return r.shape(shape.Request{Text: s, Size: size})
}

func (r *rig) rom(s string, font int) *paint.Text {
	return r.shape(shape.Request{Text: s, Face: shape.ROM(font)})
}

// widget draws within b, as a target if tag is not 0.
func (r *rig) widget(id uint64, tag uint8, b image.Rectangle, draw func()) {
	r.rec.Enter(id, b.Min, b.Size())
	if tag != 0 {
		r.rec.Target(tag, image.Rectangle{Max: b.Size()})
	}
	draw()
	r.rec.Leave()
}

// show records one frame and puts it on show.
func (r *rig) show(draw func()) {
	r.t.Helper()
	r.last = append(r.last[:0], r.frame.Words...)
	var before *image.RGBA
	r.rec.Record(&r.frame, r.size, r.background, draw)
	r.check()
	if r.strict && len(r.frame.Uploads) > 0 {
		before = r.image()
	}
	r.upload()
	if before != nil && !bytes.Equal(before.Pix, r.image().Pix) {
		r.t.Fatalf("an upload changed the picture on show")
	}
	// Each list must set up the handles that it uses.
	r.renderer.Reset()
	if err := r.renderer.Load(raster.Frame{List: r.frame.Words, Size: r.size, RAM: r.ram, Glyphs: &r.glyphs}); err != nil {
		r.t.Fatalf("%v", err)
	}
	if r.sent != nil {
		r.sent(r)
	}
}

// settle shows frames until nothing is held back, and returns how many.
func (r *rig) settle(draw func()) int {
	r.t.Helper()
	for n := 1; n <= 400; n++ {
		if r.show(draw); !r.rec.Pending() {
			return n
		}
	}
	r.t.Fatalf("frames never settle")
	return 0
}

func (r *rig) check() {
	r.t.Helper()
	f := &r.frame
	if n := len(f.Words); n > dl.MaxWords || slices.Index(f.Words, dl.Display()) != n-1 {
		r.t.Fatalf("the list has %d words, and DISPLAY at %d", n, slices.Index(f.Words, dl.Display()))
	}
	for i, w := range f.Words {
		if err := w.Check(r.gen); err != nil {
			r.t.Fatalf("word %d: %v", i, err)
		}
	}
	end := 0
	for _, c := range f.Commands {
		if c.At < end || c.Count <= 0 || c.At+c.Count >= len(f.Words) || f.Words[c.At+c.Count-1] != dl.RestoreContext() {
			r.t.Fatalf("command %+v is out of place", c)
		}
		end = c.At + c.Count
	}
	for i, s := range f.Spans {
		if i == 0 && s.Start != 0 || i > 0 && s.Start <= f.Spans[i-1].Start || s.Start >= len(f.Words) {
			r.t.Fatalf("span %d of %v is out of place", i, f.Spans)
		}
	}
}

func (r *rig) upload() {
	r.t.Helper()
	r.uploaded = 0
	for _, u := range r.frame.Uploads {
		data := u.Data
		r.uploaded += len(data)
		if u.JPEG {
			img, err := jpeg.Decode(bytes.NewReader(data))
			if err != nil {
				r.t.Fatalf("the chip got a bad JPEG: %v", err)
			}
			b, _ := bitmap.Convert(r.gen, img, img.Bounds().Size(), bitmap.Options{Color: true})
			data = b.Data
		}
		if int(u.Addr) < frame.ListMemory(r.gen) || int(u.Addr)+len(data) > len(r.ram) {
			r.t.Fatalf("an upload of %d bytes to %#x is outside the memory for bitmaps", len(data), u.Addr)
		}
		copy(r.ram[u.Addr:], data)
	}
}

func (r *rig) image() *image.RGBA { return r.part(image.Rectangle{Max: r.size}) }

func (r *rig) part(b image.Rectangle) *image.RGBA {
	img := image.NewRGBA(b)
	r.renderer.Draw(img)
	return img
}

func (r *rig) at(x, y int) color.RGBA { return r.part(box(x, y, 1, 1)).RGBAAt(x, y) }

func (r *rig) tag(x, y int) uint8 { return r.renderer.TagAt(image.Pt(x, y)) }

// changed counts the words that differ from the frame before.
func (r *rig) changed() int {
	r.t.Helper()
	if len(r.last) != len(r.frame.Words) {
		r.t.Fatalf("the list went from %d words to %d", len(r.last), len(r.frame.Words))
	}
	n := 0
	for i, w := range r.frame.Words {
		if w != r.last[i] {
			n++
		}
	}
	return n
}

func (r *rig) want(x, y int, c color.NRGBA, within int) {
	r.t.Helper()
	if got := r.at(x, y); distance(got, color.RGBA(c)) > within {
		r.t.Fatalf("%v: pixel (%d, %d) is %v, want %v", r.gen, x, y, got, c)
	}
}

func (r *rig) wantTag(x, y int, tag uint8) {
	r.t.Helper()
	if got := r.tag(x, y); got != tag {
		r.t.Fatalf("%v: the tag at (%d, %d) is %d, want %d", r.gen, x, y, got, tag)
	}
}

func (r *rig) wantNoProblems() {
	r.t.Helper()
	if p := r.rec.Problems(); len(p) > 0 {
		r.t.Fatalf("%v: problems: %v", r.gen, p)
	}
}

func distance(a, b color.RGBA) int {
	d := func(a, b uint8) int { return int(max(a, b) - min(a, b)) }
	return max(d(a.R, b.R), d(a.G, b.G), d(a.B, b.B))
}

// unlike counts the pixels of two pictures of one size that are further apart than within.
func unlike(a, b *image.RGBA, within int) (n int) {
	for y := range a.Rect.Dy() {
		for x := range a.Rect.Dx() {
			if distance(a.RGBAAt(a.Rect.Min.X+x, a.Rect.Min.Y+y), b.RGBAAt(b.Rect.Min.X+x, b.Rect.Min.Y+y)) > within {
				n++
			}
		}
	}
	return n
}

// ink returns the bounds of what is not black.
func ink(img *image.RGBA) (b image.Rectangle) {
	for y := img.Rect.Min.Y; y < img.Rect.Max.Y; y++ {
		for x := img.Rect.Min.X; x < img.Rect.Max.X; x++ {
			if distance(img.RGBAAt(x, y), color.RGBA{}) > 0 {
				b = b.Union(box(x, y, 1, 1))
			}
		}
	}
	return b
}

// photo returns a smooth picture whose blue is seed.
func photo(w, h int, seed uint8) *image.RGBA {
	img := image.NewRGBA(image.Rect(0, 0, w, h))
	for i := range w * h {
		copy(img.Pix[4*i:], []byte{uint8(i % w * 255 / w), uint8(i / w * 255 / h), seed, 255})
	}
	return img
}

func encodeJPEG(img image.Image) []byte {
	var b bytes.Buffer
	_ = jpeg.Encode(&b, img, nil) // a Buffer cannot fail
	return b.Bytes()
}
