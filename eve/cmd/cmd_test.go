package cmd_test

import (
	"bytes"
	"compress/zlib"
	"errors"
	"fmt"
	"image"
	"image/jpeg"
	"image/png"
	"io"
	"os"
	"reflect"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
)

// samples returns each command of a generation, with something in every field.
func samples(t testing.TB, gen chip.Gen) []cmd.Command {
	var photo, drawing bytes.Buffer
	picture := image.NewGray(image.Rect(0, 0, 9, 9))
	if err := errors.Join(jpeg.Encode(&photo, picture, nil), png.Encode(&drawing, picture)); err != nil {
		t.Fatal(err)
	}
	// A thumbnail's end marker must not end the image.
	withThumbnail := append([]byte("\xff\xd8\xff\xe1\x00\x04\xff\xd9"), photo.Bytes()[2:]...)
	data := map[string][]byte{"counted": []byte("abcde"), "zlib": []byte("\x78\x9c\x4b\x04\x00\x00\x62\x00\x62"), "image": withThumbnail, "avi": []byte("RIFF\x05\x00\x00\x00AVI x")}
	all := []cmd.Command{dl.Vertex2F(-1, -1)}
	for _, c := range cmd.All(gen) {
		v := reflect.New(reflect.TypeOf(c)).Elem()
		for field, f := range v.Fields() {
			switch {
			case f.CanInt():
				f.SetInt(int64(-1 - field.Index[0]))
			case f.CanUint():
				f.SetUint(uint64(1 + field.Index[0]))
			case f.Kind() == reflect.String:
				f.SetString("100%d")
			case field.Name == "Data":
				f.SetBytes(data[field.Tag.Get("eve")])
			}
		}
		all = append(all, v.Interface().(cmd.Command))
	}
	if gen >= chip.EVE3 {
		all = append(all, cmd.LoadImage{Data: drawing.Bytes()}, cmd.LoadImage{Options: cmd.OptFlash}, cmd.PlayVideo{Options: cmd.OptMediaFIFO},
			cmd.Button{Options: cmd.OptFormat, Text: "é %-*d%% %s", Args: []int32{1, -2, 3}})
	}
	return all
}

func encode(t testing.TB, gen chip.Gen, cmds ...cmd.Command) []byte {
	t.Helper()
	b, err := cmd.Encode(nil, gen, cmds...)
	if err != nil {
		t.Fatal(err)
	}
	return b
}

func TestEveryCommandSurvivesArrivingAByteAtATime(t *testing.T) {
	for gen := chip.EVE1; gen <= chip.EVE4; gen++ {
		want := samples(t, gen)
		var arrived []byte
		for _, b := range encode(t, gen, want...) {
			arrived = append(arrived, b)
			c, n, err := cmd.Decode(gen, arrived)
			if errors.Is(err, cmd.ErrTruncated) {
				continue
			}
			if diff := cmp.Diff(want[0], c); diff != "" || err != nil {
				t.Fatalf("%v: %v\n%s", gen, err, diff)
			}
			want, arrived = want[1:], arrived[n:]
		}
		if len(want) > 0 || len(arrived) > 0 {
			t.Errorf("%v: %d commands and %d bytes are left", gen, len(want), len(arrived))
		}
	}
}

func TestTextStaysText(t *testing.T) {
	for _, c := range []struct {
		gen      chip.Gen
		in, want cmd.Command
	}{
		{chip.EVE3, cmd.Text{Text: "a\x00\x00\x00\x00\xff\xff\xffb"}, cmd.Text{Text: "a???b"}},
		{chip.EVE3, cmd.Text{Text: "21°C %s"}, cmd.Text{Text: "21°C %s"}},
		{chip.EVE2, cmd.Button{Text: "21°C"}, cmd.Button{Text: "21?C"}},
		{chip.EVE4, cmd.Keys{Text: "aéb"}, cmd.Keys{Text: "a?b"}},
		{chip.EVE1, cmd.Toggle{Text: cmd.Labels("n\xffo", "sí")}, cmd.Toggle{Text: "n?o\xffs?"}},
		{chip.EVE3, cmd.Text{Options: cmd.OptFormat, Text: cmd.Escape("5%d")}, cmd.Text{Options: cmd.OptFormat, Text: "5%%d"}},
	} {
		b := encode(t, c.gen, c.in)
		if got, n, err := cmd.Decode(c.gen, b); !cmp.Equal(got, c.want) || n != len(b) {
			t.Errorf("%#v came back as %#v, %v", c.in, got, err)
		}
	}
}

