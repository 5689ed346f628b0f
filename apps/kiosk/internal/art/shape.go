package art

import (
	"math"
	"math/cmplx"
	"slices"
)

// point is x + yi, on a sheet 100 wide and high with y downwards.
type point = complex128

// shape is closed outlines. Where two overlap they must run the same way round.
type shape [][]point

// polar returns the point at a distance from the origin, in degrees clockwise from the right.
func polar(distance, degrees float64) point { return cmplx.Rect(distance, degrees*math.Pi/180) }

func pt(x, y float64) point { return complex(x, y) }

// arc returns points along an ellipse between two angles.
func arc(center point, rx, ry, from, to float64) []point {
	steps := 10 + int(2*max(rx, ry))
	points := make([]point, steps+1)
	for i := range points {
		unit := polar(1, from+(to-from)*float64(i)/float64(steps))
		points[i] = center + pt(rx*real(unit), ry*imag(unit))
	}
	return points
}

// wave returns points along so many ripples, rightwards from start.
func wave(start point, length, height, ripples float64) []point {
	points := make([]point, int(ripples*10)+1)
	for i := range points {
		points[i] = start + pt(length*float64(i)/float64(len(points)-1), imag(polar(height, float64(i)*36)))
	}
	return points
}

// bend returns points along the curve from a to b that is pulled towards control.
func bend(a, control, b point) []point {
	const steps = 10
	points := make([]point, steps+1)
	for i := range points {
		t := pt(float64(i)/steps, 0)
		points[i] = (1-t)*(1-t)*a + 2*t*(1-t)*control + t*t*b
	}
	return points
}

func oval(center point, rx, ry float64) shape { return shape{arc(center, rx, ry, 0, 360)} }
func disc(center point, r float64) shape      { return oval(center, r, r) }

// dome is the upper half of an oval, or with a negative height the lower.
func dome(base point, rx, height float64) shape { return shape{arc(base, rx, height, 180, 360)} }

// poly joins corners, each rounded from a distance r.
func poly(r float64, corners ...point) shape {
	var outline []point
	for i, corner := range corners {
		toward := func(j int) point {
			edge := corners[j%len(corners)] - corner
			return corner + edge*pt(min(0.5, r/cmplx.Abs(edge)), 0)
		}
		outline = append(outline, bend(toward(i+len(corners)-1), corner, toward(i+1))...)
	}
	return shape{outline}
}

func box(from, to point, r float64) shape {
	return poly(r, from, pt(real(to), imag(from)), to, pt(real(from), imag(to)))
}

// taper is a cup's outline, about the middle of the sheet.
func taper(top, topWidth, bottom, bottomWidth, r float64) shape {
	return poly(r, pt(50-topWidth/2, top), pt(50+topWidth/2, top), pt(50+bottomWidth/2, bottom), pt(50-bottomWidth/2, bottom))
}

// band is the whole width of the sheet between two heights.
func band(top, bottom float64) shape { return box(pt(0, top), pt(100, bottom), 0) }

// frill is an oval with so many bumps on its edge.
func frill(center point, rx, ry float64, bumps int) shape {
	outline := make([]point, bumps*8)
	for i := range outline {
		unit := polar(0.9+math.Abs(imag(polar(0.14, float64(i)*22.5))), 360*float64(i)/float64(len(outline)))
		outline[i] = center + pt(rx*real(unit), ry*imag(unit))
	}
	return shape{outline}
}

// leaf is pointed at both ends.
func leaf(from, to point) shape {
	middle, side := (from+to)/2, (to-from)*0.55i
	return shape{slices.Concat(bend(from, middle+side, to), bend(to, middle-side, from))}
}

// line is a stroke through points, with round ends.
func line(width float64, points ...point) (s shape) {
	for i, to := range points[1:] {
		heading, r := cmplx.Phase(to-points[i])*180/math.Pi, width/2
		s = append(s, slices.Concat(arc(to, r, r, heading-90, heading+90), arc(points[i], r, r, heading+90, heading+270)))
	}
	return s
}

// turned returns s turned clockwise about a point.
func (s shape) turned(degrees float64, about point) shape {
	turn, result := polar(1, degrees), make(shape, len(s))
	for i, outline := range s {
		for _, p := range outline {
			result[i] = append(result[i], about+(p-about)*turn)
		}
	}
	return result
}

// hollow returns s, which is one outline, with a hole of the same direction cut out.
func (s shape) hollow(hole shape) shape {
	reversed := slices.Clone(hole[0])
	slices.Reverse(reversed)
	return shape{s[0], reversed}
}
