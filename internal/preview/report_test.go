package preview

import (
	"bytes"
	"encoding/binary"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/eveui/eveui/internal/inspect"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/widgets"
)

func TestReportAccountsForEveryWord(t *testing.T) {
	for look, command := range map[theme.Theme]string{theme.Light(): "VERTEX2", theme.Classic(): "CMD_BUTTON"} {
		c, dev := booted(t)
		s := New(c, Options{})
		var loop *ui.Loop
		probe := &inspect.Probe{OnFrame: s.NoteFrame}
		probe.OnStep = func() { s.NoteStep(probe.Tree, loop.Health()) }
		loop = ui.NewLoop(inspect.WithProbe(t.Context(), probe), dev, func(*ui.Context) ui.Widget {
			return widgets.Column(widgets.Label{Text: "Hot"}, widgets.Button{Text: "Eco", Disabled: true})
		}, ui.Options{Theme: look})
		step := func() {
			dev.Clock().Sleep(dev.FramePeriod())
			if err := loop.Step(); err != nil {
				t.Fatal(err)
			}
		}
		for !loop.Settled() {
			step()
		}
		if s.latestInspection() != nil {
			t.Error("the tree was copied with no page open")
		}
		s.join(&client{})
		step()

		r := newReport(c, s.latestInspection())
		byWidget, next, text := map[string]int{}, 0, ""
		for _, g := range r.Groups {
			for _, l := range g.Lines {
				if l.At != next {
					t.Fatalf("%s: %+v follows word %d", look.Name, l, next)
				}
				next, text = next+max(l.Words, 1), text+l.Text
				byWidget[g.Widget] += max(l.Words, 1)
			}
		}
		if next != len(c.List()) || next != r.List.Used || !strings.Contains(text, command) {
			t.Errorf("%s: the commands cover %d words of %d, and the meter says %d:\n%s", look.Name, next, len(c.List()), r.List.Used, text)
		}
		total := 0
		for _, w := range r.Widgets {
			if total += w.Words; w.Words != byWidget[w.ID] || len(w.Texts) > 0 && w.Words == 0 {
				t.Errorf("%s: %+v has %d words of commands", look.Name, w, byWidget[w.ID])
			}
		}
		if r.Widgets[0].Total != total || len(r.Samples) != 1 || r.Samples[0].Bytes == 0 || r.Line.Used == 0 {
			t.Errorf("%s: the figures are wrong in %+v", look.Name, r)
		}
	}
}

func TestPatchesAddUpToThePicture(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	whole := image.Rect(0, 0, 40, 30)
	last, shown := image.NewRGBA(whole), image.NewRGBA(whole)
	draw.Draw(last, whole, image.Black, image.Point{}, draw.Src)
	var p patcher
	for i := range 200 {
		next := &image.RGBA{Pix: bytes.Clone(last.Pix), Stride: last.Stride, Rect: whole}
		area := image.Rect(random.IntN(41), random.IntN(31), random.IntN(41), random.IntN(31))
		draw.Draw(next, area, image.NewUniform(color.RGBA{B: uint8(i + 1), A: 255}), image.Point{}, draw.Src)
		message, err := p.patch(next)
		if last = next; i == 0 {
			area = whole
		}
		if err != nil || (len(message) == 0) != area.Empty() {
			t.Fatalf("a change in %v gave %d bytes, %v", area, len(message), err)
		}
		if area.Empty() {
			continue
		}
		patch, err := png.Decode(bytes.NewReader(message[8:]))
		if err != nil {
			t.Fatal(err)
		}
		at := patch.Bounds().Add(image.Pt(int(binary.BigEndian.Uint16(message[4:])), int(binary.BigEndian.Uint16(message[6:]))))
		if draw.Draw(shown, at, patch, image.Point{}, draw.Src); at != area || !bytes.Equal(shown.Pix, next.Pix) {
			t.Fatalf("a change in %v was sent as %v", area, at)
		}
	}
}
