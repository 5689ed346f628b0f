package machine

import (
	"errors"
	"time"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/eve/sim/internal/media"
)

// The values of REG_PLAY_CONTROL.
const (
	videoPause = 0
	videoPlay  = 1
	videoExit  = 0xff
)

type video struct {
	media.AVI
	source source
	data   []byte // taken from the source
	used   int    // of data, by the last chunk
}

// nextChunk returns the next chunk of a video, and false if it has not all come.
func (m *Machine) nextChunk(v *video) (media.Chunk, []byte, bool) {
	v.data, v.used = v.data[:copy(v.data, v.data[v.used:])], 0
	for {
		kind, body, n, err := v.Next(v.data)
		if err == nil {
			v.used = n
			return kind, body, true
		}
		if !errors.Is(err, media.ErrShort) {
			m.fault(err.Error())
			return 0, nil, false
		}
		for len(v.data) < n {
			b := m.peek(v.source)
			if b = b[:min(len(b), wholeWords(n-len(v.data)))]; len(b) == 0 {
				return 0, nil, false
			}
			v.data = append(v.data, b...)
			m.skip(v.source, len(b))
		}
	}
}

// decodeFrame stores a frame at addr. An empty one repeats the last.
func (m *Machine) decodeFrame(addr uint32, jpeg []byte) {
	if len(jpeg) == 0 {
		return
	}
	img, n, err := media.Image(jpeg, false)
	switch padded := (n+1)/2 != (len(jpeg)+1)/2; {
	case err != nil || media.IsPNG(jpeg):
		m.fault(string(media.BadJPEG))
	case padded && m.gen >= chip.EVE3: // the chip looks for the next chunk right after the image
		m.fault(string(media.BadAVI))
	case padded:
		m.hang("a video frame has bytes after the end of its JPEG")
	default:
		m.storeBitmap(addr, img)
	}
}

func (m *Machine) playControl() uint8 {
	if m.gen < chip.EVE3 {
		return videoPlay
	}
	return uint8(m.get(reg.PlayControl))
}

func (m *Machine) startVideo(s source) {
	v := &video{source: s}
	m.cop.video = v
	m.cop.task = func() bool {
		for {
			if kind, _, ok := m.nextChunk(v); !ok || kind == media.Header || kind == media.End {
				m.cop.props.W, m.cop.props.H = uint32(v.Size.X), uint32(v.Size.Y)
				return ok
			}
		}
	}
}

// videoFrame leaves at c.Ptr how many bytes of the file are left. So a file
// that ends in an index takes one command more than it has frames.
func (m *Machine) videoFrame(c cmd.VideoFrame) {
	v := m.cop.video
	if v == nil || v.Left == 0 {
		m.hang("CMD_VIDEOFRAME has no video to read")
		return
	}
	m.cop.task = func() bool {
		for {
			kind, body, ok := m.nextChunk(v)
			if !ok {
				return false
			}
			if kind == media.Frame {
				m.decodeFrame(c.Dest, body)
			}
			if kind == media.Frame || kind == media.End {
				m.write32(c.Ptr, v.Left)
				return true
			}
		}
	}
}

// playVideo leaves the FIFO at once, wherever the video comes from: only the
// next command tells a host that playback has ended.
func (m *Machine) playVideo(o cmd.Option) {
	m.finish()
	v := &video{source: m.sourceFor(o)}
	var sound *Sound
	source := uint32(0)
	if m.gen == chip.EVE2 { // it decodes to 0, but shows what CMD_GETPROPS would point at
		source = m.cop.props.Ptr
	}
	shown := o&cmd.OptNoDL != 0
	m.cop.task = func() bool {
		for m.playControl() != videoPause && m.cop.wake <= m.now && !m.cop.halted && (shown || !m.swapPending()) {
			if m.playControl() == videoExit {
				return true
			}
			kind, body, ok := m.nextChunk(v)
			switch {
			case !ok || kind == media.End:
				return ok
			case kind == media.Audio && o&cmd.OptSound != 0:
				if sound == nil {
					sound = m.audio.log.add(Sound{Volume: uint8(m.get(reg.VolPB)), Format: v.AudioFormat, Rate: v.AudioRate})
				}
				m.audio.log.extend(sound, body)
			case kind == media.Frame:
				m.decodeFrame(0, body)
				m.cop.wake = m.now + max(v.Period, time.Millisecond)
				if !shown && !m.cop.halted {
					shown = true
					m.showVideo(o, source)
				}
			}
		}
		return false
	}
}

func (m *Machine) showVideo(o cmd.Option, source uint32) {
	if m.cop.image.Source, m.cop.image.Palette = source, source; source != 0 {
		m.Reportf("CMD_PLAYVIDEO on an FT81x shows address %#x, which the last image left behind, in place of 0", source)
	}
	overlay, handle := o&cmd.OptOverlay != 0, m.cop.drawing.Scratch()
	if !overlay {
		m.startList()
	}
	m.emit(dl.BitmapHandle(handle))
	m.describeBitmap(o)
	if !overlay {
		m.emit(dl.Clear(true, true, true))
	}
	m.emit(dl.Begin(dl.Bitmaps), dl.Vertex2II(0, 0, handle, 0), dl.Display())
	m.requestSwap(swapFrame)
}
