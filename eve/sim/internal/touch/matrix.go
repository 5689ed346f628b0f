// Package touch is the geometry of touch: the panel under the finger, the
// transform from its readings to the screen, rotation, and trackers.
package touch

import "image"

// Matrix is REG_TOUCH_TRANSFORM_A to F, in 16.16 fixed point.
type Matrix [6]int32

// Identity is the matrix after reset.
func Identity() Matrix { return Matrix{1 << 16, 0, 0, 0, 1 << 16, 0} }

// Apply returns where m takes p.
func (m Matrix) Apply(p image.Point) image.Point {
	row := func(r []int32) int {
		return int(int16((int64(r[0])*int64(p.X) + int64(r[1])*int64(p.Y) + int64(r[2])) >> 16))
	}
	return image.Pt(row(m[:3]), row(m[3:]))
}

// Then returns the matrix that applies m and then n.
func (m Matrix) Then(n Matrix) Matrix {
	var out Matrix
	for row := 0; row < 6; row += 3 {
		for col := range 3 {
			out[row+col] = int32((int64(n[row])*int64(m[col]) + int64(n[row+1])*int64(m[3+col])) >> 16)
		}
		out[row+2] += n[row+2]
	}
	return out
}

// Solve returns the matrix that takes three points to three others, and false
// if the first three are in line.
func Solve(from, to [3]image.Point) (Matrix, bool) {
	u, v := from[0].Sub(from[2]), from[1].Sub(from[2])
	ux, uy, vx, vy := int64(u.X), int64(u.Y), int64(v.X), int64(v.Y)
	det := ux*vy - vx*uy
	if det == 0 {
		return Matrix{}, false
	}
	row := func(t0, t1, t2 int) (int32, int32, int32) {
		p, q := int64(t0-t2), int64(t1-t2)
		a, b := p*vy-q*uy, q*ux-p*vx
		c := int64(t2)*det - a*int64(from[2].X) - b*int64(from[2].Y)
		return int32(a << 16 / det), int32(b << 16 / det), int32(c << 16 / det)
	}
	var m Matrix
	m[0], m[1], m[2] = row(to[0].X, to[1].X, to[2].X)
	m[3], m[4], m[5] = row(to[0].Y, to[1].Y, to[2].Y)
	return m, true
}

// Rotation is a value of REG_ROTATE.
type Rotation uint8

// Portrait reports whether r exchanges width and height.
func (r Rotation) Portrait() bool { return r&2 != 0 }

// flips reports which of the panel's axes run backwards.
func (r Rotation) flips() (x, y bool) {
	const flipX, flipY = 0b1001_1010, 0b1010_0110
	return flipX>>(r&7)&1 != 0, flipY>>(r&7)&1 != 0
}

func (r Rotation) mirror(panel image.Point) Matrix {
	m := Identity()
	x, y := r.flips()
	if x {
		m[0], m[2] = -1<<16, int32(panel.X-1)<<16
	}
	if y {
		m[4], m[5] = -1<<16, int32(panel.Y-1)<<16
	}
	return m
}

func (r Rotation) exchange() Matrix {
	if r.Portrait() {
		return Matrix{0, 1 << 16, 0, 1 << 16, 0, 0}
	}
	return Identity()
}

// ToScreen returns the matrix from the pixels of a panel of the given size to
// the rotated coordinates that display lists use.
func (r Rotation) ToScreen(panel image.Point) Matrix { return r.mirror(panel).Then(r.exchange()) }

// ToPanel returns the inverse of ToScreen.
func (r Rotation) ToPanel(panel image.Point) Matrix { return r.exchange().Then(r.mirror(panel)) }
