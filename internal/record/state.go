package record

import (
	"image/color"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/dl"
)

// state is the chip's graphics context after the words so far, as the words
// that set it. Zero, which is DISPLAY, stands for unknown.
type state struct {
	color, alpha           dl.Word
	blend, colorMask       dl.Word
	primitive              dl.Word
	lineWidth, pointSize   dl.Word
	tag, tagMask           dl.Word
	scissorXY, scissorSize dl.Word
	clipID                 int
	translateX, translateY dl.Word
	restate                bool // the translation is to be set even if it is in force
	handle, cell, palette  dl.Word
	matrix                 matrixWords
}

// resetState sets the context to what it is at the start of a list.
func (r *Recorder) resetState() {
	r.chip = state{
		color: dl.ColorRGB(255, 255, 255), alpha: dl.ColorA(255),
		blend: blendOver(), colorMask: dl.ColorMask(true, true, true, true),
		lineWidth: dl.LineWidth(16), pointSize: dl.PointSize(16),
		tag: dl.Tag(255), tagMask: dl.TagMask(true),
		translateX: dl.VertexTranslateX(0), translateY: dl.VertexTranslateY(0),
		handle: dl.BitmapHandle(0), cell: dl.Cell(0),
		matrix: identity(),
	}
	r.handles = handles{}
}

func blendOver() dl.Word { return dl.BlendFunc(dl.SrcAlpha, dl.OneMinusSrcAlpha) }

func (r *Recorder) emit(w dl.Word) { r.words = append(r.words, w) }

// set emits w unless it is in force.
func (r *Recorder) set(current *dl.Word, w dl.Word) {
	if *current != w {
		*current = w
		r.words = append(r.words, w)
	}
}

// force emits w even if it is in force.
func (r *Recorder) force(current *dl.Word, w dl.Word) {
	*current = w
	r.emit(w)
}

// setOrHold emits w, or if it is in force a word that holds its place.
func (r *Recorder) setOrHold(current *dl.Word, w dl.Word) {
	if *current == w {
		r.emit(filler(r.gen))
		return
	}
	r.force(current, w)
}

// filler returns a word that does nothing. FT80x has no NOP.
func filler(gen chip.Gen) dl.Word {
	if gen == chip.EVE1 {
		return dl.ClearTag(0)
	}
	return dl.Nop()
}

// locate brings the scissor and the translation up to date.
func (r *Recorder) locate() {
	s, c := &r.scope, &r.chip
	if c.clipID != s.clipID {
		c.clipID = s.clipID
		if r.effort == roomy {
			c.scissorXY, c.scissorSize = 0, 0
		}
		r.set(&c.scissorXY, dl.ScissorXY(r.gen, s.clip.Min.X, s.clip.Min.Y))
		r.set(&c.scissorSize, dl.ScissorSize(r.gen, s.clip.Dx(), s.clip.Dy()))
	}
	if c.restate {
		c.translateX, c.translateY, c.restate = 0, 0, false
	}
	r.translate()
}

func (r *Recorder) translate() {
	if r.limits.translates {
		t := r.scope.move.Add(r.base)
		r.set(&r.chip.translateX, dl.VertexTranslateX(16*t.X))
		r.set(&r.chip.translateY, dl.VertexTranslateY(16*t.Y))
	}
}

// tagging lets what follows write the target's tag, or leave tags alone.
func (r *Recorder) tagging(on bool) {
	on = on && r.scope.target && r.effort != baked
	r.set(&r.chip.tagMask, dl.TagMask(on))
	if on {
		r.set(&r.chip.tag, dl.Tag(r.scope.tag))
	}
}

// pen readies the chip to draw in a colour over what is there.
func (r *Recorder) pen(col color.NRGBA, tag bool) {
	r.locate()
	r.tagging(tag)
	r.set(&r.chip.blend, blendOver())
	r.set(&r.chip.alpha, dl.ColorA(scale(col.A, r.scope.alpha)))
	if col.A != 0 {
		r.set(&r.chip.color, dl.ColorRGB(col.R, col.G, col.B))
	}
}

// A shape that the chip has no primitive for is built up in the alpha channel,
// which nothing else reads, and colour is then laid through it. Each pixel is
// blended once, and every edge is anti-aliased.

// maskOp says what a primitive does to the mask in the pixels that it touches.
type maskOp uint8

const (
	maskClear maskOp = iota
	maskReplace
	maskAdd
	maskErase
	maskMultiply
	maskInvert
)

var maskBlends = [...][2]dl.Blend{
	maskClear:    {dl.Zero, dl.Zero},
	maskReplace:  {dl.One, dl.Zero},
	maskAdd:      {dl.One, dl.OneMinusSrcAlpha},
	maskErase:    {dl.Zero, dl.OneMinusSrcAlpha},
	maskMultiply: {dl.Zero, dl.SrcAlpha},
	maskInvert:   {dl.OneMinusDstAlpha, dl.Zero},
}

// beginMask turns drawing to the mask. It must be followed by throughMask.
func (r *Recorder) beginMask() {
	r.locate()
	r.tagging(false)
	r.set(&r.chip.colorMask, dl.ColorMask(false, false, false, true))
}

func (r *Recorder) mask(op maskOp, alpha uint8) {
	r.set(&r.chip.blend, dl.BlendFunc(maskBlends[op][0], maskBlends[op][1]))
	if op != maskClear {
		r.set(&r.chip.alpha, dl.ColorA(alpha))
	}
}

// throughMask readies the chip to lay a colour through the mask. Only pixels
// that were cleared or replaced may then be touched, and each only once.
func (r *Recorder) throughMask(col color.NRGBA) {
	r.set(&r.chip.colorMask, dl.ColorMask(true, true, true, true))
	r.set(&r.chip.blend, dl.BlendFunc(dl.DstAlpha, dl.OneMinusDstAlpha))
	r.set(&r.chip.color, dl.ColorRGB(col.R, col.G, col.B))
}

// opacity returns the alpha that col is drawn with.
func (r *Recorder) opacity(col color.NRGBA) uint8 { return scale(col.A, r.scope.alpha) }

func (r *Recorder) primitive(p dl.Primitive) { r.set(&r.chip.primitive, dl.Begin(p)) }

// strip begins a new strip, even after another of its kind.
func (r *Recorder) strip(p dl.Primitive) { r.force(&r.chip.primitive, dl.Begin(p)) }
