package widgets_test

import (
	"fmt"
	"image"
	"math"
	"strings"
	"testing"

	"golang.org/x/exp/shiny/materialdesign/icons"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/font"
	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/uitest"
	"github.com/eveui/eveui/widgets"
)

func fixed(w ui.Widget) ui.View { return func(*ui.Context) ui.Widget { return w } }

func rowLabel(i int) ui.Widget { return widgets.Label{Text: fmt.Sprint("Row ", i)} }

// basicPages hold each basic widget in each of its forms, to fit 480x272.
func basicPages() map[string]ui.View {
	return map[string]ui.View{
		"buttons": fixed(widgets.Column(
			widgets.Grid(3,
				widgets.Button{Text: "Filled"},
				widgets.Button{Text: "Tonal", Kind: widgets.Tonal, Icon: icons.ActionAlarm},
				widgets.Button{Text: "Neutral", Kind: widgets.Neutral},
				widgets.Button{Text: "Outlined", Kind: widgets.Outlined},
				widgets.Button{Text: "Plain", Kind: widgets.Plain},
				widgets.Button{Text: "Danger", Kind: widgets.Danger},
			).Gap(8),
			widgets.Row(
				widgets.Button{Icon: icons.ContentAdd, Name: "Add", Round: true},
				widgets.Button{Text: "Gold", Color: theme.RGB(0xF0C020), Round: true},
				widgets.Spacer{},
				widgets.Toggle{},
				widgets.Toggle{Text: "Fan", On: true},
			).Gap(8),
			widgets.Keys{Runes: "12345"},
		).Gap(8).Pad(12)),
		"sliders": fixed(widgets.Row(
			widgets.Expand(widgets.Column(
				widgets.Slider{Value: 0.3},
				widgets.Slider{Value: 1},
				widgets.RangeSlider{Low: 0.2, High: 0.7},
			).Gap(8)),
			widgets.Slider{Value: 0.3, Vertical: true},
			widgets.Box{Width: 180, Height: 180, Child: widgets.Dial{
				Value: 21, Min: 10, Max: 30, Marks: []float64{18}, Child: widgets.Label{Text: "21.0"},
			}},
		).Gap(12).Pad(12)),
		"gauges": func(ctx *ui.Context) ui.Widget {
			colors := ctx.Theme().Colors
			zones := []widgets.Zone{{From: 0, To: 60, Color: colors.Success}, {From: 80, To: 100, Color: colors.Danger}}
			return widgets.Grid(3,
				widgets.Gauge{Value: 45, Max: 100, Child: widgets.Label{Text: "45%"}},
				widgets.Gauge{Value: 45, Max: 100, Divisions: 5, Needle: true, Zones: zones, Child: widgets.Label{Text: "bar"}},
				widgets.Gauge{Value: 85, Max: 100, Divisions: 4, Zones: zones},
			).Gap(6).Pad(6)
		},
		"tabs": fixed(widgets.Tabs{Bar: widgets.BottomEdge, Tabs: []widgets.Tab{
			{Text: "Home", Icon: icons.ActionHome, Content: widgets.Tabs{Selected: 1, Tabs: []widgets.Tab{
				{Text: "Day", Icon: icons.ActionToday},
				{Text: "Week", Content: widgets.Tabs{Bar: widgets.StartEdge, Tabs: []widgets.Tab{
					{Text: "In", Content: widgets.Center(widgets.Label{Text: "Indoors"})},
					{Icon: icons.ImageWBSunny},
				}}},
				{Text: "Year", Disabled: true},
			}}},
			{Text: "Settings", Icon: icons.ActionSettings},
		}}),
		"cards": func(ctx *ui.Context) ui.Widget {
			dark := theme.Dark()
			return widgets.Grid(2,
				widgets.Scroll{Child: widgets.Column(
					widgets.Card{OnTap: func() {}, Child: widgets.Row(
						widgets.Icon{Icon: icons.ActionHome, Name: "House"},
						widgets.Label{Text: "Kitchen", Font: ctx.Theme().Type.Title},
					).Gap(8)},
					widgets.Themed{Theme: &dark, Child: widgets.Card{Child: widgets.Label{Text: "Always dark"}}},
					widgets.Label{Text: "A long line that has to end in an ellipsis", MaxLines: 1},
					widgets.Label{Text: "A muted note that wraps and keeps to the middle of its room", Muted: true, Align: layout.Center},
					widgets.Box{Height: 120, Radius: 8, Fill: ctx.Theme().Colors.PrimarySoft},
				).Gap(8).Pad(4)},
				widgets.List{Count: 100, Gap: 4, Row: func(i int) ui.Widget {
					return widgets.Card{Flat: true, Pad: widgets.InsetXY(12, 4), Child: rowLabel(i)}
				}},
			).Gap(8).Pad(8)
		},
	}
}

func TestBasicsSnapshot(t *testing.T) {
	for name, page := range basicPages() {
		s := uitest.New(t, page)
		s.Snapshot(name, uitest.Tree, uitest.Picture)
		uitest.New(t, fixed(widgets.Direction{RightToLeft: true, Child: page})).Snapshot(name+"-mirrored", uitest.Tree)
	}
	for _, name := range []string{"buttons", "gauges"} {
		uitest.New(t, basicPages()[name], uitest.Theme(theme.Classic())).Snapshot(name+"-classic", uitest.Commands)
	}
}

