package record

import (
	"errors"
	"image"
	"math"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/gram"
)

// Handles 0 to 13 serve sheets of cells, and 14 all other bitmaps. The
// coprocessor has 15, and 16 to 31 stay the ROM fonts.
const (
	sheetHandles = 14
	looseHandle  = 14
)

// handles is what this list has set so far. Settings outlast a list, but no
// list counts on that, since any may be shown after any other.
type handles struct {
	of     [looseHandle + 1]handle
	victim uint8
}

type handle struct {
	sheet                                *sheet
	source, layout, layoutH, size, sizeH dl.Word
}

// pixels is a bitmap in RAM_G.
type pixels struct {
	addr   uint32
	format dl.Format
	stride int
	size   image.Point
}

func (p pixels) opaque() bool { return p.format == dl.RGB565 || p.format == dl.RGB332 }

// setUp points a handle at a bitmap that is to be drawn at a size.
func (r *Recorder) setUp(n uint8, p pixels, filter dl.Filter, wrapY dl.Wrap, size image.Point) {
	h := &r.handles.of[n]
	r.set(&r.chip.handle, dl.BitmapHandle(n))
	r.set(&h.source, dl.BitmapSource(p.addr))
	r.set(&h.layout, dl.BitmapLayout(p.format, p.stride, p.size.Y))
	r.set(&h.size, dl.BitmapSize(filter, dl.Border, wrapY, size.X, size.Y))
	if r.gen != chip.EVE1 {
		r.set(&h.layoutH, dl.BitmapLayoutH(p.stride, p.size.Y))
		r.set(&h.sizeH, dl.BitmapSizeH(size.X, size.Y))
	}
}

// matrix takes a pixel of a drawn bitmap, counted from its corner, to a texel:
// (a·x + b·y + c, d·x + e·y + f). Texel centres are at whole numbers.
type matrix struct{ a, b, c, d, e, f float64 }

type matrixWords [6]dl.Word

func identity() matrixWords {
	return matrixWords{
		dl.BitmapTransformA(256), dl.BitmapTransformB(0), dl.BitmapTransformC(0),
		dl.BitmapTransformD(0), dl.BitmapTransformE(256), dl.BitmapTransformF(0),
	}
}

// from returns m for a corner that is moved by p.
func (m matrix) from(p image.Point) matrix {
	x, y := float64(p.X), float64(p.Y)
	m.c += float64(m.a*x) + float64(m.b*y)
	m.f += float64(m.d*x) + float64(m.e*y)
	return m
}

// step rounds an element of a matrix, other than c or f, to what the chip
// holds: 8.8 bits, or 1.15 on BT81x.
func (r *Recorder) step(v float64, toward func(float64) float64) (exact float64, field int, precise bool) {
	unit := 256.0
	if precise = r.gen >= chip.EVE3 && math.Abs(v) < 1.99 && v != math.Trunc(v); precise {
		unit = 32768
	}
	n := clamp(toward(v*unit), -65535, 65535)
	return n / unit, int(n), precise
}

func (r *Recorder) encode(m matrix) matrixWords {
	element := func(word func(int) dl.Word, v float64) dl.Word {
		_, field, precise := r.step(v, math.Round)
		if precise {
			return word(field).Precise()
		}
		return word(field)
	}
	offset := func(v float64) int { return round(256 * clamp(v, -32767, 32767)) }
	return matrixWords{
		element(dl.BitmapTransformA, m.a), element(dl.BitmapTransformB, m.b), dl.BitmapTransformC(offset(m.c)),
		element(dl.BitmapTransformD, m.d), element(dl.BitmapTransformE, m.e), dl.BitmapTransformF(offset(m.f)),
	}
}

func (r *Recorder) transform(m matrixWords) {
	for i, w := range m {
		r.set(&r.chip.matrix[i], w)
	}
}

// placement is where and how a bitmap is drawn.
type placement struct {
	box    image.Rectangle // in layout space
	matrix matrix
	filter dl.Filter
	wrapY  dl.Wrap
	turns  bool // any of the matrix may change
}

func unscaled(at, size image.Point) placement {
	return placement{box: image.Rectangle{Min: at, Max: at.Add(size)}, matrix: matrix{a: 1, e: 1}}
}

// fitBitmap brings a placement within reach and within the size that the chip
// draws, if need be by cutting it down to what can be seen.
func (r *Recorder) fitBitmap(p placement) (placement, bool) {
	if side := r.limits.side; p.box.Dx() <= side && p.box.Dy() <= side && r.reach(p.box) {
		return p, true
	}
	box := p.box.Intersect(r.view())
	p.matrix, p.box = p.matrix.from(box.Min.Sub(p.box.Min)), box
	return p, !box.Empty() && r.reach(box)
}

// blit emits a bitmap at a placement that fits.
func (r *Recorder) blit(px pixels, p placement) {
	r.setUp(looseHandle, px, p.filter, p.wrapY, p.box.Size())
	r.set(&r.chip.cell, dl.Cell(0))
	r.primitive(dl.Bitmaps)
	if p.turns {
		r.chip.matrix = matrixWords{}
	}
	if p.matrix == (matrix{a: 1, e: 1}) {
		r.transform(identity())
	} else {
		r.transform(r.encode(p.matrix))
	}
	r.endHead()
	r.corner(p.box.Min)
	if p.turns {
		r.chip.matrix = matrixWords{}
	}
}

// assetKey names a small bitmap that the recorder makes itself.
type assetKey struct {
	kind opKind
	a, b uint64
}

// asset returns the block that holds an asset and, if it is new, the bytes to
// fill. The block is nil if there is no room.
func (r *Recorder) asset(key assetKey, size int) (*gram.Block, []byte) {
	r.op.salt = mix(mix(r.op.salt, key.a), key.b)
	if b := r.assets[key]; b.Live() {
		r.mem.Use(b)
		return b, nil
	}
	b, err := r.mem.Alloc(size)
	if err != nil {
		r.noRoom(err)
		return nil, nil
	}
	r.assets[key] = b
	r.budget -= size
	return b, r.mem.Write(b, 0, size)
}

// noRoom notes that the current widget goes without something in this frame.
func (r *Recorder) noRoom(err error) {
	if errors.Is(err, gram.ErrBusy) {
		r.pending = true
		return
	}
	r.short = true
	r.report(ErrNoMemory)
}
