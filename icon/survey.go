package icon

import "golang.org/x/exp/shiny/iconvg"

const maxPaths = 256

// survey walks an icon without drawing it. The rasteriser takes time by the
// length of a path, on the image or off it, so one damaged coordinate could keep
// it busy for hours.
type survey struct {
	iconvg.Rasterizer // with no image, for the calls that do not matter here

	side   float32 // the shorter one of the view box
	budget float32 // for the sum of all coordinates
	paths  int
	absurd bool
}

func (s *survey) Reset(m iconvg.Metadata) {
	s.side = min(m.ViewBox.AspectRatio())
	s.budget = 1 << 14
	s.see(m.ViewBox.Min[0], m.ViewBox.Min[1], m.ViewBox.Max[0], m.ViewBox.Max[1])
}

func (s *survey) see(coordinates ...float32) {
	for _, v := range coordinates {
		sides := max(v, -v) / s.side
		s.budget -= sides
		s.absurd = s.absurd || !(sides <= 64 && s.budget >= 0)
	}
}

func (s *survey) StartPath(_ uint8, x, y float32) {
	s.paths++
	s.absurd = s.absurd || s.paths > maxPaths
	s.see(x, y)
}

func (s *survey) AbsArcTo(rx, ry, turn float32, _, _ bool, x, y float32) {
	s.see(rx, ry, turn, x, y)
	if rx != 0 && ry != 0 {
		// Radii too short for the arc grow in proportion.
		s.see(rx/ry*s.side, ry/rx*s.side)
	}
}

func (s *survey) RelArcTo(rx, ry, turn float32, large, sweep bool, x, y float32) {
	s.AbsArcTo(rx, ry, turn, large, sweep, x, y)
}

func (s *survey) ClosePathEndPath() {}

func (s *survey) AbsLineTo(x, y float32)             { s.see(x, y) }
func (s *survey) RelLineTo(x, y float32)             { s.see(x, y) }
func (s *survey) AbsSmoothQuadTo(x, y float32)       { s.see(x, y) }
func (s *survey) RelSmoothQuadTo(x, y float32)       { s.see(x, y) }
func (s *survey) ClosePathAbsMoveTo(x, y float32)    { s.see(x, y) }
func (s *survey) ClosePathRelMoveTo(x, y float32)    { s.see(x, y) }
func (s *survey) AbsHLineTo(x float32)               { s.see(x) }
func (s *survey) RelHLineTo(x float32)               { s.see(x) }
func (s *survey) AbsVLineTo(y float32)               { s.see(y) }
func (s *survey) RelVLineTo(y float32)               { s.see(y) }
func (s *survey) AbsQuadTo(a, b, x, y float32)       { s.see(a, b, x, y) }
func (s *survey) RelQuadTo(a, b, x, y float32)       { s.see(a, b, x, y) }
func (s *survey) AbsSmoothCubeTo(a, b, x, y float32) { s.see(a, b, x, y) }
func (s *survey) RelSmoothCubeTo(a, b, x, y float32) { s.see(a, b, x, y) }
func (s *survey) AbsCubeTo(a, b, c, d, x, y float32) { s.see(a, b, c, d, x, y) }
func (s *survey) RelCubeTo(a, b, c, d, x, y float32) { s.see(a, b, c, d, x, y) }
