package theme

import "image/color"

// The contrast that WCAG 2 asks of text.
const (
	levelAA  = 4.5
	levelAAA = 7
)

// WithBrand returns t with its primary and focus roles derived from c, whose
// opacity is ignored. Primary is c itself if that is readable on t's surfaces,
// and otherwise c made just dark or light enough.
func (t Theme) WithBrand(c color.NRGBA) Theme {
	c.A = 0xFF
	black, white := RGB(0x000000), RGB(0xFFFFFF)
	p := &t.Colors
	surfaces := []color.NRGBA{p.Background, p.Surface, p.SurfaceHigh}

	// ink is the pole that text leans to, and paper the other.
	ink, paper, tint := black, white, 0.16
	if ContrastRatio(white, p.Background) > ContrastRatio(black, p.Background) {
		ink, paper, tint = white, black, 0.26
	}
	// A theme that was made for poor sight stays so.
	level := levelAA
	if leastContrast(p.Primary, surfaces) >= levelAAA {
		level = levelAAA
	}

	focusFollows := p.Focus != ink && level == levelAA
	p.Primary = shade(c, ink, level, surfaces...)
	p.OnPrimary = white
	if paper == black {
		p.OnPrimary = readable(Mix(p.Primary, black, 0.88), black, level, p.Primary)
	}
	p.PrimarySoft = readable(Mix(p.Surface, Mix(c, p.Primary, 0.4), tint), paper, level, p.Text, p.TextMuted, p.Primary)
	p.OnPrimarySoft = readable(Mix(p.Primary, ink, 0.3), ink, levelAAA, p.PrimarySoft)
	if focusFollows {
		p.Focus = p.Primary
	}

	if t.Chip.Foreground != (color.NRGBA{}) {
		// The chip lightens the top of a button, so leave a margin.
		t.Chip.Text = white
		t.Chip.Foreground = shade(c, black, levelAAA, white)
		t.Chip.Background = Mix(t.Chip.Foreground, black, 0.43)
	}
	return t
}

// shade is like readable, but first moves all three channels alike, which keeps
// a colour vivid: mixed with black, an orange would turn brown.
func shade(c, pole color.NRGBA, level float64, others ...color.NRGBA) color.NRGBA {
	for c.R != pole.R && c.G != pole.G && c.B != pole.B && leastContrast(c, others) < level {
		if pole.R == 0 {
			c.R, c.G, c.B = c.R-1, c.G-1, c.B-1
		} else {
			c.R, c.G, c.B = c.R+1, c.G+1, c.B+1
		}
	}
	return readable(c, pole, level, others...)
}

// readable returns the colour nearest to c, on the way to pole, that has the
// given contrast with all of others; or pole, if none has.
func readable(c, pole color.NRGBA, level float64, others ...color.NRGBA) color.NRGBA {
	const steps = 128
	for i := range steps {
		if m := Mix(c, pole, float64(i)/steps); leastContrast(m, others) >= level {
			return m
		}
	}
	return pole
}

func leastContrast(c color.NRGBA, others []color.NRGBA) float64 {
	least := 21.0
	for _, o := range others {
		least = min(least, ContrastRatio(c, o))
	}
	return least
}
