package ports

import (
	"context"
	"errors"
	"io/fs"
	"net"
	"strings"
	"testing"

	"periph.io/x/conn/v3/gpio/gpioreg"
	"periph.io/x/conn/v3/gpio/gpiotest"
	"periph.io/x/conn/v3/spi"
	"periph.io/x/conn/v3/spi/spireg"
	"periph.io/x/conn/v3/spi/spitest"

	"github.com/eveui/eveui/eve/serprog"
)

func wantError(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got %v, want an error with %q", err, want)
	}
}

func check(t *testing.T, errs ...error) {
	t.Helper()
	if err := errors.Join(errs...); err != nil {
		t.Fatal(err)
	}
}

func TestUnknownDisplaysGetAdvice(t *testing.T) {
	for display, want := range map[string]string{
		"":               "choose sim, spi",
		"serprg:a:1":     `did you mean "serprog"?`,
		"127.0.0.1:7801": `did you mean "serprog:127.0.0.1:7801"?`,
		"/dev/spidev0.0": `did you mean "spi:/dev/spidev0.0"?`,
		"/dev/ttyACM0":   `did you mean "serprog:/dev/ttyACM0"?`,
		"serprog":        "neither HOST:PORT",
	} {
		p, err := Open(display)
		if wantError(t, err, want); p != nil {
			t.Errorf("%q: got a port too", display)
		}
	}
}

func TestOpenSerprog(t *testing.T) {
	l, err := net.Listen("tcp", "127.0.0.1:0")
	check(t, err)
	server, err := serprog.NewServer(&spitest.Record{})
	check(t, err)
	ctx, stop := context.WithCancel(context.Background())
	done := make(chan error)
	go func() { done <- server.Serve(ctx, l) }()
	display := "serprog:" + l.Addr().String()
	p, err := Open(display)
	check(t, err)
	if p.String() != display {
		t.Errorf("opened %v", p)
	}
	stop()
	check(t, p.Close(), <-done)
}

func TestSPIPortsByName(t *testing.T) {
	check(t,
		spireg.Register("/dev/spidev90.0", []string{"SPI90.0"}, 90, func() (spi.PortCloser, error) { return &spitest.Record{}, nil }),
		spireg.Register("/dev/spidev91.0", nil, -1, func() (spi.PortCloser, error) { return nil, fs.ErrPermission }))
	defer func() { check(t, spireg.Unregister("/dev/spidev90.0"), spireg.Unregister("/dev/spidev91.0")) }()
	for _, name := range []string{"/dev/spidev90.0", "spidev90.0", "spi90.0", "90.0", "90"} {
		_, err := openSPI(name)
		check(t, err)
	}
	_, err := openSPI("SPI92.0")
	wantError(t, err, "/dev/spidev90.0, /dev/spidev91.0")
	_, err = openSPI("91.0")
	wantError(t, err, "add this user to the device's group")
}

func TestPinsByName(t *testing.T) {
	want := &gpiotest.Pin{N: "TEST25"}
	check(t, gpioreg.Register(want))
	defer func() { check(t, gpioreg.Unregister(want.N)) }()
	if got, err := findPin("test25"); got != want {
		t.Errorf("got %v, %v", got, err)
	}
	if got, err := Pin(""); got != nil || err != nil {
		t.Errorf("no name: got %v, %v", got, err)
	}
	_, err := findPin("TSET25")
	wantError(t, err, `did you mean "TEST25"?`)
	_, err = findPin("25")
	wantError(t, err, "by name, such as GPIO25")
}
