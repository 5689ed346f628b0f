// Package machine is the inside of a simulated chip. It has no lock and no
// clock: its owner moves time with Advance and hands it bus transactions.
package machine

import (
	"errors"
	"fmt"
	"time"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/eve/sim/internal/nor"
)

// ErrNotDrawable marks what a chip can show and the simulator cannot.
var ErrNotDrawable = errors.New("the simulator cannot draw it")

// Config describes the chip and its board.
type Config struct {
	Model       chip.Model
	NoCrystal   bool
	Flash       *nor.Flash // nil if there is none
	CommandTime time.Duration
}

// Counts are running totals, which no reset clears.
type Counts struct {
	Frames, Swaps, Commands, Faults, Boots int64
	Version                                uint64 // changes when the picture may have
}

// Machine is one chip on its board.
type Machine struct {
	Counts
	config Config
	gen    chip.Gen
	layout reg.Map
	file   registerFile

	now     time.Duration // stands still while the chip's clock does
	power   power
	mem     memory
	display display
	painter painter
	touch   touchEngine
	audio   audio
	cop     coprocessor
	gpioIn  uint32
	// FlashFailure, unless 0, is the result of CMD_FLASHFAST.
	FlashFailure uint32

	problems []error
	excused  time.Duration // until when nothing is reported
}

// New returns a chip that has just been given power.
func New(c Config) *Machine {
	m := &Machine{config: c, gen: c.Model.Gen(), layout: reg.Memory(c.Model.Gen())}
	m.file.index(m.gen)
	m.mem.allocate(c.Model)
	m.powerOn()
	return m
}

// resetCore gives everything inside the chip its reset value.
func (m *Machine) resetCore() {
	m.mem.reset(m.config.Model)
	m.resetRegisters()
	m.resetDisplay()
	m.touch = touchEngine{panel: m.touch.panel}
	m.audio = audio{log: m.audio.log}
	m.cop = coprocessor{}
	m.resetCoprocessor()
	m.attachFlash()
	m.power.booted = false
	m.Version++
}

// Advance lets d pass.
func (m *Machine) Advance(d time.Duration) {
	d = m.wait(max(d, 0))
	if !m.running() {
		return
	}
	end := m.now + d
	for {
		m.skipQuietFrames(end)
		next := m.display.nextFrame
		if m.cop.wake > m.now {
			next = min(next, m.cop.wake)
		}
		if next > end {
			break
		}
		m.now = next
		if next == m.display.nextFrame {
			m.endFrame()
		}
		m.runCoprocessor()
	}
	m.now = end
	m.playAudio()
	if m.cop.timed && m.now >= m.cop.interruptAt {
		m.cop.timed = false
		m.raise(intCmdFlag)
	}
}

// Reportf records something that would have faulted or corrupted a chip.
func (m *Machine) Reportf(format string, args ...any) {
	const most = 8 // later problems mostly follow from the first
	if m.now < m.excused || len(m.problems) == most {
		return
	}
	err := fmt.Errorf("sim: %v: %w", m.config.Model, fmt.Errorf(format, args...))
	for _, known := range m.problems {
		if known.Error() == err.Error() {
			return
		}
	}
	m.problems = append(m.problems, err)
}

// Err returns what has been reported.
func (m *Machine) Err() error { return errors.Join(m.problems...) }

// ClearErr forgets what has been reported.
func (m *Machine) ClearErr() { m.problems = nil }

// Excuse follows an injected failure, after which the host cannot know at once
// that what it sends is wrong. It stops reports until the host next starts the
// pixel clock, or the chip has run for ten seconds.
func (m *Machine) Excuse() { m.excused = m.now + 10*time.Second }
