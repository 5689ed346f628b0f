package eve

import (
	"errors"
	"fmt"
	"strings"

	"github.com/eveui/eveui/eve/chip"
)

// Errors to test for with [errors.Is]. [Dev.Reboot] is the cure for the first four.
var (
	// ErrNoChip says that nothing answers: the bus reads all zeros, all ones or nonsense.
	ErrNoChip = errors.New("eve: no chip answers")
	// ErrPort says that the SPI port itself failed. The port's error is wrapped too.
	ErrPort = errors.New("eve: the SPI port failed")
	// ErrReset says that the chip is not as it was left: it was reset, or bytes were lost.
	ErrReset = errors.New("eve: the chip has lost its state")
	// ErrStalled says that the chip made no progress before the deadline.
	ErrStalled = errors.New("eve: the chip has stalled")
	// ErrAsleep says that [Dev.Wake] must come first.
	ErrAsleep = errors.New("eve: the chip is asleep")
)

// FaultError says that the coprocessor has stopped at something it cannot do.
// It takes no commands until [Dev.Recover].
type FaultError struct {
	Chip chip.Model
	// Message is the chip's own account. Only a BT81x gives one.
	Message string
}

// Error returns the chip's message, or else the usual causes.
func (e *FaultError) Error() string {
	why := e.Message
	if why == "" {
		why = "the usual causes are a list of over 2048 words and bad image or zlib data"
	}
	return fmt.Sprintf("eve: %v coprocessor fault: %s", e.Chip, why)
}

// printable returns the text before the first NUL, safe to put in a log.
func printable(b []byte) string {
	text, _, _ := strings.Cut(string(b), "\x00")
	return strings.Map(func(r rune) rune {
		if r < ' ' || r > '~' {
			return '?'
		}
		return r
	}, strings.TrimSpace(text))
}

// lacks is the error for something that this chip does not have.
func (d *Dev) lacks(what string) error {
	return fmt.Errorf("eve: %v has no %s: %w", d.model, what, errors.ErrUnsupported)
}
