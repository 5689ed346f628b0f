package eve_test

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"image"
	"image/color"
	"image/color/palette"
	"image/draw"
	"image/jpeg"
	"image/png"
	"math/rand/v2"
	"os"
	"slices"
	"testing"

	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/internal/astc"
)

// shaded fills img with gradients and some grain, so that its file is not tiny.
func shaded[T draw.Image](img T, alpha uint8) T {
	size, grain := img.Bounds().Size(), rand.New(rand.NewPCG(1, 1))
	for y := range size.Y {
		for x := range size.X {
			img.Set(x, y, color.NRGBA{uint8(255 * x / size.X), uint8(255 * y / size.Y), uint8(200 + grain.IntN(9)), alpha})
		}
	}
	return img
}

func asPNG(img image.Image) []byte {
	var b bytes.Buffer
	_ = png.Encode(&b, img)
	return b.Bytes()
}

func asJPEG(img image.Image) []byte {
	var b bytes.Buffer
	_ = jpeg.Encode(&b, img, &jpeg.Options{Quality: 98})
	return b.Bytes()
}

func withProfile(file []byte) []byte {
	const afterHeader = 33
	body := slices.Concat([]byte("iCCPx\x00\x00"), deflate(pattern(300)))
	be := binary.BigEndian
	chunk := be.AppendUint32(append(be.AppendUint32(nil, uint32(len(body)-4)), body...), crc32.ChecksumIEEE(body))
	return slices.Insert(file, afterHeader, chunk...)
}

func TestEveryKindOfPictureLoadsAndDraws(t *testing.T) {
	area := image.Rect(0, 0, 151, 97)
	colour, grey := shaded(image.NewRGBA(area), 255), shaded(image.NewGray(area), 255)
	seeThrough := append(color.Palette{color.NRGBA{}}, palette.WebSafe[:100]...)
	progressive, err := os.ReadFile("testdata/progressive.jpg")
	check(t, err)
	cases := []struct {
		name   string
		file   []byte
		format dl.Format // where the chip decodes PNG
	}{
		{"JPEG", asJPEG(colour), dl.RGB565},
		{"grey JPEG", asJPEG(grey), dl.RGB565},
		{"progressive JPEG", progressive, dl.RGB565},
		{"JPEG with a trailer", append(asJPEG(colour), pattern(99)...), dl.RGB565},
		{"PNG with a profile", withProfile(asPNG(colour)), dl.RGB565},
		{"grey PNG", asPNG(grey), dl.L8},
		{"PNG with opacity", asPNG(shaded(image.NewNRGBA(area), 0x88)), dl.ARGB4},
		{"16-bit PNG", asPNG(shaded(image.NewRGBA64(area), 255)), dl.RGB565},
		{"indexed PNG", asPNG(shaded(image.NewPaletted(area, palette.WebSafe[:201]), 255)), dl.Paletted565},
		{"indexed PNG with opacity", asPNG(shaded(image.NewPaletted(area, seeThrough), 255)), dl.Paletted4444},
	}
	onStages(t, chip.EVE1, func(s stage) {
		ways := []eve.ImageOpts{{}, {OnHost: true}, {FIFO: eve.Region{Addr: 0x30000, Size: 4096}}}
		if s.gen() == chip.EVE1 {
			_, err := s.d.LoadImage(0, cases[0].file, &ways[2])
			s.refused(err, "FT800 has no media FIFO")
			ways = ways[:2]
		}
		for i, way := range ways {
			for _, c := range cases {
				s.Run(fmt.Sprint(c.name, " ", i), func(t *testing.T) {
					s := stage{t, s.d, s.sim, s.ref}
					s.ok(s.d.Run(cmd.MemSet{Value: 0x55, Num: 0x10000}))
					b, err := s.d.LoadImage(0x100, c.file, &way)
					if s.ok(err); s.gen() > chip.EVE1 && !way.OnHost && b.Format != c.format {
						t.Errorf("the format is %v, want %v", b.Format, c.format)
					}
					want, _, _ := image.Decode(bytes.NewReader(c.file))
					s.looksLike(s.draw(s.d.Place(b, image.Pt(20, 10))...), image.Pt(20, 10), want)
					if after := s.memory(b.End(), 64); bytes.Count(after, []byte{0x55}) != 64 {
						t.Error("memory after the bitmap was overwritten")
					}
				})
			}
		}
		for _, img := range []image.Image{colour, grey} {
			b, err := s.d.LoadImage(0, asJPEG(img), &eve.ImageOpts{Mono: true})
			s.ok(err)
			s.looksLike(s.draw(s.d.Place(b, image.Point{})...), image.Point{}, grey)
		}
	})
}

