package raster

import (
	"image"
	"math"
)

// Vertices and radii are in sixteenths of a pixel. The centre of a pixel has
// whole coordinates, so a rectangle's sharp edge lies on a half.
const (
	unit = 16
	half = unit / 2
)

// Coverage runs from 0 to full. A pixel with none may still be touched: it
// takes the tag and the stencil operation, and is blended with no alpha.
const (
	full      = 256
	untouched = -1
)

type kind uint8

const (
	clearObject kind = iota
	bitmapObject
	pointObject
	rectObject
	thinRectObject // a rectangle with a radius of less than a pixel
	lineObject     // neither level nor upright; those are rectangles
	leftOfEdge
	rightOfEdge
	aboveEdge
	belowEdge
)

// vertex is 64 bits wide because products of two need it.
type vertex struct{ x, y int64 }

// object is one thing that a list draws.
type object struct {
	bounds image.Rectangle // the pixels that it may touch, within the scissor
	kind   kind
	a, b   vertex
	radius int64
	length int64 // of a line, in 1/256 pixel
	bitmap int   // index in Renderer.bitmaps
	paint  paint
}

func floorPixel(v int64) int { return int(v >> 4) }
func ceilPixel(v int64) int  { return int((v + unit - 1) >> 4) }

// around returns the pixels whose centres are less than dx and dy outside the
// box with corners a and b.
func around(a, b vertex, dx, dy int64) image.Rectangle {
	return image.Rectangle{
		Min: image.Pt(floorPixel(min(a.x, b.x)-dx)+1, floorPixel(min(a.y, b.y)-dy)+1),
		Max: image.Pt(ceilPixel(max(a.x, b.x)+dx), ceilPixel(max(a.y, b.y)+dy)),
	}
}

func newPoint(at vertex, radius int64) object {
	return object{kind: pointObject, a: at, b: at, radius: radius, bounds: around(at, at, radius+unit, radius+unit)}
}

func newRect(a, b vertex, radius int64) object {
	a, b = vertex{min(a.x, b.x), min(a.y, b.y)}, vertex{max(a.x, b.x), max(a.y, b.y)}
	if radius < unit {
		return object{kind: thinRectObject, a: a, b: b, radius: radius, bounds: around(a, b, radius+half, radius+half)}
	}
	o := object{kind: rectObject, a: a, b: b, radius: radius, bounds: around(a, b, radius+unit, radius+half)}
	if a == b {
		o.kind = pointObject
	}
	return o
}

func newLine(a, b vertex, radius int64) object {
	if a.x == b.x || a.y == b.y {
		return newRect(a, b, radius)
	}
	if a.y > b.y {
		a, b = b, a
	}
	return object{
		kind: lineObject, a: a, b: b, radius: radius,
		length: distance(b.x-a.x, b.y-a.y), bounds: around(a, b, max(radius, half)+unit, radius+half),
	}
}

// newEdge returns one segment of an edge strip. It is not anti-aliased.
func newEdge(k kind, a, b vertex) object {
	if a.y > b.y {
		a, b = b, a
	}
	bounds := image.Rect(0, 0, MaxSize, MaxSize)
	switch k {
	case leftOfEdge, rightOfEdge:
		bounds.Min.Y, bounds.Max.Y = ceilPixel(a.y), ceilPixel(b.y)
	case aboveEdge:
		bounds.Max.Y = ceilPixel(b.y)
	default:
		bounds.Min.Y = ceilPixel(a.y)
	}
	if k == aboveEdge || k == belowEdge {
		bounds.Min.X, bounds.Max.X = floorPixel(min(a.x, b.x)), floorPixel(max(a.x, b.x))
	}
	return object{kind: k, a: a, b: b, bounds: bounds}
}

// extent returns the pixels of row y that o may touch.
func (o *object) extent(y int) (x0, x1 int) {
	x0, x1 = o.bounds.Min.X, o.bounds.Max.X
	py := int64(y) * unit
	var left, right int64 // centres strictly between these
	switch o.kind {
	case pointObject, rectObject:
		dy := max(o.a.y-py, py-o.b.y)
		reach := o.radius + half
		if o.kind == pointObject || dy >= half {
			reach = sqrt((o.radius+unit)*(o.radius+unit)-dy*dy) + 1
		}
		left, right = o.a.x-reach, o.b.x+reach
	case lineObject:
		centre := o.crossing(py)
		reach := (max(o.radius, half)+unit)*o.length/unit/(o.b.y-o.a.y) + 2
		left, right = centre-reach, centre+reach
	case leftOfEdge, rightOfEdge, aboveEdge, belowEdge:
		if py < o.a.y || py >= o.b.y {
			return x0, x1
		}
		x := floorPixel(o.crossing(py))
		if o.kind >= aboveEdge && o.b.x < o.a.x { // these round from their left end
			x = floorPixel(o.b.x + (o.b.y-py)*(o.a.x-o.b.x)/(o.b.y-o.a.y))
		}
		if o.kind == rightOfEdge || o.kind != leftOfEdge && (o.kind == aboveEdge) == (o.a.x < o.b.x) {
			return max(x0, x), x1
		}
		return x0, min(x1, x)
	default:
		return x0, x1
	}
	const limit = MaxSize * unit
	return max(x0, floorPixel(clamp(left, -unit, limit))+1), min(x1, ceilPixel(clamp(right, 0, limit)))
}

