package eve

import (
	"errors"
	"image"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/reg"
)

// The top of RAM_G, which the PNG decoder also takes for its own.
const (
	scratchSize = 42 << 10
	scratchAddr = 1<<20 - scratchSize
)

// Screenshot reads the picture back from the chip, in full colour, upright and
// of [Dev.Size]. The panel may flicker meanwhile. From the FT81x on it borrows
// the top 42 KiB of RAM_G and then puts them back, so a bitmap kept there
// comes out wrong in the screenshot.
func (d *Dev) Screenshot() (*image.RGBA, error) {
	if err := d.WaitFrame(); err != nil {
		return nil, err
	}
	img := image.NewRGBA(image.Rectangle{Max: d.Size()})
	// Chips differ in whether they rotate a snapshot, so none is asked to.
	d.put(reg.PCLK, 0)
	d.put(reg.Rotate, 0)
	var err error
	if d.gen == chip.EVE1 {
		err = d.readLines(img)
	} else {
		err = d.readStrips(img)
	}
	d.put(reg.Rotate, uint32(d.opts.Rotation))
	d.put(reg.PCLK, d.settings.PCLK)
	if err = errors.Join(err, d.bus.flush()); err != nil {
		return nil, err
	}
	for p := img.Pix; len(p) > 0; p = p[4:] {
		p[0], p[2], p[3] = p[2], p[0], 0xFF
	}
	return img, nil
}

// readLines fills img with BGRA through the FT80x's one-line buffer.
func (d *Dev) readLines(img *image.RGBA) error {
	d.put(reg.ScreenshotEn, 1)
	defer d.put(reg.ScreenshotEn, 0)
	for y := range img.Rect.Dy() {
		d.put(reg.ScreenshotY, uint32(y))
		d.put(reg.ScreenshotStart, 1)
		err := d.until(d.opts.Timeout, "a line of the screenshot", func() (bool, error) {
			var busy [8]byte
			err := d.bus.read(d.addr(reg.ScreenshotBusy), busy[:])
			return busy == [8]byte{}, err
		})
		if err != nil {
			return err
		}
		d.put(reg.ScreenshotRead, 1)
		err = d.bus.read(d.mem.Screenshot, img.Pix[y*img.Stride:][:img.Stride])
		d.put(reg.ScreenshotRead, 0)
		if err != nil {
			return err
		}
	}
	return nil
}

// readStrips fills img with BGRA through RAM_G.
func (d *Dev) readStrips(img *image.RGBA) error {
	saved := make([]byte, scratchSize)
	if err := d.bus.read(scratchAddr, saved); err != nil {
		return err
	}
	defer d.bus.write(scratchAddr, saved)
	size, step := img.Rect.Size(), scratchSize/img.Stride
	for y := 0; y < size.Y; y += step {
		lines := min(step, size.Y-y)
		// This format counts its width in halves of a pixel.
		err := d.Run(cmd.Snapshot2{Format: cmd.SnapshotARGB8, Ptr: scratchAddr, Y: int16(y), W: int16(2 * size.X), H: int16(lines)})
		if err != nil {
			return err
		}
		if err := d.bus.read(scratchAddr, img.Pix[y*img.Stride:][:lines*img.Stride]); err != nil {
			return err
		}
	}
	return nil
}
