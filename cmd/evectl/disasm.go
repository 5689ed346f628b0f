package main

import (
	"bufio"
	"context"
	"flag"
	"fmt"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
)

func disasmVerb() verb {
	return verb{
		name: "disasm", summary: "print a command stream, a line a command",
		usage: []string{"[-chip CHIP] STREAM.bin"},
		about: `Prints a coprocessor stream or a display list by the guides' names. It stops at
a truncated or unknown command, and gives its offset. "-" is standard input.`,
		declare: func(set *flag.FlagSet) action {
			d := &disassembler{model: chip.BT815}
			parsedFlag(set, &d.model, "chip", chip.Parse, "the `chip` that the stream is for (default bt815)")
			set.BoolVar(&d.offsets, "offsets", false, "start each line with the command's offset, in hexadecimal")
			return d.run
		},
	}
}

type disassembler struct {
	model   chip.Model
	offsets bool
}

func (d *disassembler) run(ctx context.Context, e *env, args []string) error {
	if err := wantArgs(args, "STREAM.bin"); err != nil {
		return err
	}
	stream, err := e.readFile(args[0])
	if err != nil {
		return err
	}
	commands, bad := split(d.model.Gen(), stream)
	out := bufio.NewWriter(e.stdout)
	for c := range commands {
		if err := ctx.Err(); err != nil {
			return err
		}
		if d.offsets {
			fmt.Fprintf(out, "%06X  ", c.offset)
		}
		fmt.Fprintln(out, cmd.Format(d.model.Gen(), c.Command))
	}
	if err := out.Flush(); err != nil || bad == nil {
		return err
	}
	return fmt.Errorf("%s: %w", args[0], bad)
}
