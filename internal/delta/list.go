package delta

import (
	"encoding/binary"
	"fmt"

	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/internal/frame"
)

// cell identifies a word of a list: equal cells are equal words. A word that
// the host made is its own cell. One that the chip makes for a widget is known
// only by a hash of the command and its place in the expansion, so the encoder
// may move it but never writes it.
type cell uint64

const (
	opaqueBit cell = 1 << 63
	placeMask cell = dl.MaxWords - 1
)

func (c cell) opaque() bool { return c&opaqueBit != 0 }

// list is the encoder's own copy of a frame's display list.
type list struct {
	cells        []cell
	bytes        []byte // the words as they lie in memory; for opaque cells, as expected
	commands     []frame.Command
	commandBytes []byte
	// layout is a hash of the widgets that drew the list. Lists with the same
	// layout are most likely states of one page of the application.
	layout uint64
}

func newList() *list {
	return &list{cells: make([]cell, 0, dl.MaxWords), bytes: make([]byte, 0, reg.DLSize)}
}

func (l *list) load(f *frame.Frame) error {
	n := len(f.Words)
	if n == 0 || n > dl.MaxWords {
		return fmt.Errorf("delta: a list has 1 to %d words, not %d", dl.MaxWords, n)
	}
	cells, bytes := l.cells[:n], l.bytes[:4*n]
	for i, w := range f.Words {
		cells[i] = cell(w)
		binary.LittleEndian.PutUint32(bytes[4*i:], uint32(w))
	}
	l.cells, l.bytes = cells, bytes

	l.commands, l.commandBytes = l.commands[:0], append(l.commandBytes[:0], f.CommandBytes...)
	end := 0
	for _, c := range f.Commands {
		if c.At < end || c.Count < 0 || c.Count > n-c.At ||
			c.From < 0 || c.To < c.From || c.To > len(f.CommandBytes) || (c.To-c.From)%4 != 0 {
			return fmt.Errorf("delta: command %+v is out of order or out of range", c)
		}
		if end = c.At + c.Count; c.Count > 0 {
			l.addCommand(c)
		}
	}

	l.layout = 0
	for _, s := range f.Spans {
		l.layout = mix(l.layout, s.Widget)
	}
	return nil
}

func (l *list) addCommand(c frame.Command) {
	h := mix(0, uint64(c.Count))
	for i := c.From; i < c.To; i += 4 {
		h = mix(h, uint64(binary.LittleEndian.Uint32(l.commandBytes[i:])))
	}
	first := cell(h)&^placeMask | opaqueBit
	for i := range c.Count {
		l.cells[c.At+i] = first | cell(i)
	}
	l.commands = append(l.commands, c)
}

// mix folds v into the hash h. It is the same on every machine, as the bytes
// on the bus must be.
func mix(h, v uint64) uint64 {
	h = (h ^ v) + 0x9E3779B97F4A7C15
	h = (h ^ h>>30) * 0xBF58476D1CE4E5B9
	h = (h ^ h>>27) * 0x94D049BB133111EB
	return h ^ h>>31
}

// plainSize returns how many bytes the list takes as words and commands.
func (l *list) plainSize() int {
	n := len(l.bytes)
	for _, c := range l.commands {
		n += c.To - c.From - 4*c.Count
	}
	return n
}

// commandsIn returns the commands that start in words [from, to).
func (l *list) commandsIn(from, to int) []frame.Command {
	commands := l.commands
	for len(commands) > 0 && commands[0].At < from {
		commands = commands[1:]
	}
	n := 0
	for n < len(commands) && commands[n].At < to {
		n++
	}
	return commands[:n]
}
