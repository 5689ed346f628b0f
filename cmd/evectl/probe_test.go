package main

import (
	"errors"
	"testing"

	"periph.io/x/conn/v3/gpio"
	"periph.io/x/conn/v3/gpio/gpiotest"
	"periph.io/x/conn/v3/physic"
	"periph.io/x/conn/v3/spi"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/sim"
)

func TestProbeNamesEachChip(t *testing.T) {
	for _, model := range chip.Models() {
		r := newRig(t, sim.Opts{Chip: model})
		flash := "no flash interface"
		if model.Gen() >= chip.EVE3 {
			flash = "8 MiB; no blob"
		}
		r.expect(exitOK, args("probe"), "chip    "+model.String(), flash, "sound up to 30MHz")
		r.must(r.chip.Err())
	}
	newRig(t, sim.Opts{FlashSize: -1}).expect(exitOK, args("probe", "-spi-speed", "2MHz"), "none is attached", "sound up to 2MHz")
	newRig(t, sim.Opts{Flash: blob()}).expect(exitOK, args("probe", "-spi-speed", "1MHz"), "runs at full speed")
	newRig(t, sim.Opts{}).expect(exitOK, args("probe", "-display", "sim", "-chip", "ft801"), "FT801", "capacitive")
}

func TestProbeAdvisesOnWiring(t *testing.T) {
	r := newRig(t, sim.Opts{})
	r.chip.SetBus(sim.BusOnes)
	r.expect(exitFailure, args("probe"), "reads all ones", "MISO is loose")
	r.chip.SetBus(sim.BusZeros)
	r.expect(exitFailure, args("probe"), "reads all zeros", "-pd")
	r.env.port = func(string) (spi.PortCloser, error) { return nil, errors.New("no SPI port here") }
	r.expect(exitFailure, args("probe"), "no SPI port here")
}

func TestProbeDrivesPowerDown(t *testing.T) {
	r := newRig(t, sim.Opts{})
	r.expect(exitFailure, args("probe", "-pd", "GPIO99"), "no pin GPIO99")
	pin := &gpiotest.Pin{L: gpio.Low}
	r.env.pin = func(string) (gpio.PinIO, error) { return pin, nil }
	if r.expect(exitOK, args("probe", "-pd", "GPIO25", "-spi-speed", "1MHz")); pin.L != gpio.High {
		t.Error("PD_N is left low")
	}
}

// longWires flips a bit of each long read above a speed, which the driver's short test misses.
type longWires struct {
	*sim.Chip
	most, speed physic.Frequency
}

type longWiresConn struct {
	spi.Conn
	port *longWires
}

func (p *longWires) Connect(f physic.Frequency, mode spi.Mode, bits int) (spi.Conn, error) {
	c, err := p.Chip.Connect(f, mode, bits)
	p.speed = f
	return longWiresConn{c, p}, err
}

func (c longWiresConn) Tx(w, r []byte) error {
	err := c.Conn.Tx(w, r)
	if len(r) > 1000 && c.port.speed > c.port.most {
		r[999] ^= 4
	}
	return err
}

func TestProbeFindsTheFastestSoundClock(t *testing.T) {
	for _, c := range []struct {
		mhz  physic.Frequency
		code int
		want string
	}{{0, exitFailure, "fails even at 1MHz"}, {12, exitFailure, "-spi-speed 10MHz"}, {25, exitOK, "sound up to 20MHz"}} {
		r := newRig(t, sim.Opts{})
		r.env.port = func(string) (spi.PortCloser, error) {
			return &longWires{Chip: r.chip, most: c.mhz * physic.MegaHertz}, nil
		}
		r.expect(c.code, args("probe"), c.want, "8 of 262144 bits", "Shorten the wires")
	}
}
