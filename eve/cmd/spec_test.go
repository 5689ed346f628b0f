package cmd_test

import (
	"bytes"
	"encoding/binary"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/spectable"
	"github.com/eveui/eveui/internal/testenv"
)

func TestAgainstTheSpecification(t *testing.T) {
	rows := spectable.Read(t, "commands.tsv")
	for gen := chip.EVE1; gen <= chip.EVE4; gen++ {
		ours := map[string]cmd.Command{}
		for _, c := range cmd.All(gen) {
			ours[c.Name()] = c
		}
		for _, row := range rows {
			c, have := ours[row["name"]]
			if want := row[gen.String()] != "" && row["layout"] != "?"; have != want {
				t.Errorf("%s on %v: present is %v", row["name"], gen, have)
			}
			if !have {
				continue
			}
			c, want := fillByLayout(c, spectable.Number(t, row[gen.String()]), row["layout"])
			if got, err := cmd.Encode(nil, gen, c); !bytes.Equal(got, want) || err != nil {
				t.Errorf("%#v on %v:\n got % x, %v\nwant % x", c, gen, got, err, want)
			}
			if want := strings.Count(row["layout"], ":out_"); cmd.Results(c) != want {
				t.Errorf("%s has %d results, want %d", c.Name(), cmd.Results(c), want)
			}
		}
	}
}

// fillByLayout numbers c's fields from 1, and lays the same numbers out as the table says.
func fillByLayout(c cmd.Command, opcode uint32, layout string) (cmd.Command, []byte) {
	v := reflect.New(reflect.TypeOf(c)).Elem()
	want := binary.LittleEndian.AppendUint32(nil, opcode)
	i := 0
	for item := range strings.FieldsSeq(layout) {
		name, kind, _ := strings.Cut(item, ":")
		if name == "pad" || kind == "fmt" {
			continue
		}
		f := v.Field(i)
		switch {
		case kind == "str":
			f.SetString("abcd")
			want = append(want, "abcd\x00"...)
		case kind == "bytes":
			f.SetBytes([]byte("abcde"))
			want = append(want, "abcde"...)
		case f.Kind() == reflect.Slice: // the count before the data
			want = append(want, 5, 0, 0, 0)
			continue
		default:
			f.Set(reflect.ValueOf(i + 1).Convert(f.Type()))
			if want = append(want, byte(i+1), 0); strings.HasSuffix(kind, "32") {
				want = append(want, 0, 0)
			}
		}
		i++
	}
	return v.Interface().(cmd.Command), append(want, make([]byte, -len(want)&3)...)
}

func TestReferenceStreamsSurviveARoundTrip(t *testing.T) {
	for folder, gen := range map[string]chip.Gen{"ft800": chip.EVE1, "ft812": chip.EVE2, "bt815": chip.EVE3} {
		paths, _ := filepath.Glob(filepath.Join(testenv.Shared(t), "reference", "cases", folder, "*.bin"))
		if len(paths) == 0 {
			t.Errorf("no streams for %s", folder)
		}
		for _, path := range paths {
			stream, err := os.ReadFile(path)
			for len(stream) > 0 && err == nil {
				var c cmd.Command
				var n int
				if c, n, err = cmd.Decode(gen, stream); err != nil {
					break
				}
				if _, isWord := c.(dl.Word); !isWord {
					var again []byte
					if again, err = cmd.Encode(nil, gen, c); !bytes.Equal(again, stream[:n]) {
						t.Errorf("%s: %s changed", path, cmd.Format(gen, c))
					}
				}
				stream = stream[n:]
			}
			if err != nil {
				t.Errorf("%s: %v", path, err)
			}
		}
	}
}
