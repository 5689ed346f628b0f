package expand

import "github.com/eveui/eveui/eve/chip"

const (
	// The sheen is the column of alphas that lightens the top of a 3D button.
	sheenHeight = 25
	// A ramp is the line of alphas that gradients stretch over the screen.
	// It goes from one end of its range to the other between rampStart and rampEnd.
	rampWidth = 512
	rampStart = 128
	rampEnd   = 384
)

// Bitmap is a bitmap in ROM.
type Bitmap struct {
	Addr uint32
	Data []byte
}

// ROM returns the bitmaps, other than glyphs, that the words of this package
// draw from. They are computed, for a simulator to put at their addresses.
func ROM(gen chip.Gen) []Bitmap {
	sheen := make([]byte, sheenHeight)
	for y := range sheen {
		sheen[y] = byte(2 * (sheenHeight - y))
	}
	ramps := make([]byte, rampWidth)
	for x := range ramps {
		ramps[x] = byte(min(max(x-rampStart, 0), 255))
	}
	if gen >= chip.EVE3 {
		// Cell 1 falls, for CMD_GRADIENTA.
		for _, a := range ramps[:rampWidth] {
			ramps = append(ramps, 255-a)
		}
	}
	return []Bitmap{{sheenAddr(gen), sheen}, {rampAddr(gen), ramps}}
}

func sheenAddr(gen chip.Gen) uint32 {
	if gen == chip.EVE1 {
		return 0x0C025A
	}
	return 0x20004C
}

func rampAddr(gen chip.Gen) uint32 {
	if gen >= chip.EVE3 {
		return 0x200068
	}
	return sheenAddr(gen) + sheenHeight
}
