// Package screen keeps one chip showing the latest frame, whatever happens to
// the chip: it paces frames, reads touch, checks the chip's copy of the list,
// and brings the chip back after a fault.
package screen

import (
	"image"
	"log/slog"
	"time"
)

// Watchdog is the longest that a caller may go without a Poll while the screen
// is Quiet.
const Watchdog = 500 * time.Millisecond

// Options configure a Screen. The zero value is ready to use.
type Options struct {
	FullRedraw bool         // send every changed frame whole
	Log        *slog.Logger // nil is slog.Default
}

// Finger is one touch.
type Finger struct {
	Down bool
	Pos  image.Point

	Tagged bool // the chip has looked up a tag for this touch
	Tag    uint8
	TagPos image.Point // where it looked

	TrackTag uint8 // 0 unless trackers were asked for and the touch began on one
	Track    uint16
}

// Status is what one Poll found.
type Status struct {
	Fingers [5]Finger
	// Ready says that the last frame has been swapped in, so Send may be called.
	Ready bool
	// Down says that the chip is out of order and is being brought back. No
	// finger is reported, and a touch under way must be cancelled.
	Down bool
	// Lost is reported once, with Ready, after a recovery: RAM_G, the trackers
	// and the picture are gone, and the next frame must bring them all.
	Lost bool
}

// Stats are running totals.
type Stats struct {
	Frames     uint64 // frames that changed something
	Faults     uint64 // times that the chip was found out of order
	Recoveries uint64 // times that it was brought back
	Repairs    uint64 // times that something it holds was found wrong and sent again

	BytesWritten uint64 // in write transactions, addresses included
	Reads        uint64
	Transactions uint64

	LastFault error

	LastBytes int    // what the last changed frame cost
	LastWay   string // how it went, such as "patch" or "splice"
	FullBytes int    // what it would have cost whole
}
