package touch

import (
	"image"
	"math"
)

// Tracker is the area that CMD_TRACK gave a tag.
type Tracker struct{ X, Y, W, H int16 }

// Value returns the upper half of REG_TRACKER for a finger at p.
func (t Tracker) Value(p image.Point) uint16 {
	dx, dy := p.X-int(t.X), p.Y-int(t.Y)
	switch {
	case t.W == 1 && t.H == 1:
		return angle(dx, dy)
	case t.W >= t.H:
		return along(dx, int(t.W))
	}
	return along(dy, int(t.H))
}

// along reaches full scale on the last pixel, and rounds down.
func along(d, length int) uint16 {
	if length < 2 {
		return 0
	}
	return uint16(int64(min(max(d, 0), length-1)) * math.MaxUint16 / int64(length-1))
}

// angle runs clockwise from straight down.
func angle(dx, dy int) uint16 {
	if dx == 0 && dy == 0 {
		return 0xc000
	}
	return uint16(int(math.Round(math.Atan2(float64(-dx), float64(dy)) * (0x8000 / math.Pi))))
}
