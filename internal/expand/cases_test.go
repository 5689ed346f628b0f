package expand_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/expand"
	"github.com/eveui/eveui/internal/testenv"
)

func TestRecordedLists(t *testing.T) {
	streams, _ := filepath.Glob(filepath.Join(testenv.Shared(t), "reference", "cases", "*", "*.bin"))
	compared := 0
	for _, path := range streams {
		model, err := chip.Parse(filepath.Base(filepath.Dir(path)))
		if err != nil {
			t.Fatal(err)
		}
		cs := decode(t, model.Gen(), readFile(t, path))
		if slices.ContainsFunc(cs, func(c cmd.Command) bool { return c.Name() == cmd.LoadImage{}.Name() }) {
			continue // its words come from decoding the image
		}
		got, err := run(expand.New(model.Gen(), nil), cs...)
		if err != nil {
			t.Errorf("%s: %v", path, err)
		}
		got = got[:slices.Index(got, dl.Display())+1]
		var want []dl.Word
		for _, field := range strings.Fields(string(readFile(t, strings.TrimSuffix(path, "bin")+"list"))) {
			w, _ := strconv.ParseUint(field, 16, 32)
			want = append(want, dl.Word(w))
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s: %s", path, difference(model.Gen(), got, want))
		}
		compared++
	}
	if t.Logf("compared %d of %d lists", compared, len(streams)); compared == 0 {
		t.Error("there are no cases")
	}
}

func TestROMBitmapsAreTheChips(t *testing.T) {
	for _, model := range []chip.Model{chip.FT800, chip.FT812, chip.BT815} {
		t.Run(fmt.Sprint(model), func(t *testing.T) {
			c := testenv.RefChip(t, model)
			for _, b := range expand.ROM(model.Gen()) {
				if !slices.Equal(c.Peek(b.Addr, len(b.Data)), b.Data) {
					t.Errorf("the bitmap at %#x differs", b.Addr)
				}
			}
		})
	}
}

func readFile(t *testing.T, path string) []byte {
	t.Helper()
	b, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return b
}