func TestRefusalsLeaveTheBufferAlone(t *testing.T) {
	for _, c := range []struct {
		gen         chip.Gen
		c           cmd.Command
		want        string
		unsupported bool
	}{
		{chip.EVE1, cmd.SetFont2{}, "FT80x has no CMD_SETFONT2", true},
		{chip.EVE3, cmd.CSketch{}, "BT815/6 has no CMD_CSKETCH", true},
		{chip.EVE1, dl.Nop(), "FT80x has no NOP", true},
		{chip.EVE2, cmd.Text{Options: cmd.OptFormat}, "CMD_TEXT: FT81x has no OPT_FORMAT", true},
		{chip.EVE2, cmd.Button{Options: cmd.OptFill}, "OPT_FILL", true},
		{chip.EVE1, cmd.LoadImage{Data: []byte("\x89PNG\r\n\x1a\n")}, "PNG", true},
		{chip.EVE1, cmd.LoadImage{Options: cmd.OptMediaFIFO}, "OPT_MEDIAFIFO", true},
		{chip.EVE2, cmd.PlayVideo{Options: cmd.OptFlash}, "OPT_FLASH", true},
		{chip.EVE2, cmd.SetBitmap{Format: dl.ASTC4x4}, "ASTC", true},
		{chip.EVE3, cmd.Inflate2{Options: cmd.OptFlash, Data: []byte{1}}, "must be empty", false},
		{chip.EVE3, cmd.Text{Options: cmd.OptFormat, Text: "%\x00d"}, "takes 1 arguments but has 0", false},
		{chip.EVE3, cmd.Text{Options: cmd.OptFormat, Text: "100%"}, "Escape", false},
		{chip.EVE3, cmd.Text{Args: []int32{1}}, "takes 0 arguments", false},
		{chip.EVE3, cmd.Keys{Text: strings.Repeat("x", cmd.MaxText+1)}, "over the limit", false},
		{chip.EVE3, &cmd.Swap{}, "not a pointer", false},
		{chip.EVE3, nil, "must be", false},
	} {
		b, err := cmd.Encode([]byte("kept"), c.gen, cmd.DLStart{}, c.c)
		if string(b) != "kept" || err == nil || !strings.Contains(err.Error(), c.want) || errors.Is(err, errors.ErrUnsupported) != c.unsupported {
			t.Errorf("%T: got %.20q, %v; want %q", c.c, b, err, c.want)
		}
	}
}

func TestBadStreamsAreReportedWithTheirOffset(t *testing.T) {
	for tail, want := range map[string]string{
		"\x0c\xff":                                     "truncated",
		"\x0c\xff\xff\xff12345678abc":                  "CMD_TEXT: truncated",
		"\xee\xff\xff\xff":                             "0xFFFFFFEE: unknown",
		"\x00\x00\x00\x3f":                             "0x3F000000: unknown",
		"\x44\xff\xff\xff":                             "CMD_FLASHERASE: FT81x has no",
		"\x22\xff\xff\xff1234\x78\x9c\xff\xff":         "damaged zlib",
		"\x24\xff\xff\xff1234\x00\x00\x00\x00GIF89a..": "neither JPEG nor PNG",
		"\x1a\xff\xff\xff1234\xff\xff\xff\xff":         "more than any chip",
	} {
		var out strings.Builder
		err := cmd.Disassemble(&out, chip.EVE2, append(encode(t, chip.EVE2, cmd.Swap{}), tail...))
		var at *cmd.DecodeError
		if !errors.As(err, &at) || at.Offset != 4 || !strings.Contains(err.Error(), want) || out.String() != "CMD_SWAP()\n" {
			t.Errorf("% x: %q, %v; want %q at 4", tail, &out, err, want)
		}
	}
}

