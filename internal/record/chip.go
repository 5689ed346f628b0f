package record

import (
	"image"
	"image/color"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/frame"
	"github.com/eveui/eveui/internal/romfont"
)

// ChipStyle mirrors paint.ChipStyle, which documents it.
type ChipStyle struct {
	Color, Face, Back, Shine color.NRGBA
	Flat                     bool
	Font                     int
}

const (
	maxCaption = 255
	maxKeys    = 64
	fullScale  = 65535

	// How far a widget's shading may reach past it.
	chipMargin   = 3
	buttonMargin = 1
)

// IsChipText reports whether s can be the caption of one of the chip's widgets.
func IsChipText(s string) bool {
	for i := range len(s) {
		if s[i] < ' ' || s[i] > '~' {
			return false
		}
	}
	return len(s) <= maxCaption
}

func caption(s string) string {
	if IsChipText(s) {
		return s
	}
	return ""
}

func (s ChipStyle) font() int16 {
	if s.Font == 0 {
		return 27
	}
	return int16(clamp(s.Font, romfont.First, 31))
}

func (s ChipStyle) options() cmd.Option {
	if s.Flat {
		return cmd.OptFlat
	}
	return cmd.Opt3D
}

func rgb(c color.NRGBA) uint32 { return uint32(c.R)<<16 | uint32(c.G)<<8 | uint32(c.B) }

func fraction(v float64) uint16 { return uint16(round(float64(fullScale * tame(v, 0, 1)))) }

// The coprocessor colours that a widget uses.
const (
	usesFace = 1 << iota
	usesBack
	usesShine
)

// beginChip starts one of the chip's widgets in b, which is in layout space,
// and returns b as the command takes it. If it reports true, endChip follows.
func (r *Recorder) beginChip(b image.Rectangle, least, margin int, s ChipStyle, uses int) (x, y, w, h int16, ok bool) {
	if side := r.limits.side; min(b.Dx(), b.Dy()) < least || max(b.Dx(), b.Dy()) > side {
		b = image.Rectangle{}
	} else {
		b = grow(b, margin, margin)
	}
	if !r.begin(opChip, b, 255) {
		return 0, 0, 0, 0, false
	}
	// Captions take a word a character only where VERTEX2II reaches.
	r.rebase(grow(b, -margin, -margin))
	if !r.reach(b) {
		r.end()
		return 0, 0, 0, 0, false
	}
	s.Color.A = 255
	r.pen(s.Color, true)
	r.transform(identity())
	r.set(&r.chip.cell, dl.Cell(0))
	r.endHead()

	r.f.Commands = append(r.f.Commands, frame.Command{At: len(r.words), From: len(r.f.CommandBytes)})
	if uses&usesFace != 0 {
		r.command(cmd.FgColor{RGB: rgb(s.Face)})
	}
	if uses&usesBack != 0 {
		r.command(cmd.BgColor{RGB: rgb(s.Back)})
	}
	if uses&usesShine != 0 && !s.Flat {
		if s.Shine == (color.NRGBA{}) {
			s.Shine = color.NRGBA{255, 255, 255, 255}
		}
		r.command(cmd.GradColor{RGB: rgb(s.Shine)})
	}
	b = grow(b, -margin, -margin).Sub(r.base)
	return int16(b.Min.X), int16(b.Min.Y), int16(b.Dx()), int16(b.Dy()), true
}

// command adds c to the frame with the words that the chip will make of it,
// unless the chip would refuse it.
func (r *Recorder) command(c cmd.Command) {
	encoded, err := cmd.Encode(r.f.CommandBytes, r.gen, c)
	if err == nil {
		r.words, err = r.expander.Append(r.words, c)
	}
	if err != nil {
		r.report(err)
		return
	}
	r.f.CommandBytes = encoded
}

func (r *Recorder) endChip() {
	last := len(r.f.Commands) - 1
	c := &r.f.Commands[last]
	c.Count, c.To = len(r.words)-c.At, len(r.f.CommandBytes)
	if c.Count == 0 {
		r.f.Commands, r.f.CommandBytes = r.f.Commands[:last], r.f.CommandBytes[:c.From]
	}
	r.chip.primitive = 0
	r.end()
}

