package machine

import (
	"encoding/binary"
	"errors"
	"image"
	"time"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/sim/internal/media"
	"github.com/eveui/eveui/internal/expand"
)

// decode reads the command at the start of b. Of one whose data may be longer
// than the FIFO it reads only the arguments, and leaves the data to a task.
func (m *Machine) decode(b []byte) (cmd.Command, int, error) {
	arg := func(i int) uint32 {
		if len(b) < 4*i+4 {
			return 0
		}
		return binary.LittleEndian.Uint32(b[4*i:])
	}
	var c cmd.Command
	n := 12
	switch op := arg(0) - commandPrefix; {
	case op == 0x1a:
		c = cmd.MemWrite{Ptr: arg(1)}
	case op == 0x22:
		c, n = cmd.Inflate{Ptr: arg(1)}, 8
	case op == 0x24:
		c = cmd.LoadImage{Ptr: arg(1), Options: cmd.Option(arg(2))}
	case op == 0x3a && m.gen >= chip.EVE2:
		c, n = cmd.PlayVideo{Options: cmd.Option(arg(1))}, 8
	case op == 0x45 && m.gen >= chip.EVE3:
		c = cmd.FlashWrite{Ptr: arg(1)}
	case op == 0x4c && m.gen >= chip.EVE3:
		c, n = cmd.FlashSPITx{}, 8
	case op == 0x50 && m.gen >= chip.EVE3:
		c = cmd.Inflate2{Ptr: arg(1), Options: cmd.Option(arg(2))}
	default:
		return cmd.Decode(m.gen, b)
	}
	if len(b) < n {
		return nil, 0, cmd.ErrTruncated
	}
	return c, n, nil
}

// receive hands the n bytes that follow the running command to sink, as they come.
func (m *Machine) receive(n uint32, sink func([]byte)) {
	m.finish()
	m.cop.task = func() bool {
		for n > 0 && m.cop.task != nil {
			b := m.peek(fromCommands)
			if b = b[:min(uint32(len(b)), n)]; len(b) == 0 {
				return false
			}
			n -= uint32(len(b))
			m.consume(wholeWords(len(b)))
			sink(b)
		}
		return true
	}
}

// unpack collects data until use, which returns its length, finds it whole.
func (m *Machine) unpack(s source, use func([]byte) (int, error)) {
	const long, most = 32 << 10, 16 * media.MaxOutput
	if s == fromCommands {
		m.finish()
	}
	data := m.cop.data[:0]
	m.cop.task = func() bool {
		for {
			b := m.peek(s)
			if len(b) == 0 {
				return false
			}
			data = append(data, b...)
			m.cop.data = data
			n, err := use(data)
			switch short := errors.Is(err, media.ErrShort); {
			case short && len(data) < most:
				m.skip(s, len(b))
				if len(data) > long {
					// Each try starts over, so let the host queue more before the next.
					m.cop.wake = m.now + 500*time.Microsecond
					return false
				}
			case short:
				m.fault(string(media.TooLarge))
				return true
			case err != nil:
				m.fault(err.Error())
				return true
			default:
				if m.cop.task != nil {
					m.skip(s, max(len(b)-len(data)+wholeWords(n), 0))
				}
				return true
			}
		}
	}
}

func (m *Machine) mediaCommand(c cmd.Command) bool {
	switch c := c.(type) {
	case cmd.Inflate:
		m.inflate(c.Ptr, fromCommands)
	case cmd.Inflate2:
		if c.Options&^(cmd.OptMediaFIFO|cmd.OptFlash) != 0 {
			m.fault(string(expand.IllegalOption))
		} else {
			m.inflate(c.Ptr, m.sourceFor(c.Options))
		}
	case cmd.LoadImage:
		m.unpack(m.sourceFor(c.Options), func(b []byte) (int, error) { return m.loadImage(c, b) })
	case cmd.GetPtr:
		m.answer(m.cop.inflated)
	case cmd.GetProps:
		m.answer(m.cop.props.Ptr, m.cop.props.W, m.cop.props.H)
	case cmd.GetImage:
		i := m.cop.image
		m.answer(i.Source, i.Format, i.W, i.H, i.Palette)
	case cmd.MediaFIFO:
		m.setMediaFIFO(c)
	case cmd.PlayVideo:
		m.playVideo(c.Options)
	case cmd.VideoStart:
		m.startVideo(fromMediaFIFO)
	case cmd.VideoStartF:
		m.startVideo(fromFlash)
	case cmd.VideoFrame:
		m.videoFrame(c)
	default:
		return false
	}
	return true
}

