package delta

import (
	"fmt"
	"math"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/internal/frame"
)

// sampleSize is how much of a long upload is deflated to see whether the rest
// is worth the time.
const sampleSize = 4096

func checkUploads(gen chip.Gen, uploads []frame.Upload) error {
	for _, u := range uploads {
		end := int64(u.Addr)
		if !u.JPEG {
			end += int64(len(u.Data))
		}
		if int64(u.Addr) < int64(frame.ListMemory(gen)) || end > int64(gen.Memory()) {
			return fmt.Errorf("delta: an upload of %d bytes to %#x is outside the memory for bitmaps", len(u.Data), u.Addr)
		}
		if u.JPEG && len(u.Data) == 0 {
			return fmt.Errorf("delta: the JPEG for %#x is empty", u.Addr)
		}
	}
	return nil
}

// upload adds uploads to the plan. Those that follow each other in memory, as
// new glyphs do, share a stream.
func (e *Encoder) upload(uploads []frame.Upload) {
	p := &e.plan
	for len(uploads) > 0 {
		first := uploads[0]
		if first.JPEG {
			p.Commands = e.put(p.Commands, cmd.LoadImage{Ptr: first.Addr, Options: cmd.OptNoDL, Data: first.Data})
			uploads = uploads[1:]
			continue
		}
		n, size := 0, 0
		for n < len(uploads) && !uploads[n].JPEG && uploads[n].Addr == first.Addr+uint32(size) {
			size += len(uploads[n].Data)
			n++
		}
		if stream, ok := e.deflateUploads(uploads[:n], size); ok {
			p.Commands = e.put(p.Commands, cmd.Inflate{Ptr: first.Addr, Data: stream})
		} else {
			for _, u := range uploads[:n] {
				if len(u.Data) > 0 {
					p.Writes = append(p.Writes, Write{u.Addr, u.Data})
				}
			}
		}
		uploads = uploads[n:]
	}
}

// deflateUploads returns one stream for size bytes of uploads, if it saves
// enough to be worth the coprocessor's time.
func (e *Encoder) deflateUploads(uploads []frame.Upload, size int) ([]byte, bool) {
	if size < deflateMin/2 {
		return nil, false
	}
	z := &e.deflater
	if data := uploads[0].Data; len(uploads) == 1 && size > 8*sampleSize {
		z.begin()
		for part := range 4 {
			z.add(data[(2*part+1)*(size/8):][:sampleSize/4])
		}
		if _, ok := z.end(sampleSize - sampleSize/16); !ok {
			return nil, false
		}
	}
	z.begin()
	for _, u := range uploads {
		z.add(u.Data)
	}
	return z.end(size - size/16)
}

// track adds the trackers that the chip does not have yet. One that is no
// longer wanted is left: it does no harm, and its page may come back.
func (e *Encoder) track(trackers []frame.Tracker) {
	for _, t := range trackers {
		if c := trackCommand(t); t.Tag != 0 && c != e.trackers[t.Tag] {
			e.trackers[t.Tag] = c
			e.plan.Commands = e.put(e.plan.Commands, c)
		}
	}
}

func trackCommand(t frame.Tracker) cmd.Track {
	r := t.Area.Canon()
	if t.Rotary {
		// The chip takes a region of one pixel as the centre of a dial.
		return cmd.Track{X: short(r.Min.X + r.Dx()/2), Y: short(r.Min.Y + r.Dy()/2), W: 1, H: 1, Tag: t.Tag}
	}
	c := cmd.Track{X: short(r.Min.X), Y: short(r.Min.Y), W: max(short(r.Dx()), 1), H: max(short(r.Dy()), 1), Tag: t.Tag}
	if c.W == 1 && c.H == 1 {
		c.W = 2
	}
	return c
}

func short(v int) int16 { return int16(min(max(v, math.MinInt16), math.MaxInt16)) }
