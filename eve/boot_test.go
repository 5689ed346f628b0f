package eve_test

import (
	"errors"
	"image"
	"slices"
	"testing"
	"time"

	"periph.io/x/conn/v3/gpio"
	"periph.io/x/conn/v3/physic"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/panel"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/eve/sim"
)

func generic(t *testing.T, width, height int) panel.Panel {
	t.Helper()
	p, err := panel.Generic(width, height)
	check(t, err)
	return p
}

func TestEveryChipBootsWithAndWithoutPowerDown(t *testing.T) {
	for _, m := range chip.Models() {
		for _, pin := range []bool{false, true} {
			r := wire(t, sim.Opts{Chip: m})
			var o eve.Opts
			if pin {
				o.PowerDown = r.chip.PowerDown()
			}
			r.must(r.open(r.chip, o))
			if r.d.Chip() != m || r.d.Size() != image.Pt(480, 272) || r.d.String() != m.String()+"{"+r.chip.String()+"}" {
				t.Errorf("%v came up as %v, %v", m, r.d, r.d.Size())
			}
			r.expectCorner()
		}
	}
}

// watchedPin notes when PD_N changes, and fails the test if it is read.
type watchedPin struct {
	gpio.PinOut
	r     *rig
	times []time.Time
}

func (p *watchedPin) Out(l gpio.Level) error {
	p.times = append(p.times, p.r.clock.Now())
	return p.PinOut.Out(l)
}

func (p *watchedPin) Function() string { p.r.Error("PD_N was queried"); return "" }
func (p *watchedPin) Read() gpio.Level { p.r.Error("PD_N was read"); return gpio.High }

func TestBootKeepsItsTimes(t *testing.T) {
	r := wire(t, sim.Opts{Chip: chip.BT815})
	pin := &watchedPin{PinOut: r.chip.PowerDown(), r: r}
	r.must(r.open(r.chip, eve.Opts{PowerDown: pin}))
	if low, high := pin.times[1].Sub(pin.times[0]), r.log[0].at.Sub(pin.times[1]); low < 5*time.Millisecond || high < 20*time.Millisecond {
		t.Errorf("PD_N was low for %v, then high for %v", low, high)
	}
	for i, e := range r.log {
		if e.Kind == sim.HostCommand && e.Addr == 0 && r.log[i+1].at.Sub(e.at) < 40*time.Millisecond {
			t.Errorf("the bus was used %v after ACTIVE", r.log[i+1].at.Sub(e.at))
		}
	}
	named := slices.IndexFunc(r.log, func(e event) bool { return e.Addr == 0xC0000 })
	if named < 0 || named > slices.IndexFunc(r.log, func(e event) bool { return e.Kind == sim.Write }) {
		t.Error("something was written before the chip's ID was read")
	}
}

func TestClockIsChosenBeforeActive(t *testing.T) {
	for m, want := range map[chip.Model]struct{ command, hz uint32 }{
		chip.FT800: {0x6200, 48e6}, chip.FT812: {0x6145, 60e6}, chip.BT817: {0x6146, 72e6},
	} {
		p := generic(t, 480, 272)
		p.Crystal = true
		r := start(t, sim.Opts{Chip: m}, eve.Opts{Panel: p})
		if got := r.hostCommands(); !slices.Equal(got, []uint32{0, 0x6800, 0x4200, 0x4400, 0, 0x4200, want.command, 0}) {
			t.Errorf("%v: host commands %04x", m, got)
		}
		expectRegs(t, r.d, map[reg.Reg]uint32{reg.Frequency: want.hz})
	}
}

func TestAMissingCrystalFallsBackToTheOscillator(t *testing.T) {
	p := generic(t, 480, 272)
	p.Crystal = true
	r := wire(t, sim.Opts{Chip: chip.FT812, NoCrystal: true})
	r.must(r.open(r.chip, eve.Opts{Panel: p}))
	r.chip.ClearErr()
	r.expectCorner()
}

func TestOutputsComeOnLast(t *testing.T) {
	forEach(t, generations, func(r *rig) {
		s, err := r.d.Panel().Settings(r.d.Chip().Gen())
		r.must(err)
		r.expectWrites(write{reg.PWMDuty, 0}, write{reg.PCLK, 0}, write{reg.HCycle, s.HCycle}, write{reg.CSpread, s.CSpread},
			write{reg.DLSwap, 2}, write{reg.GPIO, 0x80}, write{reg.PCLK, s.PCLK}, write{reg.PWMDuty, 128})
		expectRegs(r.T, r.d, map[reg.Reg]uint32{reg.GPIODir: 0x80})
		if r.d.Chip().Gen() > chip.EVE1 {
			expectRegs(r.T, r.d, map[reg.Reg]uint32{reg.GPIOXDir: 0x8000})
			if list := r.chip.List(); !slices.Contains(list, dl.BitmapHandle(31)) || !slices.Contains(list, dl.BitmapSizeH(0, 0)) {
				r.Error("the first list leaves the handles' high bits alone")
			}
		}
	})
}

