package eve_test

import (
	"bytes"
	"compress/zlib"
	"image"
	"slices"
	"testing"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/reg"
)

// This file has what the tests on the simulator and on the reference chip share.

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

const cornerTag = 7

var cornerBox = image.Rect(0, 0, 60, 30)

// corner draws a red, tagged box in the top left corner of a navy screen.
func corner() []cmd.Command {
	return []cmd.Command{
		dl.ClearColorRGB(0, 0, 128), dl.Clear(true, true, true), dl.ColorRGB(255, 0, 0), dl.Tag(cornerTag),
		dl.Begin(dl.Rects), dl.Vertex2II(0, 0, 0, 0), dl.Vertex2II(cornerBox.Max.X, cornerBox.Max.Y, 0, 0), dl.End(),
	}
}

// findRed returns a point well inside the corner that is red.
func findRed(img *image.RGBA) image.Point {
	size := img.Rect.Size()
	for _, p := range []image.Point{{10, 10}, {size.X - 10, 10}, {10, size.Y - 10}, {size.X - 10, size.Y - 10}} {
		if img.RGBAAt(p.X, p.Y) == red {
			return p
		}
	}
	return size.Div(2)
}

func expectUprightScreenshot(t *testing.T, d *eve.Dev) {
	t.Helper()
	size := d.Size()
	check(t, d.Draw(append(corner(), dl.Begin(dl.Points), dl.PointSize(80), dl.Vertex2II(size.X-20, size.Y-20, 0, 0))...))
	img, err := d.Screenshot()
	check(t, err)
	got := []any{img.Rect.Size(), img.RGBAAt(50, 10), img.RGBAAt(10, 50), img.RGBAAt(size.X-20, size.Y-20), img.RGBAAt(size.X-1, size.Y-1)}
	if want := []any{size, red, navy, red, navy}; !slices.Equal(got, want) {
		t.Errorf("at %v the screenshot has %v, want %v", d.Rotation(), got, want)
	}
}

func rotations(d *eve.Dev) []eve.Rotation {
	if d.Chip().Gen() == chip.EVE1 {
		return []eve.Rotation{0, 1}
	}
	return []eve.Rotation{0, 1, 2, 3, 4, 5, 6, 7}
}

func near(a, b image.Point, by int) bool { return a.Sub(b).In(image.Rect(-by, -by, by+1, by+1)) }

// pattern returns bytes that neither repeat soon nor pack well.
func pattern(n int) []byte {
	b := make([]byte, n)
	for i, x := 0, uint32(1); i < n; i++ {
		x = x*1664525 + 1013904223
		b[i] = byte(x >> 24)
	}
	return b
}

func deflate(data []byte) []byte {
	var b bytes.Buffer
	w := zlib.NewWriter(&b)
	_, _ = w.Write(data) // a bytes.Buffer cannot fail
	w.Close()
	return b.Bytes()
}

// overflow faults the coprocessor, and returns what the driver made of it.
func overflow(d *eve.Dev) error {
	if err := d.Draw(slices.Repeat([]cmd.Command{dl.ColorA(1)}, dl.MaxWords+10)...); err != nil {
		return err
	}
	return d.Wait()
}

func expectRegs(t *testing.T, d *eve.Dev, want map[reg.Reg]uint32) {
	t.Helper()
	for r, v := range want {
		if got, err := d.ReadReg(r); got != v || err != nil {
			t.Errorf("%v = %#x, %v; want %#x", r, got, err, v)
		}
	}
}

// repeatSparse sends the same copying commands for over a lap of the ring,
// checks that each time they ran, and returns the bytes that the last cost.
func repeatSparse(t *testing.T, d *eve.Dev) (cost uint64) {
	t.Helper()
	stream, err := cmd.Encode(nil, d.Chip().Gen(), slices.Repeat([]cmd.Command{cmd.MemCpy{Dest: 4, Src: 0, Num: 1}}, 16)...)
	check(t, err)
	for i := range byte(40) {
		before := d.Stats().BytesWritten
		check(t, d.SubmitSparse([]eve.Write{{Addr: 0, Data: []byte{i}}}, stream))
		cost = d.Stats().BytesWritten - before - 4
		var got [1]byte
		check(t, d.Wait())
		_, err := d.ReadAt(got[:], 4)
		check(t, err)
		if got[0] != i {
			t.Fatalf("stream %d did not run", i)
		}
	}
	return cost
}
