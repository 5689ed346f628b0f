package widgets_test

import (
	"fmt"
	"log"

	"golang.org/x/exp/shiny/materialdesign/icons"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/app"
	"github.com/eveui/eveui/widgets"
)

func Example() {
	target := 21.0
	app.Main(func(*ui.Context) ui.Widget {
		return widgets.Column(
			widgets.Label{Text: fmt.Sprintf("%.1f °C", target)},
			widgets.Slider{Value: target, Min: 10, Max: 30, OnChange: func(v float64) { target = v }},
			widgets.Button{Text: "Eco", OnTap: func() { target = 17 }},
		).Gap(12).Pad(16)
	})
}

func ExampleColumn() {
	app.Main(func(*ui.Context) ui.Widget {
		return widgets.Column(
			widgets.Label{Text: "At the top"},
			widgets.Expand(widgets.Card{Child: widgets.Label{Text: "All the room that is left"}}),
			widgets.Button{Text: "At the bottom"},
		).Gap(12).Pad(16)
	})
}

func ExampleRow() {
	app.Main(func(*ui.Context) ui.Widget {
		return widgets.Row(widgets.Button{Text: "Back"}, widgets.Spacer{}, widgets.Button{Text: "Next"}).Pad(16)
	})
}

func ExampleGrid() {
	app.Main(func(*ui.Context) ui.Widget {
		var drinks []ui.Widget
		for _, name := range []string{"Tea", "Coffee", "Cocoa", "Water"} {
			drinks = append(drinks, widgets.Button{Text: name, OnTap: func() { log.Println(name) }})
		}
		return widgets.Grid(2, drinks...).Gap(8).Pad(16)
	})
}

func ExampleStack() {
	app.Main(func(*ui.Context) ui.Widget {
		add := widgets.Box{Pad: widgets.Inset(16), Child: widgets.Button{Icon: icons.ContentAdd, Name: "Add", Round: true}}
		return widgets.Stack(
			widgets.Center(widgets.Label{Text: "No alarms"}),
			widgets.Aligned{X: layout.End, Y: layout.End, Child: add},
		)
	})
}

func ExampleBox() {
	app.Main(func(ctx *ui.Context) ui.Widget {
		return widgets.Box{
			MaxWidth: 300, Height: 80, Pad: widgets.Inset(12), Radius: 8, Fill: ctx.Theme().Colors.PrimarySoft,
			Child: widgets.Label{Text: "No wider than 300 on any panel"},
		}
	})
}

func ExampleScaled() {
	app.Main(func(*ui.Context) ui.Widget {
		return widgets.Scaled{Width: 320, Height: 240, Child: widgets.Center(widgets.Button{Text: "Larger on a larger panel"})}
	})
}

func ExampleThemed() {
	dark := theme.Dark()
	app.Main(func(*ui.Context) ui.Widget {
		return widgets.Center(widgets.Themed{Theme: &dark, Child: widgets.Card{Child: widgets.Label{Text: "Always dark"}}})
	})
}

func ExampleDirection() {
	mirrored := true
	app.Main(func(*ui.Context) ui.Widget {
		return widgets.Direction{RightToLeft: mirrored, Child: widgets.Column(
			widgets.Toggle{Text: "Right to left", On: mirrored, OnChange: func(on bool) { mirrored = on }},
			widgets.Slider{Value: 0.3},
		).Pad(16)}
	})
}

func ExampleGroup() {
	locked := true
	app.Main(func(*ui.Context) ui.Widget {
		return widgets.Column(
			widgets.Toggle{Text: "Child lock", On: locked, OnChange: func(on bool) { locked = on }},
			widgets.Group{Disabled: locked, Child: widgets.Row(widgets.Button{Text: "Start"}, widgets.Button{Text: "Stop"}).Gap(8)},
		).Gap(12).Pad(16)
	})
}

func ExampleLabel() {
	app.Main(func(ctx *ui.Context) ui.Widget {
		return widgets.Column(
			widgets.Label{Text: "Filter", Font: ctx.Theme().Type.Headline},
			widgets.Label{Text: "Rinse it once a month, and let it dry before it goes back in.", Muted: true, MaxLines: 2},
		).Gap(4).Pad(16)
	})
}

func ExampleIcon() {
	app.Main(func(ctx *ui.Context) ui.Widget {
		return widgets.Icon{Icon: icons.AlertWarning, Size: 64, Color: ctx.Theme().Colors.Danger, Name: "Warning"}
	})
}

