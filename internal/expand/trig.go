package expand

import (
	"math"

	"github.com/eveui/eveui/eve/chip"
)

// Angles are in 65536ths of a circle.
const (
	eighthTurn  = 0x2000
	quarterTurn = 0x4000
	halfTurn    = 0x8000
	fullTurn    = 0x10000
)

// sin returns the sine of an angle, scaled to 32767.
func (s *State) sin(angle int32) int32 {
	if s.gen < chip.EVE3 {
		return steppedSin(angle)
	}
	return smoothSin(angle)
}

func (s *State) cos(angle int32) int32 { return s.sin(angle + quarterTurn) }

// steppedSin is the sine of FT80x and FT81x, which know 1024 angles. Only the
// axes come near a whole number, so every CPU's math.Sin gives the same result.
func steppedSin(angle int32) int32 {
	step := angle >> 6 & 1023
	v := math.Sin(float64(step) * (math.Pi / 512))
	return int32(v * (32767 + 1e-6))
}

// smoothSin is the sine of BT81x: a polynomial about the nearest axis, with
// coefficients fitted to match the chip's result at every angle.
func smoothSin(angle int32) int32 {
	angle += eighthTurn - 1
	d := angle&(quarterTurn-1) - (eighthTurn - 1)
	z := d * d >> 12
	var v int32
	if angle&quarterTurn != 0 {
		v = 32767 + z*(4029*z>>16-20201)>>15
	} else {
		v = -(-d * (25735 + z*(1272*z>>16-10579)>>16) >> 13)
	}
	if angle&halfTurn != 0 {
		return -v
	}
	return v
}

// turn returns the angle that is part out of whole of a circle, among those
// that the chip knows.
func (s *State) turn(part, whole int32) int32 {
	if s.gen < chip.EVE3 {
		return mulDiv(part, 1024, whole) << 6
	}
	return mulDiv(part, fullTurn, whole)
}

func scale15(length, factor int32) int32 { return int32(int64(length) * int64(factor) >> 15) }

// fromBottom returns the point at a distance from c, clockwise from straight down.
func (s *State) fromBottom(c point, distance, angle int32) point {
	return c.add(point{scale15(distance, -s.sin(angle)), scale15(distance, s.cos(angle))})
}

// fromTop returns the point at a distance from c, clockwise from straight up.
func (s *State) fromTop(c point, distance, angle int32) point {
	return c.add(point{scale15(distance, s.sin(halfTurn-angle)), -scale15(distance, s.sin(quarterTurn-angle))})
}
