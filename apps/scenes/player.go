package main

import (
	"fmt"
	"strings"

	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/widgets"
)

// The scenes are laid out in these units, and scaled to the panel. The strip
// above top is where the vendor's benchmark shows its statistics.
const (
	width, height = 800, 480
	top           = 44
)

const framesPerSecond = 60

// scene is a screen as a function of the frame's number, counted from 0.
type scene struct {
	name string
	view func(ctx *ui.Context, frame int) ui.Widget
}

var scenes = []scene{
	{"gauge", gaugeScene},
	{"transitions", transitionsScene},
	{"list", listScene},
	{"text", textScene},
	{"chart", chartScene},
	{"pages", pagesScene},
	{"history", historyScene},
}

func seconds(frame int) float64 { return float64(frame) / framesPerSecond }

func sceneNames() string {
	var names []string
	for _, s := range scenes {
		names = append(names, s.name)
	}
	return strings.Join(names, ", ")
}

func findScene(name string) (scene, error) {
	for _, s := range scenes {
		if s.name == name {
			return s, nil
		}
	}
	return scene{}, fmt.Errorf("-scene: %q is not one of %s", name, sceneNames())
}

// player counts frames and not time, so a slow bus drops none.
type player struct {
	scene  scene
	frames int // to play; 0 is no end
	played int
}

func (p *player) view(ctx *ui.Context) ui.Widget {
	if p.frames == 0 || p.played < p.frames {
		p.played++
	}
	if p.played == p.frames {
		ctx.Quit()
	} else {
		ctx.NextFrame()
	}
	return widgets.Scaled{Width: width, Height: height, Child: p.scene.view(ctx, p.played-1)}
}

// sceneTheme is flat, with the ROM fonts.
func sceneTheme() theme.Theme {
	t := theme.Classic()
	t.Name, t.Look = "scenes", theme.LookFlat
	t.Colors.Background, t.Colors.TextMuted = rgb(0x0A0E14), rgb(0xA8B4C4)
	t.Gauge.Fill, t.Gauge.Accent, t.Gauge.Thickness = rgb(0x2A3648), white, 6
	t.List.Scrollbar, t.List.Accent, t.Space.XS = 10, rgb(0x5A6676), 6
	t.Chart.Thickness = 3
	return t
}
