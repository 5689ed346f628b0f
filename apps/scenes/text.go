package main

import (
	"fmt"

	"github.com/eveui/eveui/ui"
)

const headlines = "Pack 2 is on AC  +++  The fan is off  +++  A test of all relays is due at 14:00  +++  All 14 cells are at 3.9 V  +++  No faults"

var logLines = []string{
	"08:00 The pack woke up and passed its test",
	"08:02 Contactors closed at the first attempt",
	"08:05 Charging began at a steady 16 A on AC 1",
	"08:31 The coolant pump went to half speed.",
	"08:47 Cell 9 led the rest by 14 millivolts",
	"09:02 Balancing started on cells 3, 9 and 12",
	"09:20 The charge level went up to one half",
	"09:44 Insulation was measured and is good",
	"10:05 The fan came on as the case reached 35 C",
	"10:18 Balancing ended with the spread at 4 mV",
	"10:40 Charging slowed to hold the top voltage",
	"11:02 The fan went off as the case cooled down",
	"11:26 Charging ended with the pack at 98 percent",
	"11:27 The log was copied to the service laptop",
	"11:30 The pack is idle and is ready to use",
}

// textScene is about a thousand characters, with a ticker and fourteen live cells.
func textScene(_ *ui.Context, frame int) ui.Widget {
	ink, dark := rgb(0x222A35), rgb(0x1C2430)
	ticker := slide{float64(width - 2*frame%1500), board{text(0, 13, middleLeft, 27, rgb(0xFFD27A), headlines)}}
	b := board{
		panel(0, 0, width, height, 0, rgb(0xF2F0EA)),
		text(20, 74, middleLeft, 31, dark, "Event log"),
		text(780, 78, middleRight, 32, rgb(0x2C5F99), fmt.Sprintf("12:%02d", frame/framesPerSecond%60)),
		panel(0, 114, width, 26, 0, dark),
		at(0, 114, width, 26, ticker),
	}
	for i, line := range logLines {
		b = append(b, text(20, float64(156+21*i), topLeft, 27, ink, line))
	}
	b = append(b, text(560, 152, topLeft, 28, ink, "Cell voltages (mV)"))
	for i := range 14 {
		y := float64(182 + 21*i)
		millivolts, state := 3900+int(wave(20, 3, 0.7*float64(i), seconds(frame))), rgb(0x9C3B1B)
		if millivolts > 3910 {
			state = rgb(0x1F7A4D)
		}
		b = append(b,
			text(560, y, topLeft, 27, rgb(0x5B6673), fmt.Sprintf("Cell %02d", i+1)),
			text(780, y, topRight, 27, state, fmt.Sprint(millivolts)),
		)
	}
	return b
}
