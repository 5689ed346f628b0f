package soak

import (
	"bytes"
	"errors"
	"slices"
	"time"

	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/internal/frame"
	"github.com/eveui/eveui/internal/screen"
	"github.com/eveui/eveui/ui"
)

// fault is one way to fail.
type fault struct {
	name   string
	strike func(*run)
	// mend ends a fault that lasts.
	mend func(*sim.Chip)
	// loud faults must be counted in the loop's health. The others may do no harm.
	loud bool
	// damage marks those that only a check of the chip's memory finds.
	damage bool
}

func (r *run) nextFault() fault {
	bus := func(s sim.BusState) func(*run) { return func(r *run) { r.chip.SetBus(s) } }
	mendBus := func(c *sim.Chip) { c.SetBus(sim.BusWorking) }
	all := []fault{
		{name: "coprocessor fault", strike: func(r *run) { r.chip.Fault("soak") }, loud: true},
		{name: "power cut", strike: func(r *run) { r.chip.PowerOff() }, mend: (*sim.Chip).PowerOn, loud: true},
		{name: "damaged list", strike: (*run).damageList, damage: true},
		{name: "bus reads zeros", strike: bus(sim.BusZeros), mend: mendBus},
		{name: stall, strike: func(r *run) { r.chip.Stall() }, loud: true},
		{name: "damaged bitmap", strike: (*run).damageBitmap, damage: true},
		{name: "bus reads ones", strike: bus(sim.BusOnes), mend: mendBus},
		{name: "self-reset", strike: func(r *run) { r.chip.Reset() }, loud: true},
		{name: "damaged commands", strike: (*run).damageRing, damage: true},
		{name: "dropped link", strike: bus(sim.BusDown), mend: mendBus},
		{name: damagedSetting, strike: (*run).damageSetting, damage: true},
	}
	r.turn++
	return all[r.turn%len(all)]
}

const (
	stall          = "stalled FIFO"
	damagedSetting = "damaged register"
)

func (r *run) flip(addr uint32) {
	mask := byte(1) << r.random.IntN(8)
	r.history.notef("flips %#02x at %#x", mask, addr)
	r.must(r.chip.Corrupt(addr, mask))
}

// damageList flips a bit in the chip's copy of the list on show, or else of another.
func (r *run) damageList() {
	list, pages := dl.Append(nil, r.chip.List()...), make([]byte, frame.ListMemory(r.board.model.Gen()))
	r.chip.Peek(0, pages)
	r.flip(uint32(max(bytes.Index(pages, list), 0) + r.random.IntN(len(list))))
}

func (r *run) damageBitmap() {
	if bitmaps := r.frame.Bitmaps; len(bitmaps) > 0 {
		b := bitmaps[r.random.IntN(len(bitmaps))]
		r.flip(b.Addr + uint32(r.random.IntN(len(b.Data))))
	}
}

// damageRing flips a bit of what comes next in the FIFO, where an animation
// keeps its commands.
func (r *run) damageRing() {
	offset, _ := r.dev.FIFO()
	r.flip(reg.Memory(r.board.model.Gen()).Cmd + uint32(offset+r.random.IntN(64))%reg.CmdSize)
}

func (r *run) damageSetting() {
	settings := []reg.Reg{reg.Rotate, reg.PWMDuty, reg.HOffset, reg.TouchTransformA, reg.TouchTransformF}
	addr, _ := settings[r.random.IntN(len(settings))].Addr(r.board.model.Gen())
	r.history.notef("flips the lowest bit at %#x", addr)
	r.must(r.chip.Corrupt(addr, 1))
}

// suffer injects f at a random point in the traffic, and requires the screen
// to be right again in time.
func (r *run) suffer(f fault) {
	if !r.tainted {
		r.must(r.chip.Err())
		if r.health.Faults != r.faultsSeen {
			r.failf("a fault that nobody injected: %v", r.health.LastFault)
		}
	}
	if r.user.idle = f.name == damagedSetting; r.user.idle {
		// Until that is mended a finger would truly be elsewhere.
		r.until(func() bool { return !r.user.busy() })
	}
	before := r.inject(f)
	r.user.idle = f.name != stall && (f.damage || r.random.IntN(2) == 0)
	if f.name == stall {
		// It does no harm, and cannot be seen, until there is a frame to send.
		for r.health.Frames == before.Frames && r.health.Faults == before.Faults {
			r.chipBack = r.clock.Now()
			r.step()
		}
	}
	r.until(func() bool { return !r.chipBack.IsZero() })

	took := r.awaitRight(f, before)
	r.outcomes[f.name] = outcome{r.outcomes[f.name].count + 1, max(r.outcomes[f.name].worst, took)}
	r.checkFeel()
	r.user.idle = false
	r.tainted = !f.loud && (r.tainted || f.damage || r.health.Faults == before.Faults)
	r.faultsSeen = r.health.Faults
	r.chip.ClearErr()
}

