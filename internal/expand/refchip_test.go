package expand_test

import (
	"encoding/binary"
	"flag"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/internal/expand"
	"github.com/eveui/eveui/internal/testenv"
)

var (
	seed  = flag.Uint64("seed", 1, "seed of the draws sent to the reference chip")
	draws = flag.Int("draws", 60, "draws of each command sent to the reference chip")
)

const fifoSize = 4096

// coprocessor drives the reference chip's FIFO directly, so that the test does
// not rest on the driver.
type coprocessor struct {
	*testenv.Chip
	gen chip.Gen
	mem reg.Map
}

func (c coprocessor) addr(r reg.Reg) uint32 {
	addr, _ := r.Addr(c.gen)
	return addr
}

func (c coprocessor) get(r reg.Reg) uint32    { return binary.LittleEndian.Uint32(c.Peek(c.addr(r), 4)) }
func (c coprocessor) set(r reg.Reg, v uint32) { c.Poke(c.addr(r), words(nil, v)) }

// run sends a stream and waits for its end. After a fault it recovers.
func (c coprocessor) run(t *testing.T, stream []byte) (report string, faulted bool) {
	at := int(c.get(reg.CmdWrite))
	head := min(len(stream), fifoSize-at)
	c.Poke(c.mem.Cmd+uint32(at), stream[:head])
	c.Poke(c.mem.Cmd, stream[head:])
	end := uint32(at+len(stream)) % fifoSize
	c.set(reg.CmdWrite, end)
	for start := time.Now(); time.Since(start) < 20*time.Second; time.Sleep(200 * time.Microsecond) {
		switch read := c.get(reg.CmdRead); {
		case read == end:
			return "", false
		case read%4 != 0:
			if c.gen >= chip.EVE3 {
				report, _, _ = strings.Cut(string(c.Peek(c.mem.ErrReport, 128)), "\x00")
			}
			c.restart()
			return report, true
		}
	}
	t.Fatal("the coprocessor hangs")
	return "", false
}

// restart keeps the firmware's patch, without which some widgets differ.
func (c coprocessor) restart() {
	if c.gen < chip.EVE3 {
		c.PowerCut()
		c.start()
		return
	}
	patch := c.Peek(c.addr(reg.CoproPatchPtr), 2)
	c.set(reg.CPUReset, 1)
	time.Sleep(50 * time.Millisecond)
	for _, r := range []reg.Reg{reg.CmdRead, reg.CmdWrite, reg.CmdDL, reg.CPUReset} {
		c.set(r, 0)
	}
	time.Sleep(200 * time.Millisecond)
	c.Poke(c.addr(reg.CoproPatchPtr), patch)
}

func (c coprocessor) start() {
	for c.get(reg.ID) != 0x7C || c.get(reg.CPUReset) != 0 {
		time.Sleep(10 * time.Millisecond)
	}
	time.Sleep(300 * time.Millisecond)
	c.Poke(0, testMemory())
}

// expand returns the words that the chip makes of cs.
func (c coprocessor) expand(t *testing.T, cs []cmd.Command) (list []dl.Word, report string, faulted bool) {
	_, swaps := cs[len(cs)-1].(cmd.Spinner)
	cs = slices.Concat(one(cmd.DLStart{}), cs)
	if swaps {
		cs = append(cs, cmd.Stop{}, cmd.DLStart{})
	}
	if report, faulted = c.run(t, encode(t, c.gen, cs)); faulted {
		return nil, report, true
	}
	if swaps {
		for _, w := range c.List() {
			list = append(list, dl.Word(w))
		}
		return list, "", false
	}
	for b := range slices.Chunk(c.Peek(c.mem.DL, int(c.get(reg.CmdDL))), 4) {
		list = append(list, dl.Word(binary.LittleEndian.Uint32(b)))
	}
	return list, "", false
}

// wantResults checks the words that the last command left in the FIFO.
func (c coprocessor) wantResults(t *testing.T, cs []cmd.Command, results ...uint32) {
	end := c.get(reg.CmdWrite)
	for i, got := range results {
		at := (end - 4*uint32(len(results)-i)) % fifoSize
		if want := binary.LittleEndian.Uint32(c.Peek(c.mem.Cmd+at, 4)); got != want {
			t.Errorf("%+v: result %d is %#x, want %#x", cs[1:], i, got, want)
		}
	}
}

func TestRandomDrawsMatchTheReferenceChip(t *testing.T) {
	for _, model := range []chip.Model{chip.FT800, chip.FT812, chip.BT815} {
		t.Run(model.String(), func(t *testing.T) {
			c := coprocessor{testenv.RefChip(t, model), model.Gen(), reg.Memory(model.Gen())}
			c.start()
			for i, tr := range trials {
				if c.gen >= tr.since {
					d := dice{rand.New(rand.NewPCG(*seed, uint64(i))), c.gen}
					t.Run(tr.name, func(t *testing.T) { compareDraws(t, c, tr, d) })
				}
			}
		})
	}
}

func compareDraws(t *testing.T, c coprocessor, tr trial, d dice) {
	var exactWords, exactCount, faults int
	for n := range *draws {
		cs := decode(t, c.gen, encode(t, c.gen, slices.Concat(one(cmd.ColdStart{}), tr.draw(d))))
		s := expand.New(c.gen, expand.Bytes(testMemory()))
		got, err := run(s, cs...)
		want, report, faulted := c.expand(t, cs)
		switch last := cs[len(cs)-1].(type) {
		case cmd.GetMatrix:
			m := s.Matrix()
			c.wantResults(t, cs, uint32(m.A), uint32(m.B), uint32(m.C), uint32(m.D), uint32(m.E), uint32(m.F))
		case cmd.BitmapTransform:
			c.wantResults(t, cs, expand.TransformResult(last))
		}
		switch {
		case faulted || err != nil:
			if !faulted || err == nil || report != "" && report != err.Error() {
				t.Errorf("%+v\nfault %v; the chip: %v %q", cs[1:], err, faulted, report)
				continue
			}
			faults++
			fallthrough
		case slices.Equal(got, want):
			exactWords++
			exactCount++
			continue
		case len(got) == len(want):
			exactCount++
		}
		if n-exactWords < 4 {
			t.Errorf("%#v\n%s", cs[1:], difference(c.gen, got, want))
		}
	}
	t.Logf("%d draws: %d with exact words, %d with the exact count (%d of each are faults)", *draws, exactWords, exactCount, faults)
}
