package sim_test

import (
	"bytes"
	"errors"
	"sync"
	"testing"
	"time"

	"periph.io/x/conn/v3/gpio"
	"periph.io/x/conn/v3/spi"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/eve/sim"
)

func TestFullDuplexAndPackets(t *testing.T) {
	var seen []sim.Transaction
	r := booted(t, sim.Opts{MaxTxSize: 32, Observe: func(tx sim.Transaction) {
		tx.Data = bytes.Clone(tx.Data)
		seen = append(seen, tx)
	}})
	equal(t, "first transaction", seen[0].Kind, sim.HostCommand)
	full, err := r.chip.Connect(0, spi.Mode0, 8)
	must(t, err)
	before, got := r.chip.Stats(), make([]byte, 6)
	seen = nil
	must(t, full.TxPackets([]spi.Packet{
		{W: []byte{0x80, 0, 8}, KeepCS: true}, {W: []byte{1, 2}},
		{W: []byte{0, 0, 8, 0, 0, 0}, R: got},
	}))
	equal(t, "read", got, []byte{0, 0, 0, 0, 1, 2})
	equal(t, "observed", seen, []sim.Transaction{{sim.Write, 8, []byte{1, 2}}, {sim.Read, 8, []byte{1, 2}}})
	s := r.chip.Stats()
	equal(t, "calls, bytes written and read, memory",
		[]int64{s.Calls - before.Calls, s.WriteBytes - before.WriteBytes, s.ReadBytes - before.ReadBytes, int64(s.Memory)}, []int64{1, 5, 6, 64})

	_, wrongMode := r.chip.Connect(0, spi.Mode3, 8)
	for name, err := range map[string]error{
		"mode 3":          wrongMode,
		"unequal lengths": full.Tx(make([]byte, 4), got),
		"too long":        full.Tx(make([]byte, 33), nil),
		"too long in all": full.TxPackets([]spi.Packet{{W: make([]byte, 20)}, {W: make([]byte, 20)}}),
		"closed":          errors.Join(r.chip.Close(), full.Tx(got, nil)),
	} {
		equal(t, name+" fails", err != nil, true)
	}
}

func TestPowerStates(t *testing.T) {
	r := cold(t, sim.Opts{Chip: chip.FT812})
	after := func(d time.Duration) uint32 { r.clock.Advance(d); return r.get(reg.ID) }
	equal(t, "ID before ACTIVE", after(time.Second), 0)
	r.host(0x00, 0)
	equal(t, "ID while booting", after(time.Millisecond), 0)
	equal(t, "ID", after(40*time.Millisecond), 0x7c)
	r.set(reg.PCLK, 5)

	r.host(0x41, 0)
	equal(t, "ID in standby", after(time.Second), 0)
	r.host(0x00, 0)
	equal(t, "ID and frames after standby", []uint32{after(0), r.get(reg.Frames)}, []uint32{0x7c, 0})

	r.host(0x42, 0)
	r.host(0x00, 0)
	equal(t, "ID soon after sleep", after(19*time.Millisecond), 0)
	equal(t, "ID and PCLK after sleep", []uint32{after(time.Millisecond), r.get(reg.PCLK)}, []uint32{0x7c, 5})

	for name, reset := range map[string]func(){
		"PWRDOWN":   func() { r.host(0x50, 0) },
		"RST_PULSE": func() { r.host(0x68, 0) },
		"PD_N":      func() { r.pulse(5 * time.Millisecond); r.clock.Advance(20 * time.Millisecond) },
	} {
		r.set(reg.PCLK, 5)
		reset()
		r.wake()
		equal(t, "ID and PCLK after "+name, []uint32{after(0), r.get(reg.PCLK)}, []uint32{0x7c, 0})
	}
	equal(t, "boots", r.chip.Stats().Boots, 4)
	must(t, r.chip.Err())
}

func TestSilentWithoutCrystal(t *testing.T) {
	r := cold(t, sim.Opts{NoCrystal: true})
	r.host(0x44, 0)
	r.wake()
	equal(t, "ID on CLKEXT", r.get(reg.ID), 0)
	r.host(0x48, 0)
	r.wake()
	equal(t, "ID on CLKINT", r.get(reg.ID), 0x7c)
}

func TestInterruptPin(t *testing.T) {
	r := booted(t, sim.Opts{})
	pin := r.chip.Interrupt()
	r.set(reg.IntMask, 0x40)
	r.set(reg.IntEn, 1)
	r.send(cmd.Interrupt{Millis: 30})
	equal(t, "early edge", pin.WaitForEdge(29*time.Millisecond), false)
	equal(t, "edge", pin.WaitForEdge(time.Millisecond), true)
	r.chip.Peek(r.addr(reg.IntFlags), make([]byte, 4))
	equal(t, "level after Peek", pin.Read(), gpio.Low)
	r.get(reg.IntFlags)
	equal(t, "level after a read", pin.Read(), gpio.High)
}

func TestGPIOAndBacklight(t *testing.T) {
	r := booted(t, sim.Opts{})
	r.set(reg.PWMDuty, 32)
	equal(t, "backlight", r.chip.Backlight(), 0.25)
	r.set(reg.GPIOXDir, 0b0101)
	r.set(reg.GPIOX, 0b0011)
	r.chip.SetGPIO(3, gpio.High)
	equal(t, "pins", []gpio.Level{r.chip.GPIO(0), r.chip.GPIO(1), r.chip.GPIO(2)}, []gpio.Level{true, false, false})
	equal(t, "registers", []uint32{r.get(reg.GPIOX), r.get(reg.GPIO)}, []uint32{0b1001, 0b01})
	equal(t, "backlight with DISP low", r.chip.Backlight(), 0)
}

func TestConcurrentUse(t *testing.T) {
	r := booted(t, sim.Opts{})
	var viewer sync.WaitGroup
	viewer.Go(func() {
		for range 5 {
			r.chip.Touch(0, r.chip.Image().Rect.Max.Div(2))
		}
	})
	for tag := range uint8(5) {
		r.tagScreen(tag)
	}
	viewer.Wait()
	r.board.WaitFrames(2)
	equal(t, "tag", r.get(reg.TouchTag), 4)
}
