package eve

import (
	"bytes"
	"errors"
	"fmt"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/internal/vendorfile"
)

// The units of flash. A command that is not aligned to its own does nothing, silently.
const (
	flashAlign  = 64   // of a read, and of a bitmap
	flashPage   = 256  // of a write
	flashSector = 4096 // of an erase
)

// BlobSize is the size of the vendor's flash driver, the blob, which has the
// start of flash to itself.
const BlobSize = flashSector

// ErrNoFlash says that no flash chip answers on a BT81x's flash pins.
var ErrNoFlash = errors.New("eve: no flash is attached; check that the module has a flash chip")

// FlashStatus is the state of the flash interface.
type FlashStatus uint8

// The states of the flash interface.
const (
	FlashStarting FlashStatus = iota
	FlashDetached             // the pins are free, or there is no flash
	FlashBasic                // it can be read and written
	FlashFull                 // bitmaps can be drawn from it too
)

// String returns the state's name, such as "basic".
func (s FlashStatus) String() string {
	if s > FlashFull {
		return fmt.Sprintf("FlashStatus(%d)", uint8(s))
	}
	return [...]string{"starting", "detached", "basic", "full speed"}[s]
}

// FlashError is the chip's reason for not going to full speed.
type FlashError uint32

// The reasons. The blob is at fault in the middle three.
const (
	ErrFlashUnsupported FlashError = 0xE001 + iota
	ErrBlobMissing
	ErrBlobDamaged
	ErrBlobMismatch
	ErrFlashSpeedTest
)

// Error says what the code means and what to do about it.
func (e FlashError) Error() string {
	const install = "; install the vendor's blob for this chip (unified.blob, which comes with Bridgetek's tools)"
	why := "the code is not documented"
	switch e {
	case ErrFlashUnsupported:
		why = "this flash chip is not supported"
	case ErrBlobMissing:
		why = "its first sector has no blob" + install
	case ErrBlobDamaged:
		why = "the blob in its first sector is damaged" + install
	case ErrBlobMismatch:
		why = "the blob in its first sector does not suit this device" + install
	case ErrFlashSpeedTest:
		why = "the speed test failed; check the wiring between the two chips"
	}
	return fmt.Sprintf("eve: flash cannot run at full speed (code %#X): %s", uint32(e), why)
}

// Flash is the flash chip on a BT81x. Offsets count from 0.
type Flash struct {
	d      *Dev
	size   int64
	buffer Region
}

// Flash attaches the flash chip. Reads and writes pass through buffer, which
// they overwrite: a multiple of 4 KiB at a multiple of 4 KiB, or if it is zero,
// the top 40 KiB of RAM_G.
func (d *Dev) Flash(buffer Region) (*Flash, error) {
	if d.gen < chip.EVE3 {
		return nil, d.lacks("flash interface")
	}
	if buffer == (Region{}) {
		buffer.Addr = roundUp[uint32](scratchStart, flashSector)
		buffer.Size = d.gen.Memory() - int(buffer.Addr)
	}
	if err := d.checkBuffer("the flash buffer", buffer, flashSector, flashSector); err != nil {
		return nil, err
	}
	f := &Flash{d: d, buffer: buffer}
	status, err := f.attach()
	if err != nil {
		return nil, err
	}
	mebibytes, err := d.ReadReg(reg.FlashSize)
	if err != nil {
		return nil, err
	}
	if mebibytes == 0 || mebibytes > 4096 {
		return nil, fmt.Errorf("%w (its size reads as %d MiB)", ErrNoFlash, mebibytes)
	}
	f.size = int64(mebibytes) << 20
	f.keep(status)
	return f, nil
}

// Size returns the capacity in bytes.
func (f *Flash) Size() int64 { return f.size }

// Status returns the state of the interface.
func (f *Flash) Status() (FlashStatus, error) {
	v, err := f.d.ReadReg(reg.FlashStatus)
	return FlashStatus(v & 3), err
}

// attach leaves flash that is attached as it is: attaching again would end full speed.
func (f *Flash) attach() (status FlashStatus, err error) {
	if err := f.d.coprocessorFree(); err != nil {
		return 0, err
	}
	err = f.d.until(f.d.opts.Timeout, "the flash interface to start", func() (bool, error) {
		status, err = f.Status()
		return status != FlashStarting, err
	})
	if errors.Is(err, ErrStalled) {
		return status, fmt.Errorf("%w (the interface does not start)", ErrNoFlash)
	}
	if err != nil || status != FlashDetached {
		return status, err
	}
	if err := f.d.Run(cmd.FlashAttach{}); err != nil {
		return status, err
	}
	if status, err = f.Status(); err == nil && status < FlashBasic {
		err = ErrNoFlash
	}
	return status, err
}

// keep has the state put back after a reset.
func (f *Flash) keep(status FlashStatus) {
	f.d.onRestore("flash", func() error {
		err := f.enter(status)
		if _, refused := errors.AsType[FlashError](err); refused || errors.Is(err, ErrNoFlash) {
			return nil // the screen must come back even if flash does not
		}
		return err
	})
}

func (f *Flash) enter(want FlashStatus) error {
	if want == FlashDetached {
		if err := f.d.coprocessorFree(); err != nil {
			return err
		}
		return f.d.Run(cmd.FlashDetach{})
	}
	// At full speed already, CMD_FLASHFAST would answer that the flash is not supported.
	if status, err := f.attach(); err != nil || status >= want {
		return err
	}
	fast, err := Query(f.d, cmd.FlashFast{})
	if err == nil && fast.Result != 0 {
		return FlashError(fast.Result)
	}
	return err
}

// FullSpeed goes to the state in which bitmaps can be drawn from flash, which
// needs the blob. If the chip refuses, the error is a [FlashError].
func (f *Flash) FullSpeed() error {
	err := f.enter(FlashFull)
	if err == nil {
		f.keep(FlashFull)
	}
	return err
}

// Detach frees the flash chip's pins, until [Dev.Flash] is called again.
func (f *Flash) Detach() error {
	f.keep(FlashDetached)
	return f.enter(FlashDetached)
}

// ReadBlob reads the vendor's flash driver from a binary file or a C header.
// Write it to offset 0, and call [Flash.FullSpeed].
func ReadBlob(path string) ([]byte, error) {
	blob, err := vendorfile.Read(path)
	switch {
	case err != nil:
		return nil, fmt.Errorf("eve: reading the flash blob: %w", err)
	case !bytes.HasPrefix(blob, []byte("\x70\xDF\xFB\x92")):
		return nil, fmt.Errorf("eve: %s is not a flash blob, which starts with 70 DF FB 92", path)
	case len(blob) != BlobSize:
		return nil, fmt.Errorf("eve: %s holds %d bytes, and a flash blob %d", path, len(blob), BlobSize)
	}
	return blob, nil
}

// ClearCache makes the chip forget the bitmaps that it has drawn from flash,
// which is needed after they are rewritten. It leaves the screen black.
func (f *Flash) ClearCache() error {
	if err := f.d.coprocessorFree(); err != nil {
		return err
	}
	// Neither list may draw, or the chip faults and stops the pixel clock.
	blank := []cmd.Command{cmd.DLStart{}, dl.Clear(true, true, true), dl.Display(), cmd.Swap{}}
	return f.d.Run(append(append(blank, blank...), cmd.DLStart{}, cmd.ClearCache{})...)
}
