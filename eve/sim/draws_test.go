package sim_test

import (
	"flag"
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/testenv"
)

var (
	firstSeed = flag.Uint64("seed", 1, "the first seed of the streams sent to the reference chip")
	seeds     = flag.Uint64("seeds", 2, "how many seeds of each kind of stream to send")
)

// The recorded cases are one draw of their parameters. These are others, of
// whole streams through the public driver and simulator, by the same rules.
func TestFreshDrawsMatchTheReferenceChip(t *testing.T) {
	for _, model := range []chip.Model{chip.FT800, chip.FT812, chip.BT815} {
		t.Run(model.String(), func(t *testing.T) {
			ref := testenv.RefChip(t, model)
			dev, err := eve.New(ref, &eve.Opts{Timeout: 20 * time.Second})
			must(t, err)
			for i, kind := range streamKinds() {
				for seed := *firstSeed; seed < *firstSeed+*seeds && model.Gen() >= kind.since; seed++ {
					t.Run(fmt.Sprint(kind.name, "/", seed), func(t *testing.T) {
						stream := kind.stream(dice{rand.New(rand.NewPCG(seed, uint64(i)<<16|uint64(model))), t, model.Gen()})
						must(t, dev.Send(stream))
						must(t, dev.WaitFrame())
						ref.WaitFrames(2)
						var list []dl.Word
						for _, w := range ref.List() {
							list = append(list, dl.Word(w))
						}
						var picture *image.RGBA
						if !kind.glyphs {
							picture = ref.Image()
						}
						match(t, play(t, model, "480x272", stream), list, picture)
					})
				}
			}
		})
	}
}

type dice struct {
	*rand.Rand
	t   *testing.T
	gen chip.Gen
}

type streamKind struct {
	name   string
	since  chip.Gen
	glyphs bool
	times  int
	draw   func(d dice) []cmd.Command
}

func (k streamKind) stream(d dice) []byte {
	cmds := []cmd.Command{cmd.ColdStart{}, cmd.DLStart{}, dl.ClearColorRGB(0x20, 0x30, 0x40), dl.Clear(true, true, true)}
	for range k.times {
		cmds = append(cmds, cmd.FgColor{RGB: d.rgb()}, cmd.BgColor{RGB: d.rgb()}, cmd.GradColor{RGB: d.rgb()}, dl.ColorRGB(d.byte(), d.byte(), d.byte()))
		cmds = append(cmds, k.draw(d)...)
	}
	b, err := cmd.Encode(nil, d.gen, append(cmds, dl.Display(), cmd.Swap{})...)
	must(d.t, err)
	return b
}

