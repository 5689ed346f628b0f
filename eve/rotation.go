package eve

import (
	"fmt"
	"image"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/reg"
)

// Rotation is how the picture lies on the panel. Its value is REG_ROTATE's.
type Rotation uint8

// The picture turned clockwise. An FT80x has only Rotate0 and Rotate180.
const (
	Rotate0   Rotation = 0
	Rotate90  Rotation = 3
	Rotate180 Rotation = 1
	Rotate270 Rotation = 2
	// Mirrored may be added to any of them, to flip the picture left to right.
	Mirrored Rotation = 4
)

// RotateBy returns the rotation of 0, 90, 180 or 270 degrees clockwise.
func RotateBy(degrees int) (Rotation, error) {
	for r := range Mirrored {
		if r.Degrees() == degrees {
			return r, nil
		}
	}
	return 0, fmt.Errorf("eve: cannot rotate by %d degrees; choose 0, 90, 180 or 270", degrees)
}

// Degrees returns how far the picture is turned clockwise.
func (r Rotation) Degrees() int { return [...]int{0, 180, 270, 90}[r&3] }

// String returns the angle, such as "90°" or "180° mirrored".
func (r Rotation) String() string {
	if r&Mirrored != 0 {
		return fmt.Sprintf("%d° mirrored", r.Degrees())
	}
	return fmt.Sprintf("%d°", r.Degrees())
}

// axes says how panel coordinates become the picture's: swapped first, then flipped.
func (r Rotation) axes() (swap, flipX, flipY bool) {
	swap = r&2 != 0
	return swap, (r&1 != 0) != swap != (r&Mirrored != 0), r&1 != 0
}

// size returns the picture's size on a panel, or the panel's under a picture.
func (r Rotation) size(s image.Point) image.Point {
	if swap, _, _ := r.axes(); swap {
		return image.Pt(s.Y, s.X)
	}
	return s
}

// onPanel returns where a point of a picture of the given size lies on the panel.
func (r Rotation) onPanel(p, size image.Point) image.Point {
	_, flipX, flipY := r.axes()
	if flipX {
		p.X = size.X - 1 - p.X
	}
	if flipY {
		p.Y = size.Y - 1 - p.Y
	}
	return r.size(p)
}

func (d *Dev) checkRotation(r Rotation) error {
	if r > 7 {
		return fmt.Errorf("eve: %d is no Rotation; see RotateBy", uint8(r))
	}
	if r > Rotate180 && d.gen == chip.EVE1 {
		return d.lacks("rotation by " + r.String())
	}
	return nil
}

// Rotation returns the rotation in force.
func (d *Dev) Rotation() Rotation { return d.opts.Rotation }

// SetRotation turns picture and touch together, and may change [Dev.Size].
// Draw a new frame afterwards.
func (d *Dev) SetRotation(r Rotation) error {
	if err := d.checkRotation(r); err != nil {
		return err
	}
	if d.power != Active {
		return ErrAsleep
	}
	// CMD_SETROTATE is not used: the FT80x lacks it, and it works from whatever
	// transform the chip holds, where the host knows the true one.
	d.opts.Rotation = r
	d.put(reg.Rotate, uint32(r))
	d.putTransform()
	return d.bus.flush()
}
