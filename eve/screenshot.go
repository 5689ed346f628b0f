package eve

import (
	"errors"
	"fmt"
	"image"

	"periph.io/x/conn/v3/spi"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/reg"
)

// Screenshot reads the picture back from the chip, in full colour, upright and
// of [Dev.Size]. The panel is blank meanwhile. RAM_G is left alone.
func (d *Dev) Screenshot() (*image.RGBA, error) {
	if err := d.WaitFrame(); err != nil {
		return nil, err
	}
	return d.readScreen()
}

// Capture is [Dev.Screenshot] for a chip that another program has set up, whose
// picture [New] would wipe. It connects to p, and leaves the chip as it found
// it, even with a fault. The other program must stay off the bus meanwhile.
func Capture(p spi.Port) (*image.RGBA, error) {
	d, err := connect(p, &Opts{Speed: bootSpeed})
	if err != nil {
		return nil, err
	}
	if err := d.identify(); err != nil {
		return nil, err
	}
	if err := d.awaitRunning(); err != nil {
		return nil, err
	}
	return d.readScreen()
}

// readScreen takes all that it needs to know from the chip's registers.
func (d *Dev) readScreen() (*image.RGBA, error) {
	var s span
	if err := d.readSpan(&s, reg.ID, reg.PCLK); err != nil {
		return nil, err
	}
	if err := dead(s.b[:s.n]); err != nil {
		return nil, err
	}
	rotation, err := d.ReadReg(reg.Rotate)
	if err != nil {
		return nil, err
	}
	width, height, clock := d.at(&s, reg.HSize)&0xFFF, d.at(&s, reg.VSize)&0xFFF, d.at(&s, reg.PCLK)&0xFF
	if clock == 0 {
		return nil, errors.New("eve: the chip shows no picture: its pixel clock is off")
	}
	if min(width, height) == 0 || max(width, height) > 2048 {
		return nil, fmt.Errorf("eve: the chip shows no picture: its screen is set to %dx%d", width, height)
	}
	size := Rotation(rotation).size(image.Pt(int(width), int(height)))
	img := image.NewRGBA(image.Rectangle{Max: size})

	// Chips differ in whether they rotate a snapshot, so none is asked to.
	d.put(reg.PCLK, 0)
	d.putShape(0, uint32(size.X), uint32(size.Y))
	err = d.readLines(img)
	d.putShape(rotation, width, height)
	d.put(reg.PCLK, clock)
	if err = errors.Join(err, d.bus.flush()); err != nil {
		return nil, err
	}
	for p := img.Pix; len(p) > 0; p = p[4:] {
		p[0], p[2], p[3] = p[2], p[0], 0xFF
	}
	return img, nil
}

func (d *Dev) putShape(rotation, width, height uint32) {
	d.put(reg.Rotate, rotation)
	d.put(reg.HSize, width)
	d.put(reg.VSize, height)
}

// readLines fills img with BGRA through the chip's one-line buffer. Unlike
// CMD_SNAPSHOT2, that needs neither the coprocessor nor any of RAM_G.
func (d *Dev) readLines(img *image.RGBA) error {
	enable, line, start, busy, expose := reg.RenderMode, reg.SnapY, reg.Snapshot, reg.BusyBits, reg.BISTEn
	if d.gen == chip.EVE1 {
		enable, line, start, busy, expose = reg.ScreenshotEn, reg.ScreenshotY, reg.ScreenshotStart, reg.ScreenshotBusy, reg.ScreenshotRead
	}
	d.put(reg.SnapFormat, uint32(cmd.SnapshotARGB8))
	d.put(enable, 1)
	defer d.put(enable, 0)
	for y := range img.Rect.Dy() {
		d.put(line, uint32(y))
		d.put(start, 1)
		err := d.until(d.opts.Timeout, "a line of the screenshot", func() (bool, error) {
			var bits [8]byte
			err := d.bus.read(d.addr(busy), bits[:])
			return bits == [8]byte{}, err
		})
		if err != nil {
			return err
		}
		d.put(expose, 1)
		err = d.bus.read(d.mem.Screenshot, img.Pix[y*img.Stride:][:img.Stride])
		d.put(expose, 0)
		if err != nil {
			return err
		}
	}
	return nil
}