// observeCaption notes a caption in the middle of b.
func (r *Recorder) observeCaption(text string, b image.Rectangle, s ChipStyle) {
	if r.observer == nil || b.Empty() {
		return
	}
	font := romfont.Get(r.gen, int(s.font()))
	size := image.Pt(font.TextWidth(text), font.Height)
	at := b.Min.Add(b.Size().Sub(size).Div(2))
	s.Color.A = 255
	r.observe(DrawnText{Text: text, Bounds: image.Rectangle{Min: at, Max: at.Add(size)}, Color: s.Color, Size: float64(font.Height) * 0.8})
}

// ChipButton draws CMD_BUTTON, whose far edges are inclusive.
func (r *Recorder) ChipButton(b image.Rectangle, text string, s ChipStyle) {
	b, text = r.place(b), caption(text)
	r.observeCaption(text, b, s)
	if x, y, w, h, ok := r.beginChip(b, 4, buttonMargin, s, usesFace|usesShine); ok {
		r.command(cmd.Button{X: x, Y: y, W: w - 1, H: h - 1, Font: s.font(), Options: s.options(), Text: text})
		r.endChip()
	}
}

// ChipKeys draws CMD_KEYS, with the key at an index pressed.
func (r *Recorder) ChipKeys(b image.Rectangle, keys string, pressed int, s ChipStyle) {
	const gap = 3
	b, keys = r.place(b), caption(keys)
	keys = keys[:min(len(keys), maxKeys)]
	if len(keys) == 0 || b.Dx() < (gap+2)*len(keys) {
		b = image.Rectangle{}
	}
	for i := 0; i < len(keys) && r.observer != nil; i++ {
		key, pitch := b, (b.Dx()+gap)/len(keys)
		key.Min.X += i * pitch
		key.Max.X = key.Min.X + pitch - gap
		r.observeCaption(keys[i:i+1], key, s)
	}
	options := s.options()
	if pressed >= 0 && pressed < len(keys) {
		options |= cmd.Option(keys[pressed])
	}
	if x, y, w, h, ok := r.beginChip(b, 4, buttonMargin, s, usesFace|usesBack|usesShine); ok {
		r.command(cmd.Keys{X: x, Y: y, W: w - 1, H: h - 1, Font: s.font(), Options: options, Text: keys})
		r.endChip()
		r.retag(grow(b, 1, 1))
	}
}

// bar returns the rectangle for a command whose round ends, and knob, reach past it.
func bar(b image.Rectangle, knob bool) image.Rectangle {
	thickness := min(b.Dx(), b.Dy())
	across := 0
	if knob {
		across = thickness / 4
	}
	if b.Dx() > b.Dy() {
		return grow(b, -thickness/2, -across)
	}
	return grow(b, -across, -thickness/2)
}

// beginBar is beginChip for a bar that fills b.
func (r *Recorder) beginBar(b image.Rectangle, knob bool, s ChipStyle, uses int) (x, y, w, h int16, ok bool) {
	b = r.place(b)
	inner := bar(b, knob)
	// The chip takes the longer side for the bar's length.
	if (inner.Dx() > inner.Dy()) != (b.Dx() > b.Dy()) || inner.Empty() {
		b = image.Rectangle{}
	}
	x, y, _, _, ok = r.beginChip(b, 2, chipMargin, s, uses)
	inner = inner.Sub(b.Min)
	return x + int16(inner.Min.X), y + int16(inner.Min.Y), int16(inner.Dx()), int16(inner.Dy()), ok
}

// ChipSlider draws CMD_SLIDER.
func (r *Recorder) ChipSlider(b image.Rectangle, value float64, s ChipStyle) {
	if x, y, w, h, ok := r.beginBar(b, true, s, usesFace|usesBack); ok {
		r.command(cmd.Slider{X: x, Y: y, W: w, H: h, Options: s.options(), Val: barValue(value), Range: barScale})
		r.endChip()
	}
}

