package eve

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/jpeg"
	"io"
	"time"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/internal/avi"
)

// Video is a Motion JPEG video in an AVI file.
type Video struct{ file *avi.Video }

// OpenVideo indexes the size bytes of r, which must stay open while the video is used.
func OpenVideo(r io.ReaderAt, size int64) (*Video, error) {
	if r == nil {
		return nil, errors.New("eve: the video's reader is nil")
	}
	file, err := avi.Parse(r, size)
	if err != nil {
		return nil, fmt.Errorf("eve: %w", err)
	}
	return &Video{file}, nil
}

// Size returns the size of a frame in pixels.
func (v *Video) Size() image.Point { return v.file.Size }

// Len returns the number of frames.
func (v *Video) Len() int { return v.file.Len() }

// Period returns how long each frame is shown.
func (v *Video) Period() time.Duration { return v.file.Period }

// Frame returns frame i as a JPEG file, for [Dev.LoadImage] on any chip.
func (v *Video) Frame(i int) ([]byte, error) {
	f, err := v.file.Frame(i)
	if err != nil {
		return nil, fmt.Errorf("eve: %w", err)
	}
	return f.Data, nil
}

// VideoOpts says how to play a video. Nil and the zero value are the defaults.
type VideoOpts struct {
	// FIFO is the media FIFO, of at least 4 KiB. The default is the top 42 KiB of RAM_G.
	FIFO Region
	// FullScreen enlarges the picture as far as it fits.
	FullScreen bool
	// Sound plays the sound track, if there is one.
	Sound bool
}

const (
	videoSoundBuffer = 32 << 10 // follows the frame in RAM_G
	framesAhead      = 4        // sent to an FT81x, which pauses only by running dry

	// Values of REG_PLAY_CONTROL.
	videoPause = 0
	videoPlay  = 1
	videoExit  = 0xFF
)

// openVideo sets up a media FIFO that holds v, whose frames will go to output.
func (d *Dev) openVideo(v *Video, sound bool, ring, output Region) (m *mediaFIFO, size int64, err error) {
	if d.gen < chip.EVE2 {
		return nil, 0, d.lacks("video decoder (LoadImage can show each Video.Frame)")
	}
	if err := d.checkRegion("a frame of the video", output, 4); err != nil {
		return nil, 0, err
	}
	stream, size, err := v.file.ForChip(sound)
	if err != nil {
		return nil, 0, fmt.Errorf("eve: %w", err)
	}
	m, err = d.openMediaFIFO(ring, output, stream)
	return m, size, err
}

var errNoVideo = errors.New("eve: the video is not from OpenVideo")

// PlayVideo starts v at the top left of the screen, after checking every frame.
// It overwrites RAM_G from 0: two bytes a pixel, and 32 KiB more with sound.
// The video holds the coprocessor, so draw nothing until the [Playback] has
// ended. It needs an FT81x or later.
func (d *Dev) PlayVideo(v *Video, o *VideoOpts) (*Playback, error) {
	if v == nil || v.file == nil {
		return nil, errNoVideo
	}
	var opts VideoOpts
	if o != nil {
		opts = *o
	}
	if opts.FIFO == (Region{}) {
		opts.FIFO = scratch()
	}
	output := Bitmap{Format: dl.RGB565, Size: v.Size()}.pixels()
	play := cmd.PlayVideo{Options: cmd.OptMediaFIFO | cmd.OptNoTear}
	if opts.FullScreen {
		play.Options |= cmd.OptFullScreen
	}
	if err := d.stopPlayback(); err != nil {
		return nil, err
	}
	if opts.Sound {
		play.Options |= cmd.OptSound
		output.Size += videoSoundBuffer
		if err := d.unmute(); err != nil {
			return nil, err
		}
	}
	m, size, err := d.openVideo(v, opts.Sound, opts.FIFO, output)
	if err != nil {
		return nil, err
	}
	if err := d.aimVideo(); err != nil {
		return nil, err
	}
	if d.gen == chip.EVE2 {
		m.buf = m.buf[:min(int64(len(m.buf)), max(size/int64(v.Len())*framesAhead, minMediaFIFO))&^3]
	}
	d.put(reg.PlayControl, videoPlay)
	if err := m.refill(); err != nil {
		return nil, err
	}
	if err := m.start(play); err != nil {
		return nil, err
	}
	// The chip may play out its sound buffer, a few seconds long, without reading.
	p := &videoPlayer{mediaFIFO: m, limit: d.opts.Timeout + 2*v.Period() + 5*time.Second}
	return d.begin(p, Region{}, v.Period()/8), nil
}

