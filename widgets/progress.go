package widgets

import (
	"cmp"
	"image"
	"image/color"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// Progress shows how much of a task is done, as a bar or a ring. For a task of
// unknown length, use a [Spinner].
type Progress struct {
	// Value is from 0 to 1.
	Value float64
	Ring  bool
	// Size is a ring's diameter or a bar's length. Either also fills the room
	// that it is made to.
	Size float64
	// Child is shown inside a ring, or after a bar.
	Child ui.Widget
	Color color.NRGBA
}

const (
	progressLength = 160 // units, of a bar
	// classicBar is the least thickness, in units, at which the chip's progress
	// and scroll bars look like bars.
	classicBar = 10
)

// progressState is where a bar lies.
type progressState struct{ track image.Rectangle }

// Layout implements [ui.Widget].
func (p Progress) Layout(n *ui.Node, c layout.Constraints) image.Point {
	th := n.Theme()
	if p.Ring {
		diameter := th.Progress.Size
		if p.Child != nil {
			diameter *= 2
		}
		size := square(c, cmp.Or(n.Px(p.Size), n.Px(diameter)))
		placeInside(n, p.Child, size, ringIn(size, ringThickness(n, size)).radius)
		return size
	}

	thickness := n.Px(th.Progress.Thickness) + 2*n.Px(th.Border)
	if classic(n) {
		thickness = max(thickness, n.Px(classicBar))
	}
	child := n.Child(p.Child)
	after, gap := child.Layout(layout.Loose(image.Pt(c.Max.X/2, c.Max.Y))), 0
	if after.X > 0 {
		gap = n.Px(th.Space.S)
	}
	length := cmp.Or(n.Px(p.Size), n.Px(progressLength))
	size := c.Constrain(image.Pt(length+gap+after.X, max(thickness, after.Y)))
	child.Place(image.Pt(size.X-after.X, (size.Y-after.Y)/2))
	room := image.Pt(max(0, size.X-gap-after.X), size.Y)
	ui.State[progressState](n).track = centered(image.Pt(room.X, min(thickness, room.Y)), image.Rectangle{Max: room})
	return size
}

// ringThickness returns the theme's, or less for a small ring.
func ringThickness(n *ui.Node, size image.Point) float64 {
	return min(px(n, n.Theme().Progress.Thickness), float64(max(2, min(size.X, size.Y)/9)))
}

// Paint implements [ui.Painter].
func (p Progress) Paint(n *ui.Node, c *paint.Canvas) {
	th, value := n.Theme(), clamp(p.Value, 0, 1)
	groove, fill := cmp.Or(th.Progress.Fill, th.Colors.SurfaceHigh), accent(n, p.Color, th.Progress.Accent)
	track := ui.State[progressState](n).track
	if !p.Ring && classic(n) {
		style := chipStyle(n)
		style.Color = fill
		if n.RightToLeft() {
			// The chip fills from the left, so it is given what is left to do.
			style.Color, style.Back, style.Flat, value = style.Back, fill, true, 1-value
		}
		c.ChipProgress(mirrored(n, track), value, style)
		return
	}
	if value == 0 {
		fill.A = 0 // or its round ends would show
	}
	if p.Ring {
		width := ringThickness(n, n.Size())
		r := ringIn(n.Size(), width/2)
		c.Arc(r.center, r.radius, width, 0, 360, groove)
		c.Arc(r.center, r.radius, width, 0, 360*value, fill)
		return
	}
	radius := float64(track.Dy()) / 2
	paintSurface(n, c, mirrored(n, track), radius, groove)
	done := track.Inset(n.Px(th.Border))
	done.Max.X = done.Min.X + min(done.Dx(), max(done.Dy(), round(value*float64(done.Dx()))))
	c.Box(mirrored(n, done), radius, fill)
}
