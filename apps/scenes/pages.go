package main

import (
	"fmt"
	"image/color"
	"math"

	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/widgets"
)

const pageCount, pageLength = 30, 30 // the length is in frames

var pageNotes = []string{
	"Before you start out",
	"",
	"Check the forecast",
	"Carry spare layers",
	"Tell someone where",
	"",
	"While on the ridge",
	"Stay on marked paths",
	"",
	"When the light fades",
	"Turn back in daytime",
}

// pagesScene turns through thirty pages that differ in a tint and a number.
func pagesScene(_ *ui.Context, frame int) ui.Widget {
	number := frame / pageLength % pageCount
	channel := func(phase float64) uint8 {
		return uint8(202.5 + wave(52.5, 2*math.Pi/pageCount, phase, float64(number)))
	}
	tint := color.NRGBA{R: channel(0), G: channel(2.1), B: channel(4.2), A: 255}

	b := board{
		at(20, 98, 576, 328, widgets.Image{Source: landscape, Fit: widgets.Stretch, Tint: tint}),
		text(20, 70, middleLeft, 30, white, fmt.Sprintf("Page %02d / %d", number+1, pageCount)),
		text(20, 448, middleLeft, 26, rgb(0x8C9AAE), "The western ridges at sunset, as seen from the top of the col"),
		panel(604, 98, 188, 328, 10, rgb(0x1A2331)),
	}
	for i, line := range pageNotes {
		ink := rgb(0xE6ECF2)
		if i == 0 || i == 6 || i == 9 {
			ink = rgb(0xFFD27A)
		}
		b = append(b, text(616, float64(118+28*i), middleLeft, 26, ink, line))
	}
	return b
}
