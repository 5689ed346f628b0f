package raster

import "github.com/eveui/eveui/eve/dl"

// paint is the part of the graphics context that decides what a fragment does
// to the buffers. For a CLEAR it holds the values and masks to clear with.
type paint struct {
	color     pixel
	colorMask pixel
	src, dst  dl.Blend

	alphaFunc dl.Func
	alphaRef  uint8

	stencilFunc              dl.Func
	stencilRef, stencilTest  uint8
	stencilMask              uint8
	stencilFail, stencilPass dl.Stencil

	tag     uint8
	tagMask bool
}

// scanLine is the chip's line buffers, and the tests and blending that guard them.
type scanLine struct {
	color   [MaxSize]pixel
	stencil [MaxSize]uint8
	tag     [MaxSize]uint8
	source  [MaxSize]pixel // fragments on their way in
	colors  bool           // whether color is wanted, or else tag
}

func (l *scanLine) begin(x0, x1 int, colors bool) {
	l.colors = colors
	clear(l.stencil[x0:x1])
	if colors {
		clear(l.color[x0:x1])
	} else {
		clear(l.tag[x0:x1])
	}
}

func (l *scanLine) clear(p *paint, x0, x1 int) {
	replace(l.stencil[x0:x1], p.stencilRef, p.stencilMask, 255)
	if l.colors {
		replace(l.color[x0:x1], p.color, p.colorMask, allLanes)
	} else if p.tagMask {
		set(l.tag[x0:x1], p.tag)
	}
}

// shape draws the pixels from x0 to x1 that a point, line, rectangle or edge
// strip touches. These are convex, so coverage is worked out only from each
// end inward, until it reaches the row's plateau.
func (l *scanLine) shape(o *object, y, x0, x1 int) {
	p := &o.paint
	tint := func(coverage int) pixel { return p.color.withAlpha(p.color.alpha() * uint32(coverage) / full) }
	plateau := o.plateau(y)
	left, right := x0, x1
	for ; left < right; left++ {
		c := o.coverage(left, y)
		if c >= plateau {
			break
		}
		if c == untouched {
			l.span(p, x0, left)
			x0 = left + 1
			continue
		}
		l.source[left] = tint(c)
	}
	for ; right > left+1; right-- {
		c := o.coverage(right-1, y)
		if c >= plateau {
			break
		}
		if c == untouched {
			l.span(p, right, x1)
			x1 = right - 1
			continue
		}
		l.source[right-1] = tint(c)
	}
	l.span(p, x0, left)
	l.fill(p, left, right, tint(plateau))
	l.span(p, right, x1)
}

// fill draws fragments of one colour from x0 to x1.
func (l *scanLine) fill(p *paint, x0, x1 int, c pixel) {
	if !compare(p.alphaFunc, uint8(c.alpha()), p.alphaRef) {
		return
	}
	for x0 < x1 {
		end, pass := l.admit(p, x0, x1)
		if pass && l.colors {
			p.blendColor(l.color[x0:end], c)
		}
		x0 = end
	}
}

// span draws the fragments in l.source from x0 to x1.
func (l *scanLine) span(p *paint, x0, x1 int) {
	for x0 < x1 {
		end := x1
		if p.alphaFunc != dl.Always {
			for end = x0; end < x1 && compare(p.alphaFunc, uint8(l.source[end].alpha()), p.alphaRef); {
				end++
			}
		}
		for x0 < end {
			next, pass := l.admit(p, x0, end)
			if pass && l.colors {
				p.blendSpan(l.color[x0:next], l.source[x0:next])
			}
			x0 = next
		}
		x0++ // past the fragment that failed
	}
}

// admit puts fragments through the stencil test, from x0 for as long as they
// fare alike, and writes their stencil and tag.
func (l *scanLine) admit(p *paint, x0, x1 int) (end int, pass bool) {
	end, pass = x1, true
	if p.stencilFunc != dl.Always || p.stencilPass != dl.Keep {
		old := l.stencil[x0]
		end = x0 + run(l.stencil[x0:x1])
		pass = compare(p.stencilFunc, old&p.stencilTest, p.stencilRef&p.stencilTest)
		if s := old&^p.stencilMask | p.nextStencil(old, pass)&p.stencilMask; s != old {
			set(l.stencil[x0:end], s)
		}
	}
	if pass && p.tagMask && !l.colors {
		set(l.tag[x0:end], p.tag)
	}
	return end, pass
}

