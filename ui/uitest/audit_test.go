package uitest_test

import (
	"testing"

	"github.com/eveui/eveui/font"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/uitest"
	"github.com/eveui/eveui/widgets"
)

const sentence = "A sentence that is too long for its room"

func boxed(width, height float64, child ui.Widget) ui.Widget {
	return widgets.Center(widgets.Box{Width: width, Height: height, Child: child})
}

func TestAuditFindsEachFlawAndCanWaiveIt(t *testing.T) {
	for _, c := range []struct {
		flaw   uitest.Flaw
		tree   ui.Widget
		phrase string
	}{
		{uitest.ClippedText, boxed(90, 40, widgets.Button{Text: sentence}), `Button "A sentence`},
		{uitest.ClippedText, boxed(90, 20, widgets.Label{Text: sentence}), "cut short"},
		{uitest.ClippedText, boxed(9, 20, widgets.Label{Text: sentence, MaxLines: 1}), "squeezed to nothing"},
		{uitest.ClippedText, widgets.Column(widgets.Box{Height: 272}, widgets.Label{Text: "Lost"}), `"Lost" is squeezed to nothing`},
		{uitest.ClippedText, widgets.Column(widgets.Box{Height: 266}, widgets.Label{Text: "Half"}), `"Half" needs`},
		{uitest.Overlap, widgets.Stack(widgets.Label{Text: "Under"}, widgets.Label{Text: "Over"}), `Label "Over" at (0,0 480x272): lies over Label "Under"`},
		{uitest.Overlap, widgets.Stack(widgets.Slider{}, widgets.Center(widgets.Button{})), "lies over Slider"},
		{uitest.SmallTarget, boxed(100, 40, widgets.Keys{Runes: "12345"}), "want 24x24"},
		{uitest.SmallTarget, widgets.Column(widgets.Box{Height: 272}, widgets.Slider{}), "Slider at (0,272 480x0): has no room"},
		{uitest.LowContrast, widgets.Label{Text: "Pale", Color: theme.RGB(0xAAAAAA)}, `"Pale" in #AAAAAA on`},
		{uitest.LowContrast, widgets.Box{Fill: theme.RGB(0x202020), Child: widgets.Label{Text: "Dark"}}, "on #202020"},
	} {
		audit := func(waived ...uitest.Flaw) func(testing.TB) {
			return func(t testing.TB) { uitest.New(t, show(c.tree)).Audit(waived...) }
		}
		expectFailure(t, audit(), "audit: "+c.flaw.String(), c.phrase)
		expectFailure(t, audit(c.flaw))
	}
}

func TestAuditPassesWhatIsMeant(t *testing.T) {
	rows := widgets.List{Count: 50, Offset: new(24.0), Row: func(int) ui.Widget { return widgets.Button{Text: "Row"} }}
	for name, tree := range map[string]ui.Widget{
		"an ellipsis":         boxed(90, 20, widgets.Label{Text: sentence, MaxLines: 1}),
		"half a row":          rows,
		"a floating button":   widgets.Stack(rows, widgets.Center(widgets.Button{Text: "Add"})),
		"a lone small button": boxed(12, 12, widgets.Button{}),
		"disabled text":       widgets.Button{Text: "Off", Disabled: true},
		"large grey text":     widgets.Label{Text: "Big", Color: theme.RGB(0x808080), Font: font.Style{Size: 32}},
		"under a dialog":      widgets.Stack(widgets.Center(widgets.Button{Text: "Under"}), widgets.Dialog{Title: "Over", Text: sentence}),
		"under a toast":       widgets.Stack(rows, widgets.Toast{Text: sentence}),
	} {
		t.Run(name, func(t *testing.T) { uitest.New(t, show(tree)).Audit() })
	}
}

func TestAuditReportsWhatTheChipCannotShow(t *testing.T) {
	expectFailure(t, func(t testing.TB) { uitest.New(t, show(widgets.Icon{Icon: []byte("none")})).Audit() }, "audit: ui: icon")
}
