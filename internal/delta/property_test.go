package delta

import (
	"flag"
	"fmt"
	"testing"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/internal/frame/frametest"
)

var frames = flag.Int("frames", 1500, "random frames for each generation")

// runRandom sends n random frames, and counts the ways they went.
func runRandom(r rig, seed uint64, n int, ways map[string]int) error {
	app := frametest.NewRandom(r.gen, seed)
	for i := range n {
		p, err := r.try(app.Next())
		if err != nil {
			return fmt.Errorf("seed %d, frame %d: %w", seed, i, err)
		}
		if ways[p.Way.String()]++; len(p.Backup) > 0 {
			ways["backup"]++
		}
		if i%5 == 0 {
			r.Rest()
		}
	}
	return nil
}

func TestRandomFramesShowAsAFullRedraw(t *testing.T) {
	eachGen(t, func(t *testing.T, gen chip.Gen) {
		const batch = 250
		ways := map[string]int{}
		for seed := range *frames / batch {
			r := newRig(gen, Options{MaxTransfer: []int{0, 64, 1 << 16}[seed%3]})
			if err := runRandom(r, uint64(4*seed)+uint64(gen), batch, ways); err != nil {
				t.Fatal(err)
			}
		}
		t.Log(ways)
		for _, way := range []string{"nothing", "patch", "kept", "shift", "splice", "whole", "backup"} {
			if ways[way] == 0 {
				t.Errorf("no frame went by %s", way)
			}
		}
	})
}

func TestFullRedrawKeepsNoCopy(t *testing.T) {
	eachGen(t, func(t *testing.T, gen chip.Gen) {
		r, ways := newRig(gen, Options{FullRedraw: true}), map[string]int{}
		if err := runRandom(r, 1, 100, ways); err != nil {
			t.Fatal(err)
		}
		if _, want := r.Copy(); ways["whole"]+ways["nothing"] != 100 || want != nil {
			t.Errorf("frames went by %v, with a copy of %d bytes", ways, len(want))
		}
		p := r.send(t, frametest.NewBuilder(gen).Begin().Text(1, 500).End())
		if p.Bytes != p.FullBytes {
			t.Errorf("a frame costs %d bytes, and %d whole", p.Bytes, p.FullBytes)
		}
	})
}
