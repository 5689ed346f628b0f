package screen

import (
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"periph.io/x/conn/v3/physic"
	"periph.io/x/conn/v3/spi"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/sim"
)

var faults = []struct {
	name        string
	start, stop func(*sim.Chip) // stop is nil if the chip is there to be mended at once
}{
	{"coprocessor fault", func(c *sim.Chip) { c.Fault("out of luck") }, nil},
	{"stalled FIFO", (*sim.Chip).Stall, nil},
	{"self-reset", (*sim.Chip).Reset, nil},
	{"power loss", (*sim.Chip).PowerOff, (*sim.Chip).PowerOn},
	{"all zeros", func(c *sim.Chip) { c.SetBus(sim.BusZeros) }, mendBus},
	{"all ones", func(c *sim.Chip) { c.SetBus(sim.BusOnes) }, mendBus},
	{"dropped link", func(c *sim.Chip) { c.SetBus(sim.BusDown) }, mendBus},
}

func mendBus(c *sim.Chip) { c.SetBus(sim.BusWorking) }

func (r *rig) back() bool {
	s := r.Stats()
	return s.Faults > 0 && s.Recoveries == s.Faults && r.shows() && r.chip.Backlight() > 0
}

func TestTheScreenComesBack(t *testing.T) {
	for _, fault := range faults {
		t.Run(fault.name, func(t *testing.T) {
			var worst time.Duration
			for i, model := range []chip.Model{chip.FT800, chip.FT812, chip.BT815, chip.BT817} {
				for j, o := range []setup{{}, {interrupt: true}, {noPowerDown: true}} {
					r := newRig(t, model, o)
					r.show(panel(r.builder, 0, 100))
					fault.start(r.chip)
					if fault.name == "stalled FIFO" { // which does no harm until there is a frame
						r.frame, r.dirty = panel(r.builder, 1, 100), true
					}
					if fault.stop != nil {
						r.until(time.Second, "the fault to be noticed", func() bool { return r.status.Down })
						r.pass(time.Duration(1+3*i+j) * 730 * time.Millisecond)
						fault.stop(r.chip)
					}
					worst = max(worst, r.until(3*time.Second, "the picture", r.back))

					r.chip.Touch(0, slider.Min.Add(slider.Size().Div(2)))
					r.until(time.Second, "the tracker", func() bool { return r.status.Fingers[0].TrackTag == sliderTag })
					if r.Stats().Faults != 1 {
						t.Errorf("%v: %d faults\n%s", model, r.Stats().Faults, &r.logged)
					}
				}
			}
			t.Logf("back after at most %v", worst)
		})
	}
}

func TestACoprocessorFaultIsLoggedAndNeedsNoReboot(t *testing.T) {
	r := newRig(t, chip.BT815, setup{interrupt: true})
	r.show(panel(r.builder, 0, 100))
	boots := r.chip.Stats().Boots
	r.chip.Fault("out of luck")
	r.until(Watchdog, "the fault to be noticed", func() bool { return r.status.Down })
	r.until(time.Second, "the picture", r.back)
	var fault *eve.FaultError
	if !strings.Contains(r.logged.String(), "out of luck") || !errors.As(r.Stats().LastFault, &fault) || r.chip.Stats().Boots != boots {
		t.Errorf("%d boots; the last fault is %v; logged:\n%s", r.chip.Stats().Boots-boots, r.Stats().LastFault, &r.logged)
	}
}

func TestALongOutageIsRetriedQuietly(t *testing.T) {
	r := newRig(t, chip.FT812, setup{})
	r.show(panel(r.builder, 0, 100))
	r.chip.SetBus(sim.BusDown)
	r.pass(10 * time.Minute)
	if lines := strings.Count(r.logged.String(), "\n"); lines > 2 || r.outage.attempts > 800 {
		t.Errorf("%d attempts, and %d lines logged", r.outage.attempts, lines)
	}
	mendBus(r.chip)
	r.until(3*time.Second, "the picture", r.back)
}

func TestAFaultNeverLooksLikeAPressOrRelease(t *testing.T) {
	for _, fault := range faults[2:] {
		for _, held := range []bool{false, true} {
			r := newRig(t, chip.FT813, setup{multiTouch: true})
			r.show(panel(r.builder, 0, 10))
			if held {
				r.chip.Touch(0, onButton)
				r.pass(4 * r.Period())
			}
			before := r.status.Fingers
			fault.start(r.chip)
			r.until(time.Second, "the fault to be noticed", func() bool {
				if f := r.status.Fingers; r.status.Down && f != [5]Finger{} || !r.status.Down && f != before {
					t.Fatalf("%s: %+v", fault.name, r.status)
				}
				return r.status.Down
			})
		}
	}
}

// noisyPort spoils some reads from a random byte on, as a loose wire would.
type noisyPort struct {
	*sim.Chip
	spi.Conn
	noise *rand.Rand // nil while the wire holds
	clean int        // reads until the next that is spoilt
}

func (p *noisyPort) String() string { return "noisy" }

func (p *noisyPort) Connect(f physic.Frequency, mode spi.Mode, bits int) (c spi.Conn, err error) {
	p.Conn, err = p.Chip.Connect(f, mode, bits)
	return p, err
}

func (p *noisyPort) Tx(w, r []byte) error {
	err := p.Conn.Tx(w, r)
	if p.noise == nil || len(r) == 0 {
		return err
	}
	if p.clean--; p.clean <= 0 {
		p.clean = 2 + p.noise.IntN(8)
		fill := p.noise.IntN(3)
		for i := p.noise.IntN(len(r)); i < len(r); i++ {
			r[i] = [...]byte{0, 0xFF, byte(p.noise.Uint32())}[fill]
		}
	}
	return err
}

func TestNoiseIsNeverATouch(t *testing.T) {
	for _, held := range []bool{false, true} {
		r := newRig(t, chip.FT813, setup{})
		port := &noisyPort{Chip: r.chip}
		dev, err := eve.New(port, &eve.Opts{Clock: r.clock, Touch: eve.TouchOpts{MultiTouch: !held}})
		if err != nil {
			t.Fatal(err)
		}
		r.Screen = New(dev, Options{Log: r.log})
		r.show(panel(r.builder, 0, 10))
		if held {
			r.chip.Touch(0, onButton)
			r.pass(4 * r.Period())
		}
		before, noise := r.status.Fingers, rand.New(rand.NewPCG(1, 1))
		for range 3000 {
			port.noise = noise
			status := r.step()
			if status.Down {
				port.noise = nil
				r.until(3*time.Second, "the picture", r.back)
				r.pass(4 * r.Period())
				continue
			}
			if !slices.EqualFunc(status.Fingers[:], before[:], func(a, b Finger) bool { return a.Down == b.Down && a.Tag == b.Tag }) {
				t.Fatalf("noise was taken for %+v", status.Fingers)
			}
		}
	}
}

func TestAHostThatIsHeldUpIsNotAStall(t *testing.T) {
	var hold func()
	r := newRig(t, chip.BT815, setup{Opts: sim.Opts{Observe: func(sim.Transaction) {
		if hold != nil {
			hold()
		}
	}}})
	r.show(panel(r.builder, 1, 20))
	r.Send(panel(r.builder, 2, 20))
	hold = func() { hold = nil; r.clock.Advance(2 * stallLimit) }
	r.Poll(false)
	// The loop is late, so it goes on before the panel has refreshed again.
	r.Send(panel(r.builder, 3, 20))
	r.Poll(false)
	r.healthy()
}
