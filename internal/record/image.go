package record

import (
	"image"
	"image/color"
	"math"

	"github.com/eveui/eveui/eve/dl"
)

// ImageOptions mirrors paint.ImageOptions, which documents it.
type ImageOptions struct {
	Tint    color.NRGBA
	Radius  float64
	Angle   float64
	Pivot   Point
	Version uint64
}

// Image stretches img over b.
func (r *Recorder) Image(img image.Image, b image.Rectangle, o ImageOptions) {
	if u, ok := img.(*image.Uniform); ok {
		if u != nil && u.C != nil {
			r.Box(b, o.Radius, color.NRGBAModel.Convert(u.C).(color.NRGBA))
		}
		return
	}
	if o.Tint == (color.NRGBA{}) {
		o.Tint = color.NRGBA{255, 255, 255, 255}
	}
	if !finite(o.Angle) || !o.Pivot.finite() {
		o.Angle, o.Pivot = 0, Point{}
	}
	b = r.place(b)
	turns := (o.Angle != 0 || o.Pivot != Point{}) && !b.Empty()
	bounds, pivot := b, Point{}
	if turns {
		// The box is that of a whole turn, so that only the matrix changes.
		x, y := clamp(o.Pivot.X, -far, far), clamp(o.Pivot.Y, -far, far)
		halfX, halfY := float64(b.Dx())/2, float64(b.Dy())/2
		pivot = Point{float64(b.Min.X) + halfX + x, float64(b.Min.Y) + halfY + y}
		x, y = halfX+math.Abs(x), halfY+math.Abs(y)
		bounds = around(pivot, math.Sqrt(float64(x*x)+float64(y*y))+1)
	}
	if !r.begin(opImage, bounds, o.Tint.A) {
		return
	}
	defer r.end()
	rounded := o.Radius > 1 && !turns
	t := r.imageTexture(img, b.Size(), o.Version, turns || rounded)
	switch {
	case t == nil:
	case turns:
		r.turned(t, b, bounds, pivot, o)
	case rounded:
		r.roundedImage(t, b, o)
	default:
		r.plainImage(t, b, o.Tint)
	}
}

// stretched places a bitmap over b. Its outer texels fall on b's outer pixels,
// since the chip would blend them with nothing beyond that.
func (r *Recorder) stretched(size image.Point, b image.Rectangle) placement {
	if size == b.Size() {
		return unscaled(b.Min, size)
	}
	axis := func(texels, pixels int) (step, start float64) {
		span, length := float64(texels-1), float64(max(pixels-1, 1))
		step, _, _ = r.step(span/length, math.Floor)
		return step, math.Floor(128*(span-float64(step*length))) / 256
	}
	p := placement{box: b, filter: dl.Bilinear}
	p.matrix.a, p.matrix.c = axis(size.X, b.Dx())
	p.matrix.e, p.matrix.f = axis(size.Y, b.Dy())
	return p
}

func (r *Recorder) plainImage(t *texture, b image.Rectangle, tint color.NRGBA) {
	p, ok := r.fitBitmap(r.stretched(t.size, b))
	if !ok {
		return
	}
	if t.grey {
		// The chip reads brightness as opacity: add it to black.
		r.pen(color.NRGBA{A: tint.A}, true)
		r.rect(p.box, 0)
		r.set(&r.chip.color, dl.ColorRGB(tint.R, tint.G, tint.B))
		r.set(&r.chip.blend, dl.BlendFunc(dl.SrcAlpha, dl.One))
	} else {
		r.pen(tint, true)
	}
	r.blit(t.pixels, p)
}

// roundedImage cuts the corners on the chip, so that an opaque picture keeps
// its 16 bits of colour.
func (r *Recorder) roundedImage(t *texture, b image.Rectangle, o ImageOptions) {
	p, ok := r.fitBitmap(r.stretched(t.size, b))
	if !ok {
		return
	}
	if b, ok = r.fit(b); !ok {
		return
	}
	r.clearMask(grow(p.box, 1, 1))
	r.mask(maskReplace, r.opacity(o.Tint))
	r.rect(b, o.Radius)
	if !t.opaque() {
		r.mask(maskMultiply, 255)
		r.blit(t.pixels, p)
	}
	r.throughMask(o.Tint)
	r.blit(t.pixels, p)
}

// turned draws a bitmap that would lie over b, turned about a pivot.
func (r *Recorder) turned(t *texture, b, box image.Rectangle, pivot Point, o ImageOptions) {
	sin, cos := math.Sincos(math.Mod(o.Angle, 360) * (math.Pi / 180))
	scaleX, scaleY := float64(t.size.X)/float64(b.Dx()), float64(t.size.Y)/float64(b.Dy())
	held := func(v float64) float64 {
		v, _, _ = r.step(v, math.Round)
		return v
	}
	// The steps are rounded first, so that the pivot stays where it is.
	m := matrix{a: held(cos * scaleX), b: held(sin * scaleX), d: held(-sin * scaleY), e: held(cos * scaleY)}
	x, y := float64(box.Min.X)+0.5-pivot.X, float64(box.Min.Y)+0.5-pivot.Y
	m.c = float64(m.a*x) + float64(m.b*y) + float64((pivot.X-float64(b.Min.X))*scaleX) - 0.5
	m.f = float64(m.d*x) + float64(m.e*y) + float64((pivot.Y-float64(b.Min.Y))*scaleY) - 0.5
	p, ok := r.fitBitmap(placement{box: box, matrix: m, filter: dl.Bilinear, turns: true})
	if !ok {
		return
	}
	if t.opaque() {
		// The filter has already mixed the edge with black, by as much as it is clear.
		alpha := r.opacity(o.Tint)
		r.pen(color.NRGBA{scale(o.Tint.R, alpha), scale(o.Tint.G, alpha), scale(o.Tint.B, alpha), o.Tint.A}, false)
		r.set(&r.chip.blend, dl.BlendFunc(dl.One, dl.OneMinusSrcAlpha))
	} else {
		r.pen(o.Tint, false)
	}
	r.blit(t.pixels, p)
}
