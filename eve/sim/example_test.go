package sim_test

import (
	"errors"
	"fmt"
	"image"
	"log"
	"time"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/dl"
	"github.com/eveui/eveui/eve/sim"
)

func Example() {
	clock := sim.NewClock()
	c := sim.New(sim.Opts{Chip: chip.FT812, Clock: clock})
	dev, err := eve.New(c, &eve.Opts{Clock: clock})
	if err != nil {
		log.Fatal(err)
	}
	err = dev.Draw(dl.Clear(true, true, true), dl.Tag(7), cmd.Button{X: 20, Y: 20, W: 120, H: 48, Font: 28, Text: "Start"})
	if err != nil {
		log.Fatal(err)
	}

	c.Touch(0, image.Pt(60, 40))
	clock.Advance(50 * time.Millisecond)
	touches, err := dev.Touches()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(touches[0].Tag, c.Image().Bounds(), c.Err())
	// Output: 7 (0,0)-(480,272) <nil>
}

func ExampleChip_Fault() {
	clock := sim.NewClock()
	c := sim.New(sim.Opts{Clock: clock})
	dev, err := eve.New(c, &eve.Opts{Clock: clock})
	if err != nil {
		log.Fatal(err)
	}
	c.Fault("cosmic ray")
	var fault *eve.FaultError
	fmt.Println(errors.As(dev.Run(cmd.DLStart{}), &fault))
	fmt.Println(dev.Recover(), dev.Run(cmd.DLStart{}))
	// Output:
	// true
	// <nil> <nil>
}
