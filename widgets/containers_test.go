package widgets_test

import (
	"image"
	"testing"

	"golang.org/x/exp/shiny/materialdesign/icons"

	"github.com/eveui/eveui/font"
	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/uitest"
	"github.com/eveui/eveui/widgets"
)

func TestContainersPlaceTheirChildren(t *testing.T) {
	other := widgets.Box{Width: 50, Height: 30}
	it := ui.Keyed("it", widgets.Box{MinWidth: 100, MinHeight: 20})
	at := func(x, y, width, height int) image.Rectangle { return image.Rect(x, y, x+width, y+height) }
	for name, c := range map[string]struct {
		tree ui.Widget
		want image.Rectangle
	}{
		"column":    {widgets.Column(other, nil, it).Gap(5).Pad(10), at(10, 45, 460, 20)},
		"aligned":   {widgets.Column(it).Align(layout.End).PadXY(10, 4), at(370, 4, 100, 20)},
		"row":       {widgets.Row(other, it).Gap(6), at(56, 126, 100, 20)},
		"spacer":    {widgets.Row(other, widgets.Spacer{}, it), at(380, 126, 100, 20)},
		"weights":   {widgets.Row(widgets.Expanded{Weight: 2}, widgets.Expand(it)), at(320, 126, 160, 20)},
		"capped":    {widgets.Row(widgets.Expanded{Max: 80}, widgets.Expand(it)), at(80, 126, 400, 20)},
		"grid":      {widgets.Grid(2, other, other, other, it).Gap(8).Pad(4), at(244, 140, 232, 128)},
		"stack":     {widgets.Stack(other, it), at(0, 0, 480, 272)},
		"corner":    {widgets.Stack(other, it).Align(layout.End, layout.End), at(380, 252, 100, 20)},
		"center":    {widgets.Center(it), at(190, 126, 100, 20)},
		"box":       {widgets.Box{Width: 200, Height: 100, Pad: widgets.Insets{Start: 10, Top: 4}, Child: it}, at(150, 90, 190, 96)},
		"narrow":    {widgets.Box{MaxWidth: 300, Child: it}, at(90, 0, 300, 272)},
		"card":      {widgets.Card{Pad: widgets.InsetXY(7, 3), Child: it}, at(7, 3, 466, 266)},
		"flush":     {widgets.Card{Flush: true, Child: it}, at(0, 0, 480, 272)},
		"scaled up": {widgets.Scaled{Width: 240, Height: 100, Child: widgets.Aligned{Child: it}}, at(0, 0, 200, 40)},
	} {
		t.Run(name, func(t *testing.T) {
			shown := widgets.Direction{Child: c.tree}
			s := uitest.New(t, func(*ui.Context) ui.Widget { return shown })
			mustBe(t, "its place", s.Find("it").Bounds(), c.want)
			s.Do(func() { shown.RightToLeft = true })
			mustBe(t, "its mirrored place", s.Find("it").Bounds(), at(480-c.want.Max.X, c.want.Min.Y, c.want.Dx(), c.want.Dy()))
		})
	}
}

func TestThemedReachesOnlyItsChild(t *testing.T) {
	light, dark := theme.Light(), theme.Dark()
	s := uitest.New(t, fixed(widgets.Grid(2, widgets.Themed{Theme: &dark, Child: widgets.Card{}}, widgets.Card{})))
	mustBe(t, "the themed card is dark", alike(s.Image().At(120, 136), dark.Colors.Surface), true)
	mustBe(t, "its neighbour is light", alike(s.Image().At(360, 136), light.Colors.Surface), true)
}

func TestGroupDisablesEveryControl(t *testing.T) {
	calls := 0
	group := widgets.Group{Disabled: true, Child: widgets.Grid(4,
		widgets.Button{OnTap: func() { calls++ }},
		widgets.Toggle{OnChange: func(bool) { calls++ }},
		widgets.Slider{OnChange: func(float64) { calls++ }},
		widgets.RangeSlider{OnChange: func(_, _ float64) { calls++ }},
		widgets.Keys{Runes: "k", OnKey: func(rune) { calls++ }},
		widgets.Tabs{Selected: 1, Tabs: []widgets.Tab{{Text: "Tab"}}, OnChange: func(int) { calls++ }},
		widgets.Card{OnTap: func() { calls++ }},
		widgets.Dial{OnChange: func(float64) { calls++ }},
	)}
	s := uitest.New(t, func(*ui.Context) ui.Widget { return group })
	tapAll := func() {
		tapEach(s, "Button", "Toggle", "Slider", "RangeSlider", "k", "Tab", "Card")
		s.TapAt(s.Find("Dial").Center().Sub(image.Pt(0, 48)))
	}
	tapAll()
	s.Press(ui.KeyNext, ui.KeySelect)
	mustBe(t, "calls while disabled", calls, 0)
	s.Do(func() { group.Disabled = false })
	tapAll()
	mustBe(t, "calls", calls, 8)
}

func TestLabelWrapsAndAligns(t *testing.T) {
	const long = "one two three four five six seven eight nine ten"
	label := widgets.Label{Text: "one"}
	s := form(t, func() ui.Widget { return widgets.Aligned{Child: widgets.Box{Width: 100, Child: label}} })
	line := s.Find("one").Bounds().Dy()
	s.Do(func() { label.Text = long })
	mustBe(t, "it wraps", s.Find(long).Bounds().Dy() >= 3*line, true)
	s.Do(func() { label.MaxLines = 2 })
	mustBe(t, "its lines", s.Find(long).Bounds().Dy()/line, 2)
	s.Audit()

	red := theme.RGB(0xFF0000)
	for align, third := range map[layout.Align]int{layout.Start: 0, layout.Center: 1, layout.End: 2} {
		s.Do(func() { label = widgets.Label{Text: "H", Color: red, Align: align, Font: font.Style{Size: 30}} })
		mustBe(t, "the third that it is in", (extentOf(s.Image(), red).Min.X-8)*3/100, third)
	}
}

func TestIconKeepsItsSizeInSpareRoom(t *testing.T) {
	red := theme.RGB(0xFF0000)
	s := uitest.New(t, fixed(widgets.Icon{Icon: icons.AVStop, Size: 48, Color: red, Name: "Stop"}))
	s.Expect("Stop")
	// The icon is a square of half its side.
	mustBe(t, "its ink", extentOf(s.Image(), red), image.Rect(228, 124, 252, 148))
}
