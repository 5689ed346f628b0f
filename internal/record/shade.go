package record

import (
	"image"
	"image/color"
	"math"

	"github.com/eveui/eveui/eve/dl"
)

const (
	maxBlur     = 128
	bitmapBlur  = 6    // from which layers would show as bands
	maxShadow   = 8192 // texels
	rampSteps   = 256
	rampMargin  = 8 // texels past each end, for the rounding of the matrix
	rampTexels  = rampSteps + 2*rampMargin
	rampQuantum = 1024 // of where a gradient starts and ends, so that like ones share a ramp
)

// Shadow draws b with an edge that fades from blur inside it to blur outside.
func (r *Recorder) Shadow(b image.Rectangle, radius, blur float64, col color.NRGBA) {
	b, blur = r.place(b), tame(blur, 0, maxBlur)
	spread := int(math.Ceil(blur))
	bounds := grow(b, spread, spread)
	if b.Empty() {
		bounds = b
	}
	if !r.begin(opShadow, bounds, col.A) {
		return
	}
	radius = min(tame(radius, 0, maxLineWidth), float64(min(b.Dx(), b.Dy()))/2)
	if blur < bitmapBlur || !r.blurredShadow(b, round(radius), spread, col) {
		r.layeredShadow(b, radius, blur, col)
	}
	r.end()
}

// layeredShadow stacks faint boxes, which takes no RAM_G.
func (r *Recorder) layeredShadow(b image.Rectangle, radius, blur float64, col color.NRGBA) {
	spread := int(blur) + 1
	outer, ok := r.fit(grow(b, spread, spread))
	if !ok {
		return
	}
	b = grow(outer, -spread, -spread)
	layers := clamp(round(1.2*blur), 1, 6)
	if r.effort >= coarse {
		layers = min(layers, 2)
	}
	// The alpha of which so many layers make the whole.
	whole := 1 - float64(min(col.A, 254))/255
	col.A = uint8(max(round(float64(255*(1-math.Pow(whole, 1/float64(layers))))), 1))
	r.pen(col, false)
	for i := range layers {
		out := float64(blur*0.85) * (float64(layers-1-2*i) / float64(layers))
		e := extent{
			Point{float64(b.Min.X) - out, float64(b.Min.Y) - out},
			Point{float64(b.Max.X) + out, float64(b.Max.Y) + out},
		}
		if e.max.X-e.min.X >= 2 && e.max.Y-e.min.Y >= 2 {
			r.rounded(e, max(radius, blur/2)+out)
		}
	}
}

// blurredShadow stretches a small picture of the shadow, and reports whether
// there was room for it.
func (r *Recorder) blurredShadow(b image.Rectangle, radius, blur int, col color.NRGBA) bool {
	box := grow(b, blur, blur)
	if max(box.Dx(), box.Dy()) > 4096 {
		return false
	}
	shrink := 2
	for 4*shrink <= blur+2 {
		shrink *= 2
	}
	size := box.Size().Div(shrink).Add(image.Pt(2, 2))
	if size.X*size.Y > maxShadow || max(size.X, size.Y) > r.limits.side {
		return false
	}
	key := assetKey{opShadow, uint64(b.Dx())<<32 | uint64(b.Dy()), uint64(radius)<<32 | uint64(blur)}
	block := r.assets[key]
	if !block.Live() {
		// A shadow is not worth a wait or a report.
		var err error
		if block, err = r.mem.Alloc(size.X * size.Y); err != nil {
			return false
		}
		r.assets[key] = block
		r.budget -= block.Size()
		drawShadow(r.mem.Write(block, 0, size.X*size.Y), size.X, shrink, b.Size(), radius, blur)
	}
	r.mem.Use(block)
	r.op.salt = mix(key.a, key.b)
	step := 1 / float64(shrink)
	if p, ok := r.fitBitmap(placement{box: box, matrix: matrix{a: step, e: step}, filter: dl.Bilinear}); ok {
		r.pen(col, false)
		r.blit(pixels{block.Addr(), dl.L8, size.X, size}, p)
	}
	return true
}

