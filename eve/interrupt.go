package eve

import (
	"fmt"
	"time"

	"periph.io/x/conn/v3/gpio"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/reg"
)

// Interrupt is a set of events that the chip reports.
type Interrupt uint16

// The events.
const (
	IntSwap       Interrupt = 1 << iota // a list was swapped in
	IntTouch                            // the panel is touched; it may be free again by now
	IntTag                              // the touched tag changed
	IntSound                            // a sound ended
	IntPlayback                         // a sample ended
	IntFIFOEmpty                        // the coprocessor finished, or faulted
	IntCommand                          // CMD_INTERRUPT ran
	IntConversion                       // a touch was sampled
	IntUnderrun                         // a line took too long to draw; BT817/8
)

func (d *Dev) openInterruptPin() error {
	p := d.opts.Interrupt
	if p == nil {
		return nil
	}
	// INT_N is open drain. Some pins, such as an FT232H's, refuse edges or pulls.
	if d.edges = p.In(gpio.PullUp, gpio.FallingEdge) == nil; d.edges || p.In(gpio.PullUp, gpio.NoEdge) == nil {
		return nil
	}
	if err := p.In(gpio.PullNoChange, gpio.NoEdge); err != nil {
		return fmt.Errorf("eve: setting INT_N up: %w", err)
	}
	return nil
}

// EnableInterrupts chooses the events that pull INT_N low.
func (d *Dev) EnableInterrupts(events Interrupt) error {
	if events >= 2*IntUnderrun || events >= IntUnderrun && d.gen < chip.EVE4 {
		return d.lacks(fmt.Sprintf("interrupt %#x", uint16(events&^0xFF)))
	}
	d.interrupts = events
	d.keep(reg.IntMask, uint32(events))
	d.keep(reg.IntEn, uint32(min(events, 1)))
	return d.bus.flush()
}

// Interrupts returns the events since it was last called, and releases INT_N.
func (d *Dev) Interrupts() (Interrupt, error) {
	v, err := d.ReadReg(reg.IntFlags)
	return Interrupt(v) & (2*IntUnderrun - 1), err
}

// WaitInterrupt waits for the events given to [Dev.EnableInterrupts], and
// returns those that happened, or none after the timeout. With INT_N wired it
// leaves the bus alone meanwhile; without, it polls.
func (d *Dev) WaitInterrupt(timeout time.Duration) (Interrupt, error) {
	pin, clock := d.opts.Interrupt, d.opts.Clock
	start := clock.Now()
	for waited := time.Duration(0); ; {
		if pin == nil || pin.Read() == gpio.Low {
			if events, err := d.Interrupts(); events&d.interrupts != 0 || err != nil {
				return events & d.interrupts, err
			}
		}
		if waited = max(waited, clock.Now().Sub(start)); waited >= timeout {
			return 0, nil
		}
		// Only a short, positive timeout means the same to every kind of pin.
		step := min(max(timeout-waited, time.Millisecond), slowestPoll)
		if d.edges {
			pin.WaitForEdge(step)
		} else {
			clock.Sleep(step)
		}
		waited += step
	}
}