// aimVideo loads a picture of one pixel to 0. The chip decodes a video there,
// but shows it from wherever the last picture was loaded.
func (d *Dev) aimVideo() error {
	var dot bytes.Buffer
	if err := jpeg.Encode(&dot, image.NewRGBA(image.Rect(0, 0, 1, 1)), nil); err != nil {
		return err
	}
	_, err := d.LoadImage(0, dot.Bytes(), nil)
	return err
}

type videoPlayer struct {
	*mediaFIFO
	limit    time.Duration
	finished bool
	volume   uint32 // while an FT81x is paused
	quiet    bool
}

func (p *videoPlayer) step() (playing bool, err error) {
	p.finished, err = p.mediaFIFO.step(p.limit)
	return !p.finished, err
}

func (p *videoPlayer) pause(on bool) (err error) {
	d := p.d
	p.moved = d.opts.Clock.Now()
	switch {
	case d.gen >= chip.EVE3 && on:
		d.put(reg.PlayControl, videoPause)
	case d.gen >= chip.EVE3:
		d.put(reg.PlayControl, videoPlay)
	case on: // a starved FT81x repeats its sound buffer
		if p.volume, err = d.ReadReg(reg.VolPB); err != nil {
			return err
		}
		d.put(reg.VolPB, 0)
		p.quiet = true
	case p.quiet:
		d.put(reg.VolPB, p.volume)
		p.quiet = false
	}
	return d.bus.flush()
}

func (p *videoPlayer) stop() error {
	d := p.d
	if !p.finished && d.gen >= chip.EVE3 {
		d.put(reg.PlayControl, videoExit)
		p.moved = d.opts.Clock.Now()
		p.finished = p.finish(d.opts.Timeout) == nil // whatever else went wrong, Recover is the cure
	}
	if !p.finished {
		if err := d.Recover(); err != nil {
			return err
		}
	}
	d.stopSamples()
	return p.pause(false)
}

// VideoDecoder has the chip decode a video a frame at a time, to a bitmap that
// the caller draws among other things, at a pace of its own.
type VideoDecoder struct {
	fifo  *mediaFIFO
	frame Bitmap
	left  int
}

// DecodeVideo readies v for decoding to addr, a multiple of 4, where it needs
// two bytes a pixel and 8 more. The media FIFO, of at least 4 KiB, is in use
// until the last frame. Call it between frames. It needs an FT81x or later.
func (d *Dev) DecodeVideo(v *Video, addr uint32, fifo Region) (*VideoDecoder, error) {
	if v == nil || v.file == nil {
		return nil, errNoVideo
	}
	frame := Bitmap{Format: dl.RGB565, Size: v.Size(), Addr: addr}
	m, _, err := d.openVideo(v, false, fifo, Region{addr, roundUp(frame.pixels().Size, 4) + 4})
	if err != nil {
		return nil, err
	}
	// An FT81x adds words to the list here, so it is given an empty one.
	if err := m.run(cmd.DLStart{}, cmd.VideoStart{}); err != nil {
		return nil, err
	}
	return &VideoDecoder{m, frame, v.Len()}, nil
}

// Next decodes a frame in place of the last. After the last it returns io.EOF.
func (v *VideoDecoder) Next() (Bitmap, error) {
	d := v.fifo.d
	if v.left == 0 {
		return Bitmap{}, io.EOF
	}
	if d.media != v.fifo {
		return Bitmap{}, errors.New("eve: the video's media FIFO was lost to a reset or to another use")
	}
	var cmds []cmd.Command
	// A BT81x obeys the options of the last picture or video, which it keeps here.
	if options, ok := map[chip.Gen]uint32{chip.EVE3: 0x309156, chip.EVE4: 0x309148}[d.gen]; ok {
		cmds = append(cmds, cmd.MemWrite{Ptr: options, Data: []byte{byte(cmd.OptNoDL)}})
	}
	more := roundUp(uint32(v.frame.pixels().end()), 4)
	if err := v.fifo.run(append(cmds, cmd.VideoFrame{Dest: v.frame.Addr, Ptr: more})...); err != nil {
		return Bitmap{}, err
	}
	v.left--
	return v.frame, nil
}