func TestFT80xGetsNoEmptyStoredBlock(t *testing.T) {
	inflate := func(packed []byte) (data []byte, sent []byte) {
		c, _, err := cmd.Decode(chip.EVE1, encode(t, chip.EVE1, cmd.Inflate{Data: packed}))
		if err != nil {
			t.Fatal(err)
		}
		sent = c.(cmd.Inflate).Data
		r, err := zlib.NewReader(bytes.NewReader(sent))
		if err == nil {
			data, err = io.ReadAll(r)
		}
		if err != nil {
			t.Fatal(err)
		}
		return data, sent
	}
	var packed bytes.Buffer
	z := zlib.NewWriter(&packed)
	for n := range 40 { // the last block starts at each bit of a byte
		want := strings.Repeat("a\xf0b\xf1\xf2", 8)[:n]
		packed.Reset()
		z.Reset(&packed)
		_, err := z.Write([]byte(want))
		if n%5 == 4 {
			err = errors.Join(err, z.Flush())
		}
		if err := errors.Join(err, z.Close()); err != nil {
			t.Fatal(err)
		}
		if got, sent := inflate(packed.Bytes()); string(got) != want || bytes.Contains(sent, []byte("\x00\x00\xff\xff")) {
			t.Errorf("%q was sent as % x", want, sent)
		}
	}
	lookalike := "\x78\x01\x01\x05\x00\xfa\xff\x01\x00\x00\xff\xff\x03\x07\x02\x00"
	if got, _ := inflate([]byte(lookalike)); string(got) != "\x01\x00\x00\xff\xff" {
		t.Errorf("stored data was changed to % x", got)
	}
}

func TestEncodeDoesNotAllocate(t *testing.T) {
	b, x := make([]byte, 0, 256), int16(1000)
	allocs := testing.AllocsPerRun(10, func() {
		x++
		b, _ = cmd.Encode(b[:0], chip.EVE3, cmd.Button{X: x, Text: "21 °C"}, dl.Vertex2F(int(x), 2), cmd.Append{Ptr: uint32(x)})
	})
	if allocs != 0 || len(b) != 40 {
		t.Errorf("%v allocations for %d bytes", allocs, len(b))
	}
}

func FuzzDecode(f *testing.F) {
	for _, c := range samples(f, chip.EVE4) {
		f.Add(uint8(3), encode(f, chip.EVE4, c))
	}
	f.Fuzz(func(t *testing.T, g uint8, b []byte) {
		gen := chip.EVE1 + chip.Gen(g%4)
		c, n, err := cmd.Decode(gen, b)
		if err != nil {
			return
		}
		if line := cmd.Format(gen, c); n < 4 || n > len(b) || n%4 != 0 || strings.Contains(line, "\n") {
			t.Fatalf("%s took %d of %d bytes", line, n, len(b))
		}
		if _, _, err := cmd.Decode(gen, b[:n-1]); !errors.Is(err, cmd.ErrTruncated) {
			t.Errorf("a byte short, %s gives %v", c.Name(), err)
		}
		if again, err := cmd.Encode(nil, gen, c); err == nil {
			if _, n, err := cmd.Decode(gen, again); err != nil || n != len(again) {
				t.Errorf("encoded again, %s takes %d of %d bytes: %v", c.Name(), n, len(again), err)
			}
		}
	})
}

func FuzzText(f *testing.F) {
	f.Add(uint8(2), "50%\x00\xff°", false)
	f.Add(uint8(3), "%\x00%d", true)
	f.Fuzz(func(t *testing.T, g uint8, s string, format bool) {
		gen, c := chip.EVE1+chip.Gen(g%4), cmd.Text{Text: s}
		if format && gen >= chip.EVE3 {
			c = cmd.Text{Options: cmd.OptFormat, Text: cmd.Escape(s)}
		}
		if len(c.Text) > cmd.MaxText {
			t.Skip()
		}
		b := encode(t, gen, c)
		got, n, err := cmd.Decode(gen, b)
		if c.Text = cmd.Clean(gen, c.Text); !cmp.Equal(got, cmd.Command(c)) || n != len(b) {
			t.Errorf("%q came back as %#v, %v", s, got, err)
		}
	})
}

func Example() {
	stream, err := cmd.Encode(nil, chip.EVE2,
		cmd.DLStart{},
		dl.Clear(true, true, true),
		cmd.FgColor{RGB: 0x2060C0},
		cmd.Button{X: 10, Y: 10, W: 140, H: 48, Font: 28, Options: cmd.OptFlat, Text: "Eco"},
		dl.Display(),
		cmd.Swap{},
	)
	if err == nil {
		err = cmd.Disassemble(os.Stdout, chip.EVE2, stream)
	}
	fmt.Println(len(stream), "bytes,", err)
	// Output:
	// CMD_DLSTART()
	// CLEAR(1, 1, 1)
	// CMD_FGCOLOR(0x2060C0)
	// CMD_BUTTON(10, 10, 140, 48, 28, 0x100, "Eco")
	// DISPLAY()
	// CMD_SWAP()
	// 44 bytes, <nil>
}
