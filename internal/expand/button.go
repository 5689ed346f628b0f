package expand

import (
	"cmp"

	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
)

func isFlat(o cmd.Option) bool { return o&cmd.OptFlat != 0 }

// cornerRadius returns the radius of a button's corners in sixteenths of a pixel.
func cornerRadius(f *font) int32 { return 3 * f.height }

// corners returns the vertices of a rounded box, which lie a radius inside it.
func (s *State) corners(f *font, at, size point) (a, b point) {
	r := s.fine(cornerRadius(f))
	return at.add(point{r, r}), at.add(size).add(point{-r, -r})
}

func (s *State) button(c cmd.Button) Reason {
	f, r := s.font(c.Font)
	if r = cmp.Or(s.checkBox(c.W, c.H, c.Options, cmd.OptFlat|cmd.OptFormat|cmd.OptFill), r); r != none {
		return r
	}
	if r := s.loadText(&f, c.Text, c.Args, c.Options); r != none {
		return r
	}
	flat, at := isFlat(c.Options), s.at(c.X, c.Y)
	x, y := s.pixels(at.x+s.half(s.units(c.W))), s.pixels(at.y+s.half(s.units(c.H)))

	s.open()
	s.firstCell(&f)
	if !flat {
		s.prepareSheen(at, c.W, c.H)
	}
	s.put(lineWidth(cornerRadius(&f)), dl.Begin(dl.Rects))
	a, b := s.corners(&f, at, s.at(c.W, c.H))
	s.shape(flat, raised(), s.fg, a, b)
	s.put(dl.Begin(dl.Bitmaps))
	if !flat {
		s.drawSheen(at)
		s.put(color(black), dl.BitmapHandle(f.handle))
		s.glyphs(&f, x-1, y-1, cmd.OptCenter, s.text)
	}
	s.reopen()
	s.put(dl.BitmapHandle(f.handle))
	s.glyphs(&f, x, y, cmd.OptCenter, s.text)
	s.close()
	return none
}

// prepareSheen sets the scratch handle up, and clears the screen's alpha so
// that what is drawn next leaves its outline there.
func (s *State) prepareSheen(at point, w, h int16) {
	s.put(dl.BitmapHandle(s.scratch), dl.Cell(0))
	s.source(sheenAddr(s.gen))
	s.layout(dl.L8, 1, sheenHeight)
	s.size(dl.Repeat, dl.Border, int32(w), int32(h))
	s.put(alphaOnly(), dl.BlendFunc(dl.Zero, dl.Zero), dl.Begin(dl.Bitmaps), vertex(at), allChannels(), usualBlend())
}

// drawSheen blends the highlight in, within that outline.
func (s *State) drawSheen(at point) {
	s.put(alphaOnly(), dl.BlendFunc(dl.DstAlpha, dl.Zero), vertex(at),
		colorOnly(), dl.BlendFunc(dl.DstAlpha, dl.OneMinusDstAlpha), color(s.highlight), vertex(at),
		allChannels(), usualBlend())
}
