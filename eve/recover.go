package eve

import (
	"encoding/binary"
	"slices"
	"time"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/reg"
)

// Bits of REG_CPURESET.
const (
	holdCoprocessor = 1
	holdTouch       = 2
)

// resetTime is what the vendor allows each step of a coprocessor reset.
const resetTime = 100 * time.Millisecond

// Recover restarts the coprocessor, after a fault or to abandon a command
// that is holding the FIFO. Commands not yet run are dropped. RAM_G, the
// picture, the settings and the flash state stay; fonts, trackers, colours and
// the media FIFO must be set up again. If it fails, use [Dev.Reboot].
func (d *Dev) Recover() error {
	if err := d.resetCoprocessor(); err != nil {
		return err
	}
	if err := d.restore(); err != nil {
		return err
	}
	// An abandoned calibration leaves its own transform behind.
	d.putTransform()
	return d.bus.flush()
}

// startCoprocessor readies the FIFO at boot. Without PD_N an earlier program
// may have left a fault, or half a command.
func (d *Dev) startCoprocessor() error {
	var s span
	if err := d.readSpan(&s, reg.CmdRead, reg.CmdWrite); err != nil {
		return err
	}
	if d.at(&s, reg.CmdRead)|d.at(&s, reg.CmdWrite) != 0 {
		return d.resetCoprocessor()
	}
	d.fifo.reset()
	return d.selectAPILevel()
}

func (d *Dev) selectAPILevel() error {
	if d.gen < chip.EVE4 {
		return nil
	}
	return d.Run(cmd.APILevel{Level: 2})
}

func (d *Dev) resetCoprocessor() error {
	d.forgetMedia()
	var patch uint32
	if d.gen >= chip.EVE3 {
		var err error
		if patch, err = d.ReadReg(reg.CoproPatchPtr); err != nil {
			return err
		}
	}
	d.put(reg.CPUReset, holdCoprocessor)
	d.pause(resetTime)
	d.put(reg.CmdRead, 0)
	d.put(reg.CmdWrite, 0)
	d.put(reg.CmdDL, 0)
	d.put(reg.PCLK, d.settings.PCLK) // one fault zeroes it
	d.stopSamples()
	d.put(reg.PlaybackPlay, 0)
	d.put(reg.ROMSubSel, 3)
	d.put(reg.CPUReset, 0)
	d.pause(resetTime)
	d.put(reg.CoproPatchPtr, patch)
	d.fifo.reset()
	if d.gen == chip.EVE2 {
		if err := d.reenterROMPatch(); err != nil {
			return err
		}
	}
	if err := d.Run(cmd.ColdStart{}, cmd.DLStart{}); err != nil {
		return err
	}
	return d.selectAPILevel()
}

// reenterROMPatch is for the FT81x, whose reset leaves its ROM patch out. The
// patch starts reading at 0 and may go round the ring, so that is made harmless first.
func (d *Dev) reenterROMPatch() error {
	ring, err := cmd.Encode(nil, d.gen, slices.Repeat([]cmd.Command{cmd.Stop{}}, reg.CmdSize/4)...)
	if err != nil {
		return err
	}
	d.bus.write(d.mem.Cmd, ring)
	d.put(reg.ROMSubSel, 3)
	if err := d.Do(cmd.Execute{Ptr: 0x7FFE}); err != nil {
		return err
	}
	d.pause(resetTime)
	d.put(reg.CmdWrite, 0)
	d.pause(resetTime)
	d.fifo.reset()
	return d.Wait()
}

// restorer puts back state that neither a reboot nor a coprocessor reset keeps.
type restorer struct {
	name string
	run  func() error
}

// onRestore has run called at the end of each Recover and Reboot, in place of
// any earlier function of that name. A nil run only removes that one.
func (d *Dev) onRestore(name string, run func() error) {
	d.restorers = slices.DeleteFunc(slices.Clone(d.restorers), func(r restorer) bool { return r.name == name })
	if run != nil {
		d.restorers = append(d.restorers, restorer{name, run})
	}
}

func (d *Dev) restore() error {
	for _, r := range d.restorers {
		if err := r.run(); err != nil {
			return err
		}
	}
	return nil
}

// fault fetches the chip's account of a fault.
func (d *Dev) fault() error {
	fault := &FaultError{Chip: d.model}
	if d.mem.ErrReport != 0 {
		var report [reg.ErrReportSize]byte
		if err := d.bus.read(d.mem.ErrReport, report[:]); err != nil {
			return err
		}
		fault.Message = printable(report[:])
	}
	return fault
}

// word reads the 32 bits at addr.
func (d *Dev) word(addr uint32) (uint32, error) {
	var b [4]byte
	err := d.bus.read(addr, b[:])
	return binary.LittleEndian.Uint32(b[:]), err
}
