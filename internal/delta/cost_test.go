package delta

import (
	"bytes"
	"image"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/frame"
	"github.com/eveui/eveui/internal/frame/frametest"
)

func rows(b *frametest.Builder, seeds ...int) *frame.Frame {
	b.Begin()
	for _, seed := range seeds {
		b.Span(uint64(seed)).Text(seed, 60)
	}
	return b.End()
}

func history(b *frametest.Builder, first int) *frame.Frame {
	return b.Begin().Text(1, 80).Add(dl.VertexTranslateX(-16*first)).Chart(first, 730).Text(2, 40).End()
}

func keypad(b *frametest.Builder, pressed int) *frame.Frame {
	b.Begin().Text(1, 30)
	for key := range 12 {
		button := cmd.Button{X: int16(key % 3 * 60), Y: int16(key / 3 * 50), W: 56, H: 46, Font: 28, Text: "0123456789*#"[key : key+1]}
		if key == pressed {
			button.Options = cmd.OptFlat
		}
		b.Add(dl.Tag(uint8(key+1))).Widget(cmd.FgColor{RGB: 0x003870}, cmd.GradColor{RGB: 0xFFFFFF}, button)
	}
	return b.End()
}

// appPage adds a page of an application, with a clock on it, at an offset.
func appPage(b *frametest.Builder, page, clock, offset int) *frametest.Builder {
	b.Span(uint64(page)).Add(dl.ColorA(uint8(255 - offset)))
	b.Text(10*page, 150).Add(dl.Vertex2II(5, 5, 27, '0'+uint8(clock%10)), dl.Vertex2II(15, 5, 27, '0'+uint8(clock/10%10)))
	return b.Text(10*page+1, 120+page)
}

func TestPatchesAreExactToTheByte(t *testing.T) {
	tests := []struct {
		name    string
		changes []dl.Word // of words in a row
		bytes   int
	}{
		{"one byte", []dl.Word{0x0100}, 3 + 1},
		{"a gap within a word", []dl.Word{0x010001}, 3 + 3},
		{"a gap as dear as an address", []dl.Word{1, 1}, 3 + 5},
		{"a dearer gap", []dl.Word{1, 0x0100}, 2 * (3 + 1)},
		{"a word between", []dl.Word{0x010000, 0, 1}, 2 * (3 + 1)},
	}
	eachGen(t, func(t *testing.T, gen chip.Gen) {
		swap := 23
		if gen == chip.EVE1 {
			swap += 5
		}
		for _, test := range tests {
			r, f := newRig(gen, Options{}), rows(frametest.NewBuilder(gen), 1, 2)
			r.send(t, f)
			if p := r.send(t, f); !p.Empty() || p.Bytes != 0 {
				t.Errorf("an unchanged frame costs %d bytes", p.Bytes)
			}
			for i, x := range test.changes {
				f.Words[20+i] ^= x
			}
			if p := r.send(t, f); p.Way != Patch || p.Bytes != swap+test.bytes {
				t.Errorf("%s: a %v of %d bytes, want a patch of %d", test.name, p.Way, p.Bytes, swap+test.bytes)
			}
		}
	})
}

func TestAScrollingChartCostsAMoveAndAVertex(t *testing.T) {
	r, b := newRig(chip.EVE3, Options{}), frametest.NewBuilder(chip.EVE3)
	r.send(t, history(b, 0))
	for i := 1; i < 100; i++ {
		if p := r.expect(t, history(b, i), 23+16+16+6); p.Way != Shift {
			t.Fatalf("frame %d is a %v", i, p.Way)
		}
	}
}

func TestRowsThatStandAreNotSentAgain(t *testing.T) {
	const splice, row = 3 + 8 + 16, 240
	tests := []struct {
		name  string
		rows  []int
		limit int
	}{
		{"insert", []int{1, 2, 9, 3, 4, 5, 6}, splice + 2*12 + row},
		{"remove", []int{1, 2, 4, 5, 6}, splice + 2*12},
		{"move", []int{1, 5, 2, 3, 4, 6}, splice + 4*12},
		{"reverse", []int{6, 5, 4, 3, 2, 1}, splice + 6*12 + 12},
		{"repeat", []int{1, 2, 3, 3, 3, 4, 5, 6}, splice + 3*12},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			r, b := newRig(chip.EVE2, Options{}), frametest.NewBuilder(chip.EVE2)
			r.send(t, rows(b, 1, 2, 3, 4, 5, 6))
			r.expect(t, rows(b, test.rows...), test.limit)
		})
	}
}

