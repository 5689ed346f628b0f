package expand_test

import (
	"errors"
	"fmt"
	"testing"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/expand"
)

// run expands commands in turn, passing over those that do not draw.
func run(s *expand.State, cs ...cmd.Command) (list []dl.Word, err error) {
	for _, c := range cs {
		if list, err = s.Append(list, c); err != nil && !errors.Is(err, expand.ErrNotDrawing) {
			return list, err
		}
	}
	return list, nil
}

func encode(t *testing.T, gen chip.Gen, cs []cmd.Command) []byte {
	t.Helper()
	stream, err := cmd.Encode(nil, gen, cs...)
	if err != nil {
		t.Fatalf("%+v: %v", cs, err)
	}
	return stream
}

func decode(t *testing.T, gen chip.Gen, stream []byte) (cs []cmd.Command) {
	t.Helper()
	for len(stream) > 0 {
		c, n, err := cmd.Decode(gen, stream)
		if err != nil {
			t.Fatal(err)
		}
		cs, stream = append(cs, c), stream[n:]
	}
	return cs
}

// difference describes the first few words in which two lists differ.
func difference(gen chip.Gen, got, want []dl.Word) string {
	text, shown := fmt.Sprintf("%d words, want %d", len(got), len(want)), 0
	for i := range min(len(got), len(want)) {
		if got[i] != want[i] && shown < 4 {
			text += fmt.Sprintf("\nword %d is %s, want %s", i, got[i].Disassemble(gen), want[i].Disassemble(gen))
			shown++
		}
	}
	return text
}
