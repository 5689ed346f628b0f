package main

import (
	"fmt"
	"image"
	"slices"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
)

const (
	white  = 0xFFFFFF
	black  = 0x000000
	ground = 0x20242A
	amber  = 0xFFB000

	cornerSteps = 8
	margin      = cornerSteps + 4
	gap         = 4
)

// card is a test card being drawn. Its shapes are clipped clears, which lie
// exactly on pixels: a primitive's soft edge would hide a shift of one.
type card struct {
	gen        chip.Gen
	screen     image.Rectangle
	font       int16
	lineHeight int
	cmds       []cmd.Command
}

func showCard(dev *eve.Dev, m moment) error {
	c := card{gen: dev.Chip().Gen(), screen: image.Rectangle{Max: dev.Size()}, font: 26, lineHeight: 23}
	if size := dev.Size(); size.X >= 640 && size.Y >= 400 {
		c.font, c.lineHeight = 28, 30
	}
	if c.gen > chip.EVE1 {
		c.add(dl.VertexFormat(0)) // sixteenths do not reach across the widest panels
	}
	c.edges()
	inside := c.screen.Inset(margin)
	rows := func(from, to int) image.Rectangle {
		r := inside
		r.Min.Y, r.Max.Y = inside.Min.Y+inside.Dy()*from/20, inside.Min.Y+inside.Dy()*to/20
		return r
	}
	c.bars(rows(0, 5))
	c.middle(rows(5, 13).Inset(gap), dev, m)
	c.ramps(rows(13, 20))
	for _, t := range m.touches {
		if t.Down {
			c.cross(t.Point)
		}
	}
	return dev.Draw(c.cmds...)
}

func (c *card) add(cmds ...cmd.Command) { c.cmds = append(c.cmds, cmds...) }

func (c *card) clip(r image.Rectangle) {
	r = r.Intersect(c.screen)
	c.add(dl.ScissorXY(c.gen, r.Min.X, r.Min.Y), dl.ScissorSize(c.gen, r.Dx(), r.Dy()))
}

func (c *card) fill(r image.Rectangle, rgb uint32) {
	c.clip(r)
	c.add(clearColor(rgb), dl.Clear(true, false, false))
}

func (c *card) color(rgb uint32) { c.add(dl.ColorRGB(uint8(rgb>>16), uint8(rgb>>8), uint8(rgb))) }

// label centres text in r.
func (c *card) label(r image.Rectangle, rgb uint32, text string) {
	c.clip(r)
	c.color(rgb)
	c.add(cmd.Text{X: int16(r.Min.X + r.Dx()/2), Y: int16(r.Min.Y + r.Dy()/2), Font: c.font, Options: cmd.OptCenter, Text: text})
}

// edges frames the screen. In each corner is a stair of one pixel a step, so
// that the lost steps tell how far the picture is shifted.
func (c *card) edges() {
	c.fill(c.screen, white)
	c.fill(c.screen.Inset(1), ground)
	w, h := c.screen.Dx(), c.screen.Dy()
	for i := 1; i <= cornerSteps; i++ {
		in, out := 1+i, 2+cornerSteps-i
		c.fill(image.Rect(1, 1, in, out), amber)
		c.fill(image.Rect(w-1, 1, w-in, out), amber)
		c.fill(image.Rect(1, h-1, in, h-out), amber)
		c.fill(image.Rect(w-1, h-1, w-in, h-out), amber)
	}
}

// bars name their colours, so that swapped wires are plain to see.
func (c *card) bars(r image.Rectangle) {
	bars := [...]struct {
		names    []string // from the longest
		rgb, ink uint32
	}{
		{[]string{"Red", "R"}, 0xFF0000, white},
		{[]string{"Green", "G"}, 0x00FF00, black},
		{[]string{"Blue", "B"}, 0x0000FF, white},
		{[]string{"Cyan", "C"}, 0x00FFFF, black},
		{[]string{"Magenta", "Mag.", "M"}, 0xFF00FF, black},
		{[]string{"Yellow", "Y"}, 0xFFFF00, black},
		{[]string{"White", "W"}, white, black},
		{[]string{"Black", "K"}, black, white},
	}
	letters := r.Dx() / len(bars) / (c.lineHeight * 2 / 5) // that fit in a bar
	for i, b := range bars {
		cell := image.Rect(r.Min.X+r.Dx()*i/len(bars), r.Min.Y, r.Min.X+r.Dx()*(i+1)/len(bars), r.Max.Y)
		c.fill(cell, b.rgb)
		name := b.names[len(b.names)-1]
		if letters >= len("Yellow") {
			name = b.names[slices.IndexFunc(b.names, func(n string) bool { return len(n) <= letters })]
		}
		c.label(cell, b.ink, name)
	}
}

