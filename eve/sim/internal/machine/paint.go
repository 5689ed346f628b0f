package machine

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"image"
	"image/color"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/eve/sim/internal/media"
	"github.com/eveui/eveui/internal/expand"
	"github.com/eveui/eveui/internal/raster"
	"github.com/eveui/eveui/internal/romfont"
	"github.com/eveui/eveui/internal/romfont/glyphs"
)

// painter is the graphics engine, which works only when it is asked to.
type painter struct {
	renderer *raster.Renderer
	glyphs   glyphs.Set
	macro    [2]dl.Word // as loaded
	size     image.Point
}

func (p *painter) reset(gen chip.Gen) {
	if p.renderer == nil {
		p.renderer = raster.New(gen)
	}
	p.renderer.Reset()
	p.size = image.Point{}
}

func (m *Machine) macros() [2]dl.Word {
	return [2]dl.Word{dl.Word(m.get(reg.Macro0)), dl.Word(m.get(reg.Macro1))}
}

// showList hands the list on show to the renderer.
func (m *Machine) showList() { m.loadList(m.Size()) }

func (m *Machine) loadList(size image.Point) {
	p := &m.painter
	p.macro, p.size = m.macros(), size
	err := p.renderer.Load(raster.Frame{
		List: m.display.shown[:], Macro: p.macro, Size: p.size,
		RAM: m.mem.g, Palette: m.mem.palette[:], Glyphs: &p.glyphs,
	})
	if errors.Is(err, raster.ErrASTC) {
		m.Reportf("an ASTC bitmap is on show: %w", ErrNotDrawable)
	} else if err != nil {
		m.Reportf("%w", err)
	}
}

func (m *Machine) renderer() *raster.Renderer {
	if p := &m.painter; p.macro != m.macros() || p.size != m.Size() {
		m.showList()
	}
	return m.painter.renderer
}

func (m *Machine) render(img *image.RGBA) { m.renderer().Draw(img) }

// TagAt returns the tag that the list on show gives a pixel.
func (m *Machine) TagAt(p image.Point) uint8 { return m.renderer().TagAt(p) }

// BusiestLine returns the scan line that is slowest to draw, the clocks that
// it takes, and the clocks that there are.
func (m *Machine) BusiestLine() (y, clocks, budget int) {
	y, clocks = m.renderer().BusiestLine()
	return y, clocks, m.lineBudget()
}

// lineTimes is CMD_LINETIME. Every line is given the time of the slowest.
func (m *Machine) lineTimes(addr uint32) {
	_, clocks, _ := m.BusiestLine()
	each := binary.LittleEndian.AppendUint16(nil, uint16(min(clocks, 0xffff)))
	if times := bytes.Repeat(each, m.panelSize().Y); m.inRAM(addr, int64(len(times))) {
		m.write(addr, times)
	}
}

// testCard shows colour bars and the screen's size, in place of the chip's own card.
func (m *Machine) testCard() {
	const bars = 8
	size := m.Size()
	m.startList()
	for i := range bars {
		level := func(bit int) uint8 { return uint8(0xff * (^i >> bit & 1)) }
		m.emit(dl.ScissorXY(m.gen, i*size.X/bars, 0), dl.ClearColorRGB(level(1), level(2), level(0)), dl.Clear(true, true, true))
	}
	m.emit(dl.ScissorXY(m.gen, 0, 0))
	m.draw(cmd.Button{X: int16(size.X/2 - 80), Y: int16(size.Y/2 - 24), W: 160, H: 48, Font: 29,
		Options: cmd.OptFlat, Text: fmt.Sprintf("%d x %d", size.X, size.Y)})
	m.emit(dl.Display())
	m.requestSwap(swapFrame)
}

// capture returns a part of the screen in a bitmap format.
func (m *Machine) capture(r image.Rectangle, f dl.Format) []byte {
	img := image.NewRGBA(r)
	// A snapshot may take lines from below the panel's last.
	m.loadList(image.Pt(m.Size().X, max(m.Size().Y, min(r.Max.Y, 2048))))
	m.painter.renderer.Draw(img)
	var out []byte
	for p := img.Pix; len(p) > 0; p = p[4:] {
		out = media.AppendPixel(out, f, color.NRGBA{R: p[0], G: p[1], B: p[2], A: p[3]})
	}
	return out
}

func (m *Machine) snapshot(c cmd.Snapshot2) {
	w, h, n := int(c.W), int(c.H), 2*int64(c.W)*int64(c.H)
	switch {
	case c.Format != dl.RGB565 && c.Format != dl.ARGB4 && c.Format != cmd.SnapshotARGB8:
		m.misuse(string(expand.UnknownFormat))
	case w <= 0 || h <= 0:
		m.misuse(string(expand.InvalidSize))
	case m.inRAM(c.Ptr, n):
		x, y := int(c.X), int(c.Y)
		if c.Format != cmd.SnapshotARGB8 {
			m.write(c.Ptr, m.capture(image.Rect(x, y, x+w, y+h), c.Format))
			return
		}
		// Here x and w count half pixels.
		r := image.Rect(x>>1, y, (x+w+1)>>1, y+h)
		pixels := m.capture(r, c.Format)
		for row := range h {
			m.write(c.Ptr+uint32(2*w*row), pixels[4*r.Dx()*row+2*(x&1):][:2*w])
		}
	}
}

// captureLine fills RAM_SCREENSHOT, by the generation's three registers.
func (m *Machine) captureLine(enable, line, start reg.Reg) {
	if m.get(enable)&m.get(start)&1 != 0 {
		y := int(m.get(line) % maxSide)
		copy(m.mem.line[:], m.capture(image.Rect(0, y, m.Size().X, y+1), cmd.SnapshotARGB8))
	}
	m.set(start, 0)
}

// fontROM returns the ROM for a read at addr. The glyphs, which are slow to
// make, are filled in only once something other than metrics is read.
func (m *Machine) fontROM(addr uint32) []byte {
	mem, base, fonts := &m.mem, m.layout.Font, romfont.All(m.gen)
	blocks, root := romfont.Table(m.gen)
	if mem.rom == nil {
		mem.rom = make([]byte, root+4-base)
		binary.LittleEndian.PutUint32(mem.rom[root-base:], blocks)
		table := mem.rom[blocks-base:][:0]
		for i := range fonts {
			table = fonts[i].AppendBlock(table)
		}
	}
	if mem.romGlyphs || addr >= root || addr-blocks < uint32(len(fonts)*romfont.BlockSize) {
		return mem.rom
	}
	mem.romGlyphs = true
	place := func(addr uint32, b []byte) {
		if addr >= base && addr < root {
			copy(mem.rom[addr-base:root-base], b)
		}
	}
	for _, b := range expand.ROM(m.gen) {
		place(b.Addr, b.Data)
	}
	for i := range fonts {
		if f := &fonts[i]; dl.Format(f.Format) < dl.ASTC4x4 {
			cells, size := m.painter.glyphs.Bitmap(f), f.Stride*f.Height
			for c, advance := range f.Advances {
				if advance != 0 {
					place(f.Glyphs+uint32(c*size), cells[c*size:][:size])
				}
			}
		}
	}
	return mem.rom
}

// Byte returns the byte at addr, for the expansion of text.
func (m *Machine) Byte(addr uint32) byte {
	if b, _ := m.find(addr % addressSpace); b != nil {
		return b[0]
	}
	return 0
}
