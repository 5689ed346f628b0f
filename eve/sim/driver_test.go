package sim_test

import (
	"image"
	"image/color"
	"testing"
	"time"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/sim"
)

func TestDriverBootsDrawsAndRecovers(t *testing.T) {
	for i, model := range chip.Models() {
		t.Run(model.String(), func(t *testing.T) {
			clock := sim.NewClock()
			c := sim.New(sim.Opts{Chip: model, Clock: clock, HalfDuplex: i%3 == 0, NoPackets: i%4 == 1, CommandTime: time.Duration(i%2) * time.Millisecond})
			o := eve.Opts{Clock: clock}
			if i%2 == 0 {
				o.PowerDown = c.PowerDown()
			}
			d, err := eve.New(c, &o)
			must(t, err)
			show := func(blue uint8) {
				t.Helper()
				must(t, d.Draw(dl.ClearColorRGB(1, 2, blue), dl.Clear(true, true, true),
					dl.Tag(7), cmd.Button{X: 50, Y: 50, W: 100, H: 40, Font: 28, Text: "Go"}))
				clock.Advance(50 * time.Millisecond)
				equal(t, "corner", c.Image().RGBAAt(0, 0), color.RGBA{1, 2, blue, 255})
				equal(t, "tag", c.TagAt(image.Pt(60, 60)), 7)
				equal(t, "backlight", c.Backlight(), 1)
			}
			equal(t, "chip", d.Chip(), model)
			show(3)
			c.Fault("injected")
			must(t, d.Recover())
			show(4)
			c.PowerOff()
			c.PowerOn()
			must(t, d.Reboot())
			show(5)
			must(t, c.Err())
		})
	}
}
