package machine

import (
	"errors"
	"time"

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
	img, _, err := media.Image(jpeg, false)
	if err != nil || media.IsPNG(jpeg) {
		m.fault(string(media.BadJPEG))
		return
	}
	m.storeBitmap(addr, img)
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
					m.showVideo(o)
				}
			}
		}
		return false
	}
}

func (m *Machine) showVideo(o cmd.Option) {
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
