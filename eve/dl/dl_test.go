package dl_test

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/spectable"
)

var gens = []chip.Gen{chip.EVE1, chip.EVE2, chip.EVE3, chip.EVE4}

// every has each constructor, with arguments that tell its fields apart.
var every = map[dl.Word]string{
	dl.AlphaFunc(dl.GEqual, 9):                                 "ALPHA_FUNC(GEQUAL, 9)",
	dl.Begin(dl.EdgeStripB):                                    "BEGIN(EDGE_STRIP_B)",
	dl.BitmapExtFormat(dl.ASTC10x5):                            "BITMAP_EXT_FORMAT(COMPRESSED_RGBA_ASTC_10x5_KHR)",
	dl.BitmapHandle(31):                                        "BITMAP_HANDLE(31)",
	dl.BitmapLayout(dl.L2, 2050, 513):                          "BITMAP_LAYOUT(L2, 2, 1)",
	dl.BitmapLayoutH(2050, 513):                                "BITMAP_LAYOUT_H(2, 1)",
	dl.BitmapSize(dl.Bilinear, dl.Border, dl.Repeat, 800, 9):   "BITMAP_SIZE(BILINEAR, BORDER, REPEAT, 288, 9)",
	dl.BitmapSizeH(800, 9):                                     "BITMAP_SIZE_H(1, 0)",
	dl.BitmapSource(dl.FlashSource(4096)):                      "BITMAP_SOURCE(0x800080)",
	dl.BitmapSwizzle(dl.Blue, dl.Red, dl.Alpha, dl.ChannelOne): "BITMAP_SWIZZLE(BLUE, RED, ALPHA, ONE)",
	dl.BitmapTransformA(-1).Precise():                          "BITMAP_TRANSFORM_A(1, -1)",
	dl.BitmapTransformB(-2):                                    "BITMAP_TRANSFORM_B(0, -2)",
	dl.BitmapTransformC(-3).Precise():                          "BITMAP_TRANSFORM_C(-3)",
	dl.BitmapTransformD(4):                                     "BITMAP_TRANSFORM_D(0, 4)",
	dl.BitmapTransformE(5):                                     "BITMAP_TRANSFORM_E(0, 5)",
	dl.BitmapTransformF(6).Precise():                           "BITMAP_TRANSFORM_F(6)",
	dl.BlendFunc(dl.One, dl.OneMinusSrcAlpha):                  "BLEND_FUNC(ONE, ONE_MINUS_SRC_ALPHA)",
	dl.Call(19):                            "CALL(19)",
	dl.Cell(127):                           "CELL(127)",
	dl.Clear(true, true, false):            "CLEAR(1, 1, 0)",
	dl.ClearColorA(1):                      "CLEAR_COLOR_A(1)",
	dl.ClearColorRGB(1, 2, 3):              "CLEAR_COLOR_RGB(1, 2, 3)",
	dl.ClearStencil(2):                     "CLEAR_STENCIL(2)",
	dl.ClearTag(3):                         "CLEAR_TAG(3)",
	dl.ColorA(4):                           "COLOR_A(4)",
	dl.ColorMask(true, false, true, false): "COLOR_MASK(1, 0, 1, 0)",
	dl.ColorRGB(4, 5, 6):                   "COLOR_RGB(4, 5, 6)",
	dl.Display():                           "DISPLAY()",
	dl.End():                               "END()",
	dl.Jump(2047):                          "JUMP(2047)",
	dl.LineWidth(4095):                     "LINE_WIDTH(4095)",
	dl.Macro(1):                            "MACRO(1)",
	dl.Nop():                               "NOP()",
	dl.PaletteSource(0x100):                "PALETTE_SOURCE(0x100)",
	dl.PointSize(8191):                     "POINT_SIZE(8191)",
	dl.RestoreContext():                    "RESTORE_CONTEXT()",
	dl.Return():                            "RETURN()",
	dl.SaveContext():                       "SAVE_CONTEXT()",
	dl.ScissorSize(chip.EVE4, 2048, 7):     "SCISSOR_SIZE(2048, 7)",
	dl.ScissorXY(chip.EVE4, 2047, 8):       "SCISSOR_XY(2047, 8)",
	dl.StencilFunc(dl.Always, 1, 2):        "STENCIL_FUNC(ALWAYS, 1, 2)",
	dl.StencilMask(5):                      "STENCIL_MASK(5)",
	dl.StencilOp(dl.Keep, dl.Invert):       "STENCIL_OP(KEEP, INVERT)",
	dl.Tag(6):                              "TAG(6)",
	dl.TagMask(true):                       "TAG_MASK(1)",
	dl.Vertex2F(-5, 6):                     "VERTEX2F(-5, 6)",
	dl.Vertex2II(1, 2, 3, 4):               "VERTEX2II(1, 2, 3, 4)",
	dl.VertexFormat(2):                     "VERTEX_FORMAT(2)",
	dl.VertexTranslateX(-16):               "VERTEX_TRANSLATE_X(-16)",
	dl.VertexTranslateY(16):                "VERTEX_TRANSLATE_Y(16)",
}

