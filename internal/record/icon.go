package record

import (
	"hash/crc32"
	"image"
	"image/color"

	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/icon"
	"github.com/eveui/eveui/internal/bitmap"
	"github.com/eveui/eveui/internal/shape"
)

// iconSet is the icons of one size.
type iconSet struct {
	shelf
	cells map[iconKey]iconCell
}

// iconKey goes by content, so that bytes which a view copies are still found.
type iconKey struct {
	length   int
	ieee, cc uint32
}

type iconCell struct {
	*cell
	err error // why the cell is blank
}

var castagnoli = crc32.MakeTable(crc32.Castagnoli)

// Icon draws an icon as large as fits in b, in its middle.
func (r *Recorder) Icon(i icon.Icon, b image.Rectangle, col color.NRGBA) {
	b = r.place(b)
	if len(i) == 0 {
		col.A = 0
	}
	if !r.begin(opIcon, b, col.A) {
		return
	}
	defer r.end()
	size := image.Pt(min(b.Dx(), shape.MaxGlyph), min(b.Dy(), shape.MaxGlyph))
	c := r.iconCell(i, size)
	if c == nil {
		return
	}
	at := b.Min.Add(b.Size().Sub(size).Div(2))
	r.useCell(c)
	r.rebase(image.Rectangle{Min: at, Max: at})
	r.pen(col, true)
	r.primitive(dl.Bitmaps)
	r.transform(identity())
	r.cellAt(at, r.bind(c.sheet), c.index)
}

func (r *Recorder) iconCell(i icon.Icon, size image.Point) *cell {
	set := r.fonts.icons[size]
	if set == nil {
		set = &iconSet{shelf: shelf{size: size, least: 1}, cells: map[iconKey]iconCell{}}
	}
	key := iconKey{len(i), crc32.ChecksumIEEE(i), crc32.Checksum(i, castagnoli)}
	c := set.cells[key]
	if !c.live() {
		if c.cell = r.newCell(&set.shelf); c.cell == nil {
			return nil
		}
		var mask *image.Alpha
		if mask, c.err = bitmap.Icon(i, size); c.err != nil {
			mask = &image.Alpha{}
		}
		r.fillCell(c.cell, mask)
		if len(set.cells)%maxCells == maxCells-1 {
			set.sweep()
		}
		if r.fonts.icons == nil {
			r.fonts.icons = map[image.Point]*iconSet{}
		}
		r.fonts.icons[size], set.cells[key] = set, c
	}
	if c.err != nil {
		r.report(c.err)
	}
	return c.cell
}

func (set *iconSet) sweep() {
	set.shelf.sweep()
	for key, c := range set.cells {
		if !c.live() {
			delete(set.cells, key)
		}
	}
}
