package main

import (
	"context"
	"flag"
	"net"
	"os"
	"strings"
	"sync"

	"github.com/eveui/eveui/eve/sim"
	"github.com/eveui/eveui/internal/preview"
)

// page shows a simulated chip in the browser.
type page struct{ address string }

func (p *page) declare(set *flag.FlagSet) {
	set.StringVar(&p.address, "listen", "", "the `address` of the page that shows the simulator, or off (default on loopback)")
}

// serve serves the page until stop is called.
func (p *page) serve(e *env, c *sim.Chip, title string, invertedBacklight bool) (stop func(), err error) {
	var l net.Listener
	switch strings.ToLower(p.address) {
	case "off":
		return func() {}, nil
	case "":
		l, err = preview.Listen("")
	default:
		l, err = listen("-listen", p.address)
	}
	if err != nil {
		return nil, err
	}
	options := preview.Options{Title: title, InvertedBacklight: invertedBacklight}
	url, public := preview.URL(l)
	e.say("the screen is at %s", url)
	if public {
		e.say("the page has no password: anyone who can reach this machine can use it")
		if name, err := os.Hostname(); err == nil {
			options.Hosts = []string{name, name + ".local"}
		}
	}
	if host, _, _ := net.SplitHostPort(p.address); host != "" {
		options.Hosts = append(options.Hosts, host)
	}
	ctx, cancel := context.WithCancel(context.Background())
	var server sync.WaitGroup
	server.Go(func() {
		if err := preview.New(c, options).Serve(ctx, l); err != nil {
			e.say("the page has stopped: %v", err)
		}
	})
	return func() {
		cancel()
		server.Wait()
	}, nil
}
