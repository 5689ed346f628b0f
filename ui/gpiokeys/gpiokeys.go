// Package gpiokeys reads push buttons and rotary encoders on GPIO pins as the
// keys of a [ui.Loop]. Programs built on app.Main get it by -keys and -encoder.
//
// Wire each contact between its pin and ground. The pin's own pull-up is used
// where the host's driver can set one; elsewhere add a resistor.
package gpiokeys

import (
	"errors"
	"fmt"
	"sync"
	"time"

	"periph.io/x/conn/v3/gpio"

	"github.com/eveui/eveui/ui"
)

const (
	// pollInterval is for a pin that reports no edges, and for a button that is
	// held or settling.
	pollInterval = 2 * time.Millisecond
	// edgeWait is the longest wait for an edge, and so for a stop.
	edgeWait = 100 * time.Millisecond
)

// Input is a [Button] or an [Encoder].
type Input interface {
	pins() []gpio.PinIn
	// sampler returns a function that reads the pins. It gives a key or 0, and
	// whether it must be called again soon, edge or no edge.
	sampler() func(now time.Time) (key ui.Key, busy bool)
}

// Watch sets the inputs' pins up, and calls press for each key until stop is
// called. It calls press on other goroutines, as [ui.Loop.Press] allows.
func Watch(press func(ui.Key), inputs ...Input) (stop func(), err error) {
	edges := map[gpio.PinIn]bool{}
	for _, in := range inputs {
		for _, pin := range in.pins() {
			if pin == nil {
				return nil, errors.New("gpiokeys: an input has no pin")
			}
			if _, taken := edges[pin]; taken {
				return nil, fmt.Errorf("gpiokeys: %s is used twice", pin.Name())
			}
			if edges[pin], err = makeInput(pin); err != nil {
				return nil, fmt.Errorf("gpiokeys: setting %s up: %w", pin.Name(), err)
			}
		}
	}
	var group sync.WaitGroup
	stopped := make(chan struct{})
	for _, in := range inputs {
		w := &watcher{sample: in.sampler(), press: press, stopped: stopped}
		for _, pin := range in.pins() {
			group.Go(func() { w.follow(pin, edges[pin]) })
		}
	}
	return sync.OnceFunc(func() {
		close(stopped)
		group.Wait()
	}), nil
}

// makeInput asks for as much as the pin has of edges and a pull-up.
func makeInput(pin gpio.PinIn) (edges bool, err error) {
	for _, pull := range []gpio.Pull{gpio.PullUp, gpio.PullNoChange} {
		for _, edge := range []gpio.Edge{gpio.BothEdges, gpio.NoEdge} {
			if err = pin.In(pull, edge); err == nil {
				return edge == gpio.BothEdges, nil
			}
		}
	}
	return false, err
}

// watcher samples one input whenever any of its pins may have changed.
type watcher struct {
	mu      sync.Mutex
	sample  func(time.Time) (ui.Key, bool)
	press   func(ui.Key)
	stopped <-chan struct{}
}

func (w *watcher) follow(pin gpio.PinIn, edges bool) {
	for {
		select {
		case <-w.stopped:
			return
		default:
		}
		began := time.Now()
		// A driver whose wait fails at once must not make this spin.
		if busy := w.look(began); busy || !edges || !pin.WaitForEdge(edgeWait) {
			time.Sleep(pollInterval - time.Since(began))
		}
	}
}

func (w *watcher) look(now time.Time) (busy bool) {
	w.mu.Lock()
	defer w.mu.Unlock()
	key, busy := w.sample(now)
	if key != 0 {
		w.press(key)
	}
	return busy
}
