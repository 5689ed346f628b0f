// Package frame defines one painted frame: what the canvas records and the
// screen sends.
package frame

import (
	"image"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/dl"
)

// Frame is everything that the chip needs to show one picture. Its slices are
// reused from frame to frame.
type Frame struct {
	// Words is the whole display list, through DISPLAY, and at most
	// dl.MaxWords long. The words that a Command covers are never sent. They
	// are what the chip is expected to make of it, for checking its copy.
	Words []dl.Word
	// Commands are the chip's own widgets, in list order.
	Commands []Command
	// CommandBytes holds the encoded Commands.
	CommandBytes []byte
	// Spans say which widget drew which words, in list order.
	Spans []Span
	// Uploads must reach RAM_G before the list shows. None overlaps another,
	// or memory that the list on show draws from.
	Uploads []Upload
	// Bitmaps are what RAM_G holds for the list once the Uploads are made, in
	// any order, for checking. Their data is good until the next frame is painted.
	Bitmaps []Upload
	// Trackers are the regions that should be tracked from now on.
	Trackers []Tracker
}

// Command is a run of coprocessor commands that the chip expands into
// Words[At:At+Count]. It sets every coprocessor colour that it uses, so equal
// bytes always give equal words.
type Command struct {
	At, Count int
	From, To  int // its range of CommandBytes
}

// Span gives the words from Start up to the next span to one widget. A widget
// with children may have several spans.
type Span struct {
	Widget uint64 // the same from frame to frame
	Start  int
}

// Upload is data for RAM_G.
type Upload struct {
	Addr uint32
	Data []byte
	JPEG bool // Data is a baseline JPEG for the chip to decode to Addr
}

// Tracker is a region in which the chip turns a touch on Tag into a value.
type Tracker struct {
	Tag    uint8
	Area   image.Rectangle // on screen; the value runs along its longer side
	Rotary bool            // the value is the angle around Area's centre
}

// Reset empties f and keeps its storage.
func (f *Frame) Reset() {
	f.Words = f.Words[:0]
	f.Commands = f.Commands[:0]
	f.CommandBytes = f.CommandBytes[:0]
	f.Spans = f.Spans[:0]
	clear(f.Uploads)
	f.Uploads = f.Uploads[:0]
	f.Bitmaps = f.Bitmaps[:0]
	f.Trackers = f.Trackers[:0]
}

// ListMemory returns how many bytes at the start of RAM_G hold copies of
// display lists. Bitmaps get the rest.
func ListMemory(gen chip.Gen) int {
	const list = 4 * dl.MaxWords
	if gen == chip.EVE1 {
		return 4 * list
	}
	return 8 * list
}
