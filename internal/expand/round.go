package expand

import (
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
)

// circle is the outline of a gauge, clock or dial. Their parts are measured in
// 256ths of the radius.
type circle struct {
	centre     point
	radius     int32
	sixteenths int32 // the radius again
}

func (s *State) circle(x, y, r int16) circle {
	radius := int32(uint16(r))
	return circle{s.at(x, y), radius << s.frac(), 16 * radius}
}

func (c circle) reach(parts int32) int32 { return c.radius * parts >> 8 }
func (c circle) width(parts int32) int32 { return c.sixteenths * parts >> 8 }

// stroke sets the width of lines, but no thinner than a pixel.
func stroke(sixteenths int32) dl.Word { return lineWidth(max(sixteenths, 8)) }

const (
	gaugeSweep   = 3 * quarterTurn
	maxDivisions = 10
	rim          = 200
)

func (s *State) gauge(c cmd.Gauge) Reason {
	if r := s.checkRadius(c.R, c.Options, cmd.OptFlat|cmd.OptNoBack|cmd.OptNoTicks|cmd.OptNoPointer); r != none {
		return r
	}
	o := s.circle(c.X, c.Y, c.R)
	s.open()
	if c.Options&cmd.OptNoBack == 0 {
		s.put(pointSize(o.sixteenths), dl.Begin(dl.Points))
		s.shape(isFlat(c.Options), sunken(), s.bg, o.centre)
		s.reopen()
	}
	s.put(dl.Begin(dl.Lines))
	if c.Options&cmd.OptNoTicks == 0 {
		minor := int32(min(max(c.Minor, 1), maxDivisions))
		all := minor * int32(min(max(c.Major, 1), maxDivisions))
		s.put(stroke(o.width(2)))
		for i := all - 1; i > 0; i-- {
			s.tick(o, 190, i, all)
		}
		s.put(stroke(o.width(6)))
		for i := all; i >= 0; i -= minor {
			s.tick(o, 180, i, all)
		}
	}
	if c.Options&cmd.OptNoPointer == 0 {
		s.needle(o, eighthTurn+mulDiv(gaugeSweep, int32(c.Val), int32(c.Range)))
	}
	s.close()
	return none
}

// tick draws the mark after i of a gauge's n divisions.
func (s *State) tick(o circle, inner, i, n int32) {
	step := uint32(gaugeSweep*one) / uint32(n)
	angle := eighthTurn + int32(uint32(i)*step>>16)
	s.put(vertex(s.fromBottom(o.centre, o.reach(rim), angle)), vertex(s.fromBottom(o.centre, o.reach(inner), angle)))
}

func (s *State) needle(o circle, angle int32) {
	a := vertex(s.fromBottom(o.centre, o.reach(3), angle+quarterTurn))
	b := vertex(s.fromBottom(o.centre, o.reach(3), angle-quarterTurn))
	tip := vertex(s.fromBottom(o.centre, o.reach(190), angle))
	if s.gen == chip.EVE1 {
		s.put(stroke(o.width(4)))
	} else {
		s.put(stroke(o.reach(14)), a, b)
	}
	s.put(a, tip, b, tip)
}

func (s *State) clock(c cmd.Clock) Reason {
	if r := s.checkRadius(c.R, c.Options, cmd.OptFlat|cmd.OptNoBack|cmd.OptNoTicks|cmd.OptNoHands); r != none {
		return r
	}
	o := s.circle(c.X, c.Y, c.R)
	s.put(dl.Begin(dl.Points))
	s.open()
	if c.Options&cmd.OptNoBack == 0 {
		s.put(pointSize(o.sixteenths))
		s.shape(isFlat(c.Options), sunken(), s.bg, o.centre)
		s.reopen()
	}
	if c.Options&cmd.OptNoTicks == 0 {
		s.put(pointSize(o.width(10)))
		for hour := int32(11); hour >= 0; hour-- {
			s.put(vertex(s.fromTop(o.centre, o.reach(rim), s.turn(hour, 12))))
		}
	}
	s.put(dl.Begin(dl.Lines))
	const minute = 60 * 1000
	ms := ((int32(c.H)*60+int32(c.M))*60+int32(c.S))*1000 + int32(c.MS)
	hand := func(width, length, period int32) {
		s.put(lineWidth(o.width(width)), vertex(o.centre),
			vertex(s.fromTop(o.centre, o.reach(length), s.turn(ms, period))))
	}
	if c.Options&cmd.OptNoSecs == 0 {
		hand(3, rim, minute)
	}
	if c.Options&cmd.OptNoHM == 0 {
		hand(9, 150, 60*minute)
		hand(12, 100, 12*60*minute)
	}
	s.close()
	return none
}

func (s *State) dial(c cmd.Dial) Reason {
	if r := s.checkRadius(c.R, c.Options, cmd.OptFlat); r != none {
		return r
	}
	o := s.circle(c.X, c.Y, c.R)
	from := s.fromBottom(o.centre, o.reach(140), int32(c.Val))
	to := s.fromBottom(o.centre, o.reach(210), int32(c.Val))
	s.open()
	s.put(pointSize(o.sixteenths), dl.Begin(dl.Points))
	s.shape(isFlat(c.Options), raised(), s.fg, o.centre)
	s.put(dl.Begin(dl.Lines))
	if !isFlat(c.Options) {
		s.put(color(black), stroke(o.width(12)))
		s.shifted(sunken().dark, from, to)
	}
	s.reopen()
	s.put(stroke(o.width(12)), vertex(from), vertex(to))
	s.close()
	return none
}
