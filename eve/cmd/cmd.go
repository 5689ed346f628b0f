// Package cmd encodes and decodes the commands of the EVE coprocessor.
//
// Each command is a struct, named as in the programming guides, and a
// [dl.Word] is a command too. [Encode] appends commands to a buffer without
// allocating, and refuses what the chip lacks. [Decode] reads them
// back, and [Disassemble] prints them.
//
// Text stays text. A NUL cannot end a string early, a byte that could upset
// the chip is replaced (see [Clean]), and a percent sign means nothing unless
// [OptFormat] is set, in which case Args must match.
//
// Fields tagged `eve:"result"` are filled in by the chip: see eve.Query.
package cmd

import (
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/dl"
)

// The struct declarations are the one table of commands: their directives and
// fields give the opcode, the generations and the layout.
//
//go:generate go run gen.go

// Command is a value (not a pointer) of one of this package's command types,
// or a [dl.Word].
type Command interface {
	// Name returns the name that the guides use, such as "CMD_BUTTON".
	Name() string
}

// Option is a set of flags. Their meaning depends on the command.
type Option uint16

// Options of widgets and text.
const (
	Opt3D        Option = 0
	OptFlat      Option = 256
	OptSigned    Option = 256 // Number
	OptCenterX   Option = 512
	OptCenterY   Option = 1024
	OptCenter           = OptCenterX | OptCenterY
	OptRightX    Option = 2048
	OptNoBack    Option = 4096  // Clock, Gauge
	OptFormat    Option = 4096  // Text, Button, Toggle: Text is a printf format; BT81x
	OptNoTicks   Option = 8192  // Clock, Gauge
	OptFill      Option = 8192  // Text, Button: wrap at FillWidth; BT81x
	OptNoHM      Option = 16384 // Clock
	OptNoPointer Option = 16384 // Gauge
	OptNoSecs    Option = 32768 // Clock
	OptNoHands          = OptNoHM | OptNoSecs
)

// Options of images, video and Inflate2.
const (
	OptRGB565     Option = 0
	OptMono       Option = 1
	OptNoDL       Option = 2
	OptNoTear     Option = 4
	OptFullScreen Option = 8
	OptMediaFIFO  Option = 16 // the data comes from the media FIFO; FT81x and later
	OptSound      Option = 32
	OptFlash      Option = 64  // the data comes from flash; BT81x
	OptOverlay    Option = 128 // BT81x
	OptDither     Option = 256 // BT817/8
)

// SnapshotARGB8 is the 32-bit format that only [Snapshot2] takes.
const SnapshotARGB8 dl.Format = 0x20

// prefix is what the first word of every coprocessor command starts with.
const prefix = 0xFFFFFF00

// entry is a row of the table of commands.
type entry struct {
	zero        Command
	first, last chip.Gen
	results     int
	decode      func(*reader) Command
}

func (e *entry) in(gen chip.Gen) bool { return e.zero != nil && e.first <= gen && gen <= e.last }

// All returns the zero value of each command that a generation has, by opcode.
func All(gen chip.Gen) []Command {
	var all []Command
	for i := range table {
		if table[i].in(gen) {
			all = append(all, table[i].zero)
		}
	}
	return all
}

// Results returns how many words at the end of c the chip overwrites with results.
func Results(c Command) int {
	if op, ok := opcode(c); ok {
		return table[op].results
	}
	return 0
}
