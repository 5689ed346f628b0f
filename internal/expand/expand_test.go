package expand_test

import (
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/expand"
)

// The expected values in this file were read from the reference chip.

var gens = [...]chip.Gen{chip.EVE1, chip.EVE2, chip.EVE3}

func mustRun(t *testing.T, gen chip.Gen, cs ...cmd.Command) []dl.Word {
	t.Helper()
	list, err := run(expand.New(gen, expand.Bytes(testMemory())), cs...)
	if err != nil {
		t.Fatalf("%v %+v: %v", gen, cs, err)
	}
	return list
}

func TestWordCounts(t *testing.T) {
	for _, tc := range []struct {
		c    cmd.Command
		want [len(gens)]int
	}{
		{cmd.Text{Font: 28}, [...]int{4, 5, 5}},
		{cmd.Text{X: 500, Y: 20, Font: 28, Text: "abc"}, [...]int{9, 9, 9}},
		{cmd.Text{X: 5, Y: 600, Font: 28, Text: "a\nb\x01"}, [...]int{12, 13, 11}},
		{cmd.Number{X: 10, Y: 20, Font: 28, Options: 32, N: 7}, [...]int{5, 37, 37}},
		{cmd.Button{X: 10, Y: 20, W: 100, H: 40, Font: 28, Text: "ab"}, [...]int{43, 47, 47}},
		{cmd.Button{X: 10, Y: 20, W: 100, H: 40, Font: 28, Options: cmd.OptFlat, Text: "ab"}, [...]int{13, 15, 15}},
		{cmd.Keys{X: 10, Y: 20, W: 100, H: 40, Font: 28, Options: 'a', Text: "abc"}, [...]int{63, 67, 67}},
		{cmd.Keys{X: 10, Y: 20, W: 200, H: 41, Font: 20}, [...]int{37, 41, 41}},
		{cmd.Toggle{X: 10, Y: 20, W: 100, Font: 28, State: 20000, Text: cmd.Labels("no", "yes")}, [...]int{45, 47, 48}},
		{cmd.Progress{W: 100, H: 12}, [...]int{18, 20, 20}},
		{cmd.Slider{W: 100, H: 12}, [...]int{26, 28, 28}},
		{cmd.Scrollbar{W: 100, H: 12, Options: cmd.OptFlat}, [...]int{14, 16, 16}},
		{cmd.Gauge{R: 50}, [...]int{24, 28, 28}},
		{cmd.Gauge{R: 50, Major: 11, Minor: 11}, [...]int{240, 244, 244}},
		{cmd.Clock{R: 100}, [...]int{35, 37, 37}},
		{cmd.Dial{R: 100}, [...]int{20, 22, 22}},
		{cmd.Gradient{X1: 10, RGB0: 0x405060, RGB1: 0x405060}, [...]int{19, 21, 23}},
		{cmd.Gradient{X1: 10, RGB0: 0x405060, RGB1: 0x109030}, [...]int{25, 27, 29}},
		{cmd.Spinner{Style: 1}, [...]int{11, 11, 12}},
	} {
		for i, gen := range gens {
			if got := len(mustRun(t, gen, tc.c)); got != tc.want[i] {
				t.Errorf("%v %#v: %d words, want %d", gen, tc.c, got, tc.want[i])
			}
		}
	}
}

