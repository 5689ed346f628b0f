// Demo is the program that the tests drive. It prints what happens to it.
package main

import (
	"errors"
	"flag"
	"fmt"

	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/app"
	"github.com/eveui/eveui/widgets"
)

func main() {
	greeting := flag.String("greeting", "Hello", "the heading")
	app.Main(newView(greeting),
		app.Setup(func() error {
			if *greeting == "" {
				return errors.New("-greeting is empty")
			}
			return nil
		}),
		app.Cleanup(func() { fmt.Println("cleaned up") }),
	)
}

func newView(greeting *string) ui.View {
	count, level, name := 0, 0.0, ""
	return func(ctx *ui.Context) ui.Widget {
		button := func(text string, tapped func()) ui.Widget {
			return widgets.Expand(widgets.Button{Text: text, OnTap: tapped})
		}
		return widgets.Column(
			widgets.Label{Text: *greeting, MaxLines: 1},
			widgets.Label{Text: fmt.Sprintf("count %d, level %.0f", count, level)},
			widgets.Slider{Value: level, Max: 100, OnChange: func(v float64) { level = v }},
			widgets.Row(
				button("Add", func() { count++; fmt.Println("count", count) }),
				button("Dim", func() { ctx.SetBrightness(0.25) }),
				button("Quit", ctx.Quit),
			).Gap(8),
			widgets.TextField{Value: name, Hint: "Name", OnChange: func(s string) { name = s }, OnSubmit: func(s string) { fmt.Println("name", s) }},
		).Gap(8).Pad(16)
	}
}
