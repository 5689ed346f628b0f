package main

import (
	"fmt"

	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/app"
	"github.com/eveui/eveui/widgets"
)

func main() {
	target := 21.0
	app.Main(func(*ui.Context) ui.Widget {
		return widgets.Column(
			widgets.Label{Text: fmt.Sprintf("%.1f °C", target)},
			widgets.Slider{Value: target, Min: 10, Max: 30, OnChange: func(v float64) { target = v }},
			widgets.Button{Text: "Eco", OnTap: func() { target = 17 }},
		).Gap(12).Pad(16)
	})
}
