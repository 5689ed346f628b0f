package cmd

import (
	"fmt"
	"hash/crc32"
	"io"
	"reflect"
	"strconv"
	"strings"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/dl"
)

// Format returns c on one line as the guides would write it for a generation,
// such as `CMD_TEXT(10, 20, 28, 0x600, "Hello")`. Data is given by its length and CRC-32.
func Format(gen chip.Gen, c Command) string {
	if w, ok := c.(dl.Word); ok {
		return w.Disassemble(gen)
	}
	if _, ok := opcode(c); !ok {
		return fmt.Sprintf("%T", c)
	}
	var args []string
	for field, value := range reflect.ValueOf(c).Fields() {
		switch v := value.Interface().(type) {
		case string:
			args = append(args, strconv.Quote(v))
		case []int32:
			for _, a := range v {
				args = append(args, fmt.Sprint(a))
			}
		case []byte:
			if len(v) > 0 {
				args = append(args, fmt.Sprintf("<%d bytes, crc %08x>", len(v), crc32.ChecksumIEEE(v)))
			}
		default:
			args = append(args, fmt.Sprintf(verb(field.Name, value.IsZero()), v))
		}
	}
	return c.Name() + "(" + strings.Join(args, ", ") + ")"
}

// verb chooses hexadecimal for colours, addresses and flags.
func verb(field string, zero bool) string {
	switch field {
	case "RGB", "RGB0", "RGB1":
		return "0x%06X"
	case "ARGB0", "ARGB1":
		return "0x%08X"
	case "Ptr", "Dest", "Src", "Source", "Options":
		if !zero {
			return "0x%X"
		}
	}
	return "%v"
}

// Disassemble writes a line to w for each command in stream. At a command that
// is truncated, or that the generation lacks, it stops with a [*DecodeError].
func Disassemble(w io.Writer, gen chip.Gen, stream []byte) error {
	for at := 0; at < len(stream); {
		c, n, err := decodeAt(gen, stream[at:], int64(at))
		if err != nil {
			return err
		}
		if word, ok := c.(dl.Word); ok && !word.Op().In(gen) {
			return &DecodeError{int64(at), word.Disassemble(gen), fmt.Errorf("unknown command: %w", word.Check(gen))}
		}
		if _, err := fmt.Fprintln(w, Format(gen, c)); err != nil {
			return fmt.Errorf("cmd: %w", err)
		}
		at += n
	}
	return nil
}