func TestWords(t *testing.T) {
	v, save, restore, quarters := dl.Vertex2F, dl.SaveContext(), dl.RestoreContext(), dl.VertexFormat(2)
	for _, tc := range []struct {
		gen  chip.Gen
		cs   []cmd.Command
		want []dl.Word
	}{
		{chip.EVE1, one(cmd.Text{X: -5, Y: 20, Font: 28, Text: "ab"}), []dl.Word{
			save, dl.BitmapHandle(28), dl.Begin(dl.Bitmaps), dl.Cell('a'), v(-80, 320), dl.Vertex2II(7, 20, 28, 'b'), restore,
		}},
		{chip.EVE2, one(cmd.Gauge{X: 200, Y: 150, R: 100, Options: cmd.OptNoBack | cmd.OptNoTicks, Val: 30, Range: 100}), []dl.Word{
			save, quarters, dl.Begin(dl.Lines), dl.LineWidth(21),
			v(802, 596), v(797, 603), v(802, 596), v(560, 426), v(797, 603), v(560, 426), restore,
		}},
		{chip.EVE3, one(cmd.Clock{X: 200, Y: 150, R: 100, Options: cmd.OptNoBack | cmd.OptNoTicks | cmd.OptNoSecs, H: 2, M: 20, S: 35, MS: 100}), []dl.Word{
			dl.Begin(dl.Points), save, quarters, dl.Begin(dl.Lines),
			dl.LineWidth(56), v(800, 600), v(995, 730), dl.LineWidth(75), v(800, 600), v(946, 548), restore,
		}},
		{chip.EVE3, []cmd.Command{cmd.Scale{X: 32768, Y: 32769}, cmd.SetMatrix{}}, []dl.Word{
			dl.BitmapTransformF(0), dl.BitmapTransformE(65534).Precise(), dl.BitmapTransformD(0).Precise(),
			dl.BitmapTransformC(0), dl.BitmapTransformB(0).Precise(), dl.BitmapTransformA(512),
		}},
		{chip.EVE3, one(cmd.SetBitmap{Source: 1000, Format: dl.ASTC8x8, W: 37, H: 23}), []dl.Word{
			dl.BitmapSource(1000), dl.BitmapSizeH(37, 23), dl.BitmapSize(dl.Nearest, dl.Border, dl.Border, 37, 23),
			dl.BitmapExtFormat(dl.ASTC8x8), dl.BitmapLayoutH(80, 3), dl.BitmapLayout(dl.GLFormat, 80, 3),
		}},
		{chip.EVE3, []cmd.Command{cmd.SetFont{Font: 2, Ptr: extendedAt}, cmd.Text{X: 1, Y: 2, Font: 2, Text: "°"}}, []dl.Word{
			save, quarters, dl.Cell(0), dl.BitmapHandle(2), dl.Begin(dl.Bitmaps), dl.BitmapSource(0x9000 + 12288 + 48*96), v(4, 8), restore,
		}},
	} {
		if got := mustRun(t, tc.gen, tc.cs...); !slices.Equal(got, tc.want) {
			t.Errorf("%v %#v: %s", tc.gen, tc.cs, difference(tc.gen, got, tc.want))
		}
	}
}

// reading returns what a list says in font 16, with a bar between lines.
func reading(list []dl.Word) string {
	var text strings.Builder
	y := 0
	for _, w := range list {
		if args, _ := w.Args(chip.EVE3); w.Op() == dl.OpVertex2II {
			text.WriteString(strings.Repeat("|", (args[1]-y)/8) + string(rune(args[3])))
			y = args[1]
		}
	}
	return text.String()
}

func TestWhatTextSays(t *testing.T) {
	format := func(f string, args ...int32) []cmd.Command {
		return one(cmd.Text{Font: 16, Options: cmd.OptFormat, Text: f, Args: args})
	}
	fill := func(width uint32, text string) []cmd.Command {
		return []cmd.Command{cmd.FillWidth{Width: width}, cmd.Text{Font: 16, Options: cmd.OptFill, Text: text}}
	}
	for want, cs := range map[string][]cmd.Command{
		"100%d":          one(cmd.Text{Font: 16, Text: "100%d"}),
		"  -42;2a  ;5%":  format("%5d;%-4x;%o%%", -42, 42, 5),
		"-0042 +007 042": format("%-05d %+.3i %03.5u", -42, 7, 42),
		"A  a st":        format("%5c%*.4s", 'A', 6, stringAt),
		"ab cd|ef":       fill(40, "ab cd ef"),
		"a|b c|d e|f| g": fill(40, "a\nb c d e f\n g"),
		"aaaa|b c d|e|f": fill(0, "aaaa b c d e f "),
		"4294967254":     one(cmd.Number{Font: 16, N: -42}),
		"34":             one(cmd.Number{Font: 16, Options: 2, N: 1234}),
		"-AB":            {cmd.SetBase{Base: 16}, cmd.Number{Font: 16, Options: cmd.OptSigned, N: -0xAB}},
		"35":             {cmd.SetBase{Base: 16}, cmd.ColdStart{}, cmd.Number{Font: 16, N: 35}},
	} {
		if got := reading(mustRun(t, chip.EVE3, cs...)); got != want {
			t.Errorf("%+v says %q, want %q", cs, got, want)
		}
	}
}

