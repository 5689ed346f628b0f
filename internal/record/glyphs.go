package record

import (
	"image"
	"slices"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/bake"
	"github.com/eveui/eveui/internal/bitmap"
	"github.com/eveui/eveui/internal/gram"
	"github.com/eveui/eveui/internal/shape"
)

const (
	maxCells   = 128 // that one handle reaches
	largeGlyph = 40  // pixels of height from which a strike's cells are cut closer
	maxStrikes = 256 // that are kept without a sheet
)

// fonts keeps glyphs and icons in RAM_G, as cells of sheets. One VERTEX2II
// draws a cell once its sheet has a handle.
type fonts struct {
	strikes map[shape.Strike]*strike
	icons   map[image.Point]*iconSet
	rom     [3]sheet // fonts 32 to 34
	made    uint64   // cells so far
	sheets  int      // so far
}

// strike is a font at a size.
type strike struct {
	serial  uint64
	box     image.Rectangle      // of the usual glyphs, from the pen
	rom     uint8                // the ROM font's number, or 0
	glyphs  []*cell              // by index
	inks    [128]image.Rectangle // of the first glyphs, once asked for
	shelves []*shelf
}

// shelf is the sheets whose cells have one size.
type shelf struct {
	size   image.Point
	least  int // cells that a sheet should have
	sheets []*sheet
}

type sheet struct {
	pixels // of cell 0
	block  *gram.Block
	rom    uint8 // the ROM font that stands for a block
	cells  []*cell
	likes  uint8 // the handle that it takes if that is free, so that its words hold still
	handle uint8 // that it last had
}

type cell struct {
	sheet  *sheet // nil once the cell holds something else
	index  uint8
	offset image.Point // of its corner from the pen
	used   gram.Stamp
	serial uint64
}

func (c *cell) live() bool { return c != nil && c.sheet != nil && c.sheet.block.Live() }

func (r *Recorder) useCell(c *cell) {
	c.used = r.mem.Pass()
	r.mem.Use(c.sheet.block)
	r.op.salt += c.serial
}

func (r *Recorder) strike(id shape.GlyphID) *strike {
	f, key := &r.fonts, id.Strike()
	s := f.strikes[key]
	if s == nil {
		if f.strikes == nil {
			f.strikes = map[shape.Strike]*strike{}
		}
		if len(f.strikes)%maxStrikes == maxStrikes-1 {
			f.dropBareStrikes()
		}
		f.made++
		s = &strike{serial: f.made, box: r.shaper.Box(key), rom: uint8(id.ROM)}
		f.strikes[key] = s
	}
	return s
}

// glyph returns the cell of a glyph of a real font, or nil if this frame must
// do without it.
func (r *Recorder) glyph(s *strike, id shape.GlyphID) *cell {
	i := int(id.Index & 0xFFFF)
	if i < len(s.glyphs) && s.glyphs[i].live() {
		return s.glyphs[i]
	}
	ink := r.shaper.Bounds(id)
	if ink.Empty() {
		return nil
	}
	box, least := s.cellFor(ink)
	c := r.newCell(s.shelf(box.Size(), least))
	if c == nil {
		return nil
	}
	c.offset = box.Min
	r.fillCell(c, r.shaper.Mask(id))
	if i >= len(s.glyphs) {
		s.glyphs = append(s.glyphs, make([]*cell, i+1-len(s.glyphs))...)
	}
	s.glyphs[i] = c
	return c
}

// cellFor returns the cell for some ink, from the pen, and how many such cells
// should share a sheet. Glyphs share a corner where they can, so that a changed
// character is one changed byte.
func (s *strike) cellFor(ink image.Rectangle) (image.Rectangle, int) {
	size := s.box.Size()
	if size.Y >= largeGlyph {
		// Digits and most small letters take half the room of the widest.
		narrow := image.Pt(size.X*2/3, size.Y*4/5)
		if box := (image.Rectangle{Min: ink.Min, Max: ink.Min.Add(narrow)}); ink.In(box) {
			return box, 12
		}
	}
	if ink.In(s.box) && max(size.X, size.Y) <= shape.MaxGlyph {
		return s.box, 4
	}
	step := max(size.Y/2, 1)
	size = image.Pt(max(size.X, (ink.Dx()+step-1)/step*step), max(size.Y, (ink.Dy()+step-1)/step*step))
	size = image.Pt(min(size.X, shape.MaxGlyph), min(size.Y, shape.MaxGlyph))
	return image.Rectangle{Min: ink.Min, Max: ink.Min.Add(size)}, 1
}

func (s *strike) shelf(size image.Point, least int) *shelf {
	for _, sh := range s.shelves {
		if sh.size == size {
			return sh
		}
	}
	s.shelves = append(s.shelves, &shelf{size: size, least: least})
	return s.shelves[len(s.shelves)-1]
}