func TestThePanelsSettingsReachTheChip(t *testing.T) {
	p := generic(t, 1024, 600)
	p.BacklightHz, p.BacklightInverted, p.Swizzle = 4000, true, 3
	s, err := p.Settings(chip.EVE4)
	check(t, err)
	r := start(t, sim.Opts{Chip: chip.BT817}, eve.Opts{Panel: p})
	r.must(r.d.SetBacklight(0.75))
	expectRegs(t, r.d, map[reg.Reg]uint32{
		reg.PCLK: 1, reg.PCLKFreq: s.PCLKFreq, reg.PCLK2X: s.PCLK2X, reg.CSpread: 0, reg.Swizzle: 3,
		reg.PWMHz: 4000, reg.PWMDuty: 32, reg.HSize: 1024, reg.VSize: 600,
	})
}

func TestBootErrorsSayWhatToCheck(t *testing.T) {
	for state, want := range map[sim.BusState]string{sim.BusZeros: "all zeros", sim.BusOnes: "all ones"} {
		r := wire(t, sim.Opts{})
		r.chip.SetBus(state)
		if took := r.timed(func() { r.fails(r.open(r.chip, eve.Opts{}), eve.ErrNoChip, want, "MOSI", "PD_N") }); took > time.Second {
			t.Errorf("giving up took %v", took)
		}
	}
	r := wire(t, sim.Opts{Chip: chip.FT800})
	r.fails(r.open(r.chip, eve.Opts{Panel: generic(t, 800, 480)}), nil, "FT800", "800x480")
	r.fails(r.open(r.chip, eve.Opts{Rotation: eve.Rotate90}), errors.ErrUnsupported, "FT800", "90°")
	r.fails(r.open(r.chip, eve.Opts{Speed: 40 * physic.MegaHertz}), nil, "40MHz")
	r.fails(r.open(r.chip, eve.Opts{Calibration: eve.Calibration{A: 1}}), eve.ErrCalibration)
	r.fails(r.open(nil, eve.Opts{}), nil, "nil")
	r.chip.SetBus(sim.BusDown)
	r.fails(r.open(r.chip, eve.Opts{}), eve.ErrPort, sim.ErrBusDown.Error())
}

// withID is a port on which the chip's ID reads as id.
func withID(r *rig, id string) *port {
	return &port{Chip: r.chip, t: r.T, tamper: func(w, got []byte) {
		if string(w[:3]) == "\x0c\x00\x00" {
			copy(got[4:], id)
		}
	}}
}

func TestAnUnknownChipIsRefused(t *testing.T) {
	r := wire(t, sim.Opts{})
	r.fails(r.open(withID(r, "\x08\x20\x01\x00"), eve.Opts{}), errors.ErrUnsupported, "08 20 01 00")
}

func TestAnOverwrittenIDIsInferred(t *testing.T) {
	for _, m := range []chip.Model{chip.FT812, chip.FT813, chip.BT815, chip.BT816} {
		r := wire(t, sim.Opts{Chip: m})
		if r.must(r.open(withID(r, "junk"), eve.Opts{})); r.d.Chip() != m {
			t.Errorf("%v was taken for %v", m, r.d.Chip())
		}
	}
}

func TestANewProgramCopesWithWhatTheLastOneLeft(t *testing.T) {
	for _, leave := range []func(r *rig){
		func(r *rig) { r.chip.Fault("left over") },
		func(r *rig) { r.must(r.d.Send([]byte("\x1a\xff\xff\xff\x00\x00\x00\x00\x00\x10\x00\x00"))) },
		func(r *rig) { r.must(r.d.SetRotation(eve.Rotate180), r.d.Suspend(eve.Sleep)) },
		func(r *rig) { r.must(r.d.Suspend(eve.PowerDown)) },
	} {
		forEach(t, generations, func(r *rig) {
			leave(r)
			r.must(r.open(r.chip, eve.Opts{}))
			r.expectCorner()
			if got := r.press(image.Pt(20, 10)); got.Tag != cornerTag {
				r.Errorf("touch is %+v", got)
			}
		})
	}
}
