package machine

import (
	"image"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/eve/sim/internal/touch"
)

// What the touch registers read without a touch.
const (
	noTouch    = 0x80008000
	noRawTouch = 0xffffffff
	noPressure = 0x7fff
)

// The values of REG_TOUCH_MODE.
const (
	touchOff = iota
	touchOnce
	touchEachFrame
	touchContinuous
)

// Bits of REG_TOUCH_CONFIG.
const (
	touchHostMode  = 1 << 14
	touchResistive = 1 << 15
)

// Bits of REG_CPURESET.
const (
	resetCoprocessor = 1 << iota
	resetTouch
)

type contacts [touch.Fingers]touch.Contact

type touchEngine struct {
	panel   touch.Panel
	raw     contacts // as last sampled
	screen  contacts // the same, transformed
	tagged  contacts // where the tags were last looked up
	tags    [touch.Fingers]uint8
	tagsOf  uint64 // the Version that tags belong to
	patched bool   // the host has loaded firmware
	hosted  bool   // the host supplies the touches
}

func pack(p image.Point) uint32 { return uint32(uint16(p.X))<<16 | uint32(uint16(p.Y)) }

func unpack(v uint32) image.Point { return image.Pt(int(int16(v>>16)), int(int16(v))) }

func packContact(c touch.Contact) uint32 {
	if !c.Down {
		return noTouch
	}
	return pack(c.At)
}

// Press puts a finger on a point of the picture.
func (m *Machine) Press(finger int, p image.Point) {
	size := m.Size()
	p = image.Pt(max(min(p.X, size.X-1), 0), max(min(p.Y, size.Y-1), 0))
	m.touch.panel.Press(finger, m.rotation().ToPanel(m.panelSize()).Apply(p), m.now)
}

// Lift takes a finger off.
func (m *Machine) Lift(finger int) { m.touch.panel.Lift(finger, m.now) }

// SetTouchFlaws degrades the panel.
func (m *Machine) SetTouchFlaws(f touch.Flaws) { m.touch.panel.SetFlaws(f) }

func (m *Machine) multiTouch() bool {
	return m.config.Model.Capacitive() && m.get(reg.CTouchExtended) == 0
}

func (m *Machine) touchSettled() bool {
	t := &m.touch
	return t.panel.Idle(m.now) && t.screen == contacts{} && t.tagged == contacts{}
}

func (m *Machine) matrix() (t touch.Matrix) {
	for i := range t {
		t[i] = int32(m.get(reg.TouchTransformA + reg.Reg(i)))
	}
	return t
}

func (m *Machine) setMatrix(t touch.Matrix) {
	for i, v := range t {
		m.set(reg.TouchTransformA+reg.Reg(i), uint32(v))
	}
}

// setRotation is CMD_SETROTATE, which turns the touch transform from the
// rotation in REG_ROTATE to the new one.
func (m *Machine) setRotation(r touch.Rotation) {
	size := m.panelSize()
	m.setMatrix(m.matrix().Then(m.rotation().ToPanel(size)).Then(r.ToScreen(size)))
	m.set(reg.Rotate, uint32(r))
	m.Version++
}

func (m *Machine) sampleTouch() {
	t := &m.touch
	mode := m.get(reg.TouchMode)
	if mode == touchOff || m.get(reg.CPUReset)&resetTouch != 0 || t.hosted {
		return
	}
	if mode == touchOnce {
		m.set(reg.TouchMode, touchOff)
	}
	m.raise(intConversion)
	if m.touchSettled() {
		return
	}
	deaf := !m.config.Model.Capacitive() && m.get(reg.TouchRZThresh)&0xffff == 0
	for i := range t.raw {
		if t.raw[i] = t.panel.Sample(i, m.panelSize(), m.now); deaf || i > 0 && !m.multiTouch() {
			t.raw[i] = touch.Contact{}
		}
	}
	m.publishContacts()
}

// hostTouch takes a touch from the REG_EHOST_TOUCH registers. A BT81x is put
// in host mode by REG_TOUCH_CONFIG; any firmware is taken to do it for the older chips.
func (m *Machine) hostTouch() {
	t := &m.touch
	id := m.get(reg.EHostTouchID) & 15
	able := m.get(reg.TouchConfig)&touchHostMode != 0
	if m.gen < chip.EVE3 {
		able = t.patched && m.config.Model.Capacitive()
	}
	if !able || id&7 >= touch.Fingers {
		return
	}
	t.hosted = true
	t.raw[id&7] = touch.Contact{}
	if xy := m.get(reg.EHostTouchX)<<16 | m.get(reg.EHostTouchY)&0xffff; xy != noTouch {
		t.raw[id&7] = touch.Contact{At: unpack(xy), Down: true}
	}
	m.publishContacts()
	m.set(reg.EHostTouchAck, id)
	m.raise(intConversion)
}

func (m *Machine) publishContacts() {
	t := &m.touch
	matrix := m.matrix()
	for i, c := range t.raw {
		if c.Down {
			c.At = matrix.Apply(c.At)
		}
		if c.Down && !t.screen[i].Down {
			m.raise(intTouch)
		}
		t.screen[i] = c
	}
	m.set(reg.TouchScreenXY, packContact(t.screen[0]))
	switch {
	case m.multiTouch():
		m.set(reg.CTouch1XY, packContact(t.screen[1]))
		m.set(reg.CTouch2XY, packContact(t.screen[2]))
		m.set(reg.CTouch3XY, packContact(t.screen[3]))
		m.set(reg.CTouch4X, packContact(t.screen[4])>>16)
		m.set(reg.CTouch4Y, packContact(t.screen[4])&0xffff)
	case t.raw[0].Down:
		m.set(reg.TouchRawXY, pack(t.raw[0].At))
		m.set(reg.TouchRZ, 0)
	default:
		m.set(reg.TouchRawXY, noRawTouch)
		m.set(reg.TouchRZ, noPressure)
	}
}

// lookUpTags ends a frame: the tags are those that were drawn in it, under the
// coordinates that were sampled before it.
func (m *Machine) lookUpTags() {
	t := &m.touch
	for i, c := range t.screen {
		if c == t.tagged[i] && (!c.Down || t.tagsOf == m.Version) {
			continue
		}
		var tag uint8
		if c.Down {
			tag = m.TagAt(c.At)
		}
		if tag != t.tags[i] {
			m.raise(intTag)
		}
		t.tagged[i], t.tags[i] = c, tag
		m.set(reg.TouchTagXY+reg.Reg(2*i), packContact(c))
		m.set(reg.TouchTag+reg.Reg(2*i), uint32(tag))
	}
	t.tagsOf = m.Version
	m.track()
}

// tracking is what the coprocessor keeps for CMD_TRACK.
type tracking struct {
	on    bool // any tag has been given an area
	areas [256]touch.Tracker
	held  [touch.Fingers]uint8
}

// track updates REG_TRACKER. A finger holds on to the first tag that it meets,
// tracked or not, until it lifts.
func (m *Machine) track() {
	tr := &m.cop.tracking
	if !tr.on || m.cop.halted {
		return
	}
	for i, c := range m.touch.tagged {
		if !c.Down || tr.held[i] == 0 {
			tr.held[i] = m.touch.tags[i]
		}
		var v uint32
		if tag := tr.held[i]; tag != 0 {
			v = uint32(tr.areas[tag].Value(c.At))<<16 | uint32(tag)
		}
		m.set(reg.Tracker+reg.Reg(i), v)
	}
}
