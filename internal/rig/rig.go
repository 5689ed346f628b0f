// Package rig says what package uitest runs a view on. It lets the project's own
// tests put the reference chip in the simulator's place.
package rig

import (
	"image"
	"testing"
	"time"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/theme"
	"periph.io/x/conn/v3/spi"
)

// Config is what the options of a test have chosen.
type Config struct {
	Chip       chip.Model
	Panel      string
	Rotation   eve.Rotation
	Theme      theme.Theme
	Start      time.Time
	FullRedraw bool
}

// Opener is a uitest.Option that supplies the chip.
type Opener interface {
	Open(testing.TB, Config) Chip
}

// Chip is a chip under test, with a glass to touch and a clock.
type Chip interface {
	Port() spi.Port
	Clock() eve.Clock
	// Refresh lets one frame of the given length pass.
	Refresh(period time.Duration)
	// Touch and Image are as the viewer of the rotated screen has them.
	Touch(finger int, p image.Point)
	Release(finger int)
	Image() *image.RGBA
	// Err returns what has faulted or corrupted the chip.
	Err() error
}
