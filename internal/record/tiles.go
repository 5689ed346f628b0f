package record

import (
	"errors"
	"image"
	"image/color"
	"slices"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/bake"
	"github.com/eveui/eveui/internal/gram"
)

const (
	maxTiles    = 64
	tilesAFrame = 16 // that are baked, blank ones too
)

// tiles holds the still part of a baked frame.
type tiles struct {
	oven    *bake.Oven
	screen  image.Rectangle
	side    int
	across  int
	grid    []*cake          // what each square of the screen shows
	wanted  []uint64         // for each, a hash of what it should show
	lacking []uint64         // for each, a hash of the items that windows show instead
	kept    map[uint64]*cake // by that hash
	items   []bake.Item      // scratch
	frame   int              // in which done were baked
	done    int
}

// cake is a baked tile. One that is all background has no block.
type cake struct {
	pixels
	block   *gram.Block
	lacking uint64 // the items that were left out
	palette int    // bytes before the pixels
}

func (c *cake) live() bool { return c != nil && (c.block == nil || c.block.Live()) }

// layOut fits the grid to the screen, and returns the most words that it takes.
func (t *tiles) layOut(screen image.Rectangle) int {
	if t.screen != screen || t.grid == nil {
		t.screen, t.side = screen, 48
		for n := maxTiles + 1; n > maxTiles; n = len(t.grid) {
			t.side += 16
			t.across = (screen.Dx() + t.side - 1) / t.side
			t.grid = make([]*cake, t.across*((screen.Dy()+t.side-1)/t.side))
		}
		t.wanted, t.lacking = make([]uint64, len(t.grid)), make([]uint64, len(t.grid))
	}
	return 4*len(t.grid) + 4*len(t.grid)/max(t.across, 1) + 8
}

func (t *tiles) bounds(i int) image.Rectangle {
	at := image.Pt(i%t.across, i/t.across).Mul(t.side)
	return image.Rectangle{Min: at, Max: at.Add(image.Pt(t.side, t.side))}.Intersect(t.screen)
}

// hash works out what each tile should show.
func (t *tiles) hash(items []item, background color.NRGBA) {
	for i := range t.wanted {
		b := t.bounds(i)
		t.wanted[i] = mix(mix(uint64(rgb(background)), uint64(b.Min.X)<<32|uint64(b.Min.Y)), uint64(b.Dx())<<32|uint64(b.Dy()))
		t.lacking[i] = 0
	}
	for i := range items {
		it := &items[i]
		// A tile is not out of date for what a window hides.
		if it.inTiles != 0 {
			t.mixInto(t.wanted, it.inBounds, it.inTiles)
		}
		if it.live {
			t.mixInto(t.lacking, it.covers, it.key)
		}
	}
}

func (t *tiles) mixInto(hashes []uint64, b image.Rectangle, v uint64) {
	for y := b.Min.Y / t.side; y*t.side < min(b.Max.Y, t.screen.Max.Y); y++ {
		for x := b.Min.X / t.side; x*t.side < min(b.Max.X, t.screen.Max.X); x++ {
			hashes[y*t.across+x] = mix(hashes[y*t.across+x], v)
		}
	}
}

// good returns what tile i can show, if that has been baked.
func (t *tiles) good(i int) *cake {
	if c := t.kept[t.wanted[i]]; c.live() && (c.lacking == 0 || c.lacking == t.lacking[i]) {
		return c
	}
	return nil
}

// drawTiles emits the tiles, baking a few of those that are out of date, and
// reports whether RAM_G has room for all.
func (r *Recorder) drawTiles() (whole bool) {
	t := &r.wall.tiles
	t.hash(r.wall.items, r.background)
	if t.frame != r.frames {
		t.frame, t.done = r.frames, 0
	}
	// Tiles that are right must not be evicted for those that are not.
	for i := range t.grid {
		if c := t.good(i); c != nil && c.block != nil {
			r.mem.Use(c.block)
		}
	}
	whole = true
	for i := range t.grid {
		c := t.good(i)
		if c == nil {
			var err error
			c, err = r.bakeTile(i)
			whole = whole && !errors.Is(err, gram.ErrFull)
		}
		t.grid[i] = c
		if c != nil && c.block != nil {
			r.mem.Use(c.block)
			r.drawTile(c, t.bounds(i).Min)
		}
	}
	if len(t.kept) > 4*maxTiles {
		t.dropCold(r.mem)
	}
	return whole
}

func (t *tiles) dropCold(mem *gram.Memory) {
	for hash, c := range t.kept {
		if !slices.Contains(t.wanted, hash) && mem.Free(c.block) {
			delete(t.kept, hash)
		}
	}
}

// bakeTile returns a tile as it should be or, if that must wait, as it is.
func (r *Recorder) bakeTile(i int) (*cake, error) {
	t := &r.wall.tiles
	b := t.bounds(i)
	// Without room for a byte a pixel, baking would be in vain.
	if err := r.mem.Check(b.Dx()*b.Dy() + bake.MaxPalette); err != nil {
		r.pending = r.pending || errors.Is(err, gram.ErrBusy)
		return nil, err
	}
	if t.done >= tilesAFrame && !r.opening() || t.done > 0 && r.budget <= 0 {
		r.pending = true
		if old := t.grid[i]; old != nil && r.mem.OnShow(old.block) {
			return old, nil
		}
		return nil, nil
	}
	t.done++
	if t.oven == nil {
		t.oven, t.kept = bake.NewOven(r.gen), map[uint64]*cake{}
	}
	t.items = t.items[:0]
	for j := range r.wall.items {
		if it := &r.wall.items[j]; !it.live && it.Bounds.Overlaps(b) {
			t.items = append(t.items, it.Item)
		}
	}
	scene := bake.Scene{
		Words: r.wall.list, Items: t.items, RAM: r.mem.Mirror(),
		Size: r.screen.Max, Background: r.background, Fraction: r.limits.fraction,
	}
	baked := t.oven.Bake(scene, b, r.deepTiles())
	c := &cake{pixels: pixels{format: baked.Format, stride: baked.Stride, size: b.Size()}, lacking: t.lacking[i], palette: baked.Palette}
	if len(baked.Data) > 0 {
		var err error
		if c.block, err = r.mem.Alloc(len(baked.Data)); err != nil {
			r.pending = r.pending || errors.Is(err, gram.ErrBusy)
			return nil, err
		}
		copy(r.mem.Write(c.block, 0, len(baked.Data)), baked.Data)
		r.budget -= len(baked.Data)
		c.addr = c.block.Addr() + uint32(c.palette)
	}
	t.kept[t.wanted[i]] = c
	return c, nil
}

func (r *Recorder) drawTile(c *cake, at image.Point) {
	if p, ok := r.fitBitmap(unscaled(at, c.size)); ok {
		r.pen(color.NRGBA{255, 255, 255, 255}, false)
		if c.palette > 0 {
			r.set(&r.chip.palette, dl.PaletteSource(c.block.Addr()))
		}
		r.blit(c.pixels, p)
	}
}

// deepTiles reports whether tiles can have 16-bit colour. On FT80x, which has
// one palette for the whole list, that takes two bytes a pixel.
func (r *Recorder) deepTiles() bool {
	return r.gen != chip.EVE1 || 2*r.screen.Dx()*r.screen.Dy() < r.mem.Size()*3/4
}