func TestGoingBackCostsAtMost100Bytes(t *testing.T) {
	eachGen(t, func(t *testing.T, gen chip.Gen) {
		r, b := newRig(gen, Options{}), frametest.NewBuilder(gen)
		clock := 0
		show := func(page int) *frame.Frame { clock++; return appPage(b.Begin(), page, clock, 0).End() }
		slide := func(from, to int) {
			for x := range 20 {
				r.send(t, appPage(appPage(b.Begin(), from, clock, x), to, clock, 20-x).End())
			}
		}
		r.send(t, show(0))
		for page := 1; page < 20; page++ {
			r.Rest()
			if page%2 == 0 {
				slide(page-1, page)
			}
			r.send(t, show(page))
			// The page lives a while, with changes too large to be undone cheaply.
			for i := range 12 {
				r.Rest()
				r.send(t, appPage(b.Begin(), page, clock, 0).Chart(1000*i, 40).End())
			}
			r.expect(t, show(page-1), 100)
			r.send(t, show(page))
		}
	})
}

func TestALookalikePageIsSavedBeforeItIsPatched(t *testing.T) {
	r, b := newRig(chip.EVE3, Options{}), frametest.NewBuilder(chip.EVE3)
	page := func(colour uint8) *frame.Frame {
		b.Begin()
		for i := range 30 {
			b.Add(dl.ColorRGB(colour, 0, 0)).Text(i, 20)
		}
		return b.End()
	}
	r.send(t, page(1))
	r.Rest()
	if p := r.expect(t, page(2), 19+30*4+23); len(p.Backup) == 0 {
		t.Error("the page was not saved")
	}
	r.expect(t, page(1), 23)
	r.expect(t, page(2), 23)
}

func TestOnlyTheChangedWidgetIsSentAgain(t *testing.T) {
	r, b := newRig(chip.EVE3, Options{}), frametest.NewBuilder(chip.EVE3)
	r.send(t, keypad(b, -1))
	for key := range 12 {
		r.Rest()
		p := r.expect(t, keypad(b, key), 3+8+16+2*12+36)
		if !p.Captures || 4*p.Bytes > p.FullBytes {
			t.Errorf("a press costs %d bytes of %d; captures: %v", p.Bytes, p.FullBytes, p.Captures)
		}
		r.Rest()
		r.expect(t, keypad(b, -1), 23)
	}
}

func TestListsAreDeflatedWhereThatWins(t *testing.T) {
	eachGen(t, func(t *testing.T, gen chip.Gen) {
		for _, widgets := range []bool{false, true} {
			b := frametest.NewBuilder(gen).Begin()
			for i := range 10 {
				if b.Text(1, 100); widgets {
					b.Widget(cmd.FgColor{}, cmd.Button{X: int16(i), W: 50, H: 20, Font: 26})
				}
			}
			if p := newRig(gen, Options{}).send(t, b.End()); p.Bytes > p.FullBytes/3 {
				t.Errorf("with widgets %v: %d bytes of %d", widgets, p.Bytes, p.FullBytes)
			}
		}
	})
}

func TestDeflatingPausesWhileItLoses(t *testing.T) {
	r, b, random := newRig(chip.EVE3, Options{}), frametest.NewBuilder(chip.EVE3), rand.New(rand.NewPCG(1, 2))
	tries := 0
	for range 200 {
		b.Begin()
		for range 200 {
			b.Add(dl.Vertex2F(random.Int(), random.Int()))
		}
		r.deflater.stream.Reset()
		if r.send(t, b.End()); r.deflater.stream.Len() > 0 {
			tries++
		}
	}
	if tries == 0 || tries > 10 {
		t.Errorf("noise was deflated in %d frames of 200", tries)
	}
}