func streamKinds() []streamKind {
	widget := func(name string, glyphs bool, draw func(d dice) cmd.Command) streamKind {
		return streamKind{name, chip.EVE1, glyphs, 4, func(d dice) []cmd.Command { return []cmd.Command{draw(d)} }}
	}
	button := func(d dice, text string) cmd.Command {
		return cmd.Button{X: d.x(), Y: d.y(), W: d.in(20, 200), H: d.in(16, 90), Font: d.font(), Options: d.some(cmd.OptFlat), Text: text}
	}
	toggle := func(d dice, off, on string) cmd.Command {
		return cmd.Toggle{X: d.x(), Y: d.y(), W: d.in(20, 90), Font: d.font(), Options: d.some(cmd.OptFlat), State: d.upTo(65535), Text: cmd.Labels(off, on)}
	}
	return []streamKind{
		widget("text", true, func(d dice) cmd.Command {
			return cmd.Text{X: d.in(-40, 540), Y: d.in(-20, 290), Font: d.in(16, 31), Options: d.alignment(), Text: d.text(24)}
		}),
		widget("number", true, func(d dice) cmd.Command {
			options := d.alignment() | d.some(cmd.OptSigned) | cmd.Option(d.IntN(10))
			return cmd.Number{X: d.x(), Y: d.y(), Font: d.font(), Options: options, N: d.Int32N(200_000) - 100_000}
		}),
		widget("keys", true, func(d dice) cmd.Command {
			text := d.text(6)
			options := d.some(cmd.OptFlat, cmd.OptCenter, cmd.Option(text[0]))
			return cmd.Keys{X: d.in(0, 60), Y: d.y(), W: d.in(200, 420), H: d.in(24, 60), Font: d.font(), Options: options, Text: text}
		}),
		widget("button", true, func(d dice) cmd.Command { return button(d, d.text(8)) }),
		widget("blank button", false, func(d dice) cmd.Command { return button(d, "") }),
		widget("toggle", true, func(d dice) cmd.Command { return toggle(d, d.text(3), d.text(3)) }),
		widget("blank toggle", false, func(d dice) cmd.Command { return toggle(d, "", "") }),
		widget("slider", false, func(d dice) cmd.Command {
			w, h := d.bar()
			return cmd.Slider{X: d.x(), Y: d.y(), W: w, H: h, Options: d.some(cmd.OptFlat), Val: d.upTo(100), Range: 100}
		}),
		widget("progress", false, func(d dice) cmd.Command {
			w, h := d.bar()
			return cmd.Progress{X: d.x(), Y: d.y(), W: w, H: h, Options: d.some(cmd.OptFlat), Val: d.upTo(1000), Range: 1000}
		}),
		widget("scrollbar", false, func(d dice) cmd.Command {
			w, h := d.bar()
			return cmd.Scrollbar{X: d.x(), Y: d.y(), W: w, H: h, Options: d.some(cmd.OptFlat), Val: d.upTo(60), Size: d.upTo(40), Range: 100}
		}),
		widget("dial", false, func(d dice) cmd.Command {
			return cmd.Dial{X: d.x(), Y: d.y(), R: d.in(10, 100), Options: d.some(cmd.OptFlat), Val: d.upTo(65535)}
		}),
		widget("gauge", false, func(d dice) cmd.Command {
			options := d.some(cmd.OptFlat, cmd.OptNoBack, cmd.OptNoTicks, cmd.OptNoPointer)
			return cmd.Gauge{X: d.x(), Y: d.y(), R: d.in(20, 100), Options: options, Major: 1 + d.upTo(9), Minor: 1 + d.upTo(5), Val: d.upTo(100), Range: 100}
		}),
		widget("clock", false, func(d dice) cmd.Command {
			options := d.some(cmd.OptFlat, cmd.OptNoBack, cmd.OptNoTicks, cmd.OptNoSecs, cmd.OptNoHM)
			return cmd.Clock{X: d.x(), Y: d.y(), R: d.in(20, 100), Options: options, H: d.upTo(23), M: d.upTo(59), S: d.upTo(59), MS: d.upTo(999)}
		}),
		{"gradient", chip.EVE1, false, 3, func(d dice) []cmd.Command {
			return d.clipped(cmd.Gradient{X0: d.x(), Y0: d.y(), RGB0: d.rgb(), X1: d.x(), Y1: d.y(), RGB1: d.rgb()})
		}},
		{"alpha gradient", chip.EVE3, false, 3, func(d dice) []cmd.Command {
			return d.clipped(cmd.GradientA{X0: d.x(), Y0: d.y(), ARGB0: d.Uint32(), X1: d.x(), Y1: d.y(), ARGB1: d.Uint32()})
		}},
		{"inflate", chip.EVE1, false, 1, dice.inflated},
		{"jpeg", chip.EVE1, false, 1, func(d dice) []cmd.Command {
			return d.loaded(jpegOf(d.t, d.picture(image.NewRGBA(d.size()), 255)))
		}},
		{"png", chip.EVE2, false, 1, func(d dice) []cmd.Command {
			return d.loaded(pngOf(d.t, d.picture(image.NewRGBA(d.size()), 255)))
		}},
		{"alpha png", chip.EVE2, false, 1, func(d dice) []cmd.Command {
			return d.loaded(pngOf(d.t, d.picture(image.NewNRGBA(d.size()), 60)))
		}},
		{"grey png", chip.EVE2, false, 1, func(d dice) []cmd.Command {
			return d.loaded(pngOf(d.t, d.picture(image.NewGray(d.size()), 255)))
		}},
	}
}

