package main

import (
	"image"
	"image/color"
	"math"

	"github.com/eveui/eveui/font"
	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/theme"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/widgets"
)

var white = rgb(0xFFFFFF)

func rgb(hex uint32) color.NRGBA { return theme.RGB(hex) }

// board puts its children at coordinates, since that is how the scenes are
// defined. It fills its room.
type board []pin

// pin is a child of a board.
type pin struct {
	x, y   float64
	anchor anchor
	w, h   float64 // zero leaves the size to the child
	child  ui.Widget
}

// anchor says which point of a child lies at its pin.
type anchor struct{ x, y layout.Align }

var (
	topLeft     = anchor{layout.Start, layout.Start}
	topRight    = anchor{layout.End, layout.Start}
	middleLeft  = anchor{layout.Start, layout.Center}
	middleRight = anchor{layout.End, layout.Center}
	centre      = anchor{layout.Center, layout.Center}
)

func (b board) Layout(n *ui.Node, c layout.Constraints) image.Point {
	for _, p := range b {
		child, room := n.Child(p.child), layout.Loose(image.Pt(layout.Unbounded, layout.Unbounded))
		if p.w > 0 {
			room = layout.Tight(image.Pt(n.Px(p.w), n.Px(p.h)))
		}
		size := child.Layout(room)
		child.Place(image.Pt(n.Px(p.x)-p.anchor.x.Offset(size.X), n.Px(p.y)-p.anchor.y.Offset(size.Y)))
	}
	return c.Max
}

// at pins a child into a rectangle.
func at(x, y, w, h float64, child ui.Widget) pin {
	return pin{x: x, y: y, anchor: topLeft, w: w, h: h, child: child}
}

func panel(x, y, w, h, radius float64, fill color.NRGBA) pin {
	return at(x, y, w, h, widgets.Box{Fill: fill, Radius: radius})
}

// text pins a line in a ROM font.
func text(x, y float64, a anchor, rom int, ink color.NRGBA, s string) pin {
	return pin{x: x, y: y, anchor: a, child: widgets.Label{Text: s, Font: font.Style{Face: font.ROM(rom)}, Color: ink}}
}

// slide shows its child x units to the right of its place.
type slide struct {
	x     float64
	child ui.Widget
}

func (s slide) Layout(n *ui.Node, c layout.Constraints) image.Point {
	n.Clip()
	child := n.Child(s.child)
	child.Layout(c)
	child.Shift(image.Pt(int(math.Round(s.x*n.Scale())), 0))
	return c.Max
}

// wave returns a sine of some amplitude, rate and phase at a time. Its products
// are rounded as they are made, so that every CPU plays the same scene.
func wave(amplitude, rate, phase, t float64) float64 {
	return float64(amplitude * math.Sin(float64(rate*t)+phase))
}