// ramps show a stuck or swapped bit as a step.
func (c *card) ramps(r image.Rectangle) {
	for i, rgb := range [...]uint32{0xFF0000, 0x00FF00, 0x0000FF, white} {
		c.clip(image.Rect(r.Min.X, r.Min.Y+r.Dy()*i/4, r.Max.X, r.Min.Y+r.Dy()*(i+1)/4))
		c.add(cmd.Gradient{X0: int16(r.Min.X), X1: int16(r.Max.X - 1), RGB1: rgb})
	}
}

func (c *card) middle(r image.Rectangle, dev *eve.Dev, m moment) {
	side := min(r.Dy(), r.Dx()/5)
	top := r.Min.Y + (r.Dy()-side)/2
	c.ring(image.Rect(r.Min.X, top, r.Min.X+side, top+side), m.beat%2 == 0)
	c.fineLines(image.Rect(r.Max.X-side, top, r.Max.X, top+side))

	touch := "Touch the screen"
	if t := m.touches[0]; t.Down {
		touch = fmt.Sprintf("Touch at %d, %d", t.Point.X, t.Point.Y)
	}
	height := min(r.Dy()/3, c.lineHeight)
	line := image.Rect(r.Min.X+side, 0, r.Max.X-side, height).Add(image.Pt(0, r.Min.Y+(r.Dy()-3*height)/2))
	c.label(line, white, dev.Panel().Name)
	c.label(line.Add(image.Pt(0, height)), 0xB0B8C4, fmt.Sprintf("%v at %.0f Hz", dev.Chip(), 1/dev.FramePeriod().Seconds()))
	c.label(line.Add(image.Pt(0, 2*height)), amber, touch)
}

// ring is round if the pixels are square. Its centre blinks while frames arrive.
func (c *card) ring(r image.Rectangle, lit bool) {
	scale, radius := 1, min(r.Dx()/2-1, 255)
	if c.gen == chip.EVE1 {
		scale = 16
	}
	disc := func(radius int, rgb uint32) {
		c.color(rgb)
		c.add(dl.PointSize(16*radius), dl.Vertex2F(scale*(r.Min.X+r.Dx()/2), scale*(r.Min.Y+r.Dy()/2)))
	}
	c.clip(r)
	c.add(dl.Begin(dl.Points))
	disc(radius, white)
	disc(radius-3, ground)
	if lit {
		disc(radius/4, amber)
	}
}

// fineLines are a pixel wide, upright above and level below. They sparkle or
// smear if the panel samples on the wrong edge of the pixel clock.
func (c *card) fineLines(r image.Rectangle) {
	const most = 96 // a side, in pixels, to spare the list
	r = r.Inset(max(r.Dx()-most+1, 0) / 2)
	c.fill(r, black)
	half := r.Min.Y + r.Dy()/2
	for x := r.Min.X; x < r.Max.X; x += 2 {
		c.fill(image.Rect(x, r.Min.Y, x+1, half), white)
	}
	for y := half + 1; y < r.Max.Y; y += 2 {
		c.fill(image.Rect(r.Min.X, y, r.Max.X, y+1), white)
	}
}

// cross reaches the edges, so that it shows round a finger.
func (c *card) cross(p image.Point) {
	for _, line := range [...]struct {
		half int
		rgb  uint32
	}{{1, black}, {0, amber}} {
		c.fill(image.Rect(0, p.Y-line.half, c.screen.Dx(), p.Y+line.half+1), line.rgb)
		c.fill(image.Rect(p.X-line.half, 0, p.X+line.half+1, c.screen.Dy()), line.rgb)
	}
}
