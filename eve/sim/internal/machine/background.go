package machine

import (
	"image"
	"time"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/eve/sim/internal/touch"
	"github.com/eveui/eveui/internal/expand"
)

// setBackground gives the coprocessor something to do at every frame.
func (m *Machine) setBackground(f func(frame uint32)) {
	m.cop.background, m.cop.age = f, 0
	f(0)
}

func (m *Machine) animate() {
	if c := &m.cop; c.background != nil && m.listening() && !c.stalled {
		c.age++
		c.background(c.age)
	}
}

func (m *Machine) setMacros(words ...dl.Word) {
	for i, w := range words {
		m.set(reg.Macro0+reg.Reg(i), uint32(w))
	}
	m.Version++
}

func (m *Machine) spin(c cmd.Spinner) {
	if m.draw(c); m.cop.halted {
		return
	}
	m.setBackground(func(frame uint32) {
		macros := m.cop.drawing.SpinnerMacros(c, frame)
		m.setMacros(macros[:]...)
	})
	m.requestSwap(swapFrame)
}

// saveScreen wanders over three quarters of the screen as the chip does,
// though not along its path.
func (m *Machine) saveScreen(frame uint32) {
	sway := func(side int, period uint32) int {
		phase := int(frame % period)
		return 12 * min(side, 1024) * 2 * min(phase, int(period)-phase) / int(period)
	}
	m.setMacros(dl.Vertex2F(sway(m.Size().X, 601), sway(m.Size().Y, 487)))
}

func (m *Machine) sketch(c cmd.Sketch) {
	if c.Format != dl.L1 && c.Format != dl.L8 {
		m.misuse(string(expand.UnknownFormat))
		return
	}
	if !m.inRAM(c.Ptr, int64(c.Format.Stride(int(c.W)))*int64(c.H)) {
		return
	}
	var last touch.Contact
	m.setBackground(func(uint32) {
		now := m.touch.screen[0]
		if !last.Down {
			last = now
		}
		if now.Down {
			// The chip samples many times a frame, so its dots join up.
			d := now.At.Sub(last.At)
			steps := max(d.X, -d.X, d.Y, -d.Y, 1)
			for i := range steps {
				m.dab(c, last.At.Add(d.Mul(i+1).Div(steps)).Sub(image.Pt(int(c.X), int(c.Y))))
			}
		}
		last = now
	})
}

// dab marks a sketch at p: a pixel of L1, or a soft cross of L8.
func (m *Machine) dab(c cmd.Sketch, p image.Point) {
	bounds, stride := image.Rect(0, 0, int(c.W), int(c.H)), c.Format.Stride(int(c.W))
	m.Version++
	if c.Format == dl.L1 {
		if p.In(bounds) {
			m.mem.g[int(c.Ptr)+p.Y*stride+p.X/8] |= 0x80 >> (p.X % 8)
		}
		return
	}
	for i, d := range [...]image.Point{{}, {X: -1}, {X: 1}, {Y: -1}, {Y: 1}} {
		if q := p.Add(d); q.In(bounds) {
			b := &m.mem.g[int(c.Ptr)+q.Y*stride+q.X]
			*b = max(*b, 0x80>>min(i, 1))
		}
	}
}

// logo takes the animation's time and resets the FIFO, but shows nothing.
func (m *Machine) logo() {
	m.Reportf("CMD_LOGO: %w", ErrNotDrawable)
	m.cop.wake = m.now + 2500*time.Millisecond
	m.cop.task = func() bool {
		m.cop.length, m.cop.calls = 0, nil
		m.set(reg.CmdRead, 0)
		m.set(reg.CmdWrite, 0)
		return true
	}
}

// calibrate shows three dots in turn within r, and waits for a tap on each.
func (m *Machine) calibrate(r image.Rectangle) {
	w, h := r.Dx(), r.Dy()
	dots := [3]image.Point{{w / 10, h / 10}, {w * 9 / 10, h / 2}, {w / 2, h * 9 / 10}}
	for i := range dots {
		dots[i] = dots[i].Add(r.Min)
	}
	unit := 16
	if m.gen > chip.EVE1 {
		unit = 4
		m.emit(dl.VertexFormat(2))
	}
	m.emit(dl.Begin(dl.Points), dl.ColorRGB(0x00, 0x20, 0x40), dl.PointSize(0x120), dl.Macro(0),
		dl.ColorRGB(0x00, 0x38, 0x70), dl.Macro(1), dl.Macro(0),
		dl.ColorRGB(0xff, 0xff, 0xff), dl.PointSize(0x10), dl.Macro(0), dl.Display())
	if m.cop.halted {
		return
	}
	var taps [3]image.Point
	tapped, pressed := 0, false
	m.cop.task = func() bool {
		if raw := m.touch.raw[0]; raw.Down {
			taps[tapped], pressed = raw.At, true
		} else if pressed {
			tapped, pressed = tapped+1, false
		}
		if tapped == len(taps) {
			m.solve(taps, dots)
			return true
		}
		pulse := 0xff - int(uint8(8*m.Frames))
		m.setMacros(dl.Vertex2F(unit*dots[tapped].X, unit*dots[tapped].Y), dl.PointSize(pulse))
		return false
	}
	m.cop.task()
	m.requestSwap(swapFrame)
}

// solve sets the touch transform from three readings, and answers whether it could.
func (m *Machine) solve(raw, screen [3]image.Point) {
	t, ok := touch.Solve(raw, screen)
	if !ok {
		m.setMatrix(touch.Matrix{-1, -1, -1, -1, -1, -1})
		m.answer(0)
		return
	}
	m.setMatrix(t)
	m.answer(0xffffffff)
}