func TestBasicsPassTheAudit(t *testing.T) {
	uitest.Everywhere().Run(t, func(t *testing.T, on uitest.Option) {
		var shown widgets.Direction
		s := uitest.New(t, func(*ui.Context) ui.Widget { return shown }, on)
		for _, page := range basicPages() {
			s.Do(func() { shown = widgets.Direction{Child: page} })
			s.Audit()
			s.Do(func() { shown.RightToLeft = true })
			s.Audit(uitest.LowContrast) // the colours are the same, and pixels are slow
		}
	})
}

func TestBasicsShrugOffZeroValuesAndBadInput(t *testing.T) {
	all := []ui.Widget{
		widgets.Flex{}, widgets.Cells{}, widgets.Layers{}, widgets.Aligned{}, widgets.Expanded{}, widgets.Spacer{}, widgets.Box{},
		widgets.Scaled{}, widgets.Themed{}, widgets.Direction{}, widgets.Group{}, widgets.Label{}, widgets.Icon{},
		widgets.Button{}, widgets.Toggle{}, widgets.Slider{}, widgets.RangeSlider{}, widgets.Dial{}, widgets.Gauge{},
		widgets.Keys{}, widgets.Tabs{}, widgets.Card{}, widgets.Scroll{}, widgets.List{},
		widgets.Column(nil, nil), widgets.Grid(-1, rowLabel(0)), widgets.Grid(math.MaxInt, rowLabel(0)), widgets.Stack(nil),
		widgets.Themed{Theme: &theme.Theme{}, Child: widgets.Column(widgets.Button{Text: "a"}, widgets.Slider{}, widgets.Dial{})},
		widgets.Label{Text: "a\x00\xff%s\n\n", MaxLines: -1, Align: 99}, widgets.Icon{Icon: []byte("no icon")},
		widgets.Button{Text: "a\x00\xff%s", Kind: 99}, widgets.Keys{Runes: "\x00\xff%%\n" + strings.Repeat("k", 999)},
		widgets.Tabs{Selected: -1, Bar: 99, Tabs: []widgets.Tab{{Content: rowLabel(0)}}},
		widgets.List{Count: -1, Row: rowLabel}, widgets.List{Count: math.MaxInt, Row: rowLabel, Offset: new(math.Inf(1))},
		widgets.List{Count: 9, Row: func(int) ui.Widget { return nil }}, widgets.Gauge{Divisions: math.MaxInt}, widgets.Gauge{Divisions: -1},
		widgets.Row(widgets.Expanded{Weight: math.MaxInt}, widgets.Expanded{Weight: math.MaxInt}),
	}
	for _, v := range []float64{math.NaN(), math.Inf(1), math.Inf(-1), -5, 1e300, 1e-300} {
		text := widgets.Label{Text: "a", Font: font.Style{Size: v}}
		sane := func(got float64) {
			if math.IsNaN(got) || math.IsInf(got, 0) {
				t.Errorf("a control given %v reported %v", v, got)
			}
		}
		all = append(all, text, widgets.Icon{Icon: icons.ActionHome, Size: v},
			widgets.Row(text, widgets.Expanded{Min: v, Max: v}).Gap(v).Pad(v), widgets.Grid(2, text, text).Gap(v).Pad(v),
			widgets.Box{Width: v, MinHeight: v, MaxHeight: v, Radius: v, Pad: widgets.Inset(v), Fill: theme.RGB(0), Child: text},
			widgets.Scaled{Width: v, Height: v, Child: widgets.Button{Text: "a"}}, widgets.Card{Pad: widgets.Inset(v), Child: text},
			widgets.Slider{Value: v, Min: v, Step: v, OnChange: sane}, widgets.Slider{Value: v, Min: 3, Max: 3, OnChange: sane},
			widgets.RangeSlider{Low: v, High: v, Step: v, OnChange: func(low, high float64) { sane(low); sane(high) }},
			widgets.Dial{Value: v, Max: v, Step: v, Marks: []float64{v}, OnChange: sane},
			widgets.Gauge{Value: v, Min: v, Divisions: 2, Thickness: v, Zones: []widgets.Zone{{From: v, To: v}}},
			widgets.Scroll{Offset: new(v), Child: widgets.Box{Height: 999}},
			widgets.List{Count: 50, Row: rowLabel, RowHeight: v, Gap: v, Offset: new(v)},
		)
	}
	for _, on := range []uitest.Option{uitest.Options(), uitest.Options(uitest.Chip(chip.FT800), uitest.Theme(theme.Classic()))} {
		var shown ui.Widget
		s := uitest.New(t, func(*ui.Context) ui.Widget { return shown }, on)
		for i, w := range all {
			for _, placed := range []ui.Widget{w, widgets.Center(widgets.Box{Width: 1, Height: 1, Child: w})} {
				s.Do(func() { shown = ui.Keyed(fmt.Sprint(i), placed) })
				s.TapAt(image.Pt(240, 10))
				s.Press(ui.KeyNext, ui.KeySelect, ui.KeyNext)
				s.Settle()
			}
		}
		mustBe(t, "faults", s.Health().Faults, 0)
	}
}
