package raster

import "github.com/eveui/eveui/eve/dl"

// at returns one texel. The border is transparent black.
func (t *texture) at(x, y int) pixel {
	x, insideX := wrap(x, t.width, t.wrapX)
	if insideX && t.format == dl.Bargraph { // it has no rows to wrap
		if int(t.data.u8(x)) < y {
			return white(255)
		}
		return white(0)
	}
	y, insideY := wrap(y, t.height, t.wrapY)
	if !insideX || !insideY {
		return 0
	}
	row := y * t.stride
	switch t.format {
	case dl.L1:
		return white(t.data.u8(row+x>>3) >> (7 - x&7) & 1 * 255)
	case dl.L2:
		return white(widen2(t.data.u8(row+x>>2) >> (6 - x&3*2)))
	case dl.L4:
		return white(widen4(t.data.u8(row+x>>1) >> (4 - x&1*4)))
	case dl.L8:
		return white(t.data.u8(row + x))
	case dl.RGB332:
		v := t.data.u8(row + x)
		return rgba(widen3(v>>5), widen3(v>>2), widen2(v), 255)
	case dl.ARGB2:
		v := t.data.u8(row + x)
		return rgba(widen2(v>>4), widen2(v>>2), widen2(v), widen2(v>>6))
	case dl.ARGB1555:
		v := t.data.u16(row + 2*x)
		return rgba(widen5(v>>10), widen5(v>>5), widen5(v), v>>15*255)
	case dl.ARGB4:
		return argb4(t.data.u16(row + 2*x))
	case dl.RGB565:
		return rgb565(t.data.u16(row + 2*x))
	case dl.Paletted:
		entry := t.table[0].from(4 * int(t.data.u8(row+x)))
		return rgba(entry.u8(2), entry.u8(1), entry.u8(0), entry.u8(3))
	case dl.Paletted565:
		return rgb565(t.table[0].u16(2 * int(t.data.u8(row+x))))
	case dl.Paletted4444:
		return argb4(t.table[0].u16(2 * int(t.data.u8(row+x))))
	case dl.Paletted8:
		return laneOnes * pixel(t.table[0].u8(4*int(t.data.u8(row+x))))
	case dl.Text8x8:
		return white(t.ink(t.data.u8(y>>3*t.stride+x>>3), 8, x&7, y&7))
	case dl.TextVGA:
		cell := t.data.u16(y>>4*t.stride + x>>3*2)
		return vgaColor(cell >> 8).withAlpha(t.ink(cell&255, 16, x&7, y&15))
	}
	return chequer(x, y)
}

// chequer stands in for ASTC.
func chequer(x, y int) pixel {
	grey := uint32(0x70 + (x^y)&8*4)
	return rgba(grey, grey, grey, 255)
}

// ink returns the alpha of one dot of a character in a text format's font.
func (t *texture) ink(char uint32, height, x, y int) uint32 {
	return t.table[char>>7].u8(int(char&127)*height+y) >> (7 - x) & 1 * 255
}

// vgaColor returns the foreground of a text attribute. The chip draws no background.
func vgaColor(attribute uint32) pixel {
	const brown = 6
	if attribute&15 == brown {
		return rgba(170, 85, 0, 255)
	}
	return 170*rgba(attribute>>2&1, attribute>>1&1, attribute&1, 0) + 85*pixel(attribute>>3&1)*laneOnes
}

func white(alpha uint32) pixel { return colorLanes.withAlpha(alpha) }

func argb4(v uint32) pixel  { return rgba(widen4(v>>8), widen4(v>>4), widen4(v), widen4(v>>12)) }
func rgb565(v uint32) pixel { return rgba(widen5(v>>11), widen6(v>>5), widen5(v), 255) }

// These widen the low bits of v to eight as the reference chip does, which
// from three bits up falls a little short of 255.
func widen2(v uint32) uint32 { return v & 3 * 85 }
func widen3(v uint32) uint32 { return (v&7*255 + 1) * 9 >> 6 }
func widen4(v uint32) uint32 { return (v&15*255 + 1) * 17 >> 8 }
func widen5(v uint32) uint32 { return (v&31*255 + 1) * 33 >> 10 }
func widen6(v uint32) uint32 { return (v&63*255 + 1) * 65 >> 12 }