func ExampleButton() {
	count := 0
	app.Main(func(*ui.Context) ui.Widget {
		return widgets.Center(widgets.Row(
			widgets.Button{Text: "Hold to clear", Kind: widgets.Outlined, Disabled: count == 0, OnLongPress: func() { count = 0 }},
			widgets.Button{Text: fmt.Sprint(count), Icon: icons.ContentAdd, Repeat: true, OnTap: func() { count++ }},
		).Gap(12))
	})
}

func ExampleToggle() {
	fan := false
	app.Main(func(*ui.Context) ui.Widget {
		return widgets.Center(widgets.Toggle{Text: "Fan", On: fan, OnChange: func(on bool) { fan = on }})
	})
}

func ExampleSlider() {
	volume := 40.0
	app.Main(func(*ui.Context) ui.Widget {
		return widgets.Center(widgets.Slider{Value: volume, Max: 100, Step: 5, Vertical: true, OnChange: func(v float64) { volume = v }})
	})
}

func ExampleRangeSlider() {
	from, to := 7.0, 22.0
	app.Main(func(*ui.Context) ui.Widget {
		return widgets.Column(
			widgets.Label{Text: fmt.Sprintf("Heat from %.0f:00 to %.0f:00", from, to)},
			widgets.RangeSlider{Low: from, High: to, Max: 24, Step: 1, OnChange: func(low, high float64) { from, to = low, high }},
		).Pad(16)
	})
}

func ExampleDial() {
	target, measured := 21.0, 18.5
	app.Main(func(ctx *ui.Context) ui.Widget {
		return widgets.Dial{
			Value: target, Min: 10, Max: 30, Step: 0.5, Marks: []float64{measured},
			Child:    widgets.Label{Text: fmt.Sprintf("%.1f°", target), Font: ctx.Theme().Type.Headline},
			OnChange: func(v float64) { target = v },
		}
	})
}

func ExampleGauge() {
	app.Main(func(ctx *ui.Context) ui.Widget {
		return widgets.Gauge{
			Value: 2.4, Max: 6, Divisions: 6, Needle: true,
			Zones: []widgets.Zone{{From: 5, To: 6, Color: ctx.Theme().Colors.Danger}},
			Child: widgets.Label{Text: "bar"},
		}
	})
}

func ExampleKeys() {
	slot := ""
	app.Main(func(*ui.Context) ui.Widget {
		return widgets.Column(
			widgets.Label{Text: "Slot " + slot},
			widgets.Keys{Runes: "ABCD", OnKey: func(r rune) { slot = string(r) }},
			widgets.Keys{Runes: "123456", Disabled: len(slot) != 1, OnKey: func(r rune) { slot += string(r) }},
		).Gap(8).Pad(16)
	})
}

func ExampleTabs() {
	selected := 0
	app.Main(func(*ui.Context) ui.Widget {
		return widgets.Tabs{Bar: widgets.BottomEdge, Selected: selected, OnChange: func(i int) { selected = i }, Tabs: []widgets.Tab{
			{Text: "Home", Icon: icons.ActionHome, Content: widgets.Center(widgets.Label{Text: "All is well"})},
			{Text: "Settings", Icon: icons.ActionSettings, Content: widgets.Center(widgets.Button{Text: "Restart"})},
		}}
	})
}

func ExampleCard() {
	app.Main(func(*ui.Context) ui.Widget {
		return widgets.Center(widgets.Card{
			Child: widgets.Row(widgets.Icon{Icon: icons.MapsLocalCafe}, widgets.Label{Text: "Espresso"}).Gap(8),
			OnTap: func() { log.Println("one espresso") },
		})
	})
}

func ExampleScroll() {
	offset := 0.0
	app.Main(func(*ui.Context) ui.Widget {
		return widgets.Scroll{Offset: &offset, Child: widgets.Column(
			widgets.Box{Height: 600, Child: widgets.Card{Child: widgets.Label{Text: "Taller than the screen"}}},
			widgets.Button{Text: "Back to the top", OnTap: func() { offset = 0 }},
		).Gap(12).Pad(16)}
	})
}

func ExampleList() {
	app.Main(func(*ui.Context) ui.Widget {
		return widgets.List{Count: 1_000_000, Gap: 4, Row: func(i int) ui.Widget {
			return widgets.Card{Flat: true, Child: widgets.Label{Text: fmt.Sprint("Order ", i+1)}, OnTap: func() { log.Println(i) }}
		}}
	})
}