func TestWideBitmapDoesNotSpoilTheNext(t *testing.T) {
	wide, small := shaded(image.NewRGBA(image.Rect(0, 0, 700, 20)), 255), shaded(image.NewRGBA(image.Rect(0, 0, 30, 30)), 255)
	onStages(t, chip.EVE2, func(s stage) {
		a, errA := s.d.LoadImage(0, asPNG(wide), nil)
		b, errB := s.d.LoadImage(a.End(), asPNG(small), nil)
		s.ok(errA, errB)
		img := s.draw(slices.Concat(s.d.Place(a, image.Pt(-250, 0)), s.d.Place(b, image.Pt(0, 50)), s.d.Place(b, image.Pt(1<<15, 100)))...)
		s.looksLike(img, image.Pt(0, 50), small)
		s.looksLike(img, image.Pt(0, 100), image.NewRGBA(small.Rect))
		if colorDistance(img.At(449, 10), wide.At(699, 10)) > 24 {
			s.Errorf("the far end is %v", img.At(449, 10))
		}
	})
}

func TestPNGInTheChipsScratchMemoryIsDecodedOnTheHost(t *testing.T) {
	want := shaded(image.NewRGBA(image.Rect(0, 0, 100, 100)), 255)
	onStages(t, chip.EVE2, func(s stage) {
		const top = 1<<20 - 4
		s.ok(s.d.Run(cmd.MemWrite{Ptr: top, Data: []byte("keep")}))
		b, err := s.d.LoadImage(0xF5000, asPNG(want), nil)
		s.ok(err)
		s.looksLike(s.draw(s.d.Place(b, image.Point{})...), image.Point{}, want)
		if got := s.memory(top, 4); string(got) != "keep" {
			s.Errorf("the top of RAM_G holds % x", got)
		}
	})
}

func TestBadMediaNeverReachesTheChip(t *testing.T) {
	s := simStage(t, sim.Opts{Chip: chip.FT800})
	before := s.d.Stats().BytesWritten
	small := shaded(image.NewRGBA(image.Rect(0, 0, 64, 64)), 255)
	flipped := asPNG(small)
	flipped[200] ^= 1
	for want, file := range map[string][]byte{
		"neither JPEG nor PNG":   nil,
		"JPEG file is cut short": asJPEG(small)[:900],
		"PNG file is cut short":  asPNG(small)[:900],
		"damaged":                flipped,
		"at most 511":            asPNG(image.NewGray(image.Rect(0, 0, 600, 1))),
		"256 KiB of RAM_G":       asJPEG(image.NewGray(image.Rect(0, 0, 400, 400))),
	} {
		_, err := s.d.LoadImage(0, file, nil)
		s.refused(err, want)
	}
	for want, packed := range map[string][]byte{"not a whole zlib": deflate(pattern(900))[:50], "256 KiB": deflate(make([]byte, 1<<20))} {
		_, err := s.d.Inflate(0, packed, eve.Region{})
		s.refused(err, want)
	}
	_, err := s.d.LoadASTC(0, astc.Mosaic(small))
	s.refused(err, "FT800 has no ASTC")
	if sent := s.d.Stats().BytesWritten - before; sent > 0 {
		t.Errorf("%d bytes were sent", sent)
	}
}

func TestInflate(t *testing.T) {
	want := make([]byte, 30001)
	_, _ = rand.NewChaCha8([32]byte{}).Read(want[:20000])
	onStages(t, chip.EVE1, func(s stage) {
		for i, fifo := range []eve.Region{{}, {Addr: 0x30000, Size: 4096}} {
			addr := uint32(3 + i<<16)
			n, err := s.d.Inflate(addr, append(deflate(want), "trailer"...), fifo)
			if i == 1 && s.gen() < chip.EVE3 {
				s.refused(err, "has no CMD_INFLATE2")
			} else if s.ok(err); !bytes.Equal(s.memory(addr, n), want) {
				s.Errorf("%+v: %d other bytes came out", fifo, n)
			}
		}
	})
}

// mosaic returns an .astc file whose blocks all differ, and its picture.
func mosaic(columns, rows int, seed uint64) ([]byte, image.Image) {
	random := rand.New(rand.NewPCG(seed, 1))
	blocks, img := image.NewRGBA(image.Rect(0, 0, columns, rows)), image.NewRGBA(image.Rect(0, 0, 4*columns, 4*rows))
	for i := range columns * rows {
		x, y, c := i%columns, i/columns, color.RGBA{uint8(random.Int()), uint8(random.Int()), uint8(random.Int()), 255}
		blocks.Set(x, y, c)
		draw.Draw(img, image.Rect(4*x, 4*y, 4*x+4, 4*y+4), image.NewUniform(c), image.Point{}, draw.Src)
	}
	return astc.Mosaic(blocks), img
}

// looksLikeASTC can judge only on the reference chip, as the simulator draws no ASTC.
func (s stage) looksLikeASTC(img image.Image, p image.Point, want image.Image) {
	if s.Helper(); s.ref != nil {
		s.looksLike(img, p, want)
	}
}

