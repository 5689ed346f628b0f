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
func (s *State) along(b bar, p point, part, whole uint16) point {
	d := mulDiv(b.length, int32(part), int32(whole))
	if whole == 0 && s.gen == chip.EVE1 {
		d -= int32(int64(b.length) * int64(part) >> 31) // what is left in its divider
	}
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
	s.shape(isFlat(o), sunken(), s.bg, b.start, s.along(b, b.start, 1, 1))
	s.reopen()
	return b, s.checkBox(w, h, o, cmd.OptFlat)
}

// fill draws a bar up to a value, and returns where that is.
func (s *State) fill(b bar, val, whole uint16) point {
	end := s.along(b, b.start, val, whole)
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
	from := s.along(b, b.start, c.Val, c.Range)
	width := 11 * b.thickness / 2
	if s.gen == chip.EVE1 {
		width = 11 * b.thickness >> 1 // differs for a negative size
	}
	s.put(lineWidth(width), dl.Begin(dl.Lines))
	s.shape(isFlat(c.Options), raised(), s.fg, from, s.along(b, from, c.Size, c.Range))
	s.close()
	return r
}

func (s *State) toggle(c cmd.Toggle) Reason {
	f, r := s.font(c.Font)
	if r = cmp.Or(r, s.checkOptions(c.Options, cmd.OptFlat|cmd.OptFormat)); r != none {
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
	length := int32(uint16(c.W)) << s.frac()
	right := left.add(point{length, 0})
	knob := left.add(point{mul(length, int32(c.State)), 0})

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
	y := s.pixels(knob.y) - f.height>>1
	s.glyphs(&f, s.pixels(knob.x+6*radius/5), y, 0, off)
	onEnd := s.pixels(knob.x - (6*radius-1)/5)
	s.glyphs(&f, s.lineStart(&f, onEnd, cmd.OptRightX, on), y, 0, on)
	s.reopen()
	s.put(colorOnly(), dl.BlendFunc(dl.DstAlpha, dl.OneMinusDstAlpha), pointSize(width-24),
		dl.Begin(dl.Lines), lineWidth(width-16), vertex(left), vertex(right))

	s.put(allChannels(), usualBlend(), dl.Begin(dl.Points))
	s.shape(flat, raised(), s.fg, knob)
	s.close()
	return none
}
