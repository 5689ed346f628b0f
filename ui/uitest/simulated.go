package uitest

import (
	"time"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/internal/rig"
	"periph.io/x/conn/v3/spi"
)

// simulated is the simulator as a rig.Chip.
type simulated struct {
	*sim.Chip
	clock eve.Clock
}

func simulate(c rig.Config, observe func(sim.Transaction)) rig.Chip {
	clock := rig.NewClock(c.Start)
	return simulated{Chip: sim.New(sim.Opts{Chip: c.Chip, Clock: clock, Observe: observe}), clock: clock}
}

func (s simulated) Port() spi.Port               { return s.Chip }
func (s simulated) Clock() eve.Clock             { return s.clock }
func (s simulated) Refresh(period time.Duration) { s.clock.Sleep(period) }
