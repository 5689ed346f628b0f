package main

import (
	"errors"
	"fmt"
	"io"
	"iter"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
)

// command is one command of a stream.
type command struct {
	cmd.Command
	offset int
	bytes  []byte
}

// place names the command in an error.
func (c command) place() string { return place(int64(c.offset), c.Name()) }

func place(offset int64, name string) string {
	return fmt.Sprintf("offset %d (0x%X): %s", offset, offset, name)
}

// split returns the commands of a stream up to the first that is truncated or
// that the chip lacks, and an error for that one.
func split(gen chip.Gen, stream []byte) (iter.Seq[command], error) {
	err := cmd.Disassemble(io.Discard, gen, stream)
	if bad, ok := errors.AsType[*cmd.DecodeError](err); ok {
		stream, err = stream[:bad.Offset], fmt.Errorf("%s: %w", place(bad.Offset, bad.Name), bad.Err)
	}
	return func(yield func(command) bool) {
		for at := 0; at < len(stream); {
			c, n, err := cmd.Decode(gen, stream[at:])
			if err != nil || !yield(command{c, at, stream[at : at+n]}) {
				return
			}
			at += n
		}
	}, err
}
