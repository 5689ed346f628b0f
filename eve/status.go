package eve

import (
	"fmt"

	"github.com/eveui/eveui/eve/reg"
)

// Status is what one read tells about the coprocessor and the first finger.
type Status struct {
	// Pending is the bytes in the FIFO that the coprocessor has yet to finish.
	Pending int
	// Words is the length so far of the list that the coprocessor last worked on.
	Words int
	// Touch is the first finger.
	Touch Touch
}

// Poll reads the Status in one transaction, without allocating. It also
// notices a coprocessor fault, a dead bus and, nearly always, a chip that has
// reset; [Dev.Scan] always notices that.
func (d *Dev) Poll() (Status, error) {
	var s span
	if err := d.readPointers(&s, reg.TouchTag); err != nil {
		return Status{}, err
	}
	return Status{
		Pending: d.fifo.pending(),
		Words:   int(d.at(&s, reg.CmdDL)&0x3FFF) / 4,
		Touch:   newTouch(d.at(&s, reg.TouchScreenXY), d.at(&s, reg.TouchTagXY), d.at(&s, reg.TouchTag)),
	}, nil
}

// readPointers reads from REG_CMD_READ through last, and notes the coprocessor's progress.
func (d *Dev) readPointers(s *span, last reg.Reg) error {
	var read, write uint32
	// Bad news is read twice, so that one flipped bit does not cost a reboot.
	for range 2 {
		if err := d.readSpan(s, reg.CmdRead, last); err != nil {
			return err
		}
		read, write = d.at(s, reg.CmdRead), d.at(s, reg.CmdWrite)
		// Idle pointers at 0 look like a dead bus, until more is read.
		if read|write == 0 && last == reg.CmdWrite {
			return d.readPointers(s, reg.TouchTag)
		}
		if read&3 == 0 && int(write&ringMask) == d.fifo.write && dead(s.b[:s.n]) == nil {
			d.fifo.advance(int(read & ringMask))
			return nil
		}
	}
	if err := dead(s.b[:s.n]); err != nil {
		return err
	}
	if read&3 != 0 {
		return d.fault()
	}
	return fmt.Errorf("%w: REG_CMD_WRITE is %d, not %d", ErrReset, write, d.fifo.write)
}

// Scan is the progress of the display.
type Scan struct {
	// Frames counts the frames scanned out since boot, and wraps around.
	Frames uint32
	// Swapping says that a list is waiting for the end of the frame.
	Swapping bool
}

// Scan reads the display's progress in one transaction, without allocating.
// It also notices a dead bus, and a chip that has reset or stopped its pixel clock.
func (d *Dev) Scan() (Scan, error) {
	var s span
	for range 2 {
		if err := d.readSpan(&s, reg.ID, reg.PCLK); err != nil {
			return Scan{}, err
		}
		if d.at(&s, reg.ID)&0xFF == running && d.at(&s, reg.PCLK)&0xFF != 0 {
			return Scan{Frames: d.at(&s, reg.Frames), Swapping: d.at(&s, reg.DLSwap)&3 != 0}, nil
		}
	}
	if err := dead(s.b[:s.n]); err != nil {
		return Scan{}, err
	}
	// A fault can stop the pixel clock too, and is cheaper to mend.
	if _, err := d.Poll(); err != nil {
		return Scan{}, err
	}
	return Scan{}, fmt.Errorf("%w: its pixel clock is off", ErrReset)
}

// WaitFrame waits until the coprocessor has finished and the last list is on
// show. Call it after [Dev.Draw] to pace a loop by the panel.
func (d *Dev) WaitFrame() error {
	if err := d.Wait(); err != nil {
		return err
	}
	return d.awaitSwap()
}