// ChipProgress draws CMD_PROGRESS.
func (r *Recorder) ChipProgress(b image.Rectangle, value float64, s ChipStyle) {
	if x, y, w, h, ok := r.beginBar(b, false, s, usesBack); ok {
		r.command(cmd.Progress{X: x, Y: y, W: w, H: h, Options: s.options(), Val: barValue(value), Range: barScale})
		r.endChip()
	}
}

// ChipScrollbar draws CMD_SCROLLBAR.
func (r *Recorder) ChipScrollbar(b image.Rectangle, start, size float64, s ChipStyle) {
	if x, y, w, h, ok := r.beginBar(b, false, s, usesFace|usesBack); ok {
		length := barValue(size)
		r.command(cmd.Scrollbar{
			X: x, Y: y, W: w, H: h, Options: s.options(),
			Val: min(barValue(start), barScale-length), Size: length, Range: barScale,
		})
		r.endChip()
	}
}

// barScale is fine enough for any bar, and keeps the chip's products in range.
const barScale = 4096

func barValue(v float64) uint16 { return uint16(round(barScale * tame(v, 0, 1))) }

// ChipToggle draws CMD_TOGGLE, without labels, in the largest size that fits b.
func (r *Recorder) ChipToggle(b image.Rectangle, value float64, s ChipStyle) {
	b = r.place(b)
	font, radius := toggleFont(r.gen, min(b.Dy(), b.Dx()*2/3))
	if x, y, w, h, ok := r.beginChip(b, 8, chipMargin, s, usesFace|usesBack); ok {
		r.command(cmd.Toggle{
			X: x + radius + 1, Y: y + (h-1-radius)/2, W: max(w-2*radius-3, 1), Font: int16(font.Number),
			Options: s.options(), State: fraction(value), Text: "\xff",
		})
		r.endChip()
	}
}

// toggleFont returns the font whose toggle is tallest within a height, and the
// radius of that toggle. The font is all that sizes one.
func toggleFont(gen chip.Gen, height int) (best *romfont.Font, radius int16) {
	for n := romfont.First; n <= 31; n++ {
		if f := romfont.Get(gen, n); best == nil || f.Height > best.Height && f.Height*5/4 <= height {
			best = f
		}
	}
	return best, int16(best.Height * 5 / 8)
}

// beginRound is beginChip for the largest circle in b.
func (r *Recorder) beginRound(b image.Rectangle, s ChipStyle, uses int) (x, y, radius int16, ok bool) {
	x, y, w, h, ok := r.beginChip(r.place(b), 8, chipMargin, s, uses)
	return x + w/2, y + h/2, min(w/2, h/2, maxPointSize) - 1, ok
}

// ChipGauge draws CMD_GAUGE.
func (r *Recorder) ChipGauge(b image.Rectangle, value float64, major, minor int, s ChipStyle) {
	if x, y, radius, ok := r.beginRound(b, s, usesBack); ok {
		r.command(cmd.Gauge{
			X: x, Y: y, R: radius, Options: s.options(),
			Major: uint16(clamp(major, 1, 10)), Minor: uint16(clamp(minor, 1, 10)), Val: barValue(value), Range: barScale,
		})
		r.endChip()
	}
}

// ChipDial draws CMD_DIAL.
func (r *Recorder) ChipDial(b image.Rectangle, value float64, s ChipStyle) {
	if x, y, radius, ok := r.beginRound(b, s, usesFace); ok {
		r.command(cmd.Dial{X: x, Y: y, R: radius, Options: s.options(), Val: fraction(value)})
		r.endChip()
	}
}

// ChipClock draws CMD_CLOCK.
func (r *Recorder) ChipClock(b image.Rectangle, hour, minute, second int, s ChipStyle) {
	options := s.options()
	if second < 0 {
		options, second = options|cmd.OptNoSecs, 0
	}
	within := func(v, n int) uint16 { return uint16((v%n + n) % n) }
	if x, y, radius, ok := r.beginRound(b, s, usesBack); ok {
		r.command(cmd.Clock{X: x, Y: y, R: radius, Options: options, H: within(hour, 12), M: within(minute, 60), S: within(second, 60)})
		r.endChip()
	}
}
