package frametest

import (
	"image"
	"math/rand/v2"
	"slices"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/frame"
)

type kind int

const (
	text kind = iota
	box
	chart
	button
	slider
	kinds
)

// item is a widget. Items of few seeds make lists that repeat themselves, which
// is what misleads a search for words that stand.
type item struct {
	kind              kind
	seed, size, value int
}

// Random is an endless application: pages of items, edited at random.
type Random struct {
	rand    *rand.Rand
	builder *Builder
	pages   [11][]item // more than any chip keeps
	page    int
	beside  int // a second page in view, as in a slide; or -1
	theme   uint8
	full    bool // pad the list to the last word
	streak  int  // frames left in which only edit goes on
	edit    int
	target  int
}

// NewRandom returns the application with a seed.
func NewRandom(gen chip.Gen, seed uint64) *Random {
	r := &Random{rand: rand.New(rand.NewPCG(seed, 0)), builder: NewBuilder(gen), beside: -1}
	for p := range r.pages {
		for range 1 + r.rand.IntN(24) {
			r.pages[p] = append(r.pages[p], r.item(p))
		}
	}
	return r
}

// item returns a new item. Even pages have none of the chip's widgets.
func (r *Random) item(page int) item {
	it := item{kind: kind(r.rand.IntN(int(kinds))), seed: r.rand.IntN(12), size: 3 + r.rand.IntN(40), value: r.rand.IntN(4)}
	if page%2 == 0 && it.kind >= button {
		it.kind = text
	}
	if it.kind == chart {
		it.size *= 5
	}
	return it
}

// Next edits the application and returns its frame, good until the next call.
func (r *Random) Next() *frame.Frame {
	if r.streak > 0 {
		r.streak--
		r.apply()
		return r.paint()
	}
	for range 1 + r.rand.IntN(3) {
		r.edit, r.target = r.rand.IntN(16), r.rand.IntN(1000)
		r.apply()
	}
	if r.rand.IntN(8) == 0 {
		r.streak = r.rand.IntN(12)
	}
	f := r.paint()
	for range max(0, r.rand.IntN(24)-20) {
		r.upload(f)
	}
	return f
}

func (r *Random) apply() {
	items := r.pages[r.page]
	i, j := r.target%len(items), r.rand.IntN(len(items))
	switch r.edit {
	case 0:
		items = slices.Insert(items, i, r.item(r.page))
	case 1:
		if len(items) > 1 {
			items = slices.Delete(items, i, i+1)
		}
	case 2:
		items[i], items[j] = items[j], items[i]
	case 3:
		r.rand.Shuffle(len(items), func(a, b int) { items[a], items[b] = items[b], items[a] })
	case 4:
		items[i].size = max(3, items[i].size+r.rand.IntN(9)-4)
	case 5:
		if len(items) < 30 {
			items = slices.Insert(items, j, items[i])
		}
	case 6:
		for k := range items {
			items[k].value++
		}
	case 7:
		r.page, r.beside, r.full = r.rand.IntN(len(r.pages)), -1, r.rand.IntN(10) == 0
		return
	case 8:
		if r.beside >= 0 {
			r.page, r.beside = r.beside, -1
		} else {
			r.beside = r.rand.IntN(len(r.pages))
		}
		return
	case 9:
		r.theme ^= 0x55
	case 10:
	default:
		items[i].value++
	}
	r.pages[r.page] = items
}

func (r *Random) paint() *frame.Frame {
	b := r.builder.Begin()
	r.paintPage(r.page)
	if r.beside >= 0 {
		r.paintPage(r.beside)
	}
	for r.full && len(b.Words) < dl.MaxWords-1 {
		b.Add(dl.ColorA(uint8(len(b.Words) / 16)))
	}
	return b.End()
}

func (r *Random) paintPage(page int) {
	b := r.builder
	for i, it := range r.pages[page] {
		if len(b.Words)+it.size+100 > dl.MaxWords {
			return
		}
		b.Span(uint64(page<<8 | i))
		x, y := int16(10+20*it.seed), int16(10+it.size%200)
		switch it.kind {
		case text:
			b.Text(it.seed, it.size).Add(dl.Vertex2II(300, 9, 27, '0'+uint8(it.value%10)))
		case box:
			b.Add(dl.Tag(uint8(1+it.seed)), dl.ColorRGB(r.theme, uint8(it.seed), r.theme), dl.Begin(dl.Rects),
				dl.Vertex2F(16*int(x), 16*int(y)), dl.Vertex2F(16*int(x)+it.value%400*16, 16*int(y)+300))
		case chart:
			b.Chart(100*it.seed+it.value, it.size)
		case button:
			flat := cmd.OptFlat * cmd.Option(it.value%2)
			b.Widget(cmd.FgColor{RGB: uint32(r.theme) << 8}, cmd.Button{X: x, Y: y, W: 80, H: 30, Font: 27, Options: flat, Text: "Start"[:it.size%6]})
		default:
			b.Widget(cmd.FgColor{RGB: 0x336699}, cmd.BgColor{RGB: uint32(r.theme)},
				cmd.Slider{X: x, Y: y, W: 150, H: 10, Val: uint16(it.value % 100), Range: 100})
			b.Trackers = append(b.Trackers, frame.Tracker{Tag: uint8(100 + i%100), Area: image.Rect(int(x), int(y), int(x)+150, int(y)+10)})
		}
	}
}

// upload adds data, noise or not, right after the frame's last upload.
func (r *Random) upload(f *frame.Frame) {
	addr := uint32(frame.ListMemory(r.builder.gen) + r.rand.IntN(1<<16))
	if n := len(f.Uploads); n > 0 {
		addr = f.Uploads[n-1].Addr + uint32(len(f.Uploads[n-1].Data))
	}
	data, levels := make([]byte, r.rand.IntN(1<<r.rand.IntN(15))), 2<<r.rand.IntN(8)
	for i := range data {
		data[i] = byte(r.rand.IntN(levels))
	}
	f.Uploads = append(f.Uploads, frame.Upload{Addr: addr, Data: data})
}
