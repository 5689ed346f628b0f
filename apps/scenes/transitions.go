package main

import (
	"image"
	"image/color"
	"math"

	"github.com/eveui/eveui/font"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
	"github.com/eveui/eveui/widgets"
)

// The course of the scene, in frames.
const (
	slideStart, fadeStart = 72, 180
	transitionLength      = 36
	transitionsCycle      = 240
)

// transitionsScene slides from a page of settings to a page of readings, and
// fades back. As in the vendor's scene, the fade cuts to the first page, dips
// through black to the second, and cuts back.
func transitionsScene(ctx *ui.Context, frame int) ui.Widget {
	frame %= transitionsCycle
	moved, veil := easeInOutCubic(progress(frame, slideStart, transitionLength)), 0.0
	if k := progress(frame, fadeStart, transitionLength); frame >= fadeStart {
		if veil = 1 - math.Abs(k+k-1); k < 0.5 || k == 1 {
			moved = 0
		}
	}

	var b board
	if moved < 1 {
		b = append(b, at(0, 0, width, height, ui.Keyed("settings", slide{-width * moved, settingsPage()})))
	}
	if moved > 0 {
		b = append(b, at(0, 0, width, height, ui.Keyed("readings", slide{width * (1 - moved), readingsPage()})))
	}
	b = append(b, panel(0, top, width, height-top, 0, color.NRGBA{A: uint8(255 * veil)}))

	look := *ctx.Theme()
	look.Look = theme.LookClassic
	look.Toggle.Width, look.Toggle.Height, look.Progress.Thickness = 72, 20, 14
	return widgets.Themed{Theme: &look, Child: b}
}

// progress returns how far a frame is through a stretch, from 0 to 1.
func progress(frame, start, length int) float64 {
	return min(max(float64(frame-start)/float64(length), 0), 1)
}

func cube(x float64) float64 { return float64(x * x * x) }

func easeInOutCubic(x float64) float64 {
	if x < 0.5 {
		return 4 * cube(x)
	}
	return 1 - cube(2-(x+x))/2
}

// page returns a gradient with a heading on it.
func page(from, to color.NRGBA, title, subtitle string) board {
	backdrop := widgets.Canvas{Draw: func(c *paint.Canvas, size image.Point) {
		end := paint.Pt(float64(size.X)*240/width, float64(size.Y))
		c.Gradient(image.Rectangle{Max: size}, 0, paint.Point{}, end, from, to)
	}}
	return board{
		at(0, top, width, height-top, backdrop),
		text(32, 76, middleLeft, 31, white, title),
		text(34, 116, middleLeft, 27, rgb(0x9FB4CC), subtitle),
	}
}

func settingsPage() board {
	b := page(rgb(0x0D3460), rgb(0x050C16), "Settings", "Choose what the panel does at home")
	b = append(b, panel(24, 144, 356, 316, 14, rgb(0x16263A)))
	for i, name := range []string{"Auto brightness", "Bluetooth", "Location", "Dark mode", "Touch sound"} {
		y := float64(176 + 58*i)
		b = append(b, text(44, y, middleLeft, 28, white, name), at(286, y-10, 72, 20, widgets.Toggle{On: i%2 == 0}))
	}
	for i, button := range []widgets.Button{
		{Text: "Lights", Color: rgb(0x2C5F99)}, {Text: "Climate", Color: rgb(0x1F7A4D)},
		{Text: "Media", Color: rgb(0x7A3FA0)}, {Text: "Alarm", Color: rgb(0xA03A2C)},
		{Text: "Blinds", Color: rgb(0x8A6414)}, {Text: "Garden", Color: rgb(0x1F7078)},
	} {
		button.Font = font.Style{Face: font.ROM(28)}
		b = append(b, at(float64(404+192*(i%2)), float64(150+104*(i/2)), 176, 88, button))
	}
	return b
}

func readingsPage() board {
	b := page(rgb(0x3A1752), rgb(0x0C0614), "Plant monitor", "Line two, as of the start of shift")
	pale := rgb(0xB8A4D0)
	for i, card := range []struct{ name, value, unit string }{
		{"Load", "84", "%"}, {"Intake", "31", "C"}, {"Pressure", "126", "kPa"}, {"Batch no.", "52", ""},
	} {
		x, y := float64(24+190*(i%2)), float64(148+120*(i/2))
		b = append(b,
			panel(x, y, 176, 108, 12, rgb(0x2A1C3A)),
			text(x+14, y+20, middleLeft, 27, pale, card.name),
			text(x+14, y+66, middleLeft, 31, white, card.value),
			text(x+162, y+76, topRight, 27, pale, card.unit),
		)
	}
	for i, bar := range []struct {
		name  string
		value float64
	}{{"Mixer", 0.72}, {"Conveyor", 0.35}, {"Compressor", 0.88}, {"Packing", 0.84}} {
		y := float64(168 + 72*i)
		b = append(b,
			text(420, y, middleLeft, 28, white, bar.name),
			at(420, y+22, 340, 14, widgets.Progress{Value: bar.value, Color: rgb(0xB070F0)}),
		)
	}
	return append(b, at(16, 403, 368, 28, widgets.Slider{Value: 60, Max: 100, Color: rgb(0xB070F0)}))
}
