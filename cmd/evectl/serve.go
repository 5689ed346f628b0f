package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"net"

	"periph.io/x/conn/v3/gpio"
	"periph.io/x/conn/v3/spi"

	"github.com/eveui/eveui/eve/serprog"
	"github.com/eveui/eveui/internal/preview"
)

const defaultSerprog = "127.0.0.1:7801"

func serveVerb() verb {
	return verb{
		name: "serve", summary: "share this board's SPI port by serprog",
		usage: []string{"[-display PORT] [-serprog ADDRESS]"},
		about: `Lets a program on another machine drive this board's panel, one client at a time,
until interrupted. Serprog has no authentication, so the server is on loopback
unless ADDRESS names a host. Reach it through a tunnel:

  laptop$ ssh -t -L 7801:127.0.0.1:7801 board evectl serve
  laptop$ go run . -display serprog:127.0.0.1:7801`,
		declare: func(set *flag.FlagSet) action {
			s := &sharer{display: portFlags(set)}
			s.display.pinFlag(set)
			serprogFlag(set, &s.address)
			set.StringVar(&s.address, "listen", defaultSerprog, "another name for -serprog `address`")
			return s.run
		},
	}
}

func serprogFlag(set *flag.FlagSet, address *string) {
	set.StringVar(address, "serprog", defaultSerprog, "the `address` to serve SPI on; a port alone is on loopback")
}

type sharer struct {
	display *display
	address string
}

func (s *sharer) run(ctx context.Context, e *env, args []string) error {
	if err := wantArgs(args); err != nil {
		return err
	}
	if s.display.simulated() {
		return usagef("\"evectl sim\" serves the simulator")
	}
	l, err := listen("-serprog", s.address)
	if err != nil {
		return err
	}
	defer l.Close()
	port, err := s.display.open(e)
	if err != nil {
		return err
	}
	defer port.Close()
	// Serprog cannot reach PD_N, so clients reset the chip by command.
	pin, err := s.display.powerDownPin(e)
	if err == nil && pin != nil {
		err = pin.Out(gpio.High)
	}
	if err != nil {
		return err
	}
	return serveSPI(ctx, e, port, l)
}

// listen opens the address that a flag gives, on loopback unless it names a host.
func listen(flagName, address string) (net.Listener, error) {
	if address == "" {
		return nil, usagef("%s is empty", flagName)
	}
	l, err := preview.Listen(address)
	if _, refused := errors.AsType[*net.OpError](err); refused {
		return nil, fmt.Errorf("%w; choose another address with %s", err, flagName)
	} else if err != nil {
		return nil, usagef("%s: %q is not HOST:PORT or PORT", flagName, address)
	}
	return l, nil
}

// serveSPI shares port until ctx ends.
func serveSPI(ctx context.Context, e *env, port spi.Port, l net.Listener) error {
	server, err := serprog.NewServer(port)
	if err != nil {
		return err
	}
	server.Log = e.logger()
	e.say("serving %v; connect with -display serprog:%v", port, l.Addr())
	if _, public := preview.URL(l); public {
		e.say("serprog has no password: anyone who can reach this machine can drive the chip and rewrite its flash")
	}
	return server.Serve(ctx, l)
}