func TestEveryInstructionDecodesToItsArguments(t *testing.T) {
	for w, want := range every {
		if got := w.String(); got != want {
			t.Errorf("%#08x is %s, want %s", uint32(w), got, want)
		}
	}
}

func TestArgumentsNeverSpill(t *testing.T) {
	const lo, hi = math.MinInt, math.MaxInt
	for _, c := range []struct{ got, want dl.Word }{
		{dl.Vertex2F(lo, hi), dl.Vertex2F(-16384, 16383)},
		{dl.Vertex2F(0, -1), 0x40007FFF},
		{dl.Vertex2II(-1, 512, 32, 128), dl.Vertex2II(0, 511, 0, 0)},
		{dl.ScissorXY(chip.EVE1, -1, hi), 0x1B0001FF},
		{dl.ScissorXY(chip.EVE2, hi, -1), 0x1B3FF800},
		{dl.ScissorSize(chip.EVE1, hi, -1), 0x1C0FFC00},
		{dl.ScissorSize(chip.EVE2, -1, hi), 0x1C000FFF},
		{dl.PointSize(hi), 0x0D001FFF},
		{dl.LineWidth(lo), 0x0E000000},
		{dl.VertexFormat(9), dl.VertexFormat(4)},
		{dl.VertexTranslateX(lo), 0x2B010000},
		{dl.BitmapTransformA(hi), 0x1500FFFF},
		{dl.BitmapTransformC(lo), 0x17800000},
		{dl.BitmapSource(math.MaxUint32), 0x01FFFFFF},
		{dl.BitmapLayout(dl.ASTC4x4, 0, -1), 0x07F801FF},
		{dl.BitmapSize(255, 0, 0, 0, -1), 0x081001FF},
		{dl.BlendFunc(0, 255), 0x0B000007},
		{dl.Jump(hi), dl.Jump(2047)},
	} {
		if c.got != c.want {
			t.Errorf("got %v (%#08x), want %v", c.got, uint32(c.got), c.want)
		}
	}
}

func TestCheckNamesWhatIsLacking(t *testing.T) {
	for _, c := range []struct {
		w    dl.Word
		gen  chip.Gen
		want string
	}{
		{dl.VertexFormat(0), chip.EVE1, "FT80x has no VERTEX_FORMAT"},
		{dl.BitmapLayout(dl.Paletted, 1, 1), chip.EVE2, "FT81x has no bitmap format PALETTED"},
		{dl.BitmapLayout(dl.ASTC4x4, 1, 1), chip.EVE2, "GLFORMAT"},
		{dl.BitmapTransformE(1).Precise(), chip.EVE2, "precise"},
		{0xC1000000, chip.EVE4, "Op(0xC1)"},
	} {
		if err := c.w.Check(c.gen); !errors.Is(err, errors.ErrUnsupported) || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%v: error %v, want %q", c.w, err, c.want)
		}
	}
}

func TestStride(t *testing.T) {
	for f, want := range map[dl.Format]int{dl.L1: 2, dl.L2: 4, dl.L4: 7, dl.Paletted8: 13, dl.RGB565: 26, dl.ASTC6x5: 48, 12: 0} {
		if got := f.Stride(13); got != want {
			t.Errorf("%v.Stride(13) = %d, want %d", f, got, want)
		}
	}
}

func TestAgainstTheSpecification(t *testing.T) {
	rows := spectable.Read(t, "displaylist.tsv")
	if len(rows) != len(every) {
		t.Errorf("%d constructors for %d instructions", len(every), len(rows))
	}
	for _, row := range rows {
		base := dl.Word(spectable.Number(t, row["base_word"]))
		for _, gen := range gens {
			layout := row[gen.String()]
			if base.Name() != row["name"] || base.Op().In(gen) != (layout != "") {
				t.Errorf("%s on %v: named %s, present %v", row["name"], gen, base.Name(), base.Op().In(gen))
			}
			fields := strings.Fields(strings.Trim(layout, "-"))
			for i, field := range fields {
				var high, low int
				var sign rune
				if _, err := fmt.Sscanf(field[strings.Index(field, ":"):], ":%d..%d:%c", &high, &low, &sign); err != nil {
					t.Fatal(err)
				}
				ones := 1<<(high-low+1) - 1
				want := make([]int, len(fields))
				if want[i] = ones; sign == 's' {
					want[i] = -1
				}
				if got, n := (base | dl.Word(ones)<<low).Args(gen); !slices.Equal(got[:n], want) {
					t.Errorf("%s %s on %v: %v, want %v", row["name"], field, gen, got[:n], want)
				}
			}
		}
	}
}

func Example() {
	list := []dl.Word{dl.ColorRGB(255, 128, 0), dl.Begin(dl.Points), dl.Vertex2II(240, 136, 0, 0), dl.VertexFormat(0)}
	for _, w := range list {
		fmt.Println(w, w.Check(chip.EVE1))
	}
	// Output:
	// COLOR_RGB(255, 128, 0) <nil>
	// BEGIN(POINTS) <nil>
	// VERTEX2II(240, 136, 0, 0) <nil>
	// VERTEX_FORMAT(0) dl: FT80x has no VERTEX_FORMAT: unsupported operation
}
