package screen

import (
	"bytes"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/internal/frame"
)

func (r *rig) corrupt(addr uint32) {
	r.t.Helper()
	if err := r.chip.Corrupt(addr, 4); err != nil {
		r.t.Fatal(err)
	}
}

func (r *rig) mended() bool {
	addr, want := r.encoder.Copy()
	got := make([]byte, len(want))
	r.chip.Peek(addr, got)
	return r.Stats().Repairs > 0 && bytes.Equal(got, want) && r.chip.List()[2000] == r.frame.Words[2000]
}

func TestACorruptedCopyIsMended(t *testing.T) {
	for _, test := range []struct {
		name  string
		every int // refreshes between frames; 0 for none
		setup setup
	}{
		{"idle", 0, setup{}},
		{"idle with INT_N", 0, setup{interrupt: true}},
		{"frames flowing", 1, setup{}},
		{"a frame now and then", 3, setup{}},
		{"a clock with INT_N", 60, setup{interrupt: true}},
		{"a slower one with INT_N", 145, setup{interrupt: true}},
	} {
		t.Run(test.name, func(t *testing.T) {
			var worst time.Duration
			for phase := range 8 {
				r := newRig(t, []chip.Model{chip.FT800, chip.BT815}[phase%2], test.setup)
				r.show(panel(r.builder, 0, 2030))
				steps := 0
				tick := func() {
					if steps++; test.every > 0 && steps%test.every == 0 {
						r.frame.Words[valueWord], r.dirty = dl.ColorA(uint8(steps/test.every)), true
					}
				}
				for range 37 * phase {
					tick()
					r.step()
				}
				r.healthy()
				addr, _ := r.encoder.Copy()
				r.corrupt(addr + 4*[]uint32{2000, 100, 2040}[phase%3])
				worst = max(worst, r.until(5*time.Second, "the repair", func() bool { tick(); return r.mended() }))
				if s := r.Stats(); s.Faults != 0 || s.Repairs != 1 {
					t.Errorf("%+v", s)
				}
			}
			t.Logf("mended after at most %v", worst)
		})
	}
}

func TestACorruptedKeptPageIsMendedOnceShown(t *testing.T) {
	r := newRig(t, chip.FT812, setup{})
	r.show(panel(r.builder, 0, 2030))
	addr, _ := r.encoder.Copy()
	r.show(panel(r.builder, 0, 300))
	r.corrupt(addr + 4*2000)
	r.pass(10 * time.Second)
	r.healthy()
	r.frame, r.dirty = panel(r.builder, 0, 2030), true
	r.until(time.Second, "the damage to show", func() bool { return len(r.chip.List()) > 2000 && !r.shows() })
	r.until(5*time.Second, "the repair", r.shows)
}

func TestACorruptedWidgetIsMended(t *testing.T) {
	r := newRig(t, chip.BT815, setup{})
	r.show(keys(r.builder, 0))
	addr, _ := r.encoder.Copy()
	r.corrupt(addr + 4*uint32(r.frame.Commands[4].At+5))
	r.frame, r.dirty = keys(r.builder, 1), true
	r.until(5*time.Second, "the repair", func() bool { return r.Stats().Repairs == 1 && r.shows() })
}

func TestACorruptedRingIsMended(t *testing.T) {
	for _, offset := range []int{8, 12} { // of CMD_APPEND's address and length
		r := newRig(t, chip.BT815, setup{})
		r.animate(10, func(i int) *frame.Frame { return panel(r.builder, i, 100) })
		r.corrupt(r.ringAddr(r.replay.next + offset))
		r.frame, r.dirty = panel(r.builder, 99, 100), true
		r.until(5*time.Second, "the repair", func() bool { return r.Stats().Repairs == 1 && r.shows() })
	}
}

func TestWidgetsOfAnotherLengthAreSentWhole(t *testing.T) {
	eachGen(t, func(t *testing.T, model chip.Model) {
		r := newRig(t, model, setup{})
		for i := range 8 {
			f := keys(r.builder, i%6)
			truth := slices.Clone(f.Words)
			// The frame says that the last button has one word more than it has.
			f.Commands[5].Count++
			f.Words = append(f.Words, dl.Display())
			r.frame, r.dirty = f, true
			if r.pass(200 * time.Millisecond); !slices.Equal(r.chip.List(), truth) {
				t.Fatalf("frame %d is wrong\n%s", i, &r.logged)
			}
		}
		if s := r.Stats(); s.Faults != 0 || s.LastWay != "whole" || !strings.Contains(r.logged.String(), "not as predicted") {
			t.Errorf("%+v\n%s", s, &r.logged)
		}
		r.show(panel(r.builder, 0, 100))
		if r.show(panel(r.builder, 1, 100)); r.Stats().LastWay != "patch" {
			t.Errorf("a frame without widgets went by %s", r.Stats().LastWay)
		}
	})
}

func TestWidgetsOfOtherWordsAreLearnt(t *testing.T) {
	r := newRig(t, chip.FT812, setup{})
	for i := range 6 {
		f := keys(r.builder, i)
		truth := slices.Clone(f.Words)
		for _, c := range f.Commands {
			clear(f.Words[c.At:][:c.Count])
		}
		r.frame, r.dirty = f, true
		if r.pass(3 * time.Second); !slices.Equal(r.chip.List(), truth) {
			t.Fatalf("frame %d is wrong", i)
		}
	}
	if s := r.Stats(); s.Repairs != 1 || s.LastWay != "splice" {
		t.Errorf("%+v", s)
	}
	addr, _ := r.encoder.Copy()
	r.corrupt(addr + 4*uint32(r.frame.Commands[2].At))
	r.until(5*time.Second, "the repair", func() bool { return r.Stats().Repairs == 2 })
}
