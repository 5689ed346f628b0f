package machine

import (
	"encoding/binary"
	"errors"
	"strings"
	"time"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/eve/sim/internal/media"
	"github.com/eveui/eveui/internal/expand"
)

// What REG_COPRO_PATCH_PTR reads after boot, and after the coprocessor alone is reset.
const (
	patchPointer     = 0x7b94
	unpatchedPointer = 0x70a4
)

const (
	commandPrefix    = 0xffffff00
	illegalAlignment = "illegal alignment"
)

type coprocessor struct {
	halted  bool // by a fault or a hang, until it is reset
	stalled bool // as if by a hang, but of the simulator's user's making
	paid    bool // the next command has had its time
	wake    time.Duration

	current cmd.Command
	length  int         // of current, less what has been consumed
	task    func() bool // the rest of a command that waits; true once done

	drawing *expand.State
	wrapped bool // CMD_APPEND took REG_CMD_DL round to 0

	timed       bool
	interruptAt time.Duration
	tracking    tracking
	background  func(frame uint32) // a spinner, a screen saver or a sketch
	age         uint32             // of background, in frames

	inflated             uint32 // for CMD_GETPTR
	props                cmd.GetProps
	image                cmd.GetImage
	mediaBase, mediaSize uint32
	flashSource          uint32
	video                *video
	channels             [animChannels]channel
	calls                []uint32 // the next command of each list that has been called
	recording            bool
	recordAt             uint32

	// Buffers.
	words     []dl.Word
	unwrapped []byte
	data      []byte
	inflater  *media.Inflater
}

func (m *Machine) resetCoprocessor() {
	if m.cop.drawing != nil {
		m.set(reg.CoproPatchPtr, unpatchedPointer)
		m.set(reg.FlashStatus, min(m.get(reg.FlashStatus), flashBasic))
	}
	m.cop = coprocessor{drawing: expand.New(m.gen, m), inflater: new(media.Inflater)}
	m.coldStart()
}

func (m *Machine) coldStart() {
	c := &m.cop
	c.tracking, c.background, c.timed = tracking{}, nil, false
	c.channels = [animChannels]channel{}
	m.showChannels()
	m.setMediaFIFO(cmd.MediaFIFO{})
	for r := reg.Tracker; r <= reg.Tracker4; r++ {
		m.set(r, 0)
	}
}

// runCoprocessor does all that the coprocessor can without time passing.
func (m *Machine) runCoprocessor() {
	const burst = 1 << 12 // lists that call lists could keep it busy for years
	for c, n := &m.cop, 0; m.listening() && !c.stalled && c.wake <= m.now; n++ {
		switch {
		case n == burst:
			c.wake = m.now + time.Millisecond
		case c.task != nil:
			if !c.task() {
				return
			}
			c.task = nil
			m.finish()
		case !m.step():
			return
		}
	}
}

// step starts the next command, and reports whether there was one to start.
func (m *Machine) step() bool {
	c := &m.cop
	b := m.commandBytes(false)
	if len(b) < 4 {
		if len(c.calls) > 0 || m.queued() > 0 {
			m.hang("the coprocessor has run off the end of memory, or REG_CMD_READ is no multiple of 4")
		}
		return false
	}
	word := binary.LittleEndian.Uint32(b)
	if word < commandPrefix && !c.recording {
		c.current, c.length = nil, 4
		m.emit(dl.Word(word))
		m.finish()
		return true
	}
	next, n, err := m.decode(b)
	if errors.Is(err, cmd.ErrTruncated) {
		b = m.commandBytes(true)
		next, n, err = m.decode(b)
	}
	if err != nil {
		m.refuse(word, len(b), err)
		return false
	}
	if _, ok := next.(cmd.DLStart); ok && m.swapPending() && !c.recording {
		return false
	}
	if !c.paid && m.config.CommandTime > 0 {
		c.paid, c.wake = true, m.now+m.config.CommandTime
		return false
	}
	c.paid, c.current, c.length = false, next, n
	m.Commands++
	if m.gen == chip.EVE3 && uint16(m.get(reg.CoproPatchPtr)) != patchPointer {
		m.Reportf("a command ran after a reset of the coprocessor, before REG_COPRO_PATCH_PTR was restored")
	}
	if c.recording {
		m.record(next, b[:n])
	} else {
		m.execute(next, b[:n])
	}
	if c.task == nil {
		m.finish()
	}
	return true
}

// finish moves the read pointer past the running command.
func (m *Machine) finish() {
	m.consume(m.cop.length)
	m.cop.length = 0
}

func (m *Machine) refuse(word uint32, available int, err error) {
	m.cop.current = nil
	_, _, alone := cmd.Decode(m.gen, binary.LittleEndian.AppendUint32(nil, word))
	switch {
	case errors.Is(err, cmd.ErrTruncated):
		if available >= ringCapacity {
			m.hang("a command is longer than the FIFO")
		}
	case errors.Is(alone, cmd.ErrTruncated): // the command is known, so its format is at fault
		m.fault(string(expand.InvalidFormatChar))
	case m.gen >= chip.EVE3:
		m.Reportf("%w", err)
		m.fault("unsupported command")
	default:
		m.hang(err.Error())
	}
}

// hang stops the coprocessor with no sign of a fault.
func (m *Machine) hang(why string) {
	m.Reportf("the coprocessor hangs: %s", why)
	m.cop.halted = true
}

func (m *Machine) in(reason string) string {
	if m.cop.current == nil {
		return reason
	}
	return reason + " in " + strings.ToLower(m.cop.current.Name()) + "()"
}

// fault stops the coprocessor in the running command.
func (m *Machine) fault(reason string) { m.faultWith("ERROR: " + m.in(reason)) }

func (m *Machine) faultWith(text string) {
	if !m.cop.halted {
		m.Reportf("coprocessor fault: %s", strings.TrimPrefix(text, "ERROR: "))
		m.Fault(text)
	}
}

// misuse is a fault that only a BT81x notices. The older chips go on.
func (m *Machine) misuse(reason string) {
	if m.gen >= chip.EVE3 {
		m.fault(reason)
	} else {
		m.Reportf("%s", m.in(reason))
	}
}

// Fault stops the coprocessor, and leaves text in a BT81x's RAM_ERR_REPORT.
func (m *Machine) Fault(text string) {
	m.cop.halted = true
	m.Faults++
	m.set(reg.CmdRead, ringMask)
	if m.gen == chip.EVE1 {
		m.set(reg.CmdRead, 0xffffffff)
	}
	if m.layout.ErrReport != 0 {
		var report [reg.ErrReportSize]byte
		copy(report[:len(report)-1], text)
		m.write(m.layout.ErrReport, report[:])
	}
	m.raise(intCmdEmpty)
}

// Stall stops the coprocessor, with no sign of a fault, until it is reset.
func (m *Machine) Stall() { m.cop.stalled = true }

// sleep makes the running command take d more.
func (m *Machine) sleep(d time.Duration) {
	m.cop.wake = m.now + d
	m.cop.task = func() bool { return true }
}

// inRAM reports whether n bytes at addr lie in RAM_G, and complains if not.
func (m *Machine) inRAM(addr uint32, n int64) bool {
	ok := int64(addr)+n <= int64(m.layout.GSize)
	if !ok {
		m.Reportf("%s: %d bytes at %#x", m.in("an access beyond RAM_G"), n, addr)
	}
	return ok
}
