package dl

import "strconv"

func name(names []string, i int) string {
	if i < len(names) && names[i] != "" {
		return names[i]
	}
	return strconv.Itoa(i)
}

// Primitive is what vertices draw.
type Primitive uint8

// The primitives. An edge strip fills to the right, left, above or below its line.
const (
	Bitmaps    Primitive = 1
	Points     Primitive = 2
	Lines      Primitive = 3
	LineStrip  Primitive = 4
	EdgeStripR Primitive = 5
	EdgeStripL Primitive = 6
	EdgeStripA Primitive = 7
	EdgeStripB Primitive = 8
	Rects      Primitive = 9
)

var primitiveNames = [...]string{
	Bitmaps: "BITMAPS", Points: "POINTS", Lines: "LINES", LineStrip: "LINE_STRIP",
	EdgeStripR: "EDGE_STRIP_R", EdgeStripL: "EDGE_STRIP_L", EdgeStripA: "EDGE_STRIP_A", EdgeStripB: "EDGE_STRIP_B",
	Rects: "RECTS",
}

// String returns the name that the guides use.
func (p Primitive) String() string { return name(primitiveNames[:], int(p)) }

// Func is the comparison of an alpha or stencil test.
type Func uint8

// The comparisons.
const (
	Never    Func = 0
	Less     Func = 1
	LEqual   Func = 2
	Greater  Func = 3
	GEqual   Func = 4
	Equal    Func = 5
	NotEqual Func = 6
	Always   Func = 7
)

var funcNames = [...]string{
	Never: "NEVER", Less: "LESS", LEqual: "LEQUAL", Greater: "GREATER",
	GEqual: "GEQUAL", Equal: "EQUAL", NotEqual: "NOTEQUAL", Always: "ALWAYS",
}

// String returns the name that the guides use.
func (f Func) String() string { return name(funcNames[:], int(f)) }

// Blend is the weight of a pixel in blending.
type Blend uint8

// The weights.
const (
	Zero             Blend = 0
	One              Blend = 1
	SrcAlpha         Blend = 2
	DstAlpha         Blend = 3
	OneMinusSrcAlpha Blend = 4
	OneMinusDstAlpha Blend = 5
)

var blendNames = [...]string{
	Zero: "ZERO", One: "ONE", SrcAlpha: "SRC_ALPHA", DstAlpha: "DST_ALPHA",
	OneMinusSrcAlpha: "ONE_MINUS_SRC_ALPHA", OneMinusDstAlpha: "ONE_MINUS_DST_ALPHA",
}

// String returns the name that the guides use.
func (b Blend) String() string { return name(blendNames[:], int(b)) }

// Stencil is a change to the stencil buffer.
type Stencil uint8

// The changes.
const (
	StencilZero Stencil = 0
	Keep        Stencil = 1
	Replace     Stencil = 2
	Incr        Stencil = 3
	Decr        Stencil = 4
	Invert      Stencil = 5
)

var stencilNames = [...]string{
	StencilZero: "ZERO", Keep: "KEEP", Replace: "REPLACE", Incr: "INCR",
	Decr: "DECR", Invert: "INVERT",
}

// String returns the name that the guides use.
func (s Stencil) String() string { return name(stencilNames[:], int(s)) }

// Filter is how a bitmap is sampled.
type Filter uint8

// The filters.
const (
	Nearest  Filter = 0
	Bilinear Filter = 1
)

var filterNames = [...]string{
	Nearest: "NEAREST", Bilinear: "BILINEAR",
}

// String returns the name that the guides use.
func (f Filter) String() string { return name(filterNames[:], int(f)) }

// Wrap is what lies beyond a bitmap's edge.
type Wrap uint8

// The wraps. Repeat needs a side that is a power of two.
const (
	Border Wrap = 0
	Repeat Wrap = 1
)

var wrapNames = [...]string{
	Border: "BORDER", Repeat: "REPEAT",
}

// String returns the name that the guides use.
func (w Wrap) String() string { return name(wrapNames[:], int(w)) }

// Channel is a source for [BitmapSwizzle].
type Channel uint8

// The sources.
const (
	ChannelZero Channel = 0
	ChannelOne  Channel = 1
	Red         Channel = 2
	Green       Channel = 3
	Blue        Channel = 4
	Alpha       Channel = 5
)

var channelNames = [...]string{
	ChannelZero: "ZERO", ChannelOne: "ONE", Red: "RED", Green: "GREEN",
	Blue: "BLUE", Alpha: "ALPHA",
}

// String returns the name that the guides use.
func (c Channel) String() string { return name(channelNames[:], int(c)) }
