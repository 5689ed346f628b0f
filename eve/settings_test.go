package eve_test

import (
	"testing"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/panel"
	"github.com/eveui/eveui/eve/reg"
)

// These have no effect that can be seen, so the registers are all there is to check.
func TestSignalAndTouchSettingsAreTaken(t *testing.T) {
	onStages(t, chip.EVE1, func(s stage) {
		p, err := panel.Generic(480, 272)
		s.ok(err)
		p.Swizzle, p.NoDither, p.Spread, p.FallingEdge = 3, true, false, true
		want := map[reg.Reg]uint32{reg.Swizzle: 3, reg.Dither: 0, reg.CSpread: 0, reg.PCLKPol: 1}
		touch := eve.TouchOpts{Address: 0x3B}
		if !s.d.Chip().Capacitive() {
			touch = eve.TouchOpts{Threshold: 1800, Oversample: 9, Settle: 5, Charge: 7000, SingleEnded: true}
			want[reg.TouchRZThresh], want[reg.TouchOversample], want[reg.TouchSettle] = 1800, 9, 5
			want[reg.TouchCharge], want[reg.TouchADCMode] = 7000, 0
		}
		d, err := eve.New(s.port(), &eve.Opts{Panel: p, Touch: touch, Clock: s.d.Clock()})
		s.ok(err)
		for r, want := range want {
			got, err := d.ReadReg(r)
			if s.ok(err); got != want {
				s.Errorf("%v is %d, want %d", r, got, want)
			}
		}
		if touch.Address != 0 {
			config, err := d.ReadReg(reg.TouchConfig)
			if s.ok(err); config>>4&0x7F != uint32(touch.Address) {
				s.Errorf("%v is %#x, without the address", reg.TouchConfig, config)
			}
		}
	})
}
