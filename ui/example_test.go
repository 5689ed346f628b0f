package ui_test

import (
	"context"
	"fmt"
	"log"
	"time"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/widgets"
)

// run shows a view on a simulated chip, with a fake clock, until it quits.
func run(view ui.View) {
	clock := sim.NewClock()
	dev, err := eve.New(sim.New(sim.Opts{Clock: clock}), &eve.Opts{Clock: clock})
	if err != nil {
		log.Fatal(err)
	}
	if err := ui.NewLoop(context.Background(), dev, view, ui.Options{}).Run(); err != nil {
		log.Fatal(err)
	}
}

func ExampleContext_Every() {
	left := 3
	run(func(ctx *ui.Context) ui.Widget {
		if left == 0 {
			ctx.Quit()
			return widgets.Label{Text: "Done"}
		}
		ctx.Every("countdown", time.Second, func() {
			left--
			fmt.Println(left)
		})
		return widgets.Label{Text: fmt.Sprint(left)}
	})
	// Output:
	// 2
	// 1
	// 0
}

func ExampleContext_Go() {
	run(func(ctx *ui.Context) ui.Widget {
		status := ui.State[string](ctx)
		ctx.Go("connect", func(context.Context) {
			reply := "connected" // after slow work
			ctx.Post(func() { *status = reply })
		})
		if *status != "" {
			fmt.Println(*status)
			ctx.Quit()
		}
		return widgets.Label{Text: *status}
	})
	// Output: connected
}

func ExampleTween() {
	width := 40.0
	run(func(ctx *ui.Context) ui.Widget {
		ctx.After("grow", time.Second, func() { width = 200 })
		now := ui.State[ui.Tween](ctx).Follow(ctx, width, 300*time.Millisecond, ui.EaseInOut)
		if now == 200 {
			fmt.Println("arrived")
			ctx.Quit()
		}
		return widgets.Box{Width: now, Height: 40, Fill: ctx.Theme().Colors.Primary}
	})
	// Output: arrived
}
