package widgets

import (
	"image"
	"math"

	"github.com/eveui/eveui/ui"
)

// px returns a length in whole pixels, as the canvas takes it.
func px(n *ui.Node, units float64) float64 { return float64(n.Px(units)) }

// area returns the widget's bounds in its own coordinates.
func area(n *ui.Node) image.Rectangle { return image.Rectangle{Max: n.Size()} }

// centered returns a rectangle of a size in the middle of r.
func centered(size image.Point, r image.Rectangle) image.Rectangle {
	return image.Rectangle{Max: size}.Add(r.Min).Add(r.Size().Sub(size).Div(2))
}

// mirrored returns r as it should be painted in the widget's reading direction.
func mirrored(n *ui.Node, r image.Rectangle) image.Rectangle {
	if n.RightToLeft() {
		r.Min.X, r.Max.X = n.Size().X-r.Max.X, n.Size().X-r.Min.X
	}
	return r
}

func finite(v float64) bool { return !math.IsNaN(v) && !math.IsInf(v, 0) }

// clamp limits v to a range. NaN gives low.
func clamp(v, low, high float64) float64 {
	if !(v > low) {
		return low
	}
	return min(v, high)
}

func round(v float64) int { return int(math.Round(v)) }
