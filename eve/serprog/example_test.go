package serprog_test

import (
	"context"
	"fmt"
	"log"
	"net"

	"periph.io/x/conn/v3/conntest"
	"periph.io/x/conn/v3/physic"
	"periph.io/x/conn/v3/spi"
	"periph.io/x/conn/v3/spi/spitest"

	"github.com/eveui/eveui/eve/serprog"
)

// A server shares a port, and a client reads REG_ID through it.
func Example() {
	board := &spitest.Playback{Playback: conntest.Playback{Ops: []conntest.IO{
		{W: []byte{0x30, 0x20, 0, 0, 0}, R: []byte{0, 0, 0, 0, 0x7C}},
	}}}
	server, err := serprog.NewServer(board)
	if err != nil {
		log.Fatal(err)
	}
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		log.Fatal(err)
	}
	ctx, stop := context.WithCancel(context.Background())
	defer stop()
	go func() {
		if err := server.Serve(ctx, listener); err != nil {
			log.Print(err)
		}
	}()

	port, err := serprog.Open(listener.Addr().String(), nil)
	if err != nil {
		log.Fatal(err)
	}
	defer port.Close()
	c, err := port.Connect(10*physic.MegaHertz, spi.Mode0, 8)
	if err != nil {
		log.Fatal(err)
	}
	id := make([]byte, 1)
	if err := c.Tx([]byte{0x30, 0x20, 0, 0}, id); err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%#x\n", id)
	// Output: 0x7c
}
