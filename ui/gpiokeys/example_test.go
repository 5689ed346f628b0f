package gpiokeys_test

import (
	"fmt"
	"log"

	"periph.io/x/conn/v3/gpio"
	"periph.io/x/conn/v3/gpio/gpiotest"

	"github.com/eveui/eveui/ui"
	"github.com/eveui/eveui/ui/gpiokeys"
)

func ExampleWatch() {
	pin := &gpiotest.Pin{N: "GPIO13"} // on a board, gpioreg.ByName("GPIO13")
	keys := make(chan ui.Key, 1)
	press := func(k ui.Key) { keys <- k } // in a program, loop.Press

	stop, err := gpiokeys.Watch(press, gpiokeys.Button{Pin: pin, Key: ui.KeySelect})
	if err != nil {
		log.Fatal(err)
	}
	defer stop()

	_ = pin.Out(gpio.Low) // the button goes down
	fmt.Println(<-keys == ui.KeySelect)
	// Output: true
}
