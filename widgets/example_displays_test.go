package widgets_test

import (
	"fmt"
	"image"
	"image/png"
	"log"
	"math"
	"os"
	"time"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/picture"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/app"
	"github.com/eveui/eveui/ui/paint"
	"github.com/eveui/eveui/widgets"
)

func ExampleImage() {
	photo, err := picture.Load("portrait.jpg")
	if err != nil {
		log.Fatal(err)
	}
	app.Main(func(*ui.Context) ui.Widget {
		return widgets.Image{Source: photo, Fit: widgets.Cover, Width: 96, Height: 96, Radius: 48}
	})
}

func ExampleCanvas() {
	app.Main(func(ctx *ui.Context) ui.Widget {
		ink := ctx.Theme().Colors.Primary
		return widgets.Canvas{Draw: func(c *paint.Canvas, size image.Point) {
			middle := paint.Pt(float64(size.X)/2, float64(size.Y)/2)
			c.Disc(middle, 20, ink)
			c.Arc(middle, 40, 8, -60, 60, ink)
		}}
	})
}

func ExampleDivider() {
	app.Main(func(*ui.Context) ui.Widget {
		return widgets.Column(widgets.Label{Text: "Network"}, widgets.Divider{}, widgets.Label{Text: "Display"}).Gap(12).Pad(16)
	})
}

func ExampleChart() {
	app.Main(func(*ui.Context) ui.Widget {
		return widgets.Card{Child: widgets.Chart{
			Labels: []string{"Mon", "Tue", "Wed", "Thu", "Fri"},
			Series: []widgets.Series{
				{Name: "Used", Kind: widgets.Bar, Values: []float64{8, 11, 9, 14, 7}},
				{Name: "Made", Values: []float64{5, 6, math.NaN(), 9, 10}},
			},
		}}
	})
}

// A live chart is one that is given the latest samples.
func ExampleChart_live() {
	const window = 200
	var samples []float64
	app.Main(func(ctx *ui.Context) ui.Widget {
		ctx.Every("sample", 50*time.Millisecond, func() {
			reading := math.Sin(float64(ctx.Now().UnixMilli()) / 800)
			samples = append(samples[max(0, len(samples)-window+1):], reading)
		})
		return widgets.Chart{Series: []widgets.Series{{Values: samples}}, Window: window, Min: -1, Max: 1}
	})
}

func ExampleQR() {
	app.Main(func(*ui.Context) ui.Widget { return widgets.QR{Text: "https://example.com/setup"} })
}

func ExampleQR_Check() {
	fmt.Println(widgets.QR{Text: string(make([]byte, 3000))}.Check())
	// Output: widgets: a text of 3000 bytes is too long for a QR code
}

func ExampleProgress() {
	done := 0.0
	app.Main(func(ctx *ui.Context) ui.Widget {
		if done < 1 {
			ctx.Every("work", 100*time.Millisecond, func() { done += 1.0 / 64 })
		}
		return widgets.Column(
			widgets.Progress{Value: done},
			widgets.Progress{Value: done, Ring: true, Child: widgets.Label{Text: fmt.Sprintf("%.0f%%", 100*done)}},
		).Gap(16).Pad(16)
	})
}

func ExampleSpinner() {
	app.Main(func(*ui.Context) ui.Widget {
		return widgets.Center(widgets.Row(widgets.Spinner{Size: 24}, widgets.Label{Text: "Connecting"}).Gap(12))
	})
}

func ExampleClock() {
	app.Main(func(*ui.Context) ui.Widget { return widgets.Clock{Seconds: true} })
}

func ExampleTable() {
	loads, selected := [][2]string{{"Boiler", "2.4 kW"}, {"Pump", "40 W"}, {"Fan", "12 W"}}, -1
	app.Main(func(*ui.Context) ui.Widget {
		return widgets.Table{
			Columns:  []widgets.TableColumn{{Title: "Load"}, {Title: "Power", Width: 80, Align: layout.End}},
			Count:    len(loads),
			Cell:     func(row, column int) string { return loads[row][column] },
			Selected: func(row int) bool { return row == selected },
			OnTap:    func(row int) { selected = row },
		}
	})
}

func ExampleSketch() {
	var signature widgets.Drawing
	send := func() {
		if err := png.Encode(os.Stdout, signature.Image()); err != nil {
			log.Print(err)
		}
	}
	app.Main(func(*ui.Context) ui.Widget {
		return widgets.Column(
			widgets.Expand(widgets.Sketch{Drawing: &signature, Hint: "Sign here"}),
			widgets.Row(
				widgets.Button{Text: "Clear", Kind: widgets.Neutral, OnTap: signature.Clear},
				widgets.Button{Text: "Send", Disabled: signature.Empty(), OnTap: send},
			).Gap(8),
		).Gap(12).Pad(16)
	})
}

func ExampleVideo() {
	clip, err := picture.LoadVideo("welcome.avi")
	if err != nil {
		log.Fatal(err)
	}
	paused := false
	app.Main(func(*ui.Context) ui.Widget {
		return widgets.Gesture{
			Child: widgets.Video{Source: clip, Loop: true, Paused: paused},
			OnTap: func() { paused = !paused },
		}
	})
}
