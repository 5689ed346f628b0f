package uitest

import (
	"fmt"
	"slices"
	"strings"

	"github.com/google/go-cmp/cmp"
)

const (
	// maxReport is how many lines of one difference a failure prints.
	maxReport = 60
	// nearby is how many equal lines it prints on each side of a change.
	nearby = 2
)

// edits collects go-cmp's comparison of two lists of lines, each marked with
// ' ', '-' or '+'. Its own report would quote them and hide whose they are.
type edits struct {
	path    cmp.Path
	lines   []string
	pending []string // additions, which follow the removals beside them
}

func (e *edits) PushStep(step cmp.PathStep) { e.path = append(e.path, step) }
func (e *edits) PopStep()                   { e.path = e.path[:len(e.path)-1] }

func (e *edits) Report(r cmp.Result) {
	want, got := e.path.Last().Values()
	switch {
	case len(e.path) == 1:
	case r.Equal():
		e.lines, e.pending = append(append(e.lines, e.pending...), "  "+got.String()), nil
	default:
		if want.IsValid() {
			e.lines = append(e.lines, "- "+want.String())
		}
		if got.IsValid() {
			e.pending = append(e.pending, "+ "+got.String())
		}
	}
}

// difference returns the changed lines, with their neighbours and the lines that
// they are indented under: the widgets that they belong to.
func difference(want, got []string) string {
	var e edits
	cmp.Equal(append([]string{}, want...), append([]string{}, got...), cmp.Reporter(&e))
	all := slices.Concat(e.lines, e.pending)
	indent := func(i int) int { return len(all[i]) - len(strings.TrimLeft(all[i][1:], " ")) }

	shown := make([]bool, len(all))
	for i, line := range all {
		if line[0] == ' ' {
			continue
		}
		for j := max(0, i-nearby); j < min(len(all), i+nearby+1); j++ {
			shown[j] = true
		}
		for j, depth := i, indent(i); j >= 0 && depth > len("+ "); j-- {
			if indent(j) < depth {
				shown[j], depth = true, indent(j)
			}
		}
	}
	var lines []string
	for i, line := range all {
		if shown[i] {
			lines = append(lines, line)
		} else if i == 0 || shown[i-1] {
			lines = append(lines, "  ...")
		}
	}
	return abridge(lines)
}

func abridge(lines []string) string {
	if extra := len(lines) - maxReport; extra > 0 {
		lines = append(lines[:maxReport:maxReport], fmt.Sprintf("(%d more lines)", extra))
	}
	return strings.Join(lines, "\n")
}
