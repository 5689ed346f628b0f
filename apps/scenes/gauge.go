package main

import (
	"image"
	"image/color"
	"math"
	"strconv"

	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
	"github.com/eveui/eveui/widgets"
)

// The dial, in units.
const (
	dialX, dialY, dialRadius = 260, 266, 200
	topSpeed, redLine        = 240, 200
)

// The needle's picture, and the row on which it turns.
const needleWidth, needleLength, needlePivot = 16, 200, 172

var needle = drawNeedle()

// gaugeScene is a speedometer with a bitmap needle, and two small gauges.
func gaugeScene(_ *ui.Context, frame int) ui.Widget {
	t := seconds(frame)
	speed := 120 + wave(115*math.Cos(0.37*t), 1.3, 0, t)
	rpm, coolant := 4000+wave(3600, 2.1, 0, t), 50+wave(40, 0.5, 0, t)
	dial := func(draw func(*paint.Canvas, image.Point)) pin {
		return at(dialX-dialRadius, dialY-dialRadius, 2*dialRadius, 2*dialRadius, widgets.Canvas{Draw: draw})
	}

	b := board{dial(paintDial)}
	for v := 0; v <= topSpeed; v += 20 {
		p := onDial(paint.Pt(dialX, dialY), float64(v), 138)
		b = append(b, text(p.X, p.Y, centre, 28, rgb(0xD8E0EA), strconv.Itoa(v)))
	}
	pale := rgb(0xA8B4C4)
	return append(b,
		text(dialX, 418, centre, 28, rgb(0x8090A0), "km/h"),
		dial(func(c *paint.Canvas, size image.Point) { paintNeedle(c, size, speed) }),
		text(dialX, 364, centre, 34, white, whole(speed)),

		smallGauge(640, 160, 104, widgets.Gauge{Value: rpm / 1000, Max: 8, Divisions: 8, Needle: true}),
		text(640, 206, centre, 29, pale, whole(rpm)),
		text(640, 232, centre, 26, pale, "rpm"),
		smallGauge(640, 372, 84, widgets.Gauge{Value: coolant, Max: 100, Divisions: 5, Needle: true}),
		text(640, 402, centre, 28, pale, whole(coolant)),
		text(640, 424, centre, 26, pale, "coolant"),
	)
}

func whole(v float64) string { return strconv.Itoa(int(v)) }

func smallGauge(x, y, radius float64, g widgets.Gauge) pin {
	face := widgets.Box{Child: g, Fill: rgb(0x1A2230), Radius: radius, Pad: widgets.Inset(4)}
	return at(x-radius, y-radius, 2*radius, 2*radius, face)
}

// dialAngle is in degrees clockwise from straight up.
func dialAngle(speed float64) float64 { return float64(1.125*speed) - 135 }

func onDial(hub paint.Point, speed, radius float64) paint.Point {
	sin, cos := math.Sincos(dialAngle(speed) * (math.Pi / 180))
	return paint.Pt(hub.X+float64(radius*sin), hub.Y-float64(radius*cos))
}

// hubOf returns the middle of a dial's canvas, and the pixels in a unit.
func hubOf(size image.Point) (hub paint.Point, scale float64) {
	return paint.Pt(float64(size.X)/2, float64(size.Y)/2), float64(size.X) / (2 * dialRadius)
}

func paintDial(c *paint.Canvas, size image.Point) {
	hub, scale := hubOf(size)
	c.Disc(hub, dialRadius*scale, rgb(0x3A4656))
	c.Disc(hub, 194*scale, rgb(0x0E131B))
	for v := 0; v <= topSpeed; v += 2 {
		from, thickness, ink := 174.0, 2.0, rgb(0x8090A0)
		if v%20 == 0 {
			from, thickness, ink = 160, 5, white
		}
		if v >= redLine {
			thickness, ink = 5, rgb(0xFF3B30)
		}
		c.Line(onDial(hub, float64(v), from*scale), onDial(hub, float64(v), 186*scale), thickness*scale, ink)
	}
}

func paintNeedle(c *paint.Canvas, size image.Point, speed float64) {
	hub, scale := hubOf(size)
	px := func(units float64) int { return int(math.Round(units * scale)) }
	box := image.Rect(-px(needleWidth/2), -px(needlePivot), px(needleWidth/2), px(needleLength-needlePivot))
	c.Image(needle, box.Add(size.Div(2)), paint.ImageOptions{
		Tint: rgb(0xFF5A36), Angle: dialAngle(speed), Pivot: paint.Pt(0, -float64(box.Min.Y+box.Max.Y)/2),
	})
	c.Disc(hub, 18*scale, rgb(0x2A323C))
	c.Disc(hub, 8*scale, rgb(0x5A6676))
}

// drawNeedle returns a mask with soft edges, which is widest at the pivot.
func drawNeedle() *image.Alpha {
	const tip, tail = 4, needleLength - 4
	img := image.NewAlpha(image.Rect(0, 0, needleWidth, needleLength))
	for y := tip; y <= tail; y++ {
		half := 80 + (550-80)*(y-tip)/(needlePivot-tip) // in hundredths of a pixel
		if y > needlePivot {
			half = 550 - (550-400)*(y-needlePivot)/(tail-needlePivot)
		}
		for x := range needleWidth {
			offset := 100*x + 50 - 100*needleWidth/2
			cover := min(max(half+50-max(offset, -offset), 0), 100)
			img.SetAlpha(x, y, color.Alpha{A: uint8(255 * cover / 100)})
		}
	}
	return img
}
