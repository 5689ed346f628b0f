package main

import (
	"bytes"
	"os"
	"testing"

	"periph.io/x/conn/v3/spi"

	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/serprog"
	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/internal/ports"
	"github.com/eveui/eveui/internal/testenv"
)

func TestOnTheReferenceChip(t *testing.T) {
	for _, model := range []chip.Model{chip.FT800, chip.FT812, chip.BT815} {
		t.Run(model.String(), func(t *testing.T) {
			ref := testenv.RefChip(t, model)
			r := newRig(t, sim.Opts{})
			r.env.clock = wallClock{}
			r.env.port = func(display string) (spi.PortCloser, error) {
				if display == "spi" {
					return serprog.Open(ref.Addr(), nil)
				}
				return ports.Open(display)
			}
			r.expect(exitOK, args("probe"), model.String(), "sound up to 30MHz")
			if model == chip.BT815 {
				flashRoundTrip(r)
				if blob := os.Getenv("EVEUI_BLOB"); blob != "" {
					r.expect(exitOK, args("flash", "write", "-blob", blob), "runs at full speed")
					r.expect(exitOK, args("flash", "verify", "-blob", blob))
				}
			}
			r.expect(exitOK, args("pattern", "dot", "-for", "1ms"))
			ref.WaitFrames(3)
			r.wantColor(ref.Image(), 240, 136, white)

			served := "serprog:" + r.start("serve", "-serprog", "0").await(t, servedAt)
			r.expect(exitOK, args("pattern", "-display", served, "-for", "1ms"))
			ref.WaitFrames(3)
			want := ref.Image()
			r.checkCard(want)
			if got := r.picture([]byte(r.expect(exitOK, args("screenshot", "-display", served, "-")))); !bytes.Equal(got.Pix, want.Pix) {
				t.Error("the screenshot is not the picture")
			}
		})
	}
}
