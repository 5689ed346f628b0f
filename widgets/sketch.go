package widgets

import (
	"cmp"
	"image"
	"image/color"
	"math"

	"github.com/eveui/eveui/layout"
	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/paint"
)

// Sketch is a pad to draw or sign on. It takes all the width that it has.
type Sketch struct {
	// Drawing receives the strokes, for the application to read or clear. If it
	// is nil, the widget keeps them to itself.
	Drawing *Drawing
	// Hint shows while the pad is blank.
	Hint string
	// Pen is the width of the line, 32 at most. Zero is 3.
	Pen   float64
	Color color.NRGBA
	// Height is 120 if zero. The pad also fills the height that it is made to,
	// as under [Expand].
	Height   float64
	Disabled bool
	// OnStroke is called when the finger lifts.
	OnStroke func()
}

const (
	sketchHeight, sketchPen, maxSketchPen = 120, 3, 32 // units
	maxSketchSide                         = 2048       // pixels
	// Old ink dries into tiles, a batch of points at a time, so the list holds
	// the tiles and two batches of lines however much is drawn.
	inkTile, inkBatch = 96, 32
)

type sketchState struct {
	own Drawing

	// What the tiles were made of.
	drawing *Drawing
	erasure int
	size    image.Point
	pen     float64
	dried   int // points
	tiles   []tile
	columns int

	wet []paint.Point
}

type tile struct {
	ink     *image.Alpha // nil until something is drawn there
	version uint64
}

// Layout implements [ui.Widget].
func (s Sketch) Layout(n *ui.Node, c layout.Constraints) image.Point {
	if s.Disabled {
		n.Disable()
	}
	n.Accept(ui.DragsX | ui.DragsY | ui.Grabs)
	size := c.Constrain(image.Pt(c.Fill(n.Screen()).X, cmp.Or(n.Px(s.Height), n.Px(sketchHeight))))
	d := s.drawing(n)
	d.size = image.Pt(min(size.X, maxSketchSide), min(size.Y, maxSketchSide))
	d.pen = min(cmp.Or(px(n, s.Pen), px(n, sketchPen)), px(n, maxSketchPen))
	ui.State[sketchState](n).update(d)
	return size
}

func (s Sketch) drawing(n *ui.Node) *Drawing { return cmp.Or(s.Drawing, &ui.State[sketchState](n).own) }

// update brings the tiles and the wet lines up to date. The tiles never shrink,
// since a layout may try several sizes in every frame.
func (s *sketchState) update(d *Drawing) {
	size := image.Pt(max(s.size.X, d.size.X), max(s.size.Y, d.size.Y))
	if d != s.drawing || d.erasure != s.erasure || size != s.size || d.pen != s.pen || len(d.points) < s.dried {
		s.drawing, s.erasure, s.size, s.pen, s.dried = d, d.erasure, size, d.pen, 0
		s.columns = (size.X + inkTile - 1) / inkTile
		s.tiles = make([]tile, s.columns*((size.Y+inkTile-1)/inkTile))
	}
	for batched := len(d.points) / inkBatch * inkBatch; s.dried < batched; s.dried++ {
		s.dry(s.dried)
	}

	// The last dry batch stays wet too, in case its tiles take a frame to upload.
	s.wet = s.wet[:0]
	for _, p := range d.points[max(0, s.dried-inkBatch-1):] {
		if p.starts {
			s.wet = append(s.wet, paint.Pt(math.NaN(), 0))
		}
		s.wet = append(s.wet, paint.Pt(float64(p.X)+0.5, float64(p.Y)+0.5))
	}
}

// dry inks the line that ends at point i into each tile that it crosses.
func (s *sketchState) dry(i int) {
	pad := image.Rectangle{Max: s.size}
	_, _, reach := s.drawing.segment(i)
	reach = reach.Intersect(pad)
	for y := reach.Min.Y / inkTile; y*inkTile < reach.Max.Y; y++ {
		for x := reach.Min.X / inkTile; x*inkTile < reach.Max.X; x++ {
			t := &s.tiles[y*s.columns+x]
			if t.ink == nil {
				t.ink = image.NewAlpha(image.Rect(x*inkTile, y*inkTile, (x+1)*inkTile, (y+1)*inkTile).Intersect(pad))
			}
			if s.drawing.ink(t.ink, i) {
				t.version++
			}
		}
	}
}

// Paint implements [ui.Painter].
func (s Sketch) Paint(n *ui.Node, c *paint.Canvas) {
	th, state, d := n.Theme(), ui.State[sketchState](n), s.drawing(n)
	edge, border, radius := th.Colors.Outline, max(n.Px(1), n.Px(th.Border)), px(n, th.Field.Radius)
	if n.Disabled() {
		edge = th.Colors.SurfaceHigh
	} else if n.Pressed() {
		edge = th.Colors.Primary
	}
	inside := area(n).Inset(border)
	c.Box(area(n), radius, edge)
	c.Box(inside, radius-float64(border), th.Colors.Surface)
	if d.Empty() {
		hint := n.Shape(s.Hint, th.Type.Body, ui.TextBox{Width: max(1, inside.Dx()), MaxLines: 1})
		c.Text(hint, centered(hint.Size(), inside).Min, accent(n, th.Colors.TextMuted))
		return
	}

	ink := accent(n, s.Color, th.Colors.Text)
	ink.A = 0xFF // wet and dry ink overlap
	c.Clip(inside.Inset(int(radius * 0.3)))
	for _, t := range state.tiles {
		if t.version == 0 {
			c.Image(nil, image.Rectangle{}, paint.ImageOptions{}) // keeps the later tiles' places
		} else {
			c.Image(t.ink, t.ink.Rect, paint.ImageOptions{Tint: ink, Version: t.version})
		}
	}
	c.Polyline(state.wet, state.pen, ink)
}

// Handle implements [ui.Handler].
func (s Sketch) Handle(n *ui.Node, e ui.Event) {
	switch d := s.drawing(n); e.Kind {
	case ui.DragStart:
		d.add(e.Pos.Sub(e.Travel), true)
		d.add(e.Pos, false)
	case ui.Drag:
		d.add(e.Pos, false)
	case ui.DragEnd:
		notify(s.OnStroke)
	}
}