func (p *paint) nextStencil(s uint8, pass bool) uint8 {
	op := p.stencilFail
	if pass {
		op = p.stencilPass
	}
	switch op {
	case dl.StencilZero:
		return 0
	case dl.Replace:
		return p.stencilRef
	case dl.Incr:
		return s + 1 // it wraps
	case dl.Decr:
		return s - 1
	case dl.Invert:
		return ^s
	}
	return s
}

func compare(f dl.Func, v, ref uint8) bool {
	switch f {
	case dl.Never:
		return false
	case dl.Less:
		return v < ref
	case dl.LEqual:
		return v <= ref
	case dl.Greater:
		return v > ref
	case dl.GEqual:
		return v >= ref
	case dl.Equal:
		return v == ref
	case dl.NotEqual:
		return v != ref
	}
	return true
}

func (p *paint) blendsOver() bool { return p.src == dl.SrcAlpha && p.dst == dl.OneMinusSrcAlpha }

// blend returns what d becomes when s is drawn on it.
func (p *paint) blend(s, d pixel) pixel {
	sa, da := s.alpha(), d.alpha()
	out := s.scale(weight(p.src, sa, da)).plus(d.scale(weight(p.dst, sa, da)))
	return d&^p.colorMask | out&p.colorMask
}

func weight(b dl.Blend, src, dst uint32) uint32 {
	switch b {
	case dl.Zero:
		return 0
	case dl.SrcAlpha:
		return src
	case dl.DstAlpha:
		return dst
	case dl.OneMinusSrcAlpha:
		return 255 - src
	case dl.OneMinusDstAlpha:
		return 255 - dst
	}
	return 255
}

func (p *paint) blendColor(dst []pixel, s pixel) {
	switch {
	case p.colorMask == 0:
	case p.blendsOver() && s.alpha() == 255, p.src == dl.One && p.dst == dl.Zero:
		replace(dst, s, p.colorMask, allLanes)
	default:
		// What lies beneath is mostly runs of one colour.
		for len(dst) > 0 {
			n := run(dst)
			set(dst[:n], p.blend(s, dst[0]))
			dst = dst[n:]
		}
	}
}

func (p *paint) blendSpan(dst, src []pixel) {
	src = src[:len(dst)]
	if !p.blendsOver() {
		for i, d := range dst {
			dst[i] = p.blend(src[i], d)
		}
		return
	}
	for i, d := range dst {
		s := src[i]
		a := s.alpha()
		if a == 0 {
			continue
		}
		if a != 255 {
			s = d.mix(s, a)
		}
		dst[i] = d&^p.colorMask | s&p.colorMask
	}
}

// replace sets the bits of mask in each element to those of v. An element has
// no bits outside all.
func replace[T pixel | uint8](s []T, v, mask, all T) {
	switch mask {
	case 0:
	case all:
		set(s, v)
	default:
		for i, old := range s {
			s[i] = old&^mask | v&mask
		}
	}
}

// run returns how many elements at the start of s are the same.
func run[T pixel | uint8](s []T) int {
	v, n := s[0], 1
	for ; n+4 <= len(s); n += 4 {
		if q := s[n : n+4 : n+4]; (q[0]^v)|(q[1]^v)|(q[2]^v)|(q[3]^v) != 0 {
			break
		}
	}
	for n < len(s) && s[n] == v {
		n++
	}
	return n
}

// set fills s by copying ever more of it, which is faster than storing each element.
func set[T pixel | uint8](s []T, v T) {
	n := min(len(s), 16)
	for i := range n {
		s[i] = v
	}
	for ; n < len(s); n *= 2 {
		copy(s[n:], s[:n])
	}
}
