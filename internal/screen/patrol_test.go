package screen

import (
	"bytes"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/internal/frame"
)

// eachPace runs a test idle, idle with INT_N, and with frames flowing. tick
// goes before each step.
func eachPace(t *testing.T, model chip.Model, test func(r *rig, tick func())) {
	for _, pace := range []struct{ interrupt, flowing bool }{{}, {interrupt: true}, {flowing: true}} {
		r := newRig(t, model, setup{interrupt: pace.interrupt})
		steps := 0
		test(r, func() {
			if steps++; pace.flowing {
				r.frame.Words[valueWord], r.dirty = dl.ColorA(uint8(steps)), true
			}
		})
	}
}

func TestACorruptedBitmapIsMended(t *testing.T) {
	const size = 256 << 10
	data := make([]byte, size)
	_, _ = rand.NewChaCha8([32]byte{}).Read(data)
	eachPace(t, chip.BT815, func(r *rig, tick func()) {
		base := uint32(frame.ListMemory(chip.EVE3))
		f := panel(r.builder, 0, 100)
		// What lies between two bitmaps is nobody's.
		f.Bitmaps = []frame.Upload{{Addr: base + 1000, Data: data[1000:]}, {Addr: base, Data: data[:7]}}
		f.Uploads = slices.Clone(f.Bitmaps)
		r.show(f)
		f.Uploads = nil
		r.corrupt(base + 500)
		for i, offset := range []uint32{6, size - 1, 1000, 5000} {
			r.corrupt(base + offset)
			r.until(5*time.Second, "the repair", func() bool { tick(); return r.Stats().Repairs > uint64(i) })
		}
		got := make([]byte, size)
		if r.chip.Peek(base, got); !bytes.Equal(got[:7], data[:7]) || !bytes.Equal(got[1000:], data[1000:]) || r.Stats().Repairs != 4 {
			t.Errorf("%+v\n%s", r.Stats(), &r.logged)
		}
	})
}

func TestACorruptedSettingIsMended(t *testing.T) {
	eachGen(t, func(t *testing.T, model chip.Model) {
		eachPace(t, model, func(r *rig, tick func()) {
			r.show(panel(r.builder, 0, 100))
			for _, register := range []reg.Reg{reg.HOffset, reg.PWMDuty, reg.TouchTransformF} {
				var want, got [4]byte
				addr, _ := register.Addr(model.Gen())
				r.chip.Peek(addr, want[:])
				r.corrupt(addr)
				r.until(5*time.Second, register.String(), func() bool { tick(); r.chip.Peek(addr, got[:]); return got == want })
			}
			if s := r.Stats(); s.Repairs != 3 || s.Faults != 0 {
				t.Errorf("%+v\n%s", s, &r.logged)
			}
		})
	})
}

func TestADamagedAppendIsMendedOnAnIdleScreen(t *testing.T) {
	r := newRig(t, chip.BT815, setup{Opts: sim.Opts{CommandTime: time.Millisecond}})
	r.show(panel(r.builder, 0, 100))
	offset, _ := r.dev.FIFO()
	r.frame = panel(r.builder, 1, 100)
	r.Send(r.frame)
	r.corrupt(r.ringAddr(offset + 8)) // the address, before the slow coprocessor comes to it
	if r.pass(100 * time.Millisecond); r.shows() {
		t.Fatal("the damage did no harm")
	}
	r.until(5*time.Second, "the repair", r.shows)
}
