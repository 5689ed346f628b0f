package record

import (
	"image"
	"math"
	"reflect"
)

// source tells one image from another without reading its pixels. It is
// comparable, which an image.Image need not be.
type source struct {
	typ    reflect.Type
	hash   uint64
	bounds image.Rectangle
}

// identify returns an image's source and size. The size is zero for one that is
// nil or broken.
func identify(img image.Image) (s source, size image.Point) {
	if img == nil {
		return s, size
	}
	defer func() {
		if recover() != nil {
			size = image.Point{}
		}
	}()
	v := reflect.ValueOf(img)
	s = source{typ: v.Type(), bounds: img.Bounds()}
	if s.bounds.Empty() {
		return s, size
	}
	// A view may well cut a new SubImage each time that it runs.
	var computed bool
	switch img.(type) {
	case *image.RGBA, *image.NRGBA, *image.Alpha, *image.Gray, *image.Paletted, *image.YCbCr:
		v = v.Elem()
	}
	s.hash = shallowHash(v, &computed)
	if computed {
		s.hash = mix(s.hash, sampleHash(img, s.bounds))
	}
	return s, s.bounds.Size()
}

// shallowHash hashes a value and the addresses in it. It sets computed if it
// meets a function, whose address says nothing of what that has captured.
func shallowHash(v reflect.Value, computed *bool) (h uint64) {
	switch v.Kind() {
	case reflect.Struct:
		for i := range v.NumField() {
			h = mix(h+1, shallowHash(v.Field(i), computed))
		}
	case reflect.Array:
		for i := range v.Len() {
			h = mix(h+1, shallowHash(v.Index(i), computed))
		}
	case reflect.Interface:
		if !v.IsNil() {
			h = shallowHash(v.Elem(), computed)
		}
	case reflect.Slice:
		h = mix(uint64(v.Pointer()), uint64(v.Len())<<40)
	case reflect.Func:
		h, *computed = uint64(v.Pointer()), true
	case reflect.Pointer, reflect.Map, reflect.Chan, reflect.UnsafePointer:
		h = uint64(v.Pointer())
	case reflect.String:
		for _, c := range []byte(v.String()) {
			h = mix(h+1, uint64(c))
		}
	case reflect.Bool:
		if v.Bool() {
			h = 1
		}
	default:
		h = numberHash(v)
	}
	return h
}

func numberHash(v reflect.Value) uint64 {
	switch {
	case v.CanInt():
		return uint64(v.Int())
	case v.CanUint():
		return v.Uint()
	case v.CanFloat():
		return math.Float64bits(v.Float())
	}
	c := v.Complex()
	return mix(mix(0, math.Float64bits(real(c))), math.Float64bits(imag(c)))
}

// sampleHash hashes a grid of pixels.
func sampleHash(img image.Image, b image.Rectangle) (h uint64) {
	const grid = 8
	for i := range grid * grid {
		x, y := int64(b.Dx())*int64(i%grid)/grid, int64(b.Dy())*int64(i/grid)/grid
		r, g, blue, a := img.At(b.Min.X+int(x), b.Min.Y+int(y)).RGBA()
		h = mix(h+1, uint64(r)<<48|uint64(g)<<32|uint64(blue)<<16|uint64(a))
	}
	return h
}
