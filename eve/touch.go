package eve

import (
	"image"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/reg"
)

// Fingers is how many touches a capacitive chip follows with [TouchOpts.MultiTouch].
const Fingers = 5

// noTouch is the coordinate of a finger that is up.
const noTouch = 0x8000

// Touch is one sample of a finger. Presses and releases are the differences
// between samples.
type Touch struct {
	// Down says that the finger is on the panel, at Point, which may lie a
	// little outside the screen.
	Down  bool
	Point image.Point
	// Tagged says that the chip has looked up the Tag drawn at TagPoint. That
	// runs a frame behind: a press first comes with Down alone.
	Tagged   bool
	TagPoint image.Point
	Tag      uint8
}

func newTouch(xy, tagXY, tag uint32) Touch {
	t := Touch{Tag: uint8(tag)}
	t.Point, t.Down = point(xy)
	t.TagPoint, t.Tagged = point(tagXY)
	return t
}

func point(xy uint32) (image.Point, bool) {
	if xy>>16 == noTouch || xy&0xFFFF == noTouch {
		return image.Point{}, false
	}
	return image.Pt(int(int16(xy>>16)), int(int16(xy))), true
}

// Touches reads every finger in one transaction, without allocating. Only the
// first is ever down without [TouchOpts.MultiTouch], and an FT801 tags only
// that one. A finger may change its place in the array when another lifts.
func (d *Dev) Touches() ([Fingers]Touch, error) {
	var touches [Fingers]Touch
	if !d.opts.Touch.MultiTouch {
		s, err := d.Poll()
		touches[0] = s.Touch
		return touches, err
	}
	var s span
	if err := d.readSpan(&s, reg.CTouch1XY, reg.CTouch3XY); err != nil {
		return touches, err
	}
	if err := dead(s.b[:s.n]); err != nil {
		return touches, err
	}
	for i, xy := range [Fingers]uint32{
		d.at(&s, reg.CTouch0XY), d.at(&s, reg.CTouch1XY), d.at(&s, reg.CTouch2XY), d.at(&s, reg.CTouch3XY),
		d.at(&s, reg.CTouch4X)<<16 | d.at(&s, reg.CTouch4Y)&0xFFFF,
	} {
		tagXY, tag := uint32(noTouch), uint32(0)
		if i == 0 || d.gen > chip.EVE1 {
			pair := reg.Reg(2 * i) // the registers go tag position, tag, for each finger
			tagXY, tag = d.at(&s, reg.TouchTagXY+pair), d.at(&s, reg.TouchTag+pair)
		}
		touches[i] = newTouch(xy, tagXY, tag)
	}
	return touches, nil
}

// Tracker is a finger's place on something set up with cmd.Track.
type Tracker struct {
	// Tag is that of the thing pressed, even after the finger slides off it, or 0.
	Tag uint8
	// Value is the way along it, or the angle clockwise from straight down, in 65536ths.
	Value uint16
}

// Trackers reads the tracker of each finger in one transaction, without
// allocating. There is only the first on an FT80x or without [TouchOpts.MultiTouch].
func (d *Dev) Trackers() ([Fingers]Tracker, error) {
	var trackers [Fingers]Tracker
	last := reg.Tracker
	if d.opts.Touch.MultiTouch && d.gen > chip.EVE1 {
		last = reg.Tracker4
	}
	var s span
	if err := d.readSpan(&s, reg.Tracker, last); err != nil {
		return trackers, err
	}
	for r := reg.Tracker; r <= last; r++ {
		v := d.at(&s, r)
		trackers[r-reg.Tracker] = Tracker{Tag: uint8(v), Value: uint16(v >> 16)}
	}
	return trackers, nil
}
