// Scenes is the benchmark of bytes on the bus: six animated screens that follow
// Bridgetek's BT817 GUI benchmark, and a scrolling chart. Each is an ordinary
// view, which declares all that it shows in every frame.
//
//	go run ./apps/scenes -scene list
//	go run ./apps/scenes -scene gauge -frames 361 -display spi
//
// docs/performance.md has the figures.
package main

import (
	"flag"
	"fmt"

	"github.com/eveui/eveui/ui/app"
)

func main() {
	name := flag.String("scene", scenes[0].name, "the `name` of the scene to play: "+sceneNames())
	frames := flag.Int("frames", 0, "exit after `N` frames, leaving the last on the screen; 0 plays for ever")

	var p player
	app.Main(p.view, app.Panel("800x480"), app.Theme(sceneTheme()), app.Setup(func() (err error) {
		if *frames < 0 {
			return fmt.Errorf("-frames: %d is negative", *frames)
		}
		p.frames = *frames
		p.scene, err = findScene(*name)
		return err
	}))
}
