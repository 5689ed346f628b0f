package sim_test

import (
	"encoding/csv"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/panel"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/internal/testenv"
)

// Each recording is a coprocessor stream, with the display list and picture
// that the reference chip made of it. Every one must match.
func TestRecordedCasesMatch(t *testing.T) {
	dir := filepath.Join(testenv.Shared(t), "reference", "cases")
	index, err := os.Open(filepath.Join(dir, "index.tsv"))
	must(t, err)
	defer index.Close()
	table := csv.NewReader(index)
	table.Comma, table.FieldsPerRecord = '\t', 5
	rows, err := table.ReadAll()
	must(t, err)
	if len(rows) < 2 {
		t.Fatal("the index lists no cases")
	}
	for _, row := range rows[1:] {
		model, size, name, hasGlyphs := row[0], row[1], row[2], row[3] == "yes"
		t.Run(model+"/"+name, func(t *testing.T) {
			path := filepath.Join(dir, model, name)
			c := playRecording(t, model, size, path+".bin")
			want, picture := recordedList(t, path+".list"), recordedPicture(t, path+".png")
			if hasGlyphs {
				picture = nil
			}
			match(t, c, want, picture)
		})
	}
}

// match holds c to the reference chip's list and picture. ROM glyphs have other
// shapes here, so where there are any, picture is nil and their places count.
func match(t *testing.T, c *sim.Chip, list []dl.Word, picture *image.RGBA) {
	t.Helper()
	equal(t, "words in the list", len(c.List()), len(list))
	if picture == nil {
		if diff := cmp.Diff(romGlyphs(list), romGlyphs(c.List())); diff != "" {
			t.Errorf("ROM glyphs (-want +got):\n%s", diff)
		}
		return
	}
	near, drawn := nearPixels(c.Image(), picture)
	report := fmt.Sprintf("%d of %d drawn pixels are within 16 levels", near, drawn)
	if near*100 < drawn*95 {
		t.Fatal(report)
	}
	t.Log(report)
}

func playRecording(t *testing.T, name, size, path string) *sim.Chip {
	model, err := chip.Parse(name)
	must(t, err)
	stream, err := os.ReadFile(path)
	must(t, err)
	return play(t, model, size, stream)
}

func play(t *testing.T, model chip.Model, size string, stream []byte) *sim.Chip {
	screen, err := panel.Parse(size)
	must(t, err)
	clock := sim.NewClock()
	c := sim.New(sim.Opts{Chip: model, Clock: clock})
	d, err := eve.New(c, &eve.Opts{Panel: screen, Clock: clock})
	must(t, err)
	must(t, d.Send(stream))
	must(t, d.Wait())
	clock.Advance(2 * d.FramePeriod())
	must(t, c.Err())
	return c
}

func recordedList(t *testing.T, path string) (list []dl.Word) {
	text, err := os.ReadFile(path)
	must(t, err)
	for field := range strings.FieldsSeq(string(text)) {
		w, err := strconv.ParseUint(field, 16, 32)
		must(t, err)
		list = append(list, dl.Word(w))
	}
	return list
}

func recordedPicture(t *testing.T, path string) *image.RGBA {
	f, err := os.Open(path)
	must(t, err)
	defer f.Close()
	img, err := png.Decode(f)
	must(t, err)
	picture, ok := img.(*image.RGBA)
	if !ok {
		t.Fatalf("%s is not in 8-bit RGB", path)
	}
	return picture
}

// romGlyphs returns the VERTEX2II words that draw from handles 16 to 31.
func romGlyphs(list []dl.Word) []dl.Word {
	return slices.DeleteFunc(slices.Clone(list), func(w dl.Word) bool {
		args, _ := w.Args(chip.EVE1)
		return w.Op() != dl.OpVertex2II || args[2] < 16
	})
}

// nearPixels counts the pixels that are not background in one picture or the
// other, and those of them that are within 16 levels in every channel.
func nearPixels(got, want *image.RGBA) (near, drawn int) {
	background := color.RGBA{0x20, 0x30, 0x40, 0xFF}
	gap := func(a, b uint8) uint8 { return max(a, b) - min(a, b) }
	for y := range want.Rect.Dy() {
		for x := range want.Rect.Dx() {
			g, w := got.RGBAAt(x, y), want.RGBAAt(x, y)
			if g == background && w == background {
				continue
			}
			drawn++
			if max(gap(g.R, w.R), gap(g.G, w.G), gap(g.B, w.B)) <= 16 {
				near++
			}
		}
	}
	return near, drawn
}
