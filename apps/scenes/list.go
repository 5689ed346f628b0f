package main

import (
	"fmt"

	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/widgets"
)

const (
	listRows, rowHeight = 50, 72
	listTravel          = listRows*rowHeight - (height - top)
	// The list glides down in the first half of a cycle, and up in the second.
	glideLength, listCycle = 156, 360 // frames
)

// listScene glides through fifty rows, each with a live number.
func listScene(_ *ui.Context, frame int) ui.Widget {
	left := cube(1 - progress(frame%(listCycle/2), 0, glideLength))
	offset := listTravel * left
	if frame%listCycle < listCycle/2 {
		offset = listTravel * (1 - left)
	}
	return board{at(0, top, 796, height-top, widgets.List{
		Count: listRows, RowHeight: rowHeight, Offset: &offset,
		Row: func(i int) ui.Widget { return listRow(i, seconds(frame)) },
	})}
}

func listRow(i int, t float64) ui.Widget {
	fill := rgb(0x1A2331)
	if i%2 == 1 {
		fill = rgb(0x141B26)
	}
	return board{
		panel(0, 0, 780, rowHeight-2, 0, fill),
		at(14, 15, 72, 41, widgets.Image{Source: landscape, Fit: widgets.Stretch}),
		text(104, 22, middleLeft, 28, rgb(0xF0F4F8), fmt.Sprintf("Node %02d - air quality sensor", i+1)),
		text(104, 50, middleLeft, 26, rgb(0x8C9AAE), fmt.Sprintf("Address 0x%02X, polled once a second.", 0x40+i)),
		text(760, 36, middleRight, 29, rgb(0x6CD49A), whole(400+wave(300, 2, float64(i), t))),
	}
}
