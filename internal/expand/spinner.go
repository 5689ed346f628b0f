package expand

import (
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
)

// The spinner's styles.
const (
	ringOfDots = iota
	rowOfDots
	sweepingHand
	orbitingDots
	styles
)

const (
	dotsInRing = 8
	dotsInRow  = 5
)

// spinnerFrame is a spinner's place and size. Its lengths are in sixteenths of
// a pixel at scale 0.
type spinnerFrame struct {
	s      *State
	centre point
	scale  uint16
	coarse uint // bits that the vertex unit lacks of a sixteenth
}

func (s *State) spinnerFrame(c cmd.Spinner) spinnerFrame {
	f := spinnerFrame{s: s, scale: c.Scale}
	if s.gen >= chip.EVE3 {
		f.coarse = 2
	}
	f.centre = point{int32(c.X) << 4 >> f.coarse, int32(c.Y) << 4 >> f.coarse}
	return f
}

func (f spinnerFrame) size(v int32) int32     { return v << f.scale }
func (f spinnerFrame) distance(v int32) int32 { return f.size(v) >> f.coarse }

// onRing goes anticlockwise from straight down.
func (f spinnerFrame) onRing(angle int32) dl.Word {
	return vertex(f.s.fromBottom(f.centre, f.distance(408), -angle))
}

func (f spinnerFrame) inRow(dot int32) dl.Word {
	return vertex(f.centre.add(point{(dot - dotsInRow/2) * f.distance(299), 0}))
}

// spinner writes the rest of the list, DISPLAY included. The chip then swaps.
func (s *State) spinner(c cmd.Spinner) {
	f := s.spinnerFrame(c)
	if s.gen >= chip.EVE3 {
		s.put(dl.VertexFormat(2))
	}
	switch c.Style % styles {
	case ringOfDots:
		s.put(pointSize(f.size(136)), dl.Begin(dl.Points), dl.ColorA(64))
		for dot := range int32(dotsInRing) {
			s.put(f.onRing(dot * eighthTurn))
		}
		s.put(dl.Macro(0), dl.Macro(1))
	case rowOfDots:
		s.put(pointSize(f.size(136)), dl.Begin(dl.Points), dl.ColorA(64))
		for dot := range int32(dotsInRow) {
			s.put(f.inRow(dot))
		}
		s.put(dl.Macro(0), dl.Macro(1))
	case sweepingHand:
		centre := vertex(f.centre)
		s.put(pointSize(f.size(544)), dl.Begin(dl.Points), dl.ColorA(64), centre, dl.ColorA(255),
			pointSize(f.size(43)), centre, lineWidth(f.size(27)), dl.Begin(dl.Lines), centre, dl.Macro(0))
	case orbitingDots:
		s.put(dl.Begin(dl.Points))
		for i, radius := range [...]int32{f.size(146), f.size(149)} {
			dot := dl.Macro(uint8(i))
			s.put(pointSize(radius), dl.SaveContext(), pointSize(radius+radius>>4), color(black), dot, dl.RestoreContext(), dot)
		}
	}
	s.put(dl.Display())
}

// SpinnerMacros returns what a spinner keeps in REG_MACRO_0 and REG_MACRO_1
// once it has run for some frames. Style 2 uses only the first.
func (s *State) SpinnerMacros(c cmd.Spinner, frames uint32) [2]dl.Word {
	f := s.spinnerFrame(c)
	glow := dl.ColorA([...]uint8{0, 64, 128, 255, 255, 128, 64, 0}[frames/2%8])
	switch c.Style % styles {
	case ringOfDots:
		return [2]dl.Word{glow, f.onRing(int32(dotsInRing-1-frames/16%dotsInRing) * eighthTurn)}
	case rowOfDots:
		return [2]dl.Word{glow, f.inRow(int32(frames / 16 % dotsInRow))}
	case sweepingHand:
		return [2]dl.Word{f.onRing(-512 * int32(frames%128))}
	}
	// The dots change places at each end, so that the same one is always in front.
	x := scale15(f.distance(190), s.sin(quarterTurn-1024*int32(-frames%32)))
	return [2]dl.Word{vertex(f.centre.add(point{x, 0})), vertex(f.centre.add(point{-x, 0}))}
}
