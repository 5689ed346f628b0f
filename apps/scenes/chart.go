package main

import (
	"fmt"
	"image"
	"math"
	"strconv"

	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
	"github.com/eveui/eveui/widgets"
)

// The plot, in units.
const (
	plotX, plotY, plotWidth, plotHeight = 50, 96, 730, 364
	plotColumns, plotRows               = 10, 8
	// signalReach is the signal's value at the top of the plot.
	signalReach = 1.19
)

// chartScene is a line of 250 to 1,500 points, every one of which moves.
func chartScene(_ *ui.Context, frame int) ui.Widget {
	const stage = 90 // frames
	values := make([]float64, []int{250, 500, 1000, 1500}[frame/stage%4])
	for i := range values {
		values[i] = signal(i, len(values), seconds(frame))
	}
	return plot(fmt.Sprintf("Sensor history, %d points", len(values)), values)
}

// historyScene is the same signal as a logger would show it: one point a pixel,
// and one new point a frame.
func historyScene(_ *ui.Context, frame int) ui.Widget {
	values := make([]float64, plotWidth)
	for i := range values {
		values[i] = signal(frame+i, plotWidth, 0)
	}
	return plot(fmt.Sprintf("The latest %d samples", len(values)), values)
}

// signal returns point i of n at a time: three waves and some noise.
func signal(i, n int, t float64) float64 {
	q := float64(6*math.Pi*(float64(i)/float64(n-1))) + (t + t)
	noise := uint8((uint32(i)*2654435761 ^ uint32(int64(20*t))) >> 16)
	return wave(0.55, 1, 0, q) + wave(0.25, 3.7, 1, q) + wave(0.12, 11.3, float64(5*t), q) +
		float64(0.08*(float64(noise)/255-0.5))
}

func plot(title string, values []float64) ui.Widget {
	b := board{at(plotX, plotY, plotWidth+1, plotHeight+1, widgets.Canvas{Draw: paintGrid})}
	for row := 0; row <= plotRows; row += 2 {
		y := float64(plotY + plotHeight*row/plotRows)
		b = append(b, text(42, y, middleRight, 26, rgb(0x8090A0), strconv.Itoa(100-100*row/plotRows)))
	}
	return append(b,
		text(plotX, 68, middleLeft, 29, white, title),
		at(plotX, plotY, plotWidth, plotHeight, widgets.Chart{
			Series: []widgets.Series{{Values: values, Color: rgb(0x40C8FF)}},
			Min:    -signalReach, Max: signalReach, Bare: true,
		}),
	)
}

func paintGrid(c *paint.Canvas, size image.Point) {
	const thickness = 2
	right, bottom, ink := float64(size.X-1), float64(size.Y-1), rgb(0x243040)
	for i := range plotColumns + 1 {
		x := math.Round(right * float64(i) / plotColumns)
		c.Line(paint.Pt(x, 0), paint.Pt(x, bottom), thickness, ink)
	}
	for i := range plotRows + 1 {
		y := math.Round(bottom * float64(i) / plotRows)
		c.Line(paint.Pt(0, y), paint.Pt(right, y), thickness, ink)
	}
}