func (m *Machine) inflate(addr uint32, s source) {
	m.unpack(s, func(b []byte) (int, error) {
		out, n, err := m.cop.inflater.Inflate(b)
		if err == nil {
			m.write(addr, out)
			m.cop.inflated = addr + uint32(len(out))
			if m.gen == chip.EVE1 && m.cop.inflater.HasEmptyStoredBlock(b[:n]) {
				m.hang("an FT80x runs past an empty stored block in a zlib stream, such as a flush makes")
			}
		}
		return n, err
	})
}

func (m *Machine) loadImage(c cmd.LoadImage, b []byte) (int, error) {
	const pngWorkspace = 0xf5800 // to the end of RAM_G
	isPNG := media.IsPNG(b)
	if isPNG && m.gen == chip.EVE1 {
		return 0, media.UnknownImage
	}
	img, n, err := media.Image(b, c.Options&cmd.OptMono != 0)
	if err != nil {
		return 0, err
	}
	end := m.storeBitmap(c.Ptr, img)
	if isPNG {
		if end > pngWorkspace {
			m.Reportf("a PNG was decoded up to %#x, into the decoder's workspace at %#x", end, pngWorkspace)
		}
		for i := range m.mem.g[pngWorkspace:] {
			m.mem.g[pngWorkspace+i] = 0xa5
		}
		m.cop.props.Ptr = end
	}
	if c.Options&cmd.OptNoDL == 0 {
		m.describeBitmap(c.Options)
	}
	return n, nil
}

// storeBitmap writes a decoded image at addr, and returns where it ends.
func (m *Machine) storeBitmap(addr uint32, img media.Bitmap) uint32 {
	pixels := addr + uint32(len(img.Palette))
	if m.inRAM(addr, int64(len(img.Palette)+len(img.Pixels))) {
		m.write(addr, img.Palette)
		m.write(pixels, img.Pixels)
	}
	w, h := uint32(img.Size.X), uint32(img.Size.Y)
	m.cop.props = cmd.GetProps{Ptr: addr, W: w, H: h}
	m.cop.image = cmd.GetImage{Source: pixels, Format: uint32(img.Format), W: w, H: h, Palette: addr}
	return pixels + uint32(len(img.Pixels))
}

// describeBitmap adds the words that set the current handle up for the last image.
func (m *Machine) describeBitmap(o cmd.Option) {
	img := m.cop.image
	format, size := dl.Format(img.Format), image.Pt(int(img.W), int(img.H))
	shown, filter := size, dl.Nearest
	if o&cmd.OptFullScreen != 0 && m.gen > chip.EVE1 {
		shown, filter = m.Size(), dl.Bilinear
		m.zoom(size, shown)
	}
	if img.Palette != img.Source {
		m.emit(dl.PaletteSource(img.Palette))
	}
	stride := format.Stride(size.X)
	layout, extent := dl.BitmapLayout(format, stride, size.Y), dl.BitmapSize(filter, dl.Border, dl.Border, shown.X, shown.Y)
	if m.gen == chip.EVE1 {
		m.emit(dl.BitmapSource(img.Source), layout, extent)
		return
	}
	m.emit(dl.BitmapSource(img.Source), dl.BitmapLayoutH(stride, size.Y), layout, dl.BitmapSizeH(shown.X, shown.Y), extent)
}

// zoom adds the bitmap transform that fits an image to the screen.
func (m *Machine) zoom(size, screen image.Point) {
	ratio := func(a, b int) int { return int(int64(a-1) << 16 / int64(max(b-1, 1))) }
	step := max(ratio(size.X, screen.X), ratio(size.Y, screen.Y))
	word := func(coefficient func(int) dl.Word, v int) dl.Word {
		if m.gen >= chip.EVE3 && step < 2<<16 {
			return coefficient(v >> 1).Precise()
		}
		return coefficient((v + 128) >> 8)
	}
	m.emit(dl.BitmapTransformF(0), word(dl.BitmapTransformE, step), word(dl.BitmapTransformD, 0),
		dl.BitmapTransformC(0), word(dl.BitmapTransformB, 0), word(dl.BitmapTransformA, step))
}
