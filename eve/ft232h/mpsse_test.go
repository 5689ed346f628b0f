package ft232h

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"periph.io/x/conn/v3"
	"periph.io/x/conn/v3/physic"
	"periph.io/x/conn/v3/spi"
)

func check(t *testing.T, errs ...error) {
	t.Helper()
	if err := errors.Join(errs...); err != nil {
		t.Fatal(err)
	}
}

// bridge has the clock of periph's FT232H port: rounded up, and only ever lowered.
type bridge struct {
	spi.Conn
	clock physic.Frequency
	used  *[]physic.Frequency
}

func (b *bridge) String() string { return "FT232H" }
func (b *bridge) Close() error   { return nil }

func (b *bridge) LimitSpeed(f physic.Frequency) error {
	if f = mpsseClock / (mpsseClock / f); b.clock == 0 || f < b.clock {
		b.clock = f
	}
	return nil
}

func (b *bridge) Connect(f physic.Frequency, _ spi.Mode, _ int) (spi.Conn, error) {
	return b, b.LimitSpeed(f)
}

func (b *bridge) TxPackets([]spi.Packet) error {
	*b.used = append(*b.used, b.clock/physic.MegaHertz)
	return nil
}

func TestFT232HClockRisesAgainAndNeverExceedsTheLimit(t *testing.T) {
	var used []physic.Frequency
	p, err := newMPSSE(func() (spi.PortCloser, error) { return &bridge{used: &used}, nil })
	check(t, err)
	c, err := p.Connect(30*physic.MegaHertz, spi.Mode0, 8)
	check(t, err)
	for _, mhz := range []physic.Frequency{11, 20, 50} {
		check(t, p.LimitSpeed(mhz*physic.MegaHertz), c.Tx([]byte{0}, nil))
	}
	if !slices.Equal(used, []physic.Frequency{10, 15, 30}) || c.(conn.Limits).MaxTxSize() != 65536 {
		t.Errorf("ran at %d MHz", used)
	}
	check(t, p.Close())
	if err := c.Tx([]byte{0}, nil); err == nil || !strings.Contains(err.Error(), "closed") {
		t.Errorf("after Close: %v", err)
	}
}
