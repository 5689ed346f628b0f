package delta

import (
	"bytes"

	"github.com/klauspost/compress/zlib"

	"github.com/eveui/eveui/eve/cmd"
)

const (
	inflateSize    = 8   // CMD_INFLATE without its stream
	deflateMin     = 128 // shorter data does not repay the command and the stream's tables
	inflatedRunMin = 32  // shorter runs of words do not repay their CMD_APPEND
	deflateLevel   = 7
	maxPause       = 64 // lists
)

// deflater makes zlib streams in reused storage.
type deflater struct {
	writer *zlib.Writer
	stream bytes.Buffer
	pieces []piece

	// Deflating takes far longer than the rest of a frame. After it has saved
	// little, it sits out a number of lists that doubles each time.
	pause, wait int
}

func (z *deflater) begin() {
	z.stream.Reset()
	if z.writer == nil {
		z.writer, _ = zlib.NewWriterLevel(&z.stream, deflateLevel) // fails only for a bad level
		return
	}
	z.writer.Reset(&z.stream)
}

// A bytes.Buffer takes every write, so the writer has no errors to report.
func (z *deflater) add(data []byte) { _, _ = z.writer.Write(data) }

// end returns the stream, if sending it with its command takes under limit bytes.
func (z *deflater) end(limit int) ([]byte, bool) {
	_ = z.writer.Close()
	return z.stream.Bytes(), inflateSize+(z.stream.Len()+3)&^3 < limit
}

// draftDeflated offers the best draft again with its bulk deflated, and the
// whole list deflated, where either may win.
func (e *Encoder) draftDeflated() {
	z, d := &e.deflater, e.best
	plain, size := d.bytes, e.next.plainSize()
	again := d.bulk >= deflateMin
	// Lists seldom deflate to under a third.
	whole := d.way != Whole && d.bytes-d.bulk > max(size/3, deflateMin)
	if !again && !whole {
		return
	}
	if z.wait > 0 && d.page == e.current && d.saved == nowhere {
		z.wait--
		return
	}
	if again {
		z.pieces = append(z.pieces[:0], d.pieces...)
		switch d.way {
		case Whole:
			e.draftWhole(true)
		case Splice:
			e.draftSplice(z.pieces, true)
		default:
			e.draftEdit(d.page, z.pieces, true)
		}
	}
	if whole {
		e.draftWhole(true)
	}
	if e.best.bytes > plain-plain/16 {
		z.pause = min(2*z.pause+1, maxPause)
	} else {
		z.pause = 0
	}
	z.wait = z.pause
}

// deflateRun adds data for addr to d as a stream, if that is smaller.
func (e *Encoder) deflateRun(d *draft, addr uint32, data []byte) bool {
	e.deflater.begin()
	e.deflater.add(data)
	stream, ok := e.deflater.end(len(data))
	if ok {
		d.commands = e.put(d.commands, cmd.Inflate{Ptr: addr, Data: stream})
	}
	return ok
}

// deflateNew sends a splice's long runs of new words as one stream to a page
// that it does not read, and returns the address there.
func (e *Encoder) deflateNew(d *draft, sources pageSet) (addr uint32, ok bool) {
	scratch := d.page
	if sources.has(scratch) {
		if scratch = e.spare(sources.with(d.saved)); scratch == nowhere {
			return 0, false
		}
	}
	saved := 0
	for _, pc := range d.pieces {
		if pc.page != nowhere {
			continue
		}
		e.next.walk(pc, func(words, _ []byte) {
			if len(words) >= inflatedRunMin {
				if saved == 0 {
					e.deflater.begin()
				}
				e.deflater.add(words)
				saved += len(words) - appendSize
			}
		})
	}
	if saved == 0 {
		return 0, false
	}
	stream, ok := e.deflater.end(saved)
	if !ok {
		return 0, false
	}
	d.scratch = scratch
	d.commands = e.put(d.commands, cmd.Inflate{Ptr: pageAddr(scratch, 0), Data: stream})
	return pageAddr(scratch, 0), true
}
