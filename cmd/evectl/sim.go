package main

import (
	"context"
	"flag"
	"net"
	"strings"
	"sync"
	"time"

	"github.com/eveui/eveui/eve"
	"github.com/eveui/eveui/eve/chip"
	"github.com/eveui/eveui/eve/sim"
)

func simVerb() verb {
	return verb{
		name: "sim", summary: "serve a simulated chip by serprog, and show it in the browser",
		usage: []string{"[-chip CHIP] [-serprog ADDRESS] [-listen ADDRESS]"},
		about: `Plays a chip for a driver in any language, until interrupted. The driver boots it
and programs the panel, as it would a real one. Clients may come and go, one at a
time, and the chip keeps its state. The browser shows the screen and gives touch.
What would have faulted or corrupted a real chip is printed.`,
		declare: func(set *flag.FlagSet) action {
			s := &simulator{model: chip.BT815}
			parsedFlag(set, &s.model, "chip", chip.Parse, "the `chip` to play (default bt815)")
			serprogFlag(set, &s.address)
			s.page.declare(set)
			s.flash.declare(set)
			return s.run
		},
	}
}

type simulator struct {
	model   chip.Model
	address string
	page    page
	flash   flashImage
}

func (s *simulator) run(ctx context.Context, e *env, args []string) error {
	if err := wantArgs(args); err != nil {
		return err
	}
	c, err := s.flash.newChip(e, s.model, e.clock)
	if err != nil {
		return err
	}
	l, err := listen("-serprog", s.address)
	if err != nil {
		return err
	}
	defer l.Close()
	stopPage, err := s.page.serve(e, c, "evectl sim", false)
	if err != nil {
		return err
	}
	defer stopPage()

	r := &reporter{Listener: l, env: e, chip: c}
	ctx, cancel := context.WithCancel(ctx)
	var watcher sync.WaitGroup
	watcher.Go(func() { r.watch(ctx) })
	defer watcher.Wait()
	defer cancel()
	return serveSPI(ctx, e, c, r)
}

// reporter prints the chip's complaints, and gives each client a clean slate.
type reporter struct {
	net.Listener
	env  *env
	chip *sim.Chip

	mu   sync.Mutex
	told string // the chip only ever adds to its report
}

func (r *reporter) watch(ctx context.Context) {
	ticker := time.NewTicker(200 * time.Millisecond)
	defer ticker.Stop()
	for ctx.Err() == nil {
		select {
		case <-ticker.C:
		case <-ctx.Done():
		}
		r.tell(false)
	}
}

func (r *reporter) Accept() (net.Conn, error) {
	conn, err := r.Listener.Accept()
	if err == nil {
		r.tell(true)
	}
	return conn, err
}

func (r *reporter) tell(forget bool) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if err := r.chip.Err(); err != nil && err.Error() != r.told {
		r.env.say("%s", strings.TrimSpace(strings.TrimPrefix(err.Error(), r.told)))
		r.told = err.Error()
	}
	if forget {
		r.chip.ClearErr()
		r.told = ""
	}
}

// flashImage is the file that a simulated chip's flash starts out with.
type flashImage struct{ path string }

func (f *flashImage) declare(set *flag.FlagSet) {
	set.StringVar(&f.path, "flash", "", "a `file` that a BT81x's flash holds at first; it is never written (default 8 MiB, blank)")
}

func (f *flashImage) newChip(e *env, model chip.Model, clock eve.Clock) (*sim.Chip, error) {
	opts := sim.Opts{Chip: model, Clock: clock}
	if f.path == "" {
		return sim.New(opts), nil
	}
	if model.Gen() < chip.EVE3 {
		return nil, usagef("-flash: the %v has no flash interface", model)
	}
	var err error
	if opts.Flash, err = e.readFile(f.path); err != nil {
		return nil, err
	}
	opts.FlashSize = max(len(opts.Flash), 8<<20)
	return sim.New(opts), nil
}
