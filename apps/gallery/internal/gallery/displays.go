package gallery

import (
	"fmt"
	"image"
	"image/color"
	"math"
	"strings"
	"time"

	"golang.org/x/exp/shiny/materialdesign/icons"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
	w "github.com/eveui/eveui/widgets"
)

func meters() []specimen {
	tick := 12
	// load rises and falls, so that the meters have something to show.
	load := func(ctx *ui.Context) float64 {
		ctx.Every("load", time.Second, func() { tick++ })
		return float64(5 * min(tick%40, 40-tick%40))
	}
	return []specimen{
		{"Gauge", func(ctx *ui.Context) ui.Widget {
			value := load(ctx)
			return w.Gauge{Value: value, Max: 100, Child: w.Label{Text: fmt.Sprint(value, "%"), Font: ctx.Theme().Type.Headline}}
		}},
		{"Gauge with zones", func(ctx *ui.Context) ui.Widget {
			colors := ctx.Theme().Colors
			return w.Gauge{
				Value: load(ctx) / 10, Max: 10, Divisions: 5, Needle: true, Child: w.Label{Text: "bar", Muted: true},
				Zones: []w.Zone{{From: 0, To: 6, Color: colors.Success}, {From: 6, To: 8, Color: colors.Warning}, {From: 8, To: 10, Color: colors.Danger}},
			}
		}},
		{"Progress and Spinner", func(ctx *ui.Context) ui.Widget {
			value := load(ctx)
			return spread(
				w.Row(w.Progress{Value: value / 100, Ring: true, Child: w.Label{Text: fmt.Sprint(value, "%")}}, w.Spinner{}, w.Spinner{Size: 24}).Justify(layout.SpaceEvenly),
				w.Progress{Value: value / 100, Child: note(fmt.Sprint(value/5, " of 20"))},
			)
		}},
		{"Clock", func(*ui.Context) ui.Widget { return w.Clock{Seconds: true} }},
	}
}

// wave returns so many samples of two sines.
func wave(count int, middle, swing, period, phase float64) []float64 {
	samples := make([]float64, count)
	for i := range samples {
		samples[i] = waveAt(float64(i)+phase, middle, swing, period)
	}
	return samples
}

func waveAt(at, middle, swing, period float64) float64 {
	angle := 2 * math.Pi * at / period
	return middle + swing*(math.Sin(angle)+math.Sin(3.3*angle)/4)
}

func charts() []specimen {
	inside, outside := wave(49, 21, 1.5, 48, 30), wave(49, 11, 4, 48, 32)
	outside[36], outside[37] = math.NaN(), math.NaN()
	live, taken := wave(100, 50, 30, 60, 0), 100
	return []specimen{
		{"Chart of lines", func(*ui.Context) ui.Widget {
			return w.Chart{
				Series: []w.Series{{Name: "Inside", Values: inside}, {Name: "Outside", Values: outside, Kind: w.Area}},
				Labels: strings.Fields("0:00 6:00 12:00 18:00 24:00"), Format: func(v float64) string { return fmt.Sprint(v, "°") },
			}
		}},
		{"Chart of bars", func(*ui.Context) ui.Widget {
			return w.Chart{Labels: strings.Fields("Mo Tu We Th Fr"), Series: []w.Series{
				{Name: "Used", Kind: w.Bar, Values: []float64{9, 12, 8, 14, 11}},
				{Name: "Made", Kind: w.Bar, Values: []float64{5, 7, 10, 6, 13}},
			}}
		}},
		{"Live chart", func(ctx *ui.Context) ui.Widget {
			ctx.Every("sample", 50*time.Millisecond, func() {
				live, taken = append(live[1:], waveAt(float64(taken), 50, 30, 60)), taken+1
			})
			return w.Chart{Series: []w.Series{{Values: live, Kind: w.Area}}, Max: 100}
		}},
		{"Canvas", func(ctx *ui.Context) ui.Widget {
			colors := ctx.Theme().Colors
			return w.Canvas{Draw: func(c *paint.Canvas, size image.Point) { drawRings(c, size, colors) }}
		}},
	}
}

func drawRings(c *paint.Canvas, size image.Point, colors theme.Colors) {
	middle, unit := paint.Pt(float64(size.X/2), float64(size.Y/2)), float64(min(size.X, size.Y))/22
	for i, ink := range [...]color.NRGBA{colors.Primary, colors.Success, colors.Danger} {
		radius := (10 - 2.5*float64(i)) * unit
		c.Arc(middle, radius, 1.9*unit, 0, 360, theme.Mix(colors.Surface, ink, 0.18))
		c.Arc(middle, radius, 1.9*unit, 0, float64(290-80*i), ink)
	}
}

