package preview

import (
	"bytes"
	"encoding/binary"
	"image"
	"image/png"
	"sync"

	"github.com/eveui/eveui/eve/sim"
)

// moment is a chip as it was at one version.
type moment struct {
	chip    *sim.Chip
	version uint64
}

func present(chip *sim.Chip) moment { return moment{chip, chip.Version()} }

// pictures draws each version of the screen once, however many pages are open.
type pictures struct {
	mu     sync.Mutex
	moment moment
	image  *image.RGBA
}

// of returns the chip's picture, which must not be changed.
func (p *pictures) of(chip *sim.Chip) *image.RGBA {
	p.mu.Lock()
	defer p.mu.Unlock()
	if now := present(chip); now != p.moment {
		p.moment, p.image = now, chip.Image()
	}
	return p.image
}

// patcher turns pictures into messages that hold only what changed.
type patcher struct {
	last    *image.RGBA
	message bytes.Buffer
	buffer  *png.EncoderBuffer
}

func (p *patcher) Get() *png.EncoderBuffer  { return p.buffer }
func (p *patcher) Put(b *png.EncoderBuffer) { p.buffer = b }

// patch returns the screen's width and height and the patch's x and y, as
// big-endian 16-bit numbers, and then a PNG. It is empty if nothing changed.
func (p *patcher) patch(next *image.RGBA) ([]byte, error) {
	area := changed(p.last, next)
	p.last = next
	if area.Empty() {
		return nil, nil
	}
	p.message.Reset()
	for _, v := range []int{next.Rect.Dx(), next.Rect.Dy(), area.Min.X, area.Min.Y} {
		p.message.Write(binary.BigEndian.AppendUint16(nil, uint16(v)))
	}
	encoder := png.Encoder{CompressionLevel: png.BestSpeed, BufferPool: p}
	err := encoder.Encode(&p.message, next.SubImage(area))
	return p.message.Bytes(), err
}

// changed returns the least rectangle outside which a and b are the same.
func changed(a, b *image.RGBA) (area image.Rectangle) {
	if a == nil || a.Rect != b.Rect {
		return b.Rect
	}
	length := 4 * b.Rect.Dx()
	for y := range b.Rect.Dy() {
		rowA, rowB := a.Pix[y*a.Stride:][:length], b.Pix[y*b.Stride:][:length]
		if bytes.Equal(rowA, rowB) {
			continue
		}
		first, last := 0, length-1
		for rowA[first] == rowB[first] {
			first++
		}
		for rowA[last] == rowB[last] {
			last--
		}
		area = area.Union(image.Rect(first/4, y, last/4+1, y+1))
	}
	return area
}
