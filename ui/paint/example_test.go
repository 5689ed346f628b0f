package paint_test

import (
	"context"
	"fmt"
	"image"
	"image/color"
	"log"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// ring is a widget that shows a share of a whole.
type ring struct{ Share float64 }

func (ring) Layout(_ *ui.Node, c layout.Constraints) image.Point { return c.Max }

func (w ring) Paint(_ *ui.Node, c *paint.Canvas) {
	center := paint.Pt(100, 100)
	c.Arc(center, 80, 16, 0, 360, color.NRGBA{R: 220, G: 220, B: 220, A: 255})
	c.Arc(center, 80, 16, 0, 360*w.Share, color.NRGBA{G: 160, B: 80, A: 255})
}

// A widget paints itself. Here it runs on a simulated chip.
func ExampleCanvas() {
	clock := sim.NewClock()
	chip := sim.New(sim.Opts{Clock: clock})
	dev, err := eve.New(chip, &eve.Opts{Clock: clock})
	if err != nil {
		log.Fatal(err)
	}
	view := func(*ui.Context) ui.Widget { return ring{Share: 0.5} }
	loop := ui.NewLoop(context.Background(), dev, view, ui.Options{})
	for range 10 {
		if err := loop.Step(); err != nil {
			log.Fatal(err)
		}
		clock.Advance(dev.FramePeriod())
	}
	fmt.Println("right:", chip.Image().At(180, 100))
	fmt.Println("left:", chip.Image().At(20, 100))
	// Output:
	// right: {0 160 80 255}
	// left: {220 220 220 255}
}

func ExampleIsChipText() {
	fmt.Println(paint.IsChipText("Heat"), paint.IsChipText("21 °C"))
	// Output: true false
}
