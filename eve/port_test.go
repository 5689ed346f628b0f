package eve_test

import (
	"bytes"
	"encoding/binary"
	"errors"
	"slices"
	"testing"

	"periph.io/x/conn/v3"
	"periph.io/x/conn/v3/physic"
	"periph.io/x/conn/v3/spi"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/sim"
)

// port puts the habits of periph's spidev and FT232H ports before a simulated chip.
type port struct {
	*sim.Chip
	t *testing.T
	// onlySlows makes LimitSpeed an FT232H's, and unlimited its MaxTxSize 0.
	onlySlows, unlimited bool
	// tamper may change what a transaction read.
	tamper func(w, r []byte)

	conn   spi.Conn
	speeds []physic.Frequency
}

func (p *port) Connect(f physic.Frequency, mode spi.Mode, bits int) (spi.Conn, error) {
	if p.conn != nil {
		return nil, errors.New("connected twice")
	}
	var err error
	p.speeds = append(p.speeds, f)
	p.conn, err = p.Chip.Connect(f, mode, bits)
	return p, err
}

func (p *port) speed() physic.Frequency { return p.speeds[len(p.speeds)-1] }

func (p *port) LimitSpeed(f physic.Frequency) error {
	if p.onlySlows {
		const base = 30 * physic.MegaHertz
		f = min(base/(base/f), p.speed())
	}
	p.speeds = append(p.speeds, f)
	return p.Chip.LimitSpeed(f)
}

func (p *port) Duplex() conn.Duplex { return conn.Full }

func (p *port) MaxTxSize() int {
	if p.unlimited {
		return 0
	}
	return 4096
}

func (p *port) Tx(w, r []byte) error { return p.TxPackets([]spi.Packet{{W: w, R: r}}) }

func (p *port) TxPackets(packets []spi.Packet) error {
	total := 0
	for _, k := range packets {
		if total += (len(k.W) + 127) &^ 127; k.KeepCS || len(k.W) == 0 || total > 4096 {
			p.t.Errorf("a packet of %d bytes, KeepCS %v, brings the kernel's count to %d", len(k.W), k.KeepCS, total)
		}
	}
	err := p.conn.TxPackets(packets)
	if k := packets[0]; p.tamper != nil && len(k.R) > 0 {
		p.tamper(k.W, k.R)
	}
	return err
}

// exercise moves much data every way, in small pieces and large.
func (r *rig) exercise() {
	r.Helper()
	want := pattern(30001)
	var writes []eve.Write
	for i := 0; i < 1000; i += 10 {
		writes = append(writes, eve.Write{Addr: uint32(i), Data: want[i : i+10]})
	}
	_, err := r.d.WriteAt(want[1000:10001], 1000)
	r.must(err, r.d.Submit(writes, nil), r.d.Run(cmd.MemWrite{Ptr: 10001, Data: want[10001:20000]}, cmd.Inflate{Ptr: 20000, Data: deflate(want[20000:])}))
	got := make([]byte, len(want))
	if _, err := r.d.ReadAt(got, 0); !bytes.Equal(got, want) {
		r.Errorf("memory differs (%v)", err)
	}
	r.expectCorner()
}

func TestEveryKindOfPort(t *testing.T) {
	for _, m := range []chip.Model{chip.FT800, chip.FT812} {
		for _, o := range []sim.Opts{{HalfDuplex: true}, {NoPackets: true}, {MaxTxSize: 62, HalfDuplex: true}, {MaxTxSize: 8}, {MaxTxSize: 1 << 20}} {
			o.Chip = m
			r := start(t, o, eve.Opts{})
			r.exercise()
			ours, chips := r.d.Stats(), r.chip.Stats()
			if !o.NoPackets && ours != (eve.Stats{
				Writes: uint64(chips.Writes), Reads: uint64(chips.Reads), Calls: uint64(chips.Calls),
				BytesWritten: uint64(chips.WriteBytes), BytesRead: uint64(chips.ReadBytes),
			}) {
				t.Errorf("the driver counts %+v, the chip %+v", ours, chips)
			}
		}
	}
	r := wire(t, sim.Opts{MaxTxSize: 7})
	r.fails(r.open(r.chip, eve.Opts{}), nil, "7 bytes")
}

