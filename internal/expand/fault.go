package expand

import (
	"errors"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
)

// ErrNotDrawing is the error for a command that neither draws nor sets drawing
// state, such as CMD_SWAP.
var ErrNotDrawing = errors.New("expand: not a drawing command")

// Reason is why the coprocessor stops, in the words of a BT81x's report.
type Reason string

// The reasons. The older chips check little, and report nothing.
const (
	InvalidSize         Reason = "invalid size"
	IllegalOption       Reason = "illegal option"
	IllegalHandle       Reason = "illegal font or bitmap handle"
	UninitializedFont   Reason = "uninitialized font"
	InvalidBase         Reason = "invalid base" // an FT81x hangs instead, at the next number
	UnknownFormat       Reason = "unknown bitmap format"
	InvalidFormatChar   Reason = "invalid format character"
	InvalidFormatString Reason = "invalid format string"
	FormatOverflow      Reason = "format buffer overflow"
	ListOverflow        Reason = "display list overflow"

	none Reason = ""
)

// Fault is a coprocessor fault.
type Fault struct {
	Reason Reason
	// Command is the command's name in lower case, without "cmd_".
	Command string
}

// Error returns the text that a BT81x leaves in RAM_ERR_REPORT.
func (f *Fault) Error() string {
	return "ERROR: " + string(f.Reason) + " in cmd_" + f.Command + "()"
}

func (r Reason) in(command string) error {
	if r == none {
		return nil
	}
	return &Fault{r, command}
}

// maxSide is the longest side of a widget that a BT81x takes.
const maxSide = 8191

// checks reports whether the chip checks its arguments.
func (s *State) checks() bool { return s.gen >= chip.EVE3 }

func (s *State) checkOptions(o, allowed cmd.Option) Reason {
	if s.checks() && o&^allowed != 0 {
		return IllegalOption
	}
	return none
}

func (s *State) checkBox(w, h int16, o, allowed cmd.Option) Reason {
	if s.checks() && (min(w, h) <= 0 || max(w, h) > maxSide) {
		return InvalidSize
	}
	return s.checkOptions(o, allowed)
}

func (s *State) checkRadius(r int16, o, allowed cmd.Option) Reason {
	if s.checks() && r <= 0 {
		return InvalidSize
	}
	return s.checkOptions(o, allowed)
}