// newCell finds a place on a shelf: a spare one, one on a new sheet, or that of
// its coldest cell.
func (r *Recorder) newCell(sh *shelf) *cell {
	// Text comes before pictures, so it may overdraw the budget.
	if r.budget < -uploadBudget {
		r.pending = true
		return nil
	}
	sh.sweep()
	if n := len(sh.sheets); n > 0 && len(sh.sheets[n-1].cells) < cap(sh.sheets[n-1].cells) {
		return r.placeCell(sh.sheets[n-1], len(sh.sheets[n-1].cells))
	}
	var coldest *cell
	held := 0
	for _, s := range sh.sheets {
		held += s.block.Size()
		for _, c := range s.cells {
			if c.used < r.mem.Shown() && (coldest == nil || c.used < coldest.used) {
				coldest = c
			}
		}
	}
	if coldest == nil || held < r.mem.Size()/4 {
		s, err := r.newSheet(sh)
		if err == nil {
			return r.placeCell(s, 0)
		}
		if coldest == nil {
			r.noRoom(err)
			return nil
		}
	}
	s := coldest.sheet
	coldest.sheet = nil
	return r.placeCell(s, int(coldest.index))
}

func (r *Recorder) newSheet(sh *shelf) (*sheet, error) {
	px := pixels{format: dl.L4, stride: dl.L4.Stride(sh.size.X), size: sh.size}
	each, usual := px.stride*px.size.Y, 16<<10
	if r.gen == chip.EVE1 {
		usual = 8 << 10
	}
	n := clamp(max(usual/each, min(sh.least, r.mem.Size()/6/each)), 1, maxCells)
	block, err := r.mem.Alloc(n * each)
	for err != nil && n > 1 {
		n /= 2
		block, err = r.mem.Alloc(n * each)
	}
	if err != nil {
		return nil, err
	}
	px.addr = block.Addr()
	s := &sheet{pixels: px, block: block, cells: make([]*cell, 0, n), likes: r.fonts.nextHandle()}
	sh.sheets = append(sh.sheets, s)
	return s, nil
}

func (f *fonts) nextHandle() uint8 {
	f.sheets++
	return uint8((f.sheets - 1) % sheetHandles)
}

func (r *Recorder) placeCell(s *sheet, index int) *cell {
	r.fonts.made++
	c := &cell{sheet: s, index: uint8(index), serial: mix(r.fonts.made, 0)}
	s.cells = s.cells[:max(len(s.cells), index+1)]
	s.cells[index] = c
	return c
}

// fillCell uploads a mask whose Rect is relative to the pen.
func (r *Recorder) fillCell(c *cell, mask *image.Alpha) {
	s := c.sheet
	whole := image.NewAlpha(image.Rectangle{Max: s.size})
	bake.Stamp(whole, mask, image.Point{}.Sub(c.offset))
	data := bitmap.Pack(whole, dl.L4).Data
	copy(r.mem.Write(s.block, int(c.index)*len(data), len(data)), data)
	r.budget -= len(data)
}

// bind returns the handle of a sheet, setting one up if it has none.
func (r *Recorder) bind(s *sheet) uint8 {
	h := &r.handles
	if h.of[s.handle].sheet == s {
		return s.handle
	}
	n := s.likes
	for free := uint8(sheetHandles); h.of[n].sheet != nil; n = free {
		if free == 0 {
			n, h.victim = h.victim, (h.victim+1)%sheetHandles
			break
		}
		free--
	}
	if s.rom != 0 {
		r.setUpROM(n, s.rom)
	} else {
		r.setUp(n, s.pixels, dl.Nearest, dl.Border, s.size)
	}
	h.of[n].sheet, s.handle = s, n
	return n
}

// romHandle returns the handle that draws a ROM font.
func (r *Recorder) romHandle(font uint8) uint8 {
	if font < 32 {
		return font
	}
	s := &r.fonts.rom[font-32]
	if s.rom == 0 {
		s.rom, s.likes = font, r.fonts.nextHandle()
	}
	return r.bind(s)
}

// setUpROM emits the words of CMD_ROMFONT.
func (r *Recorder) setUpROM(n, font uint8) {
	// The font is the shaper's, so the generation has it and this cannot fail.
	r.words, _ = r.expander.Append(r.words, cmd.ROMFont{Font: uint32(n), Slot: uint32(font)})
	r.chip.handle, r.handles.of[n] = dl.BitmapHandle(n), handle{}
}

func (sh *shelf) sweep() {
	sh.sheets = slices.DeleteFunc(sh.sheets, func(s *sheet) bool { return !s.block.Live() })
}

func (f *fonts) sweep() {
	for _, s := range f.strikes {
		s.shelves = slices.DeleteFunc(s.shelves, func(sh *shelf) bool {
			sh.sweep()
			return len(sh.sheets) == 0
		})
		if len(s.shelves) == 0 {
			s.glyphs = nil
		}
	}
	for size, set := range f.icons {
		if set.sweep(); len(set.sheets) == 0 {
			delete(f.icons, size)
		}
	}
}

func (f *fonts) dropBareStrikes() {
	for key, s := range f.strikes {
		if len(s.shelves) == 0 {
			delete(f.strikes, key)
		}
	}
}
