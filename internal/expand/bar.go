package expand

import (
	"bytes"
	"cmp"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
)

// labelSeparator parts the two labels of a toggle.
const labelSeparator = 0xFF

// bar is the centre line of a progress bar, slider or scroll bar.
type bar struct {
	start     point
	length    int32
	upright   bool
	thickness int32 // in pixels
}

// along returns the point that is part out of whole of the bar's length from p.
func (b bar) along(p point, part, whole uint16) point {
	d := mulDiv(b.length, int32(part), int32(whole))
	if b.upright {
		return p.add(point{0, d})
	}
	return p.add(point{d, 0})
}

// track opens a bar widget and draws its groove.
func (s *State) track(x, y, w, h int16, o cmd.Option) (bar, Reason) {
	b := bar{s.at(x, y).add(point{0, s.units(h) / 2}), s.units(w), false, int32(h)}
	if w <= h {
		b = bar{s.at(x, y).add(point{s.units(w) / 2, 0}), s.units(h), true, int32(w)}
	}
	s.open()
	s.put(lineWidth(8*b.thickness), dl.Begin(dl.Lines))
	s.shape(isFlat(o), sunken(), s.bg, b.start, b.along(b.start, 1, 1))
	s.reopen()
	return b, s.checkBox(w, h, o, cmd.OptFlat)
}

// fill draws a bar up to a value, and returns where that is.
func (s *State) fill(b bar, val, whole uint16) point {
	end := b.along(b.start, val, whole)
	s.put(lineWidth(7*b.thickness), vertex(b.start), vertex(end))
	return end
}

func (s *State) progress(c cmd.Progress) Reason {
	b, r := s.track(c.X, c.Y, c.W, c.H, c.Options)
	s.fill(b, c.Val, c.Range)
	s.close()
	return r
}

func (s *State) slider(c cmd.Slider) Reason {
	b, r := s.track(c.X, c.Y, c.W, c.H, c.Options)
	knob := s.fill(b, c.Val, c.Range)
	s.put(pointSize(16*b.thickness), dl.Begin(dl.Points))
	s.shape(isFlat(c.Options), raised(), s.fg, knob)
	s.close()
	return r
}

func (s *State) scrollbar(c cmd.Scrollbar) Reason {
	b, r := s.track(c.X, c.Y, c.W, c.H, c.Options)
	from := b.along(b.start, c.Val, c.Range)
	s.put(lineWidth(11*b.thickness>>1), dl.Begin(dl.Lines))
	s.shape(isFlat(c.Options), raised(), s.fg, from, b.along(from, c.Size, c.Range))
	s.close()
	return r
}

func (s *State) toggle(c cmd.Toggle) Reason {
	f, r := s.font(c.Font)
	if r = cmp.Or(s.checkOptions(c.Options, cmd.OptFlat|cmd.OptFormat), r); r != none {
		return r
	}
	if r := s.loadText(&f, c.Text, c.Args, c.Options); r != none {
		return r
	}
	off, on, found := bytes.Cut(s.text, []byte{labelSeparator})
	if !found {
		on = off
	}
	flat, radius := isFlat(c.Options), s.fine(10*f.height)
	width := radius << (4 - s.frac())
	left := s.at(c.X, c.Y).add(point{0, radius / 2})
	right := left.add(point{s.units(c.W), 0})
	knob := left.add(point{mulDiv(s.units(c.W), int32(c.State), 1<<16), 0})

	s.open()
	s.firstCell(&f)
	s.put(dl.BitmapHandle(f.handle), lineWidth(width), dl.Begin(dl.Lines))
	s.shape(flat, sunken(), s.bg, left, right)

	// The labels go into the screen's alpha, and show where the groove is drawn again.
	s.put(alphaOnly(), dl.BlendFunc(dl.Zero, dl.Zero), vertex(left), vertex(right))
	if s.gen >= chip.EVE3 {
		s.put(dl.TagMask(false))
	}
	s.put(alphaOnly(), dl.BlendFunc(dl.One, dl.Zero), dl.Begin(dl.Bitmaps))
	gap, y := radius*6/5, knob.y>>s.frac()-f.height>>1
	s.glyphs(&f, (knob.x+gap)>>s.frac(), y, 0, off)
	s.glyphs(&f, (knob.x-gap)>>s.frac(), y, cmd.OptRightX, on)
	s.reopen()
	s.put(colorOnly(), dl.BlendFunc(dl.DstAlpha, dl.OneMinusDstAlpha), pointSize(width-24),
		dl.Begin(dl.Lines), lineWidth(width-16), vertex(left), vertex(right))

	s.put(allChannels(), usualBlend(), dl.Begin(dl.Points))
	s.shape(flat, raised(), s.fg, knob)
	s.close()
	return none
}
