package machine

import (
	"encoding/binary"
	"hash/crc32"
	"image"
	"time"

	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/eve/sim/internal/touch"
	"github.com/eveui/eveui/internal/expand"
)

// execute starts c, whose bytes are raw. Each group of commands passes on
// those that are not its own.
func (m *Machine) execute(c cmd.Command, raw []byte) {
	_ = m.control(c) || m.memoryCommand(c, raw) || m.touchCommand(c) || m.mediaCommand(c) ||
		m.flashCommand(c, raw) || m.animCommand(c) || m.screenCommand(c) || m.drawCommand(c)
}

func (m *Machine) control(c cmd.Command) bool {
	switch c := c.(type) {
	case cmd.DLStart:
		m.startList()
	case cmd.Swap:
		m.swapList()
	case cmd.ColdStart:
		m.coldStart()
		m.draw(c)
	case cmd.Interrupt:
		if c.Millis == 0 {
			m.raise(intCmdFlag)
		}
		m.cop.timed, m.cop.interruptAt = c.Millis != 0, m.now+time.Duration(c.Millis)*time.Millisecond
	case cmd.Sync:
		m.sleep(m.display.nextFrame - m.now)
	case cmd.Wait:
		m.sleep(time.Duration(c.Micros) * time.Microsecond)
	case cmd.Nop, cmd.Execute: // the latter enters the firmware's patch, of which there is none here
	case cmd.APILevel:
		if c.Level != 1 && c.Level != 2 {
			m.fault(string(expand.IllegalOption))
		}
	case cmd.NewList:
		m.cop.recording, m.cop.recordAt = true, c.Ptr
	case cmd.EndList:
		m.Reportf("CMD_ENDLIST without CMD_NEWLIST")
	case cmd.CallList:
		m.callList(c.Ptr)
	case cmd.Return:
		m.returnFromList()
	default:
		return false
	}
	return true
}

func lastWord(raw []byte) uint32 { return binary.LittleEndian.Uint32(raw[len(raw)-4:]) }

func (m *Machine) memoryCommand(c cmd.Command, raw []byte) bool {
	switch c := c.(type) {
	case cmd.Append:
		if m.mapped(c.Ptr, c.Num) || c.Num > reg.DLSize {
			m.appendList(c.Ptr, c.Num, m.read)
		}
	case cmd.MemCpy:
		if m.mapped(c.Src, c.Num) {
			m.copyMemory(c)
		}
	case cmd.MemSet:
		m.fill(c.Ptr, c.Num, c.Value)
	case cmd.MemZero:
		m.fill(c.Ptr, c.Num, 0)
	case cmd.MemWrite:
		m.receive(lastWord(raw), func(p []byte) {
			m.write(c.Ptr, p)
			c.Ptr += uint32(len(p))
		})
	case cmd.MemCRC:
		if m.mapped(c.Ptr, c.Num) {
			m.answer(crc32.ChecksumIEEE(m.load(c.Ptr, c.Num)))
		}
	case cmd.RegRead:
		m.answer(m.read32(c.Ptr))
	default:
		return false
	}
	return true
}

// mapped reports whether there are n bytes of memory at addr, and complains if not.
func (m *Machine) mapped(addr, n uint32) bool {
	for at, end := int64(addr%addressSpace), int64(addr%addressSpace)+int64(n); at < end; {
		b, _ := m.find(uint32(at))
		if b == nil {
			m.Reportf("%s: %d bytes at %#x", m.in("an access beyond memory"), n, addr)
			return false
		}
		at += int64(len(b))
	}
	return true
}

// buffer returns n bytes that are valid until the next call.
func (m *Machine) buffer(n uint32) []byte {
	if cap(m.cop.data) < int(n) {
		m.cop.data = make([]byte, n)
	}
	return m.cop.data[:n]
}

func (m *Machine) load(addr, n uint32) []byte {
	b := m.buffer(n)
	m.read(b, addr)
	return b
}

// copyMemory works upward, so a copy to a higher address that overlaps repeats its first bytes.
func (m *Machine) copyMemory(c cmd.MemCpy) {
	b := m.load(c.Src, c.Num)
	if gap := c.Dest - c.Src; gap != 0 {
		for i := gap; i < c.Num; i++ {
			b[i] = b[i-gap]
		}
	}
	m.write(c.Dest, b)
}

func (m *Machine) fill(addr, n uint32, v byte) {
	if m.mapped(addr, n) {
		b := m.buffer(n)
		for i := range b {
			b[i] = v
		}
		m.write(addr, b)
	}
}

func (m *Machine) touchCommand(c cmd.Command) bool {
	switch c := c.(type) {
	case cmd.Track:
		m.cop.tracking.on = true
		m.cop.tracking.areas[c.Tag] = touch.Tracker{X: c.X, Y: c.Y, W: c.W, H: c.H}
	case cmd.SetRotate:
		m.setRotation(touch.Rotation(c.Rotation & 7))
	case cmd.Calibrate:
		m.calibrate(image.Rectangle{Max: m.Size()})
	case cmd.CalibrateSub:
		m.calibrate(image.Rect(0, 0, int(c.W), int(c.H)).Add(image.Pt(int(c.X), int(c.Y))))
	case cmd.TouchTransform:
		pt := func(x, y int32) image.Point { return image.Pt(int(int16(x)), int(int16(y))) }
		m.solve([3]image.Point{pt(c.TX0, c.TY0), pt(c.TX1, c.TY1), pt(c.TX2, c.TY2)},
			[3]image.Point{pt(c.X0, c.Y0), pt(c.X1, c.Y1), pt(c.X2, c.Y2)})
	default:
		return false
	}
	return true
}

func (m *Machine) screenCommand(c cmd.Command) bool {
	switch c := c.(type) {
	case cmd.Snapshot:
		size := m.Size()
		m.snapshot(cmd.Snapshot2{Format: dl.ARGB4, Ptr: c.Ptr, W: int16(size.X), H: int16(size.Y)})
	case cmd.Snapshot2:
		m.snapshot(c)
	case cmd.Spinner:
		m.spin(c)
	case cmd.ScreenSaver:
		m.setBackground(m.saveScreen)
	case cmd.Sketch:
		m.sketch(c)
	case cmd.CSketch:
		m.sketch(cmd.Sketch{X: c.X, Y: c.Y, W: c.W, H: c.H, Ptr: c.Ptr, Format: c.Format})
	case cmd.Stop:
		m.cop.background = nil
	case cmd.Logo:
		m.logo()
	case cmd.TestCard:
		m.testCard()
	case cmd.PCLKFreq:
		m.answer(m.selectPixelClock(c.Target, c.Rounding))
	case cmd.HSF: // it makes up for pixels that are not square, and here they are
	case cmd.LineTime:
		m.lineTimes(c.Dest)
	default:
		return false
	}
	return true
}

func (m *Machine) drawCommand(c cmd.Command) bool {
	switch c := c.(type) {
	case cmd.GetMatrix:
		t := m.cop.drawing.Matrix()
		m.answer(uint32(t.A), uint32(t.B), uint32(t.C), uint32(t.D), uint32(t.E), uint32(t.F))
	case cmd.BitmapTransform:
		m.draw(c)
		m.answer(expand.TransformResult(c))
	case cmd.FontCache: // a cache changes no pixel
	case cmd.FontCacheQuery:
		m.answer(0, 0)
	default:
		m.draw(c)
	}
	return true
}