func lists() []specimen {
	loads, selected, tab := strings.Fields("Boiler Pump Fan Oven Lights Freezer"), 1, 0
	return []specimen{
		{"List of a million", func(ctx *ui.Context) ui.Widget {
			return w.List{Count: 1_000_000, RowHeight: 40, Row: func(i int) ui.Widget {
				return w.Row(
					w.Icon{Icon: icons.ActionReceipt, Size: 20, Color: ctx.Theme().Colors.Primary},
					w.Expand(w.Label{Text: fmt.Sprint("Order ", i+1), MaxLines: 1}),
					note(fmt.Sprintf("%d.%d0", 4+i*7%19, i*3%10)),
				).Gap(10).PadXY(4, 0)
			}}
		}},
		{"Table", func(*ui.Context) ui.Widget {
			return w.Table{
				Columns: []w.TableColumn{{Title: "Load"}, {Title: "Power", Width: 64, Align: layout.End}},
				Count:   len(loads),
				Cell: func(row, column int) string {
					return [...]string{loads[row], fmt.Sprint(900/(1+row*5%7), " W")}[column]
				},
				Selected: func(row int) bool { return row == selected },
				OnTap:    set(&selected),
			}
		}},
		{"Scroll, Themed and Scaled", swatches()},
		{"Tabs", func(*ui.Context) ui.Widget {
			return w.Tabs{Selected: tab, OnChange: set(&tab), Tabs: []w.Tab{
				{Text: "Today", Icon: icons.ActionToday, Content: alarms(3, 1, 0, 2, 4, 1)},
				{Text: "Week", Icon: icons.ActionDateRange, Content: alarms(9, 14, 6, 11, 17, 4, 8)},
			}}
		}},
	}
}

// alarms sums some counts beside a bare chart of them.
func alarms(counts ...float64) ui.Widget {
	sum := 0.0
	for _, count := range counts {
		sum += count
	}
	bars := w.Chart{Bare: true, Height: 56, Series: []w.Series{{Values: counts, Kind: w.Bar}}}
	return w.Row(note(fmt.Sprint(sum, " alarms")), w.Expand(bars)).Gap(12)
}

// swatches scrolls through one small design in several brand colours.
func swatches() ui.View {
	var cards []ui.Widget
	for i, brand := range []uint32{0x7C4DFF, 0xE8590C, 0x0CA678, 0xE64980, 0x1098AD} {
		th := [...]theme.Theme{theme.Dark(), theme.Light()}[i%2].WithBrand(theme.RGB(brand))
		design := w.Column(w.Progress{Ring: true, Value: float64(i+3) / 8, Size: 52}, w.Label{Text: fmt.Sprint("Zone ", i+1)})
		cards = append(cards, w.Themed{Theme: &th, Child: w.Box{
			Width: 84, Radius: th.Radius.Medium, Fill: th.Colors.PrimarySoft,
			Child: w.Scaled{Width: 90, Child: w.Center(design.Gap(8).Align(layout.Center))},
		}})
	}
	return func(*ui.Context) ui.Widget {
		return w.Scroll{Horizontal: true, Child: w.Row(cards...).Gap(8).Align(layout.Stretch)}
	}
}

func media() []specimen {
	var signature w.Drawing
	photo, clip, paused := landscape(image.Pt(320, 200), 0.3), sunrise(), false
	return []specimen{
		{"Image", func(ctx *ui.Context) ui.Widget {
			return w.Row(
				w.Expand(w.Image{Source: photo, Fit: w.Cover, Radius: ctx.Theme().Radius.Medium}),
				w.Column(
					w.Image{Source: photo, Fit: w.Cover, Width: 60, Height: 60, Radius: 30},
					w.Image{Source: photo, Width: 60, Tint: theme.RGB(0x80FFFF)},
				).Justify(layout.SpaceEvenly),
			).Gap(12).Align(layout.Stretch)
		}},
		{"Video: tap to pause", func(*ui.Context) ui.Widget {
			return w.Gesture{Name: "Pause", OnTap: func() { paused = !paused }, Child: w.Video{Source: clip, Fit: w.Cover, Loop: true, Paused: paused}}
		}},
		{"QR", func(*ui.Context) ui.Widget { return w.QR{Text: "https://github.com/eveui/eveui"} }},
		{"Sketch", func(*ui.Context) ui.Widget {
			return w.Row(
				w.Expand(w.Sketch{Drawing: &signature, Hint: "Sign here"}),
				w.Column(
					w.Button{Name: "Undo", Icon: icons.ContentUndo, Kind: w.Tonal, Disabled: signature.Empty(), OnTap: signature.Undo},
					w.Button{Name: "Clear", Icon: icons.ActionDelete, Kind: w.Tonal, Disabled: signature.Empty(), OnTap: signature.Clear},
				).Gap(8),
			).Gap(8).Align(layout.Stretch)
		}},
	}
}
