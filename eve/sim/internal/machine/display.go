package machine

import (
	"encoding/binary"
	"image"
	"time"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/eve/sim/internal/touch"
)

// The values of REG_DLSWAP.
const (
	swapLine  = 1
	swapFrame = 2
)

const maxSide = 2048 // of the screen, in pixels

type display struct {
	shown     [dl.MaxWords]dl.Word
	length    int // of shown, through DISPLAY
	nextFrame time.Duration
	epoch     time.Duration // of the last reset
}

func (m *Machine) resetDisplay() {
	m.display = display{length: 1, epoch: m.now}
	m.display.nextFrame = m.now + m.framePeriod()
	m.painter.reset(m.gen)
}

// scale returns how many cycles at hz fit in d.
func scale(d time.Duration, hz int64) int64 {
	return int64(d/time.Second)*hz + int64(d%time.Second)*hz/int64(time.Second)
}

func (m *Machine) scanning() bool { return m.get(reg.PCLK) != 0 }

// pixelHz returns the pixel clock, which must be running.
func (m *Machine) pixelHz() int64 {
	divider, pll := int64(m.get(reg.PCLK)), int64(m.get(reg.PCLKFreq))
	if times, by := pll>>4&31, pll&15; divider == 1 && times != 0 && by != 0 {
		return pllStep / 2 * times / by
	}
	return max(m.power.hz/divider, 1)
}

// framePeriod returns the time from one vsync to the next. While the pixel
// clock is off it is the pace at which touch is still sampled.
func (m *Machine) framePeriod() time.Duration {
	if !m.scanning() {
		return time.Second / 60
	}
	pixels := int64(m.get(reg.HCycle)&0xfff) * int64(m.get(reg.VCycle)&0xfff)
	return max(time.Duration(pixels*int64(time.Second)/m.pixelHz()), time.Millisecond)
}

// lineBudget returns the system clocks in which a scan line must be drawn.
func (m *Machine) lineBudget() int {
	const least = 2048
	if !m.scanning() {
		return least
	}
	cycle := max(m.get(reg.HCycle), m.get(reg.AHHCycleMax)) & 0xfff
	return max(least, int(int64(cycle)*m.power.hz/m.pixelHz()))
}

func (m *Machine) setPixelClock(old uint32) {
	m.Version++
	if !m.scanning() {
		m.requestSwap(m.get(reg.DLSwap))
		return
	}
	m.excused = 0
	if old == 0 {
		m.display.nextFrame = m.now + m.framePeriod()
	}
	if m.get(reg.HSize) >= m.get(reg.HCycle) || m.get(reg.VSize) >= m.get(reg.VCycle) {
		m.Reportf("the pixel clock was started with a %v picture in a frame of %d by %d clocks",
			m.panelSize(), m.get(reg.HCycle), m.get(reg.VCycle))
	}
}

func (m *Machine) endFrame() {
	m.display.nextFrame = m.now + m.framePeriod()
	if m.scanning() {
		m.countFrames(1)
		m.lookUpTags()
	}
	if m.swapPending() {
		m.swap()
	}
	m.sampleTouch()
	m.animate()
}

func (m *Machine) countFrames(n int64) {
	m.Frames += n
	m.set(reg.Frames, m.get(reg.Frames)+uint32(n))
}

// skipQuietFrames passes in one step over all but the last of the frames
// before end, if nothing can happen in them.
func (m *Machine) skipQuietFrames(end time.Duration) {
	gap := end - m.display.nextFrame
	if gap < time.Second || m.swapPending() || m.cop.task != nil || m.cop.wake > m.now || !m.touchSettled() {
		return
	}
	period := m.framePeriod()
	n := gap / period
	m.display.nextFrame += n * period
	if m.scanning() {
		m.countFrames(int64(n))
	}
}

func (m *Machine) swapPending() bool { return m.get(reg.DLSwap) != 0 }

func (m *Machine) requestSwap(mode uint32) {
	m.set(reg.DLSwap, mode)
	if mode == swapLine || mode != 0 && !m.scanning() {
		m.swap()
	}
}

// swap exchanges RAM_DL with the list on show.
func (m *Machine) swap() {
	d := &m.display
	d.length = 0
	for i := range d.shown {
		b := m.mem.list[4*i:]
		w := dl.Word(binary.LittleEndian.Uint32(b))
		binary.LittleEndian.PutUint32(b, uint32(d.shown[i]))
		d.shown[i] = w
		if d.length == 0 && w.Op() == dl.OpDisplay {
			d.length = i + 1
		}
	}
	if d.length == 0 {
		d.length = dl.MaxWords
	}
	m.set(reg.DLSwap, 0)
	m.raise(intSwap)
	m.Swaps++
	m.Version++
	m.showList()
}

// List returns the list on show, through its first DISPLAY. The next swap overwrites it.
func (m *Machine) List() []dl.Word { return m.display.shown[:m.display.length] }

func (m *Machine) rotation() touch.Rotation { return touch.Rotation(m.get(reg.Rotate) & 7) }

func (m *Machine) panelSize() image.Point {
	side := maxSide
	if m.gen == chip.EVE1 {
		side = 512
	}
	return image.Pt(min(int(m.get(reg.HSize)&0xfff), side), min(int(m.get(reg.VSize)&0xfff), side))
}

// Size returns the size of the screen, after rotation.
func (m *Machine) Size() image.Point {
	size := m.panelSize()
	if m.rotation().Portrait() {
		return image.Pt(size.Y, size.X)
	}
	return size
}

// Image returns the picture on show, which is black unless the chip scans.
func (m *Machine) Image() *image.RGBA {
	img := image.NewRGBA(image.Rectangle{Max: m.Size()})
	if m.running() && m.scanning() {
		m.render(img)
	}
	for i := 3; i < len(img.Pix); i += 4 {
		img.Pix[i] = 0xff
	}
	return img
}

// selectPixelClock is CMD_PCLKFREQ. It returns the frequency that it chose.
func (m *Machine) selectPixelClock(target uint32, rounding int32) uint32 {
	var best, setting int64
	for times := int64(2); times <= 19 && target != 0; times++ {
		for by := int64(1); by <= 15; by++ {
			hz, want := pllStep/2*times/by, int64(target)
			if rounding < 0 && hz > want || rounding > 0 && hz < want {
				continue
			}
			if best == 0 || max(hz-want, want-hz) < max(best-want, want-best) {
				band := min(times*12/40, 2) + times*12/160
				best, setting = hz, band<<10|times<<4|by
			}
		}
	}
	old := m.get(reg.PCLK)
	m.set(reg.PCLKFreq, uint32(setting))
	m.set(reg.PCLK, uint32(min(best, 1)))
	m.setPixelClock(old)
	return uint32(best)
}