// drawShadow fills rows of texels, each shrink pixels wide, with a box's shadow.
func drawShadow(texels []byte, stride, shrink int, box image.Point, radius, blur int) {
	corner := min(max(float64(radius), float64(blur)), float64(min(box.X, box.Y))/2)
	// past is how far a texel lies beyond the centres of the corners.
	past := func(texel, side int) float64 {
		half := float64(side) / 2
		return math.Abs(float64(texel*shrink-blur)+0.5-half) - half + corner
	}
	for i := range texels {
		x, y := past(i%stride, box.X), past(i/stride, box.Y)
		distance := max(x, y) - corner
		if x > 0 && y > 0 {
			distance = math.Sqrt(float64(x*x)+float64(y*y)) - corner
		}
		t := clamp(0.5-distance/float64(2*blur), 0, 1)
		texels[i] = uint8(round(float64(float64(255*t*t) * (3 - float64(2*t)))))
	}
}

// Gradient fills b, with rounded corners, with a colour that goes from colA at
// one point to colB at another.
func (r *Recorder) Gradient(b image.Rectangle, radius float64, from, to Point, colA, colB color.NRGBA) {
	if !from.finite() || !to.finite() {
		from, to = Point{}, Point{}
	}
	from, to = r.placePoint(from), r.placePoint(to)
	dx, dy := to.X-from.X, to.Y-from.Y
	length2 := float64(dx*dx) + float64(dy*dy)
	if length2 < 1e-6 {
		r.Box(b, radius, colB)
		return
	}
	b = r.place(b)
	if !r.begin(opGradient, b, max(colA.A, colB.A)) {
		return
	}
	defer r.end()
	b, ok := r.fit(b)
	if !ok {
		return
	}

	// The ramp spans the box, from its corner where t is least to the opposite.
	dx, dy = dx/length2, dy/length2
	across, down := float64(dx*float64(b.Dx())), float64(dy*float64(b.Dy()))
	corner := float64(dx*(float64(b.Min.X)-from.X)) + float64(dy*(float64(b.Min.Y)-from.Y))
	least, span := corner+min(across, 0)+min(down, 0), math.Abs(across)+math.Abs(down)
	texels := rampSteps / span
	p := placement{box: b, wrapY: dl.Repeat, matrix: matrix{
		a: dx * texels, b: dy * texels, c: rampMargin + float64((corner+(dx+dy)/2-least)*texels), e: 1,
	}}
	quantize := func(t float64) int32 { return int32(round(rampQuantum * clamp(t, -1e5, 1e5))) }
	g := ramp{from: quantize(least), to: quantize(least + span), alphaA: colA.A, alphaB: colB.A}

	if colA.A == 255 && colB.A == 255 {
		r.pen(colA, true)
		r.rect(b, radius)
	} else if colA.A != 0 {
		r.rampFill(g, p, radius, colA)
	}
	if colB.A != 0 {
		g.second = true
		r.rampFill(g, p, radius, colB)
	}
}

// ramp is the opacity of one of the two colours that make a gradient, the
// second being drawn over the first.
type ramp struct {
	from, to       int32 // t at its ends, in rampQuantum
	alphaA, alphaB uint8
	second         bool
}

func (g ramp) key() assetKey {
	k := assetKey{opGradient, uint64(uint32(g.from))<<32 | uint64(uint32(g.to)), uint64(g.alphaA)<<8 | uint64(g.alphaB)}
	if g.second {
		k.b |= 1 << 16
	}
	return k
}

func (g ramp) draw(texels []byte) {
	for i := range texels {
		t := lerp(float64(g.from), float64(g.to), (float64(i-rampMargin)+0.5)/rampSteps) / rampQuantum
		t = clamp(t, 0, 1)
		alpha := float64(float64(g.alphaB) * t)
		if !g.second {
			alpha = float64(g.alphaA) * (1 - t) / max(1-alpha/255, 1e-9)
		}
		texels[i] = uint8(min(round(alpha), 255))
	}
}

func (r *Recorder) rampFill(g ramp, p placement, radius float64, col color.NRGBA) {
	b := p.box
	block, data := r.asset(g.key(), rampTexels)
	g.draw(data)
	p, ok := r.fitBitmap(p)
	if block == nil || !ok || !r.reach(b) {
		return
	}
	px := pixels{block.Addr(), dl.L8, rampTexels, image.Pt(rampTexels, 1)}
	col.A = 255
	if !(radius > 1) {
		r.pen(col, true)
		r.blit(px, p)
		return
	}
	r.beginMask()
	r.mask(maskReplace, r.opacity(col))
	r.rect(b, radius)
	r.mask(maskMultiply, 255)
	r.blit(px, p)
	r.throughMask(col)
	r.rect(b, radius)
}
