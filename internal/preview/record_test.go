package preview

import (
	"go/format"
	"image"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/internal/inspect"
	"github.com/eveui/eveui/internal/record"
)

var plainSetup = Setup{Chip: chip.BT815, Panel: "480x272", Theme: "light"}

func checkTidy(t *testing.T, source string) {
	t.Helper()
	if tidy, err := format.Source([]byte(source)); err != nil || string(tidy) != source {
		t.Fatalf("not tidy Go (%v):\n%s", err, source)
	}
}

// buttons has a row of buttons, each 100 pixels square.
func buttons(texts ...string) inspect.Tree {
	var tree inspect.Tree
	for i, text := range texts {
		r := image.Rect(100*i, 0, 100*i+100, 100)
		tree.Layers = append(tree.Layers, &inspect.Widget{
			Bounds: r, Clip: r, Target: r, Tappable: true, Texts: []record.DrawnText{{Text: text, Visible: r}},
		})
	}
	return tree
}

func TestGesturesBecomeThePlainestCalls(t *testing.T) {
	tree := buttons("Say \"`hi`\"\n", "Twin", "Twin")
	const up = -1
	type at struct{ ms, finger, x, y int }
	for name, c := range map[string]struct {
		touches []at
		want    string
	}{
		"a tap on a text":   {[]at{{0, 0, 10, 10}, {30, 0, 12, 11}, {90, 0, up, 0}}, "s.Tap(\"Say \\\"`hi`\\\"\\n\")"},
		"a text used twice": {[]at{{0, 0, 110, 10}, {90, 0, up, 0}}, "s.TapAt(image.Pt(110, 10))"},
		"a pause": {
			[]at{{0, 0, 5, 200}, {90, 0, up, 0}, {3100, 0, 6, 200}, {3200, 0, up, 0}},
			"s.TapAt(image.Pt(5, 200)); s.Advance(3 * time.Second); s.TapAt(image.Pt(6, 200))",
		},
		"a hold": {
			[]at{{0, 0, 10, 10}, {800, 0, up, 0}},
			"s.Touch(0, image.Pt(10, 10)); s.Advance(800 * time.Millisecond); s.Release(0); s.Advance(time.Second)",
		},
		"a drag round a corner": {
			[]at{{0, 0, 0, 0}, {50, 0, 50, 1}, {100, 0, 100, 0}, {150, 0, 100, 80}, {400, 0, up, 0}},
			"s.DragAlong(image.Pt(0, 0), image.Pt(100, 0), image.Pt(100, 80))",
		},
		"a fling, from a fast mouse": {
			[]at{{0, 0, 0, 200}, {4, 0, 0, 190}, {16, 0, 0, 160}, {20, 0, 0, 150}, {33, 0, 0, 120}, {40, 0, up, 0}},
			"s.Touch(0, image.Pt(0, 200)); s.Touch(0, image.Pt(0, 160)); s.Touch(0, image.Pt(0, 120)); s.Release(0); s.Advance(time.Second)",
		},
		"two fingers": {
			[]at{{0, 0, 1, 1}, {10, 1, 2, 2}, {20, 0, up, 0}, {30, 1, up, 0}},
			"s.Touch(0, image.Pt(1, 1)); s.Touch(1, image.Pt(2, 2)); s.Release(0); s.Release(1); s.Advance(time.Second)",
		},
		"a finger that was down before": {[]at{{0, 0, up, 0}}, ""},
	} {
		var r recorder
		r.start(plainSetup)
		for _, p := range c.touches {
			r.touch(contact{p.finger, image.Pt(p.x, p.y), p.x != up, time.UnixMilli(int64(p.ms))}, tree)
		}
		if diff := cmp.Diff(c.want, strings.Join(r.steps, "; ")); diff != "" {
			t.Errorf("%s (-want +got):\n%s", name, diff)
		}
		checkTidy(t, r.source)
	}
}

func TestSourceImportsJustWhatItUses(t *testing.T) {
	var r recorder
	r.start(Setup{Chip: chip.FT812, Panel: `C:\panel.toml`, Rotation: eve.Rotate90 | eve.Mirrored, Theme: "brand.toml"})
	r.key("Next", time.Time{})
	for _, char := range "time.\b" {
		r.typed(char, time.Time{})
	}
	want := `package main

import (
	"testing"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/uitest"
)

func TestRecorded(t *testing.T) {
	look, err := theme.Load("brand.toml")
	if err != nil {
		t.Fatal(err)
	}
	s := uitest.New(t, view,
		uitest.Chip(chip.FT812),
		uitest.Panel("C:\\panel.toml"),
		uitest.Rotate(eve.Rotate90|eve.Mirrored),
		uitest.Theme(look),
	)
	s.Press(ui.KeyNext)
	s.TypeKeys("time.\b")
	s.Snapshot("recorded")
}
`
	if diff := cmp.Diff(want, r.source); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
	checkTidy(t, r.source)
}
