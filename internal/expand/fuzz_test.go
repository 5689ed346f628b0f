package expand_test

import (
	"math/rand/v2"
	"testing"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/expand"
)

// FuzzAppend runs a stream with any bytes for font metrics. No command may
// panic, or make more words than its length accounts for.
func FuzzAppend(f *testing.F) {
	for i, tr := range trials {
		d := dice{rand.New(rand.NewPCG(1, uint64(i))), tr.since}
		stream, err := cmd.Encode(nil, d.gen, tr.draw(d)...)
		if err != nil {
			f.Fatal(err)
		}
		f.Add(uint8(d.gen-1), stream, testMemory()[legacyAt:legacyAt+148])
		f.Add(uint8(chip.EVE3-1), stream, testMemory()[extendedAt:extendedAt+128])
	}
	f.Fuzz(func(t *testing.T, g uint8, stream, metrics []byte) {
		const mostFixed, mostPerByte = 1200, 16
		gen := chip.EVE1 + chip.Gen(g%4)
		s := expand.New(gen, repeating(metrics))
		var list []dl.Word
		for {
			c, n, err := cmd.Decode(gen, stream)
			if err != nil {
				return
			}
			stream = stream[n:]
			list, err = s.Append(list[:0], c)
			if len(list) > mostFixed+mostPerByte*n || err != nil && len(list) > 0 {
				t.Fatalf("%#v makes %d words, and %v", c, len(list), err)
			}
			if spinner, ok := c.(cmd.Spinner); ok {
				s.SpinnerMacros(spinner, uint32(len(stream)))
			}
		}
	})
}

// repeating is a memory with the same bytes in every 512.
type repeating []byte

func (r repeating) Byte(addr uint32) byte { return expand.Bytes(r).Byte(addr % 512) }
