package machine

import (
	"encoding/binary"
	"image"
	"slices"

	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/reg"
)

const (
	animChannels  = 32
	animSignature = 0xaaaa0100
	everyChannel  = -1
	badAnimation  = "invalid animation"
)

// How an animation ends.
const (
	animOnce = iota
	animLoop
	animHold
)

// animation is an object in flash or RAM_G: a signature, a count of frames,
// and for each frame the length and address of a piece of display list.
type animation struct {
	ptr, frames uint32
	read        func(p []byte, addr uint32)
}

type channel struct {
	animation
	active  bool
	at      image.Point
	loop    uint32
	started int64 // the count of vsyncs then: frames go by those, drawn or not
	drawnIn int64 // one more than the count of swaps when it was last drawn
}

func (a animation) pair(addr uint32) (uint32, uint32) {
	var b [8]byte
	a.read(b[:], addr)
	return binary.LittleEndian.Uint32(b[:]), binary.LittleEndian.Uint32(b[4:])
}

func (m *Machine) openAnimation(ptr uint32, inFlash bool) (animation, bool) {
	a := animation{ptr: ptr, read: m.read}
	if inFlash && (m.config.Flash == nil || m.get(reg.FlashStatus) != flashFull) {
		m.fault(badAnimation)
		return a, false
	}
	if inFlash {
		a.read = m.config.Flash.Read
	}
	var signature uint32
	if signature, a.frames = a.pair(ptr); ptr%64 != 0 || signature != animSignature || a.frames == 0 {
		m.fault(badAnimation)
		return a, false
	}
	return a, true
}

func (m *Machine) animCommand(c cmd.Command) bool {
	switch c := c.(type) {
	case cmd.AnimStart:
		m.startAnimation(c, true)
	case cmd.AnimStartRAM:
		m.startAnimation(cmd.AnimStart(c), false)
	case cmd.AnimStop:
		m.eachChannel(c.Channel, func(ch *channel) { ch.active = false })
	case cmd.AnimXY:
		m.eachChannel(c.Channel, func(ch *channel) { ch.at = image.Pt(int(c.X), int(c.Y)) })
	case cmd.AnimDraw:
		m.drawChannels(c.Channel)
	case cmd.AnimFrame:
		m.animFrame(c, true)
	case cmd.AnimFrameRAM:
		m.animFrame(cmd.AnimFrame(c), false)
	case cmd.RunAnim:
		m.runAnimations(c)
	default:
		return false
	}
	return true
}

func (m *Machine) eachChannel(n int32, f func(*channel)) {
	if n < everyChannel || n >= animChannels {
		m.fault("invalid animation channel")
		return
	}
	for i := range m.cop.channels {
		if n == everyChannel || int(n) == i {
			f(&m.cop.channels[i])
		}
	}
	m.showChannels()
}

func (m *Machine) showChannels() {
	var mask uint32
	for i := range m.cop.channels {
		if m.cop.channels[i].active {
			mask |= 1 << i
		}
	}
	m.set(reg.AnimActive, mask)
}

func (m *Machine) startAnimation(c cmd.AnimStart, inFlash bool) {
	if c.Channel == everyChannel {
		c.Channel = int32(slices.IndexFunc(m.cop.channels[:], func(ch channel) bool { return !ch.active }))
		if c.Channel < 0 {
			m.fault("out of channels")
			return
		}
	}
	m.eachChannel(c.Channel, func(ch *channel) {
		a, ok := m.openAnimation(c.Ptr, inFlash)
		*ch = channel{animation: a, active: ok, at: m.Size().Div(2), loop: c.Loop, started: m.Frames}
	})
}

// endChannels stops the animations that play once and have had their time.
func (m *Machine) endChannels() {
	m.eachChannel(everyChannel, func(ch *channel) {
		if ch.loop != animLoop && ch.loop != animHold && m.Frames-ch.started >= int64(ch.frames) {
			ch.active = false
		}
	})
}

func (m *Machine) drawChannels(n int32) {
	m.endChannels()
	m.eachChannel(n, func(ch *channel) {
		if !ch.active || n == everyChannel && ch.drawnIn > m.Swaps {
			return
		}
		age, frames := m.Frames-ch.started, int64(ch.frames)
		if ch.loop == animLoop {
			age %= frames
		}
		m.drawFragment(ch.animation, uint32(min(age, frames-1)), ch.at)
		ch.drawnIn = m.Swaps + 1
	})
}

func (m *Machine) animFrame(c cmd.AnimFrame, inFlash bool) {
	if a, ok := m.openAnimation(c.Ptr, inFlash); ok && c.Frame < a.frames {
		m.drawFragment(a, c.Frame, image.Pt(int(c.X), int(c.Y)))
	} else {
		m.fault(badAnimation)
	}
}

func (m *Machine) drawFragment(a animation, frame uint32, at image.Point) {
	n, ptr := a.pair(a.ptr + 8 + 8*frame)
	m.emit(dl.SaveContext(), dl.BitmapHandle(m.cop.drawing.Scratch()), dl.VertexTranslateY(16*at.Y), dl.VertexTranslateX(16*at.X))
	m.appendList(ptr, n, a.read)
	m.emit(dl.RestoreContext())
}

// runAnimations shows a frame at each vsync, over the list built so far, until
// the channels of the mask have ended or the byte at c.Play is zero.
func (m *Machine) runAnimations(c cmd.RunAnim) {
	const noPlayByte = 0xffffffff
	backdrop := slices.Clone(m.mem.list[:m.listEnd()])
	m.cop.task = func() bool {
		if m.swapPending() {
			return false
		}
		m.endChannels()
		if m.get(reg.AnimActive)&c.WaitMask == 0 || c.Play != noPlayByte && m.Byte(c.Play) == 0 {
			return true
		}
		m.setListEnd(copy(m.mem.list[:], backdrop))
		m.drawChannels(everyChannel)
		m.emit(dl.Display())
		m.requestSwap(swapFrame)
		m.cop.wake = m.display.nextFrame
		return false
	}
}
