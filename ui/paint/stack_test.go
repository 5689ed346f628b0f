package paint_test

import (
	"fmt"
	"image"
	"testing"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
	"github.com/eveui/eveui/ui/uitest"
	"github.com/eveui/eveui/widgets"
)

// board lays 400 widgets out over the screen.
type board []ui.Widget

func (b board) Layout(n *ui.Node, c layout.Constraints) image.Point {
	for i, w := range b {
		child, at := n.Child(w), buttonAt(c.Max, i)
		child.Layout(layout.Tight(at.Size()))
		child.Place(at.Min)
	}
	return c.Max
}

func (board) Paint(n *ui.Node, c *paint.Canvas) { c.Box(image.Rectangle{Max: n.Size()}, 0, grey) }

// TestABakedPageTakesTaps goes through the loop, the encoder and the simulator.
func TestABakedPageTakesTaps(t *testing.T) {
	var taps [400]int
	s := uitest.New(t, func(*ui.Context) ui.Widget {
		var b board
		for i := range taps {
			b = append(b, widgets.Button{Text: fmt.Sprint(taps[i]), OnTap: func() { taps[i]++ }})
		}
		return b
	}, uitest.Chip(chip.FT812), uitest.Panel("800x480"))
	for _, i := range []int{0, 253, 254, 399, 399} {
		want, before := taps[i]+1, s.Image()
		b := buttonAt(wide, i)
		s.TapAt(b.Min.Add(b.Size().Div(2)))
		if after := s.Image(); taps[i] != want || unlike(before, after, 0) == 0 {
			t.Errorf("button %d has had %d taps, and %d pixels changed", i, taps[i], unlike(before, after, 0))
		}
	}
}