func TestSpidevConnectsOnceAndBootsSlowly(t *testing.T) {
	r := wire(t, sim.Opts{})
	p := &port{Chip: r.chip, t: t}
	r.must(r.open(p, eve.Opts{Speed: 30 * physic.MegaHertz}))
	r.must(r.d.Reboot())
	r.exercise()
	if fast, slow := 30*physic.MegaHertz, 10*physic.MegaHertz; !slices.Equal(p.speeds, []physic.Frequency{fast, slow, fast, slow, fast}) {
		t.Errorf("speeds were %v", p.speeds)
	}
}

func TestAnFT232HStaysAtBootSpeed(t *testing.T) {
	r := wire(t, sim.Opts{})
	p := &port{Chip: r.chip, t: t, onlySlows: true, unlimited: true}
	r.must(r.open(p, eve.Opts{}))
	if r.exercise(); p.speed() != 10*physic.MegaHertz {
		t.Errorf("speeds were %v", p.speeds)
	}
}

func TestAPortWithoutLimitSpeedConnectsSlowly(t *testing.T) {
	r := wire(t, sim.Opts{})
	if r.must(r.open(struct{ spi.Port }{r.chip}, eve.Opts{})); r.d.Speed() != 10*physic.MegaHertz {
		t.Errorf("speed is %v", r.d.Speed())
	}
}

// smearing is a port whose reads of RAM_G go wrong above a speed, as on long wires.
func smearing(r *rig, above physic.Frequency) *port {
	p := &port{Chip: r.chip, t: r.T}
	p.tamper = func(w, got []byte) {
		for i := range got {
			if p.speed() > above && w[0] == 0 {
				got[i] |= got[i] >> 1
			}
		}
	}
	return p
}

func TestABadBusIsSlowedOrRefused(t *testing.T) {
	r := wire(t, sim.Opts{})
	r.must(r.open(smearing(r, 20*physic.MegaHertz), eve.Opts{Speed: 30 * physic.MegaHertz}))
	if r.exercise(); r.d.Speed() != 15*physic.MegaHertz {
		t.Errorf("speed is %v", r.d.Speed())
	}
	r.fails(r.open(smearing(r, 0), eve.Opts{}), eve.ErrNoChip, "wires", "Opts.Speed")
}

func TestOneBadReadIsNoFailure(t *testing.T) {
	r := wire(t, sim.Opts{})
	p := &port{Chip: r.chip, t: t}
	r.must(r.open(p, eve.Opts{}))
	glitch := func(_, got []byte) { got[4] ^= 1; p.tamper = nil }
	p.tamper = glitch
	_, pollErr := r.d.Poll()
	p.tamper = glitch
	_, scanErr := r.d.Scan()
	r.must(pollErr, scanErr)
}

// replay is a port that, once it has recorded the registers, answers from that
// record with a coprocessor that is always idle.
type replay struct {
	port
	regs []byte
	d    *eve.Dev
}

func (p *replay) record(r *rig) {
	p.regs, p.d = make([]byte, 1<<16), r.d
	r.chip.Peek(0x302000, p.regs[0x2000:0x2200])
}

func (p *replay) Connect(f physic.Frequency, mode spi.Mode, bits int) (spi.Conn, error) {
	_, err := p.port.Connect(f, mode, bits)
	return p, err
}

func (p *replay) Tx(w, r []byte) error {
	if p.d == nil {
		return p.port.Tx(w, r)
	}
	offset, _ := p.d.FIFO()
	binary.LittleEndian.PutUint64(p.regs[0x20F8:], uint64(offset)<<32|uint64(offset))
	if len(r) > 0 {
		copy(r[4:], p.regs[binary.BigEndian.Uint16(w[1:]):])
	}
	return nil
}

func (p *replay) TxPackets(packets []spi.Packet) error {
	if p.d == nil {
		return p.port.TxPackets(packets)
	}
	return nil
}
