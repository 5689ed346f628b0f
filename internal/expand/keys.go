package expand

import (
	"cmp"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
)

// keyRow is the geometry of a row of keys.
type keyRow struct {
	font    *font
	labels  string
	pressed byte
	at      point // the first key's corner
	size    point // of a key
	pitch   int32 // from one key to the next, in 65536ths of the vertex unit
}

// keyCorners returns the vertices of key i, and the x of its centre in pixels.
func (s *State) keyCorners(k *keyRow, i int) (a, b point, centre int32) {
	left := k.at.x*one + int32(i)*k.pitch
	a, b = s.corners(k.font, point{left >> 16, k.at.y}, k.size)
	inset := s.fine(cornerRadius(k.font)) * one
	return a, b, s.shift(left+inset+s.half(k.size.x*one-2*inset), 16+s.frac())
}

func (s *State) layOutKeys(f *font, c cmd.Keys) keyRow {
	k := keyRow{font: f, labels: untilNUL(c.Text), pressed: byte(c.Options), at: s.at(c.X, c.Y), size: s.at(c.W, c.H)}
	if isFlat(c.Options) {
		k.at.y -= s.units(1)
	}
	gap, n := s.units(3), int32(len(k.labels))
	span := k.size.x + gap
	if c.Options&cmd.OptCenterX != 0 {
		pitch := 4*f.width + 9
		if s.gen == chip.EVE1 {
			pitch = 16*f.width + 72
		}
		span = n * pitch
		k.at.x += k.size.x/2 - (span-gap)/2
	}
	k.pitch = mulDiv(span*one, 1, n)
	k.size.x = k.pitch>>16 - gap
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
			a, b, _ := s.keyCorners(k, i)
			s.shifted(shift, a, b)
		}
	}
}

func (s *State) keyFaces(k *keyRow) {
	s.put(dl.TagMask(true), color(s.fg))
	for i := range len(k.labels) {
		s.put(dl.Tag(k.labels[i]))
		a, b, _ := s.keyCorners(k, i)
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
		a, b, centre := s.keyCorners(k, i)
		x := centre - s.advance(k.font, char)/2 + 1
		y := s.pixels(a.y + s.half(b.y-a.y) - k.font.height<<s.frac()/2)
		switch {
		case !shadow:
			s.glyph(k.font, x, y, char)
		case k.labels[i] != k.pressed:
			s.glyph(k.font, x-1, y-1, char)
		}
	}
}
