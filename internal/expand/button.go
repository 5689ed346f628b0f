package expand

import (
	"cmp"

	"github.com/eveui/eveui/eve/chip"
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
	x, y := int32(c.X)+s.half(int32(c.W)), int32(c.Y)+s.half(int32(c.H))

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

// keyRow is the geometry of a row of keys.
type keyRow struct {
	font    *font
	labels  string
	pressed byte
	at      point // the first key's corner
	size    point // of a key
	span    int32 // of all keys, with a gap after each
	labelY  int32 // in pixels
}

func (k *keyRow) corner(i int) point {
	return k.at.add(point{mulDiv(k.span, int32(i), int32(len(k.labels))), 0})
}

func (s *State) layOutKeys(f *font, c cmd.Keys) keyRow {
	k := keyRow{font: f, labels: untilNUL(c.Text), pressed: byte(c.Options), at: s.at(c.X, c.Y), size: s.at(c.W, c.H)}
	k.labelY = int32(c.Y) + (int32(c.H)-f.height)>>1
	if isFlat(c.Options) {
		k.at.y -= s.units(1)
		k.labelY--
	}
	gap, n := s.units(3), int32(len(k.labels))
	k.span = k.size.x + gap
	if c.Options&cmd.OptCenterX != 0 {
		pitch := 4*f.width + 9
		if s.gen == chip.EVE1 {
			pitch = 16*f.width + 72
		}
		k.span = n * pitch
		k.at.x += k.size.x/2 - (k.span-gap)/2
	}
	k.size.x = mulDiv(k.span, 1, n) - gap
	return k
}

func (s *State) keys(c cmd.Keys) Reason {
	f, r := s.font(c.Font)
	if r = cmp.Or(s.checkBox(c.W, c.H, c.Options, cmd.OptFlat|cmd.OptCenter|0xFF), r); r != none {
		return r
	}
	k, flat := s.layOutKeys(&f, c), isFlat(c.Options)

	s.open()
	s.put(dl.TagMask(false))
	s.firstCell(&f)
	if !flat {
		s.prepareSheen(s.at(c.X, c.Y), c.W, c.H)
	}
	s.put(lineWidth(cornerRadius(&f)), dl.Begin(dl.Rects))
	if !flat {
		s.keyEdges(&k, white, raised().light)
		s.keyEdges(&k, black, raised().dark)
	}
	s.keyFaces(&k)
	s.put(dl.Begin(dl.Bitmaps))
	if !flat {
		s.drawSheen(s.at(c.X, c.Y))
		s.put(color(black))
		s.keyLabels(&k, true)
	}
	s.reopen()
	s.put(dl.TagMask(false))
	s.keyLabels(&k, false)
	s.close()
	return none
}

func (s *State) keyEdges(k *keyRow, rgb uint32, shift int32) {
	s.put(color(rgb))
	for i := range len(k.labels) {
		if k.labels[i] != k.pressed {
			a, b := s.corners(k.font, k.corner(i), k.size)
			s.shifted(shift, a, b)
		}
	}
}

func (s *State) keyFaces(k *keyRow) {
	s.put(dl.TagMask(true), color(s.fg))
	for i := range len(k.labels) {
		s.put(dl.Tag(k.labels[i]))
		a, b := s.corners(k.font, k.corner(i), k.size)
		if k.labels[i] == k.pressed {
			s.put(colorOnly(), color(s.bg), vertex(a), vertex(b), color(s.fg), allChannels())
		} else {
			s.put(vertex(a), vertex(b))
		}
	}
	s.put(dl.TagMask(false))
}

func (s *State) keyLabels(k *keyRow, shadow bool) {
	s.put(dl.BitmapHandle(k.font.handle))
	for i := range len(k.labels) {
		char := uint32(k.labels[i])
		x := (k.corner(i).x+s.half(k.size.x))>>s.frac() - s.half(s.advance(k.font, char)-1)
		switch {
		case !shadow:
			s.glyph(k.font, x, k.labelY, char)
		case k.labels[i] != k.pressed:
			s.glyph(k.font, x-1, k.labelY-1, char)
		}
	}
}