func TestFaults(t *testing.T) {
	for want, c := range map[string]cmd.Command{
		"invalid size in cmd_button()":                      cmd.Button{H: 5, Font: 33, Options: 1},
		"invalid size in cmd_slider()":                      cmd.Slider{W: 8192, H: 5},
		"invalid size in cmd_gauge()":                       cmd.Gauge{},
		"illegal option in cmd_text()":                      cmd.Text{Font: 3, Options: 1},
		"uninitialized font in cmd_number()":                cmd.Number{Font: 3},
		"illegal font or bitmap handle in cmd_toggle()":     cmd.Toggle{Font: 32},
		"illegal font or bitmap handle in cmd_setscratch()": cmd.SetScratch{Handle: 32},
		"invalid base in cmd_setbase()":                     cmd.SetBase{Base: 37},
		"invalid format character in cmd_text()":            cmd.Text{Font: 16, Options: cmd.OptFormat, Text: "%f"},
		"invalid format string in cmd_text()":               cmd.Text{Font: 16, Options: cmd.OptFormat, Text: "%"},
		"format buffer overflow in cmd_text()":              cmd.Text{Font: 16, Options: cmd.OptFormat, Text: "%257d", Args: []int32{1}},
		"display list overflow in cmd_text()":               cmd.Text{Font: 16, Text: "a\xC2"},
	} {
		before := []dl.Word{dl.End()}
		list, err := expand.New(chip.EVE3, nil).Append(before, c)
		var fault *expand.Fault
		if !errors.As(err, &fault) || err.Error() != "ERROR: "+want || !slices.Equal(list, before) {
			t.Errorf("%#v gives %v and %v, want %q and the list as it was", c, list, err, want)
		}
		if _, err := expand.New(chip.EVE2, nil).Append(nil, c); err != nil {
			t.Errorf("%#v faults an FT81x: %v", c, err)
		}
	}
}

func TestOtherCommandsAreLeftToTheCaller(t *testing.T) {
	if _, err := expand.New(chip.EVE2, nil).Append(nil, cmd.Swap{}); !errors.Is(err, expand.ErrNotDrawing) {
		t.Errorf("got %v", err)
	}
}

func TestRotation(t *testing.T) {
	for gen, want := range map[chip.Gen]cmd.GetMatrix{
		chip.EVE2: {A: 58170, B: 30180, C: 3341, D: -30180, E: 58170, F: 223572},
		chip.EVE3: {A: 58148, B: 30226, C: 3515, D: -30226, E: 58148, F: 223575},
	} {
		s := expand.New(gen, nil)
		if _, err := run(s, cmd.Translate{X: 100000, Y: -200001}, cmd.Rotate{Angle: 5000}); err != nil || s.Matrix() != want {
			t.Errorf("%v: got %+v and %v, want %+v", gen, s.Matrix(), err, want)
		}
	}
}

func TestSpinnerMoves(t *testing.T) {
	v := dl.Vertex2F
	for _, tc := range []struct {
		style  uint16
		frames uint32
		want   [2]dl.Word
	}{
		{0, 0, [2]dl.Word{dl.ColorA(0), v(-1154, 1153)}},
		{0, 22, [2]dl.Word{dl.ColorA(255), v(-1632, 0)}},
		{1, 18, [2]dl.Word{dl.ColorA(64), v(-1196, 0)}},
		{2, 1, [2]dl.Word{v(-81, 1629)}},
		{3, 0, [2]dl.Word{v(759, 0), v(-759, 0)}},
		{3, 1, [2]dl.Word{v(-757, 0), v(757, 0)}},
	} {
		if got := expand.New(chip.EVE2, nil).SpinnerMacros(cmd.Spinner{Style: tc.style, Scale: 2}, tc.frames); got != tc.want {
			t.Errorf("style %d, frame %d: got %v, want %v", tc.style, tc.frames, got, tc.want)
		}
	}
}

func TestNoAllocations(t *testing.T) {
	d := dice{rand.New(rand.NewPCG(1, 1)), chip.EVE3}
	s, list := expand.New(d.gen, expand.Bytes(testMemory())), make([]dl.Word, 0, dl.MaxWords)
	for _, tr := range trials {
		cs := tr.draw(d)
		if _, err := run(s, cs...); err != nil {
			continue
		}
		if n := testing.AllocsPerRun(5, func() {
			for _, c := range cs {
				_, _ = s.Append(list, c)
			}
			// A command made on the spot stays on the stack.
			_, _ = s.Append(list, cmd.Button{W: int16(len(cs)), H: 9, Font: 28, Text: tr.name})
		}); n != 0 {
			t.Errorf("%s: %v allocations", tr.name, n)
		}
	}
}

func BenchmarkButton(b *testing.B) {
	s, list := expand.New(chip.EVE3, nil), make([]dl.Word, 0, dl.MaxWords)
	for b.Loop() {
		_, _ = s.Append(list, cmd.Button{X: 10, Y: 20, W: 120, H: 40, Font: 28, Text: "Settings"})
	}
}
