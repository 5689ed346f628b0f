package eve_test

import (
	"encoding/binary"
	"errors"
	"image"
	"slices"
	"strings"
	"testing"
	"time"

	"periph.io/x/conn/v3/spi"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/eve/sim"
)

// rig is a driver on a simulated chip, with a log of the bus.
type rig struct {
	*testing.T
	d     *eve.Dev
	chip  *sim.Chip
	clock *sim.Clock
	log   []event
}

type event struct {
	sim.Transaction
	at time.Time
}

// generations has a chip of each generation.
var generations = []chip.Model{chip.FT800, chip.FT813, chip.BT815, chip.BT818}

func forEach(t *testing.T, models []chip.Model, test func(r *rig)) {
	t.Helper()
	for _, m := range models {
		t.Run(m.String(), func(t *testing.T) { test(start(t, sim.Opts{Chip: m}, eve.Opts{})) })
	}
}

// wire makes a chip that is yet to boot. The test fails if it ends with the chip offended.
func wire(t *testing.T, o sim.Opts) *rig {
	r := &rig{T: t, clock: sim.NewClock()}
	o.Clock = r.clock
	o.Observe = func(tx sim.Transaction) {
		tx.Data = slices.Clone(tx.Data)
		r.log = append(r.log, event{tx, r.clock.Now()})
	}
	r.chip = sim.New(o)
	t.Cleanup(func() { check(t, r.chip.Err()) })
	return r
}

func (r *rig) open(p spi.Port, o eve.Opts) (err error) {
	o.Clock = r.clock
	r.d, err = eve.New(p, &o)
	return err
}

func start(t *testing.T, chipOpts sim.Opts, o eve.Opts) *rig {
	t.Helper()
	r := wire(t, chipOpts)
	check(t, r.open(r.chip, o))
	return r
}

func (r *rig) must(errs ...error) {
	r.Helper()
	check(r, errors.Join(errs...))
}

// fails checks that err matches target, if that is not nil, and mentions each word.
func (r *rig) fails(err, target error, words ...string) {
	r.Helper()
	if err == nil || target != nil && !errors.Is(err, target) {
		r.Fatalf("error = %v, want %v %q", err, target, words)
	}
	for _, w := range words {
		if !strings.Contains(err.Error(), w) {
			r.Errorf("error %q does not mention %q", err, w)
		}
	}
}

func (r *rig) frames(n int) { r.clock.Advance(time.Duration(n) * r.d.FramePeriod()) }

func (r *rig) show(cmds ...cmd.Command) {
	r.Helper()
	r.must(r.d.Draw(cmds...), r.d.WaitFrame())
}

func (r *rig) expectCorner() {
	r.Helper()
	r.show(corner()...)
	if r.chip.TagAt(image.Pt(20, 10)) != cornerTag || r.chip.Backlight() == 0 {
		r.Errorf("the list on show is %v, at backlight %v", r.chip.List(), r.chip.Backlight())
	}
}

func (r *rig) press(p image.Point) eve.Touch {
	r.Helper()
	r.chip.Touch(0, p)
	r.frames(3)
	s, err := r.d.Poll()
	r.must(err)
	r.chip.Release(0)
	r.frames(3)
	return s.Touch
}

// write is a register and the value written to it.
type write struct {
	reg   reg.Reg
	value uint32
}

// expectWrites checks that the log has these writes in this order, and returns their times.
func (r *rig) expectWrites(want ...write) (times []time.Time) {
	r.Helper()
	log := r.log
	for _, w := range want {
		addr, _ := w.reg.Addr(r.d.Chip().Gen())
		i := slices.IndexFunc(log, func(e event) bool {
			return e.Kind == sim.Write && e.Addr == addr && binary.LittleEndian.Uint32(append(e.Data, 0, 0, 0)) == w.value
		})
		if i < 0 {
			r.Fatalf("after %d of the writes, %v = %#x is missing", len(times), w.reg, w.value)
		}
		times, log = append(times, log[i].at), log[i+1:]
	}
	return times
}

// hostCommands returns the first two bytes of each host command in the log.
func (r *rig) hostCommands() (commands []uint32) {
	for _, e := range r.log {
		if e.Kind == sim.HostCommand {
			commands = append(commands, e.Addr>>8)
		}
	}
	return commands
}

func (r *rig) peek(register reg.Reg) uint32 {
	var b [4]byte
	addr, _ := register.Addr(r.chip.Model().Gen())
	r.chip.Peek(addr, b[:register.Size()])
	return binary.LittleEndian.Uint32(b[:])
}

func (r *rig) timed(f func()) time.Duration {
	start := r.clock.Now()
	f()
	return r.clock.Now().Sub(start)
}
