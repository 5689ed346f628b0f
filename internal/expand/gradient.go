package expand

import (
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
)

func (s *State) gradient(c cmd.Gradient) {
	s.stretchRamp(c.X0, c.Y0, c.X1, c.Y1)
	s.blendColors(c.RGB0, c.RGB1, dl.Zero)
	s.close()
}

// gradientA darkens the screen by the opacity, and then adds the colours.
func (s *State) gradientA(c cmd.GradientA) {
	s.stretchRamp(c.X0, c.Y0, c.X1, c.Y1)
	a0, a1 := uint8(c.ARGB0>>24), uint8(c.ARGB1>>24)
	var cell uint8
	if a1 <= a0 {
		cell = 1
	}
	screen := dl.Vertex2II(0, 0, s.scratch, 0)
	s.put(alphaOnly(), dl.ColorA(max(a0, a1)-min(a0, a1)), dl.BlendFunc(dl.One, dl.Zero),
		dl.Begin(dl.Bitmaps), dl.Vertex2II(0, 0, s.scratch, cell))
	s.put(dl.BitmapSwizzle(dl.ChannelOne, dl.ChannelOne, dl.ChannelOne, dl.ChannelOne),
		dl.BlendFunc(dl.One, dl.One), dl.ColorA(min(a0, a1)), screen, plainSwizzle())
	s.put(colorOnly(), dl.BlendFunc(dl.Zero, dl.OneMinusDstAlpha), screen)
	s.put(alphaOnly(), dl.BlendFunc(dl.Zero, dl.Zero), screen)
	s.blendColors(premultiply(c.ARGB0), premultiply(c.ARGB1), dl.One)
	s.close()
}

func premultiply(argb uint32) (rgb uint32) {
	for shift := 0; shift < 24; shift += 8 {
		rgb |= (argb >> shift & 0xFF) * (argb >> 24) / 255 << shift
	}
	return rgb
}

// stretchRamp opens a gradient: the scratch handle becomes the ramp, rising
// from the first point to the second and covering the screen.
func (s *State) stretchRamp(x0, y0, x1, y1 int16) {
	from, to := point{int32(x0), int32(y0)}, point{int32(x1), int32(y1)}
	beside := from.add(point{from.y - to.y, to.x - from.x})
	s.put(dl.SaveContext())
	s.mapTriangle(triangle{from, to, beside}, triangle{{rampStart, 0}, {rampEnd, 0}, {rampStart, 0}})
	s.put(dl.BitmapHandle(s.scratch))
	s.source(rampAddr(s.gen))
	if s.gen < chip.EVE3 {
		s.layout(dl.L8, rampWidth, 1)
		s.size(dl.Border, dl.Repeat, 0, 0)
		return
	}
	s.layout(dl.GLFormat, rampWidth, 1)
	s.put(dl.BitmapExtFormat(dl.L8))
	s.size(dl.Border, dl.Repeat, 0, 0)
	s.put(plainSwizzle())
}

// blendColors paints what two colours have in common, and adds what each has
// beyond that, weighted by the ramp. behind is the weight of the screen.
func (s *State) blendColors(from, to uint32, behind dl.Blend) {
	var common uint32
	for channel := uint32(0xFF); channel <= white; channel <<= 8 {
		common |= min(from&channel, to&channel)
	}
	if blend := dl.BlendFunc(dl.One, behind); s.gen < chip.EVE3 {
		s.put(color(common), dl.ColorA(255), blend)
	} else {
		s.put(blend, color(common), dl.ColorA(255))
	}
	screen := dl.Vertex2II(0, 0, s.scratch, 0)
	s.put(allChannels(), dl.Begin(dl.Bitmaps), screen, colorOnly())
	rise := to&white - common
	if rise != 0 {
		s.put(color(rise), dl.BlendFunc(dl.DstAlpha, dl.One), screen)
	}
	if from+rise != to { // top bytes that differ cost a pass too
		s.put(color(from-common), dl.BlendFunc(dl.OneMinusDstAlpha, dl.One), screen)
	}
}
