package app_test

import (
	"flag"
	"fmt"
	"log"

	"periph.io/x/conn/v3/gpio"

	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/app"
	"github.com/eveui/eveui/widgets"
)

func ExampleMain() {
	taps := 0
	app.Main(func(*ui.Context) ui.Widget {
		return widgets.Button{Text: fmt.Sprint(taps), OnTap: func() { taps++ }}
	}, app.Theme(theme.Dark()), app.Panel("800x480"))
}

// A program with a flag and a GPIO pin of its own.
func ExampleSetup() {
	name := flag.String("lamp", "GPIO17", "the lamp's `pin`")
	var lamp gpio.PinIO
	on := false
	light := func(v bool) {
		on = v
		if err := lamp.Out(gpio.Level(v)); err != nil {
			log.Print(err)
		}
	}
	app.Main(
		func(*ui.Context) ui.Widget { return widgets.Toggle{Text: "Lamp", On: on, OnChange: light} },
		app.Setup(func() (err error) {
			lamp, err = app.Pin(*name)
			return err
		}),
		app.Cleanup(func() { light(false) }),
	)
}
