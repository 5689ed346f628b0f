package uitest

import (
	"cmp"
	"fmt"
	"hash/crc32"
	"slices"
	"strings"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/eve/sim"
)

// A write of up to shortWrite bytes is given in full, bytesInLine to a line.
const shortWrite, bytesInLine = 128, 32

// ownedWords calls visit with each run of the last frame's words that one
// widget of the application drew.
func (s *Screen) ownedWords(visit func(owner *entry, from, to int)) {
	o := outlineOf(s.probe.Tree())
	owner, from := &o.root, 0
	spans := s.painted.Spans
	for i, span := range spans {
		next := cmp.Or(o.owners[span.Widget], &o.root)
		if next == owner || i+1 < len(spans) && spans[i+1].Start == span.Start {
			continue
		}
		if span.Start > from {
			visit(owner, from, span.Start)
		}
		owner, from = next, span.Start
	}
	visit(owner, from, len(s.painted.Words))
}

// commandLines returns the commands layer.
func (s *Screen) commandLines() []string {
	f, gen := s.painted, s.config.Chip.Gen()
	var lines []string
	commands, at := f.Commands, 0
	s.ownedWords(func(owner *entry, _, to int) {
		lines = append(lines, owner.label())
		for at < to {
			if len(commands) == 0 || commands[0].At != at {
				lines = append(lines, "  "+f.Words[at].Disassemble(gen))
				at++
				continue
			}
			c := commands[0]
			lines = append(lines, disassemble(gen, f.CommandBytes[c.From:c.To], "  ")...)
			commands, at = commands[1:], at+c.Count
		}
	})
	return lines
}

// heaviest lists the widgets that take the most words.
func (s *Screen) heaviest() string {
	var owners []*entry
	words := map[*entry]int{}
	s.ownedWords(func(owner *entry, from, to int) {
		if _, seen := words[owner]; !seen {
			owners = append(owners, owner)
		}
		words[owner] += to - from
	})
	slices.SortStableFunc(owners, func(a, b *entry) int { return words[b] - words[a] })
	var b strings.Builder
	for _, owner := range owners[:min(len(owners), 8)] {
		fmt.Fprintf(&b, "\t%4d %s\n", words[owner], owner.label())
	}
	return b.String()
}

// disassemble returns a line for each command, or none unless all are whole.
func disassemble(gen chip.Gen, stream []byte, indent string) []string {
	var b strings.Builder
	if cmd.Disassemble(&b, gen, stream) != nil {
		return nil
	}
	var lines []string
	for line := range strings.Lines(b.String()) {
		lines = append(lines, indent+strings.TrimSuffix(line, "\n"))
	}
	return lines
}

// busLines returns the bus layer.
func (s *Screen) busLines() []string {
	now, before, gen := s.Health(), s.step.before, s.config.Chip.Gen()
	reads := now.Reads - before.Reads
	lines := []string{fmt.Sprintf("%d bytes in %d writes, and %d reads", s.Bytes(), now.Transactions-before.Transactions-reads, reads)}
	last := -1
	for _, w := range s.step.writes {
		if w.frame != last {
			lines, last = append(lines, fmt.Sprint("frame ", w.frame)), w.frame
		}
		lines = append(lines, transactionLines(gen, w.Transaction)...)
	}
	if s.step.more > 0 {
		lines = append(lines, fmt.Sprintf("and %d more writes", s.step.more))
	}
	return lines
}

func transactionLines(gen chip.Gen, t sim.Transaction) []string {
	if t.Kind != sim.Write {
		return []string{fmt.Sprintf("  host command %06x", t.Addr)}
	}
	name := addressName(gen, t.Addr)
	if len(t.Data) > shortWrite {
		return []string{fmt.Sprintf("  %s <%d bytes, crc %08x>", name, len(t.Data), crc32.ChecksumIEEE(t.Data))}
	}
	var lines []string
	margin := name
	for chunk := range slices.Chunk(t.Data, bytesInLine) {
		lines = append(lines, fmt.Sprintf("  %s % x", margin, chunk))
		margin = strings.Repeat(" ", len(name))
	}
	// A write to the ring that holds no coprocessor command is a patch to one.
	commands := disassemble(gen, t.Data, "    ")
	isCommand := func(line string) bool { return strings.HasPrefix(line, "    CMD_") }
	if name == reg.CmdBWrite.String() || strings.HasPrefix(name, "RAM_CMD") && slices.ContainsFunc(commands, isCommand) {
		lines = append(lines, commands...)
	}
	return lines
}

func addressName(gen chip.Gen, addr uint32) string {
	for _, r := range reg.All() {
		if at, ok := r.Addr(gen); ok && at == addr {
			return r.String()
		}
	}
	switch m := reg.Memory(gen); {
	case addr < m.GSize:
		return fmt.Sprintf("RAM_G+0x%05x", addr)
	case addr >= m.Cmd && addr < m.Cmd+reg.CmdSize:
		return fmt.Sprintf("RAM_CMD+0x%03x", addr-m.Cmd)
	case addr >= m.DL && addr < m.DL+reg.DLSize:
		return fmt.Sprintf("RAM_DL+0x%04x", addr-m.DL)
	}
	return fmt.Sprintf("0x%06x", addr)
}
