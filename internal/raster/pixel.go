package raster

// pixel holds red, green, blue and alpha in four 16-bit lanes, lowest first,
// so that one multiplication scales them all.
type pixel uint64

const (
	laneOnes   pixel = 0x0001_0001_0001_0001
	allLanes         = 255 * laneOnes
	alphaLane  pixel = 255 << 48
	colorLanes       = allLanes &^ alphaLane
)

func rgba(r, g, b, a uint32) pixel {
	return pixel(r) | pixel(g)<<16 | pixel(b)<<32 | pixel(a)<<48
}

func (p pixel) lane(i uint) uint32 { return uint32(p>>(16*i&63)) & 255 }

func (p pixel) alpha() uint32 { return uint32(p >> 48) }

func (p pixel) withAlpha(a uint32) pixel { return p&colorLanes | pixel(a)<<48 }

// opaque returns the pixel as image.RGBA stores it, read low byte first.
func (p pixel) opaque() uint32 {
	p |= p >> 8
	return uint32(uint16(p)) | uint32(p>>32)<<16 | 0xFF000000
}

// scale multiplies each channel by f/255, rounding down.
func (p pixel) scale(f uint32) pixel {
	p *= pixel(f)
	return (p + laneOnes + p>>8&allLanes) >> 8 & allLanes
}

// plus adds channel to channel, stopping at 255.
func (p pixel) plus(q pixel) pixel {
	p += q
	return (p | p>>8&laneOnes*255) & allLanes
}

// times multiplies channel by channel.
func (p pixel) times(q pixel) pixel {
	return rgba(p.lane(0)*q.lane(0)/255, p.lane(1)*q.lane(1)/255, p.lane(2)*q.lane(2)/255, p.alpha()*q.alpha()/255)
}

// mix moves f/255 of the way from p to q. The chip rounds each term down.
func (p pixel) mix(q pixel, f uint32) pixel { return p.scale(255-f) + q.scale(f) }
