package main

import (
	"bytes"
	"context"
	"fmt"
	"image"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/internal/testenv"
)

func TestRenderEndsAStreamThatDoesNot(t *testing.T) {
	r := newRig(t, sim.Opts{})
	body := []cmd.Command{clearColor(0x203040), dl.Clear(true, true, true)}
	start, display, swap := []cmd.Command{cmd.DLStart{}}, []cmd.Command{dl.Display()}, []cmd.Command{cmd.Swap{}}
	for model, size := range map[chip.Model]image.Point{
		chip.FT800: {320, 240}, chip.FT812: {800, 480}, chip.BT815: {480, 272}, chip.BT817: {100, 1200},
	} {
		for _, stream := range [][]cmd.Command{
			body, slices.Concat(start, body), slices.Concat(body, display), slices.Concat(body, display, swap),
			slices.Concat(start, display, swap, start, body, display, swap, start, []cmd.Command{dl.Begin(dl.Points)}),
		} {
			list := r.expect(exitOK, args("render", r.file("s.bin", r.encode(model, stream...)), "-chip", model.String(),
				"-panel", fmt.Sprintf("%dx%d", size.X, size.Y), "-o", r.path("s.png"), "-list", "-"), "3 of 2048")
			if list != "02203040\n26000007\n00000000\n" {
				t.Errorf("%v: %v gives the list %q", model, stream, list)
			}
		}
		img := r.picture(r.read(r.path("s.png")))
		if r.wantColor(img, size.X-1, size.Y-1, 0x203040); img.Rect.Max != size {
			t.Errorf("the picture is %v, want %v", img.Rect.Max, size)
		}
	}
}

func TestRenderGivesTheOffsetOfWhatStopsIt(t *testing.T) {
	r := newRig(t, sim.Opts{})
	text := r.encode(chip.BT815, cmd.Text{Font: 28, Text: "a few words"})
	for _, c := range []struct {
		model chip.Model
		rest  []byte
		want  string
	}{
		{chip.BT815, text[:len(text)-4], "offset 8 (0x8): CMD_TEXT: truncated"},
		{chip.BT815, []byte{1, 2}, "offset 8 (0x8): command: truncated"},
		{chip.BT815, []byte{0xEE, 0xFF, 0xFF, 0xFF}, "offset 8 (0x8): 0xFFFFFFEE: unknown"},
		{chip.FT800, r.encode(chip.BT815, cmd.SetBase{Base: 16}), "offset 8 (0x8): CMD_SETBASE: FT80x has no"},
		{chip.BT815, r.encode(chip.BT815, slices.Repeat([]cmd.Command{dl.End()}, 2048)...), "offset 8196 (0x2004): END: coprocessor fault: display list overflow"},
		{chip.FT812, r.encode(chip.FT812, cmd.Calibrate{}), "offset 8 (0x8): CMD_CALIBRATE: it does not finish"},
	} {
		stream := append(r.encode(c.model, cmd.DLStart{}, dl.Clear(true, true, true)), c.rest...)
		r.expect(exitFailure, args("render", "-chip", c.model.String(), "-o", r.path("s.png"), r.file("s.bin", stream)), c.want)
		if _, err := os.Stat(r.path("s.png")); err == nil {
			t.Fatalf("a picture was written in spite of %q", c.want)
		}
	}
	r.expect(exitFailure, args("render", r.path("missing.bin")), "missing.bin")
	r.expect(exitFailure, args("render", r.path("s.bin"), "-o", r.path("no/such.png")), "cannot write")
}

func TestRenderSaysWhatItCannotDraw(t *testing.T) {
	r := newRig(t, sim.Opts{})
	for want, stream := range map[string][]cmd.Command{
		"CMD_LOGO": {cmd.Logo{}},
		"ASTC":     {cmd.SetBitmap{Format: dl.ASTC4x4, W: 16, H: 16}, dl.Begin(dl.Bitmaps), dl.Vertex2F(0, 0)},
	} {
		r.env.stdin = bytes.NewReader(r.encode(chip.BT815, stream...))
		r.picture([]byte(r.expect(exitFailure, args("render", "-", "-o", "-"), want, "the simulator cannot draw it")))
	}
}

func TestRenderCanBeInterrupted(t *testing.T) {
	r := newRig(t, sim.Opts{})
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	r.expectIn(ctx, exitFailure, args("render", r.file("s.bin", make([]byte, 4))), "interrupted")
}

// Package sim judges these pictures. Here they only have to come through whole.
func TestRenderTakesEveryRecordedCase(t *testing.T) {
	streams, err := filepath.Glob(filepath.Join(testenv.Shared(t), "reference", "cases", "*", "*.bin"))
	if err != nil || len(streams) == 0 {
		t.Fatal("no cases", err)
	}
	r := newRig(t, sim.Opts{})
	for _, stream := range streams {
		model := filepath.Base(filepath.Dir(stream))
		got := r.expect(exitOK, args("render", "-chip", model, "-panel", "480x272", "-list", "-", stream))
		if want := r.read(strings.TrimSuffix(stream, "bin") + "list"); len(got) != len(want) {
			t.Errorf("%s: the list has %d bytes, want %d", stream, len(got), len(want))
		}
		r.expect(exitOK, args("disasm", "-chip", model, stream), "CMD_SWAP")
	}
}

func TestDisasm(t *testing.T) {
	r := newRig(t, sim.Opts{})
	stream := r.encode(chip.FT812, cmd.DLStart{}, cmd.Text{X: 1, Y: 2, Font: 28, Text: "a\x1bb"}, dl.Display())
	const want = "CMD_DLSTART()\nCMD_TEXT(1, 2, 28, 0, \"a\\x1bb\")\nDISPLAY()\n"
	if got := r.expect(exitOK, args("disasm", "-chip", "ft812", r.file("s.bin", stream))); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	r.expect(exitOK, args("disasm", r.path("s.bin"), "-offsets"), "000014  DISPLAY()")
	if got := r.expect(exitFailure, args("disasm", r.file("s.bin", stream[:10])), "offset 4 (0x4): CMD_TEXT: truncated"); got != "CMD_DLSTART()\n" {
		t.Errorf("before the error comes %q", got)
	}
}

func FuzzRender(f *testing.F) {
	for _, c := range []cmd.Command{cmd.Button{W: 40, H: 20, Font: 26, Text: "a"}, cmd.MemSet{Ptr: 0x302000, Num: 256}, cmd.Logo{}, cmd.Swap{}} {
		stream, err := cmd.Encode(nil, chip.EVE3, c)
		if err != nil {
			f.Fatal(err)
		}
		f.Add(stream)
	}
	f.Fuzz(func(t *testing.T, stream []byte) {
		said := newTranscript()
		e := &env{stdin: bytes.NewReader(stream), stdout: said, stderr: said}
		code := run(t.Context(), e, args("render", "-panel", "64x64", "-"))
		if text := said.String(); code != exitOK && !strings.Contains(text, "offset ") && !strings.Contains(text, "at its end") {
			t.Errorf("exit code %d with no place: %s", code, text)
		}
	})
}
