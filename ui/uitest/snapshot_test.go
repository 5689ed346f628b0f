package uitest_test

import (
	"image/color"
	"os"
	"strings"
	"testing"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/uitest"
	"github.com/eveui/eveui/widgets"
)

func TestSnapshotOfEveryLayer(t *testing.T) {
	matrix := uitest.Matrix{Chips: []chip.Model{chip.FT800, chip.BT817}, Themes: []theme.Theme{theme.Dark(), theme.Classic()}}
	matrix.Run(t, func(t *testing.T, on uitest.Option) {
		s := uitest.New(t, heater(), on, uitest.Tolerance(0, 0))
		s.Snapshot("start", uitest.Bus)
		s.Tap("Eco")
		s.Snapshot("eco", uitest.Tree, uitest.Commands, uitest.Bus, uitest.Picture)
	})
}

// The files of this test stand for those of users, and are never rewritten.
func TestVersion1GoldenStillPasses(t *testing.T) {
	setUpdate(t, false)
	s := uitest.New(t, heater())
	s.Tap("Eco")
	s.Snapshot("eco", uitest.Tree, uitest.Commands, uitest.Bus, uitest.Picture)
}

const spyGolden = "testdata/TestSpy/go.golden"

// button returns a test that takes a snapshot of a button.
func button(text string, fill color.NRGBA, layers ...uitest.Layer) func(testing.TB) {
	return func(t testing.TB) {
		uitest.New(t, show(widgets.Column(widgets.Label{Text: "Title"}, widgets.Button{Text: text, Color: fill}))).Snapshot("go", layers...)
	}
}

var red, green = theme.RGB(0xC00000), theme.RGB(0x006000)

// record has test write its golden files in a new working directory.
func record(t *testing.T, test func(testing.TB)) {
	t.Helper()
	t.Chdir(t.TempDir())
	setUpdate(t, true)
	expectFailure(t, test)
	*update = false
}

func readGolden(t *testing.T) string {
	t.Helper()
	text, err := os.ReadFile(spyGolden)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func editGolden(t *testing.T, from, to string) {
	t.Helper()
	if err := os.WriteFile(spyGolden, []byte(strings.ReplaceAll(readGolden(t), from, to)), 0o600); err != nil {
		t.Fatal(err)
	}
}

func TestAMissingGoldenFailsAndIsNotWritten(t *testing.T) {
	t.Chdir(t.TempDir())
	setUpdate(t, false)
	for range 2 {
		expectFailure(t, button("Go", red), "no golden file", "go test -update", spyGolden)
		expectFailure(t, button("Go", red, uitest.Picture), "no golden file", "testdata/TestSpy/go.png")
	}
}

func TestAGoldenDifferenceShowsItsWidget(t *testing.T) {
	record(t, button("Go", red))
	expectFailure(t, button("Stop", red), "the tree layer differs", `-   Button (0,19 480x40) "Go"`, `+   Button (0,19 480x40) "Stop"`,
		"the commands layer differs too", "see testdata/failed/TestSpy/go.golden")
	expectFailure(t, button("Go", green), "the commands layer differs from", `  Button "Go"`, "-   COLOR_RGB(192, 0, 0)", "+   COLOR_RGB(0, 96, 0)")
	expectFailure(t, button("Go", green, uitest.Tree))
	if _, err := os.Stat("testdata/failed/TestSpy/go.golden"); err == nil {
		t.Error("a pass left the last failure's file")
	}
}

func TestAGoldenOfAnotherReleaseIsHeldOnlyToItsTree(t *testing.T) {
	record(t, button("Go", red))
	editGolden(t, "release: ", "release: older-")
	s := watch(t, button("Go", green))
	if s.failures.Len() > 0 || !strings.Contains(s.logs.String(), "the commands layer") {
		t.Errorf("failures: %s\nlogs: %s", &s.failures, &s.logs)
	}
	expectFailure(t, button("Stop", red), "the tree layer differs")
}

func TestAGoldenSurvivesCRLFButNotALaterVersionOrALostLayer(t *testing.T) {
	record(t, button("Go", red, uitest.Tree, uitest.Commands))
	editGolden(t, "\n", "\r\n")
	expectFailure(t, button("Go", red, uitest.Tree, uitest.Commands))
	expectFailure(t, button("Go", red), "has no bus layer")
	editGolden(t, "snapshot 1", "snapshot 2")
	expectFailure(t, button("Go", red), "version 2 needs a later eveui")
}

func TestGoldenPicturesHaveATolerance(t *testing.T) {
	record(t, button("Go", red, uitest.Picture))
	expectFailure(t, button("Go", theme.RGB(0xC40000), uitest.Picture))
	expectFailure(t, button("Go", green, uitest.Picture), "pixels differ", `of Button "Go"`)
	for _, name := range []string{"go.png", "go.diff.png"} {
		if _, err := os.Stat("testdata/failed/TestSpy/" + name); err != nil {
			t.Error(err)
		}
	}
	blank := func(o uitest.Option) func(testing.TB) {
		return func(t testing.TB) { uitest.New(t, nil, o).Snapshot("go", uitest.Picture) }
	}
	expectFailure(t, blank(uitest.Tolerance(0, 480*60)))
	expectFailure(t, blank(uitest.Panel("320x240")), "is 480x272, but the screen is 320x240")
}

func TestTheSnapshotTreeLeavesOutWhatWidgetsAreMadeOf(t *testing.T) {
	record(t, func(t testing.TB) {
		uitest.New(t, show(widgets.Stack(
			widgets.Toggle{Text: "Fan", On: true},
			widgets.Dialog{Title: "Sure?", Text: "== tree\nreally", Actions: []ui.Widget{ui.Keyed("yes", widgets.Button{Text: "Yes"})}},
		))).Snapshot("go", uitest.Tree)
	})
	text := readGolden(t)
	for phrase, wanted := range map[string]bool{
		`"Fan" On=true`: true, `"Sure?" "== tree\nreally"`: true, `Button key="yes"`: true, "Label": false, "Flex": false, "Scroll": false,
	} {
		if strings.Contains(text, phrase) != wanted {
			t.Errorf("has %q is %v in:\n%s", phrase, !wanted, text)
		}
	}
}

func TestSnapshotRefusesARepeatedNameAndAnUnknownLayer(t *testing.T) {
	record(t, button("Go", red))
	expectFailure(t, button("Go", red, 9), "Layer(9)")
	expectFailure(t, func(t testing.TB) {
		s := uitest.New(t, nil)
		s.Snapshot("twice")
		s.Snapshot("twice")
	}, `already has a snapshot named "twice"`)
}
