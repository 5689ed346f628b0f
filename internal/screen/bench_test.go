package screen

import (
	"encoding/binary"
	"testing"

	"periph.io/x/conn/v3/physic"
	"periph.io/x/conn/v3/spi"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/reg"
	"github.com/eveui/eveui/eve/sim"
)

// echoPort boots a simulated chip, and once frozen stands in for one that runs
// every command at once, so that only the host's work is measured.
type echoPort struct {
	*sim.Chip
	spi.Conn
	dev                *eve.Dev // nil until frozen
	pointers, scanning [128]byte
}

func (p *echoPort) String() string { return "echo" }

func (p *echoPort) Connect(f physic.Frequency, mode spi.Mode, bits int) (c spi.Conn, err error) {
	p.Conn, err = p.Chip.Connect(f, mode, bits)
	return p, err
}

func (p *echoPort) TxPackets(packets []spi.Packet) error {
	if p.dev == nil {
		return p.Conn.TxPackets(packets)
	}
	return nil
}

func (p *echoPort) Tx(w, r []byte) error {
	switch {
	case p.dev == nil:
		return p.Conn.Tx(w, r)
	case len(r) == 0:
	case w[2] == 0: // REG_ID
		copy(r[4:], p.scanning[:])
	default:
		offset, _ := p.dev.FIFO()
		binary.LittleEndian.PutUint64(p.pointers[:], uint64(offset)<<32|uint64(offset))
		copy(r[4:], p.pointers[:])
	}
	return nil
}

// frozen returns a function that polls, and if asked sends a changed frame of 600 words.
func frozen(tb testing.TB) func(change bool) {
	r := newRig(tb, chip.BT815, setup{})
	port := &echoPort{Chip: r.chip}
	dev, err := eve.New(port, &eve.Opts{Clock: r.clock})
	if err != nil {
		tb.Fatal(err)
	}
	r.Screen = New(dev, Options{Log: r.log})
	for i := range 5 {
		r.show(panel(r.builder, i, 588))
	}
	pointers, _ := reg.CmdRead.Addr(chip.EVE3)
	r.chip.Peek(pointers, port.pointers[:])
	r.chip.Peek(reg.Memory(chip.EVE3).Reg, port.scanning[:])
	port.dev = dev
	tb.Cleanup(r.healthy)
	return func(change bool) {
		if r.Poll(false).Ready && change {
			r.frame.Words[valueWord] = dl.ColorA(uint8(r.frame.Words[valueWord] + 1))
			r.Send(r.frame)
		}
	}
}

func TestPollAndSendAllocateNothing(t *testing.T) {
	step := frozen(t)
	for _, change := range []bool{false, true} {
		if n := testing.AllocsPerRun(1, func() {
			for range 500 {
				step(change)
			}
		}); n != 0 {
			t.Errorf("with changes %v: %v allocations in 500 frames", change, n)
		}
	}
}

func BenchmarkFrame(b *testing.B) {
	for _, name := range []string{"idle", "changed"} {
		b.Run(name, func(b *testing.B) {
			step := frozen(b)
			b.ReportAllocs()
			for b.Loop() {
				step(name == "changed")
			}
		})
	}
}
