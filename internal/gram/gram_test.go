package gram

import (
	"bytes"
	"errors"
	"math/rand/v2"
	"testing"
)

func mustAlloc(t *testing.T, m *Memory, size int) *Block {
	t.Helper()
	b, err := m.Alloc(size)
	if err != nil {
		t.Fatal(err)
	}
	return b
}

func TestEvictsTheColdest(t *testing.T) {
	m := New(100, 500)
	var blocks []*Block
	for range 4 {
		m.Begin()
		blocks = append(blocks, mustAlloc(t, m, 100))
		m.Commit(nil)
	}
	m.Begin()
	m.Use(blocks[0])
	m.Commit(nil)
	m.Begin()
	if b := mustAlloc(t, m, 100); b.Addr() != 200 || blocks[1].Live() || !blocks[0].Live() || !blocks[2].Live() {
		t.Errorf("the new block is at %d", b.Addr())
	}
}

func TestTellsBusyFromFull(t *testing.T) {
	m := New(0, 400)
	m.Begin()
	shown := mustAlloc(t, m, 300)
	m.Commit(nil)
	m.Begin()
	if _, err := m.Alloc(300); !errors.Is(err, ErrBusy) || m.Free(shown) {
		t.Errorf("beside the frame on show: %v", err)
	}
	m.Use(shown)
	if err := m.Check(300); !errors.Is(err, ErrFull) {
		t.Errorf("beside this frame: %v", err)
	}
}

func TestBlocksAreBounded(t *testing.T) {
	m := New(0, 1<<20)
	m.Begin()
	first := mustAlloc(t, m, 4)
	for range maxBlocks {
		m.Begin()
		mustAlloc(t, m, 4)
	}
	if first.Live() || m.Used() != 4*maxBlocks {
		t.Errorf("%d bytes are used", m.Used())
	}
}

// TestChipHoldsWhatFramesUse plays the chip through random frames, abandoned
// passes and power cuts.
func TestChipHoldsWhatFramesUse(t *testing.T) {
	const start, end = 64, 100 << 10
	m, ram := New(start, end), make([]byte, end)
	random := rand.New(rand.NewPCG(5, 6))
	var blocks [40]*Block
	var shown []int
	check := func(when string, used []int) {
		for _, i := range used {
			b := blocks[i]
			if got := ram[b.addr : b.addr+b.size]; !b.Live() || bytes.Count(got, []byte{byte(i + 1)}) != b.size {
				t.Fatalf("block %d of the frame %s is damaged", i, when)
			}
		}
	}
	for range 2000 {
		if random.IntN(50) == 0 {
			clear(ram)
			m.Forget()
			shown = nil
		}
		var used []int
		for range 1 + random.IntN(2) {
			m.Begin()
			used = nil
			for range random.IntN(8) {
				i := random.IntN(len(blocks))
				if !blocks[i].Live() {
					b, err := m.Alloc(1 + i*i*20)
					if err != nil {
						continue
					}
					blocks[i] = b
					copy(m.Write(b, 0, b.Size()), bytes.Repeat([]byte{byte(i + 1)}, b.Size()))
				}
				m.Use(blocks[i])
				used = append(used, i)
			}
		}
		for _, u := range m.Commit(nil) {
			if u.Addr < start {
				t.Fatalf("an upload to %d", u.Addr)
			}
			copy(ram[u.Addr:], u.Data)
		}
		check("on show", shown)
		check("to come", used)
		shown = used
	}
	if m.Evictions() == 0 || m.Used() > m.Size() {
		t.Errorf("%d evictions, and %d bytes used", m.Evictions(), m.Used())
	}
}