func TestUploads(t *testing.T) {
	const addr = 0x20000
	noise := make([]byte, 40000)
	_, _ = rand.NewChaCha8([32]byte{}).Read(noise)
	glyph := bytes.Repeat([]byte{0, 0, 0xFF, 0x80}, 10)
	tests := []struct {
		name    string
		uploads []frame.Upload
		limit   int
	}{
		{"a flat picture", []frame.Upload{{Addr: addr, Data: make([]byte, 100000)}}, 200},
		{"noise", []frame.Upload{{Addr: addr, Data: noise}}, len(noise) + 10*3},
		{"glyphs in a row", []frame.Upload{{Addr: addr, Data: glyph}, {Addr: addr + 40, Data: glyph}, {Addr: addr + 80, Data: glyph}}, 40},
		{"nothing", []frame.Upload{{Addr: addr}}, 0},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			r, f := newRig(chip.EVE2, Options{}), rows(frametest.NewBuilder(chip.EVE2), 1)
			r.send(t, f)
			f.Uploads = test.uploads
			r.expect(t, f, test.limit)
		})
	}
}

func TestTrackersAreSentWhenTheyChange(t *testing.T) {
	r, f := newRig(chip.EVE2, Options{}), rows(frametest.NewBuilder(chip.EVE2), 1)
	r.send(t, f)
	expect := func(trackers []frame.Tracker, want ...cmd.Command) {
		t.Helper()
		f.Trackers = trackers
		stream, _ := cmd.Encode(nil, chip.EVE2, want...)
		if p := r.send(t, f); !bytes.HasPrefix(p.Commands, stream) || p.Way == Nothing && len(p.Commands) != len(stream) {
			t.Errorf("got % x, want %v", p.Commands, want)
		}
	}
	both := []frame.Tracker{{Tag: 1, Area: image.Rect(10, 20, 110, 40)}, {Tag: 2, Area: image.Rect(0, 0, 100, 60), Rotary: true}}
	slider, dial := cmd.Track{X: 10, Y: 20, W: 100, H: 20, Tag: 1}, cmd.Track{X: 50, Y: 30, W: 1, H: 1, Tag: 2}
	expect(both, slider, dial)
	expect(both)
	expect(nil)
	expect(both)
	r.Forget()
	expect(both, slider, dial)
	expect([]frame.Tracker{{Tag: 1, Area: image.Rect(1<<20, 0, 1<<20+1, 1)}}, cmd.Track{X: 32767, W: 2, H: 1, Tag: 1})
}

func TestBadFramesAreRefusedAndChangeNothing(t *testing.T) {
	for name, spoil := range map[string]func(*frame.Frame){
		"too long":           func(f *frame.Frame) { f.Words = make([]dl.Word, dl.MaxWords+1) },
		"empty":              func(f *frame.Frame) { f.Words = nil },
		"command past words": func(f *frame.Frame) { f.Commands[11].Count = 1000 },
		"command past bytes": func(f *frame.Frame) { f.Commands[11].To += 4 },
		"commands reversed":  func(f *frame.Frame) { slices.Reverse(f.Commands) },
		"upload over a page": func(f *frame.Frame) { f.Uploads = []frame.Upload{{Addr: 8, Data: []byte{1}}} },
		"upload past RAM_G":  func(f *frame.Frame) { f.Uploads = []frame.Upload{{Addr: 1<<20 - 1, Data: []byte{1, 2}}} },
		"empty JPEG":         func(f *frame.Frame) { f.Uploads = []frame.Upload{{Addr: 1 << 17, JPEG: true}} },
	} {
		r, b := newRig(chip.EVE2, Options{}), frametest.NewBuilder(chip.EVE2)
		r.send(t, keypad(b, -1))
		f := keypad(b, 3)
		spoil(f)
		if _, err := r.Encode(f); err == nil {
			t.Errorf("%s: no error", name)
		}
		r.expect(t, keypad(b, -1), 0)
	}
}