// crossing returns where the line through a and b meets a row.
func (o *object) crossing(py int64) int64 {
	return o.a.x + (py-o.a.y)*(o.b.x-o.a.x)/(o.b.y-o.a.y)
}

// plateau returns a coverage that no pixel of row y exceeds, and that every
// pixel has which lies between two that have it.
func (o *object) plateau(y int) int {
	py := int64(y) * unit
	switch o.kind {
	case rectObject:
		return int(o.rim(max(o.a.y-py, py-o.b.y, 0) * unit))
	case thinRectObject:
		if o.b.x-o.a.x >= 2*unit {
			return o.thinCoverage((o.a.x+unit+half)&^(unit-1), py)
		}
	}
	return full
}

// coverage returns how much of a pixel within o's extent is covered.
func (o *object) coverage(x, y int) int {
	px, py := int64(x)*unit, int64(y)*unit
	switch o.kind {
	case pointObject:
		return int(min(o.rim(distance(px-o.a.x, py-o.a.y)), 2*o.radius*unit))
	case rectObject:
		return o.rectCoverage(px, py)
	case thinRectObject:
		return o.thinCoverage(px, py)
	case lineObject:
		return o.lineCoverage(px, py)
	}
	return full
}

// rim returns the coverage at a distance, in 1/256 pixel, from o's core. It
// falls evenly over the one pixel that straddles the radius.
func (o *object) rim(distance int64) int64 {
	return clamp((o.radius+half)*unit-distance, 0, full)
}

// zones shares a pixel's width among the parts before lo, between, and past
// hi, and gives the distance from each part's side of the core.
func zones(p, lo, hi int64) (share, offset [3]int64) {
	before, past := clamp(lo-p+half, 0, unit), clamp(p+half-hi, 0, unit)
	return [3]int64{before, unit - before - past, past}, [3]int64{lo - p, 0, p - hi}
}

// rectCoverage weighs corners, sides and middle by their share of the pixel.
func (o *object) rectCoverage(px, py int64) int {
	wx, dx := zones(px, o.a.x, o.b.x)
	wy, dy := zones(py, o.a.y, o.b.y)
	if max(wx[0], wx[2], wy[0], wy[2]) < unit {
		return full // the pixel reaches into the core
	}
	var sum int64
	for j, h := range wy {
		for i, w := range wx {
			if w*h != 0 {
				sum += w * h * o.rim(distance(dx[i], dy[j]))
			}
		}
	}
	return int(sum / (unit * unit))
}

// thinCoverage is the area that a square-cornered box covers, dimmed by its
// radius unless the box fits in one row or column.
func (o *object) thinCoverage(px, py int64) int {
	overlap := func(p, lo, hi int64) int64 {
		return max(min(p+half, hi+o.radius)-max(p-half, lo-o.radius), 0)
	}
	w, h := overlap(px, o.a.x, o.b.x), overlap(py, o.a.y, o.b.y)
	if w == o.b.x-o.a.x+2*o.radius || h == o.b.y-o.a.y+2*o.radius {
		return int(w * h)
	}
	return int(w * h * o.radius / unit)
}

// lineCoverage weighs the body and the two caps by their share of the pixel.
// A line one pixel wide or less has square ends, and fades in place of thinning.
func (o *object) lineCoverage(px, py int64) int {
	dx, dy := o.b.x-o.a.x, o.b.y-o.a.y
	across := ((px-o.a.x)*dy - (py-o.a.y)*dx) * full
	if across < 0 {
		across = o.length - 1 - across // the signed distance rounds down
	}
	across /= o.length
	along := ((px-o.a.x)*dx + (py-o.a.y)*dy) * full / o.length
	before, past := clamp(full/2-along, 0, full), clamp(along+full/2-o.length, 0, full)
	between := full - before - past
	if o.radius <= half {
		if across >= full || between <= 0 {
			return untouched
		}
		return int((full - across) * between / full * o.radius / half)
	}
	body := o.rim(across)
	if between == full || body == full && max(before, past) < full {
		if body == 0 {
			return untouched
		}
		return int(body)
	}
	toA, toB := distance(px-o.a.x, py-o.a.y), distance(px-o.b.x, py-o.b.y)
	if between > 0 && body == 0 || between <= 0 && min(toA, toB) > (o.radius+unit)*unit {
		return untouched
	}
	return int((before*o.rim(toA) + between*body + past*o.rim(toB)) / full)
}

// distance returns the length of a vector of sixteenths in 1/256 pixel, rounded down.
func distance(dx, dy int64) int64 { return sqrt((dx*dx + dy*dy) * unit * unit) }

// sqrt returns the whole part of a square root. IEEE 754 fixes the result to
// the bit, and it is exact below 2^52.
func sqrt(v int64) int64 { return int64(math.Sqrt(float64(max(v, 0)))) }
