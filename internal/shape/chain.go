package shape

import (
	"math"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/internal/romfont"
	"github.com/go-text/typesetting/font"
)

// romMatch says how each ROM font, from 16 up, sits in its cell: the em of the
// real font that looks as large, and the baseline's distance from the top.
var romMatch = [LastROM - FirstROM + 1]struct{ em, baseline int }{
	{10, 7}, {10, 7}, {14, 12}, {14, 12},
	{11, 11}, {15, 14}, {17, 16}, {19, 18}, {26, 24}, {35, 31},
	{15, 13}, {17, 16}, {21, 20}, {24, 23}, {31, 29}, {42, 39},
	{53, 51}, {70, 66}, {93, 86},
}

// chain is the fonts that one request draws from, in order, and its metrics.
type chain struct {
	rom   *romfont.Font // ahead of the real fonts; may be nil
	fonts []*font.Font  // the last is symbols, left nil until it is needed
	faces []*typeface   // of fonts, looked up as needed
	// builtin is the index of Roboto, which draws the box for what no font has.
	builtin int

	size            int // of the em, in quarter pixels
	ascent, descent int
	pitch           int
}

// Indexes into a chain that are no real font.
const (
	inROM  = -1
	hidden = -2 // takes no space
)

// resolve sets s.chain for r.
func (s *Shaper) resolve(r Request) {
	c := &s.chain
	*c = chain{fonts: c.fonts[:0], faces: c.faces[:0], builtin: -1}
	c.size = int(math.Round(4 * min(max(r.Size, MinSize), MaxSize)))

	var sources []Source
	if r.Face != nil {
		sources = r.Face.sources
	}
	for _, source := range sources {
		switch {
		case source.IsFile():
			c.fonts = append(c.fonts, source.font)
		case source.ROM == 0:
			c.builtin = len(c.fonts)
			c.fonts = append(c.fonts, nil)
		}
	}
	if c.builtin < 0 {
		c.builtin = len(c.fonts)
		c.fonts = append(c.fonts, nil)
	}
	if r.Weight < Regular || r.Weight > Bold {
		r.Weight = Regular
	}
	c.fonts[c.builtin] = roboto[r.Weight]()
	c.fonts = append(c.fonts, nil)
	for range c.fonts {
		c.faces = append(c.faces, nil)
	}

	if n := r.Face.ROMNumber(); n != 0 {
		match := romMatch[n-FirstROM]
		c.size = 4 * match.em
		// The cell is as high on every chip that has the font.
		c.pitch = romfont.Get(chip.EVE2, n).Height
		c.ascent, c.descent = match.baseline, c.pitch-match.baseline
		// Fonts 17 and 19 hold the upper half of a code page, and no ASCII.
		if n != 17 && n != 19 {
			c.rom = romfont.Get(s.gen, n)
		}
		return
	}
	t := s.face(0)
	if t.damaged {
		t = s.face(c.builtin)
	}
	c.ascent, c.descent = t.pixels(t.ascent, c.size), t.pixels(t.descent, c.size)
	c.pitch = max(c.ascent+c.descent, (c.size*13+20)/40) // at least 1.3 em
}

// face returns the chain's i'th real font.
func (s *Shaper) face(i int) *typeface {
	c := &s.chain
	if c.faces[i] == nil {
		if c.fonts[i] == nil {
			c.fonts[i] = symbols()
		}
		c.faces[i] = s.typeface(c.fonts[i])
	}
	return c.faces[i]
}

// choose returns the first font of the chain that has r, and also mark unless
// that is 0.
func (s *Shaper) choose(r, mark rune) int {
	c := &s.chain
	if c.rom != nil && mark == 0 && r >= ' ' && r <= '~' && c.rom.Advances[r] != 0 {
		return inROM
	}
	first := -1
	for i := range c.fonts {
		if t := s.face(i); t.has(r) {
			if mark == 0 || t.has(mark) {
				return i
			}
			if first < 0 {
				first = i
			}
		}
	}
	if first < 0 {
		return c.builtin
	}
	return first
}

// makeRoom widens the line pitch for a fallback font whose script is taller
// than the first font's, up to 1.6 em.
func (c *chain) makeRoom(t *typeface) {
	c.pitch = max(c.pitch, t.pixels(min(t.ascent+t.descent, t.upem*8/5), c.size))
}
