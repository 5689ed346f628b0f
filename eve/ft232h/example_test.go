package ft232h_test

import (
	"log"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/cmd"
	"github.com/eveui/eveui/eve/ft232h"
)

// Run it with "go run -tags ft232h".
func Example() {
	port, err := ft232h.Open()
	if err != nil {
		log.Fatal(err)
	}
	defer port.Close()
	dev, err := eve.New(port, nil)
	if err != nil {
		log.Fatal(err)
	}
	if err := dev.Draw(cmd.Text{X: 20, Y: 20, Font: 30, Text: "Hello over USB"}); err != nil {
		log.Fatal(err)
	}
}
