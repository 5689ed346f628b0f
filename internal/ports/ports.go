// Package ports opens the SPI port and the GPIO pins that a user names on the
// command line, with errors that say what to check.
package ports

import (
	"errors"
	"fmt"
	"io/fs"
	"runtime"
	"strings"

	"periph.io/x/conn/v3/spi"
	"periph.io/x/conn/v3/spi/spireg"
	"periph.io/x/host/v3"

	"github.com/eveui/eveui/eve/ft232h"
	"github.com/eveui/eveui/eve/serprog"
	"github.com/eveui/eveui/internal/suggest"
)

// Forms lists the values that Open takes, for the help of a flag.
const Forms = "spi, spi:PORT, serprog:HOST:PORT, serprog:DEVICE or ft232h"

// ErrUnknown marks a value that is none of the Forms: a mistake of usage.
var ErrUnknown = errors.New("unknown display")

// Open opens the port that a value of -display names. The caller deals with
// "sim" itself, so that this package does not link the simulator.
func Open(display string) (spi.PortCloser, error) {
	kind, rest, _ := strings.Cut(strings.TrimSpace(display), ":")
	switch strings.ToLower(kind) {
	case "spi":
		if _, err := host.Init(); err != nil {
			return nil, fmt.Errorf("starting the host's drivers: %w", err)
		}
		return openSPI(rest)
	case "serprog":
		p, err := serprog.Open(rest, nil)
		if err != nil {
			return nil, err
		}
		return p, nil
	case "ft232h":
		if rest == "" {
			return ft232h.Open()
		}
	}
	hint := suggest.Hint(kind, []string{"sim", "spi", "serprog", "ft232h"})
	switch {
	case strings.HasPrefix(display, "/dev/spidev"):
		hint = fmt.Sprintf("; did you mean %q?", "spi:"+display)
	case strings.HasPrefix(display, "/dev/"), hint == "" && rest != "":
		hint = fmt.Sprintf("; did you mean %q?", "serprog:"+display)
	}
	return nil, fmt.Errorf("%w %q: choose sim, %s%s", ErrUnknown, display, Forms, hint)
}

// openSPI opens a port of periph's registry, or its first for "".
func openSPI(name string) (spi.PortCloser, error) {
	var names []string
	known := name == ""
	for _, ref := range spireg.All() {
		names = append(names, ref.Name)
		for _, alias := range append([]string{ref.Name, strings.TrimPrefix(ref.Name, "/dev/"), strings.TrimPrefix(ref.Name, "/dev/spidev"), fmt.Sprint(ref.Number)}, ref.Aliases...) {
			if !known && strings.EqualFold(alias, name) {
				name, known = ref.Name, true
			}
		}
	}
	switch {
	case len(names) == 0 && runtime.GOOS != "linux":
		return nil, errors.New("no SPI port: only Linux has spidev; use serprog or ft232h here")
	case len(names) == 0:
		return nil, errors.New("no SPI port: there is no /dev/spidev*; enable SPI in the device tree (on a Raspberry Pi, dtparam=spi=on in config.txt) and restart")
	case !known:
		return nil, fmt.Errorf("no SPI port %q: this machine has %s", name, strings.Join(names, ", "))
	}
	p, err := spireg.Open(name)
	if err != nil {
		return nil, fmt.Errorf("opening the SPI port: %w%s", err, permissionAdvice(err, "spi"))
	}
	return p, nil
}

// permissionAdvice also reads the text, because periph flattens the errors that it wraps.
func permissionAdvice(err error, group string) string {
	if errors.Is(err, fs.ErrPermission) || strings.Contains(err.Error(), "permission denied") {
		return "; add this user to the device's group, usually " + group + ", and log in again"
	}
	return ""
}