func (d dice) in(lo, hi int) int16  { return int16(lo + d.IntN(hi-lo+1)) }
func (d dice) upTo(most int) uint16 { return uint16(d.IntN(most + 1)) }
func (d dice) byte() uint8          { return uint8(d.IntN(256)) }
func (d dice) rgb() uint32          { return d.Uint32N(1 << 24) }
func (d dice) x() int16             { return d.in(0, 440) }
func (d dice) y() int16             { return d.in(0, 240) }
func (d dice) font() int16          { return d.in(26, 31) }

func (d dice) size() image.Rectangle { return image.Rect(0, 0, int(d.in(8, 160)), int(d.in(8, 120))) }

// some returns each of the options one time in three.
func (d dice) some(options ...cmd.Option) (chosen cmd.Option) {
	for _, o := range options {
		if d.IntN(3) == 0 {
			chosen |= o
		}
	}
	return chosen
}

func (d dice) alignment() cmd.Option {
	return []cmd.Option{0, cmd.OptCenterX, cmd.OptRightX}[d.IntN(3)] | d.some(cmd.OptCenterY)
}

func (d dice) bar() (w, h int16) {
	if w, h = d.in(50, 250), d.in(4, 30); d.IntN(3) == 0 {
		return h, w
	}
	return w, h
}

func (d dice) text(most int) string {
	var s strings.Builder
	for range 1 + d.IntN(most) {
		s.WriteByte(byte(d.in(' ', '~')))
	}
	return s.String()
}

func (d dice) clipped(c cmd.Command) []cmd.Command {
	return []cmd.Command{dl.ScissorXY(d.gen, int(d.x()), int(d.y())), dl.ScissorSize(d.gen, int(d.in(40, 400)), int(d.in(40, 250))), c}
}

// picture fills img with two ramps, under a few boxes.
func (d dice) picture(img draw.Image, leastAlpha int) image.Image {
	shade := func() color.NRGBA { return color.NRGBA{d.byte(), d.byte(), d.byte(), uint8(d.in(leastAlpha, 255))} }
	size, base := img.Bounds().Size(), shade()
	for y := range size.Y {
		for x := range size.X {
			img.Set(x, y, color.NRGBA{uint8(255 * x / size.X), uint8(255 * y / size.Y), base.B, base.A})
		}
	}
	for range 3 {
		box := image.Rect(d.IntN(size.X), d.IntN(size.Y), d.IntN(size.X), d.IntN(size.Y))
		draw.Draw(img, box, image.NewUniform(shade()), image.Point{}, draw.Src)
	}
	return img
}

func (d dice) placed(setUp ...cmd.Command) []cmd.Command {
	return slices.Concat([]cmd.Command{dl.BitmapHandle(0)}, setUp,
		[]cmd.Command{dl.Begin(dl.Bitmaps), dl.Vertex2II(int(d.in(0, 320)), int(d.in(0, 150)), 0, 0)})
}

func (d dice) loaded(file []byte) []cmd.Command {
	return d.placed(cmd.LoadImage{Ptr: 4 * d.Uint32N(10_000), Data: file})
}

func (d dice) inflated() []cmd.Command {
	formats := []dl.Format{dl.L1, dl.L4, dl.L8, dl.RGB332, dl.ARGB2, dl.ARGB4, dl.ARGB1555, dl.RGB565}
	format, size, addr := formats[d.IntN(len(formats))], d.size().Max, 4*d.Uint32N(10_000)
	stride := format.Stride(size.X)
	var pixels []byte
	for len(pixels) < stride*size.Y {
		pixels = append(pixels, slices.Repeat([]byte{d.byte(), d.byte()}, 1+d.IntN(6))...)
	}
	return d.placed(cmd.Inflate{Ptr: addr, Data: deflated(d.t, pixels)}, dl.BitmapSource(addr),
		dl.BitmapLayout(format, stride, size.Y), dl.BitmapSize(dl.Nearest, dl.Border, dl.Border, size.X, size.Y))
}
