package expand

import (
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
)

// one is 1 in the 16.16 fixed point of matrices.
const one = 1 << 16

// matrix maps the screen to a bitmap, so it holds the inverse of what the
// commands ask for. Each row gives one of the bitmap's coordinates.
type matrix [2][3]int32

func identity() matrix { return matrix{{one, 0, 0}, {0, one, 0}} }

func mul(a, b int32) int32 { return int32(int64(a) * int64(b) >> 16) }

func (m *matrix) translate(x, y int32) {
	m[0][2] -= x
	m[1][2] -= y
}

func (m *matrix) scale(x, y int32) {
	for row, factor := range [...]int32{x, y} {
		inverse := int32(-1)
		if factor < -1 || factor > 1 {
			inverse = mulDiv(one, one, factor)
		}
		for i := range m[row] {
			m[row][i] = mul(m[row][i], inverse)
		}
	}
}

func (s *State) rotate(angle int32) {
	m, sin, cos := &s.matrix, 2*s.sin(angle), 2*s.cos(angle)
	for i := range m[0] {
		x, y := m[0][i], m[1][i]
		m[0][i], m[1][i] = mul(x, cos)+mul(y, sin), mul(x, -sin)+mul(y, cos)
	}
}

// Matrix returns the results of CMD_GETMATRIX.
func (s *State) Matrix() cmd.GetMatrix {
	m := &s.matrix
	return cmd.GetMatrix{A: m[0][0], B: m[0][1], C: m[0][2], D: m[1][0], E: m[1][1], F: m[1][2]}
}

// transform runs the commands of the bitmap transform.
func (s *State) transform(c cmd.Command) error {
	switch c := c.(type) {
	case cmd.LoadIdentity:
		s.matrix = identity()
	case cmd.Translate:
		s.matrix.translate(c.X, c.Y)
	case cmd.Scale:
		s.matrix.scale(c.X, c.Y)
	case cmd.Rotate:
		s.rotate(c.Angle)
	case cmd.RotateAround:
		s.matrix.translate(c.X*one, c.Y*one)
		s.rotate(c.Angle)
		s.matrix.scale(c.Scale, c.Scale)
		s.matrix.translate(-c.X*one, -c.Y*one)
	case cmd.SetMatrix:
		m := &s.matrix
		s.put(word(dl.OpBitmapTransformF, m[1][2]>>8, 24),
			s.coefficient(dl.OpBitmapTransformE, m[1][1]), s.coefficient(dl.OpBitmapTransformD, m[1][0]),
			word(dl.OpBitmapTransformC, m[0][2]>>8, 24),
			s.coefficient(dl.OpBitmapTransformB, m[0][1]), s.coefficient(dl.OpBitmapTransformA, m[0][0]))
	case cmd.BitmapTransform:
		s.mapTriangle(triangle{{c.X0, c.Y0}, {c.X1, c.Y1}, {c.X2, c.Y2}},
			triangle{{c.TX0, c.TY0}, {c.TX1, c.TY1}, {c.TX2, c.TY2}})
	default:
		return ErrNotDrawing
	}
	return nil
}

// coefficient uses the finer format of BT81x where the value fits it.
func (s *State) coefficient(op dl.Op, v int32) dl.Word {
	if s.gen >= chip.EVE3 && -2*one < v && v < 2*one {
		return word(op, v>>1, 17).Precise()
	}
	return word(op, v>>8, 17)
}

// triangle is three points in pixels.
type triangle [3]point

func (t triangle) determinant() int32 {
	return (t[0].x-t[2].x)*(t[1].y-t[2].y) - (t[1].x-t[2].x)*(t[0].y-t[2].y)
}

// solve returns, in 256ths, the a, b and c for which ax+by+c is u, v and w at
// the triangle's corners.
func (s *State) solve(t triangle, u, v, w int32) (a, b, c int32) {
	p, q, r, k := t[0], t[1], t[2], t.determinant()
	a = (u-w)*(q.y-r.y) - (v-w)*(p.y-r.y)
	b = (p.x-r.x)*(v-w) - (u-w)*(q.x-r.x)
	a, b = mulDiv(a, 256, k), mulDiv(b, 256, k)
	// From FT81x on, a large triangle gives up precision to keep c in range.
	for k = -k; s.gen > chip.EVE1 && (k > 1<<20 || k < -1<<20); k >>= 1 {
		p.x, q.x, r.x = p.x>>1, q.x>>1, r.x>>1
	}
	c = p.x*(r.y*v-q.y*w) + q.x*(p.y*w-r.y*u) + r.x*(q.y*u-p.y*v)
	return a, b, mulDiv(c, 256, k)
}

// mapTriangle writes the transform that shows three points of a bitmap at
// three points of the screen.
func (s *State) mapTriangle(screen, bitmap triangle) {
	a, b, c := s.solve(screen, bitmap[0].x, bitmap[1].x, bitmap[2].x)
	d, e, f := s.solve(screen, bitmap[0].y, bitmap[1].y, bitmap[2].y)
	s.put(word(dl.OpBitmapTransformA, a, 17), word(dl.OpBitmapTransformB, b, 17),
		word(dl.OpBitmapTransformD, d, 17), word(dl.OpBitmapTransformE, e, 17),
		word(dl.OpBitmapTransformC, c, 24), word(dl.OpBitmapTransformF, f, 24))
}

// TransformResult returns the result of CMD_BITMAP_TRANSFORM: all ones, or 0
// if the points on the screen lie in a line.
func TransformResult(c cmd.BitmapTransform) uint32 {
	if (triangle{{c.X0, c.Y0}, {c.X1, c.Y1}, {c.X2, c.Y2}}).determinant() == 0 {
		return 0
	}
	return ^uint32(0)
}