func TestASTCOfOddAndEvenSizes(t *testing.T) {
	onStages(t, chip.EVE3, func(s stage) {
		for _, size := range []image.Point{{1, 1}, {1, 3}, {2, 2}, {3, 2}, {4, 3}, {5, 5}, {100, 7}} {
			file, want := mosaic(size.X, size.Y, 1)
			b, err := s.d.LoadASTC(16, file)
			if s.ok(err); b.Size != want.Bounds().Size() || !bytes.Equal(s.memory(16, 16), file[16:32]) {
				s.Errorf("got %+v", b)
			}
			s.looksLikeASTC(s.draw(s.d.Place(b, image.Pt(7, 9))...), image.Pt(7, 9), want)
		}
	})
}

func TestASTCFromFlashAndCopiedToMemory(t *testing.T) {
	onStages(t, chip.EVE3, func(s stage) {
		f := s.fullSpeedFlash()
		for seed := range uint64(2) {
			file, want := mosaic(7, 5, seed)
			for _, off := range []int64{0, 4096 + 32} {
				_, err := f.WriteASTC(off, file)
				s.refused(err, "multiple of 64 after the blob")
			}
			stored, err := f.WriteASTC(4096+64, file)
			s.ok(err, f.ClearCache())
			copied, err := f.Load(32, stored)
			s.ok(err)
			place := s.d.Place(stored, image.Point{})
			if !slices.Contains(place, cmd.Command(dl.BitmapSource(0x800000|130))) || !bytes.Equal(s.memory(32, 16), file[16:32]) {
				s.Errorf("placed by %v", place)
			}
			img := s.draw(append(place, s.d.Place(copied, image.Pt(50, 0))...)...)
			s.looksLikeASTC(img, image.Point{}, want)
			s.looksLikeASTC(img, image.Pt(50, 0), want)
		}
	})
}

func TestAnimation(t *testing.T) {
	fileA, a := mosaic(6, 4, 1)
	fileB, b := mosaic(6, 4, 2)
	onStages(t, chip.EVE3, func(s stage) {
		f, centre, corner := s.fullSpeedFlash(), image.Pt(100, 50), image.Pt(88, 42)
		anim, end, err := f.WriteAnimation(8192, [][]byte{fileA, fileB, fileB})
		if s.ok(err); end != 8192+64+2*(384+64) {
			s.Errorf("it ends at %d", end)
		}
		s.looksLikeASTC(s.draw(anim.Frame(-2, centre)), corner, b)
		s.looksLikeASTC(s.draw(anim.Frame(3, centre)), corner, a)
		// Time moves an animation on, whether or not it is drawn.
		afterItsEnd := func(mode eve.AnimMode) *image.RGBA {
			s.ok(f.Animate(3, anim, centre, mode))
			s.screen()
			s.screen()
			return s.draw(cmd.AnimDraw{Channel: 3})
		}
		s.looksLikeASTC(afterItsEnd(eve.AnimHold), corner, b)
		if got := s.bitmapSources(); !slices.Equal(got, []dl.Word{dl.BitmapSource(dl.FlashSource(8192 + 64 + 384 + 64))}) {
			s.Errorf("a held animation draws %v, not its last frame", got)
		}
		if afterItsEnd(eve.AnimOnce); len(s.bitmapSources()) != 0 {
			s.Error("an animation that plays once is still drawn")
		}
		if afterItsEnd(eve.AnimLoop); len(s.bitmapSources()) != 1 {
			s.Error("an animation that loops is not drawn")
		}
		s.refused(f.Animate(3, eve.Animation{Addr: 4096}, centre, eve.AnimLoop), "no animation at offset 4096")
		s.refused(f.Animate(32, anim, centre, eve.AnimLoop), "channel from 0 to 31")
	})
}

func TestExtendedFontDrawsUnicode(t *testing.T) {
	const text = "21.5 °C Žλя€"
	typeface, err := opentype.Parse(goregular.TTF)
	check(t, err)
	face, err := opentype.NewFace(typeface, &opentype.FaceOptions{Size: 24, DPI: 72, Hinting: font.HintingFull})
	check(t, err)
	f, err := eve.NewFont(face, text)
	check(t, err)
	want := image.NewRGBA(image.Rect(0, 0, f.Width(text), f.Height()))
	pen := font.Drawer{Dst: want, Src: image.White, Face: face, Dot: fixed.P(0, face.Metrics().Ascent.Ceil())}
	for _, r := range text {
		pen.DrawString(string(r))
	}
	onStages(t, chip.EVE3, func(s stage) {
		use, _, err := s.d.LoadFont(0x1040, f, 3)
		s.ok(err)
		s.looksLike(s.draw(use, cmd.Text{X: 10, Y: 20, Font: 3, Text: f.Filter("x" + text + "\x00\xff漢")}), image.Pt(10, 20), want)
	})
}