func (r *run) until(done func() bool) {
	const patience = 24 * time.Hour
	for start := r.clock.Now(); !done(); r.step() {
		if r.clock.Now().Sub(start) > patience {
			r.failf("the soak has come to a standstill: %+v", r.health)
		}
	}
}

// inject returns the health from just before the fault struck.
func (r *run) inject(f fault) (before ui.Health) {
	struck := false
	mend := func() {
		r.history.notef("the end of the %s", f.name)
		f.mend(r.chip)
		r.chipBack = r.clock.Now()
	}
	r.wire.set(r.random.IntN(40), func() {
		r.history.notef("%s", f.name)
		f.strike(r)
		struck, before, r.chipBack = true, r.health, r.clock.Now()
		if f.mend == nil {
			return
		}
		r.chipBack = time.Time{}
		// It lasts for a few transactions, for a moment, or for long enough to back off.
		switch r.random.IntN(3) {
		case 0:
			r.wire.set(r.random.IntN(4), mend)
		case 1:
			r.clock.set(time.Duration(r.random.Int64N(int64(time.Second))), mend)
		default:
			r.clock.set(time.Duration(r.random.Int64N(int64(20*time.Second))), mend)
		}
	})
	r.until(func() bool { return struck })
	return before
}

// awaitRight returns how long after the chip's return the screen was that of a full redraw.
func (r *run) awaitRight(f fault, before ui.Health) time.Duration {
	const recheck = 250 * time.Millisecond
	var compared time.Time
	for wrong := errors.New("the fault has not been noticed"); ; r.step() {
		now, h := r.clock.Now(), r.health
		since, limit := r.chipBack, recoveryLimit
		if !f.loud && (f.damage || h.Faults == before.Faults) {
			// Damage is looked for only in what is on show, and the user may turn the page.
			since, limit = later(since, r.user.lastEvent), max(repairLimit, r.patrolTime())
		}
		if f.name == damagedSetting {
			limit = repairLimit
		}
		took := now.Sub(since)
		if took > limit {
			r.failf("%v after the %s: %v", took, f.name, wrong)
		}
		noticed := h.Faults != before.Faults || h.Repairs != before.Repairs && !f.loud
		switch {
		case !noticed && (f.loud || f.damage && took < limit-2*recheck):
		case h.Down:
			wrong = errors.New("the chip is still down")
		case !slices.Equal(r.chip.List(), r.frame.Words):
			wrong = errors.New("the list is not the frame's")
		case now.Sub(compared) >= recheck:
			compared = now
			if wrong = sameLook(r.chip, r.redraw().Chip, r.turn); wrong == nil {
				if f.damage && !noticed {
					return 0 // it was overwritten, or never used
				}
				return took
			}
		}
	}
}

// patrolTime is how long it may take to read back the bitmaps on show.
func (r *run) patrolTime() time.Duration {
	size := 0
	for _, b := range r.frame.Bitmaps {
		size += len(b.Data)
	}
	return time.Second + time.Duration(size)*time.Second/screen.PatrolRate
}

func later(a, b time.Time) time.Time {
	if a.After(b) {
		return a
	}
	return b
}

func (r *run) redraw() bench {
	fresh, err := r.witness.redraw(r.frame, r.dev.Backlight())
	r.must(err)
	return fresh
}

// checkFeel waits for the finger to lift, and checks calibration and trackers.
func (r *run) checkFeel() {
	r.user.idle = true
	quiet := r.clock.Now().Add(time.Second) // by when a lost command has been missed
	r.until(func() bool {
		return !r.user.busy() && r.clock.Now().After(quiet) && !r.health.Down && slices.Equal(r.chip.List(), r.frame.Words)
	})
	if len(r.frame.Trackers) == 0 {
		return
	}
	r.chip.SetTouchFlaws(r.board.flaws(true))
	r.must(sameFeel(bench{r.chip, r.dev}, r.redraw(), r.frame.Trackers))
	r.chip.SetTouchFlaws(r.board.flaws(false))
}
